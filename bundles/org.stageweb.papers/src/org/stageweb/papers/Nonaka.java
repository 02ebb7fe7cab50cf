package org.stageweb.papers;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stageweb.api.Numbers;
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
    private static final int PUBLISHED_WEBS = 30_000;
    private static final double FLOOR_OF_LOG_CV = -4;
    private static final String UNFITTED = "unfitted";
    private static final String OPTIMA = "optima";

    /** An effect of linking in Fig. 4b, with the independent implementation's range. */
    private record Published(
            String id, String metric, String words, double value, Range independent, Claim.Basis basis) {}

    private static final List<Published> EFFECTS = List.of(
            new Published("N13", "nodes", "nodes", 6, Range.between(-1, 6), Claim.Basis.TEST),
            new Published(
                    "N14",
                    "spectrum_slope",
                    "the slope of the spectrum",
                    -0.17,
                    Claims.near(-0.098, 0.04),
                    Claim.Basis.TEST),
            new Published(
                    "N15",
                    "log_flow_cv",
                    "log10 of the CV of flows",
                    0.17,
                    Claims.near(0.131, 0.04),
                    Claim.Basis.FITTED),
            new Published(
                    "N16", "flow_skewness", "the skewness of flows", 2.35, Claims.near(1.30, 0.5), Claim.Basis.FITTED),
            new Published("N17", "log_fish_cv", "log10 fish CV", -3.3, Claims.near(0.01, 0.2), Claim.Basis.TEST));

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
        Stream<Variant> readings = Stream.of(
                Variant.variant(
                        UNFITTED,
                        10_000,
                        "A second reading: Bland's own half-saturations for fish, not fitted to anything.",
                        "halfSaturationFishOnFish=15",
                        "halfSaturationFishOnOmnivore=50",
                        "halfSaturationFishOnSmallPrey=150",
                        "halfSaturationFishOnLargePrey=15"),
                Variant.variant(
                        OPTIMA,
                        3000,
                        "A second reading: younger stages are chosen by the optima of their ranges.",
                        "stageRule=optima"));
        return Stream.of(Stream.of(Variant.of(Variant.MAIN, PUBLISHED_WEBS)), variants, readings)
                .flatMap(part -> part)
                .toList();
    }

    @Override
    public int quickReplicates() {
        return 3000;
    }

    @Override
    public List<String> caveats() {
        return List.of(
                "We compare with the preprint of January 2021, without its tables and figures. The journal's results may differ.",
                "This paper reproduces only in part. We lack its tables of parameters, so many values are our choice, and it"
                        + " names its metrics without defining them. That is the likely reason for the disagreements in level"
                        + " (N5, N8, N9, N12 to N16).",
                "N8, N9, N10.both and N12 confirm nothing where they agree: the half-saturations of fish were fitted to persistence and to"
                        + " fish biomass. Nor do N15 and N16: of two readings of their formula, we chose the one that gives the"
                        + " published signs. N15 is a difference in log10 of the CV; the paper may mean the CV itself.",
                "Three second readings stand beside the first, with nothing refitted: Bland's own half-saturations (unfitted), only"
                        + " the webs in which every invertebrate is eaten at the start (eaten), and stages chosen by the optima of"
                        + " feeding ranges (optima). They were tried because the first did not fit, and are counted apart.",
                "Where the paper gives a range for its webs (N1 to N3, N11), at least 95% of ours must lie in it.",
                "N10: linked runs persist more often than unlinked ones, against the paper. The independent implementation found"
                        + " so under about 30 readings, probably because well-fed stages carry weak ones.",
                "N17: nearly all persisting runs settle, linked or not, so nearly all sit on the floor of 1e-4 that we put under the CV (N17.floor), and its logarithm can show no effect. The"
                        + " published one may reflect the solver and the speed of settling, not cycles.",
                "N7: the published half comes out if webs with an uneaten invertebrate are first discarded. The paper does not say that they were; the reading eaten does so.",
                "The paper identifies only variants 1, 13 and 15 and the overlap of 10%. The other variants, and the values of"
                        + " variant 1, are our choice. The paper gave each 10,000 webs.",
                "The paper's \"about\" is read as within 15%. Its shares get three standard errors, and its effects a quarter of their size.");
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
        claims.secondReading(true);
        double[] uneaten = main.values("start_uneaten_invertebrates", LINKED);
        reading("eaten", main.only(web -> uneaten[web] == 0), claims);
        reading(UNFITTED, studies.apply(UNFITTED), claims);
        reading(OPTIMA, studies.apply(OPTIMA), claims);
    }

    /** The claims on persistence and on the effects of linking, under another reading. */
    private static void reading(String name, Evidence study, Claims claims) {
        claims.basedOn(NEEDED, study);
        String under = ", reading " + name;
        claims.add(
                        "N7." + name,
                        "Webs in which every node has a predator" + under,
                        Evidence.percent(study.values("start_top_predators", LINKED), tops -> tops == 0))
                .published("about half", Claims.about(50), 15);
        persisting(
                claims, "N8." + name, "Linked runs that persist" + under, study.values("persists", LINKED), 19.6, 30.3);
        persisting(
                claims,
                "N9." + name,
                "Unlinked runs that persist" + under,
                study.values("persists", UNLINKED),
                30.3,
                19.6);
        fewerLinked(claims, "N10." + name, under, study);
        for (Published effect : EFFECTS) {
            effect(claims, effect, "." + name, under, study);
        }
    }

    private static Claims.Draft persisting(
            Claims claims, String id, String statement, double[] persists, double published, double other) {
        return claims.add(id, statement, 100 * new Sample(persists).mean())
                .published(published, Claims.CLEAR_ERRORS * claims.errorOfShare(published, PUBLISHED_WEBS), other);
    }

    private static Claims.Draft fewerLinked(Claims claims, String id, String under, Evidence study) {
        Quantity difference = Quantity.of(Evidence.combine(
                study.values("persists", LINKED),
                study.values("persists", UNLINKED),
                (linked, unlinked) -> 100 * (linked - unlinked)));
        return claims.add(id, "Runs that persist, linked minus unlinked" + under, difference.mean())
                .direction("fewer linked", -1, difference.standardError());
    }

    /** An effect whose noise exceeds its tolerance is left open where it does not miss by more than that noise. */
    private static Claims.Draft effect(Claims claims, Published effect, String suffix, String under, Evidence study) {
        return claims.add(
                        effect.id() + suffix,
                        "Effect of linking on " + effect.words() + under,
                        difference(study, effect.metric()))
                .bounded(
                        Numbers.text(effect.value()),
                        Claims.near(effect.value(), Math.abs(effect.value()) / 4),
                        error(study, effect.metric()) / Claims.CLEAR_ERRORS,
                        0);
    }

    private static double error(Evidence study, String metric) {
        return StrictMath.hypot(
                Quantity.of(study.values(metric, LINKED)).standardError(),
                Quantity.of(study.values(metric, UNLINKED)).standardError());
    }

    /** The paper gives the range of its webs, so the share of ours in that range is the test. */
    private static void inRange(
            Claims claims,
            String id,
            String what,
            double[] values,
            int least,
            int most,
            double independentMean,
            double tolerance) {
        claims.add(
                        id,
                        "Webs with " + least + " to " + most + " " + what,
                        Evidence.percent(values, value -> value >= least && value <= most))
                .published(least + " to " + most, Range.atLeast(95), 50);
        claims.add(id + ".mean", "Mean " + what, new Sample(values).mean()).independent(independentMean, tolerance);
    }

    private static void structure(Evidence main, Claims claims) {
        ToDoubleFunction<String> start = metric -> main.mean("start_" + metric, LINKED);
        inRange(claims, "N1", "fish stages", main.values("start_fish_stages", LINKED), 8, 30, 17.8, 0.8);
        inRange(claims, "N2", "producers", main.values("start_producers", LINKED), 3, 12, 7.7, 0.4);
        inRange(
                claims,
                "N3.fish",
                "stages that eat fish",
                main.values("start_stages_eating_fish", LINKED),
                6,
                30,
                14.3,
                0.8);
        inRange(
                claims,
                "N3.producers",
                "stages that eat producers",
                main.values("start_stages_eating_producers", LINKED),
                3,
                28,
                11.5,
                0.8);
        claims.add("N4.prey", "Mean prey per fish stage", start.applyAsDouble("prey_per_stage"))
                .published("about 16", Claims.about(16), 7)
                .independent(14.1, 0.5);
        claims.add("N4.predators", "Mean predators per fish stage", start.applyAsDouble("predators_per_stage"))
                .published("about 7", Claims.about(7), 16)
                .independent(7.15, 0.5);
        claims.add("N5.level", "Mean highest trophic level", start.applyAsDouble("max_level"))
                .published("near 5", Claims.about(5), 4)
                .independent(4.75, 0.1);
        claims.add("N5.omnivores", "Mean omnivores per web", start.applyAsDouble("omnivores"))
                .published("45 to 50", Range.between(45, 50), 30)
                .independent(43.3, 0.6);
        claims.add(
                        "N6",
                        "Fish species that are cannibals",
                        100 * start.applyAsDouble("cannibal_species") / start.applyAsDouble("fish_species"))
                .published("almost all", Range.atLeast(85), 50)
                .independent(93, 3);
        claims.add(
                        "N7",
                        "Webs in which every node has a predator",
                        Evidence.percent(main.values("start_top_predators", LINKED), tops -> tops == 0))
                .published("about half", Claims.about(50), 15)
                .independent(15, 5);
    }

    private static void persistence(Evidence main, Claims claims) {
        persisting(claims, "N8", "Linked runs that persist", main.values("persists", LINKED), 19.6, 30.3)
                .as(Claim.Basis.FITTED)
                .independent(26.5, 6);
        persisting(claims, "N9", "Unlinked runs that persist", main.values("persists", UNLINKED), 30.3, 19.6)
                .as(Claim.Basis.FITTED)
                .independent(20.5, 5);
        fewerLinked(claims, "N10.difference", "", main).independent(Claims.ABOVE_ZERO);
        double[] both = Evidence.combine(main.values("persists", LINKED), main.values("persists", UNLINKED), Math::min);
        persisting(claims, "N10.both", "Webs that persist both linked and unlinked", both, 8.8, 19.6)
                .as(Claim.Basis.FITTED)
                .independent(19.9, 5);
        for (String treatment : TREATMENTS) {
            boolean linked = LINKED.equals(treatment);
            inRange(
                    claims,
                    "N11.nodes." + treatment,
                    "living nodes, " + treatment,
                    main.values("nodes", treatment),
                    15,
                    60,
                    linked ? 44.0 : 41.8,
                    3);
            inRange(
                    claims,
                    "N11.stages." + treatment,
                    "living fish stages, " + treatment,
                    main.values("fish_stages", treatment),
                    3,
                    30,
                    Double.NaN,
                    0);
            claims.add(
                    "N17.floor." + treatment,
                    "Persisting runs whose fish CV is at its floor, " + treatment,
                    Evidence.percent(main.values("log_fish_cv", treatment), log -> log < FLOOR_OF_LOG_CV + 1e-9));
            claims.add(
                            "N12." + treatment,
                            "Mean log10 fish biomass, " + treatment,
                            main.mean("log_fish_biomass", treatment))
                    .published(1.1, 0.2, 0, 2)
                    .as(Claim.Basis.FITTED)
                    .independent(linked ? 1.39 : 1.60, 0.2);
            claims.add(
                    "N17.cycling." + treatment,
                    "Persisting runs with a fish CV above 0.001, " + treatment,
                    100 * main.mean("fish_cycle", treatment));
        }
    }

    private static void effects(Evidence main, Claims claims) {
        EFFECTS.forEach(effect ->
                effect(claims, effect, "", "", main).as(effect.basis()).independent(effect.independent()));
        double[] pruned = DoubleStream.concat(
                        Arrays.stream(main.values("pruned_top_predators", LINKED)),
                        Arrays.stream(main.values("pruned_top_predators", UNLINKED)))
                .toArray();
        claims.add(
                        "N22",
                        "Persisting webs with a top predator, once links under a millionth of their consumer's intake are left out",
                        Evidence.percent(pruned, tops -> tops > 0))
                .published("70", Claims.about(70), 30, 100);
        claims.add("N18.fish_stages", "Effect of linking on fish stages", difference(main, "fish_stages"))
                .independent(3.7, 2);
        for (String metric : List.of(
                "link_density", "log_fish_biomass", "log_fish_mass", "top_level", "log_mass_ratio", "log_fish_gain")) {
            claims.add("N18." + metric, "Effect of linking on " + Plots.words(metric), difference(main, metric));
        }
        direction(claims, "N14", main, "spectrum_slope", Claims.BELOW_ZERO);
        direction(claims, "N16", main, "flow_skewness", Claims.ABOVE_ZERO).as(Claim.Basis.FITTED);
        claims.basedOn(3000, main);
        direction(claims, "N13", main, "nodes", Claims.ABOVE_ZERO);
    }

    private static Claims.Draft direction(Claims claims, String id, Evidence study, String metric, Range side) {
        return claims.add(
                        id + ".direction",
                        "Direction of the effect of linking on " + Plots.words(metric),
                        difference(study, metric))
                .direction(side.contains(1) ? "up" : "down", side.contains(1) ? 1 : -1, error(study, metric))
                .independent(side);
    }

    private static void variants(Evidence main, Function<String, Evidence> studies, Claims claims) {
        Evidence first = studies.apply(variant(1));
        Evidence second = studies.apply(variant(2));
        double stages = main.mean("start_fish_stages", LINKED);
        claims.basedOn(NEEDED, main, first);
        claims.add("N19.variant1", "Mean fish stages per web in variant 1", first.mean("start_fish_stages", LINKED))
                .published("fewer", Claims.below(0.95 * stages), stages)
                .independent(11.0, 1);
        claims.basedOn(NEEDED, main, second);
        claims.add("N19.variant2", "Mean fish stages per web in variant 2", second.mean("start_fish_stages", LINKED))
                .published("unchanged", Claims.near(stages, 0.05 * stages), 0.9 * stages)
                .independent(18.1, 1);

        Evidence shallow = studies.apply(variant(15));
        claims.basedOn(NEEDED, main, shallow);
        for (String treatment : TREATMENTS) {
            claims.add(
                            "N20.persist." + treatment,
                            "Runs that persist in variant 15, " + treatment,
                            100 * shallow.mean("persists", treatment))
                    .published(
                            "markedly fewer",
                            Claims.below(85 * main.mean("persists", treatment)),
                            100 * main.mean("persists", treatment));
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
                // Half keep it by chance.
                .published("most", Range.above(50 + Claims.CLEAR_ERRORS * 50 / Math.sqrt(agreement.length)), 50);
    }

    @Override
    public void illustrate(Function<String, Evidence> studies, Pages pages) {
        NonakaFigures.draw(studies, pages);
    }
}
