package org.stageweb.formats.assembly;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.web.Web;
import org.stageweb.formats.Limits;
import org.stageweb.formats.Options;
import org.stageweb.formats.Reading;
import org.stageweb.formats.table.DataTable;
import org.stageweb.formats.table.Header;
import org.stageweb.formats.table.Headings;
import org.stageweb.formats.table.Row;
import org.stageweb.formats.text.Words;

/**
 * A table of links with no table of nodes. As in GATEWAy, it may describe its nodes in pairs of columns such as
 * {@code con.mass.mean.g.} and {@code res.mass.mean.g.}, and may hold many webs.
 */
public final class EdgeList {
    private static final Pattern CONSUMER_SIDE = Pattern.compile(
            "(?i)(?:consumer|predator)[._ -]*+(.+)|(?:cons?|pred)[._ -]++(.+)|(.+?)[._ -]++(?:consumer|predator|cons?|pred)");
    private static final List<String> RESOURCE_SIDES = List.of("resource", "prey", "res");

    private static final Pattern SITES = Pattern.compile(
            "(site|web|fw|foodweb|network|net|plot|lake|stream|pond|location|locality|ecosystem|community)(name|id|code)?");

    private record Pair(String heading, int consumer, int resource) {}

    /** A node's first values, and all the masses that rows give it. */
    private record Described(Row row, Set<Double> masses) {}

    private final LinkTable links;
    private final DataTable table;
    private final Reading reading;
    private final List<Pair> pairs = new ArrayList<>();
    private final int webColumn;
    private final Optional<Pair> stages;

    private EdgeList(LinkTable links, Reading reading) {
        this.links = links;
        this.reading = reading;
        table = links.table();
        Header header = table.header();
        table.at(header.row(), () -> Limits.requireAtMost(header.size(), Limits.COLUMNS, "columns"));
        webColumn = header.find("foodwebname", "webname", "foodweb") != Header.NONE
                ? header.find("foodwebname", "webname", "foodweb")
                : chosenSites(header);
        // Flipping swaps who eats, not which columns describe which name.
        boolean flipped = Headings.feeding(header)
                .filter(ends -> ends.second() == links.consumer())
                .isPresent();
        for (int column = 0; column < header.size(); column++) {
            Matcher side = CONSUMER_SIDE.matcher(header.name(column));
            if (side.matches() && column != links.consumer() && column != links.resource()) {
                String heading = side.group(side.group(1) != null ? 1 : side.group(2) != null ? 2 : 3);
                int other = header.find(RESOURCE_SIDES.stream()
                        .flatMap(word -> Stream.of(word + Words.key(heading), Words.key(heading) + word))
                        .toList());
                if (other != Header.NONE && other != links.consumer() && other != links.resource()) {
                    pairs.add(new Pair(heading, flipped ? other : column, flipped ? column : other));
                }
            }
        }
        stages = pairs.stream()
                .filter(pair -> Words.key(pair.heading()).matches("(life)?stage"))
                .findFirst();
        stages.ifPresent(pairs::remove);
    }

    /** The links of several sites are one web unless the user chooses a site, whose column is then returned. */
    private int chosenSites(Header header) {
        int column = header.find(SITES);
        if (column == Header.NONE || !reading.get(Options.WEB_NAME).isEmpty()) {
            return column;
        }
        Set<String> sites = new LinkedHashSet<>();
        table.forEach(row -> {
            if (sites.size() < Limits.NODES && !row.cell(column).isEmpty()) {
                sites.add(Words.quote(row.cell(column)));
            }
        });
        if (sites.size() > 1) {
            reading.notes()
                    .warn("The links of " + sites.size() + " values of " + Words.quote(header.name(column))
                            + " were pooled into one web: " + Notes.list(sites) + ". --web-name chooses one.");
        }
        return Header.NONE;
    }

    public static Web read(LinkTable links, Draft draft) {
        EdgeList list = new EdgeList(links, draft.reading());
        if (list.pairs.isEmpty() && list.stages.isEmpty() && list.webColumn == Header.NONE) {
            return ForeignTables.read(List.of(), links, draft);
        }
        String web = list.chooseWeb();
        if (!web.isEmpty()) {
            draft.web().setTitle(web);
        }
        return ForeignTables.read(
                List.of(NodeTable.of(list.nodeTable(web), draft.reading())), list.linkTable(web), draft);
    }

    private String chooseWeb() {
        if (webColumn == Header.NONE) {
            return "";
        }
        Set<String> webs = new LinkedHashSet<>();
        table.forEach(row -> {
            webs.add(row.cell(webColumn));
            Limits.requireAtMost(webs.size(), Limits.NODES, "webs");
        });
        return webs.isEmpty() ? "" : reading.chooseWeb(table.name(), List.copyOf(webs));
    }

    private void forEachRow(String web, Consumer<Row> action) {
        table.forEach(row -> {
            if (row.cell(webColumn).equals(web)) {
                action.accept(row);
            }
        });
    }

    private String stage(Row row, boolean consumer) {
        return stages.map(pair -> DataTable.text(row, consumer ? pair.consumer() : pair.resource()))
                .orElse("");
    }

