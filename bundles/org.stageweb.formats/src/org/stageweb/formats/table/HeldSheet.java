package org.stageweb.formats.table;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.stageweb.api.InputException;
import org.stageweb.api.Numbers;
import org.stageweb.api.table.Sheet;
import org.stageweb.formats.Limits;
import org.stageweb.formats.Reading;
import org.stageweb.formats.text.Words;

/** A grid held in memory, as other plug-ins get it. */
public final class HeldSheet implements Sheet {
    private final Grid grid;
    private final List<Row> held;
    private final Reading reading;
    private final Decimals decimals;

    private HeldSheet(Grid source, List<Row> rows, Reading reading) {
        held = rows;
        grid = new Held(source, rows);
        this.reading = reading;
        decimals = new Decimals(grid, 0, reading);
    }

    public static Sheet whole(Grid grid, Reading reading) {
        List<Row> rows = new ArrayList<>();
        long[] cells = {0};
        grid.scan(row -> {
            cells[0] += row.cells().size();
            if (cells[0] > Limits.CELLS) {
                throw new InputException(grid.place(row) + ": " + Limits.exceeded(Limits.CELLS, "cells"));
            }
            return rows.add(row);
        });
        return new HeldSheet(grid, rows, reading);
    }

    public static Sheet head(Grid grid, Reading reading) {
        return new HeldSheet(grid, grid.glance(), reading);
    }

    @Override
    public String name() {
        return grid.name();
    }

    @Override
    public String title() {
        return grid.title();
    }

    @Override
    public List<Line> lines() {
        return held.stream().<Line>map(HeldLine::new).toList();
    }

    @Override
    public List<Line> linesUnder(Line header) {
        List<Line> rows = new ArrayList<>();
        held.stream()
                .filter(row -> row.line() == header.line())
                .forEach(row ->
                        new DataTable(grid, new Header(row), reading).forEach(next -> rows.add(new HeldLine(next))));
        return rows;
    }

    private record Held(Grid source, List<Row> rows) implements Grid.View {
        @Override
        public void scan(Predicate<Row> visitor) {
            for (Row row : rows) {
                if (!visitor.test(row)) {
                    return;
                }
            }
        }
    }

    private final class HeldLine implements Line {
        private final Row row;

        HeldLine(Row row) {
            this.row = row;
        }

        @Override
        public long line() {
            return row.line();
        }

        @Override
        public List<String> cells() {
            return List.copyOf(row.cells().subList(0, row.width()));
        }

        @Override
        public String text(int column) {
            return DataTable.text(row, column);
        }

        @Override
        public boolean isNumber(int column) {
            return Decimals.looksNumeric(text(column));
        }

        @Override
        public OptionalDouble number(int column) {
            String cell = text(column);
            if (cell.isEmpty()) {
                return OptionalDouble.empty();
            }
            try {
                return OptionalDouble.of(Numbers.parse(decimals.plain(cell, column))
                        .orElseThrow(() -> new InputException(
                                "column " + (column + 1) + " must hold a number, not " + Words.quote(cell))));
            } catch (InputException e) {
                throw e.within(grid.place(row));
            }
        }

        @Override
        public InputException fault(String cause) {
            return new InputException(grid.place(row) + ": " + cause);
        }
    }
}
