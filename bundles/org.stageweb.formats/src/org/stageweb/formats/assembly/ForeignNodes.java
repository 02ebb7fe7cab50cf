package org.stageweb.formats.assembly;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stageweb.api.Notes;
import org.stageweb.formats.Limits;
import org.stageweb.formats.table.DataTable;
import org.stageweb.formats.table.Header;
import org.stageweb.formats.table.Headings;
import org.stageweb.formats.table.Row;
import org.stageweb.formats.table.Totals;
import org.stageweb.formats.text.Words;

/** Reads node tables in other people's terms. */
final class ForeignNodes {
    private final Draft draft;
    private final Map<Integer, Organism> organisms = new HashMap<>();
    /** By key, the names of what was left out as no part of the community. */
    private final Map<String, String> outside = new LinkedHashMap<>();

    private final Set<String> breath = new HashSet<>();
    private final List<String> unlisted = new ArrayList<>();

    ForeignNodes(Draft draft) {
        this.draft = draft;
    }

    Organism organism(int node) {
        return organisms.computeIfAbsent(node, _ -> new Organism());
    }

    /** The names of what was left out as no part of the community. */
    Collection<String> outside() {
        return outside.values();
    }

    /** The quoted names of nodes that the first node table lacks, to read or add to. */
    List<String> unlisted() {
        return unlisted;
    }

    /** Whether a key stands for the sink of all respiration. */
    boolean isRespiration(String key) {
        return breath.contains(Words.spelling(key)) || Words.key(outside(key)).startsWith("resp");
    }

    /** The name of what a key stands for, if that was left out; else empty. */
    String outside(String key) {
        return outside.getOrDefault(Words.spelling(key), "");
    }

    /** Leaves a node out if it is no part of the community, and says whether it did. */
    boolean leavesOut(String key, String name, boolean marked) {
        if (draft.reading().keepsAll() || !marked && !Biology.namesOutside(name) && !Totals.isWord(name)) {
            return false;
        }
        draft.alias(key, Draft.LEFT_OUT);
        outside.put(Words.spelling(key), name);
        return true;
    }

