package org.stageweb.papers;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import org.hipparchus.stat.ranking.NaturalRanking;
import org.stageweb.api.Range;
import org.stageweb.experiment.statistics.Correlation;
import org.stageweb.experiment.statistics.Sample;

/** De Roos (2021): differences between juveniles and adults let large communities coexist. */
final class DeRoos implements Paper {
    static final String STAGED = "two-stage";
    static final String PLAIN = "unstructured";
    static final List<String> TREATMENTS = List.of(PLAIN, STAGED);
    static final String SIZE = "community_size";

    static final String ASYMMETRY = "asymmetry";
    static final String PRODUCTIVITY = "productivity";
    static final String BIOMASS = "biomass";
    static final String BIOMASS_ASYMMETRY = "biomass-asymmetry";

    private static final String ID = "de-roos-2021";
    private static final int NEEDED = 100;
    private static final Range ALL = Range.atLeast(100);
    private static final int NEEDED_PER_POINT = 30;
    private static final List<String> FORAGING = List.of("0.4", "0.7", "1", "1.3");
    private static final List<String> PREDATION = List.of("0.2", "1", "1.4", "1.6", "1.8");

    /** A point of the asymmetry map, with the independent implementation's mean size. */
    private record Point(String foraging, String predation, double size) {}

    private static final List<Point> POINTS = List.of(
            new Point("0.7", "1", 6.2),
            new Point("0.7", "1.4", 8.9),
            new Point("0.7", "1.6", 10.0),
            new Point("0.7", "1.8", 19.8),
            new Point("0.4", "1.8", 18.5),
            new Point("1", "1.8", 13.2),
            new Point("1.3", "1.8", 5.4),
            new Point("1", "1", 6.3),
            new Point("1.3", "0.2", 7.2));

    @Override
    public String id() {
        return ID;
    }

    @Override
    public String citation() {
        return "de Roos 2021";
    }

    @Override
    public List<Variant> studies() {
        return List.of(
                Variant.of(Variant.MAIN, 500).analysing(ID, "stability", ID + "-follow-ups"),
                Variant.variant(
                                ASYMMETRY,
                                NEEDED_PER_POINT,
                                "Community size over the two asymmetries between juveniles and adults.")
                        .and(scenario ->
                                scenario.getTreatments().removeIf(treatment -> PLAIN.equals(treatment.getName())))
                        .sweeping("foragingAsymmetry", String.join(" ", FORAGING))
                        .sweeping("predationAsymmetry", String.join(" ", PREDATION))
                        .analysing(ID),
                Variant.variant(
                                PRODUCTIVITY,
                                NEEDED_PER_POINT,
                                "Community size along the supply of the basal resource.")
                        .sweeping("productivity", "20 40 60 120")
                        .analysing(ID),
                biomass(BIOMASS, NEEDED, "Communities of the model that counts biomass in three stages."),
                biomass(BIOMASS_ASYMMETRY, NEEDED_PER_POINT, "The biomass model over the two asymmetries.")
                        .sweeping("foragingAsymmetry", "0.7 1")
                        .sweeping("predationAsymmetry", "1 1.4 1.8"));
    }

    private static Variant biomass(String name, int replicates, String description) {
        return Variant.variant(name, replicates, description).analysing(ID).and(scenario -> {
            scenario.getModel().setId(ID + "-biomass");
            scenario.getTreatments().removeIf(treatment -> PLAIN.equals(treatment.getName()));
            scenario.getTreatments().getFirst().setName(BIOMASS);
            scenario.getTreatments().getFirst().getSettings().clear();
        });
    }

    @Override
    public int quickReplicates() {
        return NEEDED;
    }

    @Override
    public List<String> caveats() {
        return List.of(
                "The equations of the biomass model are reconstructed, and R14 guided their choice. Its agreement confirms nothing.",
                "A community counts as stable when it ends within 5% of an equilibrium whose Jacobian is stable. The paper's own"
                        + " test, a range below 1e-6, needs far longer and tighter runs.",
                "The follow-ups (R11) start where each stable community settles in a further run at a tight tolerance.",
                "R5: the independent implementation too finds that swing grows with size in both kinds of community. The swing is"
                        + " our own measure; the paper gives no number.",
                "R9: a species that is barely eaten has a self-effect smaller than the error of the numerical derivative, so"
                        + " values within 1e-8 of zero are not counted as negative.",
                "R10 depends on how hard the solver searches for an unstable equilibrium, so a disagreement there says little.",
                "R12: the foraging asymmetry matters too, most of all from 1 upward. Each independent value rests on only 12 webs,"
                        + " so a point can miss its range by chance. At q = 0.4 those 12 are rich: 100 webs average 16.9.",
                "With q = phi = 1 the two stages are alike, yet the model is not the unstructured one: newborns must still mature"
                        + " before they breed. The point q = phi = 1 of R12 is therefore no control for R2.",
                "Where the paper gives words, the range is our reading of them.");
    }

