package org.stageweb.deroos;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.stageweb.api.Numbers;
import org.stageweb.api.Parameter;
import org.stageweb.api.Range;
import org.stageweb.api.Settings;
import org.stageweb.api.Trait;
import org.stageweb.api.run.Analysis;
import org.stageweb.api.run.Figure;
import org.stageweb.api.run.Findings;
import org.stageweb.api.run.Metric;
import org.stageweb.api.run.Table;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.web.Species;
import org.stageweb.api.web.TrophicLevels;
import org.stageweb.api.web.Web;

/** The size, complexity and swing of the community that is left. */
public final class CommunityAnalysis implements Analysis {
    private static final Parameter<Double> STABLE_RANGE = Parameter.number("stableRange", 1e-6, Range.POSITIVE)
            .label("Range that counts as still")
            .unit("density")
            .help("A community is still when no species' total varies by this much over the kept rows.")
            .source(DeRoosParameters.PAPER);

    @Override
    public String description() {
        return "Counts the surviving consumers and their prey and predators, and measures their cycles since the last extinction.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(STABLE_RANGE);
    }

    @Override
    public List<Metric> metrics() {
        return List.of(
                Metric.count("community_size", "Consumer species", "The consumer species alive at the end."),
                Metric.count(
                        "consumers_with_several_prey",
                        "Consumers with several prey",
                        "Surviving consumers that eat more than one surviving species."),
                Metric.count(
                        "consumers_with_several_predators",
                        "Consumers with several predators",
                        "Surviving consumers that more than one surviving species eats."),
                Metric.amount(
                        "swing",
                        "Swing of the cycles",
                        "orders of magnitude",
                        "From trough to peak since the last extinction, averaged over the survivors."),
                Metric.yesOrNo(
                        "still",
                        "Community is still",
                        "Whether no species' total has varied by stableRange since the last extinction."),
                Metric.amount("last_loss", "Time of the last extinction", Metric.TIME, "0 if no species was lost."));
    }

    @Override
    public void analyse(Trajectory run, Settings settings, Findings findings) {
        Web web = run.web();
        double[] end = run.finalState();
        List<Species> living = web.species().stream()
                .filter(species -> total(species, end) > 0)
                .toList();
        List<Species> consumers = living.stream()
                .filter(species -> !web.isProducer(species.adult()))
                .toList();
        Function<Function<Integer, int[]>, Long> withSeveral = neighbours -> consumers.stream()
                .filter(species -> neighbours(web, species, neighbours, end) > 1)
                .count();
        double lastLoss =
                run.extinctions().isEmpty() ? 0 : run.extinctions().getLast().time();
        List<DoubleSummaryStatistics> totals = living.stream()
                .map(species -> totalsSince(run, species, lastLoss))
                .toList();
        double stableRange = settings.get(STABLE_RANGE);

        findings.metric("community_size", consumers.size());
        findings.metric("consumers_with_several_prey", withSeveral.apply(web::prey));
        findings.metric("consumers_with_several_predators", withSeveral.apply(web::predators));
        findings.metric(
                "swing",
                totals.stream().mapToDouble(CommunityAnalysis::swing).average().orElse(Double.NaN));
        findings.metric("still", totals.stream().allMatch(total -> total.getMax() - total.getMin() < stableRange));
        findings.metric("last_loss", lastLoss);
        findings.add(new Table(
                "survivors",
                List.of("minimum", "maximum", "prey", "predators"),
                IntStream.range(0, living.size())
                        .mapToObj(i -> List.of(
                                Numbers.text(totals.get(i).getMin()),
                                        Numbers.text(totals.get(i).getMax()),
                                Long.toString(neighbours(web, living.get(i), web::prey, end)),
                                        Long.toString(neighbours(web, living.get(i), web::predators, end))))
                        .toList()));
        if (findings.isDetailed()) {
            describe(web, living, end, findings);
        }
    }

    /** The surviving species among the prey, or among the predators, of a species. */
    private static long neighbours(Web web, Species species, Function<Integer, int[]> ofNode, double[] end) {
        return species.stages().stream()
                .flatMapToInt(node -> Arrays.stream(ofNode.apply(node)))
                .filter(node -> end[node] > 0)
                .map(web::speciesIndex)
                .distinct()
                .count();
    }

    private static double total(Species species, double[] state) {
        return species.stages().stream().mapToDouble(node -> state[node]).sum();
    }

    private static DoubleSummaryStatistics totalsSince(Trajectory run, Species species, double time) {
        List<double[]> stages = species.stages().stream().map(run::series).toList();
        DoubleSummaryStatistics totals = new DoubleSummaryStatistics();
        for (int row = 0; row < run.rowCount(); row++) {
            double total = 0;
            for (double[] stage : stages) {
                total += stage[row];
            }
            if (run.time(row) >= time) {
                totals.accept(total);
            }
        }
        return totals;
    }

    /** Orders of magnitude between trough and peak. A trough that the solver cannot tell from 0 is set at 1e-290. */
    private static double swing(DoubleSummaryStatistics total) {
        return StrictMath.log10(total.getMax() / Math.max(total.getMin(), 1e-290));
    }

    /** Trophic levels weight each prey by how much of it is eaten. */
    private static void describe(Web web, List<Species> living, double[] end, Findings findings) {
        int[] kept = web.nodes().filter(node -> end[node] > 0).toArray();
        Web left = web.restrictedTo(node -> end[node] > 0);
        double[] level = TrophicLevels.preyAveraged(
                left, link -> left.linkTraits().number(Trait.WEIGHT, link, 1) * end[kept[left.resource(link)]]);
        List<List<String>> rows = new ArrayList<>();
        double[] masses = new double[living.size()];
        double[] levels = new double[living.size()];
        for (int i = 0; i < living.size(); i++) {
            Species species = living.get(i);
            int node = species.stages().stream()
                    .filter(stage -> end[stage] > 0)
                    .toList()
                    .getLast();
            masses[i] = web.nodeTraits().number(Trait.BODY_MASS, node);
            levels[i] = level[Arrays.binarySearch(kept, node)];
            double total = total(species, end);
            rows.add(List.of(
                    species.name(),
                    Numbers.text(masses[i]),
                    Numbers.text(levels[i]),
                    Numbers.text(total),
                    Numbers.text(species.isStaged() ? end[species.stages().getFirst()] / total : Double.NaN)));
        }
        findings.add(new Table(
                "community", List.of("species", "body_mass", "trophic_level", "density", "juvenile_share"), rows));
        findings.add(new Figure(
                "The surviving community",
                "One point for each species that is alive at the end.",
                Figure.Axis.log("body mass"),
                Figure.Axis.linear("trophic level"),
                List.of(Figure.Series.of("species", Figure.Style.POINTS, 1, masses, levels))));
    }
}
