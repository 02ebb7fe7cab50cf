package org.stageweb.ecopath.ui;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.eclipse.emf.ecore.EObject;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.Parameter;
import org.stageweb.api.Range;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;
import org.stageweb.edit.sheet.Block;
import org.stageweb.edit.sheet.Cell;
import org.stageweb.edit.sheet.Sheet;

/**
 * A table on one version of a web, described column by column. An edit makes a changed web.
 *
 * @param changed gets that web, with its estimates up to date
 */
record Form(Web web, int rows, List<Column> columns, Consumer<Web> changed) implements Sheet {
    /** Writes a cell's text, which is empty to clear it. */
    @FunctionalInterface
    interface Writer {
        void write(WebBuilder web, int row, String text);
    }

    record Column(String title, String help, IntFunction<Cell> cells, Writer writer) {
        static Column fixed(String title, String help, IntFunction<String> texts) {
            return new Column(title, help, row -> new Cell(texts.apply(row), Cell.Origin.FIXED), (_, _, _) -> {});
        }
    }

    private static final int DIGITS = 4;

    static String rounded(double value) {
        return Double.isNaN(value) ? "" : Numbers.text(value, DIGITS);
    }

    /** A given number, or else a derived one. Either may be NaN. */
    static Cell cell(double given, double derived) {
        return Double.isNaN(given)
                ? new Cell(rounded(derived), Cell.Origin.DERIVED)
                : new Cell(Numbers.text(given), Cell.Origin.TYPED);
    }

    /** An amount of which 0 is shown as a blank. */
    static Cell sparse(double amount) {
        return cell(amount == 0 ? Double.NaN : amount, Double.NaN);
    }

    /** What the user typed; NaN for a blank. */
    static double number(String name, String text, Range range) {
        return Parameter.optionalNumber(name, range).read(text).orElse(Double.NaN);
    }

    @Override
    public List<String> titles() {
        return columns.stream().map(Column::title).toList();
    }

    @Override
    public Cell cell(int row, int column) {
        return columns.get(column).cells.apply(row);
    }

    @Override
    public List<String> choices(int row, int column) {
        return List.of();
    }

    @Override
    public String help(int row, int column) {
        return columns.get(column).help;
    }

    @Override
    public Optional<EObject> subject(int row, int column) {
        return Optional.empty();
    }

    @Override
    public void fill(Block block, String text) {
        write(block, (_, _) -> text);
    }

    @Override
    public void paste(Block block, List<List<String>> pasted) {
        List<List<String>> cells =
                !pasted.isEmpty() && pasted.getFirst().equals(titles()) ? pasted.subList(1, pasted.size()) : pasted;
        int width = cells.stream().mapToInt(List::size).max().orElse(0);
        Block reach = new Block(block.top(), block.left(), block.top() + cells.size() - 1, block.left() + width - 1);
        if (reach.bottom() >= rows || reach.right() >= columns.size()) {
            throw new InputException(
                    Notes.count(cells.size(), "row") + " of " + Notes.count(width, "cell") + " do not fit from here");
        }
        if (cells.size() == 1 && width == 1) {
            fill(block, cells.getFirst().getFirst());
        } else {
            write(
                    reach,
                    (row, column) -> cells.get(row - reach.top()).stream()
                            .skip(column - reach.left())
                            .findFirst()
                            .orElse(""));
        }
    }

    /** Rows are written last first, and a row's name last, since clearing that can remove the row. */
    private void write(Block block, BiFunction<Integer, Integer, String> texts) {
        WebBuilder builder = web.toBuilder();
        boolean any = false;
        for (int row = block.bottom(); row >= block.top(); row--) {
            for (int column = block.right(); column >= block.left(); column--) {
                Cell cell = cell(row, column);
                String text = texts.apply(row, column).strip();
                if (cell.origin() != Cell.Origin.FIXED && !text.equals(cell.ownText())) {
                    columns.get(column).writer.write(builder, row, text);
                    any = true;
                }
            }
        }
        if (any) {
            changed.accept(Standing.of(builder.build()).refreshed());
        }
    }
}
