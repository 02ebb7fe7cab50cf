package org.stageweb.papers;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stageweb.api.Range;
import org.stageweb.experiment.output.Plots;
import org.stageweb.experiment.statistics.Effect;
import org.stageweb.experiment.statistics.Sample;

/** Nonaka and Kuparinen (2021): what changes when nodes are linked as the stages of one fish. */
final class Nonaka implements Paper {
    static final String LINKED = "linked";
    static final String UNLINKED = "unlinked";
    static final List<String> TREATMENTS = List.of(UNLINKED, LINKED);

    /** The metrics of Fig. 4. */
    static final List<String> METRICS = List.of(
            "nodes",
            "fish_stages",
            "link_density",
            "log_fish_cv",
            "log_fish_biomass",
            "log_fish_mass",
            "top_level",
            "log_mass_ratio",
            "log_fish_gain",
            "log_flow_cv",
            "flow_skewness",
            "spectrum_slope");

    static final List<String> VARIANTS = List.of(
            "minStages=2 maxStages=3",
            "minOverlap=0.1",
            "massRatioInvertebrate=100 massRatioFish=100",
            "carryingCapacity=270",
            "carryingCapacity=1080",
            "maxConsumptionInvertebrate=10 maxConsumptionFish=10",
            "assimilationOfInvertebrate=0.85 assimilationOfFish=0.85",
            "maxInvestment=0.1",
            "maxInvestment=0.4",
            "advanceFraction=0.5",
            "terminalSpawnFraction=0.9",
            "fishPreferenceForProducer=1 fishPreferenceForInvertebrate=1 fishPreferenceForFish=1",
            "sharedInterference=true",
            "hillExponent=1.5",
            "hillExponent=1.2",
            "hillExponent=2");

    static final int DRAWS = 10_000;
    static final int VARIANT_DRAWS = 1000;

    private static final int NEEDED = 1000;

    @Override
    public String id() {
        return "nonaka-2021";
    }

    @Override
    public String citation() {
        return "Nonaka and Kuparinen 2021";
    }

    static String variant(int number) {
        return "variant-" + number;
    }

    @Override
    public List<Variant> studies() {
        Stream<Variant> variants = IntStream.rangeClosed(1, VARIANTS.size()).mapToObj(number -> {
            String change = VARIANTS.get(number - 1);
            return Variant.variant(variant(number), NEEDED, "Sensitivity to " + change + ".", change.split(" "));
        });
        return Stream.concat(Stream.of(Variant.of(Variant.MAIN, 30_000)), variants)
                .toList();
    }

    @Override
    public int quickReplicates() {
        return 3000;
    }

    @Override
    public List<String> caveats() {
        return List.of(
                "This paper reproduces only in part. We lack its tables of parameters, so many values are our choice, and it"
                        + " names its metrics without defining them. That is the likely reason for the disagreements in level"
                        + " (N5, N8, N9, N12 to N16).",
                "N12 confirms nothing where it agrees: the half-saturations of fish were fitted to it. Nor do the signs of N15"
                        + " and N16: of two readings of their formula, we chose the one that gives the published signs.",
                "N10: linked runs persist more often than unlinked ones, against the paper. The independent implementation found"
                        + " so under about 30 readings, probably because well-fed stages carry weak ones.",
                "N17: nearly all persisting runs settle, linked or not, so the logarithm of their CV shows no effect. The"
                        + " published one may reflect the solver and the speed of settling, not cycles.",
                "N7: the published half comes out if webs with an uneaten invertebrate are first discarded. The paper does not"
                        + " say that they were, and we do not discard them.",
                "The paper identifies only variants 1, 13 and 15 and the overlap of 10%. The other variants, and the values of"
                        + " variant 1, are our choice. The paper gave each 10,000 webs.",
                "The paper's \"about\" is read as within 15%. Its other numbers get the tolerance that 1,000 webs need.");
    }

    /** The paper's effect of linking: over persisting runs, each group resampled on its own. */
    static Effect effect(Evidence study, String metric, int draws) {
        return Effect.unpaired(study.values(metric, LINKED), study.values(metric, UNLINKED), draws);
    }

    private static double difference(Evidence study, String metric) {
        return study.mean(metric, LINKED) - study.mean(metric, UNLINKED);
    }

    @Override
    public void judge(Function<String, Evidence> studies, Claims claims) {
        Evidence main = studies.apply(Variant.MAIN);
        claims.basedOn(NEEDED, main);
        structure(main, claims);
        persistence(main, claims);
        effects(main, claims);
        variants(main, studies, claims);
    }

