package org.stageweb.experiment.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stageweb.testing.Csv;
import org.stageweb.testing.Invocation;
import org.stageweb.testing.Places;

class StudyTest {
    private static final Path LAKE = Places.example("lake.foodweb");

    @TempDir
    Path dir;

    @BeforeEach
    void reset() {
        Search.COMPUTED.set(0);
        Search.stopAt = -1;
    }

    private Invocation search(String out, Object... flags) {
        return Invocation.of(Stream.concat(
                        Stream.of("test-search", LAKE, "--model", "atn", "--until", 5, "--out", dir.resolve(out)),
                        Stream.of(flags))
                .toArray());
    }

    private String read(String file) throws IOException {
        return Files.readString(dir.resolve(file));
    }

    private Path scenario(int format, String body) throws IOException {
        Files.copy(LAKE, dir.resolve("lake.foodweb"), StandardCopyOption.REPLACE_EXISTING);
        Path file = Scenarios.write(dir, "web=\"lake.foodweb\"", "<settings key=\"until\" value=\"90\"/>" + body);
        return Files.writeString(file, Files.readString(file).replace("scenario:1", "scenario:" + format));
    }

    @Test
    void aStudyThatWasStoppedResumesToTheSameBytesOnOtherThreads() throws IOException {
        search("whole", "--threads", 1).succeeded();
        reset();
        Search.stopAt = 7;
        assertEquals(1, search("parts", "--threads", 1).status());
        assertFalse(Files.exists(dir.resolve("parts/report.html")));
        reset();
        assertTrue(search("parts", "--threads", 3).succeeded().err().contains("Resuming: 7 tasks"));
        assertEquals(2, Search.COMPUTED.get());
        for (String file : List.of("tried.csv", "answer.json", "report.html", "run.json", "best.scenario")) {
            assertEquals(read("whole/" + file), read("parts/" + file), file);
        }
        assertTrue(Csv.read(dir.resolve("whole/tried.csv"))
                .texts("failure")
                .getFirst()
                .contains("carryingCapacity must be"));
        assertFalse(read("whole/report.html").contains("<script>"));
    }

    @Test
    void shardsCutTheFirstBatchAndTheMergeDoesTheRest() throws IOException {
        search("whole", "--ahead").succeeded();
        reset();
        search("a", "--ahead", "--shard", "1/2").succeeded();
        assertEquals(3, Search.COMPUTED.get());
        search("b", "--ahead", "--shard", "2/2").succeeded();
        Invocation.of("merge", dir.resolve("b"), dir.resolve("a"), "--out", dir.resolve("merged"))
                .succeeded();
        assertEquals(9, Search.COMPUTED.get());
        assertEquals(read("whole/tried.csv"), read("merged/tried.csv"));
        search("c", "--shard", "1/2").refusedWith("cannot run in shards");
    }

    @Test
    void theRecordHoldsTheStudysFilesAndAnEditMakesAnotherStudy() throws IOException {
        Path note = Files.writeString(dir.resolve("note.txt"), "12345");
        search("first", "--note", note, "--grid-steps", 3).succeeded();
        search("first", "--note", note, "--grid-steps", 4).refusedWith("gridSteps is 3, not 4");
        Files.writeString(note, "1");
        search("first", "--note", note, "--grid-steps", 3).refusedWith("the checksum of");
        Files.delete(note);
        Invocation again = Scenarios.invoke(dir.resolve("first/run.json"), dir.resolve("again"), "--json")
                .succeeded();
        assertTrue(again.out().contains("\"bytes\": 5") && !again.err().contains("may differ"), again.toString());
        assertEquals(read("first/tried.csv"), read("again/tried.csv"));
    }

    @Test
    void aProposalRunsAsItIs() throws IOException {
        search("out", "--set", "factor:body_mass[Perch]=2").succeeded();
        String best = read("out/answer.json").replaceFirst("(?s).*\"best\": ([^,]*),.*", "$1");
        assertEquals(
                Invocation.of(
                                "simulate",
                                LAKE,
                                "--model",
                                "atn",
                                "--until",
                                5,
                                "--set",
                                "factor:body_mass[Perch]=2",
                                "--set",
                                "carryingCapacity=" + best)
                        .succeeded()
                        .out(),
                Invocation.of("simulate", dir.resolve("out/best.scenario"))
                        .succeeded()
                        .out());
    }

    @Test
    void whatAStudyDoesNotUseIsNamed() throws IOException {
        search("typo", "--set", "interferense=1").refusedWith("did you mean 'interference'");
        assertFalse(Files.exists(dir.resolve("typo/run.json")));
        Path swept = scenario(
                2, "<model id=\"atn\"/><sweeps key=\"hillExponent\" values=\"1 2\"/><study id=\"test-search\"/>");
        assertTrue(Scenarios.invoke(swept, dir.resolve("swept"))
                .succeeded()
                .err()
                .contains("does not use the sweep of hillExponent"));
    }

