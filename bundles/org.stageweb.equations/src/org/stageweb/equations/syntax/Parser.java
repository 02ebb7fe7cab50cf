package org.stageweb.equations.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.stageweb.api.Range;
import org.stageweb.equations.syntax.Statement.Group;
import org.stageweb.equations.syntax.Statement.Kind;

/** Reads statements. A line that is not indented starts a new one. */
public final class Parser {
    public static final int MAX_CHARACTERS = 200_000;

    /** The words with which a statement can start. */
    public static final List<String> KEYWORDS = List.of(
            "model",
            "family",
            "horizon",
            "unit",
            "parameter",
            "trait",
            "node",
            "link",
            "web",
            "pool",
            "memory",
            "start",
            "every",
            "extinct",
            "budget");

    private static final List<String> GROUPS = List.of("producers", "consumers", "detritus", "nodes");

    private final ExpressionParser reader;
    private Kind kind = Kind.RATE;
    private Optional<Token> subject = Optional.empty();
    private Optional<Expression> value = Optional.empty();
    private Group group = Group.NODES;
    private Optional<Token> unit = Optional.empty();
    private Range range = Range.ANY;
    private String help = "";
    private Optional<Expression> period = Optional.empty();
    private Optional<Expression> after = Optional.empty();
    private boolean bySpecies;

    private Parser(List<Token> tokens) {
        reader = new ExpressionParser(tokens);
    }

    /** The statements of a text. One that is faulty stays, without its value, if its subject could be read. */
    public static List<Statement> parse(String text, List<Mistake> mistakes) {
        if (text.length() > MAX_CHARACTERS) {
            mistakes.add(new Mistake(Span.START, "a file may have " + MAX_CHARACTERS + " characters at most"));
            return List.of();
        }
        List<List<Token>> lines = new ArrayList<>();
        for (Token token : Lexer.tokens(text)) {
            if (token.kind() != Token.Kind.COMMENT) {
                if (lines.isEmpty() || token.span().column() == 1) {
                    lines.add(new ArrayList<>());
                }
                lines.getLast().add(token);
            }
        }
        List<Statement> statements = new ArrayList<>();
        for (List<Token> line : lines) {
            Parser parser = new Parser(line);
            try {
                parser.head();
                parser.tail();
            } catch (Mistake mistake) {
                mistakes.add(mistake);
                parser.value = Optional.empty();
            }
            parser.subject.map(parser::statement).ifPresent(statements::add);
        }
        return statements;
    }

    private Statement statement(Token about) {
        return new Statement(
                kind, about, value, new Statement.Clauses(group, unit, range, help, period, after, bySpecies));
    }

    private void head() {
        Token first = reader.take();
        if (first.kind() == Token.Kind.NAME && reader.peek(0).is("'")) {
            subject = Optional.of(first);
            reader.take();
            assignment();
            return;
        }
        kind = kindOf(first);
        switch (kind) {
            case MODEL, FAMILY -> {
                if (first.span().column() > 1) {
                    throw new Mistake(first.span(), "start a statement at the left edge");
                }
                subject = Optional.of(reader.expect(Token.Kind.ID, "an id such as my-model"));
            }
            case HORIZON -> {
                subject = Optional.of(first);
                value = Optional.of(reader.expression());
            }
            case EXTINCT -> {
                subject = Optional.of(first);
                reader.expect("below");
                value = Optional.of(reader.expression());
            }
            case UNIT -> {
                subject = Optional.of(reader.expect(Token.Kind.NAME, "t or B"));
                unit = Optional.of(reader.expect(Token.Kind.UNIT, "a unit such as [day]"));
            }
            default -> {
                if (kind == Kind.JUMP) {
                    period = Optional.of(reader.expression());
                    reader.expect(":");
                }
                subject = Optional.of(reader.expect(Token.Kind.NAME, "a name"));
                assignment();
            }
        }
    }

