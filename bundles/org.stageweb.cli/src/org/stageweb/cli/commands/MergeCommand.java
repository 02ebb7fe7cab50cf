package org.stageweb.cli.commands;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.stageweb.api.Notes;
import org.stageweb.cli.Subcommand;
import org.stageweb.experiment.Merge;
import org.stageweb.experiment.results.Results;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Join the shards of an experiment into one results folder.")
public final class MergeCommand extends Subcommand {
    @Parameters(paramLabel = "DIR", arity = "1..*", description = "The shards' results folders, in any order.")
    List<Path> shards = new ArrayList<>();

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The merged results folder.")
    Path folder = Path.of("");

    @Option(names = "--partial", description = "Write what there is, though shards are missing or unfinished.")
    boolean partial;

    @Override
    protected int execute(PrintWriter out, PrintWriter err) {
        Notes notes = new Notes();
        Results results = Merge.of(shards, folder, partial, notes);
        print(notes, err);
        return Sitting.conclude(results, err);
    }
}
