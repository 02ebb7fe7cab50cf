package org.stageweb.experiment.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stageweb.testing.Invocation;
import org.stageweb.testing.Places;

/** What a one-node cluster cannot show, against stand-ins for Slurm's commands that answer as its manual says. */
class MockSlurmTest {
    /** A site that talks before its answer, and sends every job to the cluster "far". */
    private static final String SBATCH = """
            echo "sbatch $*" >>"$mock/calls"
            id=$((100 + $(grep -c '^sbatch' "$mock/calls")))
            case "$*" in
              *--array=*) printf '%s 1 PENDING\\n%s 2 PENDING\\n' $id $id ;;
              *) echo "$id N/A PENDING" ;;
            esac >>"$mock/far"
            echo "Your account has 1200 hours left; mind them"
            echo "$id;far"
            """;
    /** The local cluster has another job of the same number. */
    private static final String SQUEUE = """
            case "$*" in
              *--clusters=far*) echo "CLUSTER: far"; cat "$mock/far" ;;
              *) echo "101 1 RUNNING" ;;
            esac
            """;

    private static final String SCANCEL = """
            echo "scancel $*" >>"$mock/calls"
            case "$*" in *--clusters=far*) : >"$mock/far" ;; esac
            """;

    @TempDir
    Path dir;

    private Path mock;
    private Path scenario;
    private Path results;

    @BeforeEach
    void writeJobFolder() throws IOException {
        mock = Files.createDirectory(dir.resolve("mock"));
        script("sbatch", SBATCH);
        script("squeue", SQUEUE);
        script("scancel", SCANCEL);
        script("program", "echo \"$STAGEWEB_JAVA_OPTIONS $*\"");
        scenario = Scenarios.write(dir, 2, Scenarios.TINY);
        results = dir.resolve("r");
        Invocation.of("submit", scenario, "--out", results, "--jobs", 2, "--mem", "4G", "--write-only")
                .succeeded();
    }

    private void script(String name, String body) throws IOException {
        Path file = Files.writeString(mock.resolve(name), "#!/bin/bash\nmock='" + mock + "'\n" + body);
        assertTrue(file.toFile().setExecutable(true));
    }

    private Invocation run(Path where, Object... command) throws Exception {
        ProcessBuilder builder = new ProcessBuilder(
                        Arrays.stream(command).map(String::valueOf).toList())
                .directory(where.toFile())
                .redirectOutput(dir.resolve("out").toFile())
                .redirectError(dir.resolve("err").toFile());
        builder.environment().put("PATH", mock + ":" + System.getenv("PATH"));
        builder.environment().remove("STAGEWEB_JAVA_OPTIONS");
        int status = builder.start().waitFor();
        return new Invocation(status, Files.readString(dir.resolve("out")), Files.readString(dir.resolve("err")));
    }

    private Invocation submitScript() throws Exception {
        return run(dir, "env", "STAGEWEB=mock/program", "bash", "r/slurm/submit.sh");
    }

    private Invocation stageweb(String flag) throws Exception {
        return run(dir, Places.launcher(), "submit", "--out", results, flag);
    }

    private List<String> calls() throws IOException {
        return Files.readAllLines(mock.resolve("calls"));
    }

    @Test
    void jobsAreWatchedAndCancelledOnTheClusterThatTookThem() throws Exception {
        submitScript().succeeded();
        assertEquals(List.of("101;far", "102;far"), Files.readAllLines(results.resolve("slurm/jobs.txt")));
        assertTrue(calls().get(1).contains("--clusters=far --dependency=afterany:101 "), calls().get(1));
        assertEquals(List.of("pending", "pending"), stageweb("--status").csv().texts("state"));
        stageweb("--cancel").succeeded();
        assertEquals(
                List.of("scancel --quiet --clusters=far 102", "scancel --quiet --clusters=far 101"),
                calls().subList(2, 4));
    }

    @Test
    void theScriptQueuesNothingTwiceOrBlindly() throws Exception {
        submitScript().succeeded();
        assertTrue(submitScript().succeeded().out().contains("in the queue: 101 102"));
        script("squeue", "exit 1");
        assertTrue(submitScript().err().contains("the queue cannot be read"));
        assertEquals(2, calls().size());
        script("squeue", "");
        submitScript().succeeded();
        assertEquals(4, calls().size());
    }

