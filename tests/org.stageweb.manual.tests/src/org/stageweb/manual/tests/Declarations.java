package org.stageweb.manual.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.stageweb.cli.Cli;
import org.stageweb.engine.Kind;
import org.stageweb.engine.Plugin;
import org.stageweb.engine.Plugins;
import org.stageweb.testing.Invocation;
import org.stageweb.testing.Places;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** What the product declares, from which both the record and the reference pages are made. */
final class Declarations {
    static final Path API = Places.checkout().resolve("bundles/org.stageweb.api");

    private Declarations() {}

    /** The commands by name, as picocli sees them. */
    static SortedMap<String, CommandSpec> commands() throws IOException, ReflectiveOperationException {

        SortedMap<String, CommandSpec> commands = new TreeMap<>();
        for (String name : Invocation.of("--help")
                .succeeded()
                .out()
                .lines()
                .dropWhile(line -> !line.startsWith("Commands:"))
                .filter(line -> line.matches("  [a-z].*"))
                .map(line -> line.strip().split(" ")[0])
                .toList()) {
            commands.put(name, new CommandLine(Cli.spec(name)).getCommandSpec());
        }
        return commands;
    }

    /** StageWeb's own contributions to an extension point. */
    static List<Plugin<?>> builtIn(Kind<?> kind) {
        return Plugins.all(kind).stream()
                .filter(plugin -> Files.isDirectory(API.resolveSibling(plugin.bundle())))
                .<Plugin<?>>map(plugin -> plugin)
                .toList();
    }

    /** The files below a folder whose names end so. */
    static List<Path> files(Path folder, String ending) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(ending))
                    .sorted()
                    .toList();
        }
    }
}
