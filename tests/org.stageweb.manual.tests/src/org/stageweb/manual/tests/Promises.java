package org.stageweb.manual.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stageweb.testing.Places;

/**
 * What a release promises, as lines of text in {@code tests/compatibility}. A line is an owner, such as a type or a
 * command, with one fact about it. Most facts are offers, which can be added but never withdrawn. Those that start with
 * "demands" are laid on the user, so they can be dropped but never added to an owner that was already there.
 */
final class Promises {
    static final String DEMANDS = "demands ";

    private static final String SEPARATOR = " | ";

    private final SortedSet<String> lines = new TreeSet<>();

    static Path folder() {
        return Places.checkout().resolve("tests/compatibility");
    }

    static Promises read(Path file) throws IOException {
        Promises promises = new Promises();
        promises.lines.addAll(Files.readAllLines(file));
        return promises;
    }

    void add(String owner, String fact) {
        lines.add(owner + SEPARATOR + fact);
    }

    /** The changes since an earlier record that would break a plug-in or a script. */
    List<String> breaksOf(Promises earlier) {
        Set<String> owners = earlier.lines.stream().map(Promises::owner).collect(Collectors.toSet());
        return Stream.concat(
                        earlier.lines.stream()
                                .filter(line -> !lines.contains(line) && !isDemand(line))
                                .map(line -> "withdrawn: " + line),
                        lines.stream()
                                .filter(line ->
                                        isDemand(line) && !earlier.lines.contains(line) && owners.contains(owner(line)))
                                .map(line -> "newly demanded: " + line))
                .toList();
    }

    /** Fails on a break, even when recording, and on any other change that is not recorded. */
    void check(Path file, boolean recording) throws IOException {
        List<String> breaks = breaksOf(read(file));
        assertTrue(breaks.isEmpty(), () -> "This breaks what " + file + " promises:\n" + String.join("\n", breaks));
        Recorded.check(file, String.join("\n", lines) + "\n", recording);
    }

    private static String owner(String line) {
        return line.substring(0, line.indexOf(SEPARATOR));
    }

    private static boolean isDemand(String line) {
        return line.startsWith(owner(line) + SEPARATOR + DEMANDS);
    }
}
