package org.stageweb.formats.assembly;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.stageweb.api.InputException;
import org.stageweb.api.Numbers;
import org.stageweb.api.Trait;
import org.stageweb.formats.Limits;
import org.stageweb.formats.Options;
import org.stageweb.formats.table.DataTable;
import org.stageweb.formats.table.Decimals;
import org.stageweb.formats.table.Header;
import org.stageweb.formats.table.Row;
import org.stageweb.formats.text.Words;

/** The columns of someone else's link table that say how much is eaten, and whether a row is feeding at all. */
final class LinkMeasures {
    private static final Pattern SHARE = Pattern.compile(
            "(diet(ary)?|prey)?(share|fraction|proportion|prop|percent(age)?|pct)((of|in)(the)?diet)?|(of|in)?diet(composition|comp)?");
    private static final Pattern FLOW = Pattern.compile("(energy|carbon|biomass)?(flow|flux)(es|s)?|consumption");

    private static final Pattern STRENGTH =
            Pattern.compile("values?|weights?|links|interactions|freq.*|flow|flux|diet.*|strength|count|n|x|column3");

    private final LinkTable links;
    private final DataTable table;
    private final int shareColumn;
    private final boolean percent;
    private final int flowColumn;
    private final int strengthColumn;
    private final int typeIdColumn;
    private final int typeColumn;
    private final Map<String, Boolean> denials = new HashMap<>();

    LinkMeasures(LinkTable links, Draft draft) {
        this.links = links;
        table = links.table();
        Header header = table.header();
        int share = header.find("dietshare", "dietfraction", "dietproportion");
        shareColumn =
                table.column(Options.DIET_SHARE_COLUMN, share != Header.NONE ? share : numeric(SHARE), draft.reading());
        percent = header.name(shareColumn).matches("(?i).*(%|percent|pct).*");
        flowColumn = numeric(FLOW);
        Units.ofFlows(header.name(flowColumn)).forEach(draft.web().properties()::putIfAbsent);
        typeIdColumn = header.find("linktypeid");
        typeColumn = links.verbs() != Header.NONE
                ? links.verbs()
                : header.find("linktype", "interactiontype", "interactiontypename", "interaction", "type", "relation");
        int presence =
                header.find("presence", "interaction", "link", "interacts", "feedinglink", "trophiclink", "present");
        // A matrix that was turned into a list has its zeros too. In a graph an edge is a link, whatever its weight.
        boolean melted = header.row().filled() == 3 && (header.row().line() > 0 || "column3".equals(header.key(2)));
        strengthColumn = presence != Header.NONE || !melted
                ? presence
                : IntStream.range(0, header.size())
                        .filter(column -> column == shareColumn
                                || !isEnd(column)
                                        && STRENGTH.matcher(header.key(column)).matches())
                        .findFirst()
                        .orElse(Header.NONE);
    }

    private boolean isEnd(int column) {
        return column == links.consumer() || column == links.resource();
    }

    private int numeric(Pattern heading) {
        Header header = table.header();
        return IntStream.range(0, header.size())
                .filter(column -> !isEnd(column)
                        && heading.matcher(Words.key(Units.bare(header.name(column))))
                                .matches()
                        && table.sample().stream()
                                .map(row -> DataTable.text(row, column))
                                .allMatch(cell -> cell.isEmpty() || Decimals.looksNumeric(cell)))
                .findFirst()
                .orElse(Header.NONE);
    }

    /** The columns that become traits of known meaning. */
    List<Integer> taken() {
        return List.of(shareColumn, flowColumn);
    }

    /** The diet share; empty if it is missing. */
    String share(Row row) {
        String share = table.number(row, shareColumn);
        if (Trait.DIET_SHARE.fault(share).isPresent()) {
            throw new InputException("a diet share must be a number from 0, not " + Words.quote(share));
        }
        return percent && !share.isEmpty() && !row.cell(shareColumn).endsWith("%")
                ? table.number(row.cell(shareColumn) + "%", shareColumn)
                : share;
    }

    /** The flow; empty if it is missing. */
    String flow(Row row) {
        return table.number(row, flowColumn);
    }

    boolean isAbsent(Row row) {
        return strengthColumn != Header.NONE
                && ("false".equalsIgnoreCase(row.cell(strengthColumn))
                        || Numbers.parse(table.value(row, strengthColumn)).orElse(1) == 0);
    }

    /** Why the row is not feeding, as the end of a sentence; empty if it is. */
    String denial(Row row) {
        String typeId = table.value(row, typeIdColumn);
        if (typeId.isEmpty()) {
            String type = row.cell(typeColumn);
            if (links.verbs() != Header.NONE && Words.isMissing(type)) {
                return "that have no verb to say who eats";
            }
            if (denials.size() > Limits.NODES) {
                denials.clear();
            }
            return denials.computeIfAbsent(type, _ -> Verbs.deniesFeeding(type, links.verbs() != Header.NONE))
                    ? "of the type " + Words.quote(type.toLowerCase(Locale.ROOT))
                    : "";
        }
        return switch ((int) Numbers.parse(typeId).orElse(0)) {
            case 14 -> "in which a parasite is swallowed with its host";
            case 15 -> "in which a parasite is passed on to a predator";
            default -> "";
        };
    }
}
