package org.stageweb.formats.assembly;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.stageweb.api.InputException;
import org.stageweb.api.Numbers;
import org.stageweb.api.web.Fleet;
import org.stageweb.api.web.Interaction;
import org.stageweb.formats.Limits;
import org.stageweb.formats.export.WebTable;
import org.stageweb.formats.table.DataTable;
import org.stageweb.formats.table.Grid;
import org.stageweb.formats.table.Header;
import org.stageweb.formats.table.Row;
import org.stageweb.formats.text.Words;

/** Reads the tables of interactions, fleets and catches that StageWeb writes beside a web's nodes and links. */
public final class OwnRelations {
    private final Draft draft;
    private final Map<String, Map<String, String>> fleets = new LinkedHashMap<>();
    private final Map<String, List<Fleet.Catch>> catches = new HashMap<>();

    private OwnRelations(Draft draft) {
        this.draft = draft;
    }

    /** Whether rows start the table of this name, and not someone's own table that bears it too. */
    public static boolean heads(String name, List<Row> rows) {
        return DataTable.findHeader(rows, test(name)).isPresent();
    }

    private static Predicate<Header> test(String name) {
        return header -> WebTable.RELATIONS.get(name).stream().allMatch(header::has);
    }

    /** @param grids by the names in {@link WebTable#RELATIONS} */
    static void read(Map<String, Grid> grids, Draft draft) {
        OwnRelations relations = new OwnRelations(draft);
        relations.each(grids, WebTable.INTERACTIONS, relations::interaction);
        relations.each(grids, WebTable.FLEETS, (cells, traits) -> {
            if (relations.fleets.put(cells.getFirst(), traits) != null) {
                throw new InputException("the fleet " + Words.quote(cells.getFirst()) + " is listed twice");
            }
        });
        relations.each(grids, WebTable.CATCHES, relations::taking);
        relations.fleets.forEach((name, traits) ->
                draft.web().fleets().add(new Fleet(name, traits, relations.catches.getOrDefault(name, List.of()))));
    }

    /** Hands over each row's fields, in the order of {@link WebTable#RELATIONS}, and its traits. */
    private void each(Map<String, Grid> grids, String name, BiConsumer<List<String>, Map<String, String>> action) {
        if (!grids.containsKey(name)) {
            return;
        }
        DataTable table = DataTable.find(grids.get(name), test(name), draft.reading())
                .orElseThrow()
                .withTotals();
        table.requireDistinctHeadings();
        Header header = table.header();
        List<Integer> fields =
                WebTable.RELATIONS.get(name).stream().map(header::find).toList();
        table.forEach(row -> {
            if (row.cell(fields.getFirst()).isEmpty()) {
                throw new InputException("this row has no " + header.name(fields.getFirst()));
            }
            Map<String, String> traits = new LinkedHashMap<>();
            IntStream.range(0, header.size())
                    .filter(column ->
                            !fields.contains(column) && !header.name(column).isEmpty())
                    .forEach(column -> traits.put(header.name(column), table.value(row, column)));
            traits.values().removeIf(String::isEmpty);
            action.accept(
                    fields.stream()
                            .map(column -> header.key(column).matches("landings|discards")
                                    ? table.number(row, column)
                                    : row.cell(column))
                            .toList(),
                    traits);
        });
    }

    private void interaction(List<String> cells, Map<String, String> traits) {
        draft.interact(new Interaction(cells.get(0), draft.require(cells.get(1)), draft.require(cells.get(2)), traits));
    }

    private void taking(List<String> cells, Map<String, String> traits) {
        int node = draft.require(cells.get(1));
        fleets.putIfAbsent(cells.getFirst(), Map.of());
        Limits.requireAtMost(fleets.size(), Limits.COLUMNS, "fleets");
        List<Fleet.Catch> taken = catches.computeIfAbsent(cells.getFirst(), _ -> new ArrayList<>());
        if (taken.stream().anyMatch(other -> other.node() == node)) {
            throw new InputException(
                    Words.quote(cells.getFirst()) + " takes " + Words.quote(cells.get(1)) + " a second time");
        }
        taken.add(new Fleet.Catch(node, amount("landings", cells.get(2)), amount("discards", cells.get(3)), traits));
    }

    private static double amount(String name, String cell) {
        double amount = cell.isEmpty() ? 0 : Numbers.parse(cell).orElse(-1);
        if (amount < 0) {
            throw new InputException(name + " must be a number from 0, not " + Words.quote(cell));
        }
        return amount;
    }
}
