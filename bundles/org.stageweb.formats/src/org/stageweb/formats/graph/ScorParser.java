package org.stageweb.formats.graph;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stageweb.api.InputException;
import org.stageweb.api.Numbers;
import org.stageweb.api.Trait;
import org.stageweb.formats.Limits;
import org.stageweb.formats.assembly.ForeignTables;
import org.stageweb.formats.assembly.Quantity;
import org.stageweb.formats.assembly.Units;
import org.stageweb.formats.text.TextFile;
import org.stageweb.formats.text.Words;

/** Parses SCOR: a title, two counts, the names, four blocks of values on nodes, and the block of exchanges. */
final class ScorParser {
    private static final List<String> NODE_BLOCKS = List.of(
            Trait.BIOMASS.name(), Quantity.IMPORT.trait(), Quantity.EXPORT.trait(), Quantity.RESPIRATION.trait());
    private static final int FIELD = 3;
    private static final int BLOCKS = NODE_BLOCKS.size() + 1;
    private static final int LONGEST_NAME = 1000;
    private static final Pattern COUNTS =
            Pattern.compile("(\\d{1,5})(?:\\.0*+)?\\s++(\\d{1,5})(?:\\.0*+)?(?:\\s.*)?|(\\d{3})(\\d{3})(?:\\D.*)?");
    private static final Pattern BARE_EXPONENT = Pattern.compile("(?<=[\\d.])(?=[+-]\\d{1,3}$)");
    /** Fortran may also leave a blank for the plus of an exponent, and no room between a node and its value. */
    private static final Pattern SPACE = Pattern.compile("(?<![\\d.][EeDd])\\s++");

    private static final Pattern RUN_TOGETHER = Pattern.compile("(\\d{1,6})(\\.\\d{5,}+\\D.*)");

    private final GraphVisitor visitor;
    private final List<Map<String, String>> nodes = new ArrayList<>();
    private final List<Long> nodeLines = new ArrayList<>();
    private long lastLine;
    private int size;
    private int living;
    private int block;

    private ScorParser(GraphVisitor visitor) {
        this.visitor = visitor;
    }

    /** Whether a file starts with the counts, the names and a first value. */
    static boolean starts(String head) {
        List<String> lines =
                head.lines().map(Words::clean).filter(line -> !line.isEmpty()).toList();
        for (int at = 0; at < Math.min(2, lines.size()); at++) {
            Matcher counts = COUNTS.matcher(lines.get(at));
            if (counts.matches() && count(counts, 2) <= count(counts, 1) && at + 1 < lines.size()) {
                // The names of a very large web run past the head, and a file cut short ends among them.
                int first = at + 1 + count(counts, 1);
                boolean named = lines.get(at + 1).chars().anyMatch(Character::isLetter)
                        && !COUNTS.matcher(lines.get(at + 1)).matches();
                return named && (first >= lines.size() || lines.get(first).matches("-?\\d++[\\s.].*|-1"));
            }
        }
        return false;
    }

    private static int count(Matcher counts, int which) {
        return Integer.parseInt(counts.group(counts.group(1) != null ? which : which + 2));
    }

    /** The line at which each network starts, by its title. One may follow another in a file. */
    static Map<String, Long> networks(TextFile file) {
        Map<String, Long> starts = new LinkedHashMap<>();
        int[] closed = {BLOCKS};
        String[] title = {""};
        long[] titleLine = {0};
        file.forEachLine((number, line) -> {
            if (closed[0] < BLOCKS) {
                closed[0] += closesBlock(line) ? 1 : 0;
            } else if (COUNTS.matcher(line).matches()) {
                starts.putIfAbsent(title[0], titleLine[0]);
                Limits.requireAtMost(starts.size(), Limits.COLUMNS, "networks");
                closed[0] = 0;
            } else {
                title[0] = title(line);
                titleLine[0] = number;
            }
        });
        return starts;
    }

    private static String title(String line) {
        return line.substring(0, Math.min(line.length(), LONGEST_NAME))
                .split(";", 2)[0]
                .strip();
    }

    private static boolean closesBlock(String line) {
        return line.length() > 1 && line.charAt(0) == '-' && Character.isDigit(line.charAt(1));
    }