    /** A metric of the stable or of the cycling communities. */
    static double[] among(Evidence main, String metric, String treatment, boolean stable) {
        double[] verdict = main.values("stable", treatment);
        return Evidence.where(main.values(metric, treatment), web -> verdict[web] == (stable ? 1 : 0));
    }

    @Override
    public void judge(Function<String, Evidence> studies, Claims claims) {
        Evidence main = studies.apply(Variant.MAIN);
        claims.basedOn(NEEDED, main);
        claims.add("R1", "Fig. 2A: mean community size, two stages", main.mean(SIZE, STAGED))
                .bounded(
                        "20 or more",
                        Range.atLeast(20),
                        Quantity.of(main.values(SIZE, STAGED)).standardError(),
                        18)
                .independent(Range.between(18, 23));
        claims.add("R2", "Fig. 2A: mean community size, unstructured", main.mean(SIZE, PLAIN))
                .bounded(
                        "3 to 4",
                        Range.between(3, 4),
                        Quantity.of(main.values(SIZE, PLAIN)).standardError(),
                        20)
                .independent(Range.between(3, 5));
        TREATMENTS.forEach(treatment -> complexity(main, treatment, claims));
        stability(main, claims);
        followUps(main, claims);
        asymmetry(studies.apply(ASYMMETRY), claims);
        productivity(studies.apply(PRODUCTIVITY), claims);
        claims.basedOn(NEEDED_PER_POINT, studies.apply(BIOMASS));
        claims.add(
                        "R14",
                        "Mean community size, biomass model (reconstructed)",
                        studies.apply(BIOMASS).mean(SIZE, BIOMASS))
                .published("25 to 30", Range.between(25, 30), 20)
                .as(Claim.Basis.FITTED)
                .independent(Range.between(23, 32));
        Evidence map = studies.apply(BIOMASS_ASYMMETRY);
        claims.basedOn(NEEDED_PER_POINT, map);
        for (List<String> point : List.of(List.of("1", "1.8"), List.of("0.7", "1.4"), List.of("1", "1"))) {
            claims.add(
                            "R15.q" + point.get(0) + ".phi" + point.get(1),
                            "Mean size, biomass model (reconstructed), at q = " + point.get(0) + " and phi = "
                                    + point.get(1),
                            map.mean(SIZE, BIOMASS, point.get(0), point.get(1)))
                    .published("gains over a wider range");
        }
    }

    private static void complexity(Evidence main, String treatment, Claims claims) {
        boolean staged = STAGED.equals(treatment);
        for (String neighbours : List.of("prey", "predators")) {
            claims.add(
                            "R3." + neighbours + "." + treatment,
                            "Consumers with several " + neighbours + ", " + treatment,
                            100
                                    * main.mean("consumers_with_several_" + neighbours, treatment)
                                    / main.mean(SIZE, treatment))
                    .published(staged ? "most" : "few", staged ? Range.above(50) : Claims.below(25), staged ? 10 : 70)
                    .independent(staged ? Range.above(55) : Claims.below(25));
        }
        Range swing = staged ? Claims.below(0.6) : Range.above(1.2);
        claims.add(
                        "R4." + treatment,
                        "Fig. 3: median swing of cycling communities in decades, " + treatment,
                        new Sample(among(main, "swing", treatment, false)).quantile(0.5))
                .published(staged ? "small" : "large", swing, staged ? 2 : 0.3)
                .independent(swing);
        double[] swings = main.values("swing", treatment);
        Correlation ranks = Correlation.of(
                ranks(Evidence.where(main.values(SIZE, treatment), web -> Double.isFinite(swings[web]))),
                ranks(swings));
        double noise = 2 / Math.sqrt(ranks.size());
        claims.add(
                        "R5." + treatment,
                        "Fig. 3B: rank correlation of swing with size, " + treatment,
                        ranks.r().value())
                .published(
                        staged ? "no rise" : "rises",
                        staged ? Claims.below(noise) : Range.above(noise),
                        staged ? 2 * noise : 0);
    }

    private static double[] ranks(double[] values) {
        double[] defined = Arrays.stream(values).filter(Double::isFinite).toArray();
        return defined.length == 0 ? defined : new NaturalRanking().rank(defined);
    }