    @Test
    void localSettingsMayEndInAFalseTestButNotBeBroken() throws Exception {
        Path local = Files.writeString(results.resolve("slurm/local.sh"), "if then\n");
        assertTrue(submitScript().err().contains("local.sh is no valid shell script"));
        Files.writeString(local, "sbatch_options+=(--qos=long$UNSET)\n[ -d /nowhere ] && module load java\n");
        submitScript().succeeded();
        assertTrue(calls().getFirst().contains("--qos=long "));
    }

    @Test
    void aJobThatInheritsNothingFindsTheProgramAndUsesItsMemory() throws Exception {
        submitScript().succeeded();
        Path scripts = results.resolve("slurm");
        String task = "SLURM_ARRAY_TASK_ID=2";
        assertTrue(run(scripts, "env", "-i", task, "/bin/bash", "shard.sh")
                .succeeded()
                .out()
                .startsWith("-Xmx3276m run ../run.json --out shard-2"));
        assertTrue(run(scripts, "env", task, "SLURM_MEM_PER_CPU=1000", "SLURM_CPUS_PER_TASK=2", "bash", "shard.sh")
                .out()
                .startsWith("-Xmx1600m "));
        Files.writeString(scripts.resolve("local.sh"), "export STAGEWEB_JAVA_OPTIONS=-Xmx1g\n");
        assertTrue(run(scripts, "env", task, "bash", "shard.sh").out().startsWith("-Xmx1g run"));
    }

    @Test
    void waitingOutlastsAFailedQueryAndLateFiles() throws Exception {
        submitScript().succeeded();
        Path late = Scenarios.run(scenario, dir.resolve("late"));
        // The first query is the submission's own. The results show a second after the jobs have left the queue.
        script("squeue", """
                echo >>"$mock/queries"
                case $(($(wc -l <"$mock/queries"))) in
                  1) cat "$mock/far" ;;
                  2) echo "slurm_load_jobs error: Socket timed out on send/recv operation" >&2; exit 1 ;;
                  3) (sleep 1; mv '%1$s'/report.html "$mock"; cp -R '%1$s'/. '%2$s'; mv "$mock/report.html" '%2$s') \\
                     >/dev/null 2>&1 & ;;
                esac
                """.formatted(late, results));
        String said = stageweb("--wait").succeeded().err();
        assertTrue(said.contains("Socket timed out") && said.contains("Asking again"), said);
        assertEquals(2, calls().size());
    }

    @Test
    void aStudyRunsInShardsToTheSameAnswer() throws Exception {
        Path local = dir.resolve("local");
        Invocation.of(
                        "sensitivity",
                        Places.example("lake.foodweb"),
                        "--model",
                        "atn",
                        "--vary",
                        "interference=0..1",
                        "--samples",
                        4,
                        "--until",
                        2,
                        "--out",
                        local)
                .succeeded();
        Path cluster = dir.resolve("cluster");
        Invocation.of("submit", local.resolve("run.json"), "--out", cluster, "--jobs", 2, "--write-only")
                .succeeded();
        Path scripts = cluster.resolve("slurm");
        for (int task = 1; task <= 2; task++) {
            run(scripts, "env", "STAGEWEB=" + Places.launcher(), "SLURM_ARRAY_TASK_ID=" + task, "bash", "shard.sh")
                    .succeeded();
        }
        assertEquals(
                List.of("finished", "finished"),
                Invocation.of("submit", "--status", "--out", cluster).csv().texts("state"));
        run(scripts, "env", "STAGEWEB=" + Places.launcher(), "bash", "merge.sh").succeeded();
        assertEquals(Files.readString(local.resolve("indices.csv")), Files.readString(cluster.resolve("indices.csv")));
        assertTrue(Invocation.of("submit", "--status", "--out", cluster).err().contains("The results are merged"));
    }

    @Test
    void theMergeWaitsForLateShardsAndLeavesWordOfAFailure() throws Exception {
        submitScript().succeeded();
        Path scripts = results.resolve("slurm");
        script("program", "ls shard-1/report.html shard-2/report.html");
        String later = "(sleep 1; mkdir shard-{1,2}; touch shard-{1,2}/report.html) & bash merge.sh";
        run(scripts, "env", "SLURM_JOB_ID=102", "bash", "-c", later).succeeded();
        assertFalse(Files.exists(scripts.resolve("logs/merge-102.failed")));
        script("program", "exit 2");
        assertEquals(
                2, run(scripts, "env", "SLURM_JOB_ID=102", "bash", "merge.sh").status());
        assertTrue(Files.exists(scripts.resolve("logs/merge-102.failed")));
    }
}
