package org.stageweb.formats.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.stageweb.api.InputException;

/** The files of a folder, found in any letter case. */
public record Folder(Path path, List<Path> files) {
    private static final Pattern TABLE_ENDING = Pattern.compile("(?i).*\\.(csv|tsv|txt|tab)");

    /** The folder at a path; one without files if the path is no folder. */
    public static Folder at(Path path) {
        if (!Files.isDirectory(path)) {
            return new Folder(path, List.of());
        }
        try (Stream<Path> entries = Files.list(path)) {
            return new Folder(
                    path,
                    entries.filter(Files::isRegularFile)
                            .filter(file -> !name(file).startsWith("."))
                            .sorted()
                            .toList());
        } catch (IOException e) {
            throw InputException.cannot("read", path, e);
        }
    }

    /** The folder at a path or, where the path is a table of one of these names, the folder that holds it. */
    public static Folder around(Path path, String... stems) {
        boolean member = Files.isRegularFile(path)
                && isTable(path)
                && Arrays.stream(stems).anyMatch(title(path)::equalsIgnoreCase);
        return member ? beside(path) : at(path);
    }

    /** The folder that holds a file. */
    public static Folder beside(Path file) {
        return at(file.getParent() == null ? Path.of("") : file.getParent());
    }

    private static boolean isTable(Path file) {
        return TABLE_ENDING.matcher(name(file)).matches();
    }

    public static String name(Path path) {
        return String.valueOf(path.toAbsolutePath().normalize().getFileName());
    }

    /** A web's title where its file gives none: the name without its ending. */
    public static String title(Path path) {
        return Files.isDirectory(path) ? name(path) : name(path).replaceFirst("(?<=.)\\.\\w+$", "");
    }

    public Optional<Path> file(String name) {
        return files.stream()
                .filter(file -> name(file).equals(name))
                .findFirst()
                .or(() -> files.stream()
                        .filter(file -> name(file).equalsIgnoreCase(name))
                        .findFirst());
    }

    /** The table of this name, whichever ending a spreadsheet gave it. */
    public Optional<Path> table(String stem) {
        return file(stem + ".csv")
                .or(() -> tables().stream()
                        .filter(file -> title(file).equalsIgnoreCase(stem))
                        .findFirst());
    }

    public List<Path> tables() {
        return files.stream().filter(Folder::isTable).toList();
    }
}
