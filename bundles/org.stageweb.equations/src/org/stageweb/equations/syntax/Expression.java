package org.stageweb.equations.syntax;

import java.util.List;
import java.util.function.Consumer;

/** An expression as it was typed. The span of an operation is that of its sign. */
public sealed interface Expression {
    Span span();

    record Literal(double value, Span span) implements Expression {}

    record Name(String name, Span span) implements Expression {}

    /** Such as {@code consumer.B}. */
    record Member(String owner, Expression inner, Span span) implements Expression {}

    record Prefix(Operator operator, Expression operand, Span span) implements Expression {}

    record Infix(Operator operator, Expression left, Expression right, Span span) implements Expression {}

    record Call(String function, List<Expression> arguments, Span span) implements Expression {}

    /** Such as {@code sum(prey, flow)}. */
    record Over(String function, Name set, Expression body, Span span) implements Expression {}

    default List<Expression> parts() {
        return switch (this) {
            case Literal _, Name _ -> List.of();
            case Member member -> List.of(member.inner());
            case Prefix prefix -> List.of(prefix.operand());
            case Infix infix -> List.of(infix.left(), infix.right());
            case Call call -> call.arguments();
            case Over over -> List.of(over.body());
        };
    }

    /** Visits the names of the quantities that it reads, from left to right. */
    default void forEachName(Consumer<Name> visitor) {
        if (this instanceof Name name) {
            visitor.accept(name);
        }
        for (Expression part : parts()) {
            part.forEachName(visitor);
        }
    }
}
