package org.stageweb.papers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.Range;
import org.stageweb.api.Trait;
import org.stageweb.api.run.Figure;
import org.stageweb.api.web.Web;
import org.stageweb.experiment.output.Plots;
import org.stageweb.experiment.statistics.Correlation;
import org.stageweb.experiment.statistics.Estimate;
import org.stageweb.experiment.statistics.Sample;

/** Bland et al. (2019): fish persist more often when they have life stages. */
final class Bland implements Paper {
    private static final List<String> TYPES = List.of("original", "unlinked", "linked");
    private static final String LOGNORMAL = "lognormal";
    private static final int WEBS_DRAWN = 12;

    /** The paper does not give its number of webs. About this many give the 1,982 points of its Fig. 5. */
    private static final int PUBLISHED_WEBS = 4000;

    private static final int THESIS_WEBS = 500;
    private static final double READING_ERROR = 0.5;

    /** With a fish in 30% of the webs of the original type, these are B1, B2 and B3 if stages did nothing. */
    private static final double[] WITHOUT_EFFECT = {30, 30, 100};

    /** The shares of webs with 0 to 3 fish, by model type. */
    private static final double[][] FISH_COUNTS = {{70, 20, 8, 3}, {29, 23, 24, 24}, {29, 27, 26, 18}};

    /** Two bars of Fig. 4 can be told apart if they differ by this many points. */
    private static final double DISTINCT = 4;

    /** A panel of Fig. 5, with the published and the independent correlation. */
    private record Panel(String letter, String label, String column, double published, double independent) {}

    private static final List<Panel> PANELS = List.of(
            new Panel("a", "mean total biomass", "total_biomass_mean", 0.014, 0.047),
            new Panel("b", "mean species biomass", "biomass_mean", 0.037, 0.070),
            new Panel("c", "CV of total biomass (%)", "total_biomass_cv", 0.126, 0.054),
            new Panel("d", "CV of species biomass (%)", "biomass_cv", 0.070, 0.033));

    @Override
    public String id() {
        return "bland-2019";
    }

    @Override
    public String citation() {
        return "Bland et al. 2019";
    }

    @Override
    public List<Variant> studies() {
        return List.of(
                Variant.of(Variant.MAIN, 4000),
                Variant.variant(
                        LOGNORMAL,
                        1000,
                        "Each consumer draws its mass ratio from a lognormal distribution.",
                        "massRatioFish=5000",
                        "massRatioVariance=100"));
    }

    @Override
    public int quickReplicates() {
        return 3000;
    }

    @Override
    public List<String> caveats() {
        return List.of(
                "Values of B5 to B11 were read off the published figures, and those of B12 to B15 worked back from t.",
                "B12 to B15 repeat the paper's own tests at 5%. A few oscillating webs drive these correlations, so the outcome"
                        + " can change with the sample.",
                "The bars of Fig. 4 must lie nearer to their own published value than to another type's, where those differ by"
                        + " 4 points or more.",
                "B16 is not in the paper: its values are from Bland's 2018 thesis, and its settings from the authors' code. Only its masses differ enough from the main experiment to be a test.");
    }

    /** By web, in how many of the three model types a fish survives. */
    private static double[] typesWithFish(Evidence study) {
        return TYPES.stream()
                .map(type -> study.values("fish_survive", type))
                .reduce((first, second) -> Evidence.combine(first, second, Double::sum))
                .orElseThrow();
    }

    /** The paper keeps the webs in which a fish survives in all three types. */
    private static double[] ofKept(Evidence study, String metric, String type) {
        double[] types = typesWithFish(study);
        return Evidence.where(study.values(metric, type), web -> types[web] == TYPES.size());
    }

    private static double withFishSpecies(Evidence study, String type, int count) {
        return Evidence.percent(study.values("fish_species", type), species -> species == count);
    }

