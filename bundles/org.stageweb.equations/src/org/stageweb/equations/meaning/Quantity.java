package org.stageweb.equations.meaning;

import org.stageweb.equations.syntax.Statement;
import org.stageweb.equations.syntax.Token;
import org.stageweb.equations.terms.Scope;
import org.stageweb.equations.terms.Term;

/** A name that a file defines. */
public record Quantity(Statement statement, Term term) {
    public String name() {
        return statement.name();
    }

    public Statement.Kind kind() {
        return statement.kind();
    }

    public boolean isTrait() {
        return kind() == Statement.Kind.TRAIT || kind() == Statement.Kind.LINK_TRAIT;
    }

    /** Where it may be used. Its term may have fewer values than that, as in {@code node x = 3}. */
    public Scope scope() {
        return scopeOf(kind());
    }

    static Scope scopeOf(Statement.Kind kind) {
        return switch (kind) {
            case TRAIT, NODE, MEMORY -> Scope.NODE;
            case LINK_TRAIT, LINK -> Scope.LINK;
            default -> Scope.WEB;
        };
    }

    public String unit() {
        return statement.clauses().unit().map(Token::text).orElse("");
    }

    public String help() {
        return statement.clauses().help();
    }
}
