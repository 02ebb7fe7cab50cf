package org.stageweb.ecopath.balance;

import org.stageweb.api.web.Fleet;
import org.stageweb.api.web.Web;

/**
 * One input that could be changed to mend a balance.
 *
 * @param index of the node, the link or the take
 */
public record Lever(Kind kind, int index) {
    /** What sort of input it is. */
    public enum Kind {
        BIOMASS,
        PB,
        QB,
        DIET,
        CATCH
    }

    /** Inputs without a pedigree count as this uncertain; catches, being reported, as a fifth of it. */
    private static final double USUAL_RANGE = 0.5;

    private static final double LEAST_RANGE = 0.01;

    double value(Basics basics) {
        return switch (kind) {
            case BIOMASS -> basics.biomass[index];
            case PB -> basics.pb[index];
            case QB -> basics.qb[index];
            case DIET -> basics.diet[index];
            case CATCH -> basics.takes.get(index).total();
        };
    }

    /** Multiplies the input in a copy of the basics. A diet must be made whole again afterwards. */
    void pull(Basics basics, double factor) {
        switch (kind) {
            case BIOMASS -> basics.biomass[index] *= factor;
            case PB -> basics.pb[index] *= factor;
            case QB -> basics.qb[index] *= factor;
            case DIET -> basics.diet[index] *= factor;
            case CATCH -> {
                Basics.Take take = basics.takes.get(index);
                basics.takes.set(
                        index,
                        new Basics.Take(take.fleet(), take.node(), factor * take.landings(), factor * take.discards()));
            }
        }
    }

    /** How far it may be off, as a share, by its pedigree. */
    double range(Basics basics) {
        Web web = basics.web;
        double range = switch (kind) {
            case BIOMASS -> web.nodeTraits().number(Traits.PEDIGREE_BIOMASS, index, USUAL_RANGE);
            case PB -> web.nodeTraits().number(Traits.PEDIGREE_PB, index, USUAL_RANGE);
            case QB -> web.nodeTraits().number(Traits.PEDIGREE_QB, index, USUAL_RANGE);
            case DIET -> web.nodeTraits().number(Traits.PEDIGREE_DIET, web.consumer(index), USUAL_RANGE);
            case CATCH -> {
                Fleet.Catch taken = web.fleets().stream()
                        .flatMap(fleet -> fleet.catches().stream())
                        .toList()
                        .get(index);
                yield Traits.number(taken.traits(), Traits.PEDIGREE_CATCH, USUAL_RANGE / 5, web.name(taken.node()));
            }
        };
        return Math.max(LEAST_RANGE, range);
    }

    /** What it is, for a sentence. */
    String label(Basics basics) {
        Web web = basics.web;
        return switch (kind) {
            case BIOMASS -> "the biomass of " + web.name(index);
            case PB, QB -> "the " + kind + " of " + web.name(index);
            case DIET ->
                "the share of " + web.name(web.resource(index)) + " in the diet of " + web.name(web.consumer(index));
            case CATCH ->
                "the catch of " + web.name(basics.takes.get(index).node()) + " by "
                        + web.fleets().get(basics.takes.get(index).fleet()).name();
        };
    }
}
