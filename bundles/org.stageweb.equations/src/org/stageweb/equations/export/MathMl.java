package org.stageweb.equations.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.stageweb.api.Numbers;
import org.stageweb.equations.meaning.Blueprint;
import org.stageweb.equations.syntax.Expression;
import org.stageweb.equations.syntax.Operator;
import org.stageweb.equations.syntax.Statement;
import org.stageweb.equations.syntax.Statement.Group;

/** A file's statements in MathML Core, which browsers draw without a script: a table with one row for each. */
public final class MathMl {
    private static final List<String> GREEK = List.of(
            "alpha",
            "beta",
            "gamma",
            "delta",
            "epsilon",
            "zeta",
            "eta",
            "theta",
            "iota",
            "kappa",
            "lambda",
            "mu",
            "nu",
            "xi",
            "omicron",
            "pi",
            "rho",
            "varsigma",
            "sigma",
            "tau",
            "upsilon",
            "phi",
            "chi",
            "psi",
            "omega");
    private static final Map<Operator, String> SIGNS = Map.of(
            Operator.TIMES, "\u00b7",
            Operator.MINUS, "\u2212",
            Operator.NEGATE, "\u2212",
            Operator.AT_MOST, "\u2264",
            Operator.AT_LEAST, "\u2265",
            Operator.UNEQUAL, "\u2260",
            Operator.EQUAL, "=",
            Operator.MODULO, "mod");
    private static final String GAP = "<mspace width=\"0.5em\"></mspace>";
    private static final String LEFT = "<mtd style=\"text-align:left;text-align:-webkit-left\">";
    private static final int WHOLE = Operator.POWER.precedence() + 1;

    private MathMl() {}

    public static String of(Blueprint blueprint) {
        StringBuilder rows = new StringBuilder();
        for (Statement statement : blueprint.statements()) {
            if (statement.value().isPresent() && statement.kind() != Statement.Kind.HORIZON) {
                rows.append("<mtr><mtd style=\"text-align:right;text-align:-webkit-right\">")
                        .append(subject(statement))
                        .append("</mtd>")
                        .append(LEFT)
                        .append(row(
                                sign(relation(statement)), of(statement.value().get(), 0), remark(statement)))
                        .append("</mtd></mtr>\n");
            }
        }
        return "<math xmlns=\"http://www.w3.org/1998/Math/MathML\" display=\"block\"><mtable displaystyle=\"true\">\n"
                + rows + "</mtable></math>";
    }

    private static String subject(Statement statement) {
        String name = name(statement.name());
        return switch (statement.kind()) {
            case RATE -> tag("mfrac", row(upright("d"), name) + row(upright("d"), name("t")));
            case START, POOL, MEMORY -> row(name, bracketed(tag("mn", "0")));
            case EXTINCT -> row(text("extinct if"), GAP, name("B"));
            default -> name;
        };
    }

    private static String relation(Statement statement) {
        return statement.kind() == Statement.Kind.JUMP
                ? "\u2190"
                : statement.kind() == Statement.Kind.EXTINCT ? "<" : "=";
    }

    private static String remark(Statement statement) {
        Statement.Clauses clauses = statement.clauses();
        List<String> parts = new ArrayList<>();
        clauses.unit().filter(unit -> !"1".equals(unit.text())).ifPresent(unit -> parts.add(text(unit.text())));
        if (clauses.group() != Group.NODES) {
            parts.add(text("for " + clauses.group().name().toLowerCase(Locale.ROOT)));
        }
        clauses.period().ifPresent(period -> parts.add(row(text("every"), GAP, of(period, 0))));
        clauses.after().ifPresent(after -> parts.add(row(text("after"), GAP, of(after, 0))));
        if (clauses.bySpecies()) {
            parts.add(text("by species"));
        }
        String kind = switch (statement.kind()) {
            case PARAMETER -> "default of a parameter";
            case TRAIT, LINK_TRAIT -> statement.kind().word() + ", where the web has none";
            case POOL, MEMORY, BUDGET -> statement.kind().word();
            default -> "";
        };
        String note = kind + (kind.isEmpty() || clauses.help().isEmpty() ? "" : ": ") + clauses.help();
        if (!note.isEmpty()) {
            parts.add(text("(" + note + ")"));
        }
        return parts.isEmpty() ? "" : GAP + GAP + String.join(GAP, parts);
    }

    /** @param tightest in brackets unless it binds at least this tightly */
    private static String of(Expression expression, int tightest) {
        String inner = switch (expression) {
            case Expression.Literal literal -> number(literal.value());
            case Expression.Name name -> name(name.name());
            case Expression.Member member -> member(member);
            case Expression.Prefix prefix ->
                row(
                        sign(prefix.operator()),
                        of(prefix.operand(), prefix.operator().precedence()));
            case Expression.Infix infix -> infix(infix);
            case Expression.Call call -> call(call);
            case Expression.Over over -> {
                String operator = switch (over.function()) {
                    case "sum" -> sign("\u2211");
                    case "lowest" -> upright("min");
                    default -> upright("max");
                };
                yield row(
                        tag("munder", operator + text(over.set().name())),
                        of(over.body(), Operator.TIMES.precedence()));
            }
        };
        return binding(expression) < tightest ? bracketed(inner) : inner;
    }

