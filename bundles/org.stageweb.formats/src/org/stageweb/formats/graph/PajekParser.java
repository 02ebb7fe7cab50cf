package org.stageweb.formats.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.Trait;
import org.stageweb.api.web.Interaction;
import org.stageweb.formats.Limits;
import org.stageweb.formats.assembly.ForeignTables;
import org.stageweb.formats.assembly.Units;
import org.stageweb.formats.text.TextFile;
import org.stageweb.formats.text.Words;

/** Parses a Pajek network, or a project that holds networks with partitions and vectors over their vertices. */
final class PajekParser implements TextFile.LineAction {
    static final String FLOW = Interaction.FLOW;
    /** The comment that opens a file that StageWeb wrote. */
    static final String MARK = "% Written by StageWeb";

    private static final Pattern TOKEN = Pattern.compile("\"([^\"]*+)(\"?)|[^\\s\\u00A0]++");
    private static final Pattern KEYWORD = Pattern.compile("\\*\\s*+(\\w*+)(.*)", Pattern.DOTALL);

    private enum Section {
        SKIPPED,
        VERTICES,
        ARCS,
        LISTS,
        MATRIX,
        VALUES
    }

    private record Column(String title, boolean partition, List<String> values) {}

    private final GraphVisitor visitor;
    private final String network;
    private final List<Column> columns = new ArrayList<>();
    private final Map<Integer, String> labels = new HashMap<>();
    private Section section = Section.SKIPPED;
    private boolean wanted = true;
    private boolean inNetwork = true;
    private boolean undirected;
    private long verticesLine;
    private int size;
    private int firstMode;
    private long matrixCell;
    private long values;

    /** @param network the title of the network to read; empty if the file has only one */
    private PajekParser(GraphVisitor visitor, String network) {
        this.visitor = visitor;
        this.network = network;
    }

    /** The titles of the networks in a project. */
    static List<String> networks(TextFile file) {
        List<String> titles = new ArrayList<>();
        file.forEachLine((_, line) -> {
            if (line.regionMatches(true, 0, "*network", 0, "*network".length())) {
                titles.add(Entities.decode(line.substring("*network".length())));
                Limits.requireAtMost(titles.size(), Limits.COLUMNS, "networks");
            }
        });
        return titles;
    }

    static void parse(TextFile file, String network, GraphVisitor visitor) {
        PajekParser parser = new PajekParser(visitor, network);
        file.forEachLine(parser);
        try {
            parser.handOverNodes();
        } catch (InputException e) {
            throw file.located(parser.verticesLine, e);
        }
    }

    @Override
    public void accept(long number, String line) {
        if (line.charAt(0) == '*') {
            Matcher keyword = KEYWORD.matcher(line);
            if (keyword.matches()) {
                startSection(number, keyword.group(1).toLowerCase(Locale.ROOT), Entities.decode(keyword.group(2)));
            }
        } else if (MARK.equals(line)) {
            visitor.literal();
        } else if (line.charAt(0) == '%' && verticesLine == 0 && network.isEmpty()) {
            Units.ofFlows(line).forEach(visitor::property);
        } else if (line.charAt(0) != '%' && section != Section.SKIPPED) {
            readLine(number, tokens(line));
        }
    }

    private static List<String> tokens(String line) {
        return TOKEN.matcher(line)
                .results()
                .map(token -> {
                    if (token.group(1) != null && token.group(2).isEmpty()) {
                        throw new InputException("a quotation mark opens here and is never closed");
                    }
                    return token.group(1) != null ? token.group(1) : token.group();
                })
                .toList();
    }

    private void startSection(long number, String keyword, String rest) {
        switch (keyword) {
            case "network" -> {
                inNetwork = true;
                wanted = network.isEmpty() || network.equals(rest);
                section = Section.SKIPPED;
                if (wanted) {
                    visitor.property("title", rest);
                }
            }
            case "partition", "vector" -> {
                inNetwork = false;
                section = Section.VALUES;
                columns.add(
                        new Column(rest.isEmpty() ? keyword : rest, "partition".equals(keyword), new ArrayList<>()));
                Limits.requireAtMost(columns.size(), Limits.COLUMNS, "partitions and vectors");
            }
            case "vertices" -> {
                if (inNetwork && wanted) {
                    startVertices(number, tokens(rest));
                }
            }
            case "arcs", "edges" -> startLinks(keyword, Section.ARCS);
            case "arcslist", "edgeslist" -> startLinks(keyword, Section.LISTS);
            case "matrix" -> startLinks(keyword, Section.MATRIX);
            case "permutation", "cluster", "hierarchy" -> {
                inNetwork = false;
                section = Section.SKIPPED;
                visitor.leftOut("the section *" + keyword + ", which says nothing of feeding");
            }
            default -> throw new InputException(Words.quote("*" + keyword) + " is no section of a Pajek file");
        }
    }

