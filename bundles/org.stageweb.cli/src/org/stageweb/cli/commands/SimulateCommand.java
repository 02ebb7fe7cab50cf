package org.stageweb.cli.commands;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.stageweb.api.Notes;
import org.stageweb.cli.RunOptions;
import org.stageweb.cli.Subcommand;
import org.stageweb.engine.RunResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(description = "Run one web once, and print its time series as CSV.")
public final class SimulateCommand extends Subcommand {
    @Parameters(
            paramLabel = "WEB",
            description = "A .foodweb, a web folder, any file that can be imported, or a .scenario.")
    Path web = Path.of("");

    @Mixin
    RunOptions options = new RunOptions();

    @Override
    protected int execute(PrintWriter out, PrintWriter err) {
        Notes notes = new Notes();
        RunResult result = ProgressLine.run(options.replicate(web, List.of(), notes), notes, err);
        print(notes, err);
        result.writeCsv(out);
        return 0;
    }
}
