package org.stageweb.engine;

import java.nio.file.Path;
import java.util.List;

/** Where this copy of StageWeb lives. */
public final class Installation {
    private Installation() {}

    /** The folder that holds the {@code stageweb} script, {@code plugins} and {@code examples}. */
    public static Path home() {
        return Path.of(System.getProperty("stageweb.home", "."));
    }

    public static Path examples() {
        return home().resolve("examples");
    }

    /** The user's arguments to this process. */
    public static List<String> arguments() {
        String joined = System.getProperty("stageweb.arguments", "");
        return joined.isEmpty() ? List.of() : List.of(joined.split("\0", -1));
    }

    /** The folders of added plug-ins, from the most particular to the most general. */
    public static List<Path> pluginFolders() {
        return System.getProperty("stageweb.pluginFolders", System.getProperty("stageweb.dropins", ""))
                .lines()
                .map(Path::of)
                .toList();
    }
}
