package org.stageweb.formats.assembly;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Trait;
import org.stageweb.api.web.Interaction;
import org.stageweb.api.web.Web;
import org.stageweb.formats.Limits;
import org.stageweb.formats.Options;
import org.stageweb.formats.table.DataTable;
import org.stageweb.formats.table.Header;
import org.stageweb.formats.table.Row;
import org.stageweb.formats.table.Totals;
import org.stageweb.formats.text.Words;

/** A web as tables in other people's terms. What is not feeding is set apart or left out, and the user is told. */
public final class ForeignTables {
    /** A node column in which a reader of flow networks puts "living", "non-living" or "outside". */
    public static final String COMPARTMENT_CLASS = "compartment_class";

    static final String OUTSIDE = "outside";

    private final Draft draft;
    private final LinkTable links;
    private final LinkMeasures measures;
    private final ForeignNodes nodes;
    private final SideFlows side;
    private final Direction direction;
    private final boolean listed;
    private final BitSet eaters = new BitSet();
    /** By node, whether its name alone shows it to be dead matter. */
    private final Map<Integer, Boolean> deadByName = new HashMap<>();

    private final Map<String, Integer> leftOut = new LinkedHashMap<>();
    private final List<String> looseEnds = new ArrayList<>();

    private ForeignTables(Draft draft, LinkTable links, boolean listed) {
        this.draft = draft;
        this.links = links;
        this.listed = listed;
        nodes = new ForeignNodes(draft);
        direction = new Direction(!links.isOfMatrix());
        side = new SideFlows(draft);
        measures = new LinkMeasures(links, draft);
    }

    /** The word for {@link #COMPARTMENT_CLASS} that one of Pajek's ECO types stands for; else the type itself. */
    public static String compartmentClass(String ecoType) {
        return Organism.flowClass(ecoType).isEmpty() ? ecoType : Organism.flowClass(ecoType);
    }

    /** @param nodeTables the first lists the nodes, and the others tell more about them */
    public static Web read(List<NodeTable> nodeTables, LinkTable links, Draft draft) {
        ForeignTables tables = new ForeignTables(draft, links, !nodeTables.isEmpty());
        nodeTables.stream().limit(1).forEach(table -> tables.nodes.declare(table, links.holdsIds()));
        nodeTables.stream().skip(1).forEach(tables.nodes::enrich);
        String file = links.table().name();
        String massColumn = draft.reading().get(Options.MASS_COLUMN);
        if (!massColumn.isEmpty() && !draft.web().nodeTraits().has(Trait.BODY_MASS)) {
            throw new InputException(
                    file + ": massColumn is " + Words.quote(massColumn) + ", but no node has a mass in such a column");
        }
        Measures.deriveBiomass(draft);
        tables.readLinks();
        tables.describeNodes();
        tables.report();
        Web web = draft.build(file);
        tables.direction.judge(
                web,
                node -> tables.nodes.organism(node).isProducer()
                        || tables.nodes.organism(node).isDead(),
                !links.labelled(),
                draft.reading());
        if (web.linkCount() == 0 && !draft.reading().isLiteral()) {
            throw new InputException(file + ": found " + Notes.count(web.nodeCount(), "name")
                    + " but no feeding link, so this is no food web"
                    + (tables.leftOut.isEmpty() ? "" : "; it has only links " + Notes.list(tables.leftOut.keySet()))
                    + (tables.leftOut.isEmpty() && web.interactions().isEmpty()
                            ? ""
                            : "; --all-links takes every link for feeding"));
        }
        return Review.finish(web, draft.reading());
    }

    private void readLinks() {
        DataTable table = links.table();
        ForeignColumns others = new ForeignColumns(
                table,
                Stream.concat(Stream.of(links.consumer(), links.resource()), measures.taken().stream())
                        .toList());
        table.forEach(row -> {
            String denial = draft.reading().keepsAll() ? "" : measures.denial(row);
            // A verb's other interactions may be with things that are no part of the web.
            if (!denial.isEmpty() && links.verbs() != Header.NONE) {
                leftOut.merge(denial, 1, Integer::sum);
                return;
            }
            boolean consumerFirst = links.consumer() < links.resource();
            int first = end(row, consumerFirst ? links.consumer() : links.resource());
            int second = end(row, consumerFirst ? links.resource() : links.consumer());
            int consumer = consumerFirst ? first : second;
            int resource = consumerFirst ? second : first;
            int link = isFeeding(row, consumer, resource, denial) ? draft.link(consumer, resource) : Draft.LEFT_OUT;
            if (link != Draft.LEFT_OUT) {
                eaters.set(consumer, eaters.get(consumer) || consumer != resource);
                draft.setLinkTrait(Trait.DIET_SHARE.name(), link, measures.share(row));
                draft.setLinkTrait(Interaction.FLOW, link, measures.flow(row));
                others.copy(row, link, draft::setLinkTrait);
            }
        });
        others.report(draft.reading().notes());
    }

