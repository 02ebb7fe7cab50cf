package org.stageweb.benchmark;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stageweb.api.solver.RunFailure;
import org.stageweb.engine.Installation;

/** Times work in this process and in others. */
final class Clock {
    private static final Pattern OWN_TIMING = Pattern.compile("(?m)^seconds: *([0-9.eE+-]+)\\s*\\z");

    private Clock() {}

    /** The processor time that this thread spends on some work. */
    static double cpuSeconds(Runnable work) {
        long before = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        work.run();
        return (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - before) / 1e9;
    }

    static double wallSeconds(Runnable work) {
        long before = System.nanoTime();
        work.run();
        return (System.nanoTime() - before) / 1e9;
    }

    /**
     * The processor time of a shell command. A program that should not be charged for starting up, such as R, ends its
     * output with a line {@code seconds: X}, which then counts instead.
     */
    static double cpuSeconds(String command, Workload workload) {
        ProcessBuilder process = new ProcessBuilder(
                "bash",
                "-c",
                "(eval \"$1\") 2>/dev/null | tail -n 1; [ \"${PIPESTATUS[0]}\" = 0 ] && LC_ALL=C && times",
                "benchmark",
                command);
        process.environment()
                .put("STAGEWEB", Installation.home().resolve("stageweb").toString());
        process.environment().put("INPUT", workload.input().toString());
        process.environment().put("REPLICATES", String.valueOf(workload.replicates()));
        List<String> lines = output(process, command).lines().toList();
        Matcher own = OWN_TIMING.matcher(lines.getFirst());
        if (own.find()) {
            return Double.parseDouble(own.group(1));
        }
        return Pattern.compile("(\\d+)m([\\d.]+)s")
                .matcher(lines.getLast())
                .results()
                .mapToDouble(time -> 60 * Integer.parseInt(time.group(1)) + Double.parseDouble(time.group(2)))
                .sum();
    }

    /** Runs a process to its end, and returns what it printed. */
    static String output(ProcessBuilder builder, String name) {
        try {
            Process process =
                    builder.redirectError(ProcessBuilder.Redirect.DISCARD).start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (process.waitFor() != 0) {
                throw new RunFailure("this command did not succeed: " + name);
            }
            return output;
        } catch (IOException e) {
            throw new RunFailure("could not start " + name + ": " + e.getMessage(), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the benchmark was interrupted");
        }
    }
}
