package org.stageweb.diagram.tables;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.ScrollBar;
import org.stageweb.api.Numbers;
import org.stageweb.edit.sheet.Arrangement;
import org.stageweb.edit.sheet.Block;
import org.stageweb.edit.sheet.Cell;
import org.stageweb.edit.sheet.DietSheet;
import org.stageweb.edit.sheet.PropertySheet;
import org.stageweb.edit.sheet.Sheet;
import org.stageweb.workbench.widgets.Colours;
import org.stageweb.workbench.widgets.Widgets;

/** Measures, scrolls and paints a {@link Sheet}. Titles and the first column stay in view, and only visible cells are read. */
final class GridView {
    private static final int PAD = 6;
    private static final int MOST_WIDTH = 230;
    private static final int MOST_TITLE_HEIGHT = 140;
    private static final int ROWS_MEASURED = 60;
    private static final int LETTERS_KEPT = 7;
    private static final double SLANT = Math.sqrt(3) / 2;

    private final Canvas canvas;
    private final GridStyle style;
    private final Font plain = Widgets.font(-1, SWT.NORMAL);
    private final Font italic = Widgets.font(-1, SWT.ITALIC);
    private final Font bold = Widgets.font(-1, SWT.BOLD);
    private final Color rule = Colours.mix(Colours.PAPER, Colours.MUTED, 0.2);
    private final Color shade = Colours.mix(Colours.PAPER, Colours.MUTED, 0.07);
    private Sheet sheet;
    private List<String> titles = List.of();
    /** The left edge of each column before scrolling, and then the right edge of the last. */
    private int[] edges = {0};

    private int rowHeight = 1;
    private int titleHeight;

    GridView(Canvas canvas, GridStyle style, Sheet sheet) {
        this.canvas = canvas;
        this.style = style;
        this.sheet = sheet;
    }

    void show(Sheet newer, Arrangement arrangement) {
        sheet = newer;
        titles = sheet.titles().stream().map(arrangement::marked).toList();
        GC gc = new GC(canvas);
        gc.setFont(bold);
        rowHeight = gc.getFontMetrics().getHeight() + 6;
        int longest = style == GridStyle.MATRIX
                ? titles.stream()
                        .skip(1)
                        .mapToInt(title -> gc.stringExtent(title).x)
                        .max()
                        .orElse(0)
                : 0;
        titleHeight = Math.clamp(
                (int) (longest * SLANT) + 12,
                rowHeight,
                Math.max(rowHeight, Math.min(MOST_TITLE_HEIGHT, canvas.getSize().y / 3)));
        edges = new int[titles.size() + 1];
        for (int column = 0; column < titles.size(); column++) {
            edges[column + 1] = edges[column] + width(gc, column);
        }
        gc.dispose();
        Rectangle room = canvas.getClientArea();
        fit(canvas.getVerticalBar(), titleHeight + sheet.rows() * rowHeight, room.height);
        if (style != GridStyle.PROPERTIES) {
            fit(
                    canvas.getHorizontalBar(),
                    edges[titles.size()] + (style == GridStyle.MATRIX ? titleHeight / 2 : 0),
                    room.width);
        }
        canvas.redraw();
    }

    private void fit(ScrollBar bar, int content, int room) {
        bar.setValues(
                bar.getSelection(),
                0,
                Math.max(content, room),
                Math.max(1, room),
                rowHeight,
                Math.max(rowHeight, room - titleHeight));
    }

    private int width(GC gc, int column) {
        if (style == GridStyle.MATRIX && column > 0) {
            return rowHeight + 4;
        }
        gc.setFont(bold);
        int width = gc.stringExtent(titles.get(column)).x;
        gc.setFont(plain);
        for (int row = 0; row < Math.min(sheet.rows(), ROWS_MEASURED); row++) {
            width = Math.max(width, gc.stringExtent(sheet.cell(row, column).text()).x);
        }
        width += 2 * PAD + 2;
        if (style != GridStyle.PROPERTIES) {
            return Math.clamp(
                    width + (sheet.rows() > 0 && !sheet.choices(0, column).isEmpty() ? 16 : 0), 56, MOST_WIDTH);
        }
        int room = canvas.getClientArea().width;
        return column == 0 ? room * 39 / 100 : column == 1 ? room * 38 / 100 : room - edges[column];
    }

