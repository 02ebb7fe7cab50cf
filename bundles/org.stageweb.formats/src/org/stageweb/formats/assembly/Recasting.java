package org.stageweb.formats.assembly;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.Trait;
import org.stageweb.api.table.Tables;
import org.stageweb.api.web.Interaction;
import org.stageweb.api.web.Web;
import org.stageweb.formats.Reading;
import org.stageweb.formats.table.DataTable;
import org.stageweb.formats.table.Grid;
import org.stageweb.formats.table.Header;
import org.stageweb.formats.table.Headings;
import org.stageweb.formats.table.Row;
import org.stageweb.formats.text.Words;

/** Puts a pasted table of nodes or links into a web folder's terms, by the rules that files are read by. */
public final class Recasting {
    private final Grid grid;
    private final Set<String> known;
    private final Draft draft;
    private final List<List<String>> rows = new ArrayList<>();

    private Recasting(List<List<String>> cells, Set<String> known, Reading reading) {
        this.known = known;
        draft = new Draft("", reading);
        cells.forEach(_ -> rows.add(List.of()));
        grid = new Grid() {
            @Override
            public String name() {
                return "the pasted table";
            }

            @Override
            public String place(Row row) {
                return "pasted row " + row.line();
            }

            @Override
            public void scan(Predicate<Row> visitor) {
                for (int i = 0; i < cells.size(); i++) {
                    Row row = new Row(
                            i + 1L, cells.get(i).stream().map(Words::clean).toList());
                    if (row.width() > 0 && !visitor.test(row)) {
                        return;
                    }
                }
            }
        };
    }

    /** See {@link Tables#recast}. */
    public static Optional<List<List<String>>> recast(
            List<List<String>> cells, Set<String> known, Map<String, String> properties, Reading reading) {
        Recasting table = new Recasting(cells, known, reading);
        List<Row> head = table.grid.head();
        // Only a title may stand above the headings.
        Optional<Row> first = Stream.concat(
                        head.stream().limit(1),
                        head.stream().limit(3).filter(row -> row.filled() > 1).limit(1))
                .filter(row -> table.isHeader(new Header(row)))
                .reduce((_, wider) -> wider);
        first.ifPresent(row -> {
            if (Headings.namesEnds(new Header(row))) {
                table.links(LinkTable.find(table.grid, reading).orElseThrow().announced(reading));
            } else {
                table.nodes(
                        DataTable.find(table.grid, header -> header.row().equals(row), reading)
                                .orElseGet(() -> new DataTable(table.grid, new Header(row), reading)),
                        properties);
            }
            table.draft.web().properties().forEach(properties::putIfAbsent);
        });
        return first.map(_ -> table.rows);
    }

    private boolean isHeader(Header header) {
        return Headings.namesEnds(header)
                || Headings.namesNodes(header)
                || header.row().cells().stream()
                        .filter(heading -> !heading.isEmpty())
                        .allMatch(heading -> known.contains(TraitNames.own(heading))
                                || TraitNames.isOwn(heading)
                                || Quantity.of(heading).isPresent());
    }

    private String heading(Header header, int column) {
        String heading = header.name(column);
        return known.contains(heading)
                ? heading
                : Stream.concat(TraitNames.NODE_FIELDS.stream(), known.stream().sorted())
                        .filter(name -> name.length() > 2 && Words.key(name).equals(header.key(column)))
                        .findFirst()
                        .orElseGet(() -> TraitNames.own(heading));
    }

    private List<String> headings(Header header) {
        return new ArrayList<>(IntStream.range(0, header.size())
                .mapToObj(column -> heading(header, column))
                .toList());
    }

