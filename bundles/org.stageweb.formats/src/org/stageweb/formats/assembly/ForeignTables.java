package org.stageweb.formats.assembly;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.Trait;
import org.stageweb.api.web.Web;
import org.stageweb.formats.Options;
import org.stageweb.formats.table.DataTable;
import org.stageweb.formats.table.Header;
import org.stageweb.formats.table.Row;
import org.stageweb.formats.text.Words;

/** A web as tables in other people's terms. What is not feeding is left out, and the user is told. */
public final class ForeignTables {
    /** The node column for field biomasses, which are not in any model's units. */
    public static final String BIOMASS = "biomass";
    /** A node column in which a reader of flow networks puts "living", "non-living" or {@link #OUTSIDE}. */
    public static final String COMPARTMENT_CLASS = "compartment_class";

    public static final String OUTSIDE = "outside";

    private static final Pattern NOT_FEEDING = Pattern.compile("con(current|comitant)predation.*|trophictransmission"
            + "|nontrophic|competition|mutualis(m|tic)|facilitation|pollinat(ion|es)|seeddispersal");

    private final Draft draft;
    private final LinkTable links;
    private final ForeignNodes nodes;
    private final boolean listed;
    private final BitSet eaters = new BitSet();
    private final Map<String, Integer> leftOut = new LinkedHashMap<>();
    private final List<String> unlisted = new ArrayList<>();
    private final int typeIdColumn;
    private final int typeColumn;
    private final int strengthColumn;

    private ForeignTables(Draft draft, LinkTable links, boolean listed) {
        this.draft = draft;
        this.links = links;
        this.listed = listed;
        nodes = new ForeignNodes(draft);
        Header header = links.table().header();
        typeIdColumn = header.find("linktypeid");
        typeColumn = header.find("linktype", "interactiontype", "interactiontypename", "interaction", "type");
        // A matrix that was turned into three columns lists its zeros too.
        strengthColumn = header.row().filled() == 3 && header.row().line() > 0
                ? header.find("value", "weight", "link", "presence", "interaction", "freq", "flow", "dietshare", "diet")
                : Header.NONE;
    }

    /** @param nodeTables the first lists the nodes, and the others tell more about them */
    public static Web read(List<DataTable> nodeTables, LinkTable links, Draft draft) {
        ForeignTables tables = new ForeignTables(draft, links, !nodeTables.isEmpty());
        nodeTables.stream().limit(1).forEach(table -> tables.nodes.declare(table, links.holdsIds()));
        nodeTables.stream().skip(1).forEach(tables.nodes::enrich);
        String massColumn = draft.reading().get(Options.MASS_COLUMN);
        if (!massColumn.isEmpty() && !draft.web().nodeTraits().has(Trait.BODY_MASS)) {
            throw new InputException(links.table().name() + ": massColumn is " + Words.quote(massColumn)
                    + ", but no node has a mass in such a column");
        }
        tables.readLinks();
        tables.describeNodes();
        tables.report();
        return Review.finish(draft.build(links.table().name()), links.labelled(), draft.reading());
    }

    private void readLinks() {
        DataTable table = links.table();
        int shareColumn = table.column(
                Options.DIET_SHARE_COLUMN,
                table.header().find("dietshare", "dietfraction", "dietproportion"),
                draft.reading());
        ForeignColumns others = new ForeignColumns(table, List.of(links.consumer(), links.resource(), shareColumn));
        table.forEach(row -> {
            boolean consumerFirst = links.consumer() < links.resource();
            int first = end(row, consumerFirst ? links.consumer() : links.resource());
            int second = end(row, consumerFirst ? links.resource() : links.consumer());
            int consumer = consumerFirst ? first : second;
            int resource = consumerFirst ? second : first;
            String reason = reasonToLeaveOut(row, consumer, resource);
            if (!reason.isEmpty()) {
                leftOut.merge(reason, 1, Integer::sum);
                return;
            }
            int link = draft.link(consumer, resource);
            if (link != Draft.LEFT_OUT) {
                eaters.set(consumer, eaters.get(consumer) || consumer != resource);
                String share = table.number(row, shareColumn);
                if (Trait.DIET_SHARE.fault(share).isPresent()) {
                    throw new InputException("a diet share must be a number from 0, not " + Words.quote(share));
                }
                draft.setLinkTrait(Trait.DIET_SHARE.name(), link, share);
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
            OptionalInt node = draft.find(key);
            if (node.isPresent()) {
                return node.getAsInt();
            }
            if (links.holdsIds()) {
                throw new InputException("no node has the id " + Words.quote(key));
            }
        }
        if (draft.find(key).isEmpty() && nodes.leavesOut(key, key, false)) {
            return Draft.LEFT_OUT;
        }
        if (listed) {
            unlisted.add(Words.quote(key));
        }
        return draft.findOrAdd(key);
    }

    private String reasonToLeaveOut(Row row, int consumer, int resource) {
        if (isBlank(row, links.consumer()) || isBlank(row, links.resource())) {
            return "with only one end";
        }
        if (consumer == Draft.LEFT_OUT || resource == Draft.LEFT_OUT) {
            return "from or to the outside";
        }
        if (strengthColumn != Header.NONE
                && Numbers.parse(links.table().value(row, strengthColumn)).orElse(1) == 0) {
            return "of strength 0";
        }
        if (draft.reading().keepsAll()) {
            return "";
        }
        if (nodes.organism(consumer).isDead()) {
            return "into dead matter";
        }
        String typeId = links.table().value(row, typeIdColumn);
        if (typeId.isEmpty()) {
            String type = row.cell(typeColumn);
            return !type.isEmpty() && NOT_FEEDING.matcher(Words.key(type)).matches()
                    ? "of the type " + Words.quote(type.toLowerCase(Locale.ROOT))
                    : "";
        }
        return switch ((int) Numbers.parse(typeId).orElse(0)) {
            case 14 -> "in which a parasite is swallowed with its host";
            case 15 -> "in which a parasite is passed on to a predator";
            default -> "";
        };
    }

    private void describeNodes() {
        List<String> eating = new ArrayList<>();
        int producers = 0;
        for (int node = 0; node < draft.web().nodeCount(); node++) {
            Organism organism = nodes.organism(node);
            organism.describe(draft, node, eaters.get(node));
            producers += organism.isProducer() ? 1 : 0;
            if (organism.isProducer() && eaters.get(node)) {
                eating.add(draft.web().name(node));
            }
        }
        if (!eating.isEmpty()) {
            draft.reading()
                    .notes()
                    .warn("The file calls these producers, but they eat, so they count as consumers: "
                            + Notes.list(eating) + "."
                            + (2 * eating.size() > producers && !draft.reading().keepsAll()
                                    ? " The links look upside down; "
                                            + draft.reading().howToReverse()
                                    : ""));
        }
    }

    private void report() {
        Notes notes = draft.reading().notes();
        if (!nodes.outside().isEmpty()) {
            notes.assume("Left out as no part of the community: " + Notes.list(nodes.outside())
                    + ". --all-links keeps such nodes.");
        }
        leftOut.forEach((reason, count) -> {
            String note = "Left out " + Notes.count(count, "link") + " " + reason + ".";
            if (reason.startsWith("with") || reason.startsWith("of strength")) {
                notes.warn(note);
            } else {
                notes.assume(note + " --all-links keeps such links.");
            }
        });
        if (!unlisted.isEmpty()) {
            notes.warn("These are in the links but not among the nodes, and were added: " + Notes.list(unlisted) + ".");
        }
    }
}
