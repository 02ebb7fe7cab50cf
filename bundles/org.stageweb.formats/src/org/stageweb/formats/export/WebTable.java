package org.stageweb.formats.export;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.format.AtomicFiles;
import org.stageweb.api.format.CsvWriter;
import org.stageweb.api.web.Columns;
import org.stageweb.api.web.Fleet;
import org.stageweb.api.web.Interaction;
import org.stageweb.api.web.Role;
import org.stageweb.api.web.Web;
import org.stageweb.formats.text.Words;

/**
 * A part of a web as rows, in the columns of a web folder. Every writer takes its cells from here.
 *
 * @param fields the columns that are not traits, by heading
 * @param traits the other columns, by name
 */
public record WebTable(int rowCount, Map<String, IntFunction<String>> fields, Map<String, IntFunction<String>> traits) {
    public static final String INTERACTIONS = "interactions";
    public static final String FLEETS = "fleets";
    public static final String CATCHES = "catches";
    /** The fields of the tables that only some webs have. */
    public static final Map<String, List<String>> RELATIONS = Map.of(
            INTERACTIONS, List.of("kind", "source", "target"),
            FLEETS, List.of("fleet"),
            CATCHES, List.of("fleet", "node", "landings", "discards"));

    /** The column that lists, with spaces between them, the traits of its row that calibration chose. */
    public static final String CALIBRATED = "calibrated_traits";

    public static final String ID = "lasting_id";
    public static final String SPECIES_ID = "lasting_species_id";
    public static final String COLOUR = "palette_index";
    /** The role of a pool of dead matter. */
    public static final String DETRITUS = "detritus";

    private static final Set<String> NUMERIC_FIELDS = Set.of("stage", "landings", "discards");
    private static final Pattern PADDED = Pattern.compile("0\\d");

    public static WebTable nodes(Web web) {
        WebTable table = new WebTable(web.nodeCount(), new LinkedHashMap<>(), columns(web.nodeTraits()));
        table.fields.put("node", web::name);
        table.fields.put("species", node -> web.speciesOf(node).name());
        table.fields.put("stage", node -> Integer.toString(web.stage(node)));
        table.fields.put(
                "role",
                node -> web.isDetritus(node)
                        ? DETRITUS
                        : web.declaredRole(node).map(Role::label).orElse(""));
        table.addIfFilled(ID, node -> web.id(node).equals(web.name(node)) ? "" : web.id(node));
        table.addIfFilled(
                SPECIES_ID,
                node -> web.speciesId(node).equals(web.speciesOf(node).name()) ? "" : web.speciesId(node));
        table.addIfFilled(
                COLOUR, node -> web.colour(node) == web.speciesIndex(node) ? "" : Integer.toString(web.colour(node)));
        table.addIfFilled(CALIBRATED, calibrated(web.nodeTraits()));
        return table;
    }

    public static WebTable links(Web web) {
        WebTable table = new WebTable(web.linkCount(), new LinkedHashMap<>(), columns(web.linkTraits()));
        table.fields.put("consumer", link -> web.name(web.consumer(link)));
        table.fields.put("resource", link -> web.name(web.resource(link)));
        table.addIfFilled(CALIBRATED, calibrated(web.linkTraits()));
        return table;
    }

    /** Those of the tables in {@link #RELATIONS} for which the web has rows, by name. */
    public static Map<String, WebTable> relations(Web web) {
        Map<String, WebTable> tables = new LinkedHashMap<>();
        List<Interaction> links = web.interactions();
        tables.put(
                INTERACTIONS,
                of(
                        INTERACTIONS,
                        links,
                        link -> List.of(link.kind(), web.name(link.source()), web.name(link.target())),
                        Interaction::traits));
        tables.put(FLEETS, of(FLEETS, web.fleets(), fleet -> List.of(fleet.name()), Fleet::traits));
        tables.put(
                CATCHES,
                of(
                        CATCHES,
                        web.fleets().stream()
                                .flatMap(fleet -> fleet.catches().stream().map(taken -> Map.entry(fleet.name(), taken)))
                                .toList(),
                        taken -> List.of(
                                taken.getKey(),
                                web.name(taken.getValue().node()),
                                Numbers.text(taken.getValue().landings()),
                                Numbers.text(taken.getValue().discards())),
                        taken -> taken.getValue().traits()));
        tables.values().removeIf(table -> table.rowCount == 0);
        return tables;
    }

