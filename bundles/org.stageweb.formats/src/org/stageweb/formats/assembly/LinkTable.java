package org.stageweb.formats.assembly;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.stageweb.api.InputException;
import org.stageweb.formats.Options;
import org.stageweb.formats.Reading;
import org.stageweb.formats.table.DataTable;
import org.stageweb.formats.table.Grid;
import org.stageweb.formats.table.Header;
import org.stageweb.formats.table.Headings;
import org.stageweb.formats.table.Row;
import org.stageweb.formats.text.Words;

/**
 * A table with a row for each link, and the columns that hold its two ends.
 *
 * @param labelled whether the headings or verbs say who eats
 * @param verbs the column of verbs such as "eats", or {@link Header#NONE}
 */
public record LinkTable(DataTable table, int consumer, int resource, boolean labelled, int verbs) {
    /** The headings under which a matrix hands over the ends of its links. */
    public static final List<String> MATRIX_ENDS = List.of("row", "column");

    public LinkTable(DataTable table, int consumer, int resource, boolean labelled) {
        this(table, consumer, resource, labelled, Header.NONE);
    }

    /** Whether a row heads a table of links, by the usual words or by the columns that the user named. */
    public static Predicate<Header> headerTest(Reading reading) {
        String consumer = reading.get(Options.CONSUMER_COLUMN);
        String resource = reading.get(Options.RESOURCE_COLUMN);
        return header -> Headings.namesEnds(header) || isHeading(consumer, header) || isHeading(resource, header);
    }

    private static boolean isHeading(String choice, Header header) {
        return !Words.key(choice).isEmpty() && !choice.matches("\\d+") && header.has(Words.key(choice));
    }

    /** The table of links in a grid, if it has a header that says so. */
    public static Optional<LinkTable> find(Grid grid, Reading reading) {
        return DataTable.find(grid, headerTest(reading), reading).map(table -> {
            Header header = table.header();
            Optional<Headings.Ends> feeding = Headings.feeding(header);
            if (feeding.isPresent() || Headings.arcs(header).isEmpty()) {
                Headings.Ends ends =
                        feeding.orElse(new Headings.Ends(Headings.consumer(header), Headings.resource(header)));
                return of(table, ends.first(), ends.second(), true, reading);
            }
            return ofArcs(table, Headings.arcs(header).orElseThrow(), reading);
        });
    }

    /** A table whose headings do not say who eats. A verb says it; otherwise the resource comes first. */
    public static LinkTable ofArcs(DataTable table, Headings.Ends ends, Reading reading) {
        int source = ends.first();
        int target = ends.second();
        int verbs = Verbs.column(table.sample());
        if (verbs != Header.NONE && verbs != source && verbs != target) {
            Map<String, Boolean> passive = new HashMap<>();
            DataTable active = table.edited(() -> row -> passive.computeIfAbsent(row.cell(verbs), Verbs::isPassive)
                    ? row.with(source, row.cell(target))
                            .with(target, row.cell(source))
                            .with(verbs, "eats")
                    : row);
            LinkTable links = of(active, source, target, true, reading);
            reading.notes().assume("The verbs in " + links.describe(verbs) + " say who eats whom.");
            return new LinkTable(active, links.consumer, links.resource, true, verbs);
        }
        // In Mangal's tables the node that a link comes from eats.
        boolean mangal = "nodefrom".equals(table.header().key(source));
        LinkTable links = mangal ? of(table, source, target, true, reading) : of(table, target, source, false, reading);
        return mangal ? new LinkTable(links.table, links.consumer, links.resource, false) : links;
    }

    /** A table whose ends are usually in these columns. The user's options come first. */
    public static LinkTable of(
            DataTable table, int usualConsumer, int usualResource, boolean labelled, Reading reading) {
        int consumer = table.column(Options.CONSUMER_COLUMN, usualConsumer, reading);
        int resource = table.column(Options.RESOURCE_COLUMN, usualResource, reading);
        boolean consumerNamed = !reading.get(Options.CONSUMER_COLUMN).isEmpty();
        boolean resourceNamed = !reading.get(Options.RESOURCE_COLUMN).isEmpty();
        if (consumer == resource && consumerNamed != resourceNamed) {
            consumer = consumerNamed ? consumer : usualResource;
            resource = resourceNamed ? resource : usualConsumer;
        }
        if (consumer == Header.NONE || resource == Header.NONE || consumer == resource) {
            throw new InputException(
                    table.name() + ": name two columns with --consumer-column and --resource-column; it has "
                            + table.header().listing());
        }
        boolean known = labelled || consumerNamed || resourceNamed;
        boolean first = known && consumer < resource;
        boolean swap = reading.consumerFirst(first) != first;
        return new LinkTable(
                filledDown(table, Math.min(consumer, resource), Math.max(consumer, resource), reading),
                swap ? resource : consumer,
                swap ? consumer : resource,
                known);
    }

    /** A pivot table, or a sheet whose merged cells were saved as text, names each node only in the first of its rows. */
    private static DataTable filledDown(DataTable table, int left, int right, Reading reading) {
        List<Row> rows = table.sample().stream()
                .filter(row -> !row.cell(right).isEmpty())
                .toList();
        List<String> names = rows.stream()
                .map(row -> row.cell(left))
                .filter(name -> !name.isEmpty())
                .toList();
        if (names.size() == rows.size()
                || rows.getFirst().cell(left).isEmpty()
                || Set.copyOf(names).size() < names.size()
                || reading.isLiteral()) {
            return table;
        }
        reading.notes()
                .assume("An empty cell in column " + (left + 1) + " of " + table.label()
                        + " stands for the name above it.");
        return table.edited(() -> {
            String[] above = {""};
            return row -> {
                above[0] = row.cell(left).isEmpty() ? above[0] : row.cell(left);
                return row.cell(right).isEmpty() ? row : row.with(left, above[0]);
            };
        });
    }

    boolean isOfMatrix() {
        return table.header().row().line() == 0 && table.header().row().cells().containsAll(MATRIX_ENDS);
    }

    /** Whether the ends are ids, which only a node table can explain. */
    boolean holdsIds() {
        return table.header().key(consumer).endsWith("id")
                && !table.header().key(consumer).endsWith("oid");
    }

    /** Says which way the table is read, unless its headings leave no doubt. */
    public LinkTable announced(Reading reading) {
        if (!labelled || !Options.AUTO.equals(reading.get(Options.DIRECTION))) {
            reading.notes()
                    .assume("Links were read with " + describe(resource) + " as the resource and " + describe(consumer)
                            + " as the consumer; " + reading.howToReverse());
        }
        return this;
    }

    private String describe(int column) {
        return table.header().row().line() == 0
                ? "column " + (column + 1)
                : "the column " + Words.quote(table.header().name(column));
    }
}
