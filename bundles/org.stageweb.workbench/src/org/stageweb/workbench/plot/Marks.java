package org.stageweb.workbench.plot;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swtchart.IAxis;
import org.stageweb.api.run.Figure;
import org.stageweb.report.ColourRamp;
import org.stageweb.workbench.widgets.Colours;

/** Paints what SWTChart has no series for: bars on any axis, intervals and the cells of heat maps. */
final class Marks {

    private static final double BAR_SHARE = 0.8;
    private static final int BAND_ALPHA = 45;
    private static final int CAP = 3;

    private final Figure figure;
    private final IAxis xAxis;
    private final IAxis yAxis;

    Marks(Figure figure, IAxis xAxis, IAxis yAxis) {
        this.figure = figure;
        this.xAxis = xAxis;
        this.yAxis = yAxis;
    }

    /** How far a series of points stands aside within its categories, so that several do not hide each other. */
    static double dodge(Figure figure, Figure.Series series) {
        if (figure.x().categories().isEmpty() || series.style() != Figure.Style.POINTS) {
            return 0;
        }
        List<Figure.Series> points = figure.series().stream()
                .filter(other -> other.style() == Figure.Style.POINTS)
                .toList();
        boolean apart = points.stream()
                        .flatMapToDouble(other -> Arrays.stream(other.x()))
                        .distinct()
                        .count()
                == points.stream()
                        .mapToLong(other -> Arrays.stream(other.x()).distinct().count())
                        .sum();
        return apart ? 0 : BAR_SHARE * ((points.indexOf(series) + 0.5) / points.size() - 0.5);
    }

    static ColourRamp ramp(Figure figure) {
        return ColourRamp.covering(figure.series().stream()
                .flatMapToDouble(series -> Arrays.stream(series.values()))
                .toArray());
    }

    /** Half the least distance between neighbouring values, along the axis. */
    static double halfGap(Figure.Axis axis, double[] values) {
        double[] places = Arrays.stream(values)
                .filter(value -> AxisScale.canShow(axis, value))
                .map(value -> AxisScale.position(axis, value))
                .distinct()
                .sorted()
                .toArray();
        return axis.categories().isEmpty()
                ? IntStream.range(1, places.length)
                                .mapToDouble(i -> places[i] - places[i - 1])
                                .min()
                                .orElse(1)
                        / 2
                : 0.5;
    }

    /** The lower or upper edge of the cell around a value: half way to its neighbour. */
    static double edge(Figure.Axis axis, double[] values, double value, int side) {
        double here = AxisScale.position(axis, value);
        double half = Arrays.stream(values)
                        .map(other -> side * (AxisScale.position(axis, other) - here))
                        .filter(distance -> distance > 0)
                        .min()
                        .orElse(2 * halfGap(axis, values))
                / 2;
        return AxisScale.value(axis, here + side * half);
    }

    void paint(GC gc) {
        List<Figure.Series> bars = figure.series().stream()
                .filter(series -> series.style() == Figure.Style.BARS)
                .toList();
        double half = BAR_SHARE
                * halfGap(
                        figure.x(),
                        bars.stream()
                                .flatMapToDouble(series -> Arrays.stream(series.x()))
                                .toArray());
        for (Figure.Series series : figure.series()) {
            gc.setBackground(Colours.species(series.colour()));
            gc.setForeground(Colours.species(series.colour()));
            double aside = dodge(figure, series);
            switch (series.style()) {
                case CELLS -> paintCells(gc, series);
                case BARS -> paintBars(gc, series, bars, half);
                case LINE, DASHED -> paintBand(gc, series);
                case POINTS ->
                    IntStream.range(0, series.low().length)
                            .filter(i -> isShown(series, i))
                            .forEach(i -> paintInterval(gc, x(series.x()[i] + aside), series, i));
            }
        }
    }

    private void paintCells(GC gc, Figure.Series series) {
        ColourRamp ramp = ramp(figure);
        double[] columns = Arrays.stream(series.x()).distinct().toArray();
        double[] rows = Arrays.stream(series.y()).distinct().toArray();
        for (int i = 0; i < series.values().length; i++) {
            if (isShown(series, i)) {
                gc.setBackground(Colours.of(ramp.rgb(series.values()[i])));
                int left = x(edge(figure.x(), columns, series.x()[i], -1));
                int top = y(edge(figure.y(), rows, series.y()[i], 1));
                gc.fillRectangle(
                        left,
                        top,
                        x(edge(figure.x(), columns, series.x()[i], 1)) - left,
                        y(edge(figure.y(), rows, series.y()[i], -1)) - top);
            }
        }
    }

    /** Bars that share a position stand side by side. */
    private void paintBars(GC gc, Figure.Series series, List<Figure.Series> bars, double half) {
        for (int i = 0; i < series.x().length; i++) {
            double at = series.x()[i];
            if (isShown(series, i)) {
                List<Figure.Series> here = bars.stream()
                        .filter(other -> Arrays.stream(other.x()).anyMatch(x -> x == at))
                        .toList();
                double width = 2 * half / here.size();
                double from = AxisScale.position(figure.x(), at) - half + here.indexOf(series) * width;
                int left = x(AxisScale.value(figure.x(), from));
                int right = x(AxisScale.value(figure.x(), from + width));
                int top = y(series.y()[i]);
                gc.fillRectangle(left, Math.min(top, y(0)), Math.max(1, right - left - 1), Math.abs(y(0) - top));
                if (series.low().length > 0) {
                    gc.setForeground(FigureChart.INK);
                    paintInterval(gc, (left + right) / 2, series, i);
                }
            }
        }
    }

    private void paintBand(GC gc, Figure.Series series) {
        gc.setAlpha(BAND_ALPHA);
        for (int i = 1; i < series.low().length; i++) {
            if (isShown(series, i) && isShown(series, i - 1) && hasInterval(series, i) && hasInterval(series, i - 1)) {
                int left = x(series.x()[i - 1]);
                int right = x(series.x()[i]);
                gc.fillPolygon(new int[] {
                    left,
                    y(series.low()[i - 1]),
                    right,
                    y(series.low()[i]),
                    right,
                    y(series.high()[i]),
                    left,
                    y(series.high()[i - 1])
                });
            }
        }
        gc.setAlpha(0xFF);
    }

    private void paintInterval(GC gc, int x, Figure.Series series, int i) {
        if (hasInterval(series, i)) {
            int low = y(series.low()[i]);
            int high = y(series.high()[i]);
            gc.drawLine(x, low, x, high);
            gc.drawLine(x - CAP, low, x + CAP, low);
            gc.drawLine(x - CAP, high, x + CAP, high);
        }
    }

    private static boolean hasInterval(Figure.Series series, int i) {
        return Double.isFinite(series.low()[i]) && Double.isFinite(series.high()[i]);
    }

    boolean isShown(Figure.Series series, int i) {
        return AxisScale.canShow(figure.x(), series.x()[i]) && AxisScale.canShow(figure.y(), series.y()[i]);
    }

    int x(double value) {
        return xAxis.getPixelCoordinate(AxisScale.position(figure.x(), value));
    }

    int y(double value) {
        return yAxis.getPixelCoordinate(
                AxisScale.canShow(figure.y(), value) ? AxisScale.position(figure.y(), value) : yAxis.getRange().lower);
    }
}
