package org.stageweb.formats.export;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stageweb.api.format.AtomicFiles;
import org.stageweb.api.format.CsvWriter;
import org.stageweb.api.web.Columns;
import org.stageweb.api.web.Role;
import org.stageweb.api.web.Web;
import org.stageweb.formats.text.Words;

/**
 * The nodes or the links of a web as rows, in the columns of a web folder. Every writer takes its cells from here.
 *
 * @param fields the columns that are not traits, by heading
 */
public record WebTable(int rowCount, Map<String, IntFunction<String>> fields, Columns traits) {
    private static final Pattern PADDED = Pattern.compile("0\\d");

    public static WebTable nodes(Web web) {
        Map<String, IntFunction<String>> fields = new LinkedHashMap<>();
        fields.put("node", web::name);
        fields.put("species", node -> web.speciesOf(node).name());
        fields.put("stage", node -> Integer.toString(web.stage(node)));
        fields.put("role", node -> web.declaredRole(node).map(Role::label).orElse(""));
        return new WebTable(web.nodeCount(), fields, web.nodeTraits());
    }

    public static WebTable links(Web web) {
        Map<String, IntFunction<String>> fields = new LinkedHashMap<>();
        fields.put("consumer", link -> web.name(web.consumer(link)));
        fields.put("resource", link -> web.name(web.resource(link)));
        return new WebTable(web.linkCount(), fields, web.linkTraits());
    }

    /** The headings. A trait named like a field gets a prefix, so that the table can be read again. */
    public List<String> headings() {
        return Stream.concat(
                        fields.keySet().stream(),
                        traits.names().stream()
                                .map(name -> fields.containsKey(Words.key(name)) ? "file_" + name : name))
                .toList();
    }

    /** Whether a column holds only numbers, none of them an identifier such as 007. */
    public boolean isNumeric(int column) {
        if (column < fields.size()) {
            return "stage".equals(headings().get(column));
        }
        String name = traits.names().get(column - fields.size());
        return IntStream.range(0, rowCount)
                .noneMatch(row -> traits.isText(name, row)
                        || PADDED.matcher(traits.text(name, row)).lookingAt());
    }

    /** The cells of a row; a missing value is empty. */
    public List<String> cells(int row) {
        List<String> cells = new ArrayList<>();
        fields.values().forEach(field -> cells.add(field.apply(row)));
        traits.names().forEach(name -> cells.add(traits.text(name, row)));
        return cells;
    }

    /** @param rename gives a column the heading that the format wants */
    public void writeCsv(Path target, UnaryOperator<String> rename) {
        AtomicFiles.writeText(target, out -> {
            CsvWriter csv = new CsvWriter(out);
            csv.row(headings().stream().map(rename).toList());
            for (int row = 0; row < rowCount; row++) {
                csv.row(cells(row));
            }
        });
    }
}
