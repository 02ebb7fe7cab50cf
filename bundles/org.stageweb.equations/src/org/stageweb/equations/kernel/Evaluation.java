package org.stageweb.equations.kernel;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.Function;
import org.stageweb.equations.terms.Op;
import org.stageweb.equations.terms.Scope;
import org.stageweb.equations.terms.Term;

/**
 * Works terms out one by one, and keeps every value. It serves for what is needed seldom: constants, jumps, budgets
 * and explanations.
 */
public final class Evaluation {
    private final Layout layout;
    private final Function<Term, double[]> leaves;
    private final Evaluation constants;
    private double[][] values = new double[64][];

    /** @param leaves gives the values of parameters, columns and facts */
    public Evaluation(Layout layout, Function<Term, double[]> leaves) {
        this.layout = layout;
        this.leaves = leaves;
        constants = this;
    }

    private Evaluation(Evaluation constants, Function<Term, double[]> states) {
        layout = constants.layout;
        leaves = states;
        this.constants = constants;
    }

    /** @param states gives the time and the states */
    public Evaluation at(Function<Term, double[]> states) {
        return new Evaluation(constants, states);
    }

    public Layout layout() {
        return layout;
    }

    /** The value at a node or link, also of a term that has only one. */
    public double at(Term term, int place) {
        return of(term)[term.scope() == Scope.WEB ? 0 : place];
    }

    /** The values of a term. Do not change them. */
    public double[] of(Term root) {
        if (!isKnown(root)) {
            Deque<Term> open = new ArrayDeque<>();
            open.push(root);
            while (!open.isEmpty()) {
                Term term = open.element();
                for (Term argument : term.arguments()) {
                    if (!isKnown(argument)) {
                        open.push(argument);
                    }
                }
                if (open.element() == term && !isKnown(open.pop())) {
                    keeper(term).keep(term);
                }
            }
        }
        return keeper(root).values[root.id()];
    }

    private Evaluation keeper(Term term) {
        return term.varies() ? this : constants;
    }

    private boolean isKnown(Term term) {
        double[][] known = keeper(term).values;
        return term.id() < known.length && known[term.id()] != null;
    }

    private void keep(Term term) {
        double[] result;
        if (term.op() == Op.NUMBER) {
            result = new double[] {term.number()};
        } else if (term.op().isLeaf()) {
            result = leaves.apply(term);
        } else {
            result = term.op().isLocal() ? local(term) : gathered(term);
        }
        if (term.id() >= values.length) {
            values = Arrays.copyOf(values, 2 * term.id());
        }
        values[term.id()] = result;
    }

    private double[] local(Term term) {
        int last = term.arguments().size() - 1;
        Term a = term.argument(0);
        Term b = term.argument(Math.min(1, last));
        Term c = term.argument(last);
        double[] ofA = of(a);
        double[] ofB = of(b);
        double[] ofC = of(c);
        double[] result = layout.array(term.scope());
        int count = layout.count(term.scope());
        for (int i = 0; i < count; i++) {
            result[i] = term.op().apply(ofA[index(a, i)], ofB[index(b, i)], ofC[index(c, i)]);
        }
        return result;
    }

    private static int index(Term term, int place) {
        return term.scope() == Scope.WEB ? 0 : place;
    }

    private double[] gathered(Term term) {
        double[] from = of(term.argument(0));
        double[] result = layout.array(term.scope());
        Layout.Sets sets = layout.sets(term.relation());
        int count = layout.count(term.scope());
        switch (term.op()) {
            case SUM -> sets.sum(from, result);
            case AT -> {
                for (int link = 0; link < count; link++) {
                    result[link] = from[sets.members()[link]];
                }
            }
            case LOWEST, HIGHEST -> {
                double sign = term.op() == Op.LOWEST ? 1 : -1;
                for (int place = 0; place < count; place++) {
                    result[place] = sign
                            * Arrays.stream(sets.of(place))
                                    .mapToDouble(member -> sign * from[member])
                                    .min()
                                    .orElse(Double.POSITIVE_INFINITY);
                }
            }
            default -> throw new IllegalStateException(term.op() + " is only for compiled code");
        }
        return result;
    }
}
