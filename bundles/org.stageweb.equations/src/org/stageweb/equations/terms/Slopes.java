package org.stageweb.equations.terms;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Derivatives. A term is a local function of its <em>anchors</em>: states, sums, and values read at the end of a link.
 * This gives its slope by each anchor, as a term. The chain rule from anchor to anchor is done on the web.
 */
public final class Slopes {
    /** A class can name only so many arrays. */
    private static final int MAX_NEW_TERMS = 25_000;
    /** Entries cost memory even where they need no new term. */
    private static final int MAX_SLOPES = 2_000_000;

    private final Terms terms;
    private final Term zero;
    private final Term one;
    private final Map<Term, SortedMap<Term, Term>> slopes = new HashMap<>();

    private Slopes(Terms terms) {
        this.terms = terms;
        zero = terms.number(0);
        one = terms.number(1);
    }

    /** The slopes of the roots and of all that they need; empty if there are too many. */
    public static Optional<Slopes> of(Terms terms, List<Term> roots) {
        Slopes all = new Slopes(terms);
        int limit = terms.count() + MAX_NEW_TERMS;
        int entries = 0;
        for (Term term : Term.inOrder(roots, Term::varies)) {
            SortedMap<Term, Term> own = all.differentiate(term);
            all.slopes.put(term, own);
            entries += own.size();
            if (terms.count() > limit || entries > MAX_SLOPES) {
                return Optional.empty();
            }
        }
        return Optional.of(all);
    }

    /** By anchor, the slope of a term. Anchors that cannot change it are left out. */
    public SortedMap<Term, Term> of(Term term) {
        return slopes.getOrDefault(term, new TreeMap<>());
    }

    private SortedMap<Term, Term> differentiate(Term term) {
        SortedMap<Term, Term> own = new TreeMap<>();
        if (!term.varies()) {
            return own;
        }
        TreeSet<Term> anchors = new TreeSet<>();
        term.arguments().forEach(argument -> anchors.addAll(of(argument).keySet()));
        if (!term.op().isLocal()) {
            if (term.op() == Op.STATE || term.op() == Op.POOL || !anchors.isEmpty()) {
                own.put(term, one);
            }
            return own;
        }
        for (Term anchor : anchors) {
            Term[] inner = {zero, zero, zero};
            for (int i = 0; i < term.arguments().size(); i++) {
                inner[i] = of(term.argument(i)).getOrDefault(anchor, zero);
            }
            Term slope = slope(term, inner[0], inner[1], inner[2]);
            if (!slope.is(0)) {
                own.put(anchor, slope);
            }
        }
        return own;
    }

    private Term slope(Term term, Term da, Term db, Term dc) {
        Term a = term.argument(0);
        Term b = term.arguments().size() > 1 ? term.argument(1) : zero;
        return switch (term.op()) {
            case SPREAD -> da;
            case PLUS -> terms.plus(da, db);
            case MINUS -> terms.minus(da, db);
            case NEGATE -> terms.minus(zero, da);
            case TIMES -> terms.plus(scale(da, b), scale(a, db));
            case DIVIDE -> scale(terms.minus(da, scale(term, db)), terms.divide(one, b));
            case MODULO -> terms.minus(da, scale(db, terms.apply(Op.FLOOR, terms.divide(a, b))));
            case POWER ->
                terms.plus(
                        da.is(0) ? zero : scale(da, scale(b, terms.power(a, terms.minus(b, one)))),
                        db.is(0) ? zero : scale(db, scale(term, terms.apply(Op.LOG, a))));
            case CHOOSE -> terms.choose(a, db, dc);
            case MIN -> terms.choose(terms.apply(Op.ATMOST, a, b), da, db);
            case MAX -> terms.choose(terms.apply(Op.ATMOST, b, a), da, db);
            case EXP -> scale(da, term);
            case EXPM1 -> scale(da, terms.apply(Op.EXP, a));
            case LOG -> scale(da, terms.divide(one, a));
            case LOG10 -> scale(da, terms.divide(terms.number(1 / StrictMath.log(10)), a));
            case LOG1P -> scale(da, terms.divide(one, terms.plus(one, a)));
            case SQRT -> scale(da, terms.divide(terms.number(0.5), term));
            case ABS -> scale(da, terms.apply(Op.SIGN, a));
            case SIN -> scale(da, terms.apply(Op.COS, a));
            case COS -> terms.minus(zero, scale(da, terms.apply(Op.SIN, a)));
            case TANH -> scale(da, terms.minus(one, terms.times(term, term)));
            case LESS, ATMOST, EQUAL, AND, OR, NOT, SIGN, FLOOR, CEILING -> zero;
            default -> throw new IllegalStateException(term.op() + " has no slope");
        };
    }

    private Term scale(Term a, Term b) {
        if (a.is(0) || b.is(0)) {
            return zero;
        }
        return a.op() == Op.NUMBER || b.op() == Op.NUMBER ? terms.times(a, b) : terms.apply(Op.SCALE, a, b);
    }
}