    private boolean isBlank(Row row, int column) {
        String key = row.cell(column);
        return key.isEmpty() || Words.isMissing(key) && draft.find(key).isEmpty();
    }

    private int end(Row row, int column) {
        String key = row.cell(column);
        if (isBlank(row, column)) {
            return Draft.LEFT_OUT;
        }
        if (listed) {
            OptionalInt node = draft.findListed(key);
            if (node.isPresent()) {
                return node.getAsInt();
            }
            if (links.holdsIds()) {
                throw new InputException("no node has the id " + Words.quote(key));
            }
        }
        if (draft.find(key).isEmpty()) {
            // A matrix that was turned into a list brings its columns of facts along.
            boolean fact = column == links.consumer() && Words.key(key).matches("(bio|body)mass|trophiclevel|isalive");
            if (nodes.leavesOut(key, key, fact)) {
                return Draft.LEFT_OUT;
            }
        }
        if (listed) {
            nodes.unlisted().add(Words.quote(key));
        }
        return draft.findOrAdd(key);
    }

    /** Whether a row is a feeding link. If not, it is kept in another way or counted as left out. */
    private boolean isFeeding(Row row, int consumer, int resource, String denial) {
        String reason = denial;
        if (isBlank(row, links.consumer()) || isBlank(row, links.resource())) {
            reason = "with only one end";
            if (looseEnds.size() < Limits.NODES) {
                looseEnds.add(Long.toString(row.line()));
            }
        } else if (consumer == Draft.LEFT_OUT || resource == Draft.LEFT_OUT) {
            reason = "from or to the outside";
            if (crossesBoundary(row, consumer, resource)) {
                return false;
            }
        } else if (measures.isAbsent(row)) {
            reason = "of strength 0";
        } else if (denial.isEmpty()) {
            direction.see(consumer, resource);
            if (!isDead(consumer) || draft.reading().keepsAll()) {
                return true;
            }
            side.intoDeadMatter(resource, consumer, measures.flow(row));
            return false;
        }
        leftOut.merge(reason, 1, Integer::sum);
        return false;
    }

    /** Keeps a flow from or to the outside on its node, and says whether there was one. */
    private boolean crossesBoundary(Row row, int consumer, int resource) {
        String outside = nodes.outside(row.cell(consumer == Draft.LEFT_OUT ? links.consumer() : links.resource()));
        if (Totals.isWord(outside) || consumer == resource) {
            return false;
        }
        if (consumer != Draft.LEFT_OUT) {
            side.fromOutside(consumer, measures.flow(row), measures.share(row));
            return !(measures.flow(row) + measures.share(row)).isEmpty();
        }
        side.toOutside(resource, nodes.isRespiration(row.cell(links.consumer())), measures.flow(row));
        return !measures.flow(row).isEmpty();
    }

    /** A name counts unless the file shows the node to be an animal. */
    private boolean isDead(int node) {
        Organism organism = nodes.organism(node);
        return organism.isDead()
                || deadByName.computeIfAbsent(
                        node,
                        _ -> !organism.isAlive()
                                && Biology.namesDeadMatter(draft.web().name(node)));
    }

    private void describeNodes() {
        List<String> eating = new ArrayList<>();
        for (int node = 0; node < draft.web().nodeCount(); node++) {
            Organism organism = nodes.organism(node);
            organism.describe(draft, node, eaters.get(node), isDead(node));
            if (organism.isProducer() && eaters.get(node)) {
                eating.add(draft.web().name(node));
            }
        }
        if (!eating.isEmpty()) {
            draft.reading()
                    .notes()
                    .warn("The file calls these producers, but they eat, so they count as consumers: "
                            + Notes.list(eating) + ".");
        }
    }

    private void report() {
        Notes notes = draft.reading().notes();
        if (!nodes.outside().isEmpty()) {
            notes.assume("Left out as no part of the community: " + Notes.list(nodes.outside())
                    + ". --all-links keeps such nodes.");
        }
        leftOut.forEach((reason, count) -> {
            String note = "Left out " + Notes.count(count, "link") + " " + reason;
            if (reason.startsWith("with")) {
                notes.warn(note + (count == 1 ? ", in line " : ", in lines ") + Notes.list(looseEnds) + ".");
            } else if (reason.startsWith("of strength") || reason.startsWith("that")) {
                notes.warn(note + ".");
            } else {
                notes.assume(note + ". --all-links keeps such links.");
            }
        });
        side.report();
        if (!nodes.unlisted().isEmpty()) {
            notes.warn("These are in the links but not among the nodes, and were added: " + Notes.list(nodes.unlisted())
                    + ".");
        }
    }
}
