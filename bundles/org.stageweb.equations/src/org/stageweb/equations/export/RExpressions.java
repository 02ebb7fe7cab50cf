package org.stageweb.equations.export;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.stageweb.api.Numbers;
import org.stageweb.equations.meaning.Blueprint;
import org.stageweb.equations.syntax.Expression;
import org.stageweb.equations.syntax.Operator;

/**
 * Expressions as vectorised R. The script's own names begin with a dot, which a file's cannot, and R looks a called name
 * up among functions only. So a quantity may be called c, T or exp.
 */
final class RExpressions {
    private static final Set<String> RESERVED = Set.of(
            "if",
            "else",
            "repeat",
            "while",
            "function",
            "for",
            "next",
            "break",
            "in",
            "TRUE",
            "FALSE",
            "NULL",
            "Inf",
            "NaN",
            "NA",
            "NA_integer_",
            "NA_real_",
            "NA_character_",
            "NA_complex_");

    private final Map<String, String> renamed = new LinkedHashMap<>();
    private final Set<String> taken = new HashSet<>();

    RExpressions(Blueprint blueprint) {
        for (String name : blueprint.quantities().keySet()) {
            if (RESERVED.contains(name) || !name.matches("[A-Za-z]\\w*")) {
                String stem = "x." + name.replaceAll("\\W", "");
                renamed.put(name, taken.add(stem) ? stem : stem + "." + renamed.size());
            }
        }
    }

    /** The name itself, unless R could not read it in every locale. */
    String name(String name) {
        return renamed.getOrDefault(name, name);
    }

    static String number(double value) {
        return Numbers.text(value);
    }

    /** A string in plain ASCII, which stays text whatever it holds. */
    static String quoted(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        text.codePoints().forEach(letter -> {
            if (letter == '"' || letter == '\\') {
                quoted.append('\\').append((char) letter);
            } else if (letter >= ' ' && letter < 0x7f) {
                quoted.append((char) letter);
            } else {
                quoted.append(String.format(Locale.ROOT, "\\U{%X}", letter == 0 ? 0xfffd : letter));
            }
        });
        return quoted.append('"').toString();
    }

    /** A comment that cannot end early. */
    static String comment(String text) {
        return "# " + text.replaceAll("[^ -~]", "?");
    }

    String of(Expression expression) {
        return of(expression, 0);
    }

    private String of(Expression expression, int tightest) {
        return switch (expression) {
            case Expression.Literal literal -> number(literal.value());
            case Expression.Name name -> name(name.name());
            case Expression.Member member -> "." + member.owner() + "(" + of(member.inner()) + ")";
            case Expression.Over over ->
                ".over(." + over.set().name() + ", " + of(over.body())
                        + ("sum".equals(over.function())
                                ? ""
                                : "lowest".equals(over.function()) ? ", base::min" : ", base::max")
                        + ")";
            case Expression.Prefix prefix ->
                prefix.operator() == Operator.NOT
                        ? ".is(" + of(prefix.operand(), Operator.PLUS.precedence()) + " == 0)"
                        : bracketed("-" + of(prefix.operand(), Operator.POWER.precedence()), Operator.NEGATE, tightest);
            case Expression.Infix infix -> infix(infix, tightest);
            case Expression.Call call -> {
                List<String> arguments = new ArrayList<>();
                for (Expression argument : call.arguments()) {
                    arguments.add(of(argument));
                }
                yield Map.of("if", ".if", "min", "pmin", "max", "pmax").getOrDefault(call.function(), call.function())
                        + "(" + String.join(", ", arguments) + ")";
            }
        };
    }

    private String infix(Expression.Infix infix, int tightest) {
        Operator operator = infix.operator();
        if (operator == Operator.AND || operator == Operator.OR) {
            return "." + operator.sign() + "(" + of(infix.left()) + ", " + of(infix.right()) + ")";
        }
        int own = operator.precedence();
        String plain = of(infix.left(), operator == Operator.POWER ? own + 1 : own) + " " + operator.sign() + " "
                + of(infix.right(), operator == Operator.POWER ? own : own + 1);
        if (operator.isComparison()) {
            return ".is(" + plain + (operator == Operator.UNEQUAL ? ", TRUE)" : ")");
        }
        return bracketed(plain, operator, tightest);
    }

    private static String bracketed(String text, Operator operator, int tightest) {
        return operator.precedence() < tightest ? "(" + text + ")" : text;
    }
}
