package org.stageweb.equations.terms;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Turns sums over links into matrix products. Most flows are a term of the consumer, times a constant of the link, times
 * a term of the resource. The node's own term then leaves the sum, and no arithmetic is left to do link by link.
 */
public final class Factoring {
    private static final int MAX_VISITS = 100;
    private static final int MAX_PRODUCTS = 4;

    /** A numerator and a denominator. */
    private final class Fraction {
        private Term above = terms.number(1);
        private Term below = above;

        void take(Term factor, boolean divides) {
            if (divides) {
                below = terms.times(below, factor);
            } else {
                above = terms.times(above, factor);
            }
        }

        Term value() {
            return terms.divide(above, below);
        }
    }

    private final Terms terms;
    private int visits;

    private Factoring(Terms terms) {
        this.terms = terms;
    }

    /** The same terms but for rounding, in a form that is quicker to work out. */
    public static List<Term> of(Terms terms, List<Term> roots) {
        Factoring factoring = new Factoring(terms);
        Map<Term, Term> changed = new HashMap<>();
        for (Term term : Term.inOrder(roots, Term::varies)) {
            if (term.varies()) {
                List<Term> arguments = new ArrayList<>();
                term.arguments().forEach(argument -> arguments.add(changed.getOrDefault(argument, argument)));
                Term same = terms.like(term, arguments);
                boolean overLinks = term.relation() == Relation.PREY || term.relation() == Relation.PREDATORS;
                changed.put(term, term.op() == Op.SUM && overLinks ? factoring.sum(same) : same);
            }
        }
        return roots.stream().map(root -> changed.getOrDefault(root, root)).toList();
    }

    private Term sum(Term sum) {
        visits = 0;
        List<Term> products = new ArrayList<>();
        if (!split(sum.argument(0), sum.relation(), false, products) || products.size() > MAX_PRODUCTS) {
            return sum;
        }
        Term total = terms.number(0);
        for (Term product : products) {
            total = terms.plus(total, product);
        }
        return terms.spread(total, Scope.NODE);
    }

    private boolean split(Term term, Relation relation, boolean negative, List<Term> products) {
        if (++visits < MAX_VISITS && term.varies() && (term.op() == Op.PLUS || term.op() == Op.MINUS)) {
            return split(term.argument(0), relation, negative, products)
                    && split(term.argument(1), relation, negative != (term.op() == Op.MINUS), products);
        }
        Fraction own = new Fraction();
        Fraction link = new Fraction();
        Fraction far = new Fraction();
        own.take(terms.number(negative ? -1 : 1), false);
        if (!sort(term, relation, false, own, link, far)) {
            return false;
        }
        Term sum = far.value().varies()
                ? terms.product(relation, link.value(), far.value())
                : terms.over(Op.SUM, relation, terms.times(link.value(), terms.at(relation.farEnd(), far.value())));
        // A node without such links sums to 0, even where its own term is 0 / 0.
        Term linked = terms.over(Op.SUM, relation, terms.number(1));
        products.add(own.value().is(1) ? sum : terms.choose(linked, terms.times(own.value(), sum), terms.number(0)));
        return true;
    }

    /** Deals the factors out, and says whether each found a place. */
    private boolean sort(Term term, Relation relation, boolean divides, Fraction own, Fraction link, Fraction far) {
        if (++visits > MAX_VISITS) {
            return false;
        }
        if (term.scope() == Scope.WEB) {
            own.take(term, divides);
        } else if (term.op() == Op.AT) {
            (term.relation() == relation.ownEnd() ? own : far).take(term.argument(0), divides);
        } else if (!term.varies()) {
            link.take(term, divides);
        } else if (term.op() == Op.TIMES || term.op() == Op.DIVIDE) {
            return sort(term.argument(0), relation, divides, own, link, far)
                    && sort(term.argument(1), relation, divides != (term.op() == Op.DIVIDE), own, link, far);
        } else if (term.op() == Op.NEGATE || term.op() == Op.SPREAD) {
            own.take(terms.number(term.op() == Op.NEGATE ? -1 : 1), false);
            return sort(term.argument(0), relation, divides, own, link, far);
        } else {
            return false;
        }
        return true;
    }
}
