package org.stageweb.cli.commands;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.stageweb.api.Notes;
import org.stageweb.api.format.AtomicFiles;
import org.stageweb.authoring.RExport;
import org.stageweb.cli.RunOptions;
import org.stageweb.cli.Subcommand;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Write a model typed as equations, with its web, as an R script for deSolve.")
public final class ExportRCommand extends Subcommand {
    @Parameters(paramLabel = "WEB", description = "A .foodweb, a web folder, or any file that can be imported.")
    Path web = Path.of("");

    @Option(names = "--out", paramLabel = "FILE", description = "The script. Default: standard output.")
    Optional<Path> file = Optional.empty();

    @Mixin
    RunOptions options = new RunOptions();

    @Override
    protected int execute(PrintWriter out, PrintWriter err) {
        Notes notes = new Notes();
        String script = RExport.script(options.replicate(web, List.of(), notes), notes);
        print(notes, err);
        file.ifPresentOrElse(path -> AtomicFiles.writeText(path, text -> text.write(script)), () -> out.print(script));
        return 0;
    }
}
