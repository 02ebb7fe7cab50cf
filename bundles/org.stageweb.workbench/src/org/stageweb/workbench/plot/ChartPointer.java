package org.stageweb.workbench.plot;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.stageweb.api.run.Figure;
import org.stageweb.report.Chart;
import org.stageweb.report.FigureData;
import org.stageweb.report.Marks;
import org.stageweb.workbench.widgets.Widgets;

/** The mouse on a chart: values under the pointer, picking a series, and zooming. */
final class ChartPointer {
    private record Hit(int series, int point) {}

    private static final int REACH = 24;
    private static final int LEAST_DRAG = 6;
    private static final double WHEEL_ZOOM = 0.8;

    private final FigureChart chart;
    private Consumer<String> readout = _ -> {};
    private Consumer<OptionalInt> picked = _ -> {};
    private BiConsumer<Double, Double> clicked = (_, _) -> {};
    private Optional<Point> pressed = Optional.empty();
    private Optional<Rectangle> box = Optional.empty();

    ChartPointer(FigureChart chart) {
        this.chart = chart;
        Control area = chart.area();
        area.addListener(
                SWT.MouseDown,
                event -> pressed = event.button == 1 && event.count < 2
                        ? Optional.of(new Point(event.x, event.y))
                        : Optional.empty());
        area.addListener(SWT.MouseMove, this::move);
        area.addListener(SWT.MouseUp, this::release);
        area.addListener(SWT.MouseExit, _ -> readout.accept(""));
        area.addListener(SWT.MouseDoubleClick, _ -> chart.showAll());
        area.addListener(SWT.MouseVerticalWheel, this::turn);
    }

    /** Also writes the values under the pointer elsewhere than in the tooltip. */
    void onReadout(Consumer<String> listener) {
        readout = listener;
    }

    /** Tells the place of the series that was clicked, or none for a click beside them all. */
    void onPick(Consumer<OptionalInt> listener) {
        picked = listener;
    }

    /** Tells the x and y of a click inside the frame. */
    void onClick(BiConsumer<Double, Double> listener) {
        clicked = listener;
    }

    /** The box that is being dragged. */
    Optional<Rectangle> box() {
        return box;
    }

    private void move(Event event) {
        if (pressed.isPresent()) {
            box = boxTo(event);
            chart.area().redraw();
        } else {
            String text = nearest(event).map(this::describe).orElse("");
            chart.area().setToolTipText(Widgets.literal(text));
            readout.accept(text);
        }
    }

    private Optional<Rectangle> boxTo(Event event) {
        return pressed.map(from -> new Rectangle(
                        Math.min(from.x, event.x),
                        Math.min(from.y, event.y),
                        Math.abs(event.x - from.x),
                        Math.abs(event.y - from.y)))
                .filter(dragged -> dragged.width > LEAST_DRAG && dragged.height > LEAST_DRAG);
    }

    private void release(Event event) {
        Optional<Rectangle> dragged = boxTo(event);
        box = Optional.empty();
        if (dragged.isPresent()) {
            chart.zoomTo(dragged.get());
        } else if (pressed.isPresent()) {
            picked.accept(nearest(event).stream().mapToInt(Hit::series).findFirst());
            chart.chart()
                    .map(Chart::frame)
                    .filter(frame -> frame.contains(event.x, event.y))
                    .ifPresent(frame -> clicked.accept(
                            frame.x().value(frame.positionAcross(event.x)),
                            frame.y().value(frame.positionUp(event.y))));
        }
        pressed = Optional.empty();
    }

    private void turn(Event event) {
        if ((event.stateMask & SWT.MOD1) != 0) {
            event.doit = false;
            double factor = event.count > 0 ? WHEEL_ZOOM : 1 / WHEEL_ZOOM;
            chart.chart()
                    .map(Chart::frame)
                    .ifPresent(frame -> chart.zoomTo(new Rectangle(
                            (int) (event.x + (frame.left() - event.x) * factor),
                            (int) (event.y + (frame.top() - event.y) * factor),
                            (int) ((frame.right() - frame.left()) * factor),
                            (int) ((frame.bottom() - frame.top()) * factor))));
        }
    }

    private Optional<Hit> nearest(Event event) {
        return chart.chart()
                .filter(laid -> laid.frame().contains(event.x, event.y))
                .flatMap(laid -> nearest(laid, event.x, event.y));
    }

    private static Optional<Hit> nearest(Chart laid, int x, int y) {
        Marks marks = laid.marks();
        List<Figure.Series> all = laid.figure().series();
        Optional<Hit> best = Optional.empty();
        double least = Double.POSITIVE_INFINITY;
        for (int index = 0; index < all.size(); index++) {
            Figure.Series series = all.get(index);
            boolean bars = series.style() == Figure.Style.BARS;
            boolean solid = bars || series.style() == Figure.Style.CELLS;
            for (int i = 0; i < series.x().length; i++) {
                double across = marks.across(series, i) - x;
                if ((solid || Math.abs(across) <= REACH) && marks.isPlaced(series, i)) {
                    double up = marks.up(series, i) - y;
                    double distance =
                            bars ? Math.abs(laid.figure().isSideways() ? up : across) : StrictMath.hypot(across, up);
                    if (distance < least && (solid || distance <= REACH)) {
                        least = distance;
                        best = Optional.of(new Hit(index, i));
                    }
                }
            }
        }
        return best;
    }

    private String describe(Hit hit) {
        return FigureData.describe(chart.figure(), chart.figure().series().get(hit.series()), hit.point());
    }
}
