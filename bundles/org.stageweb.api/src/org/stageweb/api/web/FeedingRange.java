package org.stageweb.api.web;

import java.util.random.RandomGenerator;
import org.stageweb.api.Trait;
import org.stageweb.api.numerics.Powers;

/** A stretch of the niche axis that a consumer eats (Williams and Martinez 2000). A negative width holds nothing. */
public record FeedingRange(double centre, double width) {
    /** Draws the range of a species with this niche value, for a web of this expected connectance. */
    public static FeedingRange draw(double niche, double connectance, RandomGenerator random) {
        // The width over the niche value is beta(1, b), whose mean is twice the connectance.
        double b = (1 - 2 * connectance) / (2 * connectance);
        double width = niche * (1 - Powers.pow(random.nextDouble(), 1 / b));
        double highest = Math.min(niche, 1 - width / 2);
        return new FeedingRange(width / 2 + random.nextDouble() * (highest - width / 2), width);
    }

    /** The range in a node's traits; NaN where it has none. */
    public static FeedingRange of(Web web, int node) {
        return new FeedingRange(
                web.nodeTraits().number(Trait.NICHE_CENTRE, node),
                web.nodeTraits().number(Trait.NICHE_RANGE, node));
    }

    /** Stores the range in a node's traits. */
    public void writeTo(Columns traits, int node) {
        traits.set(Trait.NICHE_CENTRE, node, centre);
        traits.set(Trait.NICHE_RANGE, node, width);
    }

    /** The lowest niche value that is eaten. */
    public double low() {
        return centre - width / 2;
    }

    /** The highest niche value that is eaten. */
    public double high() {
        return centre + width / 2;
    }

    /** Whether prey of this niche value is eaten. Both ends count. */
    public boolean contains(double niche) {
        return niche >= low() && niche <= high();
    }
}
