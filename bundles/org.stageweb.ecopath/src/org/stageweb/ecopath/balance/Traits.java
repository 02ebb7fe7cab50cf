package org.stageweb.ecopath.balance;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.stageweb.api.InputException;
import org.stageweb.api.Numbers;
import org.stageweb.api.Range;
import org.stageweb.api.Trait;
import org.stageweb.api.web.Interaction;
import org.stageweb.api.web.Web;

/** Where a web keeps the inputs of an Ecopath model. A cell that is blank or calibrated is left to the balance. */
public final class Traits {
    private static final String RATE = "per year";
    private static final String AMOUNT = "the web's biomass unit per year";

    public static final Trait PB =
            Trait.ofNodes("PB", RATE, Range.NOT_NEGATIVE, "Production over biomass, which is the total death rate.");
    public static final Trait QB = Trait.ofNodes("QB", RATE, Range.NOT_NEGATIVE, "Consumption over biomass.");
    public static final Trait EE = Trait.ofNodes(
            "EE", "", Range.ANY, "Ecotrophic efficiency: the share of production that is eaten, caught or kept.");
    public static final Trait PQ =
            Trait.ofNodes("PQ", "", Range.NOT_NEGATIVE, "Production over consumption. It gives a missing PB or QB.");
    public static final Trait UNASSIMILATED = Trait.ofNodes(
            "unassimilated", "", Range.SHARE, "The share of food that is egested; 0.2 for a consumer when missing.");
    public static final Trait ACCUMULATION =
            Trait.ofNodes("biomass_accumulation", AMOUNT, Range.ANY, "The change in biomass over the base year.");
    public static final Trait ACCUMULATION_RATE =
            Trait.ofNodes("accumulation_rate", RATE, Range.ANY, "Further accumulation, as a share of the biomass.");
    public static final Trait IMMIGRATION =
            Trait.ofNodes("immigration", AMOUNT, Range.NOT_NEGATIVE, "Biomass that arrives from outside.");
    public static final Trait EMIGRATION =
            Trait.ofNodes("emigration", AMOUNT, Range.NOT_NEGATIVE, "Biomass that leaves in the base year.");
    public static final Trait EMIGRATION_RATE = Trait.ofNodes(
            "emigration_rate", RATE, Range.NOT_NEGATIVE, "Further emigration, as a share of the biomass.");
    public static final Trait IMPORT =
            Trait.ofNodes("import", AMOUNT, Range.NOT_NEGATIVE, "Dead matter that reaches a pool from outside.");
    public static final Trait IMPORT_SHARE = Trait.ofNodes(
            "import_share", "", Range.NOT_NEGATIVE, "The share of the diet that is eaten outside the web.");
    public static final Trait PRODUCER_SHARE = Trait.ofNodes(
            "producer_share", "", new Range(0, true, 1, false), "How far a mixotroph is a producer: Ecopath's type.");
    public static final Trait FIRST_MONTH = Trait.ofNodes(
            "first_month", "months", Range.between(0, 3000), "The age at which a stanza begins; 0 for the youngest.");
    public static final Trait STANZA_MORTALITY = Trait.ofNodes(
            "stanza_mortality", RATE, Range.POSITIVE, "The death rate Z in a stanza's age table; PB when missing.");
    public static final Trait GROWTH_K =
            Trait.ofNodes("vbgf_k", RATE, Range.POSITIVE, "Von Bertalanffy's K, for a species with stanzas.");
    public static final Trait GROWTH_D = Trait.ofNodes(
            "vbgf_d", "", Range.inside(0, 1), "The power of weight with which feeding grows; 0.66667 when missing.");
    public static final Trait MATURITY_WEIGHT = Trait.ofNodes(
            "maturity_weight", "", Range.SHARE, "Weight at maturity over the final weight; 0.09 when missing.");
    public static final Trait STANZA_ACCUMULATION = Trait.ofNodes(
            "stanza_accumulation", RATE, Range.ANY, "The rate BAB at which a species with stanzas has been growing.");
    public static final Trait RECRUITMENT_POWER = Trait.ofNodes(
            "recruitment_power", "", Range.NOT_NEGATIVE, "Recruits are eggs to this power; 1 when missing.");
    public static final Trait GROUP_NUMBER = Trait.ofNodes(
            "group_number", "", Range.POSITIVE, "The group's number in Ecopath, by which time series name it.");
    public static final Trait PEDIGREE_BIOMASS = pedigree("biomass");
    public static final Trait PEDIGREE_PB = pedigree("PB");
    public static final Trait PEDIGREE_QB = pedigree("QB");
    public static final Trait PEDIGREE_DIET = pedigree("diet");

