package org.stageweb.formats.text;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stageweb.api.InputException;
import org.stageweb.api.format.AtomicFiles;
import org.stageweb.formats.Limits;
import org.stageweb.formats.Reading;

/** Lines of {@code key=value}, read with the same care as a table. */
public final class PropertiesFile {
    private static final Pattern ENTRY = Pattern.compile("((?:[^=:\\\\]++|\\\\.)++)[=:](.*)", Pattern.DOTALL);
    private static final Pattern ESCAPE = Pattern.compile("\\\\(u\\p{XDigit}{4}|[^;])");
    private static final Pattern QUOTED = Pattern.compile("\"(.*)\"|'(.*)'");
    /** Keys whose letter case counts: symbols such as K and k, and addresses that name nodes. */
    private static final Pattern SYMBOL = Pattern.compile("(.*\\.)?[^.]{1,3}|.*\\[.*");

    private static final Pattern REMARK = Pattern.compile("\\s#");

    private PropertiesFile() {}

    /** The entries in the file's order. A key that is given two values is refused. */
    public static Map<String, String> read(Path path, Reading reading) {
        Map<String, String> entries = new LinkedHashMap<>();
        Map<String, String> seen = new HashMap<>();
        TextFile.open(path, reading).forEachLine((_, line) -> {
            if ("#!;".indexOf(line.charAt(0)) >= 0 || line.startsWith("[") && line.endsWith("]")) {
                return;
            }
            Matcher entry = ENTRY.matcher(REMARK.split(line, 2)[0]);
            if (!entry.matches()) {
                throw new InputException("expected KEY=VALUE, not " + Words.quote(line));
            }
            String key = unescape(entry.group(1));
            String value = unescape(entry.group(2));
            String earlier = seen.put(SYMBOL.matcher(key).matches() ? key : key.toLowerCase(Locale.ROOT), value);
            if (earlier == null) {
                entries.put(key, value);
            } else if (!earlier.equals(value)) {
                throw new InputException(Words.quote(key) + " is set twice, to " + Words.quote(earlier) + " and to "
                        + Words.quote(value));
            }
            Limits.requireAtMost(entries.size(), Limits.COLUMNS, "settings");
        });
        return entries;
    }

    private static String unescape(String written) {
        String text = Words.clean(written);
        if (QUOTED.matcher(text).matches()) {
            text = text.substring(1, text.length() - 1);
        }
        return ESCAPE.matcher(text).replaceAll(escape -> {
            String code = escape.group(1);
            return Matcher.quoteReplacement(
                    switch (code) {
                        case "n" -> "\n";
                        case "r" -> "\r";
                        case "t" -> "\t";
                        default ->
                            code.length() == 1 || code.charAt(0) != 'u'
                                    ? code
                                    : Character.toString(Integer.parseInt(code.substring(1), 16));
                    });
        });
    }

    public static void write(Path path, Map<String, String> entries) {
        AtomicFiles.writeText(path, out -> {
            for (Map.Entry<String, String> entry : entries.entrySet()) {
                String key = escape(entry.getKey())
                        .replaceAll("[=:]|^[!\\[]", "\\\\$0")
                        .replaceFirst("^;", "\\\\u003B");
                out.write(key + "=" + escape(entry.getValue()) + "\n");
            }
        });
    }

    private static String escape(String text) {
        return text.replaceAll("[\\\\#]|^[\"']", "\\\\$0").replace("\n", "\\n").replace("\r", "\\r");
    }
}
