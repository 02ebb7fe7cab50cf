package org.stageweb.api.table;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Parameter;
import org.stageweb.api.Settings;

/**
 * Reads tables as the importers of webs do: in any encoding, with any delimiter and decimal mark, as text or as a
 * workbook. Plug-ins use it and do not implement it.
 */
public interface Tables {
    /** The product's reader. */
    static Tables reader() {
        return InstalledTables.find();
    }

    /** The options that settle a file's encoding, delimiter and decimal mark. A plug-in adds them to its parameters. */
    List<Parameter<?>> options();

    /**
     * The one table of a text file, or the sheets of a workbook that are not empty, whole and in memory.
     *
     * @param settings any settings: those of {@link #options()} that they lack are worked out from the file
     * @throws InputException naming file, line and cause
     */
    List<Sheet> read(Path file, Settings settings, Notes notes);

    /** The first rows of each table, for recognising a format. There are none if the path holds no table. */
    List<Sheet> glance(Path file, Settings settings);

    /**
     * The table in a text, such as one that was pasted.
     *
     * @param name what messages call it
     */
    Sheet parse(String name, String text, Notes notes);

    /**
     * The characters of a file that is no table, such as XML, in whichever encoding it has.
     *
     * @throws InputException if it cannot be read
     */
    String text(Path file, Settings settings, Notes notes);

    /**
     * A table of nodes or links under the headings of a web folder, such as {@code node}, {@code consumer} and
     * {@code body_mass}, with plain numbers. The headings come first and every other row keeps its place; one that is
     * left out is empty.
     *
     * @param known the names of further columns that the caller has, such as a model's traits
     * @param properties the web's, whose mass unit the masses are brought to. Units that it lacks are added
     * @return nothing if the cells have no headings
     * @throws InputException naming row and cause
     */
    Optional<List<List<String>>> recast(
            List<List<String>> cells, Set<String> known, Map<String, String> properties, Notes notes);

    /** A node's name as the importers match it, without letter case or spacing. */
    String spelling(String name);

    /** A heading without letter case, spaces and punctuation: {@code Body Mass} and {@code body.mass} agree. */
    String key(String heading);
}
