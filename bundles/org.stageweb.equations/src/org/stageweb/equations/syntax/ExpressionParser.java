package org.stageweb.equations.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.stageweb.equations.syntax.Expression.Name;
import org.stageweb.equations.syntax.Token.Kind;

/** Reads the tokens of one statement, and the expressions among them by precedence climbing. */
final class ExpressionParser {
    private static final int MAX_NESTING = 100;
    private static final int MAX_OPERATIONS = 1000;
    private static final List<String> OVER_SETS = List.of("sum", "lowest", "highest");

    private final List<Token> tokens;
    private final Token end;
    private int at;
    private int nesting;
    private int operations;

    ExpressionParser(List<Token> tokens) {
        this.tokens = tokens;
        Span last = tokens.getLast().span();
        end = new Token(Kind.END, "", new Span(last.end(), 0, last.line(), last.column() + last.length()));
    }

    Token peek(int ahead) {
        Token token = at + ahead < tokens.size() ? tokens.get(at + ahead) : end;
        if (token.kind() == Kind.BAD && ahead == 0) {
            throw new Mistake(token.span(), token.text());
        }
        return token;
    }

    Token take() {
        Token token = peek(0);
        at++;
        return token;
    }

    boolean accept(String word) {
        boolean found = peek(0).is(word);
        at += found ? 1 : 0;
        return found;
    }

    void expect(String word) {
        if (!accept(word)) {
            throw expected("'" + word + "'");
        }
    }

    Token expect(Kind kind, String what) {
        if (peek(0).kind() != kind) {
            throw expected(what);
        }
        return take();
    }

    Mistake expected(String what) {
        return new Mistake(peek(0).span(), "expected " + what + ", but found " + peek(0).shown());
    }

    Expression expression() {
        return above(0);
    }

    /** An expression whose operators all bind tighter than this. */
    private Expression above(int precedence) {
        enter();
        Expression left = operand();
        boolean compared = false;
        for (Optional<Operator> next = Operator.of(peek(0), false);
                next.isPresent() && next.get().precedence() > precedence;
                next = Operator.of(peek(0), false)) {
            Operator operator = next.get();
            Span span = count(take());
            if (compared && operator.isComparison()) {
                throw new Mistake(span, "comparisons cannot be chained; write a < b and b < c");
            }
            compared = operator.isComparison();
            int toTheRight = operator == Operator.POWER ? 1 : 0;
            left = new Expression.Infix(operator, left, above(operator.precedence() - toTheRight), span);
        }
        nesting--;
        return left;
    }

    private void enter() {
        if (++nesting > MAX_NESTING) {
            throw new Mistake(
                    peek(0).span(), "this is nested more than " + MAX_NESTING + " deep; give its parts names");
        }
    }

    private Span count(Token operation) {
        if (++operations > MAX_OPERATIONS) {
            throw new Mistake(
                    operation.span(),
                    "a statement may have " + MAX_OPERATIONS + " operations at most; give its parts names");
        }
        return operation.span();
    }

    private Expression operand() {
        Token token = peek(0);
        Optional<Operator> prefix = Operator.of(token, true);
        if (prefix.isPresent()) {
            Span span = count(take());
            return new Expression.Prefix(prefix.get(), above(prefix.get().precedence()), span);
        }
        if (accept("+")) {
            return above(Operator.NEGATE.precedence());
        }
        if (accept("(")) {
            Expression inner = expression();
            close(token, "')'");
            return inner;
        }
        if (token.kind() == Kind.NUMBER) {
            return new Expression.Literal(Double.parseDouble(take().text()), token.span());
        }
        if (token.kind() == Kind.END) {
            throw new Mistake(token.span(), "the expression is not finished; indent a line that continues it");
        }
        if (token.kind() != Kind.NAME || Operator.of(token, false).isPresent()) {
            throw expected("a number, a name or '('");
        }
        return peek(1).is("(") ? call() : name();
    }

    private Expression name() {
        Token name = expect(Kind.NAME, "a name");
        if (!accept(".")) {
            return new Name(name.text(), name.span());
        }
        enter();
        Expression member = new Expression.Member(name.text(), name(), count(name));
        nesting--;
        return member;
    }

    private Expression call() {
        Token function = take();
        Span span = count(function);
        Token open = take();
        if (OVER_SETS.contains(function.text())) {
            if (peek(0).kind() != Kind.NAME || !peek(1).is(",")) {
                throw new Mistake(
                        peek(0).span(), "first say what it runs over, as in " + function.text() + "(prey, ...)");
            }
            Token set = take();
            take();
            Expression body = expression();
            close(open, "')'");
            return new Expression.Over(function.text(), new Name(set.text(), set.span()), body, span);
        }
        List<Expression> arguments = new ArrayList<>();
        if (!peek(0).is(")")) {
            do {
                arguments.add(expression());
                count(function);
            } while (accept(","));
        }
        close(open, "',' or ')'");
        return new Expression.Call(function.text(), arguments, span);
    }

    private void close(Token open, String what) {
        if (peek(0).kind() == Kind.END || peek(0).kind() == Kind.TEXT || peek(0).is("for")) {
            throw new Mistake(open.span(), "this '(' is not closed; indent a line that continues the statement");
        }
        if (!accept(")")) {
            throw stray(what);
        }
    }

    /** What to say of a token that cannot follow a whole expression. */
    Mistake stray(String what) {
        Token token = peek(0);
        if (token.span().line() > tokens.get(at - 1).span().line() && token.kind() == Kind.NAME) {
            return new Mistake(
                    token.span(),
                    "an indented line continues the one before; start a new statement at the left edge,"
                            + " or put an operator before " + token.shown());
        }
        if (token.kind() == Kind.NAME || token.kind() == Kind.NUMBER || token.is("(")) {
            return new Mistake(token.span(), "an operator such as '*' is missing before " + token.shown());
        }
        String hint = switch (token.kind() == Kind.SIGN ? token.text() : "") {
            case "=" -> "; compare with '=='";
            case "," -> "; numbers have a decimal point";
            case "'" -> "; an expression cannot read a rate, so give that rate a name";
            default -> "";
        };
        return new Mistake(token.span(), expected(what).getMessage() + hint);
    }
}