    private static <T> WebTable of(
            String name, List<T> rows, Function<T, List<String>> cells, Function<T, Map<String, String>> traits) {
        WebTable table = new WebTable(rows.size(), new LinkedHashMap<>(), new LinkedHashMap<>());
        List<String> headings = RELATIONS.get(name);
        headings.forEach(heading ->
                table.fields.put(heading, row -> cells.apply(rows.get(row)).get(headings.indexOf(heading))));
        rows.stream()
                .flatMap(row -> traits.apply(row).keySet().stream())
                .distinct()
                .forEach(trait -> table.traits.put(
                        trait, row -> traits.apply(rows.get(row)).getOrDefault(trait, "")));
        return table;
    }

    private static Map<String, IntFunction<String>> columns(Columns columns) {
        Map<String, IntFunction<String>> traits = new LinkedHashMap<>();
        columns.names().forEach(name -> traits.put(name, row -> columns.text(name, row)));
        return traits;
    }

    private static IntFunction<String> calibrated(Columns columns) {
        List<String> names = columns.names();
        return row -> names.stream()
                .filter(name -> columns.isCalibrated(name, row))
                .map(name -> name.replace(' ', '_'))
                .collect(Collectors.joining(" "));
    }

    private void addIfFilled(String heading, IntFunction<String> cell) {
        if (IntStream.range(0, rowCount).anyMatch(row -> !cell.apply(row).isEmpty())) {
            fields.put(heading, cell);
        }
    }

    /** The headings. A trait named like a field gets a prefix, so that the table can be read again. */
    public List<String> headings() {
        return Stream.concat(
                        fields.keySet().stream(),
                        traits.keySet().stream()
                                .map(name -> fields.containsKey(Words.key(name)) ? "file_" + name : name))
                .toList();
    }

    /** Whether a column holds only numbers, none of them an identifier such as 007. */
    public boolean isNumeric(int column) {
        if (column < fields.size()) {
            return NUMERIC_FIELDS.contains(headings().get(column));
        }
        return IntStream.range(0, rowCount)
                .mapToObj(List.copyOf(traits.values()).get(column - fields.size()))
                .allMatch(cell -> cell.isEmpty()
                        || Numbers.parse(cell).isPresent()
                                && !PADDED.matcher(cell).lookingAt());
    }

    /** The cells of a row; a missing value is empty. */
    public List<String> cells(int row) {
        List<String> cells = new ArrayList<>();
        fields.values().forEach(field -> cells.add(field.apply(row)));
        traits.values().forEach(trait -> cells.add(unmistakable(trait.apply(row))));
        return cells;
    }

    /** Spells -999 so that it is not read as a missing value. */
    private static String unmistakable(String cell) {
        return cell.startsWith("-999") && Words.isMissing(cell) ? cell + "e0" : cell;
    }

    /** Warns of texts, such as NA, that a table cannot tell from a missing value. */
    public void reportLookalikes(Notes notes) {
        traits.forEach((name, trait) -> IntStream.range(0, rowCount)
                .mapToObj(trait)
                .filter(cell -> !cell.isEmpty() && Words.isMissing(unmistakable(cell)))
                .findFirst()
                .ifPresent(cell -> notes.warn(
                        "The text " + Words.quote(cell) + " in " + name + " will be read back as a missing value.")));
    }

    /** @param rename gives a column the heading that the format wants */
    public void writeCsv(Path target, UnaryOperator<String> rename, Notes notes) {
        reportLookalikes(notes);
        AtomicFiles.writeText(target, out -> {
            CsvWriter csv = new CsvWriter(out);
            csv.row(headings().stream().map(rename).toList());
            for (int row = 0; row < rowCount; row++) {
                csv.row(cells(row));
            }
        });
    }
}
