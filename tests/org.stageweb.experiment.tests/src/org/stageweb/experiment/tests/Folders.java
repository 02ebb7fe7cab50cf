package org.stageweb.experiment.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.stageweb.experiment.results.RunCounter;

/** Compares and watches results folders. */
final class Folders {
    private static final long PATIENCE_NANOS = 180_000_000_000L;

    private Folders() {}

    /** Every file's content, by its relative path. */
    static Map<String, String> contents(Path folder) throws IOException {
        Map<String, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                // Reading the lock would release it, if this process holds it.
                boolean lock = file.endsWith(".lock");
                contents.put(
                        folder.relativize(file).toString(),
                        lock ? "" : Files.readString(file, StandardCharsets.ISO_8859_1));
            }
        }
        return contents;
    }

    /** Asserts that tables, figures and report are equal byte for byte. Only the journal depends on the order of work. */
    static void assertSameResults(Path expected, Path actual) throws IOException {
        Map<String, String> wanted = contents(expected);
        Map<String, String> found = contents(actual);
        for (Map<String, String> files : List.of(wanted, found)) {
            files.keySet().removeIf(name -> "journal.bin".equals(name) || name.startsWith("slurm"));
        }
        assertTrue(wanted.containsKey("replicates.csv"));
        assertEquals(wanted.keySet(), found.keySet());
        wanted.forEach((name, content) -> assertTrue(content.equals(found.get(name)), name + " differs"));
    }

    static int done(Path folder) {
        return new RunCounter(folder).update().done();
    }

    static void await(String what, BooleanSupplier condition) throws InterruptedException {
        for (long start = System.nanoTime(); !condition.getAsBoolean(); Thread.sleep(10)) {
            assertTrue(System.nanoTime() - start < PATIENCE_NANOS, "gave up waiting until " + what);
        }
    }
}
