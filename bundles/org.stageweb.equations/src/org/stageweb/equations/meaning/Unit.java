package org.stageweb.equations.meaning;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stageweb.api.Numbers;
import org.stageweb.equations.syntax.Mistake;
import org.stageweb.equations.syntax.Token;

/** A product of powers of words. Nothing is converted, so g and kg are different units. */
record Unit(SortedMap<String, Double> powers) {
    static final Unit NONE = new Unit(new TreeMap<>());

    private static final double ROUNDING = 1e-9;
    private static final Pattern PART = Pattern.compile(
            "\\G\\s*(?:(/|per\\b)|[*.\u00b7]|(\\()|(?:(\\))|1|([\\p{L}%\u00b0_]+))(?:\\s*\\^\\s*)?(-?\\d{1,3}(?:\\.\\d+)?)?)");

    /** Reads such as {@code g/m^2}, {@code per day}, {@code mg l-1} or {@code 1/(g day)}. A slash divides by one factor. */
    static Unit of(Token token) {
        List<Unit> outer = new ArrayList<>();
        List<Boolean> outerDivides = new ArrayList<>();
        Unit unit = NONE;
        boolean divides = false;
        String text = token.text()
                .replace("\u00b2", "2")
                .replace("\u00b3", "3")
                .replace("\u207b", "-")
                .replace("\u00b9", "1");
        Matcher part = PART.matcher(text);
        int end = 0;
        while (part.find() && (part.group(3) == null || !outer.isEmpty())) {
            end = part.end();
            double power = part.group(5) == null ? 1 : Double.parseDouble(part.group(5));
            if (part.group(1) != null) {
                divides = true;
            } else if (part.group(2) != null) {
                outer.add(unit);
                outerDivides.add(divides);
                unit = NONE;
                divides = false;
            } else if (part.group(3) != null) {
                unit = outer.removeLast().times(unit.to(outerDivides.removeLast() ? -power : power));
            } else if (part.group(4) != null) {
                unit = unit.times(new Unit(new TreeMap<>(Map.of(part.group(4), divides ? -power : power))));
                divides = false;
            }
        }
        if (end < text.length() || !outer.isEmpty() || divides) {
            throw new Mistake(token.span(), "this unit cannot be read; write it like [g/m^2], [1/day] or [1]");
        }
        return unit;
    }

    Unit times(Unit other) {
        SortedMap<String, Double> product = new TreeMap<>(powers);
        other.powers.forEach((word, power) -> product.merge(word, power, Double::sum));
        product.values().removeIf(power -> Math.abs(power) < ROUNDING);
        return new Unit(product);
    }

    Unit to(double exponent) {
        SortedMap<String, Double> raised = new TreeMap<>(powers);
        raised.replaceAll((_, power) -> power * exponent);
        return NONE.times(new Unit(raised));
    }

    boolean matches(Unit other) {
        return times(other.to(-1)).powers.isEmpty();
    }

    @Override
    public String toString() {
        List<String> above = new ArrayList<>();
        StringBuilder below = new StringBuilder();
        powers.forEach((word, power) -> {
            String size = Numbers.text(Math.abs(power), 6);
            String factor = "1".equals(size) ? word : word + "^" + size;
            if (power > 0) {
                above.add(factor);
            } else {
                below.append('/').append(factor);
            }
        });
        return "[" + (above.isEmpty() ? "1" : String.join(" ", above)) + below + "]";
    }
}
