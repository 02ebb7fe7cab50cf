package org.stageweb.cli.commands;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.stageweb.authoring.Dropins;
import org.stageweb.authoring.PluginJar;
import org.stageweb.cli.Subcommand;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(description = "Copy a plug-in's jar into your own dropins folder, in place of any other version of it.")
public final class InstallPluginCommand extends Subcommand {
    @Parameters(paramLabel = "JAR", description = "The plug-in. It will run with your rights, so it must be trusted.")
    Path jar = Path.of("");

    @Override
    protected int execute(PrintWriter out, PrintWriter err) {
        PluginJar plugin = Dropins.ofUser().install(PluginJar.read(jar));
        out.println(plugin.file());
        err.println("Installed " + plugin.contents() + ". A workbench that is open must be restarted.");
        return 0;
    }
}
