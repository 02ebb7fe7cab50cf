package org.stageweb.cli.commands;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.stageweb.authoring.Dropins;
import org.stageweb.authoring.PluginBuild;
import org.stageweb.authoring.PluginJar;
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
            paramLabel = "DIR",
            description = "Where the jar goes. Default: your own dropins folder, so that it is installed.")
    Optional<Path> folder = Optional.empty();

    @Option(names = "--skip-tests", description = "Do not run the classes in the project's test folder.")
    boolean skipTests;

    @Override
    protected int execute(PrintWriter out, PrintWriter err) {
        UnaryOperator<PluginJar> delivery =
                jar -> folder.map(jar::copyTo).orElseGet(() -> Dropins.ofUser().install(jar));
        out.println(PluginBuild.build(project, !skipTests, delivery).file());
        return 0;
    }
}
