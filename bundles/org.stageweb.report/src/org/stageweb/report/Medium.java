package org.stageweb.report;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * What a chart is drawn on.
 *
 * @param measure the width of a text at {@link Drawing#FONT_SIZE}
 * @param paper whether it may be printed in grey, so that symbols and hatching must tell series apart; a screen has a
 *     grid instead
 */
public record Medium(ToDoubleFunction<String> measure, boolean paper) {
    public static final Medium PAPER = new Medium(Medium::inHelvetica, true);

    /** The widths of the characters from space to tilde, in tenths of the size; a colon is ten. */
    private static final String TENTHS =
            "33466972334633336666666666336666:77777687357687878776779776333563665663662252866663536575553336";

    private static double inHelvetica(String text) {
        double tenths = Normalizer.normalize(text, Normalizer.Form.NFD)
                .codePoints()
                .mapToDouble(c -> c >= ' ' && c <= '~' ? TENTHS.charAt(c - ' ') - '0' : otherTenths(c))
                .sum();
        return tenths / 10 * Drawing.FONT_SIZE;
    }

    private static double otherTenths(int character) {
        if (Character.getType(character) == Character.NON_SPACING_MARK) {
            return 0;
        }
        if (Scale.SUPERSCRIPTS.indexOf(character) >= 0) {
            return 4;
        }
        return character > 0x2E80 || character == '…' ? 10 : Character.isUpperCase(character) ? 7.5 : 6;
    }

    double width(String text) {
        return measure.applyAsDouble(text);
    }

    /** The text, cut short with an ellipsis if it is wider than the room. */
    String fit(String text, double room) {
        if (width(text) <= room) {
            return text;
        }
        int characters = (int) (text.codePointCount(0, text.length()) * (room - width("…")) / width(text));
        return text.substring(0, text.offsetByCodePoints(0, Math.max(0, characters)))
                        .stripTrailing() + "…";
    }

    /** The text broken at spaces into at most so many lines; none if it is blank. */
    List<String> wrap(String text, double room, int most) {
        List<String> lines = new ArrayList<>();
        for (String word : text.isBlank() ? new String[0] : text.strip().split("\\s+")) {
            if (lines.isEmpty() || lines.size() < most && width(lines.getLast() + " " + word) > room) {
                lines.add(word);
            } else {
                lines.add(lines.removeLast() + " " + word);
            }
        }
        return lines.stream().map(line -> fit(line, room)).toList();
    }
}
