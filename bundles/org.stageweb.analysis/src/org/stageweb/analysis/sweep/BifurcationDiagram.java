package org.stageweb.analysis.sweep;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;
import org.stageweb.analysis.Rows;
import org.stageweb.analysis.stability.Regime;
import org.stageweb.api.dynamics.Model;
import org.stageweb.api.run.Figure;
import org.stageweb.api.run.Findings;
import org.stageweb.api.run.Table;

/** The attractors of the sweep up and the sweep down, both in order of rising value. */
record BifurcationDiagram(String parameter, List<Attractor> up, List<Attractor> down) {
    void summarise(Findings findings) {
        double[] alternatives = IntStream.range(0, up.size())
                .filter(point -> up.get(point).isAlternativeTo(down.get(point)))
                .mapToDouble(point -> up.get(point).value())
                .toArray();
        long undecided =
                both().filter(point -> point.regime() == Regime.UNDECIDED).count();
        findings.metric(
                "bifurcation_first_cycle",
                both().filter(point -> point.regime() == Regime.CYCLE)
                        .mapToDouble(Attractor::value)
                        .min()
                        .orElse(Double.NaN));
        findings.metric("bifurcation_alternatives", alternatives.length);
        findings.metric("bifurcation_alternatives_from", StatUtils.min(alternatives));
        findings.metric("bifurcation_alternatives_to", StatUtils.max(alternatives));
        findings.metric("bifurcation_undecided", undecided);
        if (undecided > 0) {
            findings.notes()
                    .warn(undecided + " of the " + 2 * up.size()
                            + " runs of the bifurcation diagram had not settled, so"
                            + " a gap between the two sweeps may be only lag there. Raise until to tell.");
        }
    }

    private Stream<Attractor> both() {
        return Stream.concat(up.stream(), down.stream());
    }

    /** The names whose range over the whole diagram is widest for their size. */
    List<String> liveliest(Collection<String> names, int count) {
        Map<String, Double> spread = new LinkedHashMap<>();
        for (String name : names) {
            double[] ends = both().map(point -> point.span(name))
                    .flatMapToDouble(span -> DoubleStream.of(span.minimum(), span.maximum()))
                    .filter(Double::isFinite)
                    .toArray();
            double high = StatUtils.max(ends);
            // The standard deviation favours a species that changes throughout over one that is nearly always absent.
            spread.put(name, high > 0 ? Math.sqrt(StatUtils.variance(ends)) / high : 0);
        }
        return spread.entrySet().stream()
                .sorted(Comparator.comparingDouble(entry -> -entry.getValue()))
                .limit(count)
                .map(Map.Entry::getKey)
                .toList();
    }

    Table table() {
        Rows rows = new Rows("bifurcation", "direction", "value", "regime", "species", "minimum", "mean", "maximum");
        up.forEach(point -> addRows(rows, "up", point));
        down.reversed().forEach(point -> addRows(rows, "down", point));
        return rows.table();
    }

    private static void addRows(Rows rows, String direction, Attractor point) {
        point.spans()
                .forEach((name, span) -> rows.text(direction)
                        .numbers(point.value())
                        .text(point.regime().label(), name)
                        .numbers(span.minimum(), span.mean(), span.maximum()));
    }

    Figure figure(String name, boolean logarithmic, Model.Scales scales) {
        return new Figure(
                "Bifurcation diagram of " + name,
                "The lowest and highest value after the transient. One branch is an equilibrium and two are a cycle."
                        + " Where the sweeps part, the state depends on where the web came from.",
                logarithmic ? Figure.Axis.log(parameter) : Figure.Axis.linear(parameter),
                Figure.Axis.linear(scales.quantity()),
                List.of(
                        branch(
                                "Sweeping up",
                                Figure.Style.LINE,
                                1,
                                up,
                                point -> point.span(name).maximum()),
                        branch(
                                "",
                                Figure.Style.LINE,
                                1,
                                up,
                                point -> point.span(name).minimum()),
                        branch(
                                "Sweeping down",
                                Figure.Style.POINTS,
                                4,
                                down,
                                point -> point.span(name).maximum()),
                        branch(
                                "",
                                Figure.Style.POINTS,
                                4,
                                down,
                                point -> point.span(name).minimum())));
    }

    private static Figure.Series branch(
            String label, Figure.Style style, int colour, List<Attractor> sweep, ToDoubleFunction<Attractor> end) {
        return Figure.Series.of(
                label,
                style,
                colour,
                sweep.stream().mapToDouble(Attractor::value).toArray(),
                sweep.stream().mapToDouble(end).toArray());
    }
}
