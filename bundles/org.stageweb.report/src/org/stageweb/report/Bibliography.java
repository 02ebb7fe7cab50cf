package org.stageweb.report;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.stageweb.api.format.AtomicFiles;

/**
 * The references of a report, as a list and as BibTeX. One written as "Dunne, J. A. and Williams, R. J. (2002). Title.
 * Journal 5, 558–567. doi:10.1/x" gets its fields; any other is kept whole, as a note.
 */
public final class Bibliography {
    public static final String FILE = "references.bib";

    private static final Pattern DOI = Pattern.compile("(?i)[ ,]*(?:doi:? ?|https?://doi\\.org/)(10\\.\\S+?)\\.?$");
    private static final Pattern PARTS =
            Pattern.compile("(?<authors>.+?) \\((?<year>\\d{4})\\)[.,]? (?<title>.+[.?]) (?<place>[^.]+?)\\.?");
    private static final Pattern JOURNAL =
            Pattern.compile("(?<name>.+?),? (?<volume>\\d+)(?:\\(\\d+\\))?(?:[,:] ?(?<pages>\\S+))?");

    private final List<String> references;

    public Bibliography(List<String> references) {
        this.references = references.stream()
                .distinct()
                .sorted(String.CASE_INSENSITIVE_ORDER)
                .toList();
    }

    /** Ends a section with the list, and writes the BibTeX file into the report's folder. */
    public void addTo(HtmlReport report, Path folder) {
        if (!references.isEmpty()) {
            report.subheading("References").list(references);
            report.folded("As BibTeX, also in " + FILE, part -> part.code(bibtex()));
            AtomicFiles.writeText(folder.resolve(FILE), out -> out.write(bibtex()));
        }
    }

    public String bibtex() {
        Set<String> keys = new HashSet<>();
        return references.stream().map(reference -> entry(reference, keys)).collect(Collectors.joining("\n"));
    }

    private static String entry(String reference, Set<String> keys) {
        Matcher doi = DOI.matcher(reference);
        boolean identified = doi.find();
        String text = identified ? reference.substring(0, doi.start()) : reference;
        Map<String, String> fields = new LinkedHashMap<>();
        Matcher parts = PARTS.matcher(text);
        if (parts.matches()) {
            fields.put("author", authors(parts.group("authors")));
            fields.put("year", parts.group("year"));
            fields.put("title", "{" + escaped(parts.group("title").replaceFirst("\\.$", "")) + "}");
            Matcher journal = JOURNAL.matcher(parts.group("place"));
            boolean numbered = journal.matches();
            boolean informal =
                    !numbered && parts.group("place").matches("(?i)software|preprint|.*\\b(report|press)\\b.*");
            fields.put(
                    informal ? "howpublished" : "journal",
                    escaped(numbered ? journal.group("name") : parts.group("place")));
            if (numbered) {
                fields.put("volume", journal.group("volume"));
                if (journal.group("pages") != null) {
                    fields.put("pages", escaped(journal.group("pages")).replaceAll("[-–]", "--"));
                }
            }
        } else {
            fields.put("note", escaped(text));
        }
        if (identified) {
            fields.put("doi", doi.group(1).replaceAll("[{}\\\\]", ""));
        }
        return (fields.containsKey("journal") ? "@article{" : "@misc{")
                + key(text, fields.getOrDefault("year", ""), keys)
                + fields.entrySet().stream()
                        .map(field -> ",\n  " + field.getKey() + " = {" + field.getValue() + "}")
                        .collect(Collectors.joining())
                + "\n}\n";
    }

    /** A comma after initials, or an "and", ends a name. A name without a comma is a body's, and is kept whole. */
    private static String authors(String text) {
        String names = escaped(text.replace(" & ", " and "));
        if (!names.contains(",")) {
            return names.contains(" et al")
                    ? names.replaceFirst(" et al\\.?", " and others")
                    : names.contains(" and ") ? names : "{" + names + "}";
        }
        return names.replaceAll(",? et al\\.?", " and others").replaceAll(", and |(?<=\\.), ", " and ");
    }

    private static String key(String text, String year, Set<String> taken) {
        String name = Normalizer.normalize(
                        text.replaceFirst("^The ", "").split("[,(]| et al| and ", 2)[0], Normalizer.Form.NFD)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]", "");
        String stem = (name.isEmpty() ? "source" : name.substring(0, Math.min(20, name.length()))) + year;
        String key = stem;
        for (int number = 2; !taken.add(key); number++) {
            key = stem + "-" + number;
        }
        return key;
    }

    private static String escaped(String text) {
        return Pattern.compile("[\\\\{}~^&%$#_]")
                .matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(
                        switch (found.group()) {
                            case "\\" -> "\\textbackslash{}";
                            case "{" -> "\\textbraceleft{}";
                            case "}" -> "\\textbraceright{}";
                            case "~", "^" -> "\\" + found.group() + "{}";
                            default -> "\\" + found.group();
                        }));
    }
}
