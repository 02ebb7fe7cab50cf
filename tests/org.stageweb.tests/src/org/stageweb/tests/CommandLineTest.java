package org.stageweb.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stageweb.testing.Csv;
import org.stageweb.testing.Invocation;
import org.stageweb.testing.Places;

/** The commands' contract: data on standard output, and one clear line for bad input. */
class CommandLineTest {
    private final Path small = Places.cases().resolve("atn-small-web");

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            --set | carryingCapasity=3 | did you mean 'carryingCapacity'
            --set | hillExponent=0.5   | hillExponent must be from 1 to 5, not 0.5
            --set | halfSaturation=0   | halfSaturation must be above 0
            --set | hillExponent=NaN   | must be a number
            --set | carryingCapacity=1,000 | ambiguous
            --set | hillExponent       | KEY=VALUE
            --model | blant-2019       | did you mean 'bland-2019'
            --solver | rosenbrok       | did you mean 'rosenbrock'
            --until | -1               | until must be at least 0
            --every | 1e-9             | too many to hold
            --seed | one               | --seed
            --frobnicate | 1           | simulate --help
            """)
    void badInputIsRefusedInOneLine(String flag, String value, String cause) {
        Invocation.of("simulate", small, flag, value).refusedWith(cause);
    }

    @Test
    void unknownCommandsAndFilesAreNamed() {
        Invocation.of("simulat").refusedWith("did you mean 'simulate'");
        Invocation.of("describe", "nowhere.csv").refusedWith("nowhere.csv", "no such file");
    }

    @Test
    void everyCommandHasHelp() {
        String overview = Invocation.of("--help").succeeded().out();
        List<String> commands = Pattern.compile("(?m)^  ([a-z-]+)  ")
                .matcher(overview)
                .results()
                .map(match -> match.group(1))
                .toList();
        assertTrue(commands.containsAll(List.of("simulate", "describe", "convert", "generate", "plugins")), overview);
        commands.forEach(command -> assertTrue(
                Invocation.of(command, "--help").succeeded().out().startsWith("Usage: stageweb " + command)));
    }

    @Test
    void valuesMayBeTypedLoosely() {
        assertEquals(
                Invocation.of("simulate", small, "--set", "hillExponent=1.5").csv(),
                Invocation.of("simulate", small, "--set", " HILLEXPONENT = 1,5 ")
                        .csv());
    }

    @Test
    void aFailedRunHasStatusOne() {
        Invocation failed = Invocation.of("simulate", small, "--set", "maxEvaluations=10");
        assertEquals(1, failed.status());
        assertEquals("", failed.out());
    }

    @Test
    void anotherModelSetsAWebsRatesAside(@TempDir Path bare) throws IOException {
        Files.copy(small.resolve("links.csv"), bare.resolve("links.csv"));
        Files.write(
                bare.resolve("nodes.csv"),
                Files.readAllLines(small.resolve("nodes.csv")).stream()
                        .map(line -> String.join(",", List.of(line.split(",")).subList(0, 5)))
                        .toList());
        Invocation withRates = Invocation.of("simulate", small, "--model", "bland-2019");
        assertTrue(
                withRates.err().contains("set aside") && withRates.err().contains("metabolic_rate"), withRates.err());
        assertEquals(
                Invocation.of("simulate", bare, "--model", "bland-2019", "--until", 200, "--every", 5)
                        .csv(),
                withRates.csv());
    }

    @Test
    void theSeasonalModelsDifferOnlyInDefaults() {
        Path folder = Places.cases().resolve("bland-2019-linked");
        assertEquals(
                Invocation.of("simulate", folder).csv(),
                Invocation.of("simulate", folder, "--model", "nonaka-2021").csv());
    }

    @Test
    void describeGivesNullForAnUndefinedLevel(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("links.csv"), "consumer,resource\nH,P\nX,Y\nY,X\nH,H\n");
        JsonObject json = JsonParser.parseString(
                        Invocation.of("describe", folder, "--json").succeeded().out())
                .getAsJsonObject();
        assertEquals(
                List.of("4", "4", "1", "1", "0.25", "1.5", "2"),
                Stream.of("nodes", "links", "basal", "cannibals", "connectance", "meanTrophicLevel", "unrooted")
                        .map(key -> json.get(key).toString())
                        .toList());
        assertTrue(json.getAsJsonObject("trophicLevels").get("X").isJsonNull());
    }

    @Test
    void pluginsShowWhichValuesWereFitted() {
        JsonObject model =
                JsonParser.parseString(
                                Invocation.of("plugins", "--json").succeeded().out())
                        .getAsJsonArray()
                        .asList()
                        .stream()
                        .map(JsonElement::getAsJsonObject)
                        .filter(plugin -> "nonaka-2021".equals(plugin.get("id").getAsString()))
                        .findFirst()
                        .orElseThrow();
        assertEquals(
                4,
                model.getAsJsonArray("parameters").asList().stream()
                        .filter(parameter -> "fitted"
                                .equals(parameter
                                        .getAsJsonObject()
                                        .get("origin")
                                        .getAsString()))
                        .count());
    }

    @Test
    void theExampleLakeKeepsAllItsSpecies() {
        Csv table = Invocation.of("simulate", Places.example("lake.foodweb"), "--until", 18_000)
                .csv();
        assertTrue(table.rows().getLast().stream().allMatch(cell -> Double.parseDouble(cell) > 0.01));
    }

    @Test
    void theBenchmarkDividesTheRivalsTimeByOurs(@TempDir Path folder) throws IOException {
        Path suite = Files.writeString(
                folder.resolve("suite.csv"),
                "name,measure,input,replicates,seed,settings,target\nsmall,time," + small + ",2,1,until=5,1\n");
        Csv result = Invocation.of(
                        "benchmark",
                        "--suite",
                        suite,
                        "--rounds",
                        1,
                        "--against",
                        "small=echo seconds: $((REPLICATES * 3))")
                .csv();
        assertEquals(3, result.numbers("reference_seconds")[0]);
        assertEquals(3, result.numbers("figure")[0] * result.numbers("seconds")[0], 0.05);
        Invocation.of("benchmark", "--suite", suite, "smal").refusedWith("did you mean 'small'");
    }
}
