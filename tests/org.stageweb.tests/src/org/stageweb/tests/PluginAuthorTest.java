package org.stageweb.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stageweb.testing.Invocation;
import org.stageweb.testing.Places;

/** From new-plugin to a run, as an author would go. A new process is needed for a jar to be found. */
class PluginAuthorTest {
    @TempDir
    Path folder;

    private Path source;

    private Path project(String id) {
        source = Path.of(Invocation.of("new-plugin", folder.resolve("my " + id), "--id", id)
                .succeeded()
                .out()
                .strip());
        return folder.resolve("my " + id);
    }

    private Invocation build(Path project, String... flags) {
        return Invocation.of(
                Stream.concat(Stream.of("build-plugin", project, "--out", folder.resolve("jars")), Stream.of(flags))
                        .toArray());
    }

    private static void edit(Path file, String old, String changed) throws IOException {
        assertTrue(Files.readString(file).contains(old));
        Files.writeString(file, Files.readString(file).replace(old, changed));
    }

    private Invocation start(String... arguments) throws Exception {
        ProcessBuilder command =
                new ProcessBuilder(Stream.concat(Stream.of(Places.launcher().toString()), Stream.of(arguments))
                        .toList());
        command.environment().put("STAGEWEB_PLUGINS", folder.resolve("jars").toString());
        Process process =
                command.redirectError(folder.resolve("errors").toFile()).start();
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Invocation(process.waitFor(), out, Files.readString(folder.resolve("errors")));
    }

    @Test
    void aNewModelRunsBesideBrokenOnesAndIsReplacedAtTheNextStart() throws Exception {
        Path throwing = project("thrower");
        edit(source, "Arrays.fill(rates, 0);", "rates[999] = 0;");
        build(throwing, "--skip-tests").succeeded();
        Path clashing = project("clash");
        edit(clashing.resolve("plugin.xml"), "id=\"clash\"", "id=\"atn\"");
        build(clashing).succeeded();
        Files.writeString(folder.resolve("jars/rubbish.jar"), "no archive");
        Path project = project("my-model");
        build(project).succeeded();
        Path web = Files.writeString(folder.resolve("links.csv"), "consumer,resource\nH,P\n");
        String[] run = {"simulate", web.toString(), "--model", "my-model", "--until", "1000", "--every", "1000"};

        // The prey settles at mortality / (efficiency * attack).
        assertEquals(0.05 / (0.3 * 0.5), start(run).csv().numbers("P")[1], 1e-5);
        edit(source, "\"mortality\", 0.05", "\"mortality\", 0.15");
        build(project).succeeded();
        assertEquals(1, start(run).csv().numbers("P")[1], 1e-5);

        Invocation listing = start("plugins").succeeded();
        assertTrue(
                listing.out().contains("maturationRate")
                        && listing.err().contains("rubbish.jar")
                        && listing.err().contains("org.example.clash"),
                listing.err());
        Invocation failure = start("simulate", web.toString(), "--model", "thrower");
        assertEquals(1, failure.status());
        assertTrue(failure.err().contains("org.example.thrower failed at ThrowerModel.java:"), failure.err());
    }

    @Test
    void slipsAreNamedWithTheirPlace() throws IOException {
        Path project = project("slip");
        Invocation.of("new-plugin", project, "--id", "other").refusedWith("not empty");
        Invocation.of("new-plugin", folder.resolve("x"), "--id", "atn").refusedWith("taken");
        Invocation.of("new-plugin", folder.resolve("x"), "--id", "a\"b").refusedWith("--id");
        edit(project.resolve("plugin.xml"), "SlipModel", "Renamed");
        build(project).refusedWith("plugin.xml, line 5", "Renamed");
        edit(source, "-mortality;", "-mortalty;");
        build(project).refusedWith("SlipModel.java, line ", "mortalty");
        assertFalse(Files.exists(folder.resolve("jars")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            perCapita * biomass[node];                          | zero must stay zero | perCapita;
            attack * biomass[consumer] *                        | not finite          | attack * Math.sqrt(biomass[consumer]) *
            attack * biomass[consumer] *                        | another thread      | Math.random() * biomass[consumer] *
            """)
    void theConformanceCheckFailsTheBuildOfAFaultyModel(String good, String fault, String bad) throws IOException {
        Path project = project("faulty");
        edit(source, good, bad);
        Invocation outcome = build(project);
        assertEquals(1, outcome.status());
        assertTrue(outcome.err().contains(fault), outcome.err());
    }
}
