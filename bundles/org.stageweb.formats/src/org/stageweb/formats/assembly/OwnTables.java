package org.stageweb.formats.assembly;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stageweb.api.InputException;
import org.stageweb.api.Trait;
import org.stageweb.api.web.Web;
import org.stageweb.formats.Options;
import org.stageweb.formats.export.WebTable;
import org.stageweb.formats.table.DataTable;
import org.stageweb.formats.table.Grid;
import org.stageweb.formats.table.Header;
import org.stageweb.formats.table.Row;
import org.stageweb.formats.table.Totals;
import org.stageweb.formats.text.Words;

/** A web as tables in StageWeb's own terms: a web folder, or a file that StageWeb wrote. Faults are refused. */
public final class OwnTables {
    private OwnTables() {}

    /** @param relations the web's further tables, by the names in {@link WebTable#RELATIONS} */
    public static Web read(Optional<DataTable> nodes, LinkTable links, Map<String, Grid> relations, Draft draft) {
        nodes.ifPresent(table -> OwnNodes.read(table, draft));
        DataTable table = links.table().withTotals();
        Direction direction = new Direction(true);
        table.requireDistinctHeadings();
        OwnTraits traits = new OwnTraits(
                table,
                List.of(links.consumer(), links.resource()),
                table.column(Options.DIET_SHARE_COLUMN, Header.NONE, draft.reading()),
                Trait.DIET_SHARE);
        table.forEach(row -> {
            if (Totals.isWord(row.cell(0))
                    && (row.cell(links.consumer()).isEmpty()
                            || row.cell(links.resource()).isEmpty())) {
                draft.reading()
                        .notes()
                        .assume("Left out line " + row.line() + " of " + table.label() + ", which holds totals.");
                return;
            }
            // Without a node table, nodes come in the order in which the file names them.
            end(row, Math.min(links.consumer(), links.resource()), links, nodes, draft);
            int consumer = end(row, links.consumer(), links, nodes, draft);
            int resource = end(row, links.resource(), links, nodes, draft);
            if (consumer != resource && draft.isDeclaredProducer(consumer)) {
                throw new InputException(
                        Words.quote(draft.web().name(consumer)) + " is a producer, and producers do not eat");
            }
            direction.see(consumer, resource);
            int link = draft.link(consumer, resource);
            if (link != Draft.LEFT_OUT) {
                traits.copy(row, link, draft::setLinkTrait, draft.web().linkTraits());
            } else if (traits.hasValues(row)) {
                throw new InputException(Words.quote(draft.web().name(consumer)) + " eats "
                        + Words.quote(draft.web().name(resource))
                        + " a second time; keep the row with the right values");
            }
        });
        OwnRelations.read(relations, draft);
        Web web = draft.build(table.name());
        direction.judge(web, draft::isDeclaredProducer, false, draft.reading());
        return Review.finish(web, draft.reading());
    }

    private static int end(Row row, int column, LinkTable links, Optional<DataTable> nodes, Draft draft) {
        String name = row.cell(column);
        if (name.isEmpty() || nodes.isEmpty() && "NA".equals(name)) {
            throw new InputException("this link has no " + (column == links.consumer() ? "consumer" : "resource"));
        }
        return nodes.isEmpty() ? draft.findOrAdd(name) : draft.require(name);
    }
}
