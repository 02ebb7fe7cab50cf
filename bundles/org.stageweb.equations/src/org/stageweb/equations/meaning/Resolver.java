package org.stageweb.equations.meaning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.stageweb.equations.syntax.Expression;
import org.stageweb.equations.syntax.Expression.Name;
import org.stageweb.equations.syntax.Mistake;
import org.stageweb.equations.syntax.Operator;
import org.stageweb.equations.syntax.Statement;
import org.stageweb.equations.terms.Op;
import org.stageweb.equations.terms.Relation;
import org.stageweb.equations.terms.Scope;
import org.stageweb.equations.terms.Term;
import org.stageweb.equations.terms.Terms;

/** Turns expressions into terms, and checks that each name has a value where it is used. */
final class Resolver {
    private static final Set<Op> NEVER_NAN = Set.of(Op.LESS, Op.ATMOST, Op.EQUAL, Op.AND, Op.OR, Op.NOT, Op.FACT);

    private final Terms terms;
    private final Map<String, Statement> definitions;
    private final Map<String, Quantity> quantities = new LinkedHashMap<>();
    private boolean readsDetritus;

    Resolver(Terms terms, Map<String, Statement> definitions) {
        this.terms = terms;
        this.definitions = definitions;
    }

    /** Those resolved so far, to be added to. */
    Map<String, Quantity> quantities() {
        return quantities;
    }

    boolean readsDetritus() {
        return readsDetritus;
    }

    /** @param what the subject of the message, if the expression can change during a run */
    Term constant(Expression expression, Scope place, String what) {
        Term term = term(expression, place);
        if (term.varies()) {
            expression.forEachName(name -> {
                if (value(name).varies()) {
                    throw new Mistake(
                            name.span(), what + " must be constant, but '" + name.name() + "' changes during a run");
                }
            });
        }
        return term;
    }

    Term term(Expression expression, Scope place) {
        return switch (expression) {
            case Expression.Literal literal -> terms.number(literal.value());
            case Name name -> name(name, place);
            case Expression.Member member -> member(member, place);
            case Expression.Prefix prefix ->
                terms.apply(prefix.operator() == Operator.NOT ? Op.NOT : Op.NEGATE, term(prefix.operand(), place));
            case Expression.Infix infix ->
                infix(infix.operator(), term(infix.left(), place), term(infix.right(), place));
            case Expression.Call call -> call(call, place);
            case Expression.Over over -> over(over, place);
        };
    }

    private Term value(Name name) {
        if (definitions.containsKey(name.name())) {
            // One that is not there yet is part of a circle, which has been reported.
            return quantities.get(name.name()) instanceof Quantity known ? known.term() : terms.number(1);
        }
        Builtin builtin = Builtin.named(name.name()).orElseThrow();
        readsDetritus |= builtin == Builtin.IS_DETRITUS;
        return builtin.term(terms);
    }

    private Term name(Name name, Scope place) {
        Optional<Statement> defined = Optional.ofNullable(definitions.get(name.name()));
        Scope scope = defined.map(statement -> Quantity.scopeOf(statement.kind()))
                .or(() -> Builtin.named(name.name()).map(Builtin::scope))
                .orElseThrow(() -> unknown(name));
        if (scope == Scope.WEB || scope == place) {
            return value(name);
        }
        String word = name.name();
        String noun = defined.map(statement -> statement.kind().noun())
                .orElse(scope == Scope.NODE ? "node quantity" : "link quantity");
        String mend = switch (place) {
            case NODE -> "sum(prey, " + word + ") or sum(predators, " + word + ")";
            case LINK -> "consumer." + word + " or resource." + word;
            case WEB -> "sum(" + (scope == Scope.NODE ? "nodes" : "links") + ", " + word + ")";
        };
        throw new Mistake(name.span(), "'" + word + "' is a " + noun + ", used " + at(place) + "; write " + mend);
    }

    private Mistake unknown(Name name) {
        List<String> known = new ArrayList<>(definitions.keySet());
        Arrays.stream(Builtin.values()).forEach(builtin -> known.add(builtin.word()));
        return Function.named(name.name())
                .map(function ->
                        new Mistake(name.span(), "'" + name.name() + "' is a function; write " + function.form()))
                .orElseGet(() -> Mistake.unknown(name.span(), "name", name.name(), known));
    }

