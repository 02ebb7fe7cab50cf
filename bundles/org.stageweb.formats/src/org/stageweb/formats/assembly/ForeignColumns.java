package org.stageweb.formats.assembly;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.stageweb.api.Notes;
import org.stageweb.formats.Limits;
import org.stageweb.formats.table.DataTable;
import org.stageweb.formats.table.Header;
import org.stageweb.formats.table.Row;

/** The columns of someone else's table that are kept as they are, under names that no model takes up. */
final class ForeignColumns {
    private final DataTable table;
    private final Map<Integer, String> names = new LinkedHashMap<>();
    private final Set<String> setAside = new LinkedHashSet<>();

    /** @param taken the columns that are read in another way */
    ForeignColumns(DataTable table, List<Integer> taken) {
        this.table = table;
        Header header = table.header();
        table.at(header.row(), () -> Limits.requireAtMost(header.size(), Limits.COLUMNS, "columns"));
        table.reportUnheaded(taken);
        Set<String> used = new HashSet<>();
        for (int column = 0; column < header.size(); column++) {
            if (!taken.contains(column) && !header.name(column).isEmpty()) {
                String name = TraitNames.foreign(header.name(column));
                while (!used.add(name)) {
                    name += "_" + (column + 1);
                }
                names.put(column, name);
            }
        }
    }

    void copy(Row row, int index, OwnTraits.Sink sink) {
        names.forEach((column, name) -> {
            String value = table.value(row, column);
            if (!value.isEmpty()) {
                sink.set(name, index, value);
                if (name.startsWith("file_")
                        && !setAside.contains(name)
                        && TraitNames.isModelValue(table.header().name(column))) {
                    setAside.add(name);
                }
            }
        });
    }

    void report(Notes notes) {
        if (!setAside.isEmpty()) {
            notes.assume(
                    "The file's own rates and weights are not in a model's units, so no model uses them. They are kept as "
                            + Notes.list(setAside) + ".");
        }
    }
}
