package org.stageweb.ecopath.ecosim;

import java.util.List;
import org.stageweb.api.Range;
import org.stageweb.api.Trait;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;
import org.stageweb.ecopath.balance.Traits;

/** The traits of behaviour and forcing that Ecosim reads beside the balance's. Rpath's names are in their help. */
public final class EcosimTraits {
    private static final Range ABOVE_ONE = Range.above(1);

    public static final Trait VULNERABILITY = Trait.ofLinks(
            "vulnerability", "", ABOVE_ONE, "How many times its base rate predation can reach (Rpath's VV).");
    static final Trait HANDLING = Trait.ofLinks(
            "handling_limit",
            "",
            ABOVE_ONE,
            "How many times its base ration the predator can eat (DD); 1000 when missing.");
    static final Trait SWITCHING = Trait.ofLinks(
            "switching_power",
            "",
            Range.NOT_NEGATIVE,
            "The power of the prey's biomass (HandleSwitch); 1 when missing.");
    public static final Trait OUTSIDE_VULNERABILITY = outside(VULNERABILITY);
    static final Trait OUTSIDE_HANDLING = outside(HANDLING);
    static final Trait OUTSIDE_SWITCHING = outside(SWITCHING);
    static final Trait SHARED_HANDLING = Trait.ofNodes(
            "shared_handling",
            "",
            Range.SHARE,
            "How far all its prey fill a predator together (HandleSelf); 0 when missing.");
    static final Trait SHARED_ARENA = Trait.ofNodes(
            "shared_arena",
            "",
            Range.SHARE,
            "How far other predators compete in its arenas (ScrambleSelf); 0 when missing.");
    public static final Trait FEEDING_TIME_RATE = Trait.ofNodes(
            "feeding_time_rate",
            "",
            Range.SHARE,
            "How fast feeding time makes up for hunger (FtimeAdj); 0 when missing.");

    static final Trait FORCED_PREY = factor("prey", "its availability to predators (ForcedPrey)");
    static final Trait FORCED_SEARCH = factor("search", "its search for food, or its production (ForcedSearch)");
    static final Trait FORCED_MORTALITY = factor("mortality", "its deaths other than the catch (ForcedMort)");
    static final Trait FORCED_RESPIRATION = factor("respiration", "its respiration (ForcedActresp)");
    static final Trait FORCED_RECRUITMENT =
            factor("recruitment", "its species' eggs, on the oldest stanza (ForcedRecs)");
    static final Trait FORCED_MIGRATION =
            Trait.ofNodes("forced_migration", "per year", Range.ANY, "Added emigration (ForcedMigrate).");
    static final Trait ADDED_FISHING_RATE = Trait.ofNodes(
            "added_fishing_rate", "per year", Range.NOT_NEGATIVE, "Fishing on top of the fleets' (ForcedFRate).");
    static final Trait ADDED_CATCH = Trait.ofNodes(
            "added_catch", "biomass per year", Range.NOT_NEGATIVE, "A catch on top of the fleets' (ForcedCatch).");
    static final Trait FORCED_BIOMASS = Trait.ofNodes(
            "forced_biomass",
            "biomass",
            Range.NOT_NEGATIVE,
            "If above 0, replaces the biomass at each month's end (ForcedBio).");
    static final Trait FORCED_FISHING = Trait.ofNodes(
            "forced_fishing_mortality",
            "per year",
            Range.NOT_NEGATIVE,
            "The fleets' catch is scaled to this death rate.");
    static final Trait FORCED_CATCH = Trait.ofNodes(
            "forced_catch",
            "biomass per year",
            Range.NOT_NEGATIVE,
            "The fleets' catch is scaled to this amount, or to at most 5 times the biomass.");
    static final Trait EFFORT = Trait.ofNodes(
            Traits.EFFORT, "", Range.NOT_NEGATIVE, "Of a fleet: its effort, relative to the base year (ForcedEffort).");

    static final List<Trait> ALL = List.of(
            VULNERABILITY,
            HANDLING,
            SWITCHING,
            OUTSIDE_VULNERABILITY,
            OUTSIDE_HANDLING,
            OUTSIDE_SWITCHING,
            SHARED_HANDLING,
            SHARED_ARENA,
            FEEDING_TIME_RATE,
            FORCED_PREY,
            FORCED_SEARCH,
            FORCED_MORTALITY,
            FORCED_RESPIRATION,
            FORCED_RECRUITMENT,
            FORCED_MIGRATION,
            ADDED_FISHING_RATE,
            ADDED_CATCH,
            FORCED_BIOMASS,
            FORCED_FISHING,
            FORCED_CATCH,
            EFFORT,
            Trait.INITIAL);

    private EcosimTraits() {}

    private static Trait outside(Trait ofLinks) {
        return Trait.ofNodes(
                "outside_" + ofLinks.name(),
                "",
                ofLinks.range(),
                "The " + ofLinks.name() + " of its primary production or imported food. When missing, the one value"
                        + " that all its links are given, or else the default.");
    }

    private static Trait factor(String name, String what) {
        return Trait.ofNodes("forced_" + name, "", Range.NOT_NEGATIVE, "A factor on " + what + ".");
    }

    /** The values of a trait by node, with the fallback written into the builder where the web has none. */
    static double[] filled(Web web, WebBuilder derived, Trait trait, double fallback) {
        double[] values = new double[web.nodeCount()];
        for (int node = 0; node < values.length; node++) {
            values[node] = web.nodeTraits().number(trait, node, fallback);
            derived.nodeTraits().set(trait, node, values[node]);
        }
        return values;
    }
}
