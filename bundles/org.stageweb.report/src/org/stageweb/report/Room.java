package org.stageweb.report;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stageweb.api.run.Figure;

/** The room that a figure's bars and cells take along its axes, and so the scales that hold it all. */
final class Room {
    private static final double MARGIN = 0.04;

    private final Figure figure;
    private final double barSpacing;
    private final Places columns;
    private final Places rows;

    /** The distinct positions of cells along an axis, in order. A cell reaches half way to its neighbours. */
    record Places(double[] positions, boolean categories) {
        static Places of(Figure.Axis axis, DoubleStream values) {
            return new Places(
                    positionsOf(axis, values)
                            .filter(Double::isFinite)
                            .map(position -> position + 0.0)
                            .sorted()
                            .distinct()
                            .toArray(),
                    !axis.categories().isEmpty());
        }

        /** @param side -1 for the lower edge and 1 for the upper */
        double edge(double position, int side) {
            int place = Arrays.binarySearch(positions, position + 0.0);
            if (categories || positions.length < 2 || place < 0) {
                return position + side * 0.5;
            }
            int other = place + side >= 0 && place + side < positions.length ? place + side : place - side;
            return position + side * Math.abs(positions[other] - position) / 2;
        }

        double leastGap() {
            return IntStream.range(1, categories ? 0 : positions.length)
                    .mapToDouble(i -> positions[i] - positions[i - 1])
                    .min()
                    .orElse(1);
        }

        DoubleStream ends() {
            return positions.length == 0
                    ? DoubleStream.empty()
                    : DoubleStream.of(edge(positions[0], -1), edge(positions[positions.length - 1], 1));
        }
    }

    Room(Figure figure) {
        this.figure = figure;
        barSpacing = Places.of(
                        figure.isSideways() ? figure.y() : figure.x(), all(Figure.Style.BARS, !figure.isSideways()))
                .leastGap();
        columns = Places.of(figure.x(), all(Figure.Style.CELLS, true));
        rows = Places.of(figure.y(), all(Figure.Style.CELLS, false));
    }

    private static DoubleStream positionsOf(Figure.Axis axis, DoubleStream values) {
        boolean log = axis.logarithmic() && axis.categories().isEmpty();
        return values.map(value -> Scale.position(log, value));
    }

    private DoubleStream all(Figure.Style style, boolean onX) {
        return ofStyle(style).stream().flatMapToDouble(series -> Arrays.stream(onX ? series.x() : series.y()));
    }

    List<Figure.Series> ofStyle(Figure.Style style) {
        return figure.series().stream()
                .filter(series -> series.style() == style)
                .toList();
    }

    /** The least distance between the positions of bars. */
    double barSpacing() {
        return barSpacing;
    }

    Places columns() {
        return columns;
    }

    Places rows() {
        return rows;
    }

    /** Whether a series' values, and so its intervals, run along x. */
    boolean runsAlongX(Figure.Series series) {
        return figure.isSideways() && !series.isLine();
    }

    /** @param labelShare the share of the axis that the widest label at the end of a bar takes */
    Scale scale(boolean onX, int ticksWanted, double labelShare) {
        Figure.Axis axis = onX ? figure.x() : figure.y();
        DoubleStream guides = figure.guides().stream()
                .filter(guide -> guide.onX() == onX && guide.from() == guide.to())
                .mapToDouble(Figure.Guide::from);
        DoubleStream positions = Stream.of(
                        figure.series().stream().flatMapToDouble(series -> extent(series, axis, onX)),
                        (onX ? columns : rows).ends(),
                        positionsOf(axis, guides))
                .flatMapToDouble(stream -> stream);
        boolean tight = !ofStyle(Figure.Style.CELLS).isEmpty()
                || onX && !figure.isSideways() && ofStyle(Figure.Style.POINTS).isEmpty();
        double margin = Math.max(MARGIN, labelShare / (1 - 2 * labelShare));
        return Scale.covering(axis, positions, tight ? 0 : margin, ticksWanted);
    }

    private DoubleStream extent(Figure.Series series, Figure.Axis axis, boolean onX) {
        DoubleStream own = positionsOf(axis, Arrays.stream(onX ? series.x() : series.y()));
        boolean bars = series.style() == Figure.Style.BARS;
        if (onX != runsAlongX(series)) {
            return bars ? own.flatMap(at -> DoubleStream.of(at - barSpacing / 2, at + barSpacing / 2)) : own;
        }
        return DoubleStream.concat(
                own,
                positionsOf(
                        axis,
                        Stream.of(series.low(), series.high(), new double[bars ? 1 : 0])
                                .flatMapToDouble(Arrays::stream)));
    }
}
