package org.stageweb.formats.folder;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.stageweb.api.Notes;
import org.stageweb.api.web.Web;
import org.stageweb.formats.Limits;
import org.stageweb.formats.Reading;
import org.stageweb.formats.assembly.Draft;
import org.stageweb.formats.assembly.EdgeList;
import org.stageweb.formats.assembly.ForeignTables;
import org.stageweb.formats.assembly.LinkTable;
import org.stageweb.formats.assembly.NodeTable;
import org.stageweb.formats.edges.BareLinks;
import org.stageweb.formats.edges.DietLists;
import org.stageweb.formats.matrix.Matrix;
import org.stageweb.formats.matrix.MatrixLayout;
import org.stageweb.formats.table.DataTable;
import org.stageweb.formats.table.Grid;
import org.stageweb.formats.table.Row;
import org.stageweb.formats.text.Words;

/** Several tables that make one web: the files of a folder, or the sheets of a workbook. */
public final class TableSet {
    private static final Pattern NODE_LIST =
            Pattern.compile("(?i)[^/\\\\]*(node|species|taxa|vertices|base|model)[^/\\\\]*$");

    /** How clearly a table shows that it holds links, the clearest first. */
    enum Marks {
        HEADINGS,
        SHARED_NAMES,
        CONTENT,
        SHAPE,
        NONE
    }

    private TableSet() {}

    static Marks marks(Grid grid, Reading reading) {
        List<Row> rows = grid.glance();
        Optional<MatrixLayout> matrix = MatrixLayout.find(rows);
        if (matrix.isPresent()) {
            return matrix.get().sharesNames() ? Marks.SHARED_NAMES : Marks.SHAPE;
        }
        if (DataTable.findHeader(rows, LinkTable.headerTest(reading)).isPresent()) {
            return Marks.HEADINGS;
        }
        return !rows.isEmpty() && BareLinks.showsLinks(grid, Reading.quiet(reading.settings()))
                ? Marks.CONTENT
                : Marks.NONE;
    }

    /** Those of the tables that hold links: the best marked kind of which there are any. */
    public static List<Grid> linkTables(List<Grid> tables, Reading reading) {
        Map<Marks, List<Grid>> byMarks = new TreeMap<>();
        tables.forEach(table -> byMarks.computeIfAbsent(marks(table, reading), _ -> new ArrayList<>())
                .add(table));
        byMarks.remove(Marks.NONE);
        return byMarks.values().stream().findFirst().orElse(List.of());
    }

    /**
     * Reads the links, and those of the other tables that describe their nodes.
     *
     * @param mayBeMatrix false if the user or the format has said that the links are a list
     * @param general whether a table may serve other webs too, so that only its linked rows are nodes
     */
    public static Web read(
            Grid linkGrid, boolean mayBeMatrix, List<Grid> others, Predicate<Grid> general, Draft draft) {
        Reading reading = draft.reading();
        Optional<Matrix> matrix = MatrixLayout.find(linkGrid.head())
                .filter(_ -> mayBeMatrix)
                .map(layout -> new Matrix(linkGrid, layout, reading));
        Optional<DietLists> lists = matrix.isPresent() ? Optional.empty() : DietLists.find(linkGrid, reading);
        LinkTable links = matrix.map(Matrix::links)
                .or(() -> lists.map(DietLists::links))
                .orElseGet(() -> BareLinks.require(linkGrid, reading));
        Optional<NodeTable> inner = matrix.map(Matrix::nodes).or(() -> lists.map(DietLists::nodes));
        Set<String> ends = others.isEmpty() ? Set.of() : ends(links, inner);
        List<NodeTable> nodeTables = new ArrayList<>();
        List<Grid> unused = new ArrayList<>();
        for (Grid grid : others.stream()
                .sorted(Comparator.comparing(
                        other -> !NODE_LIST.matcher(other.name()).find()))
                .toList()) {
            Optional.of(grid)
                    .filter(_ -> marks(grid, reading).compareTo(Marks.SHARED_NAMES) > 0)
                    .flatMap(_ -> NodeTable.describing(ends, general.test(grid), grid, reading))
                    .map(table -> matrix.isPresent() || general.test(grid) ? table.limitedTo(ends) : table)
                    .ifPresentOrElse(nodeTables::add, () -> unused.add(grid));
        }
        if (!nodeTables.isEmpty()) {
            reading.notes()
                    .assume("Read together: " + linkGrid.label() + ", "
                            + Notes.list(nodeTables.stream()
                                    .map(nodes -> nodes.table().label())
                                    .toList()) + ".");
        }
        reportUnused(unused, reading);
        if (nodeTables.isEmpty() && inner.isEmpty()) {
            return EdgeList.read(links, draft);
        }
        inner.ifPresent(nodeTables::add);
        return ForeignTables.read(nodeTables, links, draft);
    }

    public static void reportUnused(List<Grid> unused, Reading reading) {
        if (!unused.isEmpty()) {
            reading.notes()
                    .assume("Left out tables that describe no node: "
                            + Notes.list(unused.stream().map(Grid::label).toList()) + ".");
        }
    }

    private static Set<String> ends(LinkTable links, Optional<NodeTable> inner) {
        Set<String> ends = new HashSet<>();
        Consumer<String> add = name -> {
            if (ends.size() < 2 * Limits.NODES && name.length() < 1000) {
                ends.add(Words.loose(name));
            }
        };
        links.table()
                .forEach(row -> Stream.of(links.consumer(), links.resource())
                        .map(row::cell)
                        .forEach(add));
        inner.ifPresent(nodes -> nodes.table().forEach(row -> add.accept(row.cell(nodes.key()))));
        ends.remove("");
        return ends;
    }
}
