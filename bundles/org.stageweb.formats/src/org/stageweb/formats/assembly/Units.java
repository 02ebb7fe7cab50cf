package org.stageweb.formats.assembly;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;
import org.stageweb.formats.text.Words;

/** Units of mass, biomass and time, as headings and titles write them. */
public final class Units {
    /** The power of ten that turns each into grams. */
    private static final Map<String, Integer> POWERS =
            Map.of("pg", -12, "ng", -9, "ug", -6, "mg", -3, "g", 0, "kg", 3, "t", 6);

    private static final Pattern BRACKETS = Pattern.compile("(.*?)\\s*+[(\\[](.+)[)\\]]\\W*+");
    private static final Pattern TIME = Pattern.compile(
            "(?i)(?:^|[\\W_]|per)(?:(years?|yrs?|y|a|annum|annual)|(days?|d)|(months?|mo)|(weeks?|wk)|(hours?|hr?)|(summer|sum))(?![a-z])");
    private static final List<String> TIMES = List.of("year", "day", "month", "week", "hour", "summer");
    private static final Pattern FLOW_UNIT =
            Pattern.compile("(?i)(?<![a-z])([mk]?g|t|kcal|kj) ?(c|n|p|dw|ww)?/(k?m\\^?[23]|ha)(/[a-z]++)?");

    private Units() {}

    /** The symbol of a unit of mass; empty if the word is none. */
    static String mass(String word) {
        String key = Words.key(word.replaceFirst("(?i)[ _.](dwt?|wwt?|fw|afd[wm]|dry|wet|fresh)\\b.*", ""))
                .replaceFirst("^[\u00B5\u03BC]|^micro", "u")
                .replaceFirst("^milli", "m")
                .replaceFirst("^kilo", "k")
                .replaceFirst("^nano", "n")
                .replaceFirst("(?<=g)(r|s|ramm?e?s?)$", "")
                .replaceFirst("^tonn?e?s?$", "t");
        return POWERS.containsKey(key) ? key : "";
    }

    /** A mass in another unit. Both are symbols that {@link #mass} gives. */
    static double convert(double value, String from, String to) {
        return from.equals(to)
                ? value
                : BigDecimal.valueOf(value)
                        .scaleByPowerOfTen(POWERS.get(from) - POWERS.get(to))
                        .doubleValue();
    }

    /** A heading without the unit in brackets at its end. */
    static String bare(String heading) {
        Matcher parts = BRACKETS.matcher(heading);
        return parts.matches() ? parts.group(1) : heading;
    }

    /** What stands in brackets at the end of a heading; empty if nothing does. */
    static String bracketed(String heading) {
        Matcher parts = BRACKETS.matcher(heading);
        return parts.matches() ? parts.group(2).strip() : "";
    }

    /** The time in the unit of a rate, such as year in {@code t/km2/yr}; empty if it names none. */
    static String time(String unit) {
        Matcher time = TIME.matcher(unit);
        return !time.find()
                ? ""
                : TIMES.get(IntStream.range(0, TIMES.size())
                        .filter(i -> time.group(i + 1) != null)
                        .findFirst()
                        .orElseThrow());
    }

    /** The properties that a unit of flow within a text gives, such as {@code MGC/M2/YR} in a title. */
    public static Map<String, String> ofFlows(String text) {
        Map<String, String> units = new LinkedHashMap<>();
        Matcher unit = FLOW_UNIT.matcher(text);
        if (unit.find()) {
            units.put(
                    Web.BIOMASS_UNIT,
                    unit.group(1).toLowerCase(Locale.ROOT).replace("kj", "kJ")
                            + Objects.toString(unit.group(2), "").toUpperCase(Locale.ROOT) + "/"
                            + unit.group(3).toLowerCase(Locale.ROOT));
            units.put(Web.TIME_UNIT, time(Objects.toString(unit.group(4), "")));
            units.values().removeIf(String::isEmpty);
        }
        return units;
    }

    /** Gives a web a unit, unless it is empty or the web has one. */
    static void note(String property, String unit, WebBuilder web) {
        if (!unit.isEmpty()) {
            web.properties().putIfAbsent(property, unit);
        }
    }
}