    /** In the order of Rpath's columns. */
    public static final List<Trait> PEDIGREE = List.of(PEDIGREE_BIOMASS, PEDIGREE_PB, PEDIGREE_QB, PEDIGREE_DIET);

    /** Of a catch: its relative uncertainty. */
    public static final String PEDIGREE_CATCH = "pedigree_catch";

    /** Of a catch: the share of the discards that dies; 1 when missing. */
    public static final String DISCARD_MORTALITY = "discard_mortality";

    /** Of a fleet: its effort, relative to the base year. */
    public static final String EFFORT = "effort";

    /** Of a fleet, followed by a pool's identity: the share of its dead discards that reaches the pool. */
    public static final String DISCARDS_TO = "discards_to:";

    /** Of a flow of dead matter: the share of the source's waste that takes it. */
    public static final String SHARE = "share";

    public static final List<Trait> ALL = List.of(
            Trait.BIOMASS,
            PB,
            QB,
            EE,
            PQ,
            UNASSIMILATED,
            ACCUMULATION,
            ACCUMULATION_RATE,
            IMMIGRATION,
            EMIGRATION,
            EMIGRATION_RATE,
            IMPORT,
            IMPORT_SHARE,
            PRODUCER_SHARE,
            FIRST_MONTH,
            STANZA_MORTALITY,
            GROWTH_K,
            GROWTH_D,
            MATURITY_WEIGHT,
            STANZA_ACCUMULATION,
            RECRUITMENT_POWER,
            GROUP_NUMBER,
            PEDIGREE_BIOMASS,
            PEDIGREE_PB,
            PEDIGREE_QB,
            PEDIGREE_DIET,
            Trait.DIET_SHARE);

    private Traits() {}

    private static Trait pedigree(String of) {
        return Trait.ofNodes(
                "pedigree_" + of, "", Range.NOT_NEGATIVE, "How far the " + of + " may be off, as a share of it.");
    }

    /** A node's value if it was given; NaN if it is blank or an earlier estimate. */
    public static double given(Web web, Trait trait, int node) {
        return web.nodeTraits().isCalibrated(trait.name(), node)
                ? Double.NaN
                : web.nodeTraits().number(trait, node);
    }

    /**
     * A trait of a fleet or a catch, which cannot be negative.
     *
     * @param place whose it is, for the message
     */
    public static double number(Map<String, String> traits, String key, double fallback, String place) {
        String text = traits.getOrDefault(key, "");
        double value = text.isBlank() ? fallback : Numbers.parse(text).orElse(-1);
        if (value < 0) {
            throw new InputException(place + ": " + key + " must be a number of at least 0, not '" + text + "'");
        }
        return value;
    }

    /** The link by which a share of a node's waste reaches a pool. */
    public static Interaction fate(int node, int pool, double share) {
        return new Interaction(Interaction.DEAD_MATTER, node, pool, Map.of(SHARE, Numbers.text(share)));
    }

    /** The nodes in Ecopath's order: by their numbers where they have such, and the pools last. */
    public static List<Integer> inOrder(Web web) {
        return web.nodes()
                .boxed()
                .sorted(Comparator.<Integer, Boolean>comparing(web::isDetritus)
                        .thenComparingDouble(node -> web.nodeTraits().number(GROUP_NUMBER, node)))
                .toList();
    }
}
