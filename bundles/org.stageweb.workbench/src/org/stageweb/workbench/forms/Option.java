package org.stageweb.workbench.forms;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;

/**
 * Something that can be chosen from a list.
 *
 * @param key what is stored
 * @param detail such as today's value with its unit
 */
public record Option(String key, String label, String detail) {
    /** The test for those that hold every word of a search, in any letter case. */
    public static Predicate<Option> matching(String search) {
        List<String> words = List.of(search.strip().toLowerCase(Locale.ROOT).split("\\s+"));
        return option -> words.stream()
                .allMatch((option.key + " " + option.label + " " + option.detail).toLowerCase(Locale.ROOT)::contains);
    }
}
