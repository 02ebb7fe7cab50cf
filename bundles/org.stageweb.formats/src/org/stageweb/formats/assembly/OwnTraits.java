package org.stageweb.formats.assembly;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.stageweb.api.InputException;
import org.stageweb.api.Numbers;
import org.stageweb.api.Trait;
import org.stageweb.api.web.Columns;
import org.stageweb.api.web.Interaction;
import org.stageweb.formats.export.WebTable;
import org.stageweb.formats.table.DataTable;
import org.stageweb.formats.table.Decimals;
import org.stageweb.formats.table.Header;
import org.stageweb.formats.table.Row;
import org.stageweb.formats.text.Words;

/** The trait columns of a table in StageWeb's own terms. A value that its trait does not accept is refused. */
final class OwnTraits {
    /** Receives the values of a row. */
    @FunctionalInterface
    interface Sink {
        void set(String trait, int index, String value);
    }

    private record Column(int index, String name, boolean numeric, Optional<Trait> trait) {}

    private static final Set<String> MEASURES = Set.of("biomass", "PB", "QB", Interaction.FLOW);

    private final DataTable table;
    private final List<Column> columns = new ArrayList<>();
    private final int calibratedColumn;

    /**
     * @param taken the columns that are not traits
     * @param special the column that holds a trait whatever its heading, or {@link Header#NONE}
     */
    OwnTraits(DataTable table, List<Integer> taken, int special, Trait specialTrait) {
        this.table = table;
        Header header = table.header();
        table.reportUnheaded(taken);
        calibratedColumn = header.row().cells().indexOf(WebTable.CALIBRATED);
        Set<String> names = new HashSet<>();
        for (int column = 0; column < header.size(); column++) {
            if (!taken.contains(column)
                    && column != calibratedColumn
                    && !header.name(column).isEmpty()) {
                String name = column == special ? specialTrait.name() : TraitNames.own(header, column);
                if (column != special && special != Header.NONE && name.equals(specialTrait.name())) {
                    name = TraitNames.foreign(header.name(column));
                }
                if (!names.add(name)) {
                    throw table.fault(header.row(), "two columns hold " + Words.quote(name));
                }
                columns.add(new Column(column, name, TraitNames.isNumeric(name), TraitNames.common(name)));
            }
        }
    }

    boolean hasValues(Row row) {
        return columns.stream().anyMatch(column -> !Words.isMissing(row.cell(column.index())));
    }

    void copy(Row row, int index, Sink sink, Columns traits) {
        List<String> calibrated = List.of(row.cell(calibratedColumn).split(" "));
        for (Column column : columns) {
            sink.set(column.name(), index, value(row, column));
            if (calibrated.contains(column.name().replace(' ', '_')) && !traits.isText(column.name(), index)) {
                traits.setCalibrated(column.name(), index, traits.number(column.name(), index));
            }
        }
    }

    private String value(Row row, Column column) {
        if (!column.numeric() && column.trait().isEmpty()) {
            boolean measured = MEASURES.contains(column.name()) && Decimals.looksNumeric(row.cell(column.index()));
            return measured ? table.likelyNumber(row, column.index()) : table.value(row, column.index());
        }
        String value = column.numeric()
                ? table.number(row, column.index())
                : word(column, DataTable.text(row, column.index()));
        if (column.name().equals(Trait.BODY_MASS.name()) && MassColumn.isPlaceholder(value)) {
            return "";
        }
        if (column.numeric() && !value.isEmpty() && Numbers.parse(value).isEmpty()) {
            throw new InputException(column.name() + " must be a number, not " + Words.quote(value));
        }
        column.trait().flatMap(trait -> trait.fault(value)).ifPresent(fault -> {
            throw new InputException(fault.replaceAll("\\R", " "));
        });
        return value;
    }

    private static String word(Column column, String cell) {
        return (column.name().equals(Trait.METABOLIC_TYPE.name())
                        ? Biology.metabolicType(cell)
                        : Biology.lifestyle(cell))
                .orElse(cell);
    }
}
