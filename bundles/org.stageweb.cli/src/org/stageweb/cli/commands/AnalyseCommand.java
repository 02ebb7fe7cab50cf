package org.stageweb.cli.commands;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.run.Findings;
import org.stageweb.api.run.Table;
import org.stageweb.cli.Json;
import org.stageweb.cli.RunOptions;
import org.stageweb.cli.Subcommand;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Run one web once, and print what some analyses find.")
public final class AnalyseCommand extends Subcommand {
    private static final int DIGITS = 5;
    private static final int ROWS_SHOWN = 25;

    @Parameters(paramLabel = "WEB", description = "A .foodweb, a web folder, or any file that can be imported.")
    Path web = Path.of("");

    @Option(
            names = "--analysis",
            paramLabel = "ID",
            split = ",",
            description =
                    "An analysis, as ID or NAME=ID; may be repeated. 'stageweb plugins' lists them. Default: persistence,"
                            + " variability and extinctions.")
    List<String> analyses = new ArrayList<>();

    @Mixin
    FindingsOutput output = new FindingsOutput();

    @Mixin
    RunOptions options = new RunOptions();

    @Override
    protected int execute(PrintWriter out, PrintWriter err) {
        Notes notes = new Notes();
        List<String> chosen = analyses.isEmpty()
                ? List.of("persistence", "variability", "extinctions")
                : analyses.stream().distinct().toList();
        Findings findings = output.run(options.replicate(web, chosen, notes), notes, err);
        print(notes, err);
        if (output.json) {
            Json.print(json(findings, notes), out);
        } else {
            text(findings, out);
        }
        return 0;
    }

    private static JsonObject json(Findings findings, Notes notes) {
        JsonObject verdicts = new JsonObject();
        findings.verdicts().forEach(verdicts::addProperty);
        JsonObject metrics = new JsonObject();
        findings.metrics().forEach((name, value) -> metrics.add(name, Json.number(value)));
        JsonObject tables = new JsonObject();
        findings.tables().forEach(table -> tables.add(table.name(), json(table)));
        JsonArray sentences = new JsonArray();
        notes.all().forEach(note -> sentences.add(note.toString()));
        JsonObject json = new JsonObject();
        json.add("verdicts", verdicts);
        json.add("metrics", metrics);
        json.add("tables", tables);
        json.add("notes", sentences);
        return json;
    }

    private static JsonArray json(Table table) {
        List<Boolean> numeric = numericColumns(table);
        JsonArray rows = new JsonArray();
        for (List<String> row : table.rows()) {
            JsonObject cells = new JsonObject();
            for (int column = 0; column < row.size(); column++) {
                JsonElement cell = numeric.get(column)
                        ? Json.number(Numbers.parse(row.get(column)).orElse(Double.NaN))
                        : new JsonPrimitive(row.get(column));
                cells.add(table.columns().get(column), cell);
            }
            rows.add(cells);
        }
        return rows;
    }

    /** Names stay text, even in a web whose nodes are called 1, 2 and 3. */
    private static List<Boolean> numericColumns(Table table) {
        return IntStream.range(0, table.columns().size())
                .mapToObj(column -> !table.columns().get(column).matches("node|species|consumer|resource|.*_names")
                        && table.rows().stream()
                                .map(row -> row.get(column))
                                .allMatch(cell ->
                                        "NA".equals(cell) || Numbers.parse(cell).isPresent()))
                .toList();
    }

    private static void text(Findings findings, PrintWriter out) {
        List<List<String>> values = new ArrayList<>();
        findings.verdicts().forEach((name, word) -> values.add(List.of(name, word)));
        findings.metrics().forEach((name, value) -> values.add(List.of(name, Numbers.text(value, DIGITS))));
        TextTable.print(values, out);
        for (Table table : findings.tables()) {
            if (!table.rows().isEmpty()) {
                out.println();
                out.println(table.name() + ":");
                TextTable.print(rounded(table), out);
            }
            if (table.rows().size() > ROWS_SHOWN) {
                out.println("and " + Notes.count(table.rows().size() - ROWS_SHOWN, "more row")
                        + "; --out and --json give all");
            }
        }
    }

    private static List<List<String>> rounded(Table table) {
        List<Boolean> numeric = numericColumns(table);
        Stream<List<String>> rows = table.rows().stream()
                .limit(ROWS_SHOWN)
                .map(row -> IntStream.range(0, row.size())
                        .mapToObj(column -> numeric.get(column)
                                ? Numbers.text(Numbers.parse(row.get(column)).orElse(Double.NaN), DIGITS)
                                : row.get(column))
                        .toList());
        return Stream.concat(Stream.of(table.columns()), rows).toList();
    }
}
