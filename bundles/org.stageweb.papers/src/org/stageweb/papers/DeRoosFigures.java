package org.stageweb.papers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stageweb.api.Notes;
import org.stageweb.api.Trait;
import org.stageweb.api.run.Figure;
import org.stageweb.api.run.Rerun;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.web.TrophicLevels;
import org.stageweb.api.web.Web;
import org.stageweb.engine.Progress;
import org.stageweb.engine.Replicate;
import org.stageweb.engine.RunPlan;
import org.stageweb.experiment.output.Plots;
import org.stageweb.experiment.output.ResultFigures;
import org.stageweb.experiment.statistics.Estimate;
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
                cycles.add(densities(
                        "Fig. 3A: cycles, " + treatment,
                        "Total density of each surviving species at the end of replicate " + replicate.number() + ".",
                        run,
                        run.finalState()));
            });
        }
        DeRoos.TREATMENTS.forEach(treatment -> cycles.add(extremes(main, treatment)));
        webs.add(neighbours(main, "prey"));
        webs.add(neighbours(main, "predators"));
        cycles.add(new Figure(
                "Fig. 3B, summed up: swing and size",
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

    /** The total of each species that is present in a state. */
    private static Figure densities(String title, String caption, Trajectory run, double[] present) {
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
            if (species.stages().stream().anyMatch(node -> present[node] > 0)) {
                lines.add(Figure.Series.of("", Figure.Style.LINE, lines.size(), times, totals));
            }
        });
        return new Figure(title, caption, Figure.Axis.linear("time"), Figure.Axis.log("density"), lines);
    }

    private static List<Figure> stability(Evidence main) {
        List<Figure> figures = new ArrayList<>();
        figures.add(bySize(
                main,
                "Fig. 4A: dominant eigenvalues",
                "real part",
                "A positive real part is unstable.",
                true,
                List.of("community_matrix_real", "jacobian_real")));
        figures.add(bySize(
                main,
                "Fig. S4: the Jacobian of cycling communities",
                "real part",
                "Only those in which an equilibrium was found.",
                false,
                List.of("jacobian_real")));
        figures.add(bySize(
                main,
                "Fig. S5: self-effects",
                "self-effect",
                "The largest of the basal species, the largest in size of the top predators, and the least of the others.",
                true,
                List.of("self_effect_basal_max", "self_effect_top_max_abs", "self_effect_other_min")));
        typical(main, DeRoos.STAGED, true).ifPresent(replicate -> {
            Trajectory run = rerun(replicate);
            figures.add(web("Fig. 4B: a stable community", replicate, run));
            figures.addAll(followUps(replicate, run));
        });
        List<String> followUps = List.of("before", "halved", "frozen_fractions", "frozen_maturation");
        figures.add(new Figure(
                "Fig. S6: the three follow-ups",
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

    private static Figure bySize(
            Evidence main, String title, String label, String caption, boolean stable, List<String> metrics) {
        return new Figure(
                title,
                "A point of each colour for each " + (stable ? "stable" : "cycling") + " two-stage community. "
                        + caption,
                Figure.Axis.linear(SIZE_LABEL),
                Figure.Axis.linear(label),
                Pages.series(
                        metrics,
                        (metric, colour) -> Figure.Series.of(
                                Plots.words(metric),
                                Figure.Style.POINTS,
                                colour,
                                main.values(DeRoos.SIZE, DeRoos.STAGED),
                                DeRoos.among(main, metric, DeRoos.STAGED, stable))));
    }

    /** The paper's box plots, as medians with quartiles. */
    private static Figure extremes(Evidence main, String treatment) {
        double[] sizes = main.values(DeRoos.SIZE, treatment);
        List<Evidence.Line> species = new ArrayList<>();
        main.forEachLine("survivors", treatment, species::add);
        Map<Double, List<Evidence.Line>> bySize = species.stream()
                .collect(Collectors.groupingBy(line -> sizes[line.replicate() - 1], TreeMap::new, Collectors.toList()));
        return new Figure(
                "Fig. 3B: lowest and highest densities, " + treatment,
                "Median and quartiles over all surviving species of the communities of each size.",
                Figure.Axis.linear(SIZE_LABEL),
                Figure.Axis.log("total density"),
                Pages.series(
                        List.of("minimum", "maximum"),
                        (column, place) -> Plots.estimates(
                                column,
                                Figure.Style.POINTS,
                                place == 0 ? 1 : 4,
                                bySize.keySet().stream()
                                        .mapToDouble(size -> size + 0.3 * place - 0.15)
                                        .toArray(),
                                bySize.values().stream()
                                        .map(lines -> new Sample(lines.stream()
                                                .mapToDouble(line -> line.get(column))
                                                .toArray()))
                                        .map(sample -> new Estimate(
                                                sample.quantile(0.5), sample.quantile(0.25), sample.quantile(0.75)))
                                        .toList())));
    }

    private static Figure neighbours(Evidence main, String column) {
        return Plots.histogram(
                "Fig. S3: " + column + " of a species",
                "Over the surviving species of all webs.",
                column,
                Pages.groups(DeRoos.TREATMENTS, treatment -> {
                    DoubleStream.Builder counts = DoubleStream.builder();
                    main.forEachLine("survivors", treatment, line -> counts.add(line.get(column)));
                    return counts.build().toArray();
                }));
    }

    /** The community of Fig. 4B over time. The frozen runs start a millionth off its state, species by species in turn. */
    private static List<Figure> followUps(Replicate replicate, Trajectory run) {
        Rerun again = run.rerun()
                .asAtEnd()
                .set("until", "2000")
                .set("every", "2")
                .set("window", "")
                .set("quietTime", "2000")
                .set("extinctionStart", "0")
                .set("looseTolerance", "")
                .set("tolerance", "1e-7");
        double[] settled = again.from(run.finalState()).run().finalState();
        double[] nudged = run.web()
                .nodes()
                .mapToDouble(node -> settled[node] * (run.web().speciesIndex(node) % 2 == 0 ? 1 + 1e-6 : 1 - 1e-6))
                .toArray();
        String caption = "Total density of each species of replicate " + replicate.number() + ".";
        return List.of(
                densities(
                        "Fig. 4C: juvenile fractions held fixed",
                        caption,
                        again.set("frozen", "fractions").from(nudged).run(),
                        settled),
                densities(
                        "Fig. 4C: maturation rates held fixed",
                        caption,
                        again.set("frozen", "maturation").from(nudged).run(),
                        settled),
                densities(
                        "Fig. 4C: every density halved",
                        caption,
                        again.from(Arrays.stream(settled)
                                        .map(density -> density / 2)
                                        .toArray())
                                .run(),
                        settled));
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