    @Override
    public void judge(Function<String, Evidence> studies, Claims claims) {
        Evidence main = studies.apply(Variant.MAIN);
        claims.basedOn(500, main);
        survival(main, claims, List.of("B1", "B2", "B3"), false, new double[][] {
            {81.0, 82.1, 6}, {24.4, 25.9, 7}, {75.8, 75.3, 6}
        });
        claims.basedOn(500, studies.apply(LOGNORMAL));
        survival(studies.apply(LOGNORMAL), claims, List.of("B16.any", "B16.all", "B16.masses"), true, new double[][] {
            {80.2, 79.6, 7}, {24.3, 22.8, 7}, {69.6, 70.4, 7}
        });

        claims.basedOn(1, main);
        Sample rises = new Sample(growthCurves(main).stream()
                .mapToDouble(curve -> curve[curve.length - 1] - curve[0])
                .toArray());
        claims.add("B4.rise", "Fig. 2: rise of log10 mass from first stage to adult, in the first webs", rises.mean())
                .published("about 1.5", Claims.about(1.5), 0)
                .as(Claim.Basis.CONSTRUCTION)
                .independent(1.4935, 1e-4);
        claims.add(
                        "B4.spread",
                        "Fig. 2: largest difference in that rise between species",
                        rises.quantile(1) - rises.quantile(0))
                .published("the same curve for all", Claims.below(1e-9), 0.1)
                .as(Claim.Basis.CONSTRUCTION)
                .independent(Claims.below(1e-9));

        fishSpecies(main, claims);
        variability(main, claims);
        claims.basedOn(4000, main);
        for (Panel panel : PANELS) {
            double[][] points = points(main, "linked", panel);
            Correlation found = Correlation.of(points[0], points[1]);
            double critical = 1.96 / Math.sqrt(Math.max(1, found.size() - 2));
            boolean significant = panel.published() > 1.96 / Math.sqrt(1980);
            claims.add(
                            "B" + (12 + PANELS.indexOf(panel)),
                            "Fig. 5" + panel.letter() + ": r of log asymptotic mass with " + panel.label() + "; "
                                    + statistics(found),
                            found.r().value())
                    .published(
                            panel.published() + (significant ? ", significant" : ", not significant"),
                            significant ? Range.above(critical) : Claims.near(0, critical),
                            significant ? 0 : 2 * critical,
                            -2 * critical)
                    .independent(panel.independent(), 0.1);
        }
    }

    /** @param values for each claim the published value, the independent one and the tolerance */
    private static void survival(
            Evidence study, Claims claims, List<String> ids, boolean lognormal, double[][] values) {
        double[] measured = {
            Evidence.percent(typesWithFish(study), types -> types > 0),
            Evidence.percent(typesWithFish(study), types -> types == TYPES.size()),
            100 * study.mean("young_lighter_than_adults", "linked")
        };
        List<String> statements = List.of(
                "Webs in which fish survive in at least one model type",
                "Webs in which fish survive in all three model types",
                "Webs whose heaviest first stage is lighter than their lightest adult");
        for (int i = 0; i < measured.length; i++) {
            double noise =
                    Claims.CLEAR_ERRORS * claims.errorOfShare(values[i][0], lognormal ? THESIS_WEBS : PUBLISHED_WEBS);
            boolean masses = i == measured.length - 1;
            claims.add(ids.get(i), statements.get(i) + (lognormal ? ", with lognormal mass ratios" : ""), measured[i])
                    .published(values[i][0], noise, lognormal && masses ? 75.8 : WITHOUT_EFFECT[i])
                    .as(lognormal && !masses ? Claim.Basis.INDISTINCT : Claim.Basis.TEST)
                    .independent(values[i][1], values[i][2]);
        }
    }

