package org.stageweb.formats.graph;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;
import org.stageweb.formats.text.Words;

/** GML and Pajek write awkward characters as HTML does: {@code &#34;}, {@code &eacute;}. */
final class Entities {
    private static final Pattern ENTITY = Pattern.compile("&#?\\w{1,8};");
    private static final Pattern AWKWARD = Pattern.compile("[\"\\p{Cc}]|&(?=#?\\w+;)");

    private Entities() {}

    static String decode(String text) {
        return Words.clean(
                text.indexOf('&') < 0
                        ? text
                        : ENTITY.matcher(text)
                                .replaceAll(entity -> Matcher.quoteReplacement(character(entity.group()))));
    }

    private static String character(String entity) {
        try {
            return StringEscapeUtils.unescapeHtml4(entity);
        } catch (IllegalArgumentException _) {
            return entity;
        }
    }

    static String encode(String text) {
        return AWKWARD.matcher(text)
                .replaceAll(found -> "&#" + (int) found.group().charAt(0) + ";");
    }
}
