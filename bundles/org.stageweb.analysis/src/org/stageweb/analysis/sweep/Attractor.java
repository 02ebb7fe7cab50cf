package org.stageweb.analysis.sweep;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.stat.StatUtils;
import org.stageweb.analysis.Tail;
import org.stageweb.analysis.stability.Regime;
import org.stageweb.api.Notes;
import org.stageweb.api.Settings;

/**
 * Where a run ended up at one value of a parameter.
 *
 * @param spans by name of species or stage; empty if the run failed
 */
record Attractor(double value, Regime regime, Map<String, Span> spans) {
    /** The range of a population after the transient. */
    record Span(double minimum, double mean, double maximum) {
        static final Span UNKNOWN = new Span(Double.NaN, Double.NaN, Double.NaN);
    }

    /** Ranges further apart than this factor belong to different states. */
    private static final double APART = 1.05;

    static Attractor of(double value, Tail tail, Settings settings, Map<String, List<Integer>> groups) {
        double[] last = tail.run().finalState();
        Map<String, Span> spans = new LinkedHashMap<>();
        groups.forEach((name, nodes) -> {
            double[] total = nodes.stream().anyMatch(node -> last[node] > 0) ? tail.total(nodes) : new double[1];
            spans.put(name, new Span(StatUtils.min(total), StatUtils.mean(total), StatUtils.max(total)));
        });
        return new Attractor(value, Regime.of(tail, settings, new Notes()), spans);
    }

    Span span(String name) {
        return spans.getOrDefault(name, Span.UNKNOWN);
    }

    /** Whether both runs have settled, and in different states. */
    boolean isAlternativeTo(Attractor other) {
        if (regime == Regime.UNDECIDED || other.regime == Regime.UNDECIDED) {
            return false;
        }
        return regime != other.regime
                || spans.keySet().stream()
                        .anyMatch(name ->
                                span(name).minimum() > APART * other.span(name).maximum()
                                        || other.span(name).minimum()
                                                > APART * span(name).maximum());
    }
}
