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
    private static final int LABEL_LETTERS = 22;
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
        DoubleSummaryStatistics all = values.filter(value -> canShow(axis, value)).summaryStatistics();
        if (all.getCount() == 0) {
            return new Range(0, 1);
        }
        double low = position(axis, axis.logarithmic() ? Math.max(all.getMin(), all.getMax() * LOG_DEPTH) : all.getMin());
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
        return index >= 0 && index < axis.categories().size() ? axis.categories().get((int) index) : "";
    }

    
    static void apply(Figure.Axis axis, Range range, IAxis target) {
        
        target.setRange(range);
        
        target.getTitle().setText(axis.label());
        target.getTitle().setVisible(!axis.label().isEmpty());
        target.getGrid().setStyle(axis.categories().isEmpty() ? LineStyle.SOLID : LineStyle.NONE);
        target.getTick().setFormat(new Labels(axis));
    }

    /** Asks for one tick per category, or else for ticks a comfortable way apart. */
    static void spaceTicks(Figure.Axis axis, IAxis target, int pixels) {
        int usual = target.getDirection() == IAxis.Direction.X ? 3 * TICK_PIXELS : TICK_PIXELS;
        double decades = target.getRange().upper - target.getRange().lower;
if (axis.logarithmic() && decades >= 2) {
usual = Math.max(usual * 2 / 3, (int) (pixels / decades));
}
int step = axis.categories().isEmpty() ? usual : Math.max((int) IAxisTick.MIN_GRID_STEP_HINT, pixels / axis.categories().size());
        if (target.getTick().getTickMarkStepHint() != step) {
            target.getTick().setTickMarkStepHint(step);
        }
    }

    /** The whole name is in the tooltip. */
private static String shorten(String name) {
return name.length() > LABEL_LETTERS ? name.substring(0, LABEL_LETTERS - 1) + "\u2026" : name;
}

private static final class Labels extends Format {
        private final transient Figure.Axis axis;

        Labels(Figure.Axis axis) {
            this.axis = axis;
        }

        @Override @NonNullByDefault({}) public StringBuffer format(Object number, StringBuffer label, FieldPosition position) {
            double value = ((Number) number).doubleValue();
            boolean between = !axis.categories().isEmpty() && Math.abs(value - Math.rint(value)) > 1e-6;
String text = between ? "" : !axis.categories().isEmpty() ? shorten(text(axis, value, 1)) : text(axis, value(axis, value), axis.logarithmic() ? 3 : LABEL_DIGITS);
boolean round = axis.categories().isEmpty() && text.matches("[1-9]0{5,}");
return label.append(round ? text.charAt(0) + "e" + (text.length() - 1) : text);
        }

        @Override @NonNullByDefault({}) public Object parseObject(String source, ParsePosition position) {
            return null;
        }
    }
}
