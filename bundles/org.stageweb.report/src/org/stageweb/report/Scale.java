package org.stageweb.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stageweb.api.run.Figure;

/** The range and ticks of an axis. Positions are values, or their logarithms on a logarithmic axis. */
public record Scale(boolean logarithmic, double min, double max, List<Tick> ticks) {
    /** A mark on the axis; a minor one has no label. */
    public record Tick(double position, String label) {}

    /** The digits and then the minus sign. */
    static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";

    /** Dying populations fall without bound, and would squeeze the living into a line. */
    private static final int MAX_DECADES = 14;

    /** How many lengths of the axis away a value is taken to lie at most, so that coordinates stay finite. */
    private static final double FAR = 1e4;

    /**
     * The scale that holds the positions, within the axis's own ends if it has any.
     *
     * @param margin the share of the range left free at each fitted end, except at a lower end that is zero
     * @param wanted about how many labels there is room for
     */
    public static Scale covering(Figure.Axis axis, DoubleStream positions, double margin, int wanted) {
        List<String> names = axis.categories();
        boolean log = axis.logarithmic() && names.isEmpty();
        double from = position(log, axis.from());
        double to = position(log, axis.to());
        if (!names.isEmpty()) {
            double low = from < to && isUsable(to - from) ? from : -0.5;
            double high = from < to && isUsable(to - from) ? to : names.size() - 0.5;
            List<Tick> ticks = IntStream.range(0, names.size())
                    .filter(place -> place >= low && place <= high)
                    .mapToObj(place -> new Tick(place, names.get(place)))
                    .toList();
            return new Scale(false, low, high, ticks);
        }
        double[] ends = ends(log, positions, from, to, margin);
        return new Scale(
                log,
                ends[0],
                ends[1],
                log ? logTicks(ends[0], ends[1], wanted) : linearTicks(ends[0], ends[1], wanted));
    }

    private static boolean isUsable(double position) {
        return Math.abs(position) < Double.MAX_VALUE / 8;
    }

    private static double[] ends(boolean log, DoubleStream positions, double from, double to, double margin) {
        var seen = positions.filter(Scale::isUsable).summaryStatistics();
        double high = isUsable(to) ? to : seen.getCount() == 0 ? 1 : seen.getMax();
        double low = seen.getCount() == 0 ? 0 : log ? Math.max(seen.getMin(), high - MAX_DECADES) : seen.getMin();
        low = isUsable(from) ? from : Math.min(low, high);
        high = Math.max(low, high);
        if (high - low <= Math.max(1e-300, 1e-9 * Math.abs(high))) {
            double half = log || Math.abs(high) < 1e-290 ? Math.max(0.5, Math.abs(high) / 1e3) : Math.abs(high) / 10;
            return new double[] {isUsable(from) ? low : low - half, isUsable(to) && !isUsable(from) ? high : high + half
            };
        }
        double free = margin * (high - low);
        return new double[] {isUsable(from) || low == 0 && !log ? low : low - free, isUsable(to) ? high : high + free};
    }

    static double position(boolean logarithmic, double value) {
        return logarithmic ? StrictMath.log10(value) : value;
    }

    /** Not finite if the value has no place on this axis. */
    public double position(double value) {
        return position(logarithmic, value);
    }

    public double value(double position) {
        return logarithmic ? StrictMath.pow(10, position) : position;
    }

    /** Where a position lies: 0 and 1 are the ends. */
    double share(double position) {
        return Math.clamp((position - min) / (max - min), -FAR, FAR);
    }

    private static List<Tick> linearTicks(double low, double high, int wanted) {
        double rough = (high - low) / Math.max(3, wanted);
        int exponent = (int) Math.floor(StrictMath.log10(rough));
        double mantissa = rough / StrictMath.pow(10, exponent);
        int factor = mantissa > 7 ? 10 : mantissa > 3.4 ? 5 : mantissa > 1.4 ? 2 : 1;
        BigDecimal step = BigDecimal.valueOf(factor).scaleByPowerOfTen(exponent);
        boolean plain = exponent > -6 && Math.max(Math.abs(low), Math.abs(high)) < 1e6;
        List<Tick> ticks = new ArrayList<>();
        double size = step.doubleValue();
        for (long i = (long) Math.ceil(low / size - 1e-9); i <= high / size + 1e-9; i++) {
            BigDecimal value = step.multiply(BigDecimal.valueOf(i)).stripTrailingZeros();
            String label = i == 0
                    ? "0"
                    : plain
                            ? value.setScale(Math.max(
                                            0, step.stripTrailingZeros().scale()))
                                    .toPlainString()
                            : scientific(value);
            ticks.add(new Tick(value.doubleValue(), label.replace('-', '−')));
        }
        return ticks;
    }

    private static String scientific(BigDecimal value) {
        int exponent = value.precision() - value.scale() - 1;
        return value.scaleByPowerOfTen(-exponent).toPlainString() + "×" + power(exponent);
    }

    private static List<Tick> logTicks(double low, double high, int wanted) {
        if (high - low < 0.8 && low > -290 && high < 300) {
            return linearTicks(StrictMath.pow(10, low), StrictMath.pow(10, high), wanted).stream()
                    .filter(tick -> tick.position() > 0)
                    .map(tick -> new Tick(StrictMath.log10(tick.position()), tick.label()))
                    .toList();
        }
        boolean plain = low > -4 && high < 5;
        int stride = (int) Math.ceil((high - low) / (Math.max(3, wanted) + 2));
        boolean fine = high - low < Math.max(2, Math.min(2.4, wanted / 2.5));
        List<Tick> ticks = new ArrayList<>();
        for (int decade = (int) Math.floor(low); decade <= high; decade++) {
            for (int digit = 1; digit <= (high - low < 6 ? 9 : 1); digit++) {
                double position = decade + StrictMath.log10(digit);
                boolean named = digit == 1 ? decade % stride == 0 : fine && (digit == 2 || digit == 5);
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
        Integer.toString(exponent).chars().forEach(c -> text.append(SUPERSCRIPTS.charAt(c == '-' ? 10 : c - '0')));
        return text.toString();
    }
}