    private int scrollX() {
        return style == GridStyle.PROPERTIES ? 0 : canvas.getHorizontalBar().getSelection();
    }

    private int scrollY() {
        return canvas.getVerticalBar().getSelection();
    }

    Rectangle bounds(int row, int column) {
        return new Rectangle(
                edges[column] - (column == 0 ? 0 : scrollX()),
                titleHeight + row * rowHeight - scrollY(),
                edges[column + 1] - edges[column],
                rowHeight);
    }

    /** The text of a cell that is too narrow for it; otherwise empty. */
    String textIfCut(int row, int column) {
        String text = sheet.cell(row, column).text();
        GC gc = new GC(canvas);
        gc.setFont(plain);
        boolean cut = gc.stringExtent(text).x > bounds(row, column).width - PAD - 3;
        gc.dispose();
        return cut ? text : "";
    }

    boolean isTitle(int y) {
        return y < titleHeight;
    }

    int rowAt(int y) {
        return Math.clamp((y - titleHeight + scrollY()) / rowHeight, 0, Math.max(0, sheet.rows() - 1));
    }

    int columnAt(int x) {
        int found = Arrays.binarySearch(edges, x < edges[1] ? x : x + scrollX());
        return Math.clamp(found < 0 ? -found - 2 : found, 0, titles.size() - 1);
    }

    int rowsPerPage() {
        return Math.max(1, (canvas.getClientArea().height - titleHeight) / rowHeight);
    }

    void reveal(int row, int column) {
        Rectangle cell = bounds(row, column);
        Rectangle room = canvas.getClientArea();
        canvas.getVerticalBar().setSelection(scrollY() + overhang(cell.y, cell.height, titleHeight, room.height));
        if (column > 0 && style != GridStyle.PROPERTIES) {
            canvas.getHorizontalBar().setSelection(scrollX() + overhang(cell.x, cell.width, edges[1], room.width));
        }
        canvas.redraw();
    }

    private static int overhang(int start, int length, int from, int to) {
        return start < from ? start - from : Math.max(0, start + length - to);
    }

    /** @param marked the rows of the selected nodes */
    void paint(GC gc, Block block, Point current, IntPredicate marked) {
        Rectangle room = canvas.getClientArea();
        int[] columns = IntStream.concat(
                        IntStream.rangeClosed(Math.max(1, columnAt(edges[1])), columnAt(room.width)), IntStream.of(0))
                .toArray();
        boolean active = style != GridStyle.PROPERTIES || canvas.isFocusControl();
        for (int column : columns) {
            for (int row = rowAt(titleHeight); row <= rowAt(room.height) && row < sheet.rows(); row++) {
                boolean crossed = style == GridStyle.MATRIX && (row == current.y || column == current.x && column > 0);
                double tint = active && block.contains(row, column) ? 0.2 : crossed || marked.test(row) ? 0.08 : 0;
                paintCell(gc, row, column, tint);
                if (active && row == current.y && column == current.x) {
                    Rectangle cell = bounds(row, column);
                    gc.setForeground(Colours.ACCENT);
                    gc.drawRectangle(cell.x, cell.y, cell.width - 2, cell.height - 2);
                }
            }
        }
        gc.setBackground(shade);
        gc.fillRectangle(0, 0, room.width, titleHeight);
        for (int column : columns) {
            paintTitle(gc, column, column == current.x);
        }
        gc.setForeground(rule);
        gc.drawLine(0, titleHeight - 1, room.width, titleHeight - 1);
    }

