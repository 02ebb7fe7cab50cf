package org.stageweb.formats.folder;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.stageweb.api.Notes;
import org.stageweb.api.web.Web;
import org.stageweb.formats.Limits;
import org.stageweb.formats.Options;
import org.stageweb.formats.Reading;
import org.stageweb.formats.assembly.Draft;
import org.stageweb.formats.assembly.EdgeList;
import org.stageweb.formats.assembly.ForeignTables;
import org.stageweb.formats.assembly.LinkTable;
import org.stageweb.formats.assembly.NodeTables;
import org.stageweb.formats.edges.BareLinks;
import org.stageweb.formats.matrix.Matrix;
import org.stageweb.formats.matrix.MatrixLayout;
import org.stageweb.formats.table.DataTable;
import org.stageweb.formats.table.Grid;
import org.stageweb.formats.table.Header;
import org.stageweb.formats.table.Headings;
import org.stageweb.formats.table.Row;
import org.stageweb.formats.text.Words;

/** Several tables that make one web: the files of a folder, or the sheets of a workbook. */
public final class TableSet {
    private static final Pattern NODE_LIST =
            Pattern.compile("(?i)[^/\\\\]*(node|species|taxa|vertices|base|model)[^/\\\\]*$");

    private TableSet() {}

    /** Those of the tables that hold links: the best marked kind of which there are any. */
    public static <T> List<T> linkTables(List<T> tables, Function<T, List<Row>> head, Reading reading) {
        Map<Integer, List<T>> byRank = new TreeMap<>();
        for (T table : tables) {
            List<Row> rows = head.apply(table);
            Optional<MatrixLayout> matrix = MatrixLayout.find(rows);
            if (matrix.isEmpty()
                    && DataTable.findHeader(rows, LinkTable.headerTest(reading)).isPresent()) {
                byRank.computeIfAbsent(0, _ -> new ArrayList<>()).add(table);
            }
            matrix.ifPresent(layout -> byRank.computeIfAbsent(layout.sharesNames() ? 1 : 2, _ -> new ArrayList<>())
                    .add(table));
        }
        return byRank.values().stream().findFirst().orElse(List.of());
    }

    /** Reads the links, and those of the other tables that describe their nodes. */
    public static Web read(Grid linkGrid, List<Grid> others, Draft draft) {
        Reading reading = draft.reading();
        Optional<Matrix> matrix =
                MatrixLayout.find(linkGrid.head()).map(layout -> new Matrix(linkGrid, layout, reading));
        LinkTable links = matrix.map(Matrix::links).orElseGet(() -> BareLinks.require(linkGrid, reading));
        Set<String> ends = others.isEmpty() ? Set.of() : ends(links);
        List<DataTable> nodeTables = new ArrayList<>();
        List<String> unused = new ArrayList<>();
        for (Grid grid : others.stream()
                .sorted(Comparator.comparing(
                        other -> !NODE_LIST.matcher(other.name()).find()))
                .toList()) {
            DataTable.find(grid, NodeTables.headerTest(reading), reading)
                    .filter(table ->
                            !Headings.namesEnds(table.header()) && describes(grid, table.header(), ends, reading))
                    .ifPresentOrElse(nodeTables::add, () -> unused.add(grid.label()));
        }
        if (!unused.isEmpty()) {
            reading.notes().assume("Left out tables that describe no node: " + Notes.list(unused) + ".");
        }
        if (nodeTables.isEmpty()) {
            return matrix.isPresent()
                    ? ForeignTables.read(List.of(matrix.get().nodes()), links, draft)
                    : EdgeList.read(links, draft);
        }
        return ForeignTables.read(nodeTables, links, draft);
    }

    private static Set<String> ends(LinkTable links) {
        Set<String> ends = new HashSet<>();
        links.table().forEach(row -> {
            if (ends.size() < Limits.NODES) {
                Stream.of(links.consumer(), links.resource())
                        .map(row::cell)
                        .filter(name -> name.length() < 1000)
                        .forEach(name -> ends.add(Words.spelling(name)));
            }
        });
        ends.remove("");
        return ends;
    }

    private static boolean describes(Grid grid, Header header, Set<String> ends, Reading reading) {
        List<Integer> columns = List.of(
                NodeTables.nameColumn(header),
                header.find(Headings.NODE_ID),
                header.named(reading.get(Options.NODE_COLUMN)));
        return grid.head().stream()
                .anyMatch(row -> columns.stream().anyMatch(column -> ends.contains(Words.spelling(row.cell(column)))));
    }
}
