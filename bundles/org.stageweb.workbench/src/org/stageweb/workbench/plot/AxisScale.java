package org.stageweb.workbench.plot;

import java.text.FieldPosition;
import java.text.Format;
import java.text.ParsePosition;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.IAxisTick;
import org.eclipse.swtchart.LineStyle;
import org.eclipse.swtchart.Range;
import org.stageweb.api.Numbers;
import org.stageweb.api.run.Figure;

/**
 * Sets up an axis of a chart for a figure's axis: its extent and its labels. The chart holds logarithms on a linear
 * axis, since SWTChart's own log scale crowds many decades with ticks and refuses series with gaps.
 */
final class AxisScale {
    private static final double PADDING = 0.04;
    /** A dying population falls through any number of decades, which would flatten all the others. */
    private static final double LOG_DEPTH = 1e-12;

    private static final int LABEL_DIGITS = 8;
    private static final double LETTER_PIXELS = 6.5;
    /** The most of a chart that the names of categories may take. */
    private static final double LABEL_SHARE = 0.36;

    private static final int SLANTED = 25;
    private static final int STEEP = 45;
    private static final int MAX_TICKS = 9;
    private static final int TICK_PIXELS = 36;

    private AxisScale() {}

    static boolean canShow(Figure.Axis axis, double value) {
        return Double.isFinite(value) && (!axis.logarithmic() || value > 0);
    }

    /** The range of positions that holds the values, with some air around them if padded. */
    static Range fit(Figure.Axis axis, DoubleStream values, boolean padded) {
        if (!axis.categories().isEmpty()) {
            return new Range(-0.5, axis.categories().size() - 0.5);
        }
        DoubleSummaryStatistics all =
                values.filter(value -> canShow(axis, value)).summaryStatistics();
        if (all.getCount() == 0) {
            return new Range(0, 1);
        }
        double low =
                position(axis, axis.logarithmic() ? Math.max(all.getMin(), all.getMax() * LOG_DEPTH) : all.getMin());
        double high = position(axis, all.getMax());
        boolean flat = high - low <= 1e-9 * Math.abs(high);
        double air = flat ? Math.max(Math.abs(high) / 10, high == 0 ? 1 : 0) : padded ? PADDING * (high - low) : 0;
        return new Range(low - air, high + air);
    }

    /** A value's place along the axis, in units that are evenly spaced. */
    static double position(Figure.Axis axis, double value) {
        return axis.logarithmic() ? StrictMath.log10(value) : value;
    }

    static double value(Figure.Axis axis, double position) {
        return axis.logarithmic() ? StrictMath.pow(10, position) : position;
    }

    static String text(Figure.Axis axis, double value, int digits) {
        if (axis.categories().isEmpty()) {
            return Numbers.text(value, digits);
        }
        long index = Math.round(value);
        return index >= 0 && index < axis.categories().size()
                ? axis.categories().get((int) index)
                : "";
    }

    static void apply(Figure.Axis axis, Range range, IAxis target) {
        target.setRange(range);
        target.getGrid().setStyle(axis.categories().isEmpty() ? LineStyle.SOLID : LineStyle.NONE);
    }

    /**
     * Sets the ticks and the title of an axis.
     *
     * @param length of the axis, in pixels
     * @param across the size of the whole chart in the other direction
     */
    static void spaceTicks(Figure.Axis axis, IAxis target, int length, int across) {
        boolean level = target.getDirection() == IAxis.Direction.X;
        double perUnit = length / (target.getRange().upper - target.getRange().lower);
        int step = Math.max(level ? 3 * TICK_PIXELS : TICK_PIXELS, length / MAX_TICKS);
        int angle = 0;
        int letters = 0;
        String title = axis.label();
        if (!axis.categories().isEmpty()) {
            int longest =
                    axis.categories().stream().mapToInt(String::length).max().orElse(0);
            if (level && longest * LETTER_PIXELS > perUnit) {
                angle = perUnit > TICK_PIXELS ? SLANTED : STEEP;
            }
            double room = level && angle == 0
                    ? perUnit
                    : LABEL_SHARE * across / (level ? StrictMath.sin(Math.toRadians(angle)) : 1);
            letters = perUnit < IAxisTick.MIN_GRID_STEP_HINT ? 0 : (int) (room / LETTER_PIXELS);
            step = (int) Math.min(length, perUnit);
            if (letters == 0) {
                angle = 0;
                title = (title + " (zoom in for names)").strip();
            }
        } else if (axis.logarithmic() && length >= 2 * perUnit) {
            step = Math.max(step * 2 / 3, (int) perUnit);
        }
        target.getTick().setTickMarkStepHint(Math.max((int) IAxisTick.MIN_GRID_STEP_HINT, step));
        target.getTick().setTickLabelAngle(angle);
        target.getTick().setFormat(new Labels(axis, letters));
        int middle = title.indexOf(' ', title.length() / 2 - 3);
        boolean tooLong = middle > 0 && (title.length() - 3) * LETTER_PIXELS > length;
        target.getTitle().setText(tooLong ? title.substring(0, middle) + "\n" + title.substring(middle + 1) : title);
        target.getTitle().setVisible(!title.isEmpty());
    }

    private static final class Labels extends Format {
        private final transient Figure.Axis axis;
        private final int letters;

        /** @param letters how much of a category's name there is room for; all of it is in the tooltip */
        Labels(Figure.Axis axis, int letters) {
            this.axis = axis;
            this.letters = letters;
        }

        @Override
        @NonNullByDefault({})
        public StringBuffer format(Object number, StringBuffer label, FieldPosition position) {
            double place = ((Number) number).doubleValue();
            String text = text(axis, value(axis, place), axis.logarithmic() ? 3 : LABEL_DIGITS);
            if (axis.categories().isEmpty()) {
                return label.append(text.matches("[1-9]0{5,}") ? text.charAt(0) + "e" + (text.length() - 1) : text);
            }
            if (letters == 0 || Math.abs(place - Math.rint(place)) > 1e-6) {
                return label.append(' ');
            }
            return label.append(text.length() > letters ? text.substring(0, letters - 1) + "\u2026" : text);
        }

        @Override
        @NonNullByDefault({})
        public Object parseObject(String source, ParsePosition position) {
            return null;
        }
    }
}
