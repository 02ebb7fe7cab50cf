package org.stageweb.engine;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stageweb.api.Notes;
import org.stageweb.api.Spelling;
import org.stageweb.api.Trait;
import org.stageweb.api.web.Interaction;
import org.stageweb.api.web.Web;

/** Names the files, columns and properties that came with a web and mean nothing, whichever format read it. */
final class Leftovers {
    private static final Pattern DATA =
            Pattern.compile(".*\\.(csv|tsv|txt|tab|dat|xlsx?|ods|properties|graphml|gml|net|paj|vec|clu|scor|foodweb)");
    private static final Pattern PROSE = Pattern.compile("(readme|licen[cs]e|citation|changelog|~\\$).*");
    /** The words by which a file's name shows that it adds to a web. */
    private static final Pattern TELLING = Pattern.compile(
            "nodes?|vertices|species|taxa|taxo|attr(ibute)?s?|traits?|info|labels?|(bio|body)?mass(es)?|(body)?sizes?"
                    + "|param(eter)?s|abundances?|densit(y|ies)|catch(es)?|landings|^(ids|names|groups)$");

    private static final Pattern PLAIN = Pattern.compile("list|table|data|of|and");
    private static final List<String> FIELDS = List.of("species", "stage", "role");
    /** What the importers give a meaning to, beside the traits that plug-ins declare. */
    private static final List<String> MEASURES = List.of(
            Trait.BIOMASS.name(),
            "PB",
            "QB",
            "respiration",
            "import",
            "export",
            "import_share",
            "catch",
            Interaction.FLOW,
            "matrix_value",
            "compartment_class");

    private static final List<String> PROPERTIES =
            List.of(Web.MASS_UNIT, Web.BIOMASS_UNIT, Web.TIME_UNIT, Web.RATES_MODEL, "title");
    private static final List<String> RUN_SETTINGS = List.of("model", "structure", "solver", "until", "every");

    private Leftovers() {}

    /** @param files those that the format read or looked for */
    static void report(Path source, List<Path> files, Web web, Notes notes) {
        // Our own file is whole, and its columns are those that its author chose to keep.
        boolean whole = name(source).endsWith(".foodweb");
        if (!whole) {
            reportFiles(source, files, notes);
        }
        List<String> kept = new ArrayList<>(reportColumns(web, false, notes));
        kept.addAll(reportColumns(web, true, notes));
        if (!whole && !kept.isEmpty()) {
            notes.assume("Further columns, which no built-in model reads, are kept as traits: "
                    + Notes.list(new LinkedHashSet<>(kept)) + ".");
        }
        for (String key : web.properties().keySet()) {
            near(
                            key,
                            PROPERTIES.stream()
                                    .filter(known -> !web.properties().containsKey(known))
                                    .toList())
                    .ifPresent(known ->
                            notes.warn("The property '" + key + "' is not used; did you mean '" + known + "'?"));
            if (RUN_SETTINGS.contains(key) && Files.isDirectory(source)) {
                notes.warn("The property '" + key + "' is not used; how a web is run belongs in run.properties.");
            }
        }
    }

    private static void reportFiles(Path source, List<Path> files, Notes notes) {
        Set<String> used = files.stream().map(Leftovers::name).collect(Collectors.toSet());
        List<String> absent = files.stream()
                .filter(file -> !Files.exists(file))
                .map(Leftovers::name)
                .toList();
        boolean folder = Files.isDirectory(source);
        List<String> unused = new ArrayList<>();
        for (String name : names(folder ? source : source.toAbsolutePath().getParent())) {
            String lower = name.toLowerCase(Locale.ROOT);
            if (used.contains(name)
                    || name.equals(name(source)) && !folder
                    || PROSE.matcher(lower).matches()) {
                continue;
            }
            Optional<String> meant = absent.stream()
                    .filter(known -> near(stem(lower).replaceFirst("[ _(-].*", ""), List.of(stem(known)))
                                    .isPresent()
                            && !lower.matches(".*\\.(old|r|py|rmd|png|pdf|svg|sh)"))
                    .findFirst();
            if (meant.isPresent()) {
                notes.warn(name + " was not read; did you mean to call it " + meant.get() + "?");
            } else if (DATA.matcher(lower).matches() && (folder || mayBelong(name, name(source), files.size() > 1))) {
                unused.add(name);
            }
        }
        if (!unused.isEmpty()) {
            notes.assume("Not read, though " + (folder ? "in the web's folder" : "beside the web's file") + ": "
                    + Notes.list(unused) + ".");
        }
    }

