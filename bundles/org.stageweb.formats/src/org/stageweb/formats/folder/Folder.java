package org.stageweb.formats.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Settings;
import org.stageweb.api.web.Web;
import org.stageweb.formats.Reading;
import org.stageweb.formats.assembly.OwnRelations;
import org.stageweb.formats.export.WebTable;
import org.stageweb.formats.table.DelimitedText;
import org.stageweb.formats.table.Grid;

/** The files of a folder, found in any letter case. */
public record Folder(Path path, List<Path> files) {
    private static final Pattern TABLE_ENDING = Pattern.compile("(?i).*\\.(csv|tsv|txt|tab|dat)");

    /** The folder at a path; one without files if the path is no folder. */
    public static Folder at(Path path) {
        if (!Files.isDirectory(path)) {
            return new Folder(path, List.of());
        }
        Map<String, Path> files = new TreeMap<>();
        list(path).forEach(file -> files.put(name(file), file));
        for (Path file : list(path.resolve(FolderWriter.PENDING))) {
            if (name(file).endsWith(FolderWriter.REMOVED)) {
                files.remove(name(file).substring(0, name(file).length() - FolderWriter.REMOVED.length()));
            } else {
                files.put(name(file), file);
            }
        }
        return new Folder(path, List.copyOf(files.values()));
    }

    private static List<Path> list(Path folder) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(file -> !name(file).startsWith(".") && Files.isRegularFile(file))
                    .toList();
        } catch (IOException e) {
            throw InputException.cannot("read", folder, e);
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

    static boolean isTable(Path file) {
        return TABLE_ENDING.matcher(name(file)).matches();
    }

    public static String name(Path path) {
        return String.valueOf(path.toAbsolutePath().normalize().getFileName());
    }

    /** A web's title where its file gives none: the name without its ending, which Windows may have doubled. */
    public static String title(Path path) {
        return Files.isDirectory(path)
                ? name(path)
                : name(path).replaceFirst("(?i)(?<=.)(\\.(csv|tsv|txt))?\\.\\w+$", "");
    }

    public Optional<Path> file(String name) {
        return files.stream()
                .filter(file -> name(file).equals(name))
                .findFirst()
                .or(() -> files.stream()
                        .filter(file -> name(file).equalsIgnoreCase(name))
                        .findFirst());
    }

    /** A file of settings. Notepad adds .txt to a name without showing it. */
    public Optional<Path> settings(String name) {
        return file(name).or(() -> file(name + ".txt"));
    }

    /** The files of a web's interactions, fleets and catches, by the names in {@link WebTable#RELATIONS}. */
    public Map<String, Path> relations(Reading reading) {
        Map<String, Path> found = new TreeMap<>();
        WebTable.RELATIONS
                .keySet()
                .forEach(name -> table(name)
                        .filter(file -> OwnRelations.heads(name, DelimitedText.glance(file, reading)))
                        .ifPresent(file -> found.put(name, file)));
        return found;
    }

    public Map<String, Grid> openRelations(Reading reading) {
        Map<String, Grid> grids = new TreeMap<>();
        relations(reading).forEach((name, file) -> grids.put(name, DelimitedText.open(file, reading)));
        return grids;
    }

    /** Replaces the web in this folder whole, with its interactions, fleets and catches. */
    void replace(Web web, Collection<Path> obsolete, Notes notes, Consumer<Path> content) {
        Map<String, Path> old = relations(Reading.quiet(Settings.defaults(List.of())));
        Map<String, WebTable> tables = WebTable.relations(web);
        for (String name : tables.keySet()) {
            if (file(name + ".csv").isPresent() && !old.containsKey(name)) {
                throw InputException.in(
                        path.resolve(name + ".csv"),
                        "this is no table of StageWeb's, and the web needs its name; move it");
            }
        }
        FolderWriter.replace(
                path,
                Stream.concat(old.values().stream(), obsolete.stream())
                        .map(Folder::name)
                        .toList(),
                draft -> {
                    content.accept(draft);
                    tables.forEach(
                            (name, table) -> table.writeCsv(draft.resolve(name + ".csv"), heading -> heading, notes));
                });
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
