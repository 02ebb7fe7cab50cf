package org.stageweb.formats.assembly;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.Trait;
import org.stageweb.api.web.Role;
import org.stageweb.api.web.Web;
import org.stageweb.formats.Options;
import org.stageweb.formats.export.WebTable;
import org.stageweb.formats.table.DataTable;
import org.stageweb.formats.table.Header;
import org.stageweb.formats.table.Headings;
import org.stageweb.formats.table.Row;
import org.stageweb.formats.text.Words;

/** Reads a node table in StageWeb's own terms, as {@code nodes.csv} of a web folder has them. */
final class OwnNodes {
    private record Stage(Row row, int node, int number) {}

    private final DataTable table;
    private final Draft draft;
    private final int nameColumn;
    private final int speciesColumn;
    private final int stageColumn;
    private final int roleColumn;
    private final Map<String, List<Stage>> stagesBySpecies = new LinkedHashMap<>();

    private OwnNodes(DataTable table, Draft draft) {
        this.table = table;
        this.draft = draft;
        Header header = table.header();

        nameColumn = table.column(Options.NODE_COLUMN, NodeTable.nameColumn(header), draft.reading());
        speciesColumn = header.find("species");
        stageColumn = header.find("stage");
        roleColumn = header.find("role");
    }

    static void read(DataTable table, Draft draft) {
        table.requireDistinctHeadings();
        new OwnNodes(table, draft).read();
    }

    private void read() {
        int massColumn = table.column(Options.MASS_COLUMN, MassColumn.find(table.header()), draft.reading());
        MassColumn.noteUnit(table.header().key(massColumn), draft.web());
        noteUnits(massColumn);
        List<Integer> marks = Stream.of(WebTable.ID, WebTable.SPECIES_ID, WebTable.COLOUR)
                .map(table.header().row().cells()::indexOf)
                .toList();
        OwnTraits traits = new OwnTraits(
                table,
                Stream.concat(Stream.of(nameColumn, speciesColumn, stageColumn, roleColumn), marks.stream())
                        .toList(),
                massColumn,
                Trait.BODY_MASS);
        table.forEach(row -> {
            String name = row.cell(nameColumn);
            if (name.isEmpty()) {
                throw new InputException("this node has no name");
            }
            int node = draft.declare(name, name);
            traits.copy(row, node, draft::setNodeTrait, draft.web().nodeTraits());
            String species = readStage(row, node);
            draft.web().setIds(node, row.cell(marks.get(0)), row.cell(marks.get(1)));
            if (row.cell(marks.get(2)).matches("\\d{1,6}")) {
                draft.web().setColour(species, Integer.parseInt(row.cell(marks.get(2))));
            }
            readRole(DataTable.text(row, roleColumn), node);
        });
        joinSpellings();
        stagesBySpecies.forEach(this::requireUnbrokenStages);
        // A web that StageWeb wrote has all the biomasses that it should have.
        if (!draft.reading().isLiteral()) {
            Measures.deriveBiomass(draft);
        }
        // Links may also use an id column, but names come first.
        int idColumn = table.header().find(Headings.NODE_ID);
        if (idColumn != Header.NONE && idColumn != nameColumn) {
            table.forEach(row -> draft.alias(
                    row.cell(idColumn), draft.find(row.cell(nameColumn)).orElseThrow()));
        }
    }

    private void noteUnits(int massColumn) {
        Header header = table.header();
        int biomass = Quantity.BIOMASS.find(header);
        Units.note(Web.BIOMASS_UNIT, Quantity.BIOMASS.unit(header.name(biomass)), draft.web());
        Units.note(Web.TIME_UNIT, Units.time(Quantity.PB.unit(header.name(Quantity.PB.find(header)))), draft.web());
        for (int column : List.of(massColumn, biomass)) {
            int unitColumn = column == Header.NONE ? Header.NONE : Measures.unitColumn(header, column);
            Set<String> units = new LinkedHashSet<>();
            if (unitColumn != Header.NONE) {
                table.forEach(row -> units.add(DataTable.text(row, unitColumn)));
            }
            units.remove("");
            if (units.size() > 1) {
                draft.reading()
                        .notes()
                        .warn("The values of " + Words.quote(header.name(column)) + " are in different units ("
                                + Notes.list(units) + "), and a web folder takes numbers as they stand. Give them one"
                                + " unit, or have them converted with --format tables.");
            }
        }
    }

    /** Returns the node's species. */
    private String readStage(Row row, int node) {
        String given = row.cell(speciesColumn);
        String species = Words.isMissing(given) && draft.web().find(given).isEmpty() ? row.cell(nameColumn) : given;
        String text = table.number(row, stageColumn);
        double stage = text.isEmpty() ? 1 : Numbers.parse(text).orElse(0);
        if (stage < 1 || stage != (int) stage) {
            throw new InputException("stage must be a whole number from 1, not " + Words.quote(text)
                    + "; for stages given as words use --format tables");
        }
        draft.setStage(node, species, (int) stage);
        stagesBySpecies
                .computeIfAbsent(species, _ -> new ArrayList<>())
                .add(new Stage(new Row(row.line(), List.of()), node, (int) stage));
        return species;
    }

    /** "PERCH", which lacks a first stage, is part of "perch". */
    private void joinSpellings() {
        Map<String, String> whole = new HashMap<>();
        Predicate<String> starts =
                species -> stagesBySpecies.get(species).stream().anyMatch(stage -> stage.number() == 1);
        stagesBySpecies.keySet().stream()
                .filter(starts)
                .forEach(species -> whole.putIfAbsent(Words.spelling(species), species));
        for (String part :
                stagesBySpecies.keySet().stream().filter(starts.negate()).toList()) {
            String species = whole.get(Words.spelling(part));
            if (species != null) {
                for (Stage stage : stagesBySpecies.remove(part)) {
                    draft.setStage(stage.node(), species, stage.number());
                    stagesBySpecies.get(species).add(stage);
                }
            }
        }
    }

    private void requireUnbrokenStages(String species, List<Stage> stages) {
        stages.sort(Comparator.comparingInt(Stage::number));
        for (int expected = 1; expected <= stages.size(); expected++) {
            Stage stage = stages.get(expected - 1);
            if (stage.number() != expected) {
                String fault =
                        stage.number() < expected ? "stage " + stage.number() + " twice" : "no stage " + expected;
                throw table.fault(
                        stage.row(),
                        "species " + Words.quote(species) + " has " + fault
                                + "; number its stages 1, 2, 3 from the youngest");
            }
        }
    }

    private void readRole(String word, int node) {
        if (word.isEmpty()) {
            return;
        }
        if (Biology.lifestyle(word).equals(Optional.of(Biology.DETRITUS))) {
            draft.declareDetritus(node);
            return;
        }
        if (Words.key(word).equals(Role.CONSUMER.label())) {
            draft.declareRole(node, Role.CONSUMER);
            return;
        }
        String type = Biology.metabolicType(word)
                .orElseThrow(() -> new InputException(
                        "role must be producer, basal, detritus, consumer, invertebrate or fish; not "
                                + Words.quote(word)));
        boolean producer = Biology.PRODUCER.equals(type);
        draft.declareRole(node, producer ? Role.PRODUCER : Role.CONSUMER);
        if (!producer) {
            String given = draft.web().nodeTraits().text(Trait.METABOLIC_TYPE, node);
            if (!given.isEmpty() && !given.equals(type)) {
                throw new InputException(
                        "the role " + Words.quote(word) + " contradicts the metabolic_type '" + given + "'");
            }
            draft.setNodeTrait(Trait.METABOLIC_TYPE.name(), node, type);
        }
    }
}