    private static void structure(Evidence main, Claims claims) {
        ToDoubleFunction<String> start = metric -> main.mean("start_" + metric, LINKED);
        claims.add("N1", "Mean fish stages per web", start.applyAsDouble("fish_stages"))
                .published("8 to 30", Range.between(8, 30))
                .independent(17.8, 0.8);
        claims.add("N2", "Mean producers per web", start.applyAsDouble("producers"))
                .published("3 to 12", Range.between(3, 12))
                .independent(7.7, 0.4);
        claims.add("N3.fish", "Mean stages that eat fish", start.applyAsDouble("stages_eating_fish"))
                .published("6 to 30", Range.between(6, 30))
                .independent(14.3, 0.8);
        claims.add("N3.producers", "Mean stages that eat producers", start.applyAsDouble("stages_eating_producers"))
                .published("3 to 28", Range.between(3, 28))
                .independent(11.5, 0.8);
        claims.add("N4.prey", "Mean prey per fish stage", start.applyAsDouble("prey_per_stage"))
                .published("about 16", Claims.about(16))
                .independent(14.1, 0.5);
        claims.add("N4.predators", "Mean predators per fish stage", start.applyAsDouble("predators_per_stage"))
                .published("about 7", Claims.about(7))
                .independent(7.15, 0.5);
        claims.add("N5.level", "Mean highest trophic level", start.applyAsDouble("max_level"))
                .published("near 5", Claims.about(5))
                .independent(4.75, 0.1);
        claims.add("N5.omnivores", "Mean omnivores per web", start.applyAsDouble("omnivores"))
                .published("45 to 50", Range.between(45, 50))
                .independent(43.3, 0.6);
        claims.add(
                        "N6",
                        "Fish species that are cannibals",
                        100 * start.applyAsDouble("cannibal_species") / start.applyAsDouble("fish_species"))
                .published("almost all", Range.atLeast(85))
                .independent(93, 3);
        claims.add(
                        "N7",
                        "Webs in which every node has a predator",
                        Evidence.percent(main.values("start_top_predators", LINKED), tops -> tops == 0))
                .published("about half", Claims.about(50))
                .independent(15, 5);
    }

    private static void persistence(Evidence main, Claims claims) {
        claims.add("N8", "Linked runs that persist", 100 * main.mean("persists", LINKED))
                .published(19.6, 6)
                .independent(26.5, 6);
        claims.add("N9", "Unlinked runs that persist", 100 * main.mean("persists", UNLINKED))
                .published(30.3, 5)
                .independent(20.5, 5);
        claims.add("N10.difference", "Runs that persist, linked minus unlinked", 100 * difference(main, "persists"))
                .published("fewer linked", Claims.BELOW_ZERO)
                .independent(Claims.ABOVE_ZERO);
        double[] both = Evidence.combine(main.values("persists", LINKED), main.values("persists", UNLINKED), Math::min);
        claims.add("N10.both", "Webs that persist both linked and unlinked", 100 * new Sample(both).mean())
                .published(8.8, 5)
                .independent(19.9, 5);
        for (String treatment : TREATMENTS) {
            boolean linked = LINKED.equals(treatment);
            claims.add("N11.nodes." + treatment, "Mean living nodes, " + treatment, main.mean("nodes", treatment))
                    .published("15 to 60", Range.between(15, 60))
                    .independent(linked ? 44.0 : 41.8, 3);
            claims.add(
                            "N11.stages." + treatment,
                            "Mean living fish stages, " + treatment,
                            main.mean("fish_stages", treatment))
                    .published("3 to 30", Range.between(3, 30));
            claims.add(
                            "N12." + treatment,
                            "Mean log10 fish biomass, " + treatment + " (fitted)",
                            main.mean("log_fish_biomass", treatment))
                    .published(1.1, 0.2)
                    .independent(linked ? 1.39 : 1.60, 0.2);
            claims.add(
                    "N17.cycling." + treatment,
                    "Persisting runs with a fish CV above 0.001, " + treatment,
                    100 * main.mean("fish_cycle", treatment));
        }
    }