    private static void fishSpecies(Evidence main, Claims claims) {

        double[][] independent = {{67.4, 21.8, 8.2, 2.7}, {29.9, 22.0, 25.0, 23.1}, {28.0, 27.2, 27.1, 17.7}};
        claims.basedOn(2000, main);
        for (int type = 0; type < TYPES.size(); type++) {
            for (int count = 0; count <= 3; count++) {
                int bar = count;
                double published = FISH_COUNTS[type][count];
                double[] others = Arrays.stream(FISH_COUNTS)
                        .mapToDouble(bars -> bars[bar])
                        .filter(other -> Math.abs(other - published) >= DISTINCT)
                        .toArray();
                claims.add(
                                "B" + (5 + type) + "." + count,
                                "Fig. 4, " + TYPES.get(type) + ": webs with " + count + " surviving fish species",
                                withFishSpecies(main, TYPES.get(type), count))
                        .published(
                                published,
                                Claims.CLEAR_ERRORS * claims.errorOfShare(published, PUBLISHED_WEBS) + READING_ERROR,
                                0,
                                others)
                        .independent(independent[type][count], 4);
            }
        }
        claims.basedOn(2000, main);
        for (List<String> pair : List.of(List.of("unlinked", "linked"), List.of("linked", "original"))) {
            Quantity more = Quantity.of(Evidence.combine(
                    main.values("fish_species", pair.get(0)),
                    main.values("fish_species", pair.get(1)),
                    (first, second) -> (first == 3 ? 100 : 0) - (second == 3 ? 100 : 0)));
            claims.add(
                            "B8." + pair.get(0),
                            "Fig. 4: webs with all three fish, " + pair.get(0) + " minus " + pair.get(1),
                            more.mean())
                    .direction("more", 1, more.standardError())
                    .independent(Claims.ABOVE_ZERO);
        }
    }

    private static void variability(Evidence main, Claims claims) {
        for (String what : List.of("total", "fish")) {
            boolean total = "total".equals(what);
            for (String type : TYPES) {
                Sample cv = new Sample(ofKept(main, what + "_biomass_cv", type));
                String subject = " of the CV of " + what + " biomass in kept webs, " + type;
                claims.basedOn(500, main);
                claims.add("B9." + what + "." + type, "Fig. 3: median" + subject, cv.quantile(0.5))
                        .published("about 0", Claims.below(0.1), 7)
                        .independent(Claims.below(0.1));
                boolean original = TYPES.getFirst().equals(type);
                Range range = !original ? Claims.below(1) : total ? Range.between(6, 28) : Range.between(2, 10);
                claims.basedOn(2000, main);
                claims.add((total ? "B10." : "B11.") + type, "Fig. 3: upper quartile" + subject, cv.quantile(0.75))
                        .published(!original ? "0" : total ? "19" : "7", range, original ? 0 : total ? 19 : 7)
                        .independent(range);
            }
        }
    }

    /** The log10 mass of each stage, for every fish species of the first webs. */
    private static List<double[]> growthCurves(Evidence main) {
        List<double[]> curves = new ArrayList<>();
        for (int replicate = 1; replicate <= Math.min(WEBS_DRAWN, main.replicates()); replicate++) {
            Web web = main.replicate("linked", replicate).prepare(new Notes()).web();
            web.species().stream()
                    .filter(species -> species.isStaged())
                    .forEach(species -> curves.add(species.stages().stream()
                            .mapToDouble(
                                    node -> StrictMath.log10(web.nodeTraits().number(Trait.BODY_MASS, node)))
                            .toArray()));
        }
        return curves;
    }

    /** A point for each fish species that survives in a kept web; without the paper's two kinds of outlier. */
    private static double[][] points(Evidence main, String type, Panel panel) {
        double[] types = typesWithFish(main);
        boolean ofWeb = panel.column().startsWith("total_");
        double[] byWeb = ofWeb ? main.values(panel.column(), type) : new double[0];
        DoubleStream.Builder x = DoubleStream.builder();
        DoubleStream.Builder y = DoubleStream.builder();
        main.forEachLine("fish", type, fish -> {
            if (types[fish.replicate() - 1] == TYPES.size()
                    && fish.get("survives") == 1
                    && fish.get("log_asymptotic_mass") <= 10
                    && fish.get("biomass_cv") <= 800) {
                x.add(fish.get("log_asymptotic_mass"));
                y.add(ofWeb ? byWeb[fish.replicate() - 1] : fish.get(panel.column()));
            }
        });
        return new double[][] {x.build().toArray(), y.build().toArray()};
    }

