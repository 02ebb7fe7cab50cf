package org.stageweb.workbench.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.stageweb.api.dynamics.Model;
import org.stageweb.api.run.Figure;
import org.stageweb.api.run.Metric;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.web.Species;
import org.stageweb.api.web.Web;
import org.stageweb.experiment.output.Plots;
import org.stageweb.experiment.results.SeriesFigure;
import org.stageweb.workbench.running.ShownRun;

/** The curves of a run, one for each stage or for each species. */
record RunCurves(ShownRun run, double[] times, List<Curve> curves) {
    /** @param nodes the names of the nodes that it sums */
    record Curve(String name, int colour, boolean young, List<String> nodes, double[] values) {
        boolean isEverPresent() {
            return Arrays.stream(values).anyMatch(value -> value > 0);
        }
    }

    /** Among more curves than this, those that are 0 throughout are left out. */
    private static final int MANY = 200;

    static RunCurves of(ShownRun run, boolean bySpecies) {
        Trajectory trajectory = run.result().trajectory();
        Web web = trajectory.web();
        List<Curve> curves = new ArrayList<>();
        for (Species species : web.species()) {
            int colour = web.colour(species.adult());
            if (bySpecies) {
                double[] sum = new double[trajectory.rowCount()];
                for (int node : species.stages()) {
                    double[] values = trajectory.series(node);
                    Arrays.setAll(sum, row -> sum[row] + values[row]);
                }
                curves.add(new Curve(
                        species.name(),
                        colour,
                        false,
                        species.stages().stream().map(web::name).toList(),
                        sum));
            } else {
                for (int node : species.stages()) {
                    curves.add(new Curve(
                            web.name(node),
                            colour,
                            node != species.adult(),
                            List.of(web.name(node)),
                            trajectory.series(node)));
                }
            }
        }
        if (curves.size() > MANY && curves.stream().anyMatch(Curve::isEverPresent)) {
            curves.removeIf(curve -> !curve.isEverPresent());
        }
        return new RunCurves(
                run,
                IntStream.range(0, trajectory.rowCount())
                        .mapToDouble(trajectory::time)
                        .toArray(),
                curves);
    }

    Model.Scales scales() {
        return run.result().trajectory().scales();
    }

    Optional<Curve> find(String name) {
        return curves.stream().filter(curve -> curve.name().equals(name)).findFirst();
    }

    /** The curves in the colours that another run gives the same names. */
    RunCurves colouredAs(RunCurves other) {
        Map<String, Integer> colours = new HashMap<>();
        other.curves.forEach(curve -> colours.put(curve.name(), curve.colour()));
        return new RunCurves(
                run,
                times,
                curves.stream()
                        .map(curve -> new Curve(
                                curve.name(),
                                colours.getOrDefault(curve.name(), curve.colour()),
                                curve.young(),
                                curve.nodes(),
                                curve.values()))
                        .toList());
    }

    /**
     * Each curve set against that of its name in another run, which is read between its rows. One that the other lacks is
     * 0 there, and nothing is shown for times beyond the other's.
     */
    RunCurves against(RunCurves reference, DoubleBinaryOperator contrast) {
        List<Curve> contrasts = new ArrayList<>();
        for (Curve curve : curves) {
            double[] base =
                    reference.find(curve.name()).map(Curve::values).orElseGet(() -> new double[reference.times.length]);
            double[] values = new double[times.length];
            Arrays.setAll(values, row -> contrast.applyAsDouble(curve.values()[row], reference.at(base, times[row])));
            contrasts.add(new Curve(curve.name(), curve.colour(), curve.young(), curve.nodes(), values));
        }
        return new RunCurves(run, times, contrasts);
    }

    /** Each curve over its value at time 0. One that starts at 0 is not drawn. */
    RunCurves overStart() {
        Trajectory trajectory = run.result().trajectory();
        double[] start = trajectory.initialState();
        List<Curve> relative = new ArrayList<>();
        for (Curve curve : curves) {
            double first = curve.nodes().stream()
                    .mapToDouble(name -> start[trajectory.web().find(name).orElseThrow()])
                    .sum();
            relative.add(new Curve(
                    curve.name(),
                    curve.colour(),
                    curve.young(),
                    curve.nodes(),
                    Arrays.stream(curve.values())
                            .map(value -> first > 0 ? value / first : Double.NaN)
                            .toArray()));
        }
        return new RunCurves(run, times, relative);
    }

    private double at(double[] values, double time) {
        int found = Arrays.binarySearch(times, time);
        int after = -found - 1;
        if (found >= 0 || after == 0 || after == times.length) {
            return found >= 0 ? values[found] : Double.NaN;
        }
        return values[after - 1]
                + (values[after] - values[after - 1]) * (time - times[after - 1]) / (times[after] - times[after - 1]);
    }

    /** The curves against time. */
    Figure timeSeries(boolean logarithmic) {
        return new Figure(
                SeriesFigure.TITLE,
                "",
                Figure.Axis.linear(Plots.title(scales().time())),
                new Figure.Axis(Plots.title(scales().quantity()), logarithmic, List.of()),
                curves.stream()
                        .map(curve -> Figure.Series.of(
                                curve.name(),
                                curve.young() ? Figure.Style.DASHED : Figure.Style.LINE,
                                curve.colour(),
                                times,
                                curve.values()))
                        .toList());
    }

    /** One curve against another, with a dot where the run ends; nothing is drawn if the run lacks either. */
    Figure phasePlane(String across, String up, boolean logarithmic) {
        int last = times.length - 1;
        List<Figure.Series> series = new ArrayList<>();
        find(across)
                .ifPresent(x -> find(up).ifPresent(y -> {
                    series.add(Figure.Series.of("path", Figure.Style.LINE, y.colour(), x.values(), y.values()));
                    series.add(Figure.Series.of(
                            "end", Figure.Style.POINTS, x.colour(), new double[] {x.values()[last]}, new double[] {
                                y.values()[last]
                            }));
                }));
        String unit = scales().unit(Metric.BIOMASS);
        return new Figure(
                "Phase plane",
                "",
                new Figure.Axis(Plots.labelled(across, unit), logarithmic, List.of()),
                new Figure.Axis(Plots.labelled(up, unit), logarithmic, List.of()),
                series);
    }
}