    private void startVertices(long number, List<String> counts) {
        if (verticesLine > 0) {
            throw new InputException("a second network starts here; give each a *Network line with a title of its own");
        }
        if (counts.isEmpty() || !counts.getFirst().matches("\\d{1,18}")) {
            throw new InputException("*Vertices needs the number of vertices");
        }
        Limits.requireAtMost(Long.parseLong(counts.getFirst()), Limits.NODES, "nodes");
        size = Integer.parseInt(counts.getFirst());
        firstMode = counts.size() > 1 && !"0".equals(counts.get(1)) ? vertex(counts.get(1)) : 0;
        verticesLine = number;
        section = Section.VERTICES;
    }

    private void startLinks(String keyword, Section kind) {
        section = wanted ? kind : Section.SKIPPED;
        undirected = keyword.startsWith("edges");
        matrixCell = 0;
    }

    private void readLine(long number, List<String> tokens) {
        switch (section) {
            case VERTICES -> {
                String label = tokens.size() > 1 ? Entities.decode(tokens.get(1)) : "";
                values += Limits.cost(label);
                if (labels.put(vertex(tokens.getFirst()), label) != null) {
                    throw new InputException("vertex " + tokens.getFirst() + " is listed twice");
                }
            }
            case ARCS -> {
                if (tokens.size() < 2) {
                    throw new InputException("an arc needs two vertices");
                }
                arc(
                        number,
                        vertex(tokens.get(0)),
                        vertex(tokens.get(1)),
                        tokens.size() > 2 ? numeral(tokens.get(2)) : "");
            }
            case LISTS ->
                tokens.stream().skip(1).forEach(target -> arc(number, vertex(tokens.getFirst()), vertex(target), ""));
            case MATRIX -> tokens.forEach(cell -> matrixCell(number, cell));
            case VALUES -> {
                values += tokens.stream().mapToInt(Limits::cost).sum();
                tokens.forEach(token -> columns.getLast().values().add(token.replace(',', '.')));
            }
            case SKIPPED -> {}
        }
        Limits.requireValues(values);
    }

    /** An arc's value; empty where a drawing attribute stands in its place. */
    private static String numeral(String token) {
        String pointed = token.replace(',', '.');
        return Numbers.parse(pointed).isPresent() ? pointed : "";
    }

    private void matrixCell(long number, String cell) {
        int width = size - firstMode;
        if (matrixCell >= (long) width * (firstMode == 0 ? size : firstMode)) {
            throw new InputException("the matrix has more cells than the vertices allow");
        }
        if (!"0".equals(cell)) {
            double value = Numbers.parse(numeral(cell))
                    .orElseThrow(() -> new InputException("expected a number, not " + Words.quote(cell)));
            if (value > 0) {
                arc(number, (int) (matrixCell / width) + 1, firstMode + (int) (matrixCell % width) + 1, numeral(cell));
            }
        }
        matrixCell++;
    }

    private void arc(long number, int source, int target, String value) {
        if (undirected) {
            visitor.undirected();
        }
        visitor.edge(
                number,
                Integer.toString(source),
                Integer.toString(target),
                value.isEmpty() ? Map.of() : Map.of(FLOW, value));
    }

    private int vertex(String token) {
        double number = Numbers.parse(token).orElse(0);
        if (number < 1 || number > size || number != (int) number) {
            throw new InputException("expected a vertex from 1 to " + size + ", not " + Words.quote(token));
        }
        return (int) number;
    }

    private void handOverNodes() {
        List<Column> fitting = columns.stream()
                .filter(column -> column.values().size() == size)
                .filter(column -> network.isEmpty()
                        || !column.title().contains("/")
                        || column.title().endsWith(network))
                .toList();
        columns.stream()
                .filter(column -> network.isEmpty() && column.values().size() != size)
                .forEach(column -> visitor.leftOut(Words.quote(column.title()) + ", which has "
                        + Notes.count(column.values().size(), "value") + " for " + size + " vertices"));
        for (int vertex = 1; vertex <= size; vertex++) {
            Map<String, String> attributes = new LinkedHashMap<>(Map.of("name", labels.getOrDefault(vertex, "")));
            for (Column column : fitting) {
                String value = column.values().get(vertex - 1);
                String key = Words.key(column.title());
                if (column.partition() && key.startsWith("ecotype")) {
                    attributes.put(ForeignTables.COMPARTMENT_CLASS, ForeignTables.compartmentClass(value));
                } else {
                    attributes.putIfAbsent(
                            key.startsWith("biomass")
                                    ? Trait.BIOMASS.name()
                                    : column.title().replaceFirst("(?<=.)\\s+/.*", ""),
                            value);
                }
            }
            visitor.node(verticesLine, Integer.toString(vertex), attributes);
        }
    }
}
