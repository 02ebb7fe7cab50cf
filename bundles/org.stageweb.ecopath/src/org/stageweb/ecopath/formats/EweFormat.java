package org.stageweb.ecopath.formats;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Parameter;
import org.stageweb.api.Settings;
import org.stageweb.api.Source;
import org.stageweb.api.format.Format;
import org.stageweb.api.web.Web;

/** The databases in which Ecopath with Ecosim saves a model. All three kinds hold the same tables. */
public final class EweFormat implements Format {
    static final Parameter<String> SCENARIO = Parameter.text("ecosimScenario", "")
            .help("The Ecosim scenario whose vulnerabilities are read, or none. By default, the first.")
            .source(Source.ourChoice(""));

    @Override
    public String description() {
        return "A model saved by Ecopath with Ecosim 6, as .ewemdb, .eweaccdb or .eiixml: groups, diets, stanzas, fleets,"
                + " pedigree and vulnerabilities.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(SCENARIO);
    }

    private static boolean isAccess(Path file) {
        return Element.head(file).matches("(?s).{4}Standard (Jet|ACE) DB.*");
    }

    @Override
    public Match recognise(Path source, Settings settings) {
        if (isAccess(source) || Element.opens(source, "EwEModel")) {
            return Match.CERTAIN;
        }
        boolean named = String.valueOf(source.getFileName()).matches("(?i).*\\.(ewemdb|eweaccdb|eiixml)");
        return named && Files.isRegularFile(source) ? Match.LIKELY : Match.NONE;
    }

    @Override
    public Web read(Path source, Settings settings, Notes notes) {
        if (!isAccess(source) && !Element.opens(source, "EwEModel")) {
            throw InputException.in(
                    source, "this is neither an Access database nor EwE's XML; save it again from EwE 6");
        }
        Map<String, List<EweRow>> tables =
                isAccess(source) ? AccessTables.read(source, EweReader.TABLES) : xmlTables(source, settings, notes);
        return new EweReader(source, tables, notes).read(settings.get(SCENARIO)).build(source);
    }

    private static Map<String, List<EweRow>> xmlTables(Path file, Settings settings, Notes notes) {
        Map<String, List<EweRow>> tables = new HashMap<>();
        for (Element table : Element.read(file, settings, notes).all("Table")) {
            List<String> columns = Stream.of(
                            table.attributes().getOrDefault("Columns", "").split(","))
                    .map(column -> column.replaceFirst(":.*", "").strip().toLowerCase(Locale.ROOT))
                    .toList();
            EweReader.TABLES.stream()
                    .filter(table.attributes().getOrDefault("Name", "")::equalsIgnoreCase)
                    .forEach(name -> tables.put(
                            name,
                            table.all("Row").stream()
                                    .map(row -> row(file, row, columns, name))
                                    .toList()));
        }
        return tables;
    }

    private static EweRow row(Path file, Element element, List<String> columns, String table) {
        EweRow row = new EweRow(file + ", line " + element.line(), new HashMap<>());
        List<String> cells = cells(element.text().toString());
        if (cells.size() == columns.size()) {
            IntStream.range(0, cells.size()).forEach(column -> row.cells().put(columns.get(column), cells.get(column)));
        } else if (EweReader.ESSENTIAL.contains(table)) {
            throw row.fault("this row of " + table + " does not have its " + columns.size() + " cells");
        }
        return row;
    }

    /** None if the quotes do not pair up, as where EwE writes a description that holds some. */
    private static List<String> cells(String text) {
        if (text.indexOf('"') < 0) {
            return List.of(text.split(",", -1));
        }
        try (CSVParser parser = CSVParser.parse(text, CSVFormat.RFC4180)) {
            List<CSVRecord> records = parser.getRecords();
            return records.size() == 1 ? records.getFirst().toList() : List.of();
        } catch (IOException | UncheckedIOException _) {
            return List.of();
        }
    }
}
