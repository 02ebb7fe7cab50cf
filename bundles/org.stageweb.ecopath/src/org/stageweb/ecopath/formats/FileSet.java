package org.stageweb.ecopath.formats;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Settings;
import org.stageweb.api.table.Sheet;
import org.stageweb.api.table.Tables;

/**
 * Tables that belong together because their names differ only in the word for their part, as bay_model.csv and
 * bay_diet.csv do.
 *
 * @param stem the names without that word
 */
record FileSet(String stem, Map<String, Path> parts) {
    private static final Pattern TABLE = Pattern.compile("(?i)(.*)\\.(csv|tsv|txt)");

    /**
     * The sets that a file belongs to or a folder holds.
     *
     * @param words by part, a pattern for its word; the word that ends last in a name decides
     */
    static List<FileSet> around(Path source, Map<String, String> words) {
        boolean isFolder = Files.isDirectory(source);
        if (!isFolder && single(source, words).isEmpty()) {
            return List.of();
        }
        Map<String, FileSet> sets = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        List<Path> files = new ArrayList<>(isFolder ? List.of() : List.of(source));
        try (Stream<Path> listed =
                Files.list(isFolder ? source : source.toAbsolutePath().getParent())) {
            listed.sorted()
                    .filter(Files::isRegularFile)
                    .forEach(file -> files.add(isFolder ? file : source.resolveSibling(file.getFileName())));
        } catch (IOException | UncheckedIOException _) {
            // A folder that cannot be listed holds no set that can be read.
            return List.of();
        }
        for (Path file : files) {
            single(file, words)
                    .ifPresent(one -> one.parts.forEach(sets.computeIfAbsent(one.stem, _ -> one).parts::putIfAbsent));
        }
        return sets.values().stream()
                .filter(set -> isFolder || set.parts.containsValue(source))
                .toList();
    }

    private static Optional<FileSet> single(Path file, Map<String, String> words) {
        Matcher table = TABLE.matcher(String.valueOf(file.getFileName()));
        if (!table.matches() || table.group(1).startsWith(".")) {
            return Optional.empty();
        }
        Optional<FileSet> found = Optional.empty();
        int latest = -1;
        for (Map.Entry<String, String> word : words.entrySet()) {
            Matcher name = Pattern.compile("(?i)(.*)(?<![a-z])(?:" + word.getValue() + ")(?![a-z])(.*)")
                    .matcher(table.group(1));
            if (name.matches() && name.start(2) > latest) {
                latest = name.start(2);
                String stem = (name.group(1).replaceFirst("[-_. ]+$", "") + name.group(2)).replaceFirst("^[-_. ]+", "");
                found = Optional.of(new FileSet(stem, new LinkedHashMap<>(Map.of(word.getKey(), file))));
            }
        }
        return found;
    }

    /** The one set among some, for reading. */
    static FileSet only(List<FileSet> sets, Path source, String sought) {
        if (sets.size() != 1) {
            throw InputException.in(
                    source,
                    sets.isEmpty()
                            ? "there is no " + sought + " here"
                            : "this folder holds several Ecopath models ("
                                    + Notes.list(
                                            sets.stream().map(FileSet::stem).toList())
                                    + "); open a file of the one you want");
        }
        return sets.getFirst();
    }

    Optional<Path> file(String part) {
        return Optional.ofNullable(parts.get(part));
    }

    /** The model's title: the stem, or else the folder's name. */
    String title() {
        Path folder =
                parts.values().iterator().next().toAbsolutePath().normalize().getParent();
        return stem.isEmpty() ? String.valueOf(folder.getFileName()) : stem;
    }

    /** Whether the start of a part's file has a row that passes a test. */
    boolean shows(String part, Settings settings, Predicate<Sheet.Line> test) {
        return file(part).stream()
                .flatMap(file -> Tables.reader().glance(file, settings).stream())
                .flatMap(sheet -> sheet.lines().stream())
                .anyMatch(test);
    }
}
