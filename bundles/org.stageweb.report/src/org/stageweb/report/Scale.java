package org.stageweb.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stageweb.api.run.Figure;

/** The range and ticks of an axis. Positions are values, or their logarithms on a logarithmic axis. */
record Scale(boolean logarithmic, double min, double max, List<Tick> ticks) {
    /** A mark on the axis; a minor one has no label. */
    record Tick(double position, String label) {}

    /** Dying populations fall without bound, and would squeeze the living into a line. */
    private static final int MAX_DECADES = 14;

    private static final int TICKS_WANTED = 6;
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    /** @param margin the share of the range left free at each end, except at an end that is zero */
    static Scale covering(Figure.Axis axis, DoubleStream values, double margin) {
        List<String> names = axis.categories();
        if (!names.isEmpty()) {
            List<Tick> ticks = IntStream.range(0, names.size())
                    .mapToObj(place -> new Tick(place, names.get(place)))
                    .toList();
            return new Scale(false, -0.5, names.size() - 0.5, ticks);
        }
        boolean log = axis.logarithmic();
        var seen = values.map(value -> position(log, value))
                .filter(position -> Math.abs(position) < Double.MAX_VALUE / 4)
                .summaryStatistics();
        double high = seen.getCount() == 0 ? 1 : seen.getMax();
        double low = seen.getCount() == 0 ? 0 : log ? Math.max(seen.getMin(), high - MAX_DECADES) : seen.getMin();
        if (high - low <= Math.max(1e-300, 1e-9 * Math.abs(high))) {
            double half = log || Math.abs(high) < 1e-290 ? 0.5 : Math.abs(high) / 10;
            low -= half;
            high += half;
        }
        double free = margin * (high - low);
        low = low == 0 && !log ? 0 : low - free;
        high += free;
        return new Scale(log, low, high, log ? logTicks(low, high) : linearTicks(low, high));
    }

    static double position(boolean logarithmic, double value) {
        return logarithmic ? StrictMath.log10(value) : value;
    }

    /** Where a value lies, from 0 to 1; NaN if it has no place on this axis. */
    double share(double value) {
        double share = shareAt(position(logarithmic, value));
        return share >= -1e-9 && share <= 1 + 1e-9 ? share : Double.NaN;
    }

    double shareAt(double position) {
        return (position - min) / (max - min);
    }

    double widestLabel() {
        return ticks.stream()
                .mapToDouble(tick -> Drawing.width(tick.label()))
                .max()
                .orElse(0);
    }

    private static List<Tick> linearTicks(double low, double high) {
        double rough = (high - low) / TICKS_WANTED;
        int exponent = (int) Math.floor(StrictMath.log10(rough));
        double mantissa = rough / StrictMath.pow(10, exponent);
        int factor = mantissa > 7 ? 10 : mantissa > 3 ? 5 : mantissa > 1.4 ? 2 : 1;
        BigDecimal step = BigDecimal.valueOf(factor).scaleByPowerOfTen(exponent);
        boolean plain = exponent > -6 && Math.max(Math.abs(low), Math.abs(high)) < 1e6;
        List<Tick> ticks = new ArrayList<>();
        double size = step.doubleValue();
        for (long i = (long) Math.ceil(low / size - 1e-9); i <= high / size + 1e-9; i++) {
            BigDecimal value = step.multiply(BigDecimal.valueOf(i)).stripTrailingZeros();
            String label = plain || i == 0 ? value.toPlainString() : scientific(value);
            ticks.add(new Tick(value.doubleValue(), label.replace('-', '−')));
        }
        return ticks;
    }

    private static String scientific(BigDecimal value) {
        int exponent = value.precision() - value.scale() - 1;
        return value.scaleByPowerOfTen(-exponent).toPlainString() + "×" + power(exponent);
    }

    private static List<Tick> logTicks(double low, double high) {
        if (high - low < 0.8) {
            return linearTicks(StrictMath.pow(10, low), StrictMath.pow(10, high)).stream()
                    .map(tick -> new Tick(StrictMath.log10(tick.position()), tick.label()))
                    .toList();
        }
        boolean plain = low > -4 && high < 5;
        int stride = (int) Math.ceil((high - low) / 8);
        List<Tick> ticks = new ArrayList<>();
        for (int decade = (int) Math.floor(low); decade <= high; decade++) {
            for (int digit = 1; digit <= (high - low < 6 ? 9 : 1); digit++) {
                double position = decade + StrictMath.log10(digit);
                boolean named = digit == 1 ? decade % stride == 0 : high - low < 2.2 && (digit == 2 || digit == 5);
                BigDecimal value = BigDecimal.valueOf(digit).scaleByPowerOfTen(decade);
                String label = plain ? value.toPlainString() : digit == 1 ? power(decade) : scientific(value);
                if (position >= low - 1e-9 && position <= high + 1e-9) {
                    ticks.add(new Tick(position, named ? label : ""));
                }
            }
        }
        return ticks;
    }

    private static String power(int exponent) {
        StringBuilder text = new StringBuilder("10");
        Integer.toString(exponent).chars().forEach(c -> text.append(c == '-' ? '⁻' : SUPERSCRIPTS.charAt(c - '0')));
        return text.toString();
    }
}
