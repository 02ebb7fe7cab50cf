package org.stageweb.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stageweb.testing.Invocation;
import org.stageweb.testing.Places;

/** Where a new process finds plug-ins. Its state folder is given by a relative path. */
class LauncherTest {
    @TempDir
    Path folder;

    private String javaOptions = "";

    /** Builds a plug-in whose one model, if it runs, has this mortality. */
    private void build(String id, String mortality, String needs, String target) throws IOException {
        Path project = Files.createTempDirectory(folder, id);
        Path source = Path.of(Invocation.of("new-plugin", project, "--id", id)
                .succeeded()
                .out()
                .strip());
        Files.writeString(
                source, Files.readString(source).replace("\"mortality\", 0.05", "\"mortality\", " + mortality));
        Path manifest = project.resolve("META-INF/MANIFEST.MF");
        Files.writeString(manifest, Files.readString(manifest).replace("Require-Bundle: ", "Require-Bundle: " + needs));
        Invocation.of("build-plugin", project, "--out", folder.resolve(target), "--skip-tests")
                .succeeded();
    }

    private Invocation start(String... arguments) throws Exception {
        ProcessBuilder command = new ProcessBuilder(Places.launcher().toString()).directory(folder.toFile());
        command.command().addAll(List.of(arguments));
        command.environment().put("STAGEWEB_JAVA_OPTIONS", javaOptions);
        command.environment().putAll(Map.of("STAGEWEB_STATE", "my state", "STAGEWEB_PLUGINS", "extra"));
        Path errors = folder.resolve("errors");
        Process process = command.redirectError(errors.toFile()).start();
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Invocation(process.waitFor(), out, Files.readString(errors));
    }

    @Test
    void theMoreParticularFolderWinsAndPluginsMayNeedLaterOnes() throws Exception {
        build("twice", "0.15", "org.example.later, org.hipparchus.core, ", "extra");
        build("twice", "0.05", "", "my state/dropins");
        build("later", "0.05", "", "my state/dropins");
        Files.writeString(folder.resolve("extra/._org.example.twice.jar"), "left by macOS");
        Files.writeString(folder.resolve("extra/rubbish.jar"), "no archive");
        Files.writeString(folder.resolve("links.csv"), "consumer,resource\nH,P\n");

        Invocation run = start("simulate", "links.csv", "--model", "twice", "--until", "1000", "--every", "1000");

        // The prey settles at mortality / (efficiency * attack).
        assertEquals(0.15 / (0.3 * 0.5), run.csv().numbers("P")[1], 1e-5);
        List<String> warnings =
                run.err().lines().filter(line -> line.contains("left out")).toList();
        assertEquals(2, warnings.size(), run.err());
        assertTrue(warnings.getFirst().endsWith("rubbish.jar was left out: it is no jar, or a damaged one"), run.err());
        assertTrue(warnings.getLast().contains("dropins/org.example.twice.jar was left out"), run.err());
    }

    @Test
    void aPluginRebuiltWithOtherEquationsIsAnotherExperiment() throws Exception {
        Files.writeString(folder.resolve("links.csv"), "consumer,resource\nH,P\n");
        String[] command = {"experiment", "links.csv", "--model", "mine", "--out", "results"};
        build("mine", "0.05", "", "extra");
        start(command).succeeded();
        build("mine", "0.05", "", "extra");
        assertTrue(start(command).succeeded().err().contains("Resuming"));
        // Only the code changes: every declared default stays.
        build("mine", "0.05 + 0 * Math.random()", "", "extra");
        start(command).refusedWith("different experiment", "the content of model 'mine'");
    }

    @Test
    void aProcessorWithoutFusedMultiplyAddIsNamed() throws Exception {
        assertFalse(start("--version").succeeded().err().contains("FMA"));
        javaOptions = "-XX:-UseFMA";
        assertTrue(start("--version").succeeded().err().contains("FMA"));
    }

    @Test
    void theProductTakesTheVectorPathAndSaysWhichItTook() throws Exception {
        Files.writeString(
                folder.resolve("suite.csv"),
                "name,measure,input,replicates,seed,settings,target\nlake,time," + Places.example("lake.foodweb")
                        + ",1,1,until=1,1\n");
        assertTrue(start("benchmark", "--suite", "suite.csv", "--rounds", "1")
                .succeeded()
                .out()
                .contains("; vector"));
    }

    @Test
    void slurmJobsFindTheUsersOwnPlugins() throws Exception {
        Assumptions.assumeTrue(System.getenv("STAGEWEB_TEST_SLURM") != null, "no test Slurm is running");
        build("mine", "0.05", "", "my state/dropins");
        Files.copy(Places.example("lake.foodweb"), folder.resolve("lake.foodweb"));
        Files.writeString(folder.resolve("mine.scenario"), """
                <scenario:Scenario xmlns:scenario="urn:stageweb:scenario:1" web="lake.foodweb">
                  <model id="mine"/>
                  <analyses id="persistence"/>
                </scenario:Scenario>
                """);

        start("submit", "mine.scenario", "--replicates", "2", "--jobs", "1", "--out", "results", "--wait")
                .succeeded();

        assertEquals(
                3, Files.readAllLines(folder.resolve("results/replicates.csv")).size());
    }
}
