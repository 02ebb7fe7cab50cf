package org.stageweb.cli.commands;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.stageweb.api.Numbers;
import org.stageweb.api.Parameter;
import org.stageweb.api.Range;
import org.stageweb.api.Spelling;
import org.stageweb.api.format.CsvWriter;
import org.stageweb.benchmark.Benchmark;
import org.stageweb.benchmark.Workload;
import org.stageweb.cli.Subcommand;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Time a suite of workloads, beside other programs if you name them, and print the ratios as CSV.")
public final class BenchmarkCommand extends Subcommand {
    private static final int DIGITS = 3;

    @Parameters(paramLabel = "NAME", description = "Time only these workloads.")
    List<String> names = new ArrayList<>();

    @Option(
            names = "--suite",
            required = true,
            paramLabel = "FILE",
            description = "The table of workloads. A checkout supplies its own.")
    Path suite = Path.of("");

    @Option(
            names = "--against",
            paramLabel = "NAME=COMMAND",
            description =
                    "A shell command that does a workload in another program; may be repeated. It can use $$INPUT and $$REPLICATES.")
    Map<String, String> rivals = new LinkedHashMap<>();

    @Option(names = "--rounds", paramLabel = "N", description = "How often each side is timed. Default: 3.")
    String rounds = "3";

    @Override
    protected int execute(PrintWriter out, PrintWriter err) {
        List<Workload> workloads = Workload.readSuite(suite);
        List<String> known = workloads.stream().map(Workload::name).toList();
        Stream.concat(names.stream(), rivals.keySet().stream())
                .filter(name -> !known.contains(name))
                .forEach(name -> {
                    throw Spelling.unknown("workload", name, known);
                });
        Benchmark benchmark =
                new Benchmark(Parameter.integer("--rounds", 1, Range.atLeast(1)).read(rounds));
        CsvWriter csv = new CsvWriter(out);
        csv.row(List.of("workload", "seconds", "reference_seconds", "figure", "target", "met", "detail"));
        for (Workload workload : workloads) {
            if (names.isEmpty() || names.contains(workload.name())) {
                Benchmark.Result result = benchmark.measure(workload, Optional.ofNullable(rivals.get(workload.name())));
                csv.row(List.of(
                        workload.name(),
                        Numbers.text(result.seconds(), DIGITS),
                        Numbers.text(result.reference(), DIGITS),
                        Numbers.text(result.figure(), DIGITS),
                        Numbers.text(workload.target()),
                        result.met().map(String::valueOf).orElse("NA"),
                        result.detail()));
                out.flush();
            }
        }
        return 0;
    }
}