    private void paintCell(GC gc, int row, int column, double tint) {
        Rectangle box = bounds(row, column);
        Cell cell = sheet.cell(row, column);
        gc.setBackground(Colours.mix(cell.origin() == Cell.Origin.FIXED ? shade : Colours.PAPER, Colours.ACCENT, tint));
        gc.fillRectangle(box);
        gc.setForeground(rule);
        gc.drawPolyline(new int[] {
            box.x, box.y + box.height - 1, box.x + box.width - 1, box.y + box.height - 1, box.x + box.width - 1, box.y
        });
        boolean derived = cell.origin() == Cell.Origin.DERIVED || cell.origin() == Cell.Origin.MIXED;
        gc.setFont(derived ? italic : plain);
        gc.setForeground(
                derived || style == GridStyle.PROPERTIES && column > PropertySheet.VALUE
                        ? Colours.MUTED
                        : canvas.getForeground());
        if (cell.origin() == Cell.Origin.CALIBRATED) {
            gc.setFont(italic);
            gc.setForeground(Colours.ACCENT);
        }
        if (style == GridStyle.MATRIX && column > 0) {
            paintLink(gc, box, cell.text());
            return;
        }
        boolean choice = cell.origin() != Cell.Origin.FIXED
                && !sheet.choices(row, column).isEmpty();
        gc.drawString(shortened(gc, cell.text(), box.width - PAD - (choice ? 16 : 3)), box.x + PAD, box.y + 3, true);
        if (choice) {
            int x = box.x + box.width - 10;
            int y = box.y + box.height / 2;
            gc.setBackground(Colours.MUTED);
            gc.fillPolygon(new int[] {x - 4, y - 2, x + 4, y - 2, x, y + 3});
        }
    }

    private void paintLink(GC gc, Rectangle box, String text) {
        if (text.equals(DietSheet.LINK)) {
            gc.setAntialias(SWT.ON);
            gc.setBackground(Colours.ACCENT);
            gc.fillOval(box.x + box.width / 2 - 6, box.y + box.height / 2 - 6, 11, 11);
            gc.setAntialias(SWT.DEFAULT);
        } else if (!text.equals(DietSheet.NO_LINK)) {
            gc.setFont(Widgets.font(-3, SWT.BOLD));
            gc.setForeground(Colours.ACCENT);
            String weight =
                    shortened(gc, Numbers.text(Double.parseDouble(text), 2).replaceFirst("^0\\.", "."), box.width - 1);
            Point extent = gc.stringExtent(weight);
            gc.drawString(weight, box.x + (box.width - extent.x) / 2, box.y + (box.height - extent.y) / 2, true);
        }
    }

    private void paintTitle(GC gc, int column, boolean current) {
        Rectangle box = bounds(0, column);
        boolean slanted = style == GridStyle.MATRIX && column > 0;
        gc.setFont(slanted ? plain : bold);
        gc.setForeground(slanted && current ? Colours.ACCENT : canvas.getForeground());
        if (slanted) {
            Transform turn = new Transform(gc.getDevice());
            turn.translate(box.x + 3, titleHeight - 12);
            turn.rotate(-60);
            gc.setTransform(turn);
            // Stages of one species differ at the end of their names, so that is kept.
            String title = titles.get(column);
            int room = (int) ((titleHeight - 12) / SLANT);
            int end = gc.stringExtent(title).x > room ? Math.max(0, title.length() - LETTERS_KEPT) : title.length();
            gc.drawString(
                    shortened(gc, title.substring(0, end), room - gc.stringExtent(title.substring(end)).x)
                            + title.substring(end),
                    0,
                    0,
                    true);
            gc.setTransform(null);
            turn.dispose();
        } else {
            gc.fillRectangle(box.x, 0, box.width, titleHeight);
            gc.drawString(
                    shortened(gc, titles.get(column), box.width - PAD - 3),
                    box.x + PAD,
                    titleHeight - rowHeight + 3,
                    true);
        }
    }

    private static String shortened(GC gc, String text, int width) {
        String shown = text;
        for (int kept = text.length(); kept > 0 && gc.stringExtent(shown).x > width; ) {
            kept = Math.min(kept - 1, kept * width / gc.stringExtent(shown).x + 1);
            shown = text.substring(0, Math.max(0, kept)) + "…";
        }
        return shown;
    }
}
