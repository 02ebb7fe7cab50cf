package org.stageweb.workbench.plot;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.ICustomPaintListener;
import org.eclipse.swtchart.ILineSeries;
import org.eclipse.swtchart.ISeries;
import org.eclipse.swtchart.LineStyle;
import org.eclipse.swtchart.Range;
import org.stageweb.api.run.Figure;
import org.stageweb.report.Chart;
import org.stageweb.report.Drawing;
import org.stageweb.report.Frame;
import org.stageweb.report.Scale;
import org.stageweb.report.Shape;
import org.stageweb.report.Symbols;
import org.stageweb.workbench.widgets.Colours;

/**
 * Shows one plot. Its scales, ticks and legend are those of a {@link Chart}, as in reports; SWTChart paints the lines,
 * which it thins to the pixels there are. Drag a box or turn the wheel with Ctrl to zoom; double-click to see all.
 */
public final class FigureChart extends org.eclipse.swtchart.Chart {
    static final String ZOOM_HELP = "Show all. Drag a box, or turn the wheel with Ctrl, to zoom";

    private static final Color WHITE = Colours.of(Shape.Paint.PAPER.rgb());
    private static final double FADED = 0.25;

    private record Zoom(Figure.Axis x, Figure.Axis y) {}

    /** A plot laid out for the present size, with what lies behind and before its lines. */
    private record Layout(Chart chart, Drawing behind, Drawing before) {}

    private final ChartPointer pointer;
    private final Chart.Keys keys;
    private Figure figure = new Figure("", "", Figure.Axis.linear(""), Figure.Axis.linear(""), List.of());
    private Figure drawn = figure;
    private Optional<Zoom> zoom = Optional.empty();
    private Optional<Layout> layout = Optional.empty();
    private OptionalDouble marker = OptionalDouble.empty();

    public FigureChart(Composite parent) {
        this(parent, Chart.Keys.ALL);
    }

    FigureChart(Composite parent, Chart.Keys keys) {
        super(parent, SWT.NONE);
        this.keys = keys;
        getTitle().setVisible(false);
        getLegend().setVisible(false);
        setBackground(WHITE);
        getPlotArea().setBackground(WHITE);
        for (IAxis axis : getAxisSet().getAxes()) {
            axis.getTitle().setVisible(false);
            axis.getTick().setVisible(false);
            axis.getGrid().setStyle(LineStyle.NONE);
        }
        pointer = new ChartPointer(this);
        getPlotArea().addCustomPaintListener(new ICustomPaintListener() {
            @Override
            @NonNullByDefault({})
            public void paintControl(PaintEvent event) {
                layout.ifPresent(found -> new Painter(event.gc, Painter.screen(event.gc)).paint(found.behind()));
            }

            @Override
            public boolean drawBehindSeries() {
                return true;
            }
        });
        getPlotArea().addCustomPaintListener(event -> paintFront(event.gc));
        area().addListener(
                        SWT.Resize,
                        _ -> getDisplay().asyncExec(() -> {
                            if (!isDisposed()) {
                                arrange();
                            }
                        }));
    }

    public Figure figure() {
        return figure;
    }

    /** The figure within the zoom. */
    Figure inView() {
        return zoomed(figure);
    }

    private Figure zoomed(Figure whole) {
        return zoom.map(part -> whole.withAxes(part.x(), part.y())).orElse(whole);
    }

    /** Shows another figure, without its title. A zoom is kept while the title and the axes stay the same. */
    public void show(Figure shown) {
        show(shown, "", _ -> false);
    }

    /** @param pale tells whether a series is to stand back */
    void show(Figure shown, String title, Predicate<Figure.Series> pale) {
        zoom = zoom.filter(_ -> shown.title().equals(figure.title())
                && shown.x().equals(figure.x())
                && shown.y().equals(figure.y()));
        figure = shown;
        drawn = shown.withWords(title, "")
                .withSeries(shown.series().stream()
                        .map(series -> pale.test(series)
                                ? series.withLook(new Figure.Look(
                                        series.look().group(),
                                        series.look().pattern(),
                                        FADED * series.look().strength()))
                                : series)
                        .toList());
        suspendUpdate(true);
        for (ISeries<?> series : getSeriesSet().getSeries()) {
            getSeriesSet().deleteSeries(series.getId());
        }
        Chart chart = arrange();
        IntStream.range(0, drawn.series().size())
                .filter(index -> drawn.series().get(index).isLine())
                .boxed()
                .sorted(Comparator.comparing(index -> !pale.test(shown.series().get(index))))
                .forEach(index -> addLine(chart, index));
        suspendUpdate(false);
    }

