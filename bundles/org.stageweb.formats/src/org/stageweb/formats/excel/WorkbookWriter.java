package org.stageweb.formats.excel;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.format.AtomicFiles;
import org.stageweb.api.web.Web;
import org.stageweb.formats.export.Signature;
import org.stageweb.formats.export.WebTable;
import org.stageweb.formats.text.Xml;

/** Writes a web as sheets of nodes, links and properties. Text goes in as text, so none of it is ever a formula. */
final class WorkbookWriter {
    private static final int LONGEST_TEXT = 32_767;
    private static final int ROWS_HELD = 1000;

    private WorkbookWriter() {}

    static void write(Web web, Path target, Notes notes) {
        if (web.linkCount() >= Worksheet.MAX_ROWS) {
            throw InputException.in(target, "a sheet cannot hold " + web.linkCount() + " links; write a web folder");
        }
        AtomicFiles.write(target, out -> {
            Workbook book = new Workbook(out, "StageWeb", null);
            write(WebTable.nodes(web), book.newWorksheet(Workbooks.NODES), notes);
            write(WebTable.links(web), book.newWorksheet(Workbooks.LINKS), notes);
            for (Map.Entry<String, WebTable> table : WebTable.relations(web).entrySet()) {
                write(table.getValue(), book.newWorksheet(table.getKey()), notes);
            }
            Worksheet sheet = book.newWorksheet(Workbooks.PROPERTIES);
            int row = 0;
            for (Map.Entry<String, String> property : Signature.of(web).entrySet()) {
                text(sheet, row, 0, property.getKey(), notes);
                text(sheet, row++, 1, property.getValue(), notes);
            }
            book.finish();
        });
    }

    private static void write(WebTable table, Worksheet sheet, Notes notes) throws IOException {
        List<String> headings = table.headings();
        table.reportLookalikes(notes);
        sheet.freezePane(0, 1);
        boolean[] numeric = new boolean[headings.size()];
        for (int column = 0; column < numeric.length; column++) {
            numeric[column] = table.isNumeric(column);
            text(sheet, 0, column, headings.get(column), notes);
            sheet.style(0, column).bold().set();
        }
        for (int row = 0; row < table.rowCount(); row++) {
            List<String> cells = table.cells(row);
            for (int column = 0; column < numeric.length; column++) {
                String cell = cells.get(column);
                if (numeric[column] && !cell.isEmpty() && !cell.endsWith("e0")) {
                    sheet.value(row + 1, column, new BigDecimal(cell));
                } else {
                    text(sheet, row + 1, column, cell, notes);
                }
            }
            if (row % ROWS_HELD == ROWS_HELD - 1) {
                sheet.flush();
            }
        }
        sheet.finish();
    }

    private static void text(Worksheet sheet, int row, int column, String text, Notes notes) {
        if (text.length() > LONGEST_TEXT) {
            notes.warn("A cell cannot hold more than " + LONGEST_TEXT + " characters, so longer texts were cut.");
        }
        if (!text.isEmpty()) {
            sheet.value(
                    row,
                    column,
                    SheetGrid.escape(Xml.printable(text.substring(0, Math.min(text.length(), LONGEST_TEXT)), notes)));
        }
    }
}
