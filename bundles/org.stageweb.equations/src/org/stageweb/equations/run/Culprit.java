package org.stageweb.equations.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.stageweb.api.Numbers;
import org.stageweb.equations.kernel.Evaluation;
import org.stageweb.equations.meaning.Quantity;
import org.stageweb.equations.syntax.Statement;
import org.stageweb.equations.terms.Op;
import org.stageweb.equations.terms.Scope;
import org.stageweb.equations.terms.Term;

/** Follows a value that is not finite back to the quantity in which it arose, along the branches that were taken. */
final class Culprit {
    /** A term at one node or link. Messages name a place of this scope, though the term may have one value for all. */
    record Spot(Term term, Scope scope, int place) {
        Spot to(Term other) {
            return new Spot(other, scope, place);
        }
    }

    private final Evaluation values;

    private Culprit(Evaluation values) {
        this.values = values;
    }

    /**
     * A message that names the quantity, its place, the time and the operation.
     *
     * @param subject what the term is, in case no named quantity is to blame
     */
    static String of(
            TypedModel model, Evaluation values, Statement statement, String subject, Spot start, double time) {
        Map<Term, Quantity> names = new HashMap<>();
        model.blueprint().quantities().values().forEach(quantity -> names.putIfAbsent(quantity.term(), quantity));
        Culprit trail = new Culprit(values);
        String where = model.place(statement) + ": " + subject;
        Spot blamed = start;
        Spot origin = start;
        for (Optional<Spot> next = Optional.of(start); next.isPresent(); next = trail.cause(origin)) {
            origin = next.get();
            if (names.get(origin.term()) instanceof Quantity named) {
                where = model.place(named.statement()) + ": '" + named.name() + "'";
                blamed = named.scope() == Scope.WEB ? new Spot(origin.term(), Scope.WEB, 0) : origin;
            }
        }
        return where + " is " + text(trail.value(blamed))
                + values.layout().place(blamed.scope(), blamed.place()) + " at time " + Numbers.text(time, 6)
                + trail.operation(origin);
    }

    private double value(Spot spot) {
        return values.at(spot.term(), spot.place());
    }

    private List<Spot> inputs(Spot spot) {
        Term term = spot.term();
        List<Spot> inputs = new ArrayList<>();
        if (term.op() == Op.CHOOSE) {
            Term test = term.argument(0);
            boolean yes = values.at(test, spot.place()) != 0;
            boolean unanswered = !yes && test.op() == Op.EQUAL && test.argument(0) == test.argument(1);
            inputs.add(spot.to(unanswered ? test.argument(0) : term.argument(yes ? 1 : 2)));
        } else if (term.op() == Op.OTHERWISE) {
            inputs.add(spot.to(term.argument(1)));
        } else if (term.op().isLocal()) {
            term.arguments().forEach(argument -> inputs.add(spot.to(argument)));
        } else if (!term.op().isLeaf()) {
            for (int member : values.layout().sets(term.relation()).of(term.scope() == Scope.WEB ? 0 : spot.place())) {
                inputs.add(new Spot(term.argument(0), term.relation().to(), member));
            }
        }
        return inputs;
    }

    /** The input that is NaN, or else one that is infinite. */
    private Optional<Spot> cause(Spot spot) {
        List<Spot> inputs = inputs(spot);
        return inputs.stream()
                .filter(input -> Double.isNaN(value(input)))
                .findFirst()
                .or(() -> inputs.stream()
                        .filter(input -> Double.isInfinite(value(input)))
                        .findFirst());
    }

    private String operation(Spot origin) {
        Op op = origin.term().op();
        if (!op.isLocal()) {
            return op == Op.LOWEST || op == Op.HIGHEST ? ", since it takes the extreme of an empty set" : "";
        }
        List<String> given =
                inputs(origin).stream().map(input -> text(value(input))).toList();
        String sign = switch (op) {
            case PLUS -> " + ";
            case MINUS -> " - ";
            case TIMES, SCALE -> " * ";
            case DIVIDE -> " / ";
            case MODULO -> " %% ";
            case POWER, EXACTPOWER -> " ^ ";
            default -> "";
        };
        return ", from "
                + (sign.isEmpty()
                        ? op.name().toLowerCase(Locale.ROOT) + "(" + String.join(", ", given) + ")"
                        : String.join(
                                sign,
                                given.stream()
                                        .map(text -> text.startsWith("-") ? "(" + text + ")" : text)
                                        .toList()));
    }

    private static String text(double value) {
        return Double.isNaN(value) ? "NaN" : Numbers.text(value, 4);
    }
}