    /** Lays the plot out for the room there is. SWTChart's axes span the margins too, and hold logarithms where need be. */
    private Chart arrange() {
        Point size = area().getSize();
        GC gc = new GC(this);
        try {
            Chart chart = new Chart(zoomed(drawn), size.x, size.y, Painter.screen(gc), keys);
            layout = Optional.of(new Layout(chart, chart.behindLines(), chart.beforeLines()));
            Frame frame = chart.frame();
            span(getAxisSet().getXAxis(0), frame.positionAcross(0), frame.positionAcross(size.x));
            span(getAxisSet().getYAxis(0), frame.positionUp(size.y), frame.positionUp(0));
            area().redraw();
            return chart;
        } finally {
            gc.dispose();
        }
    }

    private static void span(IAxis axis, double from, double to) {
        if (isUsable(from, to)) {
            axis.setRange(new Range(from, to));
        }
    }

    private static boolean isUsable(double from, double to) {
        return Double.isFinite(to - from) && to - from > 1e-9 * Math.abs(to);
    }

    /** SWTChart has no gaps, so each unbroken stretch is a series of its own. */
    private void addLine(Chart chart, int index) {
        Figure.Series series = drawn.series().get(index);
        double[] x = Arrays.stream(series.x()).map(chart.frame().x()::position).toArray();
        double[] y = Arrays.stream(series.y()).map(chart.frame().y()::position).toArray();
        Shape.Paint paint = Symbols.paint(series);
        int from = 0;
        for (int to = 0; to <= x.length; to++) {
            if (to == x.length || !Double.isFinite(x[to]) || !Double.isFinite(y[to])) {
                if (to > from) {
                    ILineSeries<?> line =
                            (ILineSeries<?>) getSeriesSet().createSeries(ISeries.SeriesType.LINE, index + ":" + from);
                    String group = series.look().group();
                    line.setDescription(series.name()
                            + (group.isEmpty() || series.look().pattern() == 0 ? "" : " (" + group + ")"));
                    line.setXSeries(Arrays.copyOfRange(x, from, to));
                    line.setYSeries(Arrays.copyOfRange(y, from, to));
                    line.setAntialias(SWT.ON);
                    line.setLineColor(Colours.mix(Colours.of(paint.rgb()), WHITE, 1 - paint.opacity()));
                    line.setLineStyle(Painter.style(chart.symbols().dash(series)));
                    line.setLineWidth((int) Math.round(chart.symbols().lineWidth()));
                    line.setSymbolType(ILineSeries.PlotSymbolType.NONE);
                }
                from = to + 1;
            }
        }
    }

    /** The dash of the series at a place of the figure. */
    Shape.Dash dash(int index) {
        return layout.orElseThrow().chart().symbols().dash(drawn.series().get(index));
    }

    /** Draws an upright line at a value of x, or takes it away. */
    void mark(OptionalDouble x) {
        marker = x;
        area().redraw();
    }

    private void paintFront(GC gc) {
        layout.ifPresent(found -> {
            Painter painter = new Painter(gc, Painter.screen(gc));
            Frame frame = found.chart().frame();
            marker.ifPresent(x -> painter.paint(new Shape.Line(
                    new double[] {frame.across(x), frame.top(), frame.across(x), frame.bottom()},
                    Shape.Paint.INK,
                    1,
                    Shape.Dash.SOLID)));
            painter.paint(found.before());
            pointer.box()
                    .ifPresent(box ->
                            painter.paint(new Shape.Box(box.x, box.y, box.width, box.height, 0, Shape.Paint.INK, 1)));
        });
    }

    /** Zooms to a box of pixels, which may reach beyond the plot. */
    void zoomTo(Rectangle box) {
        chart().map(Chart::frame).ifPresent(frame -> {
            Figure.Axis x =
                    ranged(figure.x(), frame.x(), frame.positionAcross(box.x), frame.positionAcross(box.x + box.width));
            Figure.Axis y =
                    ranged(figure.y(), frame.y(), frame.positionUp(box.y + box.height), frame.positionUp(box.y));
            if (isUsable(x.from(), x.to()) && isUsable(y.from(), y.to())) {
                zoom = Optional.of(new Zoom(x, y));
                arrange();
            }
        });
    }

    private static Figure.Axis ranged(Figure.Axis axis, Scale scale, double from, double to) {
        return axis.withRange(scale.value(from), scale.value(to));
    }

    void showAll() {
        zoom = Optional.empty();
        arrange();
    }

    ChartPointer pointer() {
        return pointer;
    }

    /** As it is laid out now. */
    Optional<Chart> chart() {
        return layout.map(Layout::chart);
    }

    Control area() {
        return getPlotArea().getControl();
    }
}
