package org.stageweb.testing;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;

/** Folders that tests read. */
public final class Places {
    private Places() {}

    public static Path checkout() {
        return Path.of(System.getProperty("stageweb.checkout")).toAbsolutePath();
    }

    /** The built product's {@code stageweb} script, for tests that need a real process. */
    public static Path launcher() {
        return Path.of(System.getProperty("stageweb.home"), "stageweb");
    }

    public static Path example(String name) {
        return checkout().resolve("examples").resolve(name);
    }

    /** The reference cases that ship with the tests. */
    public static Path cases() {
        return checkout().resolve("tests/cases");
    }

    /** Other people's data, kept beside the checkout. A test that asks for it is skipped where it is absent. */
    public static Path shared(String path) {
        Path file = checkout().resolveSibling("shared").resolve(path);
        Assumptions.assumeTrue(Files.exists(file), "../shared/" + path + " is absent");
        return file;
    }
}