    private String key(Row row, boolean consumer) {
        String name = DataTable.text(row, consumer ? links.consumer() : links.resource());
        return reading.get(Options.SPLIT_STAGES) && !name.isEmpty() ? name + " / " + stage(row, consumer) : name;
    }

    private DataTable nodeTable(String web) {
        boolean split = reading.get(Options.SPLIT_STAGES);
        List<String> headings = new ArrayList<>(List.of("node id", "node", split ? "stage" : ""));
        pairs.forEach(pair -> headings.add(pair.heading()));
        Header header = new Header(new Row(0, headings));
        int massColumn = reading.get(Options.MASS_COLUMN).isEmpty()
                ? Quantity.MASS.find(header)
                : header.named(reading.get(Options.MASS_COLUMN));
        Map<String, Described> nodes = new LinkedHashMap<>();
        Map<String, String> firstStages = new HashMap<>();
        Set<String> staged = new LinkedHashSet<>();
        long[] held = {0};
        forEachRow(web, row -> {
            for (boolean consumer : List.of(links.consumer() < links.resource(), links.consumer() > links.resource())) {
                String key = key(row, consumer);
                if (!key.isEmpty()) {
                    String identity = reading.get(Options.MERGE_SPELLINGS) ? Words.spelling(key) : key;
                    held[0] += describe(
                            nodes.computeIfAbsent(identity, _ -> blank(row, consumer, headings.size())),
                            row,
                            consumer,
                            massColumn);
                    Limits.requireAtMost(nodes.size(), Limits.NODES, "nodes");
                    Limits.requireValues(held[0]);
                    String stage = stage(row, consumer);
                    if (!stage.isEmpty()
                            && !firstStages.computeIfAbsent(key, _ -> stage).equals(stage)) {
                        staged.add(key);
                    }
                }
            }
        });
        if (!staged.isEmpty()) {
            reading.notes()
                    .assume("Each taxon is one node, though the file gives several life stages for "
                            + Notes.list(staged) + ". --split-stages gives each stage a node.");
        }
        averageMasses(nodes.values(), massColumn);
        return DataTable.of(table.name(), headings, sink -> nodes.values().forEach(node -> sink.accept(node.row())));
    }

    private Described blank(Row row, boolean consumer, int width) {
        List<String> cells = new ArrayList<>(List.of(
                key(row, consumer), row.cell(consumer ? links.consumer() : links.resource()), stage(row, consumer)));
        cells.addAll(Collections.nCopies(width - cells.size(), ""));
        return new Described(new Row(row.line(), cells), new LinkedHashSet<>());
    }

    /** Fills a node's gaps from a row, and returns how many values that took. */
    private int describe(Described node, Row row, boolean consumer, int massColumn) {
        int cost = 0;
        int column = node.row().cells().size() - pairs.size();
        for (Pair pair : pairs) {
            int from = consumer ? pair.consumer() : pair.resource();
            String value = column == massColumn ? table.number(row, from) : table.value(row, from);
            if (column == massColumn && Numbers.parse(value).orElse(0) > 0) {
                cost += node.masses().add(Numbers.parse(value).orElseThrow()) ? Limits.cost("") : 0;
            } else if (node.row().cell(column).isEmpty() && !value.isEmpty()) {
                node.row().cells().set(column, value);
                cost += Limits.cost(value);
            }
            column++;
        }
        return cost;
    }

    private void averageMasses(Collection<Described> nodes, int massColumn) {
        List<String> varying = new ArrayList<>();
        for (Described node : nodes) {
            if (node.masses().size() > 1) {
                double[] masses =
                        node.masses().stream().mapToDouble(Double::doubleValue).toArray();
                node.row().cells().set(massColumn, Numbers.text(Measures.mean(masses, true)));
                varying.add(node.row().cell(1));
            } else {
                node.masses().forEach(mass -> node.row().cells().set(massColumn, Numbers.text(mass)));
            }
        }
        if (!varying.isEmpty()) {
            reading.notes()
                    .assume("A node that the rows give several masses has their geometric mean: " + Notes.list(varying)
                            + ".");
        }
    }

    private LinkTable linkTable(String web) {
        Set<Integer> taken = new HashSet<>(List.of(webColumn));
        Stream.concat(pairs.stream(), stages.filter(_ -> reading.get(Options.SPLIT_STAGES)).stream())
                .forEach(pair -> taken.addAll(List.of(pair.consumer(), pair.resource())));
        Header header = table.header();
        List<String> headings = IntStream.range(0, header.size())
                .mapToObj(column -> taken.contains(column) ? "" : header.name(column))
                .toList();
        DataTable keyed = DataTable.of(
                table.name(),
                headings,
                sink -> forEachRow(web, row -> {
                    List<String> cells = new ArrayList<>();
                    for (int column = 0; column < headings.size(); column++) {
                        boolean end = column == links.consumer() || column == links.resource();
                        cells.add(
                                end
                                        ? key(row, column == links.consumer())
                                        : taken.contains(column) ? "" : table.value(row, column));
                    }
                    sink.accept(new Row(row.line(), cells));
                }));
        return new LinkTable(keyed, links.consumer(), links.resource(), links.labelled(), links.verbs());
    }
}
