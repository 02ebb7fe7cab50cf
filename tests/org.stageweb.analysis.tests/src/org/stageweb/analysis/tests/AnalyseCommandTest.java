package org.stageweb.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stageweb.testing.Csv;
import org.stageweb.testing.Invocation;
import org.stageweb.testing.Places;

class AnalyseCommandTest {
    private static final Path LAKE = Places.example("lake.foodweb");

    @Test
    void printsJsonAndWritesTablesAndFigures(@TempDir Path folder) throws IOException {
        Invocation run = Invocation.of(
                "analyse", LAKE, "--until", 100, "--analysis", "network,flows", "--json", "--out", folder);
        JsonObject json = JsonParser.parseString(run.succeeded().out()).getAsJsonObject();
        assertEquals(17, json.getAsJsonObject("metrics").get("network_links").getAsInt());
        assertEquals(
                10, json.getAsJsonObject("tables").getAsJsonArray("network").size());
        assertEquals(17, Csv.read(folder.resolve("flows.csv")).rows().size());
        assertTrue(Files.readString(folder.resolve("trophic_levels.svg")).contains("Perch larva"));
    }

    @Test
    void printsTheUsualAnalysesAsText() {
        String text = Invocation.of("analyse", LAKE, "--until", 100).succeeded().out();
        assertTrue(text.lines().anyMatch(line -> line.matches("regime +undecided")), text);
        assertTrue(text.contains("variability:"), text);
    }

    @Test
    void refusesAnUnknownAnalysis() {
        Invocation.of("analyse", LAKE, "--analysis", "stabilty").refusedWith("did you mean 'stability'");
    }
}
