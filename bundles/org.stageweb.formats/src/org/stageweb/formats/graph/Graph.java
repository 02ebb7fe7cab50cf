package org.stageweb.formats.graph;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.stageweb.api.InputException;
import org.stageweb.api.Parameter;
import org.stageweb.api.web.Interaction;
import org.stageweb.api.web.Web;
import org.stageweb.formats.Limits;
import org.stageweb.formats.Options;
import org.stageweb.formats.Reading;
import org.stageweb.formats.assembly.Draft;
import org.stageweb.formats.assembly.ForeignTables;
import org.stageweb.formats.assembly.LinkTable;
import org.stageweb.formats.assembly.NodeTable;
import org.stageweb.formats.assembly.OwnTables;
import org.stageweb.formats.export.Signature;
import org.stageweb.formats.folder.Folder;
import org.stageweb.formats.table.DataTable;
import org.stageweb.formats.table.Row;
import org.stageweb.formats.text.Words;

/**
 * A graph file as a table of nodes and a table of links. The file is parsed twice, first for the nodes and the names of
 * attributes and then for the edges, so edges are never held in memory.
 */
final class Graph implements GraphVisitor {
    /** What a format with named attributes on nodes and edges heeds. */
    static final List<Parameter<?>> OPTIONS =
            Options.with(Options.NODE_TABLE, List.of(Options.DIET_SHARE_COLUMN, Options.ENCODING));

    private record Node(long line, Map<String, String> attributes) {}

    private final Path file;
    private final Consumer<GraphVisitor> parser;
    private final Map<String, String> properties = new LinkedHashMap<>();
    private final Map<String, Node> nodes = new LinkedHashMap<>();
    private final Set<String> nodeColumns = new LinkedHashSet<>();
    private final Set<String> edgeColumns = new LinkedHashSet<>();
    private final List<String> remarks = new ArrayList<>();
    private boolean undirected;
    private boolean literal;
    private long values;
    private long edges;

    private Graph(Path file, Consumer<GraphVisitor> parser) {
        this.file = file;
        this.parser = parser;
    }

    /** Reads a web in which each edge points from the resource to the consumer, unless the user flips it. */
    static Web read(Path file, Reading reading, Consumer<GraphVisitor> parser) {
        Graph graph = new Graph(file, parser);
        parser.accept(graph);
        Draft draft = new Draft(Folder.title(file), reading);
        Signature.apply(graph.properties, draft.web());
        if (graph.literal || Signature.isIn(graph.properties)) {
            reading.takeLiterally();
        }
        graph.remarks.forEach(reading.notes()::warn);
        boolean sourceEats = reading.consumerFirst(false);
        reading.notes()
                .assume("Links were read as pointing from the "
                        + (sourceEats ? "consumer to the resource; " : "resource to the consumer; ")
                        + reading.howToReverse());
        if (graph.undirected) {
            reading.notes()
                    .warn("The file gives its edges no direction, so who eats whom rests on the order of their ends.");
        }
        boolean own = Signature.isIn(graph.properties);
        LinkTable links = new LinkTable(graph.edgeTable(own), sourceEats ? 0 : 1, sourceEats ? 1 : 0, false);
        return own
                ? OwnTables.read(Optional.of(graph.nodeTable(true)), links, Map.of(), draft)
                : ForeignTables.read(List.of(NodeTable.of(graph.nodeTable(false), reading)), links, draft);
    }

    @Override
    public void property(String key, String value) {
        properties.put(key, value);
        spend(value);
        Limits.requireAtMost(properties.size(), Limits.COLUMNS, "properties");
    }

    @Override
    public void node(long line, String id, Map<String, String> attributes) {
        if (id.isEmpty()) {
            throw new InputException("this node has no id");
        }
        if (nodes.put(id, new Node(line, attributes)) != null) {
            throw new InputException("two nodes have the id " + Words.quote(id));
        }
        Limits.requireAtMost(nodes.size(), Limits.NODES, "nodes");
        addColumns(nodeColumns, attributes);
        spend(id);
        attributes.values().forEach(this::spend);
    }

    @Override
    public void edge(long line, String source, String target, Map<String, String> attributes) {
        if (source.isEmpty() || target.isEmpty()) {
            throw new InputException("this edge needs a source and a target");
        }
        Limits.requireAtMost(++edges, Limits.LINKS, "links");
        addColumns(edgeColumns, attributes);
    }

    @Override
    public void undirected() {
        undirected = true;
    }

    @Override
    public void literal() {
        literal = true;
    }

    @Override
    public void leftOut(String what) {
        remarks.add("Left out " + what + ".");
    }

    private static void addColumns(Set<String> columns, Map<String, String> attributes) {
        columns.addAll(attributes.keySet());
        Limits.requireAtMost(columns.size(), Limits.COLUMNS, "kinds of attribute");
    }

    private void spend(String value) {
        values += Limits.cost(value);
        Limits.requireValues(values);
    }

    private String nameColumn() {
        return nodeColumns.contains("node") ? "node" : "name";
    }

    private DataTable nodeTable(boolean own) {
        List<String> columns = nodeColumns.stream()
                .filter(column -> !own || !column.equals(nameColumn()))
                .toList();
        // The first heading that means an id counts, so an attribute such as node_id cannot take the place of the
        // file's own.
        List<String> headings = Stream.concat(Stream.of(own ? "node" : "node id"), columns.stream())
                .toList();
        return DataTable.of(
                file.toString(),
                headings,
                sink -> nodes.forEach((id, node) ->
                        sink.accept(row(node.line(), List.of(key(id, own)), columns, node.attributes()))));
    }

    /** Our own tables refer to nodes by name, other people's graphs by id. */
    private String key(String id, boolean own) {
        return own && nodes.containsKey(id) ? nodes.get(id).attributes().getOrDefault(nameColumn(), id) : id;
    }

    private DataTable edgeTable(boolean own) {
        List<String> columns = List.copyOf(edgeColumns);
        // In a network whose nodes are classed as Pajek's flow networks are, the weights are the flows.
        boolean flows = !own && nodeColumns.contains("ECO") && !columns.contains(Interaction.FLOW);
        List<String> headings = Stream.concat(
                        Stream.of("source id", "target id"),
                        columns.stream().map(column -> flows && "weight".equals(column) ? Interaction.FLOW : column))
                .toList();
        return DataTable.of(
                file.toString(),
                headings,
                sink -> parser.accept((line, source, target, attributes) ->
                        sink.accept(row(line, List.of(key(source, own), key(target, own)), columns, attributes))));
    }

    private static Row row(long line, List<String> keys, List<String> columns, Map<String, String> attributes) {
        List<String> cells = new ArrayList<>(keys);
        columns.forEach(column -> cells.add(attributes.getOrDefault(column, "")));
        return new Row(line, cells);
    }
}
