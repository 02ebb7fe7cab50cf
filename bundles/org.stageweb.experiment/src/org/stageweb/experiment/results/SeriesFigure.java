package org.stageweb.experiment.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Trait;
import org.stageweb.api.observed.Clock;
import org.stageweb.api.observed.Observations;
import org.stageweb.api.run.Figure;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.study.Inquiry;
import org.stageweb.api.web.Web;

/** The time series of a run, small enough for a report. */
public final class SeriesFigure {
    public static final String TITLE = "Time series";

    private static final int MAX_ROWS = 1500;
    private static final int MAX_NODES = 60;

    private SeriesFigure() {}

    static Figure of(Trajectory run) {
        return withPoints(curves(run), run, Optional.empty());
    }

    private static Figure curves(Trajectory run) {
        int stride = Math.ceilDiv(run.rowCount(), MAX_ROWS);
        int last = run.rowCount() - 1;
        int[] rows = IntStream.rangeClosed(0, last)
                .filter(row -> row % stride == 0 || row == last)
                .toArray();
        double[] times = Arrays.stream(rows).mapToDouble(run::time).toArray();
        double[] end = run.finalState();
        Web web = run.web();
        List<Figure.Series> lines = web.nodes()
                .boxed()
                .sorted(Comparator.comparingDouble(node -> -end[node]))
                .limit(MAX_NODES)
                .sorted()
                .map(node -> {
                    double[] values = run.series(node);
                    return Figure.Series.of(
                            web.name(node),
                            web.speciesOf(node).adult() == node ? Figure.Style.LINE : Figure.Style.DASHED,
                            web.colour(node),
                            times,
                            Arrays.stream(rows).mapToDouble(row -> values[row]).toArray());
                })
                .toList();
        String caption = (web.nodeCount() > MAX_NODES ? "The " + MAX_NODES + " nodes that end highest" : "Every node")
                + " over time. A line ends where its node dies out"
                + (web.species().size() < web.nodeCount() ? "; young stages are dashed." : ".")
                + (stride > 1 ? " One output row in " + stride + " is drawn." : "");
        return new Figure(
                TITLE,
                caption,
                Figure.Axis.linear(capital(run.scales().time())),
                Figure.Axis.log(capital(run.scales().quantity())),
                lines);
    }

    /** A run's outcome with the scenario's observations on its time series. Those that cannot be read are a warning. */
    public static Outcome observed(Outcome outcome, Trajectory run, List<Inquiry.Observations> tables) {
        if (tables.isEmpty() || outcome.figures().isEmpty()) {
            return outcome;
        }
        List<Figure> figures = new ArrayList<>(outcome.figures());
        Notes notes = new Notes();
        try {
            figures.set(
                    0,
                    withPoints(
                            curves(run), run, Optional.of(Observations.read(tables, run.web(), run.scales(), notes))));
        } catch (InputException e) {
            notes.warn("The observations are not drawn: " + e.getMessage());
        }
        return new Outcome(
                outcome.row(),
                outcome.cause(),
                outcome.metrics(),
                outcome.verdicts(),
                Stream.concat(outcome.notes().stream(), notes.all().stream()).toList(),
                outcome.tables(),
                figures,
                outcome.kept());
    }

    private static String capital(String label) {
        return label.isEmpty() ? "" : label.substring(0, 1).toUpperCase(Locale.ROOT) + label.substring(1);
    }

    /**
     * Adds to a run's curves the points that belong to them: measured biomasses at the start, and observed series. With
     * observations, time is told as their table tells it.
     */
    public static Figure withPoints(Figure curves, Trajectory run, Optional<Observations> observed) {
        Set<String> names = curves.series().stream().map(Figure.Series::name).collect(Collectors.toSet());
        Stream<Figure.Series> points = Stream.concat(
                measured(run, names),
                observed.stream()
                        .flatMap(table -> table.points(run).stream())
                        .filter(series -> names.contains(series.name()))
                        .map(series -> series.withLook(new Figure.Look("observed", 0, 1))));
        Figure all = curves.withSeries(
                Stream.concat(curves.series().stream(), points).toList());
        return observed.map(table -> onClock(all, table.clock())).orElse(all);
    }

    /** A figure against run time, with that told by another clock. */
    public static Figure onClock(Figure figure, Clock clock) {
        return clock.start() == 0 && clock.scale() == 1
                ? figure
                : figure.withAxes(Figure.Axis.linear(capital(clock.label())), figure.y())
                        .withSeries(figure.series().stream()
                                .map(series -> series.at(
                                        Arrays.stream(series.x())
                                                .map(clock::tableTime)
                                                .toArray(),
                                        series.y()))
                                .toList());
    }

    /** None where the model counts individuals, or weighs in another unit than the web. */
    private static Stream<Figure.Series> measured(Trajectory run, Set<String> curves) {
        Web web = run.web();
        String quantity = run.scales().quantity();
        String unit = web.properties().getOrDefault(Web.BIOMASS_UNIT, "");
        if (!quantity.startsWith("biomass")
                || quantity.contains("(") && !unit.isEmpty() && !quantity.contains("(" + unit + ")")) {
            return Stream.empty();
        }
        String label = unit.isEmpty() || quantity.contains("(") ? "measured" : "measured (" + unit + ")";
        Map<String, List<Integer>> nodes = new LinkedHashMap<>();
        web.species().forEach(species -> nodes.put(species.name(), species.stages()));
        web.nodes().forEach(node -> nodes.putIfAbsent(web.name(node), List.of(node)));
        return nodes.entrySet().stream()
                .filter(curve -> curves.contains(curve.getKey()))
                .map(curve -> Figure.Series.of(
                                curve.getKey(),
                                Figure.Style.POINTS,
                                web.colour(curve.getValue().getFirst()),
                                new double[] {run.time(0)},
                                new double[] {
                                    curve.getValue().stream()
                                            .mapToDouble(
                                                    node -> web.nodeTraits().number(Trait.BIOMASS, node))
                                            .sum()
                                })
                        .withLook(new Figure.Look(label, 1, 1)))
                .filter(series -> !Double.isNaN(series.y()[0]));
    }
}
