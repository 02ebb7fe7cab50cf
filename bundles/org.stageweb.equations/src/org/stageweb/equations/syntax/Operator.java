package org.stageweb.equations.syntax;

import java.util.List;
import java.util.Optional;

/** The operators, with R's precedence. */
public enum Operator {
    OR(1, "or", "|", "||"),
    AND(2, "and", "&", "&&"),
    NOT(3, "not", "!"),
    LESS(4, "<"),
    AT_MOST(4, "<="),
    GREATER(4, ">"),
    AT_LEAST(4, ">="),
    EQUAL(4, "=="),
    UNEQUAL(4, "!="),
    PLUS(5, "+"),
    MINUS(5, "-"),
    TIMES(6, "*"),
    DIVIDE(6, "/"),
    MODULO(7, "%%"),
    NEGATE(8, "-"),
    POWER(9, "^", "**");

    private final int precedence;
    private final List<String> spellings;

    Operator(int precedence, String... spellings) {
        this.precedence = precedence;
        this.spellings = List.of(spellings);
    }

    /** Higher binds tighter. */
    public int precedence() {
        return precedence;
    }

    public String sign() {
        return spellings.getFirst();
    }

    public boolean isComparison() {
        return precedence == LESS.precedence;
    }

    /** The operator that a token is when it stands before an operand, or else between two. */
    static Optional<Operator> of(Token token, boolean prefix) {
        for (Operator operator : values()) {
            if (prefix == (operator == NOT || operator == NEGATE)
                    && token.is(token.text())
                    && operator.spellings.contains(token.text())) {
                return Optional.of(operator);
            }
        }
        return Optional.empty();
    }
}
