package org.stageweb.workbench.files;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import org.stageweb.api.InputException;

/** Names of files. */
public final class FileNames {
    public static final String WEB = ".foodweb";
    public static final String SCENARIO = ".scenario";

    private FileNames() {}

    public static String name(Path file) {
        return Objects.requireNonNullElse(file.getFileName(), file).toString();
    }

    /** The name without its ending. */
    public static String stem(Path file) {
        return name(file).replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    public static boolean endsWith(Path file, String ending) {
        return name(file).toLowerCase(Locale.ROOT).endsWith(ending);
    }

    /** A path in the folder that nothing has yet: the stem, with a number if need be. */
    public static Path unused(Path folder, String stem, String ending) {
        Path file = folder.resolve(stem + ending);
        for (int number = 2; Files.exists(file); number++) {
            file = folder.resolve(stem + "-" + number + ending);
        }
        return file;
    }

    /** A title as a file name that every system accepts. */
    public static String slug(String title) {
        String slug = title.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]+", "-")
                .replaceAll("^-|-$", "");
        return slug.isEmpty() ? "untitled" : slug;
    }

    /** The way from a folder to a file, as scenarios store it. */
    public static String relative(Path folder, Path file) {
        Path way = folder.getRoot().equals(file.getRoot()) ? folder.relativize(file) : file;
        return way.toString().isEmpty() ? "." : way.toString().replace(File.separatorChar, '/');
    }

    /**
     * A path that a person typed, taken from a folder if it is relative.
     *
     * @throws InputException if no file can have that name
     */
    public static Path typed(Path folder, String text) {
        try {
            return folder.resolve(text.strip()).normalize();
        } catch (InvalidPathException e) {
            throw new InputException("'" + text + "' is no file name: " + e.getReason(), e);
        }
    }
}