    private static String statistics(Correlation found) {
        return "t = " + Numbers.text(found.t(), 3) + ", N = " + found.size();
    }

    @Override
    public void illustrate(Function<String, Evidence> studies, Pages pages) {
        Evidence main = studies.apply(Variant.MAIN);
        Figure growth = new Figure(
                "Fig. 2: mass by life stage",
                "Each line is a fish species of the first "
                        + Notes.count(Math.min(WEBS_DRAWN, main.replicates()), "web") + ".",
                Figure.Axis.of("life stage", List.of("1", "2", "3", "4")),
                Figure.Axis.linear("log10 body mass"),
                growthCurves(main).stream()
                        .map(curve -> Figure.Series.of("", Figure.Style.LINE, 1, Plots.places(curve.length), curve))
                        .toList());
        Figure fish = Plots.histogram(
                "Fig. 4: surviving fish species",
                "Share of all " + main.replicates() + " webs by the number of fish species alive in the last year.",
                "surviving fish species",
                Pages.groups(TYPES, type -> main.values("fish_species", type)));
        pages.section(
                "Growth, variability and survival",
                List.of(growth, fish, quartiles(main, "a", "total"), quartiles(main, "b", "fish")));
        Map<String, String> numbers = Map.of("linked", "5", "original", "S1", "unlinked", "S2");
        for (String type : List.of("linked", "original", "unlinked")) {
            pages.section(
                    "The size of fish, " + type,
                    PANELS.stream()
                            .map(panel -> scatter(main, type, numbers.get(type), panel))
                            .toList());
        }
    }

    private static Figure quartiles(Evidence main, String letter, String what) {
        List<Figure.Series> boxes = Pages.series(TYPES, (type, place) -> {
            Sample cv = new Sample(ofKept(main, what + "_biomass_cv", type));
            Estimate middle = new Estimate(cv.quantile(0.5), cv.quantile(0.25), cv.quantile(0.75));
            return Plots.estimates("", Figure.Style.POINTS, place, new double[] {place}, List.of(middle));
        });
        long kept = Arrays.stream(typesWithFish(main))
                .filter(types -> types == TYPES.size())
                .count();
        return new Figure(
                "Fig. 3" + letter + ": variability of " + what + " biomass",
                "Median and quartiles over the " + Notes.count(kept, "web")
                        + " in which fish survive in all three model types.",
                Figure.Axis.of("model type", TYPES),
                Figure.Axis.linear("CV of " + what + " biomass (%)"),
                boxes);
    }

    private static Figure scatter(Evidence main, String type, String number, Panel panel) {
        double[][] points = points(main, type, panel);
        Correlation found = Correlation.of(points[0], points[1]);
        Sample masses = new Sample(points[0]);
        double[] ends = {masses.quantile(0), masses.quantile(1)};
        double[] line = Arrays.stream(ends)
                .map(mass -> found.intercept() + found.slope() * mass)
                .toArray();
        return new Figure(
                "Fig. " + number + panel.letter() + ": " + panel.label(),
                "A point for each fish species that survives, " + type
                        + ", in a kept web, with the least-squares line: r = "
                        + Numbers.text(found.r().value(), 3) + ", " + statistics(found) + ".",
                Figure.Axis.linear("log10 asymptotic mass"),
                Figure.Axis.linear(panel.label()),
                List.of(
                        Figure.Series.of("", Figure.Style.POINTS, 2, points[0], points[1]),
                        Figure.Series.of("", Figure.Style.LINE, Plots.GREY, ends, line)));
    }
}
