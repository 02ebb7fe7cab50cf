package org.stageweb.ecopath.balance;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.IntToDoubleFunction;
import org.hipparchus.stat.regression.SimpleRegression;
import org.stageweb.api.Numbers;
import org.stageweb.api.run.Figure;
import org.stageweb.api.run.Palette;
import org.stageweb.api.web.Web;

/** The usual checks of a model's plausibility, after Link's PREBAL. They are rules of thumb, and none stops a run. */
public final class Prebal {
    /**
     * One check.
     *
     * @param value a slope, a span, or the number of groups that fail
     * @param groups those that stand out, with their values
     */
    public record Check(String key, String label, double value, String expected, boolean passed, List<String> groups) {}

    /** A group stands out when it lies this many standard deviations from the line. */
    private static final double OUTLYING = 2;

    private final Balance balance;
    private final Web web;
    private final double[] levels;

    public Prebal(Balance balance) {
        this.balance = balance;
        web = balance.web;
        levels = balance.trophicLevels();
    }

    public List<Check> checks() {
        double[] biomasses = Arrays.stream(shown(balance.biomass))
                .mapToDouble(node -> StrictMath.log10(balance.biomass[node]))
                .sorted()
                .toArray();
        double span = biomasses.length == 0 ? Double.NaN : biomasses[biomasses.length - 1] - biomasses[0];
        IntToDoubleFunction efficiency = node -> balance.pb[node] / balance.qb[node];
        IntToDoubleFunction respiration = node -> balance.respiration(node) / balance.biomass[node];
        IntToDoubleFunction overRespiration = node -> balance.production(node) / balance.respiration(node);
        IntToDoubleFunction fished = node -> balance.caught[node] / balance.production(node);
        return List.of(
                        slope("biomass_slope", "biomass", balance.biomass),
                        slope("pb_slope", "PB", balance.pb),
                        slope("qb_slope", "QB", balance.qb),
                        new Check(
                                "biomass_span",
                                "Powers of ten that the biomasses span",
                                span,
                                "at most 7",
                                span <= 7,
                                List.of()),
                        count(
                                "high_pb_qb",
                                "Consumers with PB/QB above 0.3",
                                "none but small, fast-growing ones",
                                efficiency,
                                value -> value > 0.3 + 1e-6),
                        count(
                                "low_pb_qb",
                                "Consumers with PB/QB below 0.05",
                                "none but birds and mammals",
                                efficiency,
                                value -> value < 0.05),
                        count(
                                "negative_respiration",
                                "Consumers with negative respiration",
                                "none",
                                respiration,
                                value -> value < 0),
                        count(
                                "production_over_respiration",
                                "Consumers that produce more than they respire",
                                "none",
                                overRespiration,
                                value -> value > 1),
                        count(
                                "overfished",
                                "Consumers of which more is caught than they produce",
                                "none",
                                fished,
                                value -> value > 1))
                .stream()
                .filter(check -> !Double.isNaN(check.value))
                .toList();
    }

    /** The three slopes, drawn. */
    public Figure figure() {
        return Figure.ofPanels(
                "Values over trophic level",
                "Biomass, PB and QB should fall with trophic level. Groups far from the line are named; birds and mammals"
                        + " usually have a high QB.",
                3,
                List.of(
                        panel("Biomass", balance.biomass),
                        panel("PB (per year)", balance.pb),
                        panel("QB (per year)", balance.qb)));
    }

    private int[] shown(double[] values) {
        return web.nodes()
                .filter(node -> balance.basics.isLiving(node) && values[node] > 0 && levels[node] >= 1)
                .toArray();
    }

    private SimpleRegression line(double[] values) {
        SimpleRegression line = new SimpleRegression();
        Arrays.stream(shown(values)).forEach(node -> line.addData(levels[node], StrictMath.log10(values[node])));
        return line;
    }

    private boolean standsOut(SimpleRegression line, double[] values, int node) {
        return Math.abs(StrictMath.log10(values[node]) - line.predict(levels[node]))
                > OUTLYING * Math.sqrt(line.getMeanSquareError());
    }

    private Check slope(String key, String name, double[] values) {
        SimpleRegression line = line(values);
        List<String> outliers = Arrays.stream(shown(values))
                .filter(node -> standsOut(line, values, node))
                .mapToObj(node -> named(node, values[node]))
                .toList();
        return new Check(
                key,
                "Slope of log10 " + name + " over trophic level",
                line.getSlope(),
                "below 0",
                line.getSlope() < 0,
                outliers);
    }

    private Check count(String key, String label, String expected, IntToDoubleFunction value, DoublePredicate fails) {
        List<String> failing = web.nodes()
                .filter(node -> balance.consumption(node) > 0 && fails.test(value.applyAsDouble(node)))
                .mapToObj(node -> named(node, value.applyAsDouble(node)))
                .toList();
        return new Check(key, label, failing.size(), expected, failing.isEmpty(), failing);
    }

    private String named(int node, double value) {
        return web.name(node) + " (" + Numbers.text(value, 3) + ")";
    }

    private Figure panel(String label, double[] values) {
        int[] nodes = shown(values);
        SimpleRegression line = line(values);
        double[] x = Arrays.stream(nodes).mapToDouble(node -> levels[node]).toArray();
        double[] ends = {
            Arrays.stream(x).min().orElse(1), Arrays.stream(x).max().orElse(1)
        };
        return new Figure(
                label,
                "",
                Figure.Axis.linear("trophic level"),
                Figure.Axis.log(label),
                List.of(
                        Figure.Series.of(
                                        "",
                                        Figure.Style.POINTS,
                                        1,
                                        x,
                                        Arrays.stream(nodes)
                                                .mapToDouble(node -> values[node])
                                                .toArray())
                                .withLabels(Arrays.stream(nodes)
                                        .mapToObj(node -> standsOut(line, values, node) ? web.name(node) : "")
                                        .toList()),
                        Figure.Series.of(
                                "",
                                Figure.Style.DASHED,
                                Palette.GREY,
                                ends,
                                Arrays.stream(ends)
                                        .map(level -> StrictMath.pow(10, line.predict(level)))
                                        .toArray())));
    }
}
