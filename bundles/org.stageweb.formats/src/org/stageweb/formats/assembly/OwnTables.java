package org.stageweb.formats.assembly;

import java.util.List;
import java.util.Optional;
import org.stageweb.api.InputException;
import org.stageweb.api.Trait;
import org.stageweb.api.web.Web;
import org.stageweb.formats.Options;
import org.stageweb.formats.table.DataTable;
import org.stageweb.formats.table.Header;
import org.stageweb.formats.table.Row;
import org.stageweb.formats.text.Words;

/** A web as tables in StageWeb's own terms: a web folder, or a file that StageWeb wrote. Faults are refused. */
public final class OwnTables {
    private OwnTables() {}

    public static Web read(Optional<DataTable> nodes, LinkTable links, Draft draft) {
        nodes.ifPresent(table -> OwnNodes.read(table, draft));
        DataTable table = links.table();
        table.requireDistinctHeadings();
        OwnTraits traits = new OwnTraits(
                table,
                List.of(links.consumer(), links.resource()),
                table.column(Options.DIET_SHARE_COLUMN, Header.NONE, draft.reading()),
                Trait.DIET_SHARE);
        table.forEach(row -> {
            // Without a node table, nodes come in the order in which the file names them.
            end(row, Math.min(links.consumer(), links.resource()), links, nodes, draft);
            int consumer = end(row, links.consumer(), links, nodes, draft);
            int resource = end(row, links.resource(), links, nodes, draft);
            if (consumer != resource && draft.isDeclaredProducer(consumer)) {
                throw new InputException(
                        Words.quote(draft.web().name(consumer)) + " is a producer, and producers do not eat");
            }
            int link = draft.link(consumer, resource);
            if (link != Draft.LEFT_OUT) {
                traits.copy(row, link, draft::setLinkTrait);
            } else if (traits.hasValues(row)) {
                throw new InputException(Words.quote(draft.web().name(consumer)) + " eats "
                        + Words.quote(draft.web().name(resource))
                        + " a second time; keep the row with the right values");
            }
        });
        return Review.finish(draft.build(table.name()), links.labelled(), draft.reading());
    }

    private static int end(Row row, int column, LinkTable links, Optional<DataTable> nodes, Draft draft) {
        String name = row.cell(column);
        if (name.isEmpty() || nodes.isEmpty() && "NA".equals(name)) {
            throw new InputException("this link has no " + (column == links.consumer() ? "consumer" : "resource"));
        }
        if (nodes.isEmpty()) {
            return draft.findOrAdd(name);
        }
        return draft.find(name)
                .orElseThrow(() -> new InputException("unknown node " + Words.quote(name)
                        + draft.nearest(name)
                                .map(near -> "; did you mean " + Words.quote(near) + "?")
                                .orElse("; add it to the node table")));
    }
}
