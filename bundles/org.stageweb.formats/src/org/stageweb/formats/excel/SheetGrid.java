package org.stageweb.formats.excel;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Predicate;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.Sheet;
import org.eclipse.jdt.annotation.Nullable;
import org.stageweb.api.Numbers;
import org.stageweb.formats.table.Grid;
import org.stageweb.formats.table.Row;
import org.stageweb.formats.text.Words;

/** One sheet of a workbook. A formula counts by its stored result, and is never worked out. */
record SheetGrid(Path file, Sheet sheet) implements Grid {
    @Override
    public String name() {
        return file + ", " + label();
    }

    @Override
    public String label() {
        return "sheet " + Words.quote(title());
    }

    @Override
    public String title() {
        return Objects.toString(sheet.getName(), "").strip();
    }

    @Override
    public boolean isTyped() {
        return true;
    }

    @Override
    public String place(Row row) {
        return name() + ", row " + row.line();
    }

    @Override
    public void scan(Predicate<Row> visitor) {
        try (var rows = Workbooks.guarded(name(), sheet::openStream)) {
            var iterator = rows.iterator();
            while (Workbooks.guarded(name(), iterator::hasNext)) {
                Row row = Workbooks.guarded(name(), () -> {
                    var next = iterator.next();
                    return new Row(
                            Math.max(1, next.getRowNum()),
                            next.stream().map(cell -> text(cell)).toList());
                });
                if (row.width() > 0 && !visitor.test(row)) {
                    return;
                }
            }
        }
    }

    private static String text(@Nullable Cell cell) {
        if (cell != null && cell.getType() == CellType.ERROR) {
            return Objects.toString(cell.getRawValue(), "");
        }
        if (cell == null || cell.getValue() == null) {
            return "";
        }
        if (cell.getValue() instanceof BigDecimal number) {

            return Numbers.text(number.doubleValue());
        }
        return Words.clean(cell.getValue().toString());
    }
}