    /** Parses the network that starts at a line. */
    static void parse(TextFile file, long start, GraphVisitor visitor) {
        ScorParser parser = new ScorParser(visitor);
        file.forEachLine((number, line) -> {
            if (number >= start) {
                parser.accept(number, line);
            }
        });
        try {
            if (parser.block < NODE_BLOCKS.size()) {
                throw new InputException("the file ends before the exchanges; SCOR has five blocks, each closed by -1");
            }
            for (int node = 0; node < parser.size; node++) {
                visitor.node(parser.nodeLines.get(node), Integer.toString(node + 1), parser.nodes.get(node));
            }
        } catch (InputException e) {
            throw file.located(Math.max(1, parser.lastLine), e);
        }
    }

    private void accept(long number, String line) {
        boolean first = lastLine == 0;
        lastLine = number;
        if (size == 0) {
            readOpening(line, first);
        } else if (nodes.size() < size) {
            String kind = nodes.size() < living ? "living" : "non-living";
            Limits.requireAtMost(line.length(), LONGEST_NAME, "characters in a name");
            nodes.add(new LinkedHashMap<>(Map.of("name", line)));
            nodes.getLast().put(ForeignTables.COMPARTMENT_CLASS, kind);
            nodeLines.add(number);
        } else if (closesBlock(line)) {
            block++;
        } else if (block < NODE_BLOCKS.size()) {
            List<String> fields = fields(line, 2);
            nodes.get(node(fields.get(0)) - 1).put(NODE_BLOCKS.get(block), value(fields.get(1)));
        } else if (block == NODE_BLOCKS.size()) {
            List<String> fields = fields(line, 3);
            visitor.edge(
                    number,
                    Integer.toString(node(fields.get(0))),
                    Integer.toString(node(fields.get(1))),
                    Map.of(PajekParser.FLOW, value(fields.get(2))));
        }
    }

    private void readOpening(String line, boolean first) {
        Matcher counts = COUNTS.matcher(line);
        if (counts.matches() && count(counts, 1) > 0 && count(counts, 2) <= count(counts, 1)) {
            size = count(counts, 1);
            living = count(counts, 2);
            Limits.requireAtMost(size, Limits.NODES, "nodes");
        } else if (first) {
            visitor.property("title", title(line));
            Units.ofFlows(line).forEach(visitor::property);
        } else {
            throw new InputException(
                    "expected the number of nodes and the number of living nodes, not " + Words.quote(line));
        }
    }

    /** Node numbers are three characters wide, so from 100 on they run together. */
    private static List<String> fields(String line, int count) {
        List<String> fields = new ArrayList<>(List.of(SPACE.split(line)));
        fields.replaceAll(field -> field.replaceAll("\\s", ""));
        Matcher joined = RUN_TOGETHER.matcher(fields.getLast());
        if (fields.size() < count
                && joined.matches()
                && (fields.size() == 1 || fields.getFirst().length() <= FIELD)) {
            fields.set(fields.size() - 1, joined.group(1));
            fields.add(joined.group(2));
        }
        String first = fields.getFirst();
        if (count > 2 && fields.size() == 2 && first.length() > FIELD) {
            fields.set(0, first.substring(first.length() - FIELD));
            fields.addFirst(first.substring(0, first.length() - FIELD));
        }
        if (fields.size() < count) {
            throw new InputException(
                    "expected " + (count > 2 ? "a donor, a recipient and a flow" : "a node and a value") + ", not "
                            + Words.quote(line));
        }
        return fields;
    }

    private int node(String written) {
        String field = written.replaceFirst("\\.0*$", "");
        if (!field.matches("\\d{1,5}") || Integer.parseInt(field) < 1 || Integer.parseInt(field) > size) {
            throw new InputException("expected a node from 1 to " + size + ", not " + Words.quote(field));
        }
        return Integer.parseInt(field);
    }

    /** Fortran may write an exponent with D, or with its sign alone. */
    private static String value(String field) {
        return Numbers.text(Numbers.parse(BARE_EXPONENT
                        .matcher(field.replace(',', '.').replace('D', 'E').replace('d', 'e'))
                        .replaceFirst("E"))
                .orElseThrow(() -> new InputException("expected a number, not " + Words.quote(field))));
    }
}
