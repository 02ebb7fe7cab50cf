package org.stageweb.experiment.output;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.stageweb.experiment.results.Results;
import org.stageweb.experiment.statistics.Estimate;
import org.stageweb.experiment.statistics.Sample;

/**
 * Something to summarise: a metric, or the share of runs in which a verdict is one word.
 *
 * @param name the metric's, or {@code verdict=word}
 */
public record Measure(String name, boolean isShare, IntFunction<double[]> byCondition) {
    /** Every metric, then every word of every verdict. */
    public static List<Measure> all(Results results) {
        Stream<Measure> metrics = results.metrics().stream()
                .map(metric ->
                        new Measure(metric, results.isShare(metric), condition -> results.values(metric, condition)));
        Stream<Measure> words = results.verdicts().stream()
                .flatMap(verdict -> results.words(verdict).stream()
                        .map(word -> new Measure(
                                verdict + "=" + word, true, condition -> results.matches(verdict, word, condition))));
        return Stream.concat(metrics, words).toList();
    }

    /** By replicate. */
    public double[] values(int condition) {
        return byCondition.apply(condition);
    }

    /** The mean or the share, with its interval. */
    public Estimate estimate(int condition) {
        return new Sample(values(condition)).estimate(isShare);
    }
}
