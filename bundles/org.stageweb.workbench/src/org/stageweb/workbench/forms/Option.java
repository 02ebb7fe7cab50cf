package org.stageweb.workbench.forms;

import java.util.Arrays;
import java.util.Locale;

/**
 * Something that can be chosen from a list.
 *
 * @param key what is stored
 * @param detail such as today's value with its unit
 */
public record Option(String key, String label, String detail) {
    /** Whether it holds every word of a search, in any letter case. */
    public boolean matches(String search) {
        String text = (key + " " + label + " " + detail).toLowerCase(Locale.ROOT);
        return Arrays.stream(search.toLowerCase(Locale.ROOT).split("\\s+")).allMatch(text::contains);
    }
}
