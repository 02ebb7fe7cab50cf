package org.stageweb.cli.commands;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.stageweb.authoring.PluginTemplate;
import org.stageweb.cli.Subcommand;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Write a plug-in project that holds a small working model or study, for you to change.")
public final class NewPluginCommand extends Subcommand {
    @Parameters(paramLabel = "DIR", description = "A new or empty folder.")
    Path folder = Path.of("");

    @Option(
            names = "--id",
            required = true,
            paramLabel = "ID",
            description = "A model's id, as in --model ID, or a study's command.")
    String id = "";

    @Option(names = "--kind", paramLabel = "KIND", description = "model or study. Default: model.")
    String kind = "model";

    @Override
    protected int execute(PrintWriter out, PrintWriter err) {
        out.println(PluginTemplate.write(folder, id, kind));
        err.println("Put your own " + kind + " into that file, then build it with 'stageweb build-plugin'.");
        return 0;
    }
}