    /** Whether a file is named as a table of nodes that is for this web, or for no other in particular. */
    private static boolean mayBelong(String name, String source, boolean hasPartner) {
        if (stem(name).equals(stem(source))) {
            return name.matches("(?i).*\\.(vec|clu)");
        }
        List<String> ours = words(source);
        List<String> theirs = words(name);
        List<String> site = theirs.stream()
                .filter(word ->
                        !TELLING.matcher(word).find() && !PLAIN.matcher(word).matches())
                .toList();
        return theirs.stream().anyMatch(word -> TELLING.matcher(word).find())
                && site.stream().filter(word -> word.matches(".*\\d.*")).allMatch(ours::contains)
                && (ours.containsAll(site)
                        || !hasPartner
                                && site.getFirst()
                                        .equals(ours.stream().findFirst().orElse("")));
    }

    private static List<String> words(String name) {
        return Stream.of(stem(name).split("[^\\p{L}\\d]+|(?<=\\p{Ll})(?=\\p{Lu})"))
                .map(word -> word.toLowerCase(Locale.ROOT))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    /** Warns of the columns that are nearly a known one, and returns the others that nothing reads. */
    private static List<String> reportColumns(Web web, boolean onLinks, Notes notes) {
        List<String> columns = (onLinks ? web.linkTraits() : web.nodeTraits()).names();
        Set<String> known = new LinkedHashSet<>(MEASURES);
        known.addAll(Web.POSITION);
        Trait.COMMON.stream().filter(trait -> trait.onLinks() == onLinks).forEach(trait -> known.add(trait.name()));
        if (known.containsAll(columns)) {
            return List.of();
        }
        Stream.of(Kind.MODEL, Kind.STRUCTURE, Kind.PREPARATION)
                .flatMap(kind -> Plugins.all(kind).stream())
                .flatMap(plugin -> plugin.instance().traits().stream())
                .filter(trait -> trait.onLinks() == onLinks)
                .forEach(trait -> known.add(trait.name()));
        List<String> lacking = Stream.concat(onLinks ? Stream.empty() : FIELDS.stream(), known.stream())
                .filter(name -> !columns.contains(name))
                .toList();
        List<String> kept = new ArrayList<>();
        for (String column : columns) {
            // A numbered column, such as fate_2, is one of a family that a model may read without declaring each.
            if (!known.contains(column) && !column.matches("fate_\\d+")) {
                near(column, lacking)
                        .ifPresentOrElse(
                                name -> notes.warn(
                                        "The column '" + column + "' is not used; did you mean '" + name + "'?"),
                                () -> kept.add(column.replaceAll("\\s+", " ")));
            }
        }
        return kept;
    }

    /** The known name that a slip of the hand may have turned into this one. Symbols are too short to tell. */
    private static Optional<String> near(String typed, List<String> known) {
        String word = key(typed);
        return known.stream()
                .filter(name -> word.length() > 2
                        && !word.equals(key(name) + "id")
                        && Spelling.slips(word, key(name)) <= (word.length() < 8 ? 1 : 2))
                .min(Comparator.comparingInt(name -> Spelling.slips(word, key(name))));
    }

    private static String key(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]", "");
    }

    private static String stem(String name) {
        return name.replaceFirst("(?<=.)\\.\\w+$", "");
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName());
    }

    private static List<String> names(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(Files::isRegularFile)
                    .map(Leftovers::name)
                    .filter(name -> !name.startsWith("."))
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException _) {
            // A file can be readable in a folder that cannot be listed.
            return List.of();
        }
    }
}