    @Test
    void aListOfPointsRunsJustThosePoints() throws IOException {
        Path out = Scenarios.run(scenario(2, """
                <model id="atn"/>
                <points><settings key="body_mass[Perch adult]" value="100"/><settings key="interference" value="0.5"/></points>
                <points><settings key="body_mass[Perch adult]" value="900"/></points>
                <sweeps key="factor:body_mass[Diatoms]" values="1 2"/>"""), dir.resolve("points"));
        Csv runs = Scenarios.replicates(out);
        assertEquals(List.of("100", "100", "900", "900"), runs.texts("body_mass[Perch adult]"));
        assertEquals(List.of("0.5", "0.5", "NA", "NA"), runs.texts("interference"));
        Csv alone = Invocation.of(
                        "simulate",
                        LAKE,
                        "--model",
                        "atn",
                        "--until",
                        90,
                        "--set",
                        "body_mass[Perch adult]=900",
                        "--set",
                        "factor:body_mass[Diatoms]=2")
                .csv();
        Csv biomass = Csv.read(out.resolve("biomass.csv"));
        assertEquals(
                alone.texts("Diatoms").getLast(),
                biomass.texts("final").get(biomass.texts("node").lastIndexOf("Diatoms")));
    }

    @Test
    void aWebsSettingsApplyUnlessBothFilesAreInFormatOne() throws IOException {
        String model = "<model id=\"nonaka-2021\"/>";
        String ofWeb =
                Invocation.of("simulate", LAKE, "--until", 90).succeeded().out();
        assertEquals(
                ofWeb, Invocation.of("simulate", scenario(2, "")).succeeded().out());
        assertEquals(
                ofWeb, Invocation.of("simulate", scenario(2, model)).succeeded().out());
        Path first = scenario(1, model);
        Files.writeString(dir.resolve("lake.foodweb"), Files.readString(LAKE).replace("foodweb:2", "foodweb:1"));
        Invocation old = Invocation.of("simulate", first).succeeded();
        assertNotEquals(ofWeb, old.out());
        assertTrue(old.err().contains("not used") && old.err().contains("halfSaturationInvertebrate=5"), old.err());
        Files.writeString(dir.resolve("lake.foodweb"), Files.readString(LAKE).replace("foodweb:1", "foodweb:2"));
        assertEquals(ofWeb, Invocation.of("simulate", first).succeeded().out());
    }

    @Test
    void whatAScenarioSaysInVainIsNamed() throws IOException {
        Map<String, String> warnings = Map.of(
                "<model id=\"atn\"/><model id=\"atn\"/>",
                "the first <model> is not used",
                "<settings key=\"until\" value=\"9\"/>",
                "the first value, 90, is not used",
                "<settings key=\"every\"/>",
                "every has no value",
                "<sweeps key=\"hillExponent\" values=\"1\" from=\"1\" to=\"2\"/>",
                "both a list and a range",
                "<sweeps key=\"interference\" values=\"1\"/><treatments name=\"a\"/><treatments name=\"b\"><settings key=\"interference\" value=\"2\"/></treatments>",
                "overrides what tells the treatments apart",
                "<events id=\"harvest\"><settings key=\"targets\" value=\"Perch\"/></events>".repeat(2)
                        + "<sweeps key=\"harvestRate\" values=\"0.1\"/>",
                "give it a name");
        for (Map.Entry<String, String> warning : warnings.entrySet()) {
            String err = Scenarios.invoke(scenario(1, warning.getKey()), Files.createTempDirectory(dir, "out"))
                    .succeeded()
                    .err();
            assertTrue(err.contains(warning.getValue()), err);
        }
    }

    @Test
    void aSlipInAScenarioIsMetWithTheRightSpelling() throws IOException {
        Scenarios.invoke(scenario(2, "<treatment name=\"a\"/>"), dir.resolve("a"))
                .refusedWith("did you mean 'treatments'");
        Scenarios.invoke(scenario(2, "<sweeps key=\"until\" spacing=\"log\"/>"), dir.resolve("a"))
                .refusedWith("did you mean 'logarithmic'");
        Scenarios.invoke(
                        Files.writeString(dir.resolve("bare.scenario"), "<Scenario web=\"lake.foodweb\"/>"),
                        dir.resolve("a"))
                .refusedWith("xmlns:scenario=\"urn:stageweb:scenario:2\"");
    }
}
