package org.stageweb.formats.table;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.stageweb.api.InputException;
import org.stageweb.api.format.CsvWriter;
import org.stageweb.formats.Options;
import org.stageweb.formats.Reading;
import org.stageweb.formats.text.MeteredReader;
import org.stageweb.formats.text.TextFile;
import org.stageweb.formats.text.Words;

/** A table saved as text, with whichever delimiter its author's spreadsheet uses. */
public final class DelimitedText implements Grid {
    /** In order of preference: a tab or semicolon is seldom part of a cell, a comma often. */
    private static final String DELIMITERS = "\t;,|";

    private static final Pattern EXCEL_HINT = Pattern.compile("\"?sep=(.)\"?[\r\n]", Pattern.CASE_INSENSITIVE);
    private static final Pattern MARKUP = Pattern.compile(
            "\\s*+(<\\?xml|<!|<html|<[\\w:.-]++(\\s++[\\w:-]++=|\\s*+/>|>\\s*+<)|[{\\[]\\s*+[\"{\\[]|%PDF)",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern OWN_MATRIX = Pattern.compile("resource \\\\ consumer[^,;\\t]*,");
    private static final Pattern RULE = Pattern.compile("(:?-{3,}+:?)?");
    private static final int KNOWN_HEADING_SCORE = 10 * HEAD_ROWS;

    /** Gives a text's characters from the start, as often as it is asked. */
    @FunctionalInterface
    private interface Characters {
        MeteredReader open() throws IOException;
    }

    private final String name;
    private final String start;
    private final Characters characters;
    private final char delimiter;

    private DelimitedText(TextFile file, Reading reading) {
        this(file.path().toString(), file.head(), file::reader, reading);
    }

    private DelimitedText(String name, String start, Characters characters, Reading reading) {
        this.name = name;
        this.start = start;
        this.characters = characters;
        delimiter = switch (reading.get(Options.DELIMITER)) {
            case "comma" -> ',';
            case "semicolon" -> ';';
            case "tab" -> '\t';
            case "bar" -> '|';
            case "space" -> ' ';
            default -> detect(start);
        };
    }

    public static Grid open(Path path, Reading reading) {
        DelimitedText text = new DelimitedText(TextFile.open(path, reading), reading);
        if (isMarkup(text.start)) {
            throw InputException.in(path, "this is XML, HTML or JSON, and no table");
        }
        reading.opened().add(text);
        return text;
    }

    /** The first rows, for recognising a format: none if the file is not text, and those before a fault. */
    public static List<Row> glance(Path path, Reading reading) {
        return Files.isRegularFile(path) ? unchecked(path, reading).glance() : List.of();
    }

    /** A file whose encoding is judged by its first bytes alone. */
    public static Grid unchecked(Path path, Reading reading) {
        return new DelimitedText(TextFile.glance(path, reading), reading);
    }

    /** A table that is no file, such as one that was pasted. */
    public static Grid of(String name, String text, Reading reading) {
        return new DelimitedText(
                name,
                text.substring(0, Math.min(text.length(), TextFile.HEAD_BYTES)),
                () -> new MeteredReader(new StringReader(text)),
                reading);
    }

    @Override
    public List<Row> glance() {
        try {
            return start.isEmpty() || isMarkup(start) ? List.of() : head();
        } catch (InputException _) {
            return sample(start, delimiter);
        }
    }

    private static boolean isMarkup(String start) {
        return MARKUP.matcher(start).lookingAt();
    }

    /** What a table brings along from Markdown: the fences around it, and the rule under its header. */
    private static boolean isDecoration(Row row) {
        String first = row.cell(0);
        if (first.startsWith("```") || first.startsWith("~~~")) {
            return row.filled() == 1;
        }
        return row.cell(1).contains("---")
                && row.cells().stream().allMatch(cell -> RULE.matcher(cell).matches());
    }

    private static char detect(String head) {
        Matcher hint = EXCEL_HINT.matcher(head);
        if (hint.lookingAt() && DELIMITERS.contains(hint.group(1))) {
            return hint.group(1).charAt(0);
        }
        if (head.lines().limit(2).allMatch(line -> line.contains(","))
                && Stream.of("\t", ";", "|").noneMatch(head::contains)) {
            return ',';
        }
        if (OWN_MATRIX.matcher(head).lookingAt()) {
            return ',';
        }
        List<Row> byComma = sample(head, ',');
        if (!byComma.isEmpty() && byComma.getFirst().cells().equals(List.of("node"))) {
            return ',';
        }
        char best = ',';
        int bestScore = 0;
        for (char candidate : DELIMITERS.toCharArray()) {
            int score = head.indexOf(candidate) < 0
                    ? 0
                    : score(candidate == ',' ? byComma : sample(head, candidate), candidate);
            if (score > bestScore) {
                best = candidate;
                bestScore = score;
            }
        }
        if (bestScore > byComma.size()) {
            return best;
        }
        List<Row> bySpace = sample(head, ' ');
        return bySpace.stream().allMatch(row -> row.width() > 1) && score(bySpace, ' ') > bestScore ? ' ' : best;
    }

    /** A delimiter is right if it gives rows of one width, known headings, and no likelier delimiter inside cells. */
    private static int score(List<Row> rows, char candidate) {
        String likelier = DELIMITERS.substring(0, Math.max(0, DELIMITERS.indexOf(candidate)));
        Map<Integer, Integer> rowsByWidth = new HashMap<>();
        int score = 0;
        boolean known = false;
        for (Row row : rows) {
            if (row.cells().size() > 1) {
                rowsByWidth.merge(row.cells().size(), 1, Integer::sum);
                boolean mixed = String.join("", row.cells()).chars().anyMatch(c -> likelier.indexOf(c) >= 0);
                score += mixed ? 0 : 1;
                known |= !mixed && candidate != ' ' && Headings.namesLinksOrNodes(new Header(row));
            }
        }
        return score + rowsByWidth.values().stream().reduce(0, Math::max) + (known ? KNOWN_HEADING_SCORE : 0);
    }

    private static List<Row> sample(String head, char delimiter) {
        List<Row> rows = new ArrayList<>();
        try {
            parse(
                    new MeteredReader(new StringReader(head)),
                    delimiter,
                    new long[1],
                    row -> rows.add(row) && rows.size() < HEAD_ROWS);
            return rows;
        } catch (IOException | UncheckedIOException _) {
            // The sample may end inside a quotation.
            return rows;
        }
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public boolean isCommaSeparated() {
        return delimiter == ',';
    }

    @Override
    public void scan(Predicate<Row> visitor) {
        long[] parsing = {0};
        try (MeteredReader in = characters.open()) {
            parse(in, delimiter, parsing, visitor);
        } catch (UncheckedIOException e) {
            throw e.getCause() instanceof CSVException
                    ? new InputException(
                            name + ", line " + parsing[0] + ": a quotation mark opens here and is never closed")
                    : InputException.cannot("read", Path.of(name), e.getCause());
        } catch (InputException e) {
            throw parsing[0] > 0 ? e.within(name + ", line " + parsing[0]) : e;
        } catch (IOException e) {
            throw InputException.cannot("read", Path.of(name), e);
        }
    }

    /** While a row is being parsed, {@code parsing} holds its line; while the visitor has it, 0. */
    private static void parse(MeteredReader in, char delimiter, long[] parsing, Predicate<Row> visitor)
            throws IOException {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
        try (CSVParser parser = format.parse(in)) {
            Iterator<CSVRecord> records = parser.iterator();
            long line = 1;
            for (parsing[0] = line; records.hasNext(); parsing[0] = line) {
                Row row = new Row(line, cells(records.next(), delimiter));
                line = parser.getCurrentLineNumber() + 1;
                in.nextRow();
                parsing[0] = 0;
                if (row.width() > 0 && !isDecoration(row) && !visitor.test(row)) {
                    return;
                }
            }
        }
    }

    private static List<String> cells(CSVRecord parsed, char delimiter) {
        List<String> cells = new ArrayList<>(parsed.size());
        for (String cell : parsed.values()) {
            if (delimiter != ' ' || !cell.isEmpty()) {
                cells.add(Words.clean(CsvWriter.unguard(cell)));
            }
        }
        return cells;
    }
}
