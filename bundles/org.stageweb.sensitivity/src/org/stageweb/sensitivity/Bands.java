package org.stageweb.sensitivity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.dynamics.Model;
import org.stageweb.api.run.Figure;
import org.stageweb.api.run.Figure.Axis;
import org.stageweb.api.run.Figure.Series;
import org.stageweb.api.run.Table;
import org.stageweb.api.web.Species;

/** The quantiles over time of each node, and of each species that has stages, in one treatment. */
final class Bands {
    private static final int PANELS = 12;

    private final Arm arm;
    private final List<Species> courses;
    /** By course and time. */
    private final Spread[][] spreads;

    private final int draws;

    /** @param most how many courses, the first ones, to work out */
    Bands(Outcomes outcomes, int most) {
        arm = outcomes.arm;
        courses = arm.courses().stream().limit(most).toList();
        draws = outcomes.trajectories.size();
        int nodes = arm.web().nodeCount();
        spreads = new Spread[courses.size()][arm.times().length];
        double[][] runs = outcomes.trajectories.toArray(double[][]::new);
        for (int time = 0; time < arm.times().length; time++) {
            for (int course = 0; course < spreads.length; course++) {
                double[] values = new double[draws];
                for (int node : courses.get(course).stages()) {
                    for (int draw = 0; draw < draws; draw++) {
                        values[draw] += runs[draw][time * nodes + node];
                    }
                }
                spreads[course][time] = Spread.of(values);
            }
        }
    }

    /** For someone who watches the study. */
    static Figure progress(Outcomes outcomes) {
        Bands bands = new Bands(outcomes, 4);
        return bands.figures(" from " + Notes.count(bands.draws, "draw")).getFirst();
    }

    /** @param ofSpecies the totals of species, as opposed to the nodes */
    static Table table(List<Bands> treatments, boolean ofSpecies) {
        List<List<String>> rows = new ArrayList<>();
        for (Bands bands : treatments) {
            for (int course = 0; course < bands.courses.size(); course++) {
                Species one = bands.courses.get(course);
                for (int time = 0; one.isStaged() == ofSpecies && time < bands.arm.times().length; time++) {
                    rows.add(row(
                            Stream.of(Numbers.text(bands.arm.times()[time]), one.name()),
                            bands.spreads[course][time].cells(),
                            bands.arm.name()));
                }
            }
        }
        return new Table(
                ofSpecies ? "species_bands" : "bands",
                row(Stream.of("time", ofSpecies ? "species" : "node"), Spread.COLUMNS.stream(), "treatment"),
                rows);
    }

    static List<String> row(Stream<String> keys, Stream<String> cells, String last) {
        return Stream.concat(Stream.concat(keys, cells), Stream.of(last)).toList();
    }

    private double[] along(int course, ToDoubleFunction<Spread> quantile) {
        return Arrays.stream(spreads[course]).mapToDouble(quantile).toArray();
    }

    private List<Series> series(int course) {
        int colour = arm.web().colour(courses.get(course).adult());
        double[] times = onClock(arm.times());
        List<Series> series = new ArrayList<>(List.of(
                Series.band("", colour, times, along(course, Spread::low), along(course, Spread::high)),
                Series.of("", Figure.Style.LINE, colour, times, along(course, Spread::median))
                        .withIntervals(along(course, Spread::lowerQuartile), along(course, Spread::upperQuartile))));
        arm.observed().stream()
                .filter(points -> points.name().equals(courses.get(course).name()))
                .forEach(points ->
                        series.add(Series.of("", Figure.Style.POINTS, colour, onClock(points.x()), points.y())));
        return series;
    }

    private double[] onClock(double[] times) {
        return Arrays.stream(times).map(arm.clock()::tableTime).toArray();
    }

    /** @param suffix what follows each title, to tell treatments apart */
    List<Figure> figures(String suffix) {
        Model.Scales scales = arm.setup().scales();
        int pages = Math.ceilDiv(courses.size(), PANELS);
        return IntStream.range(0, pages)
                .mapToObj(page -> Figure.ofPanels(
                        "Bands" + suffix + (pages > 1 ? " (" + (page + 1) + " of " + pages + ")" : ""),
                        "Bands" + suffix + ". The line is the median of " + Notes.count(draws, "draw")
                                + ". The dark band holds half of them, and the pale one 95%."
                                + (arm.observed().isEmpty() ? "" : " Points are observed."),
                        0,
                        IntStream.range(page * PANELS, Math.min(courses.size(), (page + 1) * PANELS))
                                .mapToObj(course -> new Figure(
                                        courses.get(course).name()
                                                + (courses.get(course).isStaged() ? ", all stages" : ""),
                                        "",
                                        Axis.linear(arm.clock().label()),
                                        Axis.linear(scales.quantity()),
                                        series(course)))
                                .toList()))
                .toList();
    }
}
