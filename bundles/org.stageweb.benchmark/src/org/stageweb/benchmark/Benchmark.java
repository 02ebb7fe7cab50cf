package org.stageweb.benchmark;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.Spelling;
import org.stageweb.api.dynamics.Dynamics;
import org.stageweb.api.dynamics.Equations;
import org.stageweb.api.numerics.Lanes;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.solver.RunFailure;
import org.stageweb.engine.Installation;
import org.stageweb.engine.Progress;
import org.stageweb.engine.Replicate;
import org.stageweb.engine.RunPlan;

/** Measures workloads. Whatever a ratio compares is timed in turns within one run, so that drift cancels. */
public final class Benchmark {
    /**
     * What was measured.
     *
     * @param seconds StageWeb's time for one replicate, start or evaluation
     * @param reference the time it is compared with; NaN if there is none
     * @param figure what the target applies to
     * @param met empty without a reference
     */
    public record Result(double seconds, double reference, double figure, Optional<Boolean> met, String detail) {}

    private static final double WARM_UP_SECONDS = 4;
    private static final double SHORTEST_SAMPLE = 0.3;
    private static final int SCALING_STEP = 3;
    private static final String WITH_SCRATCH = "out=$(mktemp -d); trap 'rm -rf \"$out\"' EXIT; ";

    private final int rounds;

    /** @param rounds how often each side is timed; medians are reported */
    public Benchmark(int rounds) {
        this.rounds = rounds;
    }

    /** @param rival a shell command that does the same work in another program */
    public Result measure(Workload workload, Optional<String> rival) {
        Lanes.engage();
        return switch (workload.measure()) {
            case "time" -> time(workload, rival);
            case "threads" -> threads(workload);
            case "start" -> start(workload);
            case "scaling" -> scaling(workload);
            case "process" -> process(workload, rival);
            case "command" -> command(workload);
            default ->
                throw Spelling.unknown(
                        "measure", workload.measure(), List.of("time", "threads", "start", "scaling", "process"));
        };
    }

    private static long run(List<RunPlan> plans, long seed, int number) {
        return plans.stream()
                .mapToLong(plan -> new Replicate(plan, seed, number)
                        .run(false, new Notes(), Progress.NONE)
                        .trajectory()
                        .evaluations())
                .sum();
    }

    private static void warmUp(List<RunPlan> plans, Workload workload) {
        double spent = 0;
        for (int i = 0; spent < WARM_UP_SECONDS; i++) {
            int number = 1 + i % workload.replicates();
            spent += Clock.cpuSeconds(() -> run(plans, workload.seed(), number));
        }
    }

    /** Warm processor time on one thread, per replicate, from drawing the web to its analyses. */
    private Result time(Workload workload, Optional<String> rival) {
        List<RunPlan> plans = workload.plans();
        warmUp(plans, workload);
        double[] ours = new double[rounds];
        double[] theirs = new double[rounds];
        AtomicLong evaluations = new AtomicLong();
        for (int round = 0; round < rounds; round++) {
            int passes = 0;
            for (; ours[round] < SHORTEST_SAMPLE; passes++) {
                ours[round] += Clock.cpuSeconds(() -> evaluations.set(IntStream.rangeClosed(1, workload.replicates())
                        .mapToLong(number -> run(plans, workload.seed(), number))
                        .sum()));
            }
            ours[round] /= passes * workload.replicates();
            theirs[round] = rival.map(command -> Clock.cpuSeconds(command, workload) / workload.replicates())
                    .orElse(Double.NaN);
        }
        double ratio = rival.isPresent() ? median(theirs) / median(ours) : Double.NaN;
        return new Result(
                median(ours),
                median(theirs),
                ratio,
                rival.map(_ -> ratio >= workload.target()),
                evaluations.get() / workload.replicates() + " evaluations a replicate; " + Lanes.path()
                        + accuracy(plans.getFirst(), workload));
    }

    /** For a single web, the largest relative error against the same run at a far tighter tolerance. */
    private static String accuracy(RunPlan plan, Workload workload) {
        if (plan.web().isEmpty()) {
            return "";
        }
        Function<RunPlan, Trajectory> run = one -> new Replicate(one, workload.seed(), 1)
                .run(false, new Notes(), Progress.NONE)
                .trajectory();
        Trajectory timed = run.apply(plan);
        Trajectory tight = run.apply(plan.exact().set("tolerance", "1e-11").set("absoluteTolerance", "1e-18"));
        double error = 0;
        for (int row = 0; row < timed.rowCount(); row++) {
            double[] found = timed.state(row);
            double[] right = tight.state(row);
            for (int node = 0; node < found.length; node++) {
                error = Math.max(error, found[node] == right[node] ? 0 : Math.abs(found[node] / right[node] - 1));
            }
        }
        return "; error " + Numbers.text(error, 2);
    }

