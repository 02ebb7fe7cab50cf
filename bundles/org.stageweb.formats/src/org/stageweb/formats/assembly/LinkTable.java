package org.stageweb.formats.assembly;

import java.util.Optional;
import java.util.function.Predicate;
import org.stageweb.api.InputException;
import org.stageweb.formats.Options;
import org.stageweb.formats.Reading;
import org.stageweb.formats.table.DataTable;
import org.stageweb.formats.table.Grid;
import org.stageweb.formats.table.Header;
import org.stageweb.formats.table.Headings;
import org.stageweb.formats.text.Words;

/**
 * A table with a row for each link, and the columns that hold its two ends.
 *
 * @param labelled whether the headings say who eats
 */
public record LinkTable(DataTable table, int consumer, int resource, boolean labelled) {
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
            boolean arcs = !Headings.namesFeeding(header) && Headings.namesArcs(header);
            return arcs
                    ? of(table, header.find(Headings.TARGET), header.find(Headings.SOURCE), false, reading)
                    : of(table, header.find(Headings.CONSUMER), header.find(Headings.RESOURCE), true, reading);
        });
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
        return new LinkTable(table, swap ? resource : consumer, swap ? consumer : resource, known);
    }

    /** Whether the ends are ids, which only a node table can explain. */
    boolean holdsIds() {
        return table.header().key(consumer).endsWith("id");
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
