package org.stageweb.edit.sheet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.stageweb.api.Numbers;

/**
 * The order of a table's rows, and which of them show. It changes nothing in the web. Columns go by their titles.
 *
 * @param sortBy empty for the order of the web
 * @param filter part of a cell's text in any letter case, or a comparison such as {@code > 3}; empty for all rows
 */
public record Arrangement(String sortBy, boolean descending, String filterBy, String filter) {
    public static final Arrangement NONE = new Arrangement("", false, "", "");

    public Arrangement sorted(String title, boolean down) {
        return new Arrangement(title, down, filterBy, filter);
    }

    public Arrangement filtered(String title, String text) {
        return new Arrangement(sortBy, descending, title, text.strip());
    }

    /** A sheet whose rows are in the order of the web, rearranged. Empty cells sort last. */
    public Sheet apply(Sheet sheet) {
        if (equals(NONE)) {
            return sheet;
        }
        int tested = filter.isEmpty() ? -1 : sheet.titles().indexOf(filterBy);
        int sorted = sheet.titles().indexOf(sortBy);
        List<Integer> nodes = new ArrayList<>(IntStream.range(0, sheet.rows())
                .filter(row -> sheet.node(row) >= 0)
                .filter(row -> tested < 0 || passes(sheet.cell(row, tested).text()))
                .boxed()
                .toList());
        if (sorted >= 0) {
            List<String> texts = IntStream.range(0, sheet.rows())
                    .mapToObj(row -> sheet.cell(row, sorted).text())
                    .toList();
            double[] numbers = texts.stream().mapToDouble(Arrangement::number).toArray();
            Comparator<Integer> rising = Comparator.<Integer>comparingDouble(row -> numbers[row])
                    .thenComparing(row -> texts.get(row).toLowerCase(Locale.ROOT));
            nodes.sort(
                    Comparator.<Integer, Boolean>comparing(row -> texts.get(row).isEmpty())
                            .thenComparing(descending ? rising.reversed() : rising));
        }
        return sheet.showing(nodes);
    }

    private static double number(String text) {
        return Numbers.parse(text.strip()).orElse(Double.NaN);
    }

    private boolean passes(String text) {
        String sign = filter.replaceFirst("(?s)^([<>]=?|=)?.*", "$1");
        double bound = number(filter.substring(sign.length()));
        double value = number(text);
        return switch (Double.isNaN(bound) ? "" : sign) {
            case "<" -> value < bound;
            case "<=" -> value <= bound;
            case ">" -> value > bound;
            case ">=" -> value >= bound;
            case "=" -> value == bound;
            default -> text.toLowerCase(Locale.ROOT).contains(filter.toLowerCase(Locale.ROOT));
        };
    }

    /** A column's title, with signs of what is done to it. */
    public String marked(String title) {
        return (title.equals(sortBy) ? descending ? "▼ " : "▲ " : "")
                + title
                + (title.equals(filterBy) && !filter.isEmpty() ? " [" + filter + "]" : "");
    }
}
