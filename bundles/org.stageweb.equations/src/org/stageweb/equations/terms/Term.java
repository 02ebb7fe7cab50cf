package org.stageweb.equations.terms;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;

/**
 * One operation of a model. {@link Terms} makes each only once, so equal terms are the same object, and numbers them so
 * that a term comes after its arguments. A chain of terms can be thousands long: walk it in order, not by recursion.
 */
public final class Term implements Comparable<Term> {
    private final int id;
    private final Op op;
    private final Scope scope;
    private final List<Term> arguments;
    private final Relation relation;
    private final String name;
    private final double number;
    private final boolean varies;

    Term(int id, Op op, Scope scope, List<Term> arguments, Relation relation, String name, double number) {
        this.id = id;
        this.op = op;
        this.scope = scope;
        this.arguments = arguments;
        this.relation = relation;
        this.name = name;
        this.number = number;
        boolean any = op.isLeaf() && op.compareTo(Op.TIME) >= 0;
        for (Term argument : arguments) {
            any |= argument.varies;
        }
        varies = any;
    }

    /** The roots and all that they need, each after its arguments. It looks inside only those that pass the test. */
    public static List<Term> inOrder(Collection<Term> roots, Predicate<Term> opened) {
        List<Term> found = new ArrayList<>();
        BitSet seen = new BitSet();
        Deque<Term> open = new ArrayDeque<>(roots);
        while (!open.isEmpty()) {
            Term term = open.pop();
            if (!seen.get(term.id)) {
                seen.set(term.id);
                found.add(term);
                if (opened.test(term)) {
                    open.addAll(term.arguments);
                }
            }
        }
        found.sort(null);
        return found;
    }

    /** The roots and all that they need, each after its arguments. */
    public static List<Term> inOrder(Collection<Term> roots) {
        return inOrder(roots, _ -> true);
    }

    public int id() {
        return id;
    }

    public Op op() {
        return op;
    }

    public Scope scope() {
        return scope;
    }

    public List<Term> arguments() {
        return arguments;
    }

    public Term argument(int place) {
        return arguments.get(place);
    }

    /** What a sum runs over, or the end of the link that is read. */
    public Relation relation() {
        return relation;
    }

    /** The name of a leaf. */
    public String name() {
        return name;
    }

    /** The value of a number. */
    public double number() {
        return number;
    }

    public boolean is(double value) {
        return op == Op.NUMBER && number == value;
    }

    /** Whether it can change while the parameters stay as they are. */
    public boolean varies() {
        return varies;
    }

    @Override
    public int compareTo(@Nullable Term other) {
        return Integer.compare(id, Objects.requireNonNull(other).id);
    }
}
