package org.stageweb.equations.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stageweb.testing.Csv;
import org.stageweb.testing.Invocation;
import org.stageweb.testing.Places;

/** A typed model under events, analyses and studies, installed or not. */
class LikeAnyModelTest {
    private static final String TEXT = """
            model grazing "Grazers on a logistic plant"
            parameter K = 2
            parameter k = 0.25
            link flow = consumer.B * resource.B
            B' = B * (1 - B / K) - sum(predators, flow)  for producers
            B' = 0.5 * sum(prey, flow) - k * B           for consumers
            extinct below 1e-6
            """;

    @TempDir
    Path folder;

    private Path web;
    private Path model;

    @BeforeEach
    void write() throws IOException {
        web = Files.writeString(folder.resolve("links.csv"), "consumer,resource\nH,P\n");
        model = Files.writeString(folder.resolve("my model.equations"), TEXT);
    }

    /** In a process of its own, with its own plug-ins. */
    private Invocation start(Object... arguments) throws Exception {
        ProcessBuilder command = new ProcessBuilder(Stream.concat(Stream.of(Places.launcher()), Stream.of(arguments))
                .map(String::valueOf)
                .toList());
        command.environment().put("STAGEWEB_STATE", folder.resolve("state").toString());
        Process process =
                command.redirectError(folder.resolve("errors").toFile()).start();
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Invocation(process.waitFor(), out, Files.readString(folder.resolve("errors")));
    }

    @Test
    void eventsReachItsParametersAndNodes() {
        Csv harvested = Invocation.of(
                        "simulate",
                        web,
                        "--model",
                        model,
                        "--until",
                        400,
                        "--every",
                        400,
                        "--event",
                        "harvest",
                        "--set",
                        "harvest.targets=H",
                        "--set",
                        "harvestRate=0.1",
                        "--set",
                        "k=0.2")
                .csv();
        assertEquals((0.2 + 0.1) / 0.5, harvested.numbers("P")[1], 1e-6);
    }

    /** Young that are fished do not live to mature, so the event must act as the same death rate in the file does. */
    @Test
    void theEquationsCanReadAHarvest() throws IOException {
        Path pond = Typed.reference("stage-biomass");
        Path gallery = Typed.gallery("stage-biomass");
        Files.writeString(model, Files.readString(gallery).replace("death = mu", "death = 0.3 * (stage == 1) + mu"));
        Typed.assertSame(
                Invocation.of("simulate", pond, "--model", model, "--until", 30).csv(),
                Invocation.of(
                                "simulate",
                                pond,
                                "--model",
                                gallery,
                                "--until",
                                30,
                                "--event",
                                "harvest",
                                "--set",
                                "harvest.targets=young sprat",
                                "--set",
                                "harvestRate=0.3")
                        .csv(),
                1e-7);
    }

    @Test
    void theCauseOfAnExtinctionComesFromItsBudget() {
        String findings = Invocation.of("analyse", web, "--model", model, "--set", "K=0.1", "--analysis", "extinctions")
                .succeeded()
                .out();
        assertTrue(findings.matches("(?s).*lost_starved\\W+1\\b.*"), findings);
    }

    @Test
    void itIsInstalledListedReplacedAndRemoved() throws Exception {
        start("install-plugin", model).succeeded();
        Files.writeString(model, TEXT.replace("0.25", "0.4"));
        start("install-plugin", model).succeeded();
        assertEquals(
                List.of("model grazing"), start("plugins", "--installed").csv().texts("contributions"));
        assertEquals(
                0.8,
                start("simulate", web, "--model", "grazing", "--until", 400, "--every", 400)
                        .csv()
                        .numbers("P")[1],
                1e-6);
        Files.writeString(model, TEXT.replace("grazing", "atn"));
        start("install-plugin", model).refusedWith("taken", "another id");
        start("remove-plugin", "grazing").succeeded();
        assertFalse(Files.exists(folder.resolve("state/dropins/grazing.equations")));
    }

    @Test
    void aStudyWrittenOutsideGetsACommandResumingAndAReport() throws Exception {
        Path project = folder.resolve("project");
        Invocation.of("new-plugin", project, "--id", "take-out", "--kind", "study")
                .succeeded();
        assertTrue(Files.readString(project.resolve("META-INF/MANIFEST.MF"))
                .matches("(?s).*api\\.study;version=\"\\[1\\.\\d+\\.0,2\\.0\\.0\\)\".*"));
        Invocation.of("build-plugin", project, "--out", folder.resolve("state/dropins"))
                .succeeded();
        Path results = folder.resolve("results");
        Object[] study = {"take-out", web, "--model", model, "--collapse-share", 0.2, "--out", results, "--json"};

        Invocation first = start(study).succeeded();
        assertTrue(first.out().matches("(?s).*\"keystones\": 1\\b.*"), first.out());
        assertEquals(
                List.of(List.of("H", "0"), List.of("P", "1")),
                Csv.read(results.resolve("removals.csv")).rows());
        assertTrue(Files.readString(results.resolve("report.html")).contains("Collapses after each removal"));
        Invocation again = start(study).succeeded();
        assertEquals(first.out(), again.out());
        assertTrue(again.err().contains("Resuming"), again.err());

        // run.json holds the text, and an edit makes another experiment.
        Files.writeString(model, TEXT.replace("0.25", "0.4"));
        assertNotEquals(0, start(study).status());
        Files.delete(model);
        start("run", results.resolve("run.json"), "--out", folder.resolve("again"))
                .succeeded();
        assertEquals(-1, Files.mismatch(results.resolve("removals.csv"), folder.resolve("again/removals.csv")));
    }
}
