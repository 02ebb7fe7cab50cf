package org.stageweb.workbench.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stageweb.api.dynamics.Model;
import org.stageweb.api.run.Figure;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.web.Species;
import org.stageweb.api.web.Web;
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
        for (int index = 0; index < web.species().size(); index++) {
            Species species = web.species().get(index);
            if (bySpecies) {
                double[] sum = new double[trajectory.rowCount()];
                for (int node : species.stages()) {
                    double[] values = trajectory.series(node);
                    Arrays.setAll(sum, row -> sum[row] + values[row]);
                }
                curves.add(new Curve(
                        species.name(),
                        index,
                        false,
                        species.stages().stream().map(web::name).toList(),
                        sum));
            } else {
                for (int node : species.stages()) {
                    curves.add(new Curve(
                            web.name(node),
                            index,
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

    Optional<Curve> find(String name) {
        return curves.stream().filter(curve -> curve.name().equals(name)).findFirst();
    }

    /** The curves against time, followed by those of a run that is kept for comparison. */
    Figure timeSeries(boolean logarithmic, Optional<RunCurves> kept) {
        List<Figure.Series> series = new ArrayList<>();
        for (Curve curve : curves) {
            series.add(Figure.Series.of(
                    curve.name(),
                    curve.young() && kept.isEmpty() ? Figure.Style.DASHED : Figure.Style.LINE,
                    curve.colour(),
                    times,
                    curve.values()));
        }
        kept.ifPresent(other -> other.curves.forEach(curve -> series.add(Figure.Series.of(
                curve.name() + " (kept)",
                Figure.Style.DASHED,
                find(curve.name()).orElse(curve).colour(),
                other.times,
                curve.values()))));
        Model.Scales scales = run.result().trajectory().scales();
        return new Figure(
                run.title(),
                "",
                Figure.Axis.linear(scales.time()),
                new Figure.Axis(scales.quantity(), logarithmic, List.of()),
                series);
    }

    /** One curve against another, with a dot where the run ends. */
    Figure phasePlane(Curve x, Curve y, boolean logarithmic, Optional<RunCurves> kept) {
        int last = times.length - 1;
        List<Figure.Series> series = new ArrayList<>();
        series.add(Figure.Series.of("path", Figure.Style.LINE, y.colour(), x.values(), y.values()));
        series.add(Figure.Series.of(
                "end", Figure.Style.POINTS, x.colour(), new double[] {x.values()[last]}, new double[] {y.values()[last]
                }));
        kept.ifPresent(other -> other.find(x.name())
                .ifPresent(keptX -> other.find(y.name())
                        .ifPresent(keptY -> series.add(Figure.Series.of(
                                "path (kept)", Figure.Style.DASHED, y.colour(), keptX.values(), keptY.values())))));
        return new Figure(
                run.title(),
                "",
                new Figure.Axis(x.name(), logarithmic, List.of()),
                new Figure.Axis(y.name(), logarithmic, List.of()),
                series);
    }
}
