package org.stageweb.formats.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.stageweb.api.Notes;
import org.stageweb.api.Trait;
import org.stageweb.api.web.Web;
import org.stageweb.engine.WebFiles;
import org.stageweb.testing.Invocation;
import org.stageweb.testing.Places;

/** Fourteen published webs, as their authors saved them. Skipped where the files are absent. */
class PublishedWebsTest {
    private static final Map<String, String> KEY_BY_COLUMN = Map.ofEntries(
            Map.entry("nodes", "nodes"),
            Map.entry("links", "links"),
            Map.entry("basal", "basal"),
            Map.entry("cannibal", "cannibals"),
            Map.entry("connectance", "connectance"),
            Map.entry("mean_level", "meanTrophicLevel"),
            Map.entry("max_level", "maxTrophicLevel"),
            Map.entry("isolated", "isolated"),
            Map.entry("unrooted", "unrooted"),
            Map.entry("mean_level_self", "meanTrophicLevelWithCannibals"),
            Map.entry("max_level_self", "maxTrophicLevelWithCannibals"),
            Map.entry("species", "species"),
            Map.entry("staged_species", "stagedSpecies"));

    static Stream<String> webs() {
        return Stream.of(
                "quick-pond",
                "carpinteria",
                "otago",
                "tuesday-lake",
                "gulf-of-cadiz/FW_005.csv",
                "scotch-broom/WEB311.csv",
                "weddell-sea/Wedd_int_complete.csv",
                "potter-cove/PotterCove_links_original.csv",
                "florida-bay/Florida.paj",
                "chesapeake-bay/Chesapeake.scor",
                "rock-pool/graph100",
                "serengeti/serengeti.graphml",
                "eastern-bering-sea",
                "gulf-of-riga/Gulf_of_Riga_food_web_data.xlsx");
    }

    private static Web read(String path) {
        return WebFiles.read(Places.shared("webs/" + path), Map.of(), new Notes());
    }

    @ParameterizedTest
    @MethodSource("webs")
    void describeGivesTheExpectedFigures(String path) throws IOException {
        List<List<String>> table = Files.readAllLines(Places.shared("webs/expected.tsv")).stream()
                .map(line -> List.of(line.split("\t")))
                .toList();
        List<String> columns = table.getFirst();
        List<List<String>> rows =
                table.stream().filter(row -> row.getFirst().equals(path)).toList();
        assertFalse(rows.isEmpty());
        Path web = Places.shared("webs/" + path);
        for (List<String> row : rows) {
            boolean all = row.get(columns.indexOf("reading")).equals("all");
            assertFigures(
                    columns,
                    row,
                    all
                            ? Invocation.of("describe", web, "--json", "--all-links")
                            : Invocation.of("describe", web, "--json"));
        }
        if (rows.size() == 1) {
            Invocation plain = Invocation.of("describe", web, "--json");
            assertFigures(columns, rows.getFirst(), plain);
            assertFalse(plain.err().contains("upside down"), plain.err());
        }
    }

    private static void assertFigures(List<String> columns, List<String> row, Invocation describe) {
        JsonObject found = JsonParser.parseString(describe.succeeded().out()).getAsJsonObject();
        KEY_BY_COLUMN.forEach((column, key) -> {
            String expected = row.get(columns.indexOf(column));
            if (!expected.equals("NA")) {
                assertEquals(Double.parseDouble(expected), found.get(key).getAsDouble(), 1e-6, column);
            }
        });
    }

    @ParameterizedTest
    @MethodSource("webs")
    void runsUnderAtnWithNoEditing(String path) {
        List<String> lines = Invocation.of("simulate", Places.shared("webs/" + path), "--until", 2, "--every", 1)
                .succeeded()
                .out()
                .lines()
                .toList();
        assertEquals(4, lines.size());
        double[] last = Arrays.stream(lines.getLast().split(","))
                .mapToDouble(Double::parseDouble)
                .toArray();
        assertEquals(read(path).nodeCount() + 1, last.length);
        assertTrue(Arrays.stream(last).allMatch(value -> value >= 0 && Double.isFinite(value)));
    }

    @Test
    void aFlukeDevelopsFromRediaToAdult() {
        Web pond = read("quick-pond");
        List<List<String>> cycles = pond.species().stream()
                .map(species -> species.stages().stream()
                        .map(node -> pond.nodeTraits().text("StageID", node))
                        .toList())
                .filter(ids -> ids.size() == 4)
                .toList();
        assertEquals(Collections.nCopies(7, List.of("2", "3", "4", "1")), cycles);
        assertEquals(5, pond.names(pond::isProducer).size());
        assertEquals(17, pond.names(pond::isVertebrate).size());
        assertEquals("g", pond.properties().get(Web.MASS_UNIT));
        assertEquals("g/m^2", pond.properties().get("biomassUnit"));
        assertFalse(pond.nodeTraits().has(Trait.INITIAL));
    }

    @ParameterizedTest
    @CsvSource({
        "quick-pond, 31, g",
        "carpinteria, 221, g",
        "tuesday-lake, 56, kg",
        "weddell-sea/Wedd_int_complete.csv, 488, g",
        "rock-pool/graph100, 23,",
        "gulf-of-riga/Gulf_of_Riga_food_web_data.xlsx, 33, g"
    })
    void massesAndTheirUnitAreKept(String path, int weighed, String unit) {
        Web web = read(path);
        assertEquals(
                weighed,
                web.names(node -> web.nodeTraits().number(Trait.BODY_MASS, node) > 0)
                        .size());
        assertEquals(unit, web.properties().get(Web.MASS_UNIT));
    }
}
