package org.stageweb.workbench.plot;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.ICustomPaintListener;
import org.eclipse.swtchart.ILineSeries;
import org.eclipse.swtchart.ISeries;
import org.eclipse.swtchart.LineStyle;
import org.eclipse.swtchart.Range;
import org.stageweb.api.run.Figure;
import org.stageweb.workbench.widgets.Colours;
import org.stageweb.workbench.widgets.Widgets;

/** Draws a {@link Figure} with SWTChart. Drag a box or turn the wheel with Ctrl to zoom; double-click to see all. */
public final class FigureChart extends Chart {
    static final String ZOOM_HELP = "Show all. Drag a box, or turn the wheel with Ctrl, to zoom";
    static final Color INK = Colours.of(0x30363D);
    static final Color WHITE = Colours.of(0xFFFFFF);
    private static final Color GRID = Colours.of(0xECEEF1);
    private static final List<LineStyle> DASHES =
            List.of(LineStyle.DASH, LineStyle.DOT, LineStyle.DASHDOT, LineStyle.DASHDOTDOT);
    private static final double FADING = 0.75;
    private static final int FEW_SERIES = 24;

    private static final int MANY_POINTS = 300;

    private final ChartPointer pointer;
    private Figure figure = new Figure("", "", Figure.Axis.linear(""), Figure.Axis.linear(""), List.of());
    private IntPredicate faded = _ -> false;
    private OptionalDouble marker = OptionalDouble.empty();
    private boolean zoomed;

    public FigureChart(Composite parent) {
        super(parent, SWT.NONE);
        getTitle().setVisible(false);
        getLegend().setVisible(false);
        setBackground(WHITE);
        getPlotArea().setBackground(WHITE);
        for (IAxis axis : getAxisSet().getAxes()) {
            axis.getTitle().setForeground(INK);
            axis.getTitle().setFont(Widgets.font(-1, SWT.NORMAL));
            axis.getTick().setForeground(INK);
            axis.getTick().setFont(Widgets.font(-1, SWT.NORMAL));
            axis.getGrid().setForeground(GRID);
        }
        pointer = new ChartPointer(this);
        getPlotArea().addCustomPaintListener(new ICustomPaintListener() {
            @Override
            @NonNullByDefault({})
            public void paintControl(PaintEvent event) {
                marks().paint(event.gc);
            }

            @Override
            public boolean drawBehindSeries() {
                return true;
            }
        });
        getPlotArea().addCustomPaintListener(event -> paintOverlay(event.gc));
        addListener(
                SWT.Resize,
                _ -> getDisplay().asyncExec(() -> {
                    // The first pass settles the room that labels take, and so the size of the plot.
                    spaceTicks();
                    spaceTicks();
                }));
    }

    public Figure figure() {
        return figure;
    }

    /** Shows another figure. A zoom is kept while the title and the axes stay the same. */
    public void show(Figure shown) {
        show(shown, _ -> false);
    }

    /** @param pale tells, by its place, whether a series is to stand back */
    void show(Figure shown, IntPredicate pale) {
        zoomed &= shown.title().equals(figure.title())
                && shown.x().equals(figure.x())
                && shown.y().equals(figure.y());
        figure = shown;
        faded = pale;
        suspendUpdate(true);
        for (ISeries<?> series : getSeriesSet().getSeries()) {
            getSeriesSet().deleteSeries(series.getId());
        }
        boolean tight = figure.series().stream().allMatch(series -> series.style() == Figure.Style.CELLS);
        boolean lines = figure.series().stream()
                .allMatch(series -> series.style() == Figure.Style.LINE || series.style() == Figure.Style.DASHED);
        AxisScale.apply(
                figure.x(),
                zoomed
                        ? xAxis().getRange()
                        : AxisScale.fit(
                                figure.x(), figure.series().stream().flatMapToDouble(this::xExtent), !tight && !lines),
                xAxis());
        AxisScale.apply(
                figure.y(),
                zoomed
                        ? yAxis().getRange()
                        : AxisScale.fit(figure.y(), figure.series().stream().flatMapToDouble(this::yExtent), !tight),
                yAxis());
        IntStream places = IntStream.range(0, figure.series().size());
        places.boxed().sorted(Comparator.comparing(index -> !faded.test(index))).forEach(this::addSeries);

        spaceTicks();
        suspendUpdate(false);
        if (!figure.x().categories().isEmpty() || !figure.y().categories().isEmpty()) {
            spaceTicks();
        }
    }

    private DoubleStream xExtent(Figure.Series series) {
        boolean wide = series.style() == Figure.Style.BARS || series.style() == Figure.Style.CELLS;
        return wide ? edges(figure.x(), series.x()) : Arrays.stream(series.x());
    }

    private DoubleStream yExtent(Figure.Series series) {
        return series.style() == Figure.Style.CELLS
                ? edges(figure.y(), series.y())
                : Stream.of(
                                series.y(),
                                series.low(),
                                series.high(),
                                new double[series.style() == Figure.Style.BARS ? 1 : 0])
                        .flatMapToDouble(Arrays::stream);
    }

