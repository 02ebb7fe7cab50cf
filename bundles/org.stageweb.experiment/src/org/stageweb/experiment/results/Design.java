package org.stageweb.experiment.results;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The layout of an experiment. A <em>point</em> is one combination of swept values, a <em>condition</em> is one
 * treatment at one point, and a <em>row</em> is one replicate of one condition. All three count from 0, in the order of
 * {@code replicates.csv}; replicates count from 1.
 */
public record Design(List<String> treatments, List<SweepAxis> sweeps, int replicates) {
    /** With one replicate of this many conditions or fewer, a person will look at every run. */
    private static final int MAX_DETAILED = 12;

    public Design {
        treatments = List.copyOf(treatments);
        sweeps = List.copyOf(sweeps);
    }

    public int points() {
        return stride(-1);
    }

    public int conditions() {
        return treatments.size() * points();
    }

    public int rows() {
        return conditions() * replicates;
    }

    /** Whether each run keeps its time series and figures. */
    public boolean isDetailed() {
        return replicates == 1 && conditions() <= MAX_DETAILED;
    }

    public int condition(int treatment, int point) {
        return treatment * points() + point;
    }

    public int row(int condition, int replicate) {
        return condition * replicates + replicate - 1;
    }

    public int conditionOf(int row) {
        return row / replicates;
    }

    public int replicateOf(int row) {
        return row % replicates + 1;
    }

    public int treatmentOf(int condition) {
        return condition / points();
    }

    public int pointOf(int condition) {
        return condition % points();
    }

    /** Which of a sweep's values a point has. */
    public int place(int point, int sweep) {
        return point / stride(sweep) % sweeps.get(sweep).values().size();
    }

    /** The point that differs from this one only in one sweep's value. */
    public int moved(int point, int sweep, int place) {
        return point + (place - place(point, sweep)) * stride(sweep);
    }

    /** The point at the middle value of every sweep. */
    public int middlePoint() {
        return IntStream.range(0, sweeps.size())
                .map(sweep -> (sweeps.get(sweep).values().size() - 1) / 2 * stride(sweep))
                .sum();
    }

    private int stride(int sweep) {
        int stride = 1;
        for (int later = sweep + 1; later < sweeps.size(); later++) {
            stride *= sweeps.get(later).values().size();
        }
        return stride;
    }

    /** The columns that name a condition: the treatment, then each swept parameter. */
    public List<String> keyColumns() {
        return Stream.concat(
                        Stream.of("treatment"),
                        sweeps.stream()
                                .flatMap(sweep -> Stream.concat(Stream.of(sweep.key()), sweep.pointKeys().stream())))
                .toList();
    }

    /** A condition's cells under {@link #keyColumns}. */
    public List<String> keys(int condition) {
        List<String> keys = new ArrayList<>(List.of(treatments.get(treatmentOf(condition))));
        for (int sweep = 0; sweep < sweeps.size(); sweep++) {
            SweepAxis axis = sweeps.get(sweep);
            int place = place(pointOf(condition), sweep);
            keys.add(axis.values().get(place));
            axis.pointKeys().forEach(key -> keys.add(axis.at(place).getOrDefault(key, "NA")));
        }
        return keys;
    }

    /** A point's values in the sweeps that pass a test, such as "connectance = 0.1, speciesCount = 20". */
    public String pointLabel(int point, IntPredicate shown) {
        return IntStream.range(0, sweeps.size())
                .filter(shown)
                .mapToObj(sweep ->
                        sweeps.get(sweep).key() + " = " + sweeps.get(sweep).shortText(place(point, sweep)))
                .collect(Collectors.joining(", "));
    }

    /** What sets a condition apart from the others; empty if it is the only one. */
    public String label(int condition) {
        String treatment = treatments.size() > 1 ? treatments.get(treatmentOf(condition)) : "";
        String point = pointLabel(pointOf(condition), _ -> true);
        return treatment + (treatment.isEmpty() || point.isEmpty() ? "" : ", ") + point;
    }

    /** A plug-in's name for a column, changed if a key has it: connectance can be both swept and measured. */
    public String freeName(String column) {
        boolean taken = Stream.concat(Stream.of("replicate", "status", "cause"), keyColumns().stream())
                .anyMatch(column::equals);
        return taken ? column + "_measured" : column;
    }
}
