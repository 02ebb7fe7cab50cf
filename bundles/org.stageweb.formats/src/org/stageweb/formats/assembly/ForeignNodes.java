package org.stageweb.formats.assembly;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.Trait;
import org.stageweb.api.web.Web;
import org.stageweb.formats.Limits;
import org.stageweb.formats.Options;
import org.stageweb.formats.table.DataTable;
import org.stageweb.formats.table.Header;
import org.stageweb.formats.table.Headings;
import org.stageweb.formats.table.Row;
import org.stageweb.formats.text.Words;

/** Reads node tables in other people's terms. */
final class ForeignNodes {
    private static final Pattern BIOMASS =
            Pattern.compile("biomass(es)?((in)?([km]?g|t)(c|ww|dw)?(per)?(k?m[23]?|ha|l)?)?");
    private static final Pattern UNIT = Pattern.compile(".*?[(\\[](.+)[)\\]]");

    private final Draft draft;
    private final Map<Integer, Organism> organisms = new HashMap<>();
    private final List<String> outside = new ArrayList<>();

    ForeignNodes(Draft draft) {
        this.draft = draft;
    }

    Organism organism(int node) {
        return organisms.computeIfAbsent(node, _ -> new Organism());
    }

    /** The names of what was left out as no part of the community. */
    List<String> outside() {
        return outside;
    }

    /** Leaves a node out if it is no part of the community, and says whether it did. */
    boolean leavesOut(String key, String name, boolean marked) {
        if (draft.reading().keepsAll() || !marked && !Biology.namesOutside(name)) {
            return false;
        }
        draft.alias(key, Draft.LEFT_OUT);
        outside.add(name);
        return true;
    }

