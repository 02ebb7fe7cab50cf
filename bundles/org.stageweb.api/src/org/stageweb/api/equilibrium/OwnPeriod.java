package org.stageweb.api.equilibrium;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.stageweb.api.Numbers;

/**
 * Finds the period with which a model's rates depend on time, since a model only says that they could. The state is
 * held, so the rates are a function of time alone; the gaps between its upward crossings of a level are the candidates.
 */
final class OwnPeriod {
    /** Shares of a span that no period is likely to divide. */
    private static final double[] PROBES = {
        0.0137035999, 0.1414213562, 0.2718281828, 0.3819660113, 0.5772156649, 0.6931471806, 0.8660254038, 0.9869604401
    };

    private static final int SAMPLES = 512;
    private static final int MOST_CROSSINGS = 25;
    private static final int WINDOWS = 11;
    private static final double SAME = 1e-6;

    private OwnPeriod() {}

    /**
     * The period; 0 if the rates do not change with time, and empty if they change without repeating.
     *
     * @param span the length of the run
     */
    static OptionalDouble of(Flow flow, double[] state, double span) {
        if (!flow.mayDependOnTime(state)) {
            return OptionalDouble.of(0);
        }
        double[] first = flow.changeAt(0, state);
        DoubleUnaryOperator signal = time -> {
            double[] change = flow.changeAt(time, state);
            return IntStream.range(0, state.length)
                    .mapToDouble(node -> (change[node] - first[node]) * Math.sqrt(node + 2.0))
                    .sum();
        };
        // What changed early in the run and then stopped, such as a switch at a set time, forces nothing any more.
        double last = signal.applyAsDouble(span);
        if (IntStream.range(0, SAMPLES)
                .allMatch(i -> signal.applyAsDouble(span * (1 + (i + PROBES[i % PROBES.length]) / SAMPLES)) == last)) {
            return OptionalDouble.of(0);
        }
        // Short windows come first, since a coarse one would take many periods for one.
        for (int window = WINDOWS - 1; window >= 0; window--) {
            double length = Math.scalb(4 * span * PROBES[7], -2 * window);
            List<Double> crossings = crossings(signal, length);
            for (int i = 1; i < crossings.size(); i++) {
                double period = crossings.get(i) - crossings.getFirst();
                if (repeats(signal, period, span)) {
                    return OptionalDouble.of(tidy(period));
                }
            }
        }
        return OptionalDouble.empty();
    }

    private static List<Double> crossings(DoubleUnaryOperator signal, double length) {
        double[] values = IntStream.rangeClosed(0, SAMPLES)
                .mapToDouble(i -> signal.applyAsDouble(length * i / SAMPLES))
                .toArray();
        double low = Arrays.stream(values).min().orElseThrow();
        double level = low + PROBES[4] * (Arrays.stream(values).max().orElseThrow() - low);
        List<Double> crossings = new ArrayList<>();
        for (int i = 0; i < SAMPLES && crossings.size() < MOST_CROSSINGS; i++) {
            if (values[i] < level && values[i + 1] >= level) {
                double before = length * i / SAMPLES;
                double after = length * (i + 1) / SAMPLES;
                for (int halving = 0; halving < 50; halving++) {
                    double middle = (before + after) / 2;
                    boolean below = signal.applyAsDouble(middle) < level;
                    before = below ? middle : before;
                    after = below ? after : middle;
                }
                crossings.add(after);
            }
        }
        return crossings;
    }

    private static boolean repeats(DoubleUnaryOperator signal, double period, double span) {
        double size = 0;
        double gap = 0;
        for (int i = 0; i < SAMPLES; i++) {
            double time = period * (i + PROBES[i % PROBES.length]) / SAMPLES;
            double value = signal.applyAsDouble(time);
            size = Math.max(size, Math.abs(value));
            double later = i % 2 == 0 ? 1 : Math.min(1000, Math.ceil(span / period));
            gap = Math.max(gap, Math.abs(signal.applyAsDouble(time + later * period) - value));
        }
        return gap < SAME * size;
    }

    /** Takes off the last digits, which are rounding, so that a period of 30 divides a year of 360. */
    private static double tidy(double period) {
        double rounded = Double.parseDouble(Numbers.text(period, 9));
        return Math.abs(rounded - period) < 1e-11 * period ? rounded : period;
    }
}
