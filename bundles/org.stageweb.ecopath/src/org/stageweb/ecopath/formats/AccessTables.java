package org.stageweb.ecopath.formats;

import io.github.spannm.jackcess.Database;
import io.github.spannm.jackcess.DatabaseBuilder;
import io.github.spannm.jackcess.Row;
import io.github.spannm.jackcess.TableMetaData;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.stageweb.api.InputException;
import org.stageweb.ecopath.balance.Basics;

/** Reads tables of an Access database. A table that is a link to another file is refused, not followed. */
final class AccessTables {
    private static final int MOST_ROWS = 2 * Basics.MOST_GROUPS * Basics.MOST_GROUPS;

    private AccessTables() {}

    /** The rows of those of the tables that the file has, by their names as given. */
    static Map<String, List<EweRow>> read(Path file, Collection<String> names) {
        Map<String, List<EweRow>> tables = new HashMap<>();
        try (Database database =
                new DatabaseBuilder().withPath(file).withReadOnly(true).open()) {
            database.setEvaluateExpressions(false);
            for (String name : names) {
                TableMetaData table = database.getTableMetaData(name);
                if (table != null && table.getType() != TableMetaData.Type.LOCAL) {
                    throw InputException.in(file, "its table " + name + " is a link to another database");
                }
                if (table != null) {
                    tables.put(name, rows(table.open(database), file + ", table " + name));
                }
            }
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // Jackcess meets a damaged page with whichever exception its parsing runs into.
            throw new InputException(
                    file + ": this Access database is damaged, cut short or protected by a password", e);
        }
        return tables;
    }

    private static List<EweRow> rows(Iterable<Row> table, String place) {
        List<EweRow> rows = new ArrayList<>();
        for (Row row : table) {
            if (rows.size() == MOST_ROWS) {
                throw new InputException(place + ": it has more than the " + MOST_ROWS + " rows that can be read");
            }
            Map<String, String> cells = new HashMap<>();
            // The shortest text of a single-precision number is what its author typed.
            row.keySet()
                    .forEach(column ->
                            cells.put(column.toLowerCase(Locale.ROOT), Objects.toString(row.get(column), "")));
            rows.add(new EweRow(place + ", row " + (rows.size() + 1), cells));
        }
        return rows;
    }
}
