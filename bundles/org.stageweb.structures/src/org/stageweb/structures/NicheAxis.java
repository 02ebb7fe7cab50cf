package org.stageweb.structures;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stageweb.api.Trait;
import org.stageweb.api.web.BodyMasses;
import org.stageweb.api.web.FeedingRange;
import org.stageweb.api.web.TrophicLevels;
import org.stageweb.api.web.Web;

/** Where each node lies, and what it eats, on the axis of the niche model or of log body mass. */
record NicheAxis(double[] value, FeedingRange[] range) {
    /** Half the width, in decades of mass, that is added to a diet's range, so that a diet of one prey has a width. */
    private static final double MARGIN = 0.25;

    /** The axis of a web that still is as the niche model drew it: unstaged, with every link following the ranges. */
    static Optional<NicheAxis> drawn(Web web) {
        if (!web.properties().containsKey(Web.NICHE_CONNECTANCE)
                || web.species().size() != web.nodeCount()
                || BodyMasses.anyKnown(web)) {
            return Optional.empty();
        }
        double[] value = web.nodes()
                .mapToDouble(node -> web.nodeTraits().number(Trait.NICHE_VALUE, node))
                .toArray();
        FeedingRange[] range =
                web.nodes().mapToObj(node -> FeedingRange.of(web, node)).toArray(FeedingRange[]::new);
        int links = 0;
        for (int node = 0; node < value.length; node++) {
            for (double other : value) {
                links += range[node].contains(other) ? 1 : 0;
            }
        }
        boolean intact = links == web.linkCount()
                && Arrays.stream(value).noneMatch(Double::isNaN)
                && IntStream.range(0, links)
                        .allMatch(link -> range[web.consumer(link)].contains(value[web.resource(link)]))
                && Arrays.stream(TrophicLevels.chainsFrom(web, web::isProducer)).noneMatch(Double::isNaN);
        return intact ? Optional.of(new NicheAxis(value, range)) : Optional.empty();
    }

    /** For any other web: log10 of mass, and the span of the prey's. A node without prey has an empty range. */
    static NicheAxis ofMasses(Web web, double[] mass) {
        double[] value = Arrays.stream(mass).map(StrictMath::log10).toArray();
        FeedingRange[] range = new FeedingRange[value.length];
        Arrays.setAll(range, node -> {
            DoubleSummaryStatistics prey = Arrays.stream(web.prey(node))
                    .filter(other -> other != node)
                    .mapToDouble(other -> value[other])
                    .summaryStatistics();
            return prey.getCount() == 0
                    ? new FeedingRange(value[node], -1)
                    : new FeedingRange((prey.getMin() + prey.getMax()) / 2, prey.getMax() - prey.getMin() + 2 * MARGIN);
        });
        return new NicheAxis(value, range);
    }
}
