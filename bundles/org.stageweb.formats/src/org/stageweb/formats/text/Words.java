package org.stageweb.formats.text;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Text as people type it, brought to one form. */
public final class Words {
    private static final int SHOWN = 60;
    private static final Pattern WHOLE_NUMBER = Pattern.compile("\\d++[.,]0++");
    private static final Set<String> MISSING = Set.of(
            "",
            "na",
            "n/a",
            "n.a.",
            "#n/a",
            "<na>",
            "nan",
            "null",
            "-",
            "--",
            "\u2013",
            "\u2014",
            ".",
            "?",
            "-999",
            "-999.0",
            "-999.00",
            "-999,0",
            "-999,00",
            "\u2212999",
            "-9999");

    private Words() {}

    /** Trims spaces of every kind, visible or not, and composes accents. */
    public static String clean(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isPadding(text.charAt(start))) {
            start++;
        }
        while (end > start && isPadding(text.charAt(end - 1))) {
            end--;
        }
        String trimmed = text.substring(start, end);
        for (int i = start; i < end; i++) {
            if (text.charAt(i) >= '\u00A0') {
                return Normalizer.normalize(trimmed.replace('\u00A0', ' '), Normalizer.Form.NFC);
            }
        }
        return trimmed;
    }

    private static boolean isPadding(char c) {
        return c <= ' ' || c >= '\u00A0' && (Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B');
    }

    /** Letters and digits alone, in lower case: {@code Body Mass}, {@code body.mass} and {@code BODY_MASS} agree. */
    public static String key(String text) {
        StringBuilder key = new StringBuilder();
        text.toLowerCase(Locale.ROOT)
                .codePoints()
                .filter(Character::isLetterOrDigit)
                .forEach(key::appendCodePoint);
        return key.toString();
    }

    /** A name without its letter case and spacing; an id without the ".0" that pandas adds. */
    public static String spelling(String name) {
        if (name.endsWith("0") && WHOLE_NUMBER.matcher(name).matches()) {
            return name.replaceFirst("[.,].*", "");
        }
        return name.toLowerCase(Locale.ROOT).replace(" ", "").replace("_", "");
    }

    /** A name as it survives R's headers, where {@code Adult hake} is {@code Adult.hake}. A number keeps its marks. */
    public static String loose(String name) {
        return name.codePoints().anyMatch(Character::isLetter) ? key(name) : spelling(name);
    }

    public static boolean isMissing(String cell) {
        return cell.length() <= 7 && MISSING.contains(cell.toLowerCase(Locale.ROOT));
    }

    /** A piece of a file for a message: quoted, short and on one line. */
    public static String quote(String text) {
        String shown = text.length() > SHOWN ? text.substring(0, SHOWN) + "..." : text;
        return "'" + shown.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ") + "'";
    }
}
