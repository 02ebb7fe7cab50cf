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
}