    private static void effects(Evidence main, Claims claims) {
        claims.add("N13", "Effect of linking on nodes", difference(main, "nodes"))
                .published("about 6", Claims.about(6))
                .independent(Range.between(-1, 6));
        claims.add("N14", "Effect of linking on the slope of the spectrum", difference(main, "spectrum_slope"))
                .published(-0.17, 0.04)
                .independent(-0.098, 0.04);
        claims.add(
                        "N15",
                        "Effect of linking on the CV of flows (reading chosen for its sign)",
                        difference(main, "log_flow_cv"))
                .published(0.17, 0.04)
                .independent(0.131, 0.04);
        claims.add(
                        "N16",
                        "Effect of linking on the skewness of flows (reading chosen for its sign)",
                        difference(main, "flow_skewness"))
                .published(2.35, 0.5)
                .independent(1.30, 0.5);
        claims.add("N17", "Effect of linking on log10 fish CV", difference(main, "log_fish_cv"))
                .published(-3.3, 0.2)
                .independent(0.01, 0.2);
        claims.add("N18.fish_stages", "Effect of linking on fish stages", difference(main, "fish_stages"))
                .independent(3.7, 2);
        for (String metric : List.of(
                "link_density", "log_fish_biomass", "log_fish_mass", "top_level", "log_mass_ratio", "log_fish_gain")) {
            claims.add("N18." + metric, "Effect of linking on " + Plots.words(metric), difference(main, metric));
        }
        direction(claims, "N14", main, "spectrum_slope", Claims.BELOW_ZERO);
        direction(claims, "N16", main, "flow_skewness", Claims.ABOVE_ZERO);
        claims.basedOn(3000, main);
        direction(claims, "N13", main, "nodes", Claims.ABOVE_ZERO);
    }

    private static void direction(Claims claims, String id, Evidence study, String metric, Range side) {
        claims.add(
                        id + ".direction",
                        "Direction of the effect of linking on " + Plots.words(metric),
                        difference(study, metric))
                .published(side.contains(1) ? "up" : "down", side)
                .independent(side);
    }

    private static void variants(Evidence main, Function<String, Evidence> studies, Claims claims) {
        Evidence first = studies.apply(variant(1));
        Evidence second = studies.apply(variant(2));
        double stages = main.mean("start_fish_stages", LINKED);
        claims.basedOn(NEEDED, main, first);
        claims.add("N19.variant1", "Mean fish stages per web in variant 1", first.mean("start_fish_stages", LINKED))
                .published("fewer", Claims.below(stages))
                .independent(11.0, 1);
        claims.basedOn(NEEDED, main, second);
        claims.add("N19.variant2", "Mean fish stages per web in variant 2", second.mean("start_fish_stages", LINKED))
                .published("unchanged", Claims.about(stages))
                .independent(18.1, 1);

        Evidence shallow = studies.apply(variant(15));
        claims.basedOn(NEEDED, main, shallow);
        for (String treatment : TREATMENTS) {
            claims.add(
                            "N20.persist." + treatment,
                            "Runs that persist in variant 15, " + treatment,
                            100 * shallow.mean("persists", treatment))
                    .published("markedly fewer", Claims.below(85 * main.mean("persists", treatment)));
            claims.add(
                            "N20.nodes." + treatment,
                            "Mean living nodes in variant 15, " + treatment,
                            shallow.mean("nodes", treatment))
                    .independent(Claims.below(32));
        }
        for (int number : List.of(2, 13, 15)) {
            Evidence study = studies.apply(variant(number));
            claims.basedOn(NEEDED, study);
            claims.add(
                            "N21.slope.variant" + number,
                            "Effect of linking on the slope in variant " + number,
                            difference(study, "spectrum_slope"))
                    .independent(Claims.BELOW_ZERO);
        }
        List<Evidence> all = IntStream.rangeClosed(1, VARIANTS.size())
                .mapToObj(Nonaka::variant)
                .map(studies)
                .toList();
        double[] agreement = all.stream()
                .flatMapToDouble(study ->
                        METRICS.stream().mapToDouble(metric -> difference(study, metric) * difference(main, metric)))
                .toArray();
        claims.basedOn(NEEDED, Stream.concat(Stream.of(main), all.stream()).toArray(Evidence[]::new));
        claims.add(
                        "N21.signs",
                        "Effects in the 16 variants that keep the sign of the main experiment",
                        Evidence.percent(agreement, product -> product > 0))
                .published("most", Range.above(50));
    }

    @Override
    public void illustrate(Function<String, Evidence> studies, Pages pages) {
        NonakaFigures.draw(studies, pages);
    }
}
