package org.stageweb.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.Parameter;
import org.stageweb.api.Range;
import org.stageweb.api.web.Web;
import org.stageweb.engine.Plans;
import org.stageweb.engine.RunPlan;
import org.stageweb.engine.WebFiles;
import org.stageweb.model.io.ModelFiles;
import org.stageweb.model.scenario.Scenario;

/**
 * One row of a suite.
 *
 * @param input a web or a scenario
 * @param settings as for {@code --set}
 * @param target the figure to reach
 */
public record Workload(
        String name,
        String measure,
        Path input,
        int replicates,
        long seed,
        Map<String, String> settings,
        double target) {
    /** The key under which a command has its arguments, as a shell would read them. */
    static final String ARGUMENTS = "arguments";

    /**
     * Reads a table with one column for each component, and the tables {@code commands-*.csv} beside it. Inputs are
     * relative to the table, and the paths in a command to the folder two above it.
     */
    public static List<Workload> readSuite(Path suite) {
        List<Workload> workloads = read(suite, row -> of(row, suite));
        Path folder = suite.toAbsolutePath().resolveSibling("");
        Stream.of(Objects.requireNonNullElse(folder.toFile().list(), new String[0]))
                .filter(name -> name.matches("commands-.*\\.csv"))
                .sorted()
                .forEach(name -> workloads.addAll(read(
                        folder.resolve(name),
                        row -> new Workload(
                                row.get("name"),
                                "command",
                                folder.resolve("../..").normalize(),
                                1,
                                1,
                                Map.of(ARGUMENTS, row.get(ARGUMENTS)),
                                Numbers.typed("target_seconds", row.get("target_seconds"))))));
        return workloads;
    }

    private static List<Workload> read(Path suite, Function<CSVRecord, Workload> reading) {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setHeader()
                .setIgnoreEmptyLines(true)
                .setTrim(true)
                .get();
        List<Workload> workloads = new ArrayList<>();
        try (CSVParser parser = format.parse(Files.newBufferedReader(suite))) {
            for (CSVRecord row : parser) {
                try {
                    workloads.add(reading.apply(row));
                } catch (IllegalArgumentException | InputException e) {
                    throw InputException.at(suite, parser.getCurrentLineNumber(), String.valueOf(e.getMessage()));
                }
            }
        } catch (IOException e) {
            throw InputException.cannot("read", suite, e);
        }
        return workloads;
    }

    private static Workload of(CSVRecord row, Path suite) {
        Map<String, String> settings = new LinkedHashMap<>();
        for (String pair : row.get("settings").split("\\s+")) {
            if (!pair.isEmpty()) {
                settings.put(pair.split("=", 2)[0], pair.substring(pair.indexOf('=') + 1));
            }
        }
        return new Workload(
                row.get("name"),
                row.get("measure"),
                suite.resolveSibling(row.get("input")).toAbsolutePath().normalize(),
                Parameter.integer("replicates", 1, Range.atLeast(1)).read(row.get("replicates")),
                Parameter.integer("seed", 1, Range.ANY).read(row.get("seed")),
                settings,
                Numbers.typed("target", row.get("target")));
    }

    /** A plan for each treatment. */
    List<RunPlan> plans() {
        Notes notes = new Notes();
        List<RunPlan> plans = new ArrayList<>();
        if (input.toString().endsWith(".scenario")) {
            Scenario scenario = ModelFiles.loadScenario(input);
            Optional<Web> web = Plans.readWeb(scenario, input.getParent(), notes);
            scenario.getTreatments()
                    .forEach(treatment -> plans.add(Plans.forScenario(scenario, Optional.of(treatment), web)));
            if (plans.isEmpty()) {
                plans.add(Plans.forScenario(scenario, Optional.empty(), web));
            }
        } else {
            plans.add(Plans.forWeb(WebFiles.read(input, Map.of(), notes), "", "", "", notes));
        }
        settings.forEach((key, value) -> plans.replaceAll(plan -> plan.set(key, value)));
        return plans;
    }
}
