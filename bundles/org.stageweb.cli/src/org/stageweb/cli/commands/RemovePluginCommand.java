package org.stageweb.cli.commands;

import java.io.PrintWriter;
import org.stageweb.authoring.Dropins;
import org.stageweb.cli.Subcommand;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(description = "Delete a plug-in from your own dropins folder.")
public final class RemovePluginCommand extends Subcommand {
    @Parameters(paramLabel = "NAME", description = "The plug-in's name, its file's, or an id that it contributes.")
    String name = "";

    @Override
    protected int execute(PrintWriter out, PrintWriter err) {
        err.println("Deleted " + Dropins.ofUser().remove(name));
        return 0;
    }
}