    private List<String> cells(DataTable table, List<String> headings, Row row) {
        List<String> cells = new ArrayList<>();
        for (int column = 0; column < headings.size(); column++) {
            String cell = DataTable.text(row, column);
            cells.add(
                    switch (headings.get(column)) {
                        case "node", "species", "consumer", "resource" -> row.cell(column);
                        case "role" ->
                            Biology.metabolicType(cell)
                                    .map(type -> Biology.VERTEBRATE.equals(type) ? "fish" : type)
                                    .orElse(cell);
                        case "metabolic_type" -> Biology.metabolicType(cell).orElse(cell);
                        case "lifestyle" -> Biology.lifestyle(cell).orElse(cell);
                        default ->
                            TraitNames.isNumeric(headings.get(column))
                                    ? table.number(row, column)
                                    : table.value(row, column);
                    });
        }
        rows.set((int) row.line() - 1, cells);
        return cells;
    }

    private void links(LinkTable links) {
        DataTable table = links.table();
        LinkMeasures measures = new LinkMeasures(links, draft);
        List<String> headings = headings(table.header());
        List<Integer> special = List.of(
                links.consumer(),
                links.resource(),
                measures.taken().get(0),
                measures.taken().get(1),
                links.verbs());
        List<String> names = List.of("consumer", "resource", Trait.DIET_SHARE.name(), Interaction.FLOW, "");
        headings.replaceAll(
                heading -> TraitNames.LINK_FIELDS.contains(heading) ? TraitNames.foreign(heading) : heading);
        IntStream.range(0, special.size())
                .filter(i -> special.get(i) != Header.NONE)
                .forEach(i -> headings.set(special.get(i), names.get(i)));
        List<String> leftOut = new ArrayList<>();
        table.withTotals().forEach(row -> {
            if (measures.isAbsent(row) && !headings.contains(Trait.WEIGHT.name())
                    || !measures.denial(row).isEmpty()) {
                leftOut.add(Long.toString(row.line()));
            } else if (special.get(2) == Header.NONE) {
                cells(table, headings, row);
            } else {
                cells(table, headings, row).set(special.get(2), measures.share(row));
            }
        });
        rows.set(0, headings);
        if (!leftOut.isEmpty()) {
            draft.reading().notes().assume("Left out rows that are no feeding links: " + Notes.list(leftOut) + ".");
        }
    }

    private void nodes(DataTable table, Map<String, String> properties) {
        Header header = table.header();
        List<String> headings = headings(header);
        int nameColumn = NodeTable.nameColumn(header);
        if (nameColumn != Header.NONE) {
            headings.set(nameColumn, "node");
        }
        // A model's own symbol, such as M or B, is not taken for a measure.
        Measures measures = new Measures(
                table.renamed(heading ->
                        known.contains(heading) && Quantity.of(heading).isEmpty() ? "" : heading),
                draft);
        Map<String, Integer> measured = measures.columns();
        measures.taken().stream().filter(column -> column != Header.NONE).forEach(column -> headings.set(column, ""));
        table.forEach(row -> {
            cells(table, headings, row);
            measures.read(row, (int) row.line());
        });
        measures.finish();
        String from = Units.mass(draft.web().properties().getOrDefault(Web.MASS_UNIT, ""));
        String to = Units.mass(properties.getOrDefault(Web.MASS_UNIT, ""));
        measured.forEach((trait, column) -> {
            headings.set(column, trait);
            boolean converted =
                    trait.equals(Trait.BODY_MASS.name()) && !from.isEmpty() && !to.isEmpty() && !from.equals(to);
            for (int line = 1; line <= rows.size(); line++) {
                double value = draft.web().nodeTraits().number(trait, line);
                if (!Double.isNaN(value)) {
                    rows.get(line - 1).set(column, Numbers.text(converted ? Units.convert(value, from, to) : value));
                }
            }
            if (converted) {
                draft.reading().notes().assume("Masses were brought from " + from + " to " + to + ".");
            }
        });
        rows.set(0, headings);
        for (String property : List.of(Web.BIOMASS_UNIT, Web.TIME_UNIT)) {
            String theirs = draft.web().properties().getOrDefault(property, "");
            if (!theirs.isEmpty()
                    && !Words.key(properties.getOrDefault(property, theirs)).equals(Words.key(theirs))) {
                draft.reading()
                        .notes()
                        .warn("The table has " + theirs + " where the web has " + properties.get(property)
                                + "; nothing was converted.");
            }
        }
    }
}
