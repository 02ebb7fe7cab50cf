package org.stageweb.formats.assembly;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.formats.table.DataTable;
import org.stageweb.formats.table.Header;
import org.stageweb.formats.table.Row;
import org.stageweb.formats.text.Words;

/** Groups the rows of someone else's node table into species, names them, and orders their stages by development. */
final class LifeCycles {
    /**
     * What a row becomes.
     *
     * @param stage its place in development, from 1
     */
    record Place(String name, String species, int stage) {}

    private final int nameColumn;
    private final int idColumn;
    private final int stageColumn;
    private final int stageIdColumn;
    private final int speciesIdColumn;
    private final int speciesColumn;
    private final int genusColumn;
    private final Set<String> nodeNames = new HashSet<>();
    private final Set<String> speciesNames = new HashSet<>();
    private final List<String> unsure = new ArrayList<>();
    private final List<String> renamed = new ArrayList<>();

    LifeCycles(Header header, int nameColumn, int idColumn) {
        this.nameColumn = nameColumn;
        this.idColumn = idColumn;
        stageColumn = header.find("stage", "lifestage", "stagename", "ontogeneticstage");
        stageIdColumn = header.find("stageid");
        speciesIdColumn = header.find("speciesid");
        speciesColumn = header.find("species", "speciesname");
        genusColumn = header.find("genus");
    }

    /** The place of each row, in the order of the rows. */
    List<Place> arrange(List<Row> rows, Notes notes) {
        boolean staged = stageColumn != Header.NONE || stageIdColumn != Header.NONE;
        Map<String, List<Integer>> groups = new LinkedHashMap<>();
        for (int i = 0; i < rows.size(); i++) {
            groups.computeIfAbsent(staged ? speciesKey(rows.get(i)) : Integer.toString(i), _ -> new ArrayList<>())
                    .add(i);
        }
        Place[] places = new Place[rows.size()];
        for (List<Integer> group : groups.values()) {
            order(group, rows);
            Row adult = rows.get(group.getLast());
            boolean oneName =
                    group.stream().map(i -> name(rows.get(i))).distinct().count() < group.size();
            for (int stage = 1; stage <= group.size(); stage++) {
                Row row = rows.get(group.get(stage - 1));
                String wanted = oneName ? name(row) + " (" + stageLabel(row, stage) + ")" : name(row);
                String name = unique(wanted, row, nodeNames);
                if (!name.equals(wanted)) {
                    renamed.add(name);
                }
                places[group.get(stage - 1)] = new Place(name, "", stage);
            }
            String shared = oneName || DataTable.text(adult, speciesColumn).isEmpty() ? name(adult) : binomial(adult);
            String species = unique(group.size() == 1 ? places[group.getFirst()].name() : shared, adult, speciesNames);
            group.forEach(i -> places[i] = new Place(places[i].name(), species, places[i].stage()));
        }
        if (!unsure.isEmpty()) {
            notes.warn("The order of development could not be told from the names of the stages; check it for "
                    + Notes.list(unsure) + ".");
        }
        if (!renamed.isEmpty()) {
            notes.assume("Nodes that share a name are told apart by their ids: " + Notes.list(renamed) + ".");
        }
        return List.of(places);
    }

    private String name(Row row) {
        return row.cell(nameColumn).isEmpty() ? row.cell(idColumn) : row.cell(nameColumn);
    }

    private String speciesKey(Row row) {
        if (!DataTable.text(row, speciesIdColumn).isEmpty()) {
            return "id " + Words.spelling(row.cell(speciesIdColumn));
        }
        return "name " + Words.spelling(DataTable.text(row, speciesColumn).isEmpty() ? name(row) : binomial(row));
    }

    /** Beside a genus, the species column may hold the epithet alone. */
    private String binomial(Row row) {
        String species = row.cell(speciesColumn);
        return species.contains(" ") ? species : (DataTable.text(row, genusColumn) + " " + species).strip();
    }

    private String stageLabel(Row row, int stage) {
        return DataTable.text(row, stageColumn).isEmpty()
                ? "stage " + stage
                : row.cell(stageColumn).toLowerCase(Locale.ROOT);
    }

    private String unique(String wanted, Row row, Set<String> taken) {
        String name = wanted;
        while (!taken.add(name)) {
            name += " #" + (row.cell(idColumn).isEmpty() ? Long.toString(row.line()) : row.cell(idColumn));
        }
        return name;
    }

    private void order(List<Integer> group, List<Row> rows) {
        if (group.size() == 1) {
            return;
        }
        Map<Integer, Integer> ranks = new HashMap<>();
        group.forEach(i -> Development.rank(rows.get(i).cell(stageColumn)).ifPresent(rank -> ranks.put(i, rank)));
        if (ranks.size() < group.size() && stageIdColumn != Header.NONE) {
            group.sort(Comparator.comparingDouble(i -> placeOfId(rows.get(i))));
        } else {
            group.sort(Comparator.<Integer>comparingInt(i -> ranks.getOrDefault(i, Development.UNKNOWN))
                    .thenComparingDouble(i -> placeOfId(rows.get(i))));
        }
        if (new HashSet<>(ranks.values()).size() < group.size()) {
            unsure.add(name(rows.get(group.getLast())));
        }
    }

    /** By the custom of the Ecological Archives tables, stage id 1 is the adult, and 2, 3 and 4 lead up to it. */
    private double placeOfId(Row row) {
        double id = Numbers.parse(Words.spelling(row.cell(stageIdColumn))).orElse(0);
        return id == 1 ? Double.MAX_VALUE : id;
    }
}
