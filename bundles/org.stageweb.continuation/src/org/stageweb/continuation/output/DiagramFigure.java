package org.stageweb.continuation.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.stageweb.api.Numbers;
import org.stageweb.api.dynamics.Model;
import org.stageweb.api.run.Figure;
import org.stageweb.api.run.Metric;
import org.stageweb.api.study.Report;
import org.stageweb.api.web.Species;
import org.stageweb.api.web.Web;
import org.stageweb.continuation.branch.Branch;
import org.stageweb.continuation.branch.Cycles;
import org.stageweb.continuation.branch.Cycles.Loop;
import org.stageweb.continuation.branch.Diagram;
import org.stageweb.continuation.branch.Kind;
import org.stageweb.continuation.branch.Special;
import org.stageweb.continuation.branch.Station;
import org.stageweb.continuation.branch.Subject;
import org.stageweb.continuation.branch.Varied;

/** The bifurcation diagram: a panel for each of a few species, and one for the period of any cycles. */
final class DiagramFigure {
    private static final int MOST_PANELS = 4;
    private static final int MOST_LABELS = 8;
    private static final int EQUILIBRIA = 1;
    private static final int CYCLES = 4;
    private static final double NUDGE = 1e-3;

    private final Subject subject;
    private final Varied varied;
    private final Web web;
    private final Model.Scales scales;
    private final Diagram diagram;
    private final List<Cycles> cycles;

    DiagramFigure(Subject subject, Diagram diagram, List<Cycles> cycles) {
        this.subject = subject;
        this.diagram = diagram;
        this.cycles = cycles;
        varied = subject.varied().getFirst();
        web = subject.web();
        scales = subject.run().scales();
    }

    void show(List<String> plotted, Report report) {
        List<Figure> panels = new ArrayList<>();
        for (String name : plotted.isEmpty() ? liveliest() : plotted) {
            List<Integer> nodes = web.select(name);
            panels.add(panel(name, nodes, panels.isEmpty()));
            offerRuns(name, nodes, report);
        }
        if (cycles.stream().anyMatch(some -> some.loops().size() > 1)) {
            panels.add(periods());
        }
        report.show(Figure.ofPanels(
                "Bifurcation diagram",
                (subject.isPeriodic() ? "States that repeat each period, at its start." : "Equilibria.")
                        + " Solid lines are stable. Dashed lines are unstable, or open to invasion; between two stable"
                        + " states they mark the threshold."
                        + (cycles.isEmpty() ? "" : " Cycles are drawn by their lowest and highest values."),
                panels.size() == 4 ? 2 : 0,
                panels));
    }

    /** Those that are lost at a special point, and then those that change most for their size. */
    private List<String> liveliest() {
        Map<Species, Double> score = new HashMap<>();
        for (Species species : web.species()) {
            double[] totals = diagram.branches().stream()
                    .flatMap(branch -> branch.stations().stream())
                    .mapToDouble(station -> Words.total(species.stages(), station.state()))
                    .sorted()
                    .toArray();
            double top = totals[totals.length - 1];
            boolean lost = totals[0] == 0 && top > 0;
            score.put(
                    species,
                    top == 0
                            ? -1
                            : (totals[totals.length * 9 / 10] - totals[totals.length / 10]) / top + (lost ? 0.25 : 0));
        }
        int most = cycles.isEmpty() ? MOST_PANELS : MOST_PANELS - 1;
        return web.species().stream()
                .sorted(Comparator.comparingDouble(species -> -score.getOrDefault(species, 0.0)))
                .limit(most)
                .map(Species::name)
                .toList();
    }

    /** @param first whether its labels give the values too */
    private Figure panel(String name, List<Integer> nodes, boolean first) {
        List<Figure.Series> series = new ArrayList<>();
        int row = placeInLoops(nodes);
        Strokes band = new Strokes();
        for (Cycles some : cycles) {
            List<Loop> loops = some.loops();
            band.add(
                    loops.size(),
                    i -> isStable(loops, i),
                    i -> varied.value(loops.get(i).position()),
                    i -> loops.get(i).low()[row],
                    i -> loops.get(i).high()[row]);
        }
        if (!band.isEmpty()) {
            series.add(band.band("", CYCLES));
        }
        addCycles(series, List.of(loop -> loop.low()[row], loop -> loop.high()[row]));
        for (boolean stable : new boolean[] {false, true}) {
            Strokes strokes = new Strokes();
            for (Branch branch : diagram.branches()) {
                List<Station> stations = branch.stations();
                strokes.add(
                        stations.size(),
                        i -> branch.holds(i) == stable,
                        i -> varied.value(stations.get(i).position()),
                        i -> Words.total(nodes, stations.get(i).state()));
            }
            if (!strokes.isEmpty()) {
                series.add(strokes.line(stable ? "Stable" : "Unstable", stable, EQUILIBRIA));
            }
        }
        series.add(points(nodes, first));
        return new Figure(name, "", Words.axis(varied, scales), amounts(nodes, series), series);
    }

