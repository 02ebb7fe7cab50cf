package org.stageweb.equations.terms;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * The budget that a rate implies. The rate is cut into the terms that are added or taken away. One that is read from
 * another stage, or that another stage reads, is recruitment. One that takes away a sum over predators is predation. Any
 * other that is added is growth, and the upkeep is what remains.
 */
public record BudgetTerms(Term growth, Term recruitment, Term eaten, Term gained) {
    public static BudgetTerms of(Terms terms, Term rate) {
        Cutter cutter = new Cutter(terms, rate);
        Term zero = terms.number(0);
        Term growth = zero;
        Term recruitment = zero;
        Term eaten = zero;
        Term gained = zero;
        for (Piece piece : cutter.cut(rate)) {
            Term value = piece.factor().apply(piece.core());
            Optional<Relation> over = Optional.of(piece.core())
                    .filter(core -> core.op() == Op.SUM)
                    .map(Term::relation);
            if (cutter.isTransfer(piece.core())) {
                recruitment = piece.added() ? terms.plus(recruitment, value) : terms.minus(recruitment, value);
            } else if (piece.added()) {
                growth = terms.plus(growth, value);
                gained = over.equals(Optional.of(Relation.PREY)) ? terms.plus(gained, byLink(terms, piece)) : gained;
            } else if (over.equals(Optional.of(Relation.PREDATORS))) {
                eaten = terms.plus(eaten, byLink(terms, piece));
            }
        }
        return new BudgetTerms(growth, recruitment, eaten, gained);
    }

    /** Each link's part in a multiple of a sum over links. */
    private static Term byLink(Terms terms, Piece piece) {
        Term multiple = piece.factor().apply(terms.number(1));
        return terms.apply(
                Op.SCALE,
                terms.at(piece.core().relation().ownEnd(), multiple),
                piece.core().argument(0));
    }

    /**
     * One term of a rate.
     *
     * @param factor multiplies the core by all that stands around it
     */
    private record Piece(boolean added, Term core, UnaryOperator<Term> factor) {}

    private static final class Cutter {
        /** Beyond this many cuts a term is taken whole. The budget still adds up. */
        private static final int MAX_CUTS = 300;

        private final Terms terms;
        /** What other stages read through first, last, previous and next, or from a sum over stages. */
        private final Set<Term> passedOn = new HashSet<>();
        /** The terms that hold a sum over links or a transfer, which is worth multiplying out for. */
        private final Set<Term> mixed = new HashSet<>();

        private int cuts;

        Cutter(Terms terms, Term rate) {
            this.terms = terms;
            List<Term> all = Term.inOrder(List.of(rate), Term::varies);
            for (Term term : all) {
                if (term.op() == Op.SUM
                        && term.relation().isWithinSpecies()
                        && term.argument(0).op() != Op.STATE) {
                    passedOn.add(term.argument(0));
                }
            }
            for (Term term : all) {
                boolean own = term.op() == Op.SUM && term.scope() == Scope.NODE || passedOn.contains(term);
                if (term.varies() && (own || isLinear(term))) {
                    mixed.add(term);
                }
            }
        }

        private boolean isLinear(Term term) {
            return switch (term.op()) {
                case PLUS, MINUS, TIMES, NEGATE -> term.arguments().stream().anyMatch(mixed::contains);
                case DIVIDE -> mixed.contains(term.argument(0));
                case CHOOSE -> mixed.contains(term.argument(1)) || mixed.contains(term.argument(2));
                default -> false;
            };
        }

        boolean isTransfer(Term core) {
            return core.varies()
                    && (passedOn.contains(core)
                            || core.op() == Op.SUM && core.relation().isWithinSpecies());
        }

        List<Piece> cut(Term rate) {
            List<Piece> pieces = new ArrayList<>();
            cut(new Piece(true, rate, UnaryOperator.identity()), pieces);
            return pieces;
        }

        private void cut(Piece piece, List<Piece> pieces) {
            Term core = piece.core();
            if (core.is(0)) {
                return;
            }
            if (++cuts > MAX_CUTS || isTransfer(core) || core.arguments().isEmpty()) {
                pieces.add(piece);
                return;
            }
            Term a = core.argument(0);
            Term b = core.arguments().getLast();
            Term zero = terms.number(0);
            switch (core.op()) {
                case PLUS, MINUS -> {
                    cut(new Piece(piece.added(), a, piece.factor()), pieces);
                    cut(new Piece(piece.added() == (core.op() == Op.PLUS), b, piece.factor()), pieces);
                }
                case NEGATE -> cut(new Piece(!piece.added(), a, piece.factor()), pieces);
                case CHOOSE -> {
                    cut(inside(piece, core.argument(1), part -> terms.choose(a, part, zero)), pieces);
                    cut(inside(piece, b, part -> terms.choose(a, zero, part)), pieces);
                }
                case TIMES, DIVIDE -> cutProduct(piece, a, b, pieces);
                default -> pieces.add(piece);
            }
        }

        /** A product stays whole, as logistic growth should, unless it hides a sum over links, a transfer or a sign. */
        private void cutProduct(Piece piece, Term a, Term b, List<Piece> pieces) {
            Op op = piece.core().op();
            if (mixed.contains(a) || !mixed.contains(b) && isNegated(a)) {
                cut(inside(piece, a, part -> terms.apply(op, part, b)), pieces);
            } else if (op == Op.TIMES && (mixed.contains(b) || isNegated(b))) {
                cut(inside(piece, b, part -> terms.apply(op, a, part)), pieces);
            } else if (piece.core().op() == Op.TIMES && a.op() == Op.NUMBER && a.number() < 0) {
                pieces.add(new Piece(!piece.added(), terms.times(terms.number(-a.number()), b), piece.factor()));
            } else {
                pieces.add(piece);
            }
        }

        private static boolean isNegated(Term term) {
            Term first = term;
            while (first.op() == Op.TIMES || first.op() == Op.DIVIDE) {
                first = first.argument(0);
            }
            return first.op() == Op.NEGATE || first != term && first.op() == Op.NUMBER && first.number() < 0;
        }

        private static Piece inside(Piece piece, Term part, UnaryOperator<Term> around) {
            return new Piece(piece.added(), part, value -> piece.factor().apply(around.apply(value)));
        }
    }
}
