package org.stageweb.formats.table;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.stageweb.api.Notes;
import org.stageweb.formats.text.Words;

/** A row taken as headings, which are compared without letter case, spaces or punctuation. */
public final class Header {
    /** The column number that stands for a column which the table lacks. */
    public static final int NONE = -1;

    private final Row row;
    private final List<String> keys;

    public Header(Row row) {
        this.row = row;
        keys = row.cells().subList(0, row.width()).stream().map(Words::key).toList();
    }

    public Row row() {
        return row;
    }

    public int size() {
        return keys.size();
    }

    public String name(int column) {
        return row.cell(column);
    }

    /** The heading as {@link Words#key} has it. */
    public String key(int column) {
        return column >= 0 && column < keys.size() ? keys.get(column) : "";
    }

    /** The column of the first of these keys that the table has, or {@link #NONE}. */
    public int find(List<String> synonyms) {
        return synonyms.stream()
                .mapToInt(keys::indexOf)
                .filter(column -> column >= 0)
                .findFirst()
                .orElse(NONE);
    }

    public int find(String... synonyms) {
        return find(List.of(synonyms));
    }

    public boolean has(String... synonyms) {
        return find(synonyms) != NONE;
    }

    /** The first column whose whole key matches, or {@link #NONE}. */
    public int find(Pattern pattern) {
        return IntStream.range(0, size())
                .filter(column -> pattern.matcher(key(column)).matches())
                .findFirst()
                .orElse(NONE);
    }

    /** The column that a user named by its heading or by its number from 1, or {@link #NONE}. */
    public int named(String choice) {
        int column = Words.key(choice).isEmpty() ? NONE : find(Words.key(choice));
        if (column == NONE && choice.matches("[1-9]\\d{0,3}") && Integer.parseInt(choice) <= size()) {
            return Integer.parseInt(choice) - 1;
        }
        return column;
    }

    /** The headings, for a message. */
    public String listing() {
        return Notes.list(row.cells().stream()
                .filter(cell -> !cell.isEmpty())
                .map(Words::quote)
                .toList());
    }
}
