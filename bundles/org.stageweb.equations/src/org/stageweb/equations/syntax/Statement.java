package org.stageweb.equations.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.stageweb.api.Range;

/**
 * One statement.
 *
 * @param subject the name that it defines, or the state that it changes
 * @param value empty where the kind has none, or it could not be read
 */
public record Statement(Kind kind, Token subject, Optional<Expression> value, Clauses clauses) {
    public enum Kind {
        MODEL("model"),
        FAMILY("family"),
        HORIZON("horizon"),
        UNIT("unit"),
        PARAMETER("parameter"),
        TRAIT("trait"),
        LINK_TRAIT("link trait"),
        NODE("node"),
        LINK("link"),
        WEB("web"),
        POOL("pool"),
        MEMORY("memory"),
        RATE("rate"),
        START("start"),
        JUMP("every"),
        EXTINCT("extinct"),
        BUDGET("budget");

        private final String word;

        Kind(String word) {
            this.word = word;
        }

        public String word() {
            return word;
        }

        /** Whether it gives a name to a quantity. */
        public boolean defines() {
            return compareTo(PARAMETER) >= 0 && compareTo(MEMORY) <= 0;
        }

        /** What it defines, in words. */
        public String noun() {
            return this == NODE || this == LINK || this == WEB ? word + " quantity" : word;
        }
    }

    /** The nodes to which a rate, start or jump applies. */
    public enum Group {
        NODES,
        PRODUCERS,
        CONSUMERS,
        DETRITUS
    }

    /**
     * What stands around the expression.
     *
     * @param period of a jump, or of the tests for extinction
     * @param after the time until which nothing goes extinct
     */
    public record Clauses(
            Group group,
            Optional<Token> unit,
            Range range,
            String help,
            Optional<Expression> period,
            Optional<Expression> after,
            boolean bySpecies) {}

    public String name() {
        return subject.text();
    }

    public Span span() {
        return subject.span();
    }

    public List<Expression> expressions() {
        List<Expression> all = new ArrayList<>();
        value.ifPresent(all::add);
        clauses.period().ifPresent(all::add);
        clauses.after().ifPresent(all::add);
        return all;
    }
}
