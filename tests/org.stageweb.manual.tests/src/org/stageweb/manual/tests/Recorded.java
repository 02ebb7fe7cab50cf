package org.stageweb.manual.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Collectors;

/** Files that are made from the product and checked in. */
final class Recorded {
    static final boolean RECORDING = System.getenv().containsKey("STAGEWEB_RECORD");

    private static final int LINES_SHOWN = 10;

    private Recorded() {}

    /** Fails if the file is stale; when recording, rewrites it instead. */
    static void check(Path file, String text, boolean recording) throws IOException {
        String held = Files.readString(file);
        if (!held.equals(text)) {
            assertTrue(
                    recording,
                    () -> file + " is stale. './stageweb record' rewrites it.\n" + only(text, held, "+ ")
                            + only(held, text, "- "));
            Files.writeString(file, text);
        }
    }

    private static String only(String text, String other, String mark) {
        Set<String> others = other.lines().collect(Collectors.toSet());
        return text.lines()
                .filter(line -> !others.contains(line))
                .limit(LINES_SHOWN)
                .map(line -> mark + line + "\n")
                .collect(Collectors.joining());
    }
}
