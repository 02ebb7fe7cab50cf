package org.stageweb.cli.commands;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.stageweb.authoring.PluginBuild;
import org.stageweb.cli.Subcommand;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Compile and test a plug-in project against this installation, and pack it as a jar.")
public final class BuildPluginCommand extends Subcommand {
    @Parameters(paramLabel = "DIR", description = "The project.")
    Path project = Path.of("");

    @Option(
            names = "--out",
            required = true,
            paramLabel = "DIR",
            description =
                    "Where the jar goes. StageWeb finds it in dropins/, or in the folder that STAGEWEB_PLUGINS names.")
    Path folder = Path.of("");

    @Option(names = "--skip-tests", description = "Do not run the classes in the project's test folder.")
    boolean skipTests;

    @Override
    protected int execute(PrintWriter out, PrintWriter err) {
        out.println(PluginBuild.build(project, folder, !skipTests));
        return 0;
    }
}
