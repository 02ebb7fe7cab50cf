package org.stageweb.continuation.output;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.stageweb.api.Address;
import org.stageweb.api.Numbers;
import org.stageweb.api.Spelling;
import org.stageweb.api.dynamics.Model;
import org.stageweb.api.run.Figure;
import org.stageweb.api.web.Species;
import org.stageweb.api.web.Web;
import org.stageweb.continuation.branch.Varied;

/** How nodes and values are named to people. */
final class Words {
    private static final int MOST_DIGITS = 9;

    private Words() {}

    /** A species by its name if all its stages are among the nodes, and otherwise each stage. */
    static List<String> names(Web web, int[] sortedNodes) {
        List<String> names = new ArrayList<>();
        for (int node : sortedNodes) {
            Species species = web.speciesOf(node);
            boolean whole = species.stages().stream().allMatch(stage -> Arrays.binarySearch(sortedNodes, stage) >= 0);
            names.add(whole ? species.name() : web.name(node));
        }
        return names.stream().distinct().toList();
    }

    static double total(List<Integer> nodes, double[] state) {
        double total = 0;
        for (int node : nodes) {
            total += state[node];
        }
        return total;
    }

    static String capital(String text) {
        return text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }

    /** A few words for what is varied; none where only its address says which value is meant. */
    private static String label(Varied varied) {
        Address address = Address.parse(varied.address());
        if (address.isTrait() || address.factor() || address.key().contains(".")) {
            return "";
        }
        // A label may lead with the symbol, as "K, carrying capacity" does.
        String label = varied.declaration()
                .label()
                .replaceFirst("^" + Pattern.quote(varied.declaration().name()) + ", ", "");
        label = label.matches("[^ ,]+( [^ ,]+){0,2}")
                ? label
                : Spelling.inWords(varied.declaration().name());
        return label.length() < 3 ? "" : label;
    }

    /** Such as "a loss rate of 0.060", or "m[Perch] = 0.060". */
    static String phrase(Varied varied, String number) {
        String label = label(varied);
        if (label.isEmpty()) {
            return varied.address() + " = " + number;
        }

        boolean word = label.length() > 1 && Character.isLowerCase(label.charAt(1));
        String inSentence = word ? label.substring(0, 1).toLowerCase(Locale.ROOT) + label.substring(1) : label;
        return (inSentence.matches("[aeio].*") ? "an " : "a ") + inSentence + " of " + number;
    }

    static Figure.Axis axis(Varied varied, Model.Scales scales) {
        String label = scales.labelled(
                label(varied).isEmpty() ? varied.address() : label(varied),
                varied.declaration().unit());
        return (varied.logarithmic() ? Figure.Axis.log(label) : Figure.Axis.linear(label))
                .withRange(varied.low(), varied.high());
    }

    /** The value at a position, with two digits or as many as tell it from some others and place it in the range. */
    static String rounded(Varied varied, double position, double... others) {
        double value = varied.value(position);
        int digits = 2;
        while (digits < MOST_DIGITS && !suffice(digits, varied, value, others)) {
            digits++;
        }
        BigDecimal number = new BigDecimal(value).round(new MathContext(digits));
        if (Math.abs(value) < 1e-5 || Math.abs(value) >= 1e7) {
            return Numbers.text(value, digits);
        }
        return number.setScale(Math.max(0, number.scale() + digits - number.precision()))
                .toPlainString();
    }

    private static boolean suffice(int digits, Varied varied, double value, double[] others) {
        String text = Numbers.text(value, digits);
        return Math.abs(Double.parseDouble(text) - value) <= 0.01 * (varied.high() - varied.low())
                && Arrays.stream(others)
                        .noneMatch(other ->
                                Numbers.text(varied.value(other), digits).equals(text));
    }
}
