package org.stageweb.experiment.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stageweb.experiment.results.Results;
import org.stageweb.testing.Places;

/** What only a real process shows: kills, signals, a full disk, and the lock between processes. */
class ProcessTest {
    @TempDir
    static Path dir;

    private static Path scenario;
    private static Path unbroken;

    private final List<Process> started = new ArrayList<>();

    @BeforeAll
    static void runUnbroken() throws IOException {
        scenario = Scenarios.write(dir, 250, Scenarios.PAIRED);
        unbroken = Scenarios.run(scenario, dir.resolve("unbroken"));
    }

    @AfterEach
    void endProcesses() {
        started.forEach(Process::destroyForcibly);
    }

    private Process start(String preamble, Path folder, String... flags) throws IOException {
        List<String> command = new ArrayList<>(List.of("bash", "-c", preamble + " exec \"$@\"", "bash"));
        Stream.of(Places.launcher(), "run", scenario, "--out", folder)
                .map(String::valueOf)
                .forEach(command::add);
        command.addAll(List.of(flags));
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(dir.resolve("log").toFile());
        // A killed process cannot remove its own scratch folder.
        builder.environment().put("STAGEWEB_JAVA_OPTIONS", "-Djava.io.tmpdir=" + dir);
        started.add(builder.start());
        return started.getLast();
    }

    private static String log() throws IOException {
        return Files.readString(dir.resolve("log"));
    }

    @Test
    void repeatedKillsChangeNoByte() throws Exception {
        Path folder = dir.resolve("killed");
        for (int kill = 0; kill < 3; kill++) {
            int wanted = Math.min(1000, Folders.done(folder) + 20);
            Process process = start("", folder);
            Folders.await("more runs are done", () -> Folders.done(folder) >= wanted);
            process.destroyForcibly().waitFor();
            assertTrue(Folders.done(folder) >= wanted);
            assertTrue(kill > 0 || Folders.done(folder) < 1000, "the first kill came too late to show anything");
        }
        assertEquals(0, start("", folder).waitFor(), log());
        Folders.assertSameResults(unbroken, folder);
    }

    @Test
    void aFullDiskStopsTheRunAndLosesNothing() throws Exception {
        Path folder = dir.resolve("full");
        // A limit on the size of files fails a write halfway, as a full disk does.
        assertEquals(1, start("ulimit -f 100;", folder).waitFor(), log());
        assertTrue(log().contains("journal.bin: cannot write it") && log().contains("resume"), log());
        assertFalse(log().contains("at org.stageweb"), log());
        int kept = Folders.done(folder);
        assertTrue(kept > 0 && kept < 1000);
        assertTrue(Scenarios.invoke(scenario, folder).succeeded().err().contains("Resuming: " + kept + " of"));
        Folders.assertSameResults(unbroken, folder);
    }

    @Test
    void aFolderThatAnotherProcessWritesIsRefusedAndThatProcessStopsOnASignal() throws Exception {
        Path folder = dir.resolve("busy");
        Process process = start("", folder, "--replicates", "1000000", "--threads", "1");
        Folders.await("it has begun", () -> Folders.done(folder) > 0);
        Scenarios.invoke(scenario, folder, "--replicates", 1_000_000).refusedWith("another run is writing");
        process.destroy();
        assertNotEquals(0, process.waitFor());
        assertEquals(0, Results.read(folder).failedCount());
        assertFalse(log().contains("\r") || log().contains("\tat "), log());
    }
}