    /**
     * Adds a node for each row.
     *
     * @param byId whether links refer to the id column and never to names
     */
    void declare(DataTable table, boolean byId) {
        Header header = table.header();
        int idColumn = header.find(Headings.NODE_ID);
        int nameColumn = table.column(Options.NODE_COLUMN, NodeTables.nameColumn(header), draft.reading());
        int keyColumn = idColumn == Header.NONE ? nameColumn : idColumn;
        List<Row> rows = new ArrayList<>();
        List<Organism> kinds = new ArrayList<>();
        long[] held = {0};
        table.forEach(row -> {
            if (row.cell(keyColumn).isEmpty() && row.cell(nameColumn).isEmpty()) {
                draft.reading().notes().warn("Left out rows of " + table.name() + " that have no name.");
                return;
            }
            held[0] += row.cells().stream()
                    .mapToInt(cell -> cell.isEmpty() ? 0 : Limits.cost(cell))
                    .sum();
            Limits.requireValues(held[0]);
            Limits.requireAtMost(rows.size() + outside.size() + 1L, Limits.NODES, "nodes");
            Organism organism = new Organism();
            organism.learn(header, row);
            if (!leavesOut(row.cell(keyColumn), row.cell(nameColumn), organism.isOutside())) {
                rows.add(new Row(row.line(), List.copyOf(row.cells().subList(0, row.width()))));
                kinds.add(organism);
            }
        });
        List<LifeCycles.Place> places = new LifeCycles(header, nameColumn, idColumn)
                .arrange(rows, draft.reading().notes());
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            LifeCycles.Place place = places.get(i);
            table.at(
                    row,
                    () -> draft.web()
                            .setStage(
                                    draft.declare(
                                            row.cell(keyColumn).isEmpty() ? row.cell(nameColumn) : row.cell(keyColumn),
                                            place.name()),
                                    place.species(),
                                    place.stage()));
            organisms.put(i, kinds.get(i));
        }
        for (int node = 0; node < rows.size() && !byId; node++) {
            draft.alias(places.get(node).name(), node);
        }
        Traits traits = new Traits(table, List.of(nameColumn, header.row().line() == 0 ? idColumn : Header.NONE));
        IntStream.range(0, rows.size())
                .forEach(node -> table.at(rows.get(node), () -> traits.copy(rows.get(node), node)));
        traits.report();
    }

    /** Fills gaps from a further table about the same nodes. */
    void enrich(DataTable table) {
        int nameColumn = NodeTables.nameColumn(table.header());
        Traits traits = new Traits(table, List.of(nameColumn));
        Set<String> strangers = new LinkedHashSet<>();
        table.forEach(row -> {
            String name = row.cell(nameColumn);
            int node = draft.web().find(name).orElseGet(() -> draft.find(name).orElse(Draft.LEFT_OUT));
            if (node != Draft.LEFT_OUT) {
                organism(node).learn(table.header(), row);
                traits.copy(row, node);
            } else if (!name.isEmpty() && !outside.contains(name) && strangers.size() < Limits.NODES) {
                strangers.add(Words.quote(name));
            }
        });
        traits.report();
        if (!strangers.isEmpty()) {
            draft.reading()
                    .notes()
                    .warn("Left out the rows of " + table.name() + " that name no node: " + Notes.list(strangers)
                            + ".");
        }
    }

    /** Copies the masses, biomasses and other columns of one table. A value that a node has already stays. */
    private final class Traits {
        private final DataTable table;
        private final int massColumn;
        private final int biomassColumn;
        private final ForeignColumns others;
        private final List<String> unreadable = new ArrayList<>();

        Traits(DataTable table, List<Integer> taken) {
            this.table = table;
            Header header = table.header();
            int usual = MassColumn.find(header) != Header.NONE
                    ? MassColumn.find(header)
                    : header.row().cells().indexOf("M");
            boolean first = !draft.web().nodeTraits().has(Trait.BODY_MASS);
            int chosen = header.named(draft.reading().get(Options.MASS_COLUMN));
            int mass = draft.reading().get(Options.MASS_COLUMN).isEmpty() ? usual : chosen;
            // A second table's masses count only in the unit of the first.
            String unit = draft.web().properties().getOrDefault(Web.MASS_UNIT, "");
            massColumn = first || MassColumn.unit(header.key(mass)).equals(unit) ? mass : Header.NONE;
            biomassColumn = draft.web().nodeTraits().has(ForeignTables.BIOMASS) ? Header.NONE : header.find(BIOMASS);
            others = new ForeignColumns(
                    table,
                    Stream.concat(taken.stream(), Stream.of(massColumn, biomassColumn))
                            .toList());
        }

        void copy(Row row, int node) {
            String mass = table.number(row, massColumn);
            if (!mass.isEmpty() && Numbers.parse(mass).isEmpty()) {
                unreadable.add(Words.quote(mass) + " in line " + row.line());
            } else if (!MassColumn.isPlaceholder(mass)) {
                fill(Trait.BODY_MASS.name(), node, mass);
            }
            fill(ForeignTables.BIOMASS, node, table.value(row, biomassColumn));
            others.copy(row, node, this::fill);
        }

        private void fill(String trait, int node, String value) {
            if (draft.web().nodeTraits().text(trait, node).isEmpty()) {
                draft.setNodeTrait(trait, node, value);
            }
        }

        void report() {
            if (draft.web().nodeTraits().has(Trait.BODY_MASS)) {
                MassColumn.noteUnit(table.header().key(massColumn), draft.web());
            }
            Matcher unit = UNIT.matcher(table.header().name(biomassColumn));
            if (draft.web().nodeTraits().has(ForeignTables.BIOMASS) && unit.matches()) {
                draft.web().properties().put("biomassUnit", unit.group(1));
            }
            others.report(draft.reading().notes());
            if (!unreadable.isEmpty()) {
                draft.reading()
                        .notes()
                        .warn("Masses in " + table.name() + " that are no numbers count as missing: "
                                + Notes.list(unreadable) + ".");
            }
        }
    }
}
