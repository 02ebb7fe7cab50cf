package org.stageweb.papers;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoublePredicate;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stageweb.api.Numbers;
import org.stageweb.engine.Replicate;
import org.stageweb.experiment.Experiment;
import org.stageweb.experiment.results.Design;
import org.stageweb.experiment.results.Results;
import org.stageweb.experiment.statistics.Sample;

/** The results of one study, by the names of its treatments. If the study was not run, every array is empty. */
final class Evidence {
    static final Evidence NONE = new Evidence(Optional.empty());

    /** With more failures than this, the survivors are no fair sample. */
    private static final double MAX_FAILED_SHARE = 0.05;

    record Ran(Experiment experiment, Results results) {}

    /** A row of an analysis's table, as numbers by column. */
    record Line(int replicate, Map<String, Double> cells) {
        double get(String column) {
            return cells.getOrDefault(column, Double.NaN);
        }
    }

    private final Optional<Ran> ran;
    private final IntPredicate kept;

    Evidence(Optional<Ran> ran) {
        this(ran, _ -> true);
    }

    private Evidence(Optional<Ran> ran, IntPredicate kept) {
        this.ran = ran;
        this.kept = kept;
    }

    /** The same, with {@link #values} only of the replicates (from 0) that pass a test. */
    Evidence only(IntPredicate test) {
        return new Evidence(ran, test);
    }

    boolean exists() {
        return ran.isPresent();
    }

    Results results() {
        return ran.orElseThrow().results();
    }

    int replicates() {
        return exists()
                ? (int) IntStream.range(0, results().design().replicates())
                        .filter(kept)
                        .count()
                : 0;
    }

    boolean isSound() {
        return exists()
                && results().failedCount() <= MAX_FAILED_SHARE * results().doneCount();
    }

    /** By replicate, at the sweep point that has these values. */
    double[] values(String metric, String treatment, String... point) {
        if (!exists()) {
            return new double[0];
        }
        if (results().failedCount() < results().doneCount()
                && !results().metrics().contains(metric)) {
            throw new IllegalStateException("the study in " + results().folder() + " did not measure " + metric);
        }
        return where(results().values(metric, condition(treatment, point)), kept);
    }

    double mean(String metric, String treatment, String... point) {
        return new Sample(values(metric, treatment, point)).mean();
    }

    private int condition(String treatment, String... point) {
        List<String> keys =
                Stream.concat(Stream.of(treatment), Stream.of(point)).toList();
        Design design = results().design();
        return IntStream.range(0, design.conditions())
                .filter(condition -> design.keys(condition).equals(keys))
                .findFirst()
                .orElseThrow(() ->
                        new IllegalStateException("the study in " + results().folder() + " lacks " + keys));
    }

    /** Hands over one treatment's rows of a table, without holding them all. */
    void forEachLine(String table, String treatment, Consumer<Line> reader) {
        if (exists()) {
            Design design = results().design();
            int condition = condition(treatment);
            results()
                    .forEachOutcome(outcome -> outcome.tables().stream()
                            .filter(found ->
                                    found.name().equals(table) && design.conditionOf(outcome.row()) == condition)
                            .forEach(found -> found.rows()
                                    .forEach(cells -> reader.accept(
                                            line(design.replicateOf(outcome.row()), found.columns(), cells)))));
        }
    }

    private static Line line(int replicate, List<String> columns, List<String> cells) {
        Map<String, Double> numbers = new HashMap<>();
        for (int column = 0; column < columns.size(); column++) {
            numbers.put(columns.get(column), Numbers.parse(cells.get(column)).orElse(Double.NaN));
        }
        return new Line(replicate, numbers);
    }

    /** One run again, from its seed. */
    Replicate replicate(String treatment, int number) {
        return ran.orElseThrow().experiment().replicate(results().design().row(condition(treatment), number));
    }

    /** The values, with NaN for the replicates (from 0) that fail a test. */
    static double[] where(double[] values, IntPredicate test) {
        return IntStream.range(0, values.length)
                .mapToDouble(i -> test.test(i) ? values[i] : Double.NaN)
                .toArray();
    }

    /** The percentage of the defined values that pass a test. */
    static double percent(double[] values, DoublePredicate test) {
        return Arrays.stream(values)
                .filter(Double::isFinite)
                .map(value -> test.test(value) ? 100 : 0)
                .average()
                .orElse(Double.NaN);
    }

    /** Two metrics joined replicate by replicate. */
    static double[] combine(double[] first, double[] second, DoubleBinaryOperator join) {
        return IntStream.range(0, Math.min(first.length, second.length))
                .mapToDouble(i -> join.applyAsDouble(first[i], second[i]))
                .toArray();
    }
}
