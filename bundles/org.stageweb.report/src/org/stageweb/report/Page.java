package org.stageweb.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.stageweb.api.run.Figure;

/** Lays a figure out on paper: its panels in a grid, lettered, with their frames in line. */
public final class Page {
    /** The width at which text is legible in one column of a journal. */
    public static final int COLUMN = 560;

    private static final int HEIGHT = 360;
    private static final int PANEL_HEIGHT = 300;
    private static final int LETTERS = 26;

    /** The most that a frame gives up to line up with the one below. */
    private static final int NUDGE = 45;

    private final Figure figure;
    private final List<Figure> plots;
    private final int columns;
    private final int rows;
    private final double width;
    private final boolean oneLegend;
    private final List<Chart> sketches;

    private Page(Figure figure, double width) {
        this.figure = figure;
        this.width = width;
        plots = lettered(figure);
        columns = columns(figure);
        rows = Math.ceilDiv(plots.size(), columns);
        List<Chart> keyed = charts(HEIGHT, Chart.Keys.ALL);
        oneLegend = plots.size() > 1
                && keyed.stream()
                        .allMatch(
                                chart -> chart.legend().isLike(keyed.getFirst().legend()));
        sketches = oneLegend ? charts(HEIGHT, Chart.Keys.NONE) : keyed;
    }

    /** The figure's plots, those of several with (a), (b) and so on before their titles. */
    public static List<Figure> lettered(Figure figure) {
        List<Figure> all = figure.plots();
        return IntStream.range(0, all.size())
                .mapToObj(i -> all.size() == 1 || all.size() > LETTERS
                        ? all.get(i)
                        : all.get(i)
                                .withWords(
                                        ("(" + (char) ('a' + i) + ") "
                                                        + all.get(i).title())
                                                .strip(),
                                        all.get(i).caption()))
                .toList();
    }

    /** How many plots stand in a row. */
    public static int columns(Figure figure) {
        int count = figure.plots().size();
        return Math.min(count, figure.columns() > 0 ? figure.columns() : count == 3 || count > 4 ? 3 : 2);
    }

    /** The figure at the size that suits a report. */
    public static Drawing of(Figure figure) {
        return of(figure, columns(figure) == 1 ? COLUMN : 2 * COLUMN);
    }

    /** The figure at a width, and as high as its rows, names and legends need. */
    public static Drawing of(Figure figure, double width) {
        Page page = new Page(figure, width);
        double usual = Math.min(page.rows > 1 ? PANEL_HEIGHT : HEIGHT, Math.max(220, 0.8 * width / page.columns));
        double row = page.sketches.stream()
                        .mapToDouble(chart -> height(chart.figure(), usual))
                        .max()
                        .orElse(usual)
                + page.sketches.stream().mapToDouble(Chart::footroom).max().orElse(0);
        return page.draw(Math.ceil(page.rows * row + page.sharedLegend(Double.MAX_VALUE)));
    }

    /** The figure at exactly this size. */
    public static Drawing of(Figure figure, double width, double height) {
        return new Page(figure, width).draw(height);
    }

    /** Ranked bars get a line for each name. */
    private static double height(Figure plot, double usual) {
        long bars = plot.series().stream()
                .filter(series -> series.style() == Figure.Style.BARS)
                .mapToLong(series -> series.x().length)
                .sum();
        boolean cells = plot.series().stream().anyMatch(series -> series.style() == Figure.Style.CELLS);
        return plot.isSideways() && !cells
                ? Math.clamp(
                        90
                                + plot.y().categories().size()
                                        * Math.clamp(
                                                14.0
                                                        * bars
                                                        / plot.y().categories().size(),
                                                17,
                                                56),
                        180,
                        8000)
                : usual;
    }

    private List<Chart> charts(double height, Chart.Keys keys) {
        return plots.stream()
                .map(plot -> new Chart(plot, width / columns, height, Medium.PAPER, keys))
                .toList();
    }

    private double sharedLegend(double most) {
        return oneLegend ? sketches.getFirst().legend().height(width - 32, most) : 0;
    }

    private Drawing draw(double height) {
        Chart.Keys keys = oneLegend ? Chart.Keys.NONE : Chart.Keys.ALL;
        double rowHeight = (height - sharedLegend(height / 3)) / rows;
        List<Chart> loose = charts(rowHeight, keys);
        Drawing page = new Drawing(figure.title(), figure.caption(), width, height);
        for (int i = 0; i < plots.size(); i++) {
            List<Chart> row = loose.subList(i - i % columns, Math.min(plots.size(), i - i % columns + columns));
            List<Chart> column = new ArrayList<>();
            for (int other = i % columns; other < plots.size(); other += columns) {
                column.add(loose.get(other));
            }
            double left = most(column, Chart.Margins::left);
            Chart.Margins least = new Chart.Margins(
                    left - loose.get(i).margins().left() < NUDGE ? left : 0,
                    most(row, Chart.Margins::top),
                    0,
                    most(row, Chart.Margins::bottom));
            Chart chart = plots.size() == 1
                    ? loose.getFirst()
                    : new Chart(plots.get(i), width / columns, rowHeight, Medium.PAPER, keys, least);
            page.add(new Shape.Inset(chart.drawing(), i % columns * width / columns, i / columns * rowHeight, 1));
        }
        if (oneLegend) {
            loose.getFirst().legend().draw(page, 24, rows * rowHeight, width - 32, height / 3);
        }
        return page;
    }

    private static double most(List<Chart> charts, ToDoubleFunction<Chart.Margins> side) {
        return charts.stream().map(Chart::margins).mapToDouble(side).max().orElse(0);
    }
}
