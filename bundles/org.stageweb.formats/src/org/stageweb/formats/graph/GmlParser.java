package org.stageweb.formats.graph;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.stageweb.api.InputException;
import org.stageweb.formats.Limits;
import org.stageweb.formats.text.MeteredReader;
import org.stageweb.formats.text.TextFile;
import org.stageweb.formats.text.Words;

/** Parses GML: keys, each followed by a value or by a list in square brackets. */
final class GmlParser {
    private static final int END = -1;
    private static final int DEEPEST = 100;
    private static final Set<String> KEYWORDS = Set.of("id", "source", "target", "directed");

    private final MeteredReader in;
    private final GraphVisitor visitor;
    private final char[] buffer = new char[8192];
    private int position;
    private int filled;
    private long line = 1;
    private boolean quoted;

    private int graphs;

    private GmlParser(MeteredReader in, GraphVisitor visitor) {
        this.in = in;
        this.visitor = visitor;
    }

    static void parse(TextFile file, GraphVisitor visitor) {
        try (MeteredReader in = file.reader()) {
            GmlParser parser = new GmlParser(in, visitor);
            try {
                parser.list("", 0);
            } catch (InputException e) {
                throw file.located(parser.line, e);
            }
        } catch (IOException e) {
            throw InputException.cannot("read", file.path(), e);
        }
    }

    /** Reads up to the bracket that closes a list, and returns its plain values. */
    private Map<String, String> list(String name, int depth) throws IOException {
        Limits.requireAtMost(depth, DEEPEST, "lists within one another");
        Map<String, String> values = new LinkedHashMap<>();
        for (String key = token(); !closes(key, name, depth); key = token()) {
            if (quoted || "[".equals(key)) {
                throw new InputException("expected a key, not " + Words.quote(key));
            }
            long start = line;
            String lower = key.toLowerCase(Locale.ROOT);
            String value = token();
            if (!quoted && "[".equals(value)) {
                handOver(lower, depth, start, list(key, depth + 1));
            } else if (!quoted && (value.isEmpty() || "]".equals(value))) {
                throw new InputException(Words.quote(key) + " has no value");
            } else {
                values.put(KEYWORDS.contains(lower) ? lower : key, value);
                Limits.requireAtMost(values.size(), Limits.COLUMNS, "kinds of attribute");
            }
        }
        return values;
    }

    private boolean closes(String token, String name, int depth) {
        if (quoted || !token.isEmpty() && !"]".equals(token)) {
            return false;
        }
        if (token.isEmpty() != (depth == 0)) {
            throw new InputException(
                    depth == 0 ? "this ] closes nothing" : "the file ends inside " + Words.quote(name + " ["));
        }
        return true;
    }

    private void handOver(String key, int depth, long start, Map<String, String> values) {
        if (depth == 1 && "node".equals(key)) {
            visitor.node(start, take(values, "id"), values);
        } else if (depth == 1 && "edge".equals(key)) {
            visitor.edge(start, take(values, "source"), take(values, "target"), values);
        } else if (depth == 0 && "graph".equals(key)) {
            if (++graphs > 1) {
                throw new InputException("a second graph ends here; save each web in a file of its own");
            }
            if (!"1".equals(take(values, "directed"))) {
                visitor.undirected();
            }
            values.forEach(visitor::property);
        }
        if (depth <= 1) {
            in.nextRow();
        }
    }

    private static String take(Map<String, String> values, String key) {
        String value = values.getOrDefault(key, "");
        values.remove(key);
        return value;
    }

    /** The next word, bracket or quoted text; empty and not quoted at the end of the file. */
    private String token() throws IOException {
        skipSpace();
        StringBuilder token = new StringBuilder();
        quoted = peek() == '"';
        if (quoted) {
            long start = line;
            for (next(); peek() != '"'; token.append((char) next())) {
                if (peek() == END) {
                    line = start;
                    throw new InputException("a quotation mark opens here and is never closed");
                }
            }
            next();
            return Entities.decode(token.toString());
        }
        if (peek() == '[' || peek() == ']') {
            return Character.toString(next());
        }
        while (peek() != END && !isSpace(peek()) && "[]\"".indexOf(peek()) < 0) {
            token.append((char) next());
        }
        return token.toString();
    }

    private static boolean isSpace(int c) {
        return c != END && (c <= ' ' || Character.isSpaceChar(c));
    }

    private void skipSpace() throws IOException {
        while (isSpace(peek()) || peek() == '#') {
            if (next() == '#') {
                while (peek() != END && peek() != '\n' && peek() != '\r') {
                    next();
                }
            }
        }
    }

    private int peek() throws IOException {
        if (position == filled) {
            position = 0;
            filled = Math.max(0, in.read(buffer));
        }
        return filled == 0 ? END : buffer[position];
    }

    private int next() throws IOException {
        int c = peek();
        position += c == END ? 0 : 1;
        line += c == '\n' || c == '\r' && peek() != '\n' ? 1 : 0;
        return c;
    }
}
