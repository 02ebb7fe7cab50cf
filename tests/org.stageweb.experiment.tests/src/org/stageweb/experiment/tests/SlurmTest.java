package org.stageweb.experiment.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stageweb.experiment.slurm.JobFolder;
import org.stageweb.experiment.slurm.Slurm;
import org.stageweb.testing.Invocation;
import org.stageweb.testing.Places;

/** Most of these need the private Slurm that {@code .ci/with-slurm} starts; they never use a real cluster. */
class SlurmTest {
    @TempDir
    Path dir;

    private static void assumeSlurm() {
        Assumptions.assumeTrue(
                System.getenv("STAGEWEB_TEST_SLURM") != null,
                "no test Slurm is running; use .ci/with-slurm ./stageweb test");
    }

    private static String call(String... command) throws Exception {
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, process.waitFor(), output);
        return output.strip();
    }

    private static List<String> states(Path folder) {
        return Invocation.of("submit", "--status", "--out", folder).csv().texts("state");
    }

    private static List<String> jobs(Path folder) throws IOException {
        return Files.readAllLines(folder.resolve("slurm/jobs.txt"));
    }

    @Test
    void aCancelledTaskIsNamedAndAloneSubmittedAgain() throws Exception {
        assumeSlurm();
        Path scenario = Scenarios.write(dir, 4, Scenarios.PAIRED);
        Path folder = dir.resolve("Anna's \"big\" run $HOME 100%j; ls");
        Invocation.of(
                        "submit",
                        scenario,
                        "--out",
                        folder,
                        "--jobs",
                        3,
                        "--partition",
                        "held",
                        "--time",
                        "1:30:00",
                        "--account",
                        "lake's lab")
                .succeeded();
        List<String> first = jobs(folder);
        for (String job : first) {
            assertEquals("held|1:30:00|lake's lab", call("squeue", "--noheader", "--jobs=" + job, "--format=%P|%l|%a"));
        }
        assertEquals(List.of("pending", "pending", "pending"), states(folder));
        assertTrue(Invocation.of("submit", "--out", folder).succeeded().err().contains("nothing to submit"));

        Files.writeString(folder.resolve("slurm/local.sh"), "late_seconds=0\n");
        call("scancel", first.get(0) + "_2");
        call(
                "scontrol",
                "update",
                "JobId=" + first.get(0) + "_1," + first.get(0) + "_3," + first.get(1),
                "Partition=main");
        Slurm slurm = new Slurm(JobFolder.of(folder));
        Folders.await("the queue is empty", () -> !slurm.status().isActive());
        assertEquals(List.of("finished", "missing", "finished"), states(folder));
        assertTrue(Files.readString(folder.resolve("slurm/logs/merge-" + first.get(1) + ".log"))
                .contains("shard 2/3 is missing"));
        assertFalse(Files.exists(folder.resolve("replicates.csv")));

        Invocation.of("submit", scenario, "--out", folder, "--jobs", 2).refusedWith("cut into 3 jobs");
        Invocation again = Invocation.of("submit", scenario, "--out", folder, "--jobs", 3, "--wait")
                .succeeded();
        assertTrue(again.err().contains("Submitted shards 2 of 3"), again.err());
        Folders.assertSameResults(Scenarios.run(scenario, dir.resolve("local")), folder);
        assertTrue(Invocation.of("submit", "--out", folder, "--wait")
                .succeeded()
                .err()
                .contains("nothing to submit"));
    }

    @Test
    void resubmittingBesideQueuedTasksMakesTheMergeWaitForAll() throws Exception {
        assumeSlurm();
        Path folder = dir.resolve("r");
        Invocation.of(
                        "submit",
                        Scenarios.write(dir, 4, Scenarios.TINY),
                        "--out",
                        folder,
                        "--jobs",
                        4,
                        "--partition",
                        "held")
                .succeeded();
        call("scancel", jobs(folder).getFirst() + "_[2-3]");
        assertTrue(Invocation.of("submit", "--out", folder).succeeded().err().contains("shards 2-3 of 4"));
        List<String> ids = jobs(folder);
        String waitsFor = call(
                "squeue",
                "--noheader",
                "--jobs=" + ids.get(1) + "," + ids.get(3),
                "--states=pending",
                "--format=%i %E");
        assertTrue(
                waitsFor.matches(ids.get(3) + " afterany:" + ids.get(0) + "_.*afterany:" + ids.get(2) + "_.*"),
                waitsFor);
        Invocation.of("submit", "--cancel", "--out", folder).succeeded();
        assertEquals(Collections.nCopies(4, "missing"), states(folder));
    }

    @Test
    void slurmsOwnRefusalIsPassedOn() throws IOException {
        assumeSlurm();
        Invocation.of(
                        "submit",
                        Scenarios.write(dir, 2, Scenarios.TINY),
                        "--out",
                        dir.resolve("r"),
                        "--jobs",
                        2,
                        "--partition",
                        "nope")
                .refusedWith("Slurm refused", "nope");
    }

    @Test
    void anExportedFolderRunsFromAnotherPlaceWithoutItsWeb() throws Exception {
        assumeSlurm();
        Path web = Files.copy(Places.example("lake.foodweb"), dir.resolve("lake.foodweb"));
        Path scenario = Scenarios.write(dir, "web=\"lake.foodweb\"", "<sweeps key=\"until\" values=\"5 10\"/>");
        Path local = Scenarios.run(scenario, dir.resolve("local"));
        Invocation.of("submit", scenario, "--out", dir.resolve("laptop"), "--jobs", 1, "--write-only")
                .succeeded();
        Path moved = Files.move(dir.resolve("laptop"), dir.resolve("on the cluster"));
        Files.delete(web);
        Files.writeString(moved.resolve("slurm/local.sh"), "sbatch_options+=(--export=NONE --job-name=mine)\nfalse\n");
        call("bash", moved.resolve("slurm/submit.sh").toString());
        call("bash", moved.resolve("slurm/submit.sh").toString());
        assertEquals(2, jobs(moved).size());
        Invocation.of("submit", "--out", moved, "--wait").succeeded();
        Folders.assertSameResults(local, moved);
    }

    @Test
    void writingTheJobFolderNeedsNoSlurmAndChecksItsInput() throws IOException {
        Path scenario = Scenarios.write(dir, 3, Scenarios.TINY);
        Path folder = dir.resolve("r");
        Invocation.of("submit", scenario, "--out", folder, "--write-only").refusedWith("--jobs");
        Invocation.of("submit", scenario, "--out", folder, "--write-only", "--jobs", 0)
                .refusedWith("at least 1");
        Invocation.of("submit", scenario, "--out", folder, "--write-only", "--jobs", 2, "--time", "soon")
                .refusedWith("time limit");
        Invocation.of("submit", "--status", "--out", folder).refusedWith("no Slurm jobs");
        Invocation.of("submit", scenario, "--out", folder, "--write-only", "--jobs", 50)
                .succeeded();
        assertEquals(Collections.nCopies(3, "missing"), states(folder));
        Invocation.of("submit", "--out", folder, "--seed", 2).refusedWith("name a SCENARIO");
    }
}
