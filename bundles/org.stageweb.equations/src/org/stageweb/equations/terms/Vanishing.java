package org.stageweb.equations.terms;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Tells from its form whether a rate is 0 once a whole species is: whether that species can only come from itself. */
public final class Vanishing {
    private static final int WITH_NODE = 1;
    private static final int WITH_CONSUMER = 2;
    private static final int WITH_RESOURCE = 4;
    private static final int ALWAYS = 7;

    private final Map<Term, Integer> zeros = new HashMap<>();

    private Vanishing() {}

    public static boolean withItsSpecies(Term rate) {
        Vanishing all = new Vanishing();
        for (Term term : Term.inOrder(List.of(rate), Term::varies)) {
            // NaN stands where a test has no answer, and the run then ends anyway.
            boolean zero = term.is(0) || Double.isNaN(term.number());
            all.zeros.put(term, zero ? ALWAYS : term.varies() ? all.with(term) : 0);
        }
        return (all.zeros.getOrDefault(rate, 0) & WITH_NODE) != 0;
    }

    private int of(Term term, int argument) {
        return zeros.getOrDefault(term.argument(argument), 0);
    }

    private int with(Term term) {
        return switch (term.op()) {
            case STATE -> WITH_NODE;
            case TIMES -> of(term, 0) | of(term, 1);
            case PLUS, MINUS, MIN, MAX -> of(term, 0) & of(term, 1);
            case CHOOSE -> of(term, 1) & of(term, 2);
            case POWER -> term.argument(1).op() == Op.NUMBER && term.argument(1).number() <= 0 ? 0 : of(term, 0);
            case DIVIDE, NEGATE, SQRT, ABS, SIN, TANH, EXPM1, LOG1P -> of(term, 0);
            case AT -> (of(term, 0) & WITH_NODE) == 0 ? 0 : flag(term.relation());
            case SUM -> {
                Relation relation = term.relation();
                int needed = relation.isWithinSpecies() ? WITH_NODE : flag(relation.ownEnd());
                yield relation.from() == Scope.NODE && (of(term, 0) & needed) != 0 ? WITH_NODE : 0;
            }
            default -> 0;
        };
    }

    private static int flag(Relation end) {
        return end == Relation.CONSUMER ? WITH_CONSUMER : WITH_RESOURCE;
    }
}
