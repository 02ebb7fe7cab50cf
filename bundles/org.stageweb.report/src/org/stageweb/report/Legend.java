package org.stageweb.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stageweb.api.run.Figure;
import org.stageweb.api.run.Palette;

/** The key to the series, in rows below the plot. */
final class Legend {
    private static final int MAX_ENTRIES = 40;
    private static final double ROW_HEIGHT = 17;
    private static final double SYMBOL_WIDTH = 24;
    private static final double GAP = 12;

    private record Entry(Optional<Figure.Series> series, String label, double x, int row) {}

    private final List<Entry> entries = new ArrayList<>();
    private final double room;
    private double nextX;
    private int row;

    Legend(Figure figure, double room) {
        this.room = room;
        Map<String, Figure.Series> byName = new LinkedHashMap<>();
        figure.series().stream()
                .filter(series ->
                        series.style() != Figure.Style.CELLS && !series.name().isBlank())
                .forEach(series -> byName.putIfAbsent(series.name(), series));
        if (figure.series().size() > 1) {
            byName.values().stream().limit(MAX_ENTRIES).forEach(series -> add(Optional.of(series), series.name()));
        }
        if (byName.size() > MAX_ENTRIES) {
            add(Optional.empty(), "and " + (byName.size() - MAX_ENTRIES) + " more");
        }
    }

    private void add(Optional<Figure.Series> series, String name) {
        String label = Drawing.fit(name, room - SYMBOL_WIDTH);
        double width = SYMBOL_WIDTH + Drawing.width(label);
        if (nextX > 0 && nextX + width > room) {
            nextX = 0;
            row++;
        }
        entries.add(new Entry(series, label, nextX, row));
        nextX += width + GAP;
    }

    double height() {
        return entries.isEmpty() ? 0 : (row + 1) * ROW_HEIGHT + 4;
    }

    void draw(Drawing drawing, double left, double top) {
        for (Entry entry : entries) {
            double x = left + entry.x();
            double y = top + (entry.row() + 0.5) * ROW_HEIGHT;
            entry.series().ifPresent(series -> symbol(drawing, series, x, y));
            drawing.text(x + SYMBOL_WIDTH, y + 4, "start", entry.label());
        }
    }

    private static void symbol(Drawing drawing, Figure.Series series, double x, double y) {
        String colour = Drawing.colour(Palette.rgb(series.colour()));
        switch (series.style()) {
            case POINTS -> drawing.dot(x + 13, y, 3.4, colour, 1);
            case BARS, CELLS -> drawing.box(x + 8, y - 5, x + 18, y + 5, colour);
            case LINE, DASHED ->
                drawing.path(
                        "M" + Drawing.place(x) + " " + Drawing.place(y) + "h19", colour, Marks.stroke(series.style()));
        }
    }
}
