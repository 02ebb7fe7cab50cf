package org.stageweb.cli.commands;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import org.stageweb.api.Notes;
import org.stageweb.cli.Assignments;
import org.stageweb.cli.Cli;
import org.stageweb.cli.Subcommand;
import org.stageweb.experiment.Experiment;
import org.stageweb.experiment.results.Shard;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Run a scenario's experiment, or its study, into a results folder. The same command resumes it.")
public final class RunCommand extends Subcommand {
    @Parameters(paramLabel = "SCENARIO", description = "A .scenario file, or the run.json of earlier results.")
    Path scenario = Path.of("");

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The results folder.")
    Path folder = Path.of("");

    @Mixin
    ExperimentOptions options = new ExperimentOptions();

    @Mixin
    Sitting sitting = new Sitting();

    @Option(names = "--shard", paramLabel = "I/N", description = "Run only part I of N, from 1; 'merge' joins them.")
    String shard = Shard.WHOLE.toString();

    @Option(names = "--json", description = "Print JSON.")
    boolean json;

    @Mixin
    Assignments assignments = new Assignments();

    @Override
    protected int execute(PrintWriter out, PrintWriter err) {
        Shard part = Shard.parse(shard);
        Notes notes = new Notes();
        Experiment experiment = Experiment.load(scenario, options.with(assignments.asMap()), notes);
        return sitting.run(experiment, Optional.of(folder), part, notes, err)
                .map(end -> Sitting.conclude(end, Optional.of(folder), json, out, err))
                .orElse(Cli.FAILED);
    }
}
