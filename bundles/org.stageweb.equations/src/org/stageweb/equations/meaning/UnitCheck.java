package org.stageweb.equations.meaning;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stageweb.equations.syntax.Expression;
import org.stageweb.equations.syntax.Mistake;
import org.stageweb.equations.syntax.Operator;
import org.stageweb.equations.syntax.Span;
import org.stageweb.equations.syntax.Statement;
import org.stageweb.equations.syntax.Statement.Kind;
import org.stageweb.equations.terms.Scope;

/**
 * Checks the units that a file gives. What has none is unknown, and fits anything. A typed number is a pure number in a
 * sum or product; standing alone, as a value, a limit or a branch, it takes the unit that is called for.
 */
final class UnitCheck {
    private static final Optional<Unit> PURE = Optional.of(Unit.NONE);

    private final Map<String, Unit> units = new HashMap<>();
    private final Resolver resolver;

    private UnitCheck(Resolver resolver) {
        this.resolver = resolver;
    }

    /** @param ordered definitions after those that they read, then all other statements */
    static void check(List<Statement> ordered, Resolver resolver, List<Mistake> mistakes) {
        if (ordered.stream().allMatch(statement -> statement.clauses().unit().isEmpty())) {
            return;
        }
        UnitCheck check = new UnitCheck(resolver);
        for (int pass = 0; pass < 2; pass++) {
            for (Statement statement : ordered) {
                try {
                    if (pass == 0) {
                        statement.clauses().unit().ifPresent(unit -> check.units.put(statement.name(), Unit.of(unit)));
                    } else if (statement.value().isPresent()) {
                        check.check(statement, statement.value().get());
                    }
                } catch (Mistake mistake) {
                    mistakes.add(mistake);
                }
            }
        }
    }

    private Optional<Unit> known(String name) {
        return Optional.ofNullable(units.get(name));
    }

    private void check(Statement statement, Expression value) {
        Optional<Unit> found = alone(value);
        Optional<Unit> perTime = known("t").map(time -> time.to(-1));
        Optional<Unit> wanted = switch (statement.kind()) {
            case RATE -> product(known(statement.name()), perTime);
            case BUDGET -> product(known("B"), perTime);
            case EXTINCT -> known("B");
            case HORIZON -> known("t");
            case LINK ->
                known(statement.name())
                        .or(() -> "flow".equals(statement.name()) ? product(known("B"), perTime) : Optional.empty());
            default -> known(statement.name());
        };
        if (found.isPresent() && wanted.isPresent() && !found.get().matches(wanted.get())) {
            String subject = statement.name() + (statement.kind() == Kind.RATE ? "'" : "");
            throw new Mistake(
                    statement.span(),
                    "units do not match: " + subject + " should be in " + wanted.get() + ", but its expression is in "
                            + found.get());
        }
        if (statement.kind().defines() && !Definitions.isState(statement)) {
            found.ifPresent(unit -> units.putIfAbsent(statement.name(), unit));
        }
        for (Expression time : statement.expressions().stream().skip(1).toList()) {
            common(List.of(known("t"), alone(time)), time.span(), "time and this");
        }
    }

    private static Optional<Unit> product(Optional<Unit> a, Optional<Unit> b) {
        return a.flatMap(left -> b.map(left::times));
    }

    private static Optional<Unit> common(List<Optional<Unit>> all, Span span, String what) {
        List<Unit> known = all.stream().flatMap(Optional::stream).toList();
        for (Unit other : known) {
            if (!other.matches(known.getFirst())) {
                throw new Mistake(
                        span, "units do not match: " + what + " are in " + known.getFirst() + " and " + other);
            }
        }
        return known.stream().findFirst();
    }

    private static boolean isNumber(Expression expression) {
        List<String> names = new ArrayList<>();
        expression.forEachName(name -> names.add(name.name()));
        return names.stream().allMatch("pi"::equals) && !holdsSum(expression);
    }

    private static boolean holdsSum(Expression expression) {
        boolean found = expression instanceof Expression.Over || expression instanceof Expression.Member;
        for (Expression part : expression.parts()) {
            found |= holdsSum(part);
        }
        return found;
    }

    private Optional<Unit> alone(Expression expression) {
        return isNumber(expression) ? Optional.empty() : of(expression);
    }

    private Optional<Unit> of(Expression expression) {
        return switch (expression) {
            case Expression.Literal literal -> literal.value() == 0 ? Optional.empty() : PURE;
            case Expression.Name name -> known(name.name()).or(() -> isCount(name.name()) ? PURE : Optional.empty());
            case Expression.Member member -> of(member.inner());
            case Expression.Over over -> of(over.body());
            case Expression.Prefix prefix -> {
                Optional<Unit> operand = of(prefix.operand());
                yield prefix.operator() == Operator.NOT ? PURE : operand;
            }
            case Expression.Infix infix -> infix(infix);
            case Expression.Call call -> call(call);
        };
    }

    private boolean isCount(String name) {
        return !resolver.quantities().containsKey(name)
                && Builtin.named(name)
                        .filter(builtin -> !List.of(
                                        Builtin.T, Builtin.B, Builtin.BODY_MASS, Builtin.WEIGHT, Builtin.HARVEST_RATE)
                                .contains(builtin))
                        .isPresent();
    }

    private Optional<Unit> infix(Expression.Infix infix) {
        Operator operator = infix.operator();
        String sides = "the two sides of '" + operator.sign() + "'";
        if (operator.isComparison() || operator == Operator.MODULO) {
            Optional<Unit> unit = common(List.of(alone(infix.left()), alone(infix.right())), infix.span(), sides);
            return operator == Operator.MODULO ? unit : PURE;
        }
        Optional<Unit> left = of(infix.left());
        Optional<Unit> right = of(infix.right());
        return switch (operator) {
            case PLUS, MINUS -> common(List.of(left, right), infix.span(), sides);
            case TIMES -> product(left, right);
            case DIVIDE -> product(left, right.map(unit -> unit.to(-1)));
            case POWER -> {
                requirePure(right, infix.span(), "an exponent");
                yield isNumber(infix.right())
                        ? left.map(unit ->
                                unit.to(resolver.term(infix.right(), Scope.WEB).number()))
                        : left.filter(Unit.NONE::matches);
            }
            default -> PURE;
        };
    }

    private static void requirePure(Optional<Unit> unit, Span span, String what) {
        if (unit.isPresent() && !unit.get().matches(Unit.NONE)) {
            throw new Mistake(span, "units do not match: " + what + " must be a pure number, but is in " + unit.get());
        }
    }

    private Optional<Unit> call(Expression.Call call) {
        List<Optional<Unit>> arguments = new ArrayList<>();
        for (Expression argument : call.arguments()) {
            arguments.add(alone(argument));
        }
        Function function = Function.named(call.function()).orElseThrow();
        return switch (function) {
            case IF -> common(arguments.subList(1, 3), call.span(), "the two branches");
            case MIN, MAX, ABS, FLOOR, CEILING -> common(arguments, call.span(), "the arguments of " + call.function());
            case SQRT -> of(call.arguments().getFirst()).map(unit -> unit.to(0.5));
            case LOG, LOG10 -> PURE;
            default -> {
                requirePure(arguments.getFirst(), call.span(), "the argument of " + call.function());
                yield PURE;
            }
        };
    }
}
