package org.stageweb.cli.commands;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.run.Findings;
import org.stageweb.api.run.Table;
import org.stageweb.cli.Assignments;
import org.stageweb.cli.ImportOptions;
import org.stageweb.cli.Subcommand;
import org.stageweb.comparison.Comparison;
import org.stageweb.experiment.Tally;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Run a web with and without life stages under each of the four papers' models.")
public final class CompareCommand extends Subcommand {
    @Parameters(paramLabel = "WEB", description = "A .foodweb, a web folder, or any file that can be imported.")
    Path web = Path.of("");

    @Option(names = "--out", paramLabel = "DIR", required = true, description = "The folder for the report and tables.")
    Path folder = Path.of("");

    @Option(names = "--replicates", paramLabel = "N", description = "Pairs of runs for each model. Default: 10.")
    int replicates = Comparison.USUAL_REPLICATES;

    @Option(names = "--length", paramLabel = "X", description = "Make the runs X times as long as usual.")
    String length = "1";

    @Option(names = "--seed", paramLabel = "N", description = "Seed of all random draws. Default: 1.")
    long seed = 1;

    @Option(names = "--threads", paramLabel = "N", description = "Default: one for each core.")
    int threads = Runtime.getRuntime().availableProcessors();

    @Mixin
    Assignments assignments = new Assignments();

    @Mixin
    ImportOptions importOptions = new ImportOptions();

    @Override
    protected int execute(PrintWriter out, PrintWriter err) {
        Notes notes = new Notes();
        Findings findings = run(
                new Comparison(
                        importOptions.read(web, notes),
                        replicates,
                        seed,
                        threads,
                        Numbers.typed("length", length),
                        assignments.asMap()),
                err);
        notes.addAll(findings.notes());
        print(notes, err);
        findings.verdicts().values().forEach(out::println);
        for (Table table : findings.tables()) {
            out.println();
            TextTable.print(
                    Stream.concat(Stream.of(table.columns()), table.rows().stream())
                            .toList(),
                    out);
        }
        err.println("See " + folder.resolve(Comparison.REPORT));
        return 0;
    }

    private Findings run(Comparison comparison, PrintWriter err) {
        try (ProgressLine line = new ProgressLine(err)) {
            int runs = comparison.runCount();
            return comparison.run(folder, share -> {
                line.accept(new Tally((int) Math.round(share * runs), 0, runs, share, Double.NaN));
                return true;
            });
        }
    }
}
