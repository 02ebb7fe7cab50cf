package org.stageweb.formats;

import java.nio.file.Path;
import java.util.Locale;
import org.stageweb.api.InputException;

/** How much a file may hold. Within these limits a web loads in a heap of 512 MB. */
public final class Limits {
    public static final int NODES = 10_000;
    public static final int LINKS = 2_000_000;
    public static final long BYTES = 200L * 1024 * 1024;
    /** Characters in one row, line or XML element. */
    public static final int ROW_LENGTH = 2_000_000;

    public static final int COLUMNS = 500;
    /** Values on nodes and links. A text counts as several, since it takes more memory than a number. */
    public static final long VALUES = 10_000_000;

    /** Cells of a table that another plug-in is given whole. */
    public static final long CELLS = 4_000_000;

    private Limits() {}

    /** The cause of a refusal. */
    public static String exceeded(long limit, String what) {
        return String.format(Locale.ROOT, "more than %,d %s, which is the most that StageWeb reads", limit, what);
    }

    public static void requireAtMost(long count, long limit, String what) {
        if (count > limit) {
            throw new InputException(exceeded(limit, what));
        }
    }

    public static void requireValues(long count) {
        requireAtMost(count, VALUES, "values on nodes and links (a text counts as five or more)");
    }

    /** How many values a text counts as. */
    public static int cost(String text) {
        return 5 + text.length() / 10;
    }

    /** Refuses a file of this many bytes, unpacked, if it is too large. */
    public static void requireSize(Path file, long bytes) {
        if (bytes > BYTES) {
            throw InputException.in(file, exceeded(BYTES >> 20, "MB unpacked"));
        }
    }
}