    private static void stability(Evidence main, Claims claims) {
        Function<String, double[]> ofStable = metric -> among(main, metric, STAGED, true);
        claims.add("R6", "Two-stage communities that are stable", 100 * main.mean("stable", STAGED))
                .published(22, Claims.CLEAR_ERRORS * claims.errorOfShare(22, 500), 0, 100)
                .independent(Range.between(13, 32));
        claims.add(
                        "R7.positive",
                        "Fig. 4A: stable communities whose community matrix is unstable",
                        Evidence.percent(ofStable.apply("community_matrix_real"), real -> real > 0))
                .published("all", ALL, 90)
                .independent(Range.atLeast(90));
        claims.add(
                        "R7.median",
                        "Fig. 4A: median dominant real part of their community matrix",
                        new Sample(ofStable.apply("community_matrix_real")).quantile(0.5))
                .published("positive", Claims.ABOVE_ZERO, 0)
                .independent(Range.between(0.25, 0.75));
        claims.add(
                        "R8.jacobian",
                        "Fig. 4A: stable communities whose Jacobian is stable ",
                        Evidence.percent(ofStable.apply("jacobian_real"), real -> real < 0))
                .published("all", ALL, 90)
                .as(Claim.Basis.CONSTRUCTION)
                .independent(Range.atLeast(100));
        claims.add(
                        "R8.structure",
                        "Fig. 4A: stable communities whose structure matrix is stable",
                        Evidence.percent(ofStable.apply("structure_matrix_real"), real -> real < 0))
                .published("all", ALL, 90)
                .independent(Range.atLeast(90));
        selfEffect(
                claims,
                "basal",
                "the basal species' self-effect is negative",
                ofStable.apply("self_effect_basal_max"),
                value -> value < 0);
        selfEffect(
                claims,
                "top",
                "top predators have no self-effect",
                ofStable.apply("self_effect_top_max_abs"),
                value -> value < 1e-8);
        selfEffect(
                claims,
                "others",
                "all other self-effects are positive, or zero within 1e-8",
                ofStable.apply("self_effect_other_min"),
                value -> value > -1e-8);
        claims.add(
                        "R10",
                        "Cycling two-stage communities in which an equilibrium of all species is found",
                        100 * new Sample(among(main, "equilibrium_found", STAGED, false)).mean())
                .published(38, Claims.CLEAR_ERRORS * claims.errorOfShare(38, 385), 0, 100);
    }

    private static void selfEffect(Claims claims, String id, String statement, double[] values, DoublePredicate test) {
        claims.add("R9." + id, "Stable communities in which " + statement, Evidence.percent(values, test))
                .published("all", ALL, 90)
                // Without cannibals, a top predator's growth per head cannot depend on its own density.
                .as("top".equals(id) ? Claim.Basis.CONSTRUCTION : Claim.Basis.TEST)
                .independent(Range.atLeast(100));
    }

    private static void followUps(Evidence main, Claims claims) {
        for (String frozen : List.of("fractions", "maturation")) {
            claims.add(
                            "R11." + frozen,
                            "Fig. 4C: mean size of stable communities with frozen " + frozen,
                            main.mean("size_frozen_" + frozen, STAGED))
                    .published("falls to the unstructured size", Claims.below(6), 17)
                    .independent(Claims.below(6));
        }
        claims.add(
                        "R11.halved",
                        "Fig. 4C: species kept after every density is halved",
                        100 * main.mean("size_halved", STAGED) / main.mean("size_before", STAGED))
                .published("few are lost", Range.atLeast(95), 20)
                .independent(Range.atLeast(95));
    }

    private static void asymmetry(Evidence map, Claims claims) {
        claims.basedOn(NEEDED_PER_POINT, map);
        for (Point point : POINTS) {
            claims.add(
                            "R12.q" + point.foraging() + ".phi" + point.predation(),
                            "Mean size at q = " + point.foraging() + " and phi = " + point.predation(),
                            map.mean(SIZE, STAGED, point.foraging(), point.predation()))
                    .independent(point.size(), 3.5);
        }
        Sample overPredation = new Sample(PREDATION.stream()
                .mapToDouble(phi -> map.mean(SIZE, STAGED, "0.7", phi))
                .toArray());
        Sample overForaging = new Sample(FORAGING.stream()
                .mapToDouble(q -> map.mean(SIZE, STAGED, q, "1.8"))
                .toArray());
        claims.add(
                        "R12.predation",
                        "Gain in size at q = 0.7 from phi = 1 to phi = 1.8",
                        map.mean(SIZE, STAGED, "0.7", "1.8") - map.mean(SIZE, STAGED, "0.7", "1"))
                .published("large webs at high phi", Range.above(3.5), 0)
                .independent(Range.above(3.5));
        claims.add(
                        "R12.foraging",
                        "Range of size over q at phi = 1.8, divided by its range over phi at q = 0.7",
                        (overForaging.quantile(1) - overForaging.quantile(0))
                                / (overPredation.quantile(1) - overPredation.quantile(0)))
                .published("q matters less", Claims.below(0.85), 1);
    }

    private static void productivity(Evidence sweep, Claims claims) {
        Function<String, Quantity> gain = supply ->
                Quantity.of(sweep.values(SIZE, STAGED, supply)).minus(Quantity.of(sweep.values(SIZE, PLAIN, supply)));
        claims.basedOn(NEEDED_PER_POINT, sweep);
        for (List<String> step : List.of(List.of("20", "40"), List.of("40", "60"))) {
            Quantity rise = gain.apply(step.get(1)).minus(gain.apply(step.get(0)));
            claims.add(
                            "R13.P" + step.get(1),
                            "Rise in the gain from two stages, from productivity " + step.get(0) + " to " + step.get(1),
                            rise.mean())
                    .direction("grows", 1, rise.standardError())
                    .independent(Claims.ABOVE_ZERO);
        }
    }

    @Override
    public void illustrate(Function<String, Evidence> studies, Pages pages) {
        DeRoosFigures.draw(studies, pages);
    }
}