    /** Warm wall time of the replicates on two threads, against that on one. */
    private Result threads(Workload workload) {
        List<RunPlan> plans = workload.plans();
        warmUp(plans, workload);
        double[][] seconds = new double[2][rounds];
        for (int round = 0; round < rounds; round++) {
            for (int threads = 1; threads <= 2; threads++) {
                ExecutorService pool = Executors.newFixedThreadPool(threads);
                seconds[threads - 1][round] = Clock.wallSeconds(() -> {
                            try (pool) {
                                IntStream.rangeClosed(1, workload.replicates())
                                        .forEach(number -> pool.execute(() -> run(plans, workload.seed(), number)));
                            }
                        })
                        / workload.replicates();
            }
        }
        double ratio = median(seconds[0]) / median(seconds[1]);
        return new Result(
                median(seconds[1]),
                median(seconds[0]),
                ratio,
                Optional.of(ratio >= workload.target()),
                "two threads against one");
    }

    /** Wall time of {@code stageweb simulate}, from start to exit. */
    private Result start(Workload workload) {
        ProcessBuilder command = new ProcessBuilder(
                Installation.home().resolve("stageweb").toString(),
                "simulate",
                workload.input().toString());
        double[] seconds = new double[2 * rounds + 1];
        Arrays.setAll(seconds, _ -> Clock.wallSeconds(() -> Clock.output(command, "stageweb simulate")));
        double typical = median(seconds);
        return new Result(
                typical, Double.NaN, typical, Optional.of(typical < workload.target()), "seconds from start to exit");
    }

    /** Processor time of a whole {@code stageweb run} on one thread, for each replicate: what a user waits for. */
    private Result process(Workload workload, Optional<String> rival) {
        String own = WITH_SCRATCH + "\"$STAGEWEB\" run \"$INPUT\" --threads 1 --replicates $REPLICATES --seed "
                + workload.seed() + " --out \"$out\"";
        double[] ours = new double[rounds];
        double[] theirs = new double[rounds];
        for (int round = 0; round < rounds; round++) {
            ours[round] = Clock.cpuSeconds(own, workload) / workload.replicates();
            theirs[round] = rival.map(command -> Clock.cpuSeconds(command, workload) / workload.replicates())
                    .orElse(Double.NaN);
        }
        double ratio = rival.isPresent() ? median(theirs) / median(ours) : Double.NaN;
        return new Result(
                median(ours),
                median(theirs),
                ratio,
                rival.map(_ -> ratio >= workload.target()),
                "the whole process, for each replicate");
    }

    /** Wall time of any command, from start to exit. Each round has a new folder, so none resumes. */
    private Result command(Workload workload) {
        String line = WITH_SCRATCH + "\"$0\" "
                + workload.settings().get(Workload.ARGUMENTS).replace("{out}", "\"$out\"");
        ProcessBuilder command = new ProcessBuilder(
                        "bash",
                        "-c",
                        line,
                        Installation.home().resolve("stageweb").toString())
                .directory(workload.input().toFile());
        double[] seconds = new double[rounds];
        try {
            Arrays.setAll(seconds, _ -> Clock.wallSeconds(() -> Clock.output(command, workload.name())));
        } catch (RunFailure e) {
            return new Result(
                    Double.NaN, Double.NaN, Double.NaN, Optional.empty(), "it failed, or its data are absent");
        }
        double typical = median(seconds);
        return new Result(
                typical, Double.NaN, typical, Optional.of(typical < workload.target()), "seconds from start to exit");
    }

    /** How the time of an evaluation grows, over how the links grow, from a web a third as large. */
    private Result scaling(Workload workload) {
        RunPlan large = workload.plans().getFirst();
        int species = (int) Numbers.typed("speciesCount", workload.settings().getOrDefault("speciesCount", ""));
        var heap = ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP)
                .toList();
        double[] seconds = new double[2];
        double[] links = new double[2];
        List<RunPlan> sizes = List.of(large.set("speciesCount", String.valueOf(species / SCALING_STEP)), large);
        System.gc();
        heap.forEach(pool -> pool.resetPeakUsage());
        for (int i = 0; i < 2; i++) {
            Trajectory run = new Replicate(sizes.get(i), workload.seed(), 1)
                    .run(false, new Notes(), Progress.NONE)
                    .trajectory();
            links[i] = run.web().linkCount();
            seconds[i] = secondsPerEvaluation(run.dynamics(), run.initialState());
        }
        long megabytes =
                heap.stream().mapToLong(pool -> pool.getPeakUsage().getUsed()).sum() >> 20;
        double growth = seconds[1] / seconds[0] / (links[1] / links[0]);
        return new Result(
                seconds[1],
                seconds[0],
                growth,
                Optional.of(growth <= workload.target()),
                Numbers.text(links[1]) + " links against " + Numbers.text(links[0]) + "; peak heap " + megabytes
                        + " MB");
    }

    private double secondsPerEvaluation(Dynamics dynamics, double[] state) {
        Equations equations = dynamics.equations(state);
        double[] slots = new double[Lanes.padded(equations.size())];
        IntStream.range(0, equations.size()).forEach(slot -> slots[slot] = state[equations.node(slot)]);
        double[] rates = new double[slots.length];
        int calls = 2000;
        double[] seconds = new double[2 * rounds + 1];
        Arrays.setAll(
                seconds,
                _ -> Clock.cpuSeconds(() -> IntStream.range(0, calls).forEach(_ -> equations.rates(0, slots, rates)))
                        / calls);
        return median(seconds);
    }

    private static double median(double[] values) {
        return StatUtils.percentile(values, 50);
    }
}
