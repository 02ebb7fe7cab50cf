package org.stageweb.equations.meaning;

import java.util.Locale;
import java.util.Optional;
import org.stageweb.equations.terms.Op;
import org.stageweb.equations.terms.Scope;
import org.stageweb.equations.terms.Term;
import org.stageweb.equations.terms.Terms;

/** The names that a file can use without defining them. */
public enum Builtin {
    T(Scope.WEB, "Time."),
    PI(Scope.WEB, "3.14159..."),
    B(Scope.NODE, "The node's state."),
    IS_PRODUCER(Scope.NODE, "1 at a producer, else 0."),
    STAGE(Scope.NODE, "The node's place in its species' development, from 1."),
    STAGE_COUNT(Scope.NODE, "The number of stages of the node's species."),
    IS_ADULT(Scope.NODE, "1 at a species' last stage, or its only one."),
    BODY_MASS(Scope.NODE, "Mass of one individual. Derived from trophic level where the web has none."),
    LEVEL(Scope.NODE, "Trophic level. Derived as 1 plus the mean level of the prey where the web has none."),
    WEIGHT(Scope.LINK, "The link's weight; 1 where the web has none."),
    IS_CONSUMER(Scope.NODE, "1 at a consumer, else 0."),
    IS_DETRITUS(Scope.NODE, "1 at a pool of dead matter, else 0."),
    IS_VERTEBRATE(Scope.NODE, "1 at a consumer whose metabolic type is vertebrate, else 0."),
    HARVEST_RATE(Scope.NODE, "The per-capita rate at which events harvest the node. They take that off themselves.");

    private final Scope scope;
    private final String help;
    private final String word;

    Builtin(Scope scope, String help) {
        this.scope = scope;
        this.help = help;
        word = "B".equals(name()) ? name() : name().toLowerCase(Locale.ROOT);
    }

    public static Optional<Builtin> named(String name) {
        for (Builtin builtin : values()) {
            if (builtin.word.equals(name)) {
                return Optional.of(builtin);
            }
        }
        return Optional.empty();
    }

    public String word() {
        return word;
    }

    public Scope scope() {
        return scope;
    }

    public String help() {
        return help;
    }

    /** Whether it is a column of the web, for which a file may give a rule of its own. */
    public boolean isTrait() {
        return this == BODY_MASS || this == LEVEL || this == WEIGHT;
    }

    /** Whether a file may use the name for anything it likes, as it could before the language had it. */
    boolean givesWay() {
        return compareTo(IS_CONSUMER) >= 0;
    }

    public Term term(Terms terms) {
        return switch (this) {
            case T -> terms.leaf(Op.TIME, scope, word);
            case PI -> terms.number(Math.PI);
            case B -> terms.leaf(Op.STATE, scope, word);
            case WEIGHT -> terms.apply(Op.OTHERWISE, terms.leaf(Op.GIVEN, scope, word), terms.number(1));
            default -> terms.leaf(Op.FACT, scope, word);
        };
    }
}
