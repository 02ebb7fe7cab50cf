package org.stageweb.formats.edges;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stageweb.formats.Limits;
import org.stageweb.formats.Reading;
import org.stageweb.formats.assembly.LinkTable;
import org.stageweb.formats.assembly.NodeTable;
import org.stageweb.formats.table.DataTable;
import org.stageweb.formats.table.Decimals;
import org.stageweb.formats.table.Grid;
import org.stageweb.formats.table.Header;
import org.stageweb.formats.table.Headings;
import org.stageweb.formats.table.Row;
import org.stageweb.formats.text.Words;

/** A table with a row for each node, one of whose cells lists what it eats, or what eats it. */
public final class DietLists {
    private static final Pattern SEPARATOR = Pattern.compile("\\s*+[,;|]\\s*+");
    private static final Pattern EATERS = Pattern.compile("predators?|consumers?|eatenby|preyedonby");

    private final DataTable table;
    private final int key;
    private final int list;
    private final Reading reading;

    private DietLists(DataTable table, int key, int list, Reading reading) {
        this.table = table;
        this.key = key;
        this.list = list;
        this.reading = reading;
    }

    /** Such a table, if most of what a column lists has rows of its own. */
    public static Optional<DietLists> find(Grid grid, Reading reading) {
        return DataTable.find(
                        grid,
                        header -> header.size() > 1 && !listColumns(header).isEmpty(),
                        reading)
                .flatMap(table -> listColumns(table.header()).stream()
                        .flatMap(list ->
                                keyColumn(table, list).map(key -> new DietLists(table, key, list, reading)).stream())
                        .findFirst());
    }

    private static List<Integer> listColumns(Header header) {
        return Stream.of(Headings.resource(header), header.find("feedson", "preyson", "preylist"), header.find(EATERS))
                .filter(column -> column != Header.NONE)
                .toList();
    }

    private static List<String> items(String cell) {
        return SEPARATOR
                .splitAsStream(cell)
                .filter(item -> !Words.isMissing(item) && !"none".equalsIgnoreCase(item))
                .toList();
    }

    private static Optional<Integer> keyColumn(DataTable table, int list) {
        List<Row> rows = table.sample();
        List<String> listed = rows.stream()
                .map(row -> items(row.cell(list)))
                .filter(items -> items.size() > 1)
                .flatMap(List::stream)
                .map(Words::spelling)
                .toList();
        return IntStream.range(0, listed.isEmpty() ? 0 : Math.min(table.header().size(), Limits.COLUMNS))
                .filter(column -> {
                    Set<String> keys = rows.stream()
                            .map(row -> Words.spelling(row.cell(column)))
                            .collect(Collectors.toSet());
                    return column != list
                            && 10 * keys.size() >= 9 * rows.size()
                            && 3 * listed.stream().filter(keys::contains).count() >= listed.size()
                            && rows.stream()
                                    .map(row -> row.cell(list))
                                    .noneMatch(cell -> items(cell).size() > 1 && keys.contains(Words.spelling(cell)));
                })
                .boxed()
                .findFirst();
    }

    public LinkTable links() {
        boolean eaters = EATERS.matcher(table.header().key(list)).matches();
        reading.notes()
                .assume("Each cell under " + Words.quote(table.header().name(list)) + " lists what "
                        + (eaters ? "eats its row's node." : "its row's node eats."));
        DataTable pairs = DataTable.of(
                table.name(),
                List.of("row", "listed"),
                sink -> table.forEach(row -> items(row.cell(list))
                        .forEach(item -> sink.accept(new Row(row.line(), List.of(row.cell(key), item))))));
        boolean rowsEat = reading.consumerFirst(!eaters);
        return new LinkTable(pairs, rowsEat ? 0 : 1, rowsEat ? 1 : 0, true);
    }

    public NodeTable nodes() {
        String heading = table.header().name(list);
        DataTable rest = table.renamed(name -> name.equals(heading) ? "" : name);
        boolean numbered = table.sample().stream().allMatch(row -> Decimals.looksNumeric(row.cell(key)));
        int name = rest.header().find(Headings.NODE_NAME);
        return new NodeTable(rest, key, numbered && name != Header.NONE ? name : key, _ -> true);
    }
}