    private Kind kindOf(Token first) {
        if (first.kind() != Token.Kind.NAME) {
            throw new Mistake(
                    first.span(),
                    "a statement cannot start with " + first.shown() + "; indent a line that continues the one before");
        }
        if (!KEYWORDS.contains(first.text())) {
            if (reader.peek(0).is("=") || reader.peek(0).is("<")) {
                throw new Mistake(
                        first.span(),
                        "say what '" + first.text() + "' is: put parameter, trait, node, link or web before it, or"
                                + " write " + first.text() + "' = for a rate");
            }
            throw Mistake.unknown(first.span(), "statement", first.text(), KEYWORDS);
        }
        boolean ofPlace = first.is("link") || first.is("node");
        if (ofPlace && reader.peek(1).kind() == Token.Kind.NAME && reader.accept("trait")) {
            return first.is("link") ? Kind.LINK_TRAIT : Kind.TRAIT;
        }
        return first.is("every") ? Kind.JUMP : Kind.valueOf(first.text().toUpperCase(Locale.ROOT));
    }

    private void assignment() {
        reader.expect("=");
        value = Optional.of(reader.expression());
    }

    private void tail() {
        Set<String> seen = new HashSet<>();
        while (reader.peek(0).kind() != Token.Kind.END) {
            Token token = reader.peek(0);
            if (!seen.add(
                    token.kind() == Token.Kind.NAME
                            ? token.text()
                            : token.kind().name())) {
                throw new Mistake(token.span(), "the statement has " + token.shown() + " twice");
            }
            if (token.kind() == Token.Kind.TEXT) {
                help = reader.take().text();
            } else if (token.kind() == Token.Kind.UNIT) {
                require(kind.defines(), token, "a unit belongs to a definition, or to 'unit B' and 'unit t'");
                unit = Optional.of(reader.take());
            } else if (reader.accept("for")) {
                boolean byNode = kind == Kind.RATE || kind == Kind.START || kind == Kind.JUMP;
                require(byNode, token, "only a rate, a start or a jump takes 'for'; use if(is_producer, ...)");
                group = group();
            } else if (!rangeClause(token) && !extinctionClause()) {
                throw reader.stray("the end of the statement");
            }
        }
        require(
                period.isPresent() || after.isEmpty() && !bySpecies,
                subject.orElseThrow(),
                "'after' and 'by species' need tests at set times; add 'every PERIOD'");
    }

    private static void require(boolean condition, Token token, String cause) {
        if (!condition) {
            throw new Mistake(token.span(), cause);
        }
    }

    private Group group() {
        Token word = reader.expect(Token.Kind.NAME, "producers, consumers or detritus");
        if (!GROUPS.contains(word.text())) {
            throw Mistake.unknown(word.span(), "kind of node", word.text(), GROUPS);
        }
        return Group.valueOf(word.text().toUpperCase(Locale.ROOT));
    }

    private boolean rangeClause(Token token) {
        if (!token.is("in") && !token.is("above")) {
            return false;
        }
        boolean settable = kind == Kind.PARAMETER || kind == Kind.TRAIT || kind == Kind.LINK_TRAIT;
        require(settable, token, "only a parameter or a trait takes a range");
        require(range.equals(Range.ANY), token, "the statement has two ranges");
        reader.take();
        double low = number();
        if (token.is("above")) {
            range = Range.above(low);
        } else {
            reader.expect("..");
            boolean closed =
                    reader.peek(0).kind() == Token.Kind.NUMBER || reader.peek(0).is("-");
            range = closed ? Range.between(low, number()) : Range.atLeast(low);
            require(range.max() >= low, token, "the range ends below its start");
        }
        return true;
    }

    private double number() {
        double sign = reader.accept("-") ? -1 : 1;
        return sign
                * Double.parseDouble(
                        reader.expect(Token.Kind.NUMBER, "a number").text());
    }

    private boolean extinctionClause() {
        if (kind != Kind.EXTINCT) {
            return false;
        }
        if (reader.accept("every")) {
            period = Optional.of(reader.expression());
        } else if (reader.accept("after")) {
            after = Optional.of(reader.expression());
        } else if (reader.accept("by")) {
            reader.expect("species");
            bySpecies = true;
        } else {
            return false;
        }
        return true;
    }
}