    private static DoubleStream edges(Figure.Axis axis, double[] values) {
        DoubleSummaryStatistics all = Arrays.stream(values)
                .filter(value -> AxisScale.canShow(axis, value))
                .summaryStatistics();
        return DoubleStream.of(Marks.edge(axis, values, all.getMin(), -1), Marks.edge(axis, values, all.getMax(), 1));
    }

    /** SWTChart has no gaps, so each unbroken stretch is a series of its own. */
    private void addSeries(int index) {
        Figure.Series series = figure.series().get(index);
        if (series.style() == Figure.Style.BARS || series.style() == Figure.Style.CELLS) {
            return;
        }
        Marks marks = marks();
        int from = 0;
        for (int to = 0; to <= series.x().length; to++) {
            if (to == series.x().length || !marks.isShown(series, to)) {
                if (to > from) {
                    addStretch(index, from, to);
                }
                from = to + 1;
            }
        }
    }

    private void addStretch(int index, int from, int to) {
        Figure.Series series = figure.series().get(index);
        ILineSeries<?> line = (ILineSeries<?>) getSeriesSet().createSeries(ISeries.SeriesType.LINE, index + ":" + from);
        Color colour = Colours.mix(Colours.species(series.colour()), WHITE, faded.test(index) ? FADING : 0);
        boolean points = series.style() == Figure.Style.POINTS || to - from == 1;
        double aside = Marks.dodge(figure, series);
        line.setDescription(series.name());
        line.setXSeries(Arrays.stream(series.x(), from, to)
                .map(x -> AxisScale.position(figure.x(), x + aside))
                .toArray());
        line.setYSeries(Arrays.stream(series.y(), from, to)
                .map(y -> AxisScale.position(figure.y(), y))
                .toArray());
        line.setAntialias(SWT.ON);
        line.setLineColor(colour);
        line.setLineStyle(points ? LineStyle.NONE : lineStyle(figure, index));
        long strong = IntStream.range(0, figure.series().size())
                .filter(faded.negate())
                .count();
        line.setLineWidth(strong <= FEW_SERIES && !faded.test(index) ? 2 : 1);
        line.setSymbolType(points ? ILineSeries.PlotSymbolType.CIRCLE : ILineSeries.PlotSymbolType.NONE);
        line.setSymbolColor(colour);
        line.setSymbolSize(series.x().length > MANY_POINTS ? 2 : 3);
    }

    /** Dashed series of one colour, such as the young stages of a species, get different dashes. */
    static LineStyle lineStyle(Figure figure, int index) {
        Figure.Series series = figure.series().get(index);
        if (series.style() != Figure.Style.DASHED) {
            return LineStyle.SOLID;
        }
        long earlier = figure.series().subList(0, index).stream()
                .filter(other -> other.style() == Figure.Style.DASHED && other.colour() == series.colour())
                .count();
        return DASHES.get((int) (earlier % DASHES.size()));
    }

    /** Fits ticks and titles to the room there is. */
    private void spaceTicks() {
        if (!isDisposed()) {
            boolean suspended = isUpdateSuspended();
            suspendUpdate(true);
            AxisScale.spaceTicks(figure.x(), xAxis(), area().getSize().x, getSize().y);
            AxisScale.spaceTicks(figure.y(), yAxis(), area().getSize().y, getSize().x);
            suspendUpdate(suspended);
            redraw();
        }
    }

    /** Draws an upright line at a value of x, or takes it away. */
    void mark(OptionalDouble x) {
        marker = x;
        area().redraw();
    }

    private void paintOverlay(GC gc) {
        gc.setForeground(INK);
        gc.setLineWidth(1);
        gc.setLineStyle(SWT.LINE_SOLID);
        marker.ifPresent(x -> gc.drawLine(marks().x(x), 0, marks().x(x), area().getSize().y));
        pointer.box().ifPresent(gc::drawRectangle);
    }

    /** Zooms to a box of pixels, which may reach beyond the plot. */
    void zoomTo(Rectangle box) {
        Range x = new Range(xAxis().getDataCoordinate(box.x), xAxis().getDataCoordinate(box.x + box.width));
        Range y = new Range(yAxis().getDataCoordinate(box.y + box.height), yAxis().getDataCoordinate(box.y));
        if (isUsable(x) && isUsable(y)) {
            zoomed = true;
            xAxis().setRange(x);
            yAxis().setRange(y);
            spaceTicks();
        }
    }

    private static boolean isUsable(Range range) {
        return Double.isFinite(range.upper - range.lower) && range.upper - range.lower > 1e-9 * Math.abs(range.upper);
    }

    void showAll() {
        zoomed = false;
        show(figure, faded);
    }

    ChartPointer pointer() {
        return pointer;
    }

    Marks marks() {
        return new Marks(figure, xAxis(), yAxis());
    }

    Control area() {
        return getPlotArea().getControl();
    }

    private IAxis xAxis() {
        return getAxisSet().getXAxis(0);
    }

    private IAxis yAxis() {
        return getAxisSet().getYAxis(0);
    }
}
