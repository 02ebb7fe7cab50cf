package org.stageweb.continuation.output;

import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.stageweb.api.run.Figure;

/** Gathers stretches of many curves into one series, with gaps between them. */
final class Strokes {
    private final DoubleStream.Builder xs = DoubleStream.builder();
    private final DoubleStream.Builder ys = DoubleStream.builder();
    private final DoubleStream.Builder tops = DoubleStream.builder();
    private boolean empty = true;

    /** @param chosen asked for each stretch, by its first point */
    void add(int points, IntPredicate chosen, IntToDoubleFunction x, IntToDoubleFunction y) {
        add(points, chosen, x, y, y);
    }

    /** For a band, from y to the top. */
    void add(int points, IntPredicate chosen, IntToDoubleFunction x, IntToDoubleFunction y, IntToDoubleFunction top) {
        boolean drawing = false;
        for (int i = 0; i < points; i++) {
            boolean goesOn = i + 1 < points && chosen.test(i);
            if (drawing || goesOn) {
                put(x.applyAsDouble(i), y.applyAsDouble(i), top.applyAsDouble(i));
                empty = false;
            }
            if (drawing && !goesOn) {
                put(Double.NaN, Double.NaN, Double.NaN);
            }
            drawing = goesOn;
        }
    }

    private void put(double x, double y, double top) {
        xs.add(x);
        ys.add(y);
        tops.add(top);
    }

    boolean isEmpty() {
        return empty;
    }

    Figure.Series line(String name, boolean solid, int colour) {
        return Figure.Series.of(
                name,
                solid ? Figure.Style.LINE : Figure.Style.DASHED,
                colour,
                xs.build().toArray(),
                ys.build().toArray());
    }

    Figure.Series band(String name, int colour) {
        return Figure.Series.band(
                name,
                colour,
                xs.build().toArray(),
                ys.build().toArray(),
                tops.build().toArray());
    }
}