    /** The axis starts below 0, or it would hide the branches on which the species is absent. */
    private Figure.Axis amounts(List<Integer> nodes, List<Figure.Series> series) {
        DoubleSummaryStatistics drawn = series.stream()
                .flatMapToDouble(some -> Arrays.stream(some.y()))
                .filter(Double::isFinite)
                .summaryStatistics();
        double ceiling = ceiling(nodes);
        double top = Double.isNaN(ceiling) ? drawn.getMax() : ceiling;
        return Figure.Axis.linear(scales.quantity())
                .withRange(drawn.getMin() < 0.03 * top ? -0.05 * top : Double.NaN, ceiling);
    }

    /** A branch that runs off to infinity must not flatten the rest; otherwise the axis fits the data. */
    private double ceiling(List<Integer> nodes) {
        double bulk = 0;
        double all = 0;
        for (Branch branch : diagram.branches()) {
            List<Station> ends = branch.looseEnds();
            for (Station station : branch.stations()) {
                double total = Words.total(nodes, station.state());
                boolean steep = ends.stream().anyMatch(end -> Math.abs(station.position() - end.position()) < 0.03);

                all = Math.max(all, total);
                bulk = steep ? bulk : Math.max(bulk, total);
            }
        }
        return all > 5 * bulk && bulk > 0 ? 1.5 * bulk : Double.NaN;
    }

    private int placeInLoops(List<Integer> nodes) {
        return nodes.size() == 1 ? nodes.getFirst() : web.nodeCount() + web.speciesIndex(nodes.getFirst());
    }

    private static boolean isStable(List<Loop> loops, int stretch) {
        return loops.get(stretch).stable() && loops.get(stretch + 1).stable();
    }

    private void addCycles(List<Figure.Series> series, List<ToDoubleFunction<Loop>> values) {
        for (boolean stable : new boolean[] {false, true}) {
            Strokes strokes = new Strokes();
            for (Cycles some : cycles) {
                List<Loop> loops = some.loops();
                values.forEach(value -> strokes.add(
                        loops.size(),
                        i -> isStable(loops, i) == stable,
                        i -> varied.value(loops.get(i).position()),
                        i -> value.applyAsDouble(loops.get(i))));
            }
            if (!strokes.isEmpty()) {
                series.add(strokes.line(stable ? "Stable cycle" : "Unstable cycle", stable, CYCLES));
            }
        }
    }

    private Figure periods() {
        List<Figure.Series> series = new ArrayList<>();
        addCycles(series, List.of(Loop::period));
        return new Figure(
                "Period of the cycle",
                "",
                Words.axis(varied, scales),
                Figure.Axis.linear(scales.labelled("period", Metric.TIME)),
                series);
    }

    /** Among many points, only the folds, the onsets of swings and the panel's own branch points get a label. */
    private Figure.Series points(List<Integer> nodes, boolean withValues) {
        boolean crowded = diagram.specials().size() > MOST_LABELS;
        List<Special> shown = diagram.specials().stream()
                .filter(point -> !crowded
                        || point.kind() != Kind.BRANCH
                        || IntStream.of(point.nodes()).anyMatch(nodes::contains))
                .toList();
        return Figure.Series.of(
                        "",
                        Figure.Style.POINTS,
                        EQUILIBRIA,
                        shown.stream()
                                .mapToDouble(point -> varied.value(point.position()))
                                .toArray(),
                        shown.stream()
                                .mapToDouble(point -> Words.total(nodes, point.state()))
                                .toArray())
                .withLabels(shown.stream()
                        .map(point -> shown.size() > MOST_LABELS
                                        && diagram.stableFrom(point).isEmpty()
                                ? ""
                                : point.kind().label()
                                        + (withValues || crowded
                                                ? " " + Numbers.text(varied.value(point.position()), 3)
                                                : ""))
                        .toList());
    }

    private void offerRuns(String title, List<Integer> nodes, Report report) {
        for (Branch branch : diagram.branches()) {
            for (Station station : branch.stations()) {
                double[] state = startOf(station);

                report.offer(new Report.Offer(
                        title,
                        varied.value(station.position()),
                        Words.total(nodes, station.state()),
                        values(station.position()),
                        state));
            }
        }
        int row = placeInLoops(nodes);
        for (Cycles some : cycles) {
            for (Loop loop : some.loops()) {
                for (double y : new double[] {loop.low()[row], loop.high()[row]}) {
                    report.offer(new Report.Offer(
                            title, varied.value(loop.position()), y, values(loop.position()), loop.state()));
                }
            }
        }
    }

    /** A run from exactly an unstable state would stay there, so that is nudged, or given its invaders. */
    private double[] startOf(Station station) {
        double[] state = station.state().clone();
        double[] usual = subject.usualState();
        for (int node = 0; node < state.length && station.verdict() != Station.Verdict.STABLE; node++) {
            if (state[node] > 0) {
                state[node] *= node % 2 == 0 ? 1 + NUDGE : 1 - NUDGE;
            } else if (station.verdict() == Station.Verdict.INVADABLE) {
                state[node] = NUDGE * usual[node];
            }
        }
        return state;
    }

    private Map<String, String> values(double position) {
        Map<String, String> values = new LinkedHashMap<>();
        for (Varied one : subject.varied()) {
            values.put(one.address(), Numbers.text(one.value(one == varied ? position : one.start())));
        }
        return values;
    }
}
