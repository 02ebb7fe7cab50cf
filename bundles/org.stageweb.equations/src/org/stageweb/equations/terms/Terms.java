package org.stageweb.equations.terms;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Makes the terms of one model, each only once. It serves one thread at a time. */
public final class Terms {
    private final Map<String, Term> known = new HashMap<>();

    public int count() {
        return known.size();
    }

    private Term make(Op op, Scope scope, List<Term> arguments, Relation relation, String name, double number) {
        StringBuilder key = new StringBuilder();
        key.append(op.ordinal()).append(' ').append(scope.ordinal()).append(relation.ordinal());
        key.append(' ').append(name).append(' ').append(Double.doubleToLongBits(number));
        for (Term argument : arguments) {
            key.append(' ').append(argument.id());
        }
        Term made = new Term(known.size(), op, scope, arguments, relation, name, number);
        Term earlier = known.putIfAbsent(key.toString(), made);
        return earlier == null ? made : earlier;
    }

    public Term number(double value) {
        return make(Op.NUMBER, Scope.WEB, List.of(), Relation.NODES, "", value);
    }

    public Term leaf(Op op, Scope scope, String name) {
        return make(op, scope, List.of(), Relation.NODES, name, 0);
    }

    /** The term with a value for each node or link, where it had only one. */
    public Term spread(Term term, Scope scope) {
        return term.scope() == scope ? term : make(Op.SPREAD, scope, List.of(term), Relation.NODES, "", 0);
    }

    /** A sum, lowest or highest value over a relation. */
    public Term over(Op op, Relation relation, Term body) {
        return make(op, relation.from(), List.of(spread(body, relation.to())), relation, "", 0);
    }

    /** The value at the other end of a relation that leads to one node at most. */
    public Term at(Relation relation, Term ofNode) {
        if (relation.from() != Scope.LINK) {
            return over(Op.SUM, relation, ofNode);
        }
        return ofNode.scope() == Scope.WEB ? ofNode : make(Op.AT, Scope.LINK, List.of(ofNode), relation, "", 0);
    }

    Term product(Relation relation, Term ofLink, Term ofFarNode) {
        return make(Op.PRODUCT, Scope.NODE, List.of(spread(ofLink, Scope.LINK), ofFarNode), relation, "", 0);
    }

    /** The same operation as a term's, on other arguments. */
    Term like(Term term, List<Term> arguments) {
        return make(term.op(), term.scope(), arguments, term.relation(), term.name(), term.number());
    }

    /** A local operation. What reads only one end of a link is worked out once a node, not once a link. */
    public Term apply(Op op, Term... arguments) {
        Scope scope = Scope.WEB;
        double[] numbers = new double[3];
        boolean numeric = true;
        for (int i = 0; i < arguments.length; i++) {
            scope = arguments[i].scope() == Scope.WEB ? scope : arguments[i].scope();
            numeric &= arguments[i].op() == Op.NUMBER;
            numbers[i] = arguments[i].number();
        }
        if (numeric) {
            return number(op.apply(numbers[0], numbers[1], numbers[2]));
        }
        if (op == Op.CHOOSE && (arguments[0].op() == Op.NUMBER || arguments[1] == arguments[2])) {
            return arguments[arguments[0].is(0) ? 2 : 1];
        }
        for (Relation end : scope == Scope.LINK ? List.of(Relation.CONSUMER, Relation.RESOURCE) : List.<Relation>of()) {
            List<Term> atEnd = readAt(end, arguments);
            if (atEnd.size() == arguments.length) {
                return at(end, apply(op, atEnd.toArray(new Term[0])));
            }
        }
        return make(op, scope, List.of(arguments), Relation.NODES, "", 0);
    }

    private static List<Term> readAt(Relation end, Term[] arguments) {
        List<Term> ofNode = new ArrayList<>();
        for (Term argument : arguments) {
            if (argument.scope() == Scope.WEB) {
                ofNode.add(argument);
            } else if (argument.op() == Op.AT && argument.relation() == end) {
                ofNode.add(argument.argument(0));
            }
        }
        return ofNode;
    }

    public Term power(Term base, Term exponent) {
        if (!base.varies() && !exponent.varies()) {
            return apply(Op.EXACTPOWER, base, exponent);
        }
        if (exponent.is(1) || exponent.is(2) || exponent.is(3) || exponent.is(4)) {
            return exponent.is(1) ? base : times(power(base, number(exponent.number() - 1)), base);
        }
        return apply(Op.POWER, base, exponent);
    }

    public Term plus(Term a, Term b) {
        return a.is(0) ? b : b.is(0) ? a : apply(Op.PLUS, a, b);
    }

    public Term minus(Term a, Term b) {
        return b.is(0) ? a : a.is(0) ? apply(Op.NEGATE, b) : apply(Op.MINUS, a, b);
    }

    public Term times(Term a, Term b) {
        return a.is(1) ? b : b.is(1) ? a : apply(Op.TIMES, a, b);
    }

    public Term divide(Term a, Term b) {
        return b.is(1) ? a : apply(Op.DIVIDE, a, b);
    }

    public Term choose(Term test, Term yes, Term no) {
        return apply(Op.CHOOSE, test, yes, no);
    }
}