    private static int binding(Expression expression) {
        return switch (expression) {
            case Expression.Infix infix when infix.operator() == Operator.DIVIDE -> Operator.NEGATE.precedence();
            case Expression.Infix infix -> infix.operator().precedence();
            case Expression.Prefix prefix -> Math.min(prefix.operator().precedence(), Operator.PLUS.precedence());
            case Expression.Over _ -> Operator.TIMES.precedence();
            case Expression.Call call when "if".equals(call.function()) -> Operator.PLUS.precedence();
            case Expression.Literal literal
            when Numbers.text(literal.value()).contains("e") -> Operator.TIMES.precedence();
            default -> WHOLE;
        };
    }

    private static String infix(Expression.Infix infix) {
        Operator operator = infix.operator();
        if (operator == Operator.DIVIDE) {
            return tag("mfrac", of(infix.left(), 0) + of(infix.right(), 0));
        }
        if (operator == Operator.POWER) {
            return tag("msup", of(infix.left(), WHOLE) + of(infix.right(), 0));
        }
        int own = operator.precedence();
        // A sum sign reaches over every factor to its right.
        int left = operator.isComparison() || operator == Operator.TIMES && endsInSum(infix.left()) ? own + 1 : own;
        boolean associative = operator == Operator.TIMES
                || operator == Operator.PLUS && !(infix.right() instanceof Expression.Prefix);
        return row(of(infix.left(), left), sign(operator), of(infix.right(), associative ? own : own + 1));
    }

    private static boolean endsInSum(Expression expression) {
        return expression instanceof Expression.Over
                || expression instanceof Expression.Infix infix
                        && infix.operator() == Operator.TIMES
                        && endsInSum(infix.right());
    }

    private static String member(Expression.Member member) {
        List<String> owners = new ArrayList<>();
        Expression inner = member;
        while (inner instanceof Expression.Member next) {
            owners.addFirst(next.owner());
            inner = next.inner();
        }
        return tag("msub", of(inner, WHOLE) + text(String.join(" of ", owners)));
    }

    private static String call(Expression.Call call) {
        List<String> arguments = new ArrayList<>();
        for (Expression argument : call.arguments()) {
            arguments.add(of(argument, 0));
        }
        return switch (call.function()) {
            case "sqrt" -> tag("msqrt", arguments.getFirst());
            case "abs" -> row(sign("|"), arguments.getFirst(), sign("|"));
            case "if" ->
                row(
                        sign("{"),
                        tag(
                                "mtable",
                                branch(arguments.get(1), row(text("if"), GAP, arguments.get(0)))
                                        + branch(arguments.get(2), text("otherwise"))));
            default -> row(upright(call.function()), bracketed(row(String.join(sign(","), arguments))));
        };
    }

    private static String branch(String value, String when) {
        return tag(
                "mtr",
                LEFT + "<mstyle displaystyle=\"true\">" + value + "</mstyle>" + "</mtd>" + LEFT + when + "</mtd>");
    }

    private static String number(double value) {
        String[] parts = Numbers.text(value).split("e");
        if (parts.length == 1) {
            return tag("mn", parts[0]);
        }
        String power = tag("msup", tag("mn", "10") + tag("mn", parts[1].replace('-', '\u2212')));
        return "1".equals(parts[0]) ? power : row(tag("mn", parts[0]), sign("\u00d7"), power);
    }

    private static String name(String name) {
        return tag("mi", GREEK.contains(name) ? Character.toString('\u03b1' + GREEK.indexOf(name)) : escaped(name));
    }

    private static String upright(String word) {
        return "<mi mathvariant=\"normal\">" + word + "</mi>";
    }

    private static String sign(Operator operator) {
        String sign = SIGNS.getOrDefault(operator, operator.sign());
        return Character.isLetter(sign.charAt(0)) ? GAP + text(sign) + GAP : sign(sign);
    }

    private static String sign(String sign) {
        return tag("mo", escaped(sign));
    }

    private static String text(String text) {
        return tag("mtext", escaped(text));
    }

    private static String bracketed(String inner) {
        return row(sign("("), inner, sign(")"));
    }

    private static String row(String... parts) {
        return tag("mrow", String.join("", parts));
    }

    private static String tag(String name, String content) {
        return "<" + name + ">" + content + "</" + name + ">";
    }

    private static String escaped(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cs}\ufffe\uffff]", " ")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;");
    }
}