    /**
     * Adds a node for each row, or for each group of rows with one key.
     *
     * @param byId whether links refer to the key and never to names
     */
    void declare(NodeTable nodes, boolean byId) {
        DataTable table = nodes.table();
        Header header = table.header();
        List<List<Row>> groups = groups(nodes);
        List<Row> rows = groups.stream().map(List::getFirst).toList();
        int idColumn = nodes.key() != nodes.name() ? nodes.key() : header.find(Headings.NODE_ID);
        List<LifeCycles.Place> places = new LifeCycles(header, nodes.name(), idColumn)
                .arrange(rows, draft.reading().notes());
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            LifeCycles.Place place = places.get(i);
            table.at(
                    row,
                    () -> draft.setStage(draft.declare(key(nodes, row), place.name()), place.species(), place.stage()));
        }
        for (int node = 0; node < rows.size() && !byId; node++) {
            draft.alias(places.get(node).name(), node);
        }
        copy(
                table,
                List.of(nodes.name(), header.row().line() == 0 ? nodes.key() : Header.NONE),
                action -> IntStream.range(0, rows.size())
                        .forEach(node ->
                                groups.get(node).forEach(row -> table.at(row, () -> action.accept(row, node)))));
    }

    private static String key(NodeTable nodes, Row row) {
        return row.cell(nodes.key()).isEmpty() ? row.cell(nodes.name()) : row.cell(nodes.key());
    }

    private List<List<Row>> groups(NodeTable nodes) {
        DataTable table = nodes.table();
        Map<String, List<Row>> groups = new LinkedHashMap<>();
        Set<String> strangers = new LinkedHashSet<>();
        long[] held = {0};
        table.forEach(row -> {
            String key = key(nodes, row);
            if (key.isEmpty()) {
                draft.reading().notes().warn("Left out rows of " + table.label() + " that have no name.");
                return;
            }
            held[0] += row.cells().stream()
                    .mapToInt(cell -> cell.isEmpty() ? 0 : Limits.cost(cell))
                    .sum();
            Limits.requireValues(held[0]);
            Organism organism = new Organism();
            organism.learn(table.header(), row);
            if (leavesOut(key, row.cell(nodes.name()), organism.isOutside())) {
                if (organism.isRespiration()) {
                    breath.add(Words.spelling(key));
                }
                Limits.requireAtMost(outside.size(), Limits.NODES, "nodes");
            } else if (!nodes.wanted().test(key)) {
                strangers.add(Words.quote(key));
            } else {
                List<Row> group = groups.computeIfAbsent(key, _ -> new ArrayList<>());
                if (!group.isEmpty() && !group.getFirst().cell(nodes.name()).equalsIgnoreCase(row.cell(nodes.name()))) {
                    draft.reading()
                            .notes()
                            .warn("Left out line " + row.line() + " of " + table.label() + ": its id "
                                    + Words.quote(key) + " is that of "
                                    + Words.quote(group.getFirst().cell(nodes.name())) + " above it.");
                    return;
                }
                group.add(new Row(row.line(), List.copyOf(row.cells().subList(0, row.width()))));
                Limits.requireAtMost(groups.size(), Limits.NODES, "nodes");
            }
        });
        report(strangers, table);
        return List.copyOf(groups.values());
    }

    /** Fills gaps from a further table about the same nodes. */
    void enrich(NodeTable nodes) {
        Set<String> strangers = new LinkedHashSet<>();
        copy(
                nodes.table(),
                List.of(nodes.name(), nodes.key()),
                action -> nodes.table().forEach(row -> {
                    String name = row.cell(nodes.name());
                    int node = nodeOf(nodes, row);
                    if (node != Draft.LEFT_OUT) {
                        action.accept(row, node);
                    } else if (!name.isEmpty() && !outside.containsValue(name) && strangers.size() < Limits.NODES) {
                        strangers.add(Words.quote(name));
                    }
                }));
        report(strangers, nodes.table());
    }

    private int nodeOf(NodeTable nodes, Row row) {
        String name = row.cell(nodes.name());
        OptionalInt node =
                draft.web().find(name).isPresent() ? draft.web().find(name) : draft.findListed(key(nodes, row));
        // A matrix may itself name a node that the table beside it lacks.
        boolean ofMatrix = nodes.table().header().row().line() == 0 && nodes.key() == nodes.name();
        if (node.isEmpty() && ofMatrix && !leavesOut(name, name, false)) {
            unlisted.add(Words.quote(name));
            return draft.findOrAdd(name);
        }
        return node.orElse(Draft.LEFT_OUT);
    }

    private void report(Set<String> strangers, DataTable table) {
        if (!strangers.isEmpty()) {
            draft.reading()
                    .notes()
                    .warn("Left out the rows of " + table.label() + " that name no node: " + Notes.list(strangers)
                            + ".");
        }
    }

    /**
     * Copies the measures and other columns of one table. A value that a node has already stays.
     *
     * @param rows hands each row, with its node, to an action
     */
    private void copy(DataTable table, List<Integer> taken, Consumer<BiConsumer<Row, Integer>> rows) {
        Measures measures = new Measures(table, draft);
        ForeignColumns others = new ForeignColumns(
                table, Stream.concat(taken.stream(), measures.taken().stream()).toList());
        BitSet seen = new BitSet();
        Set<String> repeated = new LinkedHashSet<>();
        rows.accept((row, node) -> {
            if (seen.get(node)) {
                repeated.add(draft.web().name(node));
            }
            seen.set(node);
            organism(node).learn(table.header(), row);
            measures.read(row, node);
        });
        measures.finish();
        rows.accept((row, node) -> others.copy(row, node, (trait, index, value) -> {
            if (draft.web().nodeTraits().text(trait, index).isEmpty()) {
                draft.setNodeTrait(trait, index, value);
            }
        }));
        others.report(draft.reading().notes());
        if (!repeated.isEmpty()) {
            draft.reading()
                    .notes()
                    .assume("Nodes with several rows in " + table.label()
                            + " have the geometric mean of their masses, the mean of their biomasses and rates, and"
                            + " the first of any other value: " + Notes.list(repeated) + ".");
        }
    }
}
