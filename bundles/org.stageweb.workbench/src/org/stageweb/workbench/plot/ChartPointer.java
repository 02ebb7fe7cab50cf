package org.stageweb.workbench.plot;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.stageweb.api.Numbers;
import org.stageweb.api.run.Figure;
import org.stageweb.workbench.widgets.Widgets;

/** The mouse on a chart: values under the pointer, picking a series, and zooming. */
final class ChartPointer {
    private record Hit(int series, int point) {}

    private static final int REACH = 24;
    private static final int LEAST_DRAG = 6;
    private static final int DIGITS = 4;
    private static final double WHEEL_ZOOM = 0.8;

    private final FigureChart chart;
    private Consumer<String> readout = _ -> {};
    private Consumer<OptionalInt> picked = _ -> {};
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
        }
        pressed = Optional.empty();
    }

    private void turn(Event event) {
        if ((event.stateMask & SWT.MOD1) != 0) {
            event.doit = false;
            double factor = event.count > 0 ? WHEEL_ZOOM : 1 / WHEEL_ZOOM;
            Point size = chart.area().getSize();
            chart.zoomTo(new Rectangle(
                    (int) (event.x * (1 - factor)), (int) (event.y * (1 - factor)), (int) (size.x * factor), (int)
                            (size.y * factor)));
        }
    }

    private Optional<Hit> nearest(Event event) {
        Marks marks = chart.marks();
        List<Figure.Series> all = chart.figure().series();
        Optional<Hit> best = Optional.empty();
        double least = Double.POSITIVE_INFINITY;
        for (int index = 0; index < all.size(); index++) {
            Figure.Series series = all.get(index);
            boolean solid = series.style() == Figure.Style.CELLS || series.style() == Figure.Style.BARS;
            for (int i = 0; i < series.x().length; i++) {
                if (marks.isShown(series, i) && (solid || Math.abs(marks.x(series.x()[i]) - event.x) <= REACH)) {
                    double rise = marks.y(series.y()[i]) - event.y;
                    double distance = StrictMath.hypot(
                            marks.x(series.x()[i]) - event.x,
                            series.style() == Figure.Style.BARS ? rise / REACH : rise);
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
        Figure figure = chart.figure();
        Figure.Series series = figure.series().get(hit.series());
        int i = hit.point();
        String name =
                series.name() + (series.values().length > 0 ? " " + Numbers.text(series.values()[i], DIGITS) : "");
        String interval = series.low().length > 0
                ? " (" + Numbers.text(series.low()[i], DIGITS) + " to " + Numbers.text(series.high()[i], DIGITS) + ")"
                : "";
        return (name.isEmpty() ? "" : name + ": ") + AxisScale.text(figure.y(), series.y()[i], DIGITS) + interval
                + " at " + AxisScale.text(figure.x(), series.x()[i], DIGITS + 2);
    }
}
