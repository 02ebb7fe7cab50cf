package org.stageweb.cli.commands;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.cli.Cli;
import org.stageweb.cli.Subcommand;
import org.stageweb.experiment.Conclusion;
import org.stageweb.experiment.papers.Claim;
import org.stageweb.experiment.papers.Reproduction;
import org.stageweb.experiment.results.Results;
import org.stageweb.experiment.results.ResultsFolder;
import org.stageweb.experiment.results.Shard;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description =
                "Run a paper's experiments, draw its figures, and compare with its claims. The same command resumes.")
public final class ReproduceCommand extends Subcommand {
    @Parameters(paramLabel = "PAPER", description = "bland-2019, nonaka-2021, de-roos-2021 or fujiwara-2016.")
    String paper = "";

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder for all results.")
    Path folder = Path.of("");

    @Option(names = "--quick", description = "Only the main experiment, at a size that takes about two minutes.")
    boolean quick;

    @Mixin
    ExperimentOptions options = new ExperimentOptions();

    @Option(
            names = "--variant-replicates",
            paramLabel = "N",
            description = "The size of every experiment but the main one; 0 leaves them out.")
    Optional<Integer> variantReplicates = Optional.empty();

    @Mixin
    Sitting sitting = new Sitting();

    @Override
    protected int execute(PrintWriter out, PrintWriter err) {
        if (variantReplicates.orElse(0) < 0) {
            throw new InputException("--variant-replicates must be at least 0, not " + variantReplicates.orElseThrow());
        }
        sitting.checkThreads();
        Notes notes = new Notes();
        Reproduction.Scope scope = new Reproduction.Scope(
                quick, variantReplicates.stream().mapToInt(Integer::intValue).findFirst());
        Reproduction reproduction = new Reproduction(paper, folder, scope, options.with(Map.of()), notes);
        List<Reproduction.Part> parts = reproduction.parts();
        Optional<List<Claim>> claims = reproduction.run(part -> run(part, parts, err), notes);
        print(notes, err);
        claims.ifPresent(judged -> err.println(Reproduction.verdict(judged) + " See "
                + folder.resolve(ResultsFolder.REPORT) + " and " + folder.resolve(Reproduction.CLAIMS)));
        return claims.isPresent() ? 0 : Cli.FAILED;
    }

    private Optional<Results> run(Reproduction.Part part, List<Reproduction.Part> all, PrintWriter err) {
        err.println("Experiment " + (all.indexOf(part) + 1) + " of " + all.size() + ": "
                + part.experiment().manifest().title());
        return sitting.run(part.experiment(), Optional.of(part.folder()), Shard.WHOLE, new Notes(), err)
                .flatMap(Conclusion::results)
                .filter(results -> Sitting.conclude(results, err) == 0);
    }
}
