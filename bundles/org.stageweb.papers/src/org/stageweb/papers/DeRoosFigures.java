package org.stageweb.papers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.stageweb.api.Notes;
import org.stageweb.api.Trait;
import org.stageweb.api.run.Figure;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.web.TrophicLevels;
import org.stageweb.api.web.Web;
import org.stageweb.engine.Progress;
import org.stageweb.engine.Replicate;
import org.stageweb.engine.RunPlan;
import org.stageweb.experiment.output.Plots;
import org.stageweb.experiment.output.ResultFigures;
import org.stageweb.experiment.statistics.Sample;

/** The figures of de Roos (2021). */
final class DeRoosFigures {
    private static final String SIZE_LABEL = "consumer species";

    private DeRoosFigures() {}

    static void draw(Function<String, Evidence> studies, Pages pages) {
        Evidence main = studies.apply(Variant.MAIN);
        List<Figure> webs = new ArrayList<>(List.of(Plots.histogram(
                "Fig. 2A: community size",
                "Consumer species left of 500, over " + Notes.count(main.replicates(), "web") + ".",
                SIZE_LABEL,
                Pages.groups(DeRoos.TREATMENTS, treatment -> main.values(DeRoos.SIZE, treatment)))));
        List<Figure> cycles = new ArrayList<>();
        for (String treatment : DeRoos.TREATMENTS) {
            typical(main, treatment, false).ifPresent(replicate -> {
                Trajectory run = rerun(replicate);
                webs.add(web("Fig. 2B: a community, " + treatment, replicate, run));
                cycles.add(cycles(treatment, replicate, run));
            });
        }
        cycles.add(new Figure(
                "Fig. 3B: swing and size",
                "A point for each web. The swing is log10 of a species' highest over its lowest density, averaged over species.",
                Figure.Axis.linear(SIZE_LABEL),
                Figure.Axis.log("swing (decades)"),
                Pages.series(
                        DeRoos.TREATMENTS,
                        (treatment, colour) -> Figure.Series.of(
                                treatment,
                                Figure.Style.POINTS,
                                colour,
                                main.values(DeRoos.SIZE, treatment),
                                DeRoos.among(main, "swing", treatment, false)))));
        pages.section("Size and complexity", webs);
        pages.section("Cycles", cycles);
        pages.section("Stable communities", stability(main));
        pages.section("Sweeps and the biomass model", variants(studies));
    }

    /** The first stable or cycling web whose size is nearest the median of those. */
    private static Optional<Replicate> typical(Evidence main, String treatment, boolean stable) {
        double[] sizes = DeRoos.among(main, DeRoos.SIZE, treatment, stable);
        double median = new Sample(sizes).quantile(0.5);
        return IntStream.range(0, sizes.length)
                .filter(web -> Double.isFinite(sizes[web]))
                .boxed()
                .min(Comparator.comparingDouble(web -> Math.abs(sizes[web] - median)))
                .map(web -> main.replicate(treatment, web + 1));
    }

    private static Trajectory rerun(Replicate replicate) {
        // Rows close enough to resolve the fastest cycles. Output times do not change a run's course.
        RunPlan plan =
                replicate.plan().withAnalyses(List.of()).set("every", "0.1").set("window", "100");
        return new Replicate(plan, replicate.seed(), replicate.number())
                .run(false, new Notes(), Progress.NONE)
                .trajectory();
    }

    private static Figure web(String title, Replicate replicate, Trajectory run) {
        double[] end = run.finalState();
        int[] kept = run.web().nodes().filter(node -> end[node] > 0).toArray();
        Web web = run.web().restrictedTo(node -> end[node] > 0);
        double[] level = TrophicLevels.preyAveraged(
                web, link -> web.linkTraits().number(Trait.WEIGHT, link, 1) * end[kept[web.resource(link)]]);
        IntToDoubleFunction mass = node -> web.nodeTraits().number(Trait.BODY_MASS, node);
        int[] adults =
                web.species().stream().mapToInt(species -> species.adult()).toArray();
        int[] ends = Arrays.stream(adults)
                .flatMap(node -> Arrays.stream(web.prey(node))
                        .filter(prey -> web.speciesOf(prey).adult() == prey)
                        .flatMap(prey -> IntStream.of(node, prey, -1)))
                .toArray();
        return new Figure(
                title,
                "The survivors of replicate " + replicate.number()
                        + ", which is of median size, and their feeding links.",
                Figure.Axis.log("body mass (g)"),
                Figure.Axis.linear("trophic level"),
                List.of(
                        Figure.Series.of(
                                "",
                                Figure.Style.LINE,
                                5,
                                Arrays.stream(ends)
                                        .mapToDouble(node -> node < 0 ? Double.NaN : mass.applyAsDouble(node))
                                        .toArray(),
                                Arrays.stream(ends)
                                        .mapToDouble(node -> node < 0 ? Double.NaN : level[node])
                                        .toArray()),
                        Figure.Series.of(
                                "",
                                Figure.Style.POINTS,
                                6,
                                Arrays.stream(adults).mapToDouble(mass).toArray(),
                                Arrays.stream(adults)
                                        .mapToDouble(node -> level[node])
                                        .toArray())));
    }

