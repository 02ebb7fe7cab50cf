package org.stageweb.formats.assembly;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stageweb.api.Numbers;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;
import org.stageweb.formats.table.Header;

/** Finds body masses among the columns of a web folder, and their unit in the heading. */
final class MassColumn {
    private static final String UNITS = "(kg|g|mg|[u\u00B5\u03BC]g|ng|pg|t|grams?|gram?mes?|kilograms?)";
    private static final Pattern HEADING = Pattern.compile("(?:mean|average|avg|individual|adult)?"
            + "(?:body(?:mass|weight)(?:es)?|mass(?:es)?|(?:bodysize|weight)(?=.))(?:mean)?(?:in)?" + UNITS
            + "?(?:c|dw|ww|fw)?");

    private MassColumn() {}

    /** The column of body masses, or {@link Header#NONE}. */
    static int find(Header header) {
        int exact = header.find("bodymass");
        return exact != Header.NONE ? exact : header.find(HEADING);
    }

    /** The unit that a heading such as {@code BodySize(g)} gives; empty if it gives none. */
    static String unit(String key) {
        Matcher heading = HEADING.matcher(key);
        String unit = heading.matches() && heading.group(1) != null ? heading.group(1) : "";
        return unit.startsWith("gram")
                ? "g"
                : unit.startsWith("kilo") ? "kg" : unit.replaceFirst("[\u00B5\u03BC]", "u");
    }

    /** Records the unit of a heading, unless the web has one. */
    static void noteUnit(String key, WebBuilder web) {
        if (!unit(key).isEmpty()) {
            web.properties().putIfAbsent(Web.MASS_UNIT, unit(key));
        }
    }

    /** Whether a number stands for an unknown mass, as zero and negative ones do. */
    static boolean isPlaceholder(String number) {
        return Numbers.parse(number).orElse(1) <= 0;
    }
}
