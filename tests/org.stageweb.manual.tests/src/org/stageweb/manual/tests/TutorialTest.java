package org.stageweb.manual.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stageweb.testing.Csv;
import org.stageweb.testing.Places;

/** Builds and installs the tutorial's plug-in, and holds it to the values that its page works out by hand. */
class TutorialTest {
    private static final String POND = " tutorial/pond --model diet-shift --structure metamorphosis";

    @TempDir
    static Path home;

    private static Terminal terminal;

    @BeforeAll
    static void install() throws Exception {
        terminal = new Terminal(home);
        terminal.run("stageweb build-plugin tutorial --out jars && stageweb install-plugin jars/*.jar")
                .succeeded();
    }

    @Test
    void theRunReachesTheEquilibrium() throws Exception {
        Csv series = terminal.run("stageweb simulate" + POND).csv();
        assertEquals(List.of("time", "algae", "midges", "frog larva", "frog adult"), series.header());
        assertArrayEquals(
                new double[] {1000, 4, 3, 2, 4},
                series.rows().getLast().stream()
                        .mapToDouble(Double::parseDouble)
                        .toArray(),
                1e-7);
    }

    @Test
    void theDominantEigenvalueIsThatOfTheJacobianByHand() throws Exception {
        JsonObject found = JsonParser.parseString(terminal.run("stageweb stability" + POND + " --json")
                        .succeeded()
                        .out())
                .getAsJsonObject();
        assertTrue(found.get("stable").getAsBoolean());
        // From R's eigen(), for the matrix in docs/tutorial.md.
        assertEquals(
                -0.069504680423, found.getAsJsonObject("jacobian").get("real").getAsDouble(), 1e-7);
    }

    @Test
    void theFrogPersistsAboveTheInvasionThreshold() throws Exception {
        terminal.run("stageweb run tutorial/enrichment.scenario --out enrichment")
                .succeeded();
        Csv runs = Csv.read(terminal.file("enrichment/replicates.csv"));
        assertEquals(14, runs.rows().size());
        for (int row = 0; row < runs.rows().size(); row++) {
            double threshold = "one stage".equals(runs.texts("treatment").get(row)) ? 1 : 1 + Math.sqrt(5);
            assertEquals(
                    runs.numbers("carryingCapacity")[row] > threshold ? 1 : 0,
                    runs.numbers("consumer_persistence")[row]);
        }
        assertEquals(1 / 3.0, runs.numbers("young_share")[13], 1e-7);
        assertEquals(
                "frog adult",
                Csv.read(terminal.file("enrichment/bottlenecks.csv"))
                        .texts("stage")
                        .getLast());
    }

    @Test
    void thePageQuotesTheSource() throws IOException {
        StringBuilder source = new StringBuilder();
        for (Path file : Declarations.files(Places.checkout().resolve("tutorial"), "")) {
            source.append(Files.isRegularFile(file) ? Files.readString(file).replaceAll("\\s", "") : "");
        }
        List<Page.Block> quotes = new Page(Places.checkout().resolve("docs/tutorial.md"))
                .blocks().stream()
                        .filter(block -> block.info().matches("java|xml"))
                        .toList();
        assertFalse(quotes.isEmpty());
        quotes.forEach(quote -> assertTrue(
                source.indexOf(String.join("", quote.lines()).replaceAll("\\s", "")) >= 0,
                quote.lines().getFirst()));
    }
}