    private static String at(Scope place) {
        return switch (place) {
            case NODE -> "at a node";
            case LINK -> "at a link";
            case WEB -> "for the whole web";
        };
    }

    private Relation relation(Name word, boolean set, Scope place) {
        List<Relation> known = Arrays.stream(Relation.values())
                .filter(relation -> relation.isSet() == set)
                .toList();
        Relation relation = known.stream()
                .filter(candidate -> candidate.word().equals(word.name()))
                .findFirst()
                .orElseThrow(() -> Mistake.unknown(
                        word.span(),
                        set ? "set" : "word before a dot:",
                        word.name(),
                        known.stream().map(Relation::word).toList()));
        if (relation.from() != Scope.WEB && relation.from() != place) {
            String mend = switch (place) {
                case NODE -> "put it inside sum(prey, ...) or sum(predators, ...)";
                case LINK -> "define a node quantity x with it, and write consumer.x or resource.x";
                case WEB -> "put it inside sum(" + (relation.from() == Scope.NODE ? "nodes" : "links") + ", ...)";
            };
            throw new Mistake(
                    word.span(),
                    "'" + word.name() + "' has a meaning only " + at(relation.from()) + ", and is used " + at(place)
                            + "; " + mend);
        }
        readsDetritus |= relation == Relation.DETRITUS;
        return relation;
    }

    private Term member(Expression.Member member, Scope place) {
        Relation relation = relation(new Name(member.owner(), member.span()), false, place);
        return terms.at(relation, term(member.inner(), Scope.NODE));
    }

    private Term over(Expression.Over over, Scope place) {
        Relation relation = relation(over.set(), true, place);
        Function function = Function.named(over.function()).orElseThrow();
        Term body = function == Function.SUM
                ? term(over.body(), relation.to())
                : constant(over.body(), relation.to(), "the argument of " + over.function());
        return terms.over(Op.valueOf(function.name()), relation, body);
    }

    private Term infix(Operator operator, Term a, Term b) {
        return switch (operator) {
            case POWER -> terms.power(a, b);
            case AT_MOST -> terms.apply(Op.ATMOST, a, b);
            case GREATER -> terms.apply(Op.LESS, b, a);
            case AT_LEAST -> terms.apply(Op.ATMOST, b, a);
            case UNEQUAL -> terms.apply(Op.NOT, terms.apply(Op.EQUAL, a, b));
            default -> terms.apply(Op.valueOf(operator.name()), a, b);
        };
    }

    private Term call(Expression.Call call, Scope place) {
        String name = call.function();
        if (Function.named(name).isEmpty()
                && (definitions.containsKey(name) || Builtin.named(name).isPresent())) {
            throw new Mistake(call.span(), "'" + name + "' is no function; to multiply, write " + name + " * (...)");
        }
        Function function = Function.named(name).orElseThrow(() -> unknownFunction(call));
        if (!function.takes(call.arguments().size())) {
            throw new Mistake(call.span(), "wrong number of arguments; write " + function.form());
        }
        List<Term> arguments = new ArrayList<>();
        for (Expression argument : call.arguments()) {
            arguments.add(term(argument, place));
        }
        Term result = arguments.getFirst();
        if (function == Function.IF) {
            return choice(result, arguments.get(1), arguments.get(2));
        }
        Op op = Op.valueOf(function.name());
        if (function != Function.MIN && function != Function.MAX) {
            return terms.apply(op, result);
        }
        for (Term next : arguments.subList(1, arguments.size())) {
            result = terms.apply(op, result, next);
        }
        return result;
    }

    private static Mistake unknownFunction(Expression.Call call) {
        String inR = Map.of("ifelse", "if", "pmin", "min", "pmax", "max", "ln", "log")
                .get(call.function());
        List<String> known = inR == null
                ? Arrays.stream(Function.values()).map(Function::word).toList()
                : List.of(inR);
        return Mistake.unknown(call.span(), "function", call.function(), known);
    }

    /** A test that is itself NaN chooses neither branch. */
    private Term choice(Term test, Term yes, Term no) {
        Term origin = test;
        while (origin.op() == Op.AT || origin.op() == Op.SUM) {
            origin = origin.argument(0);
        }
        Term chosen = terms.choose(test, yes, no);
        return NEVER_NAN.contains(origin.op())
                ? chosen
                : terms.choose(terms.apply(Op.EQUAL, test, test), chosen, terms.number(Double.NaN));
    }
}
