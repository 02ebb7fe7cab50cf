package org.stageweb.cli.commands;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.stageweb.authoring.Dropins;
import org.stageweb.authoring.PluginJar;
import org.stageweb.cli.Subcommand;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        description =
                "Copy a plug-in's jar, or a file of equations, into your own dropins folder, in place of any other version of it.")
public final class InstallPluginCommand extends Subcommand {
    @Parameters(
            paramLabel = "JAR",
            description = "A jar, which will run with your rights and so must be trusted, or a .equations file.")
    Path jar = Path.of("");

    @Override
    protected int execute(PrintWriter out, PrintWriter err) {
        PluginJar plugin = Dropins.ofUser().install(PluginJar.read(jar));
        out.println(plugin.file());
        err.println("Installed " + plugin.contents() + "."
                + (plugin.isProgram() ? " A workbench that is open must be restarted." : ""));
        return 0;
    }
}
