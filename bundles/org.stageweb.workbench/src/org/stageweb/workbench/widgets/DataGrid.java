package org.stageweb.workbench.widgets;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.stageweb.api.Numbers;

/** A table of text of any length, which sorts by the column that is clicked. Numbers are shown rounded. */
public final class DataGrid {
    private static final int DIGITS = 5;
    private static final int ROWS_MEASURED = 60;
    private static final int MAX_WIDTH = 380;
    private static final int PADDING = 30;

    private final Table table;
    private List<String> columns = List.of();
    private List<List<String>> rows = List.of();

    public DataGrid(Composite parent) {
        table = Widgets.filling(new Table(parent, SWT.VIRTUAL | SWT.FULL_SELECTION | SWT.BORDER));
        // GTK complains of scroll bars that are laid out before the table has a size.
        table.setSize(MAX_WIDTH, MAX_WIDTH);
        table.setHeaderVisible(true);
        table.setLinesVisible(true);
        table.addListener(
                SWT.SetData,
                event -> ((TableItem) event.item)
                        .setText(rows.get(event.index).stream()
                                .map(DataGrid::rounded)
                                .toArray(String[]::new)));
    }

    public Control control() {
        return table;
    }

    /** Calls back with the row that is double-clicked. */
    public void onOpen(Consumer<List<String>> open) {
        table.addListener(SWT.DefaultSelection, _ -> {
            if (table.getSelectionIndex() >= 0) {
                open.accept(rows.get(table.getSelectionIndex()));
            }
        });
    }

    /** Shows rows, in the order that the user last asked for. */
    public void show(List<String> shownColumns, List<List<String>> shownRows) {
        boolean first = rows.isEmpty();
        table.setItemCount(
                0 < shownRows.size() && columns.equals(shownColumns) ? Math.min(rows.size(), shownRows.size()) : 0);
        rows = shownRows;
        if (first || !columns.equals(shownColumns)) {
            columns = shownColumns;
            Arrays.stream(table.getColumns()).forEach(TableColumn::dispose);
            GC gc = new GC(table);
            IntStream.range(0, columns.size()).forEach(index -> addColumn(index, gc));
            gc.dispose();
            // GTK stretches the last column, which would push its numbers far from the rest.
            new TableColumn(table, SWT.NONE).setWidth(PADDING);
        }
        sort();
    }

    private void addColumn(int index, GC gc) {
        List<String> sample = rows.stream()
                .limit(ROWS_MEASURED)
                .map(row -> rounded(row.get(index)))
                .toList();
        boolean numbers = sample.stream()
                .allMatch(cell -> "NA".equals(cell) || Numbers.parse(cell).isPresent());
        TableColumn column = new TableColumn(table, numbers && !sample.isEmpty() ? SWT.RIGHT : SWT.LEFT);
        column.setText(Widgets.literal(columns.get(index)));
        int widest =
                sample.stream().mapToInt(cell -> gc.textExtent(cell).x).max().orElse(0);
        column.setWidth(Math.min(MAX_WIDTH, Math.max(widest, gc.textExtent(columns.get(index)).x * 6 / 5) + PADDING));
        column.addListener(SWT.Selection, _ -> {
            table.setSortDirection(
                    table.getSortColumn() == column && table.getSortDirection() == SWT.UP ? SWT.DOWN : SWT.UP);
            table.setSortColumn(column);
            sort();
        });
    }

    private void sort() {
        record Keyed(double number, String text, List<String> row) {}
        if (table.getSortColumn() instanceof TableColumn column) {
            int index = table.indexOf(column);
            int sign = table.getSortDirection() == SWT.DOWN ? -1 : 1;
            rows = rows.stream()
                    .map(row -> new Keyed(sign * Numbers.parse(row.get(index)).orElse(Double.NaN), row.get(index), row))
                    .sorted(Comparator.comparingDouble(Keyed::number)
                            .thenComparing((a, b) -> sign * a.text().compareToIgnoreCase(b.text())))
                    .map(Keyed::row)
                    .toList();
        }
        table.setItemCount(rows.size());
        table.clearAll();
    }

    private static String rounded(String cell) {
        OptionalDouble number = Numbers.parse(cell);
        return number.isPresent() && cell.contains(".") ? Numbers.text(number.getAsDouble(), DIGITS) : cell;
    }
}