    private static Figure cycles(String treatment, Replicate replicate, Trajectory run) {
        int[] rows = IntStream.range(0, run.rowCount()).toArray();
        List<double[]> states = Arrays.stream(rows).mapToObj(run::state).toList();
        double[] times = Arrays.stream(rows).mapToDouble(run::time).toArray();
        List<Figure.Series> lines = new ArrayList<>();
        run.web().species().forEach(species -> {
            double[] totals = states.stream()
                    .mapToDouble(state -> species.stages().stream()
                            .mapToDouble(node -> state[node])
                            .sum())
                    .toArray();
            if (totals[totals.length - 1] > 0) {
                lines.add(Figure.Series.of("", Figure.Style.LINE, lines.size(), times, totals));
            }
        });
        return new Figure(
                "Fig. 3A: cycles, " + treatment,
                "Total density of each surviving species at the end of replicate " + replicate.number() + ".",
                Figure.Axis.linear("time"),
                Figure.Axis.log("density"),
                lines);
    }

    private static List<Figure> stability(Evidence main) {
        List<Figure> figures = new ArrayList<>();
        figures.add(new Figure(
                "Fig. 4A: dominant eigenvalues",
                "A point of each colour for each stable two-stage community. A positive real part is unstable.",
                Figure.Axis.linear("real part"),
                Figure.Axis.linear("imaginary part"),
                Pages.series(
                        List.of("jacobian", "structure_matrix", "community_matrix"),
                        (matrix, colour) -> Figure.Series.of(
                                Plots.words(matrix),
                                Figure.Style.POINTS,
                                colour,
                                DeRoos.among(main, matrix + "_real", DeRoos.STAGED, true),
                                DeRoos.among(main, matrix + "_imaginary", DeRoos.STAGED, true)))));
        typical(main, DeRoos.STAGED, true)
                .ifPresent(replicate -> figures.add(web("Fig. 4B: a stable community", replicate, rerun(replicate))));
        List<String> followUps = List.of("before", "halved", "frozen_fractions", "frozen_maturation");
        figures.add(new Figure(
                "Fig. 4C: the three follow-ups",
                "Mean size of the stable communities with 95% intervals: as assembled, after every density is halved, and"
                        + " once the juvenile fractions or the maturation rates are held fixed.",
                Figure.Axis.of("", followUps.stream().map(Plots::words).toList()),
                Figure.Axis.linear(SIZE_LABEL),
                List.of(Plots.estimates(
                        "",
                        Figure.Style.BARS,
                        1,
                        Plots.places(followUps.size()),
                        followUps.stream()
                                .map(name -> new Sample(main.values("size_" + name, DeRoos.STAGED)).meanEstimate())
                                .toList()))));
        return figures;
    }

    private static List<Figure> variants(Function<String, Evidence> studies) {
        List<Figure> figures = new ArrayList<>();
        BiConsumer<String, String> add = (name, title) -> {
            if (studies.apply(name).exists()) {
                figures.add(Pages.titled(
                        title,
                        new ResultFigures(studies.apply(name).results())
                                .of(DeRoos.SIZE, 0)
                                .getFirst()));
            }
        };
        add.accept(DeRoos.ASYMMETRY, "Fig. S1: the two asymmetries");
        add.accept(DeRoos.PRODUCTIVITY, "Fig. S2: productivity");
        add.accept(DeRoos.BIOMASS_ASYMMETRY, "Fig. S7: the asymmetries in the biomass model");
        add.accept(DeRoos.BIOMASS, "Figs. S7-S9: size in the biomass model");
        return figures;
    }
}
