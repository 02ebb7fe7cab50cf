package org.stageweb.api;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Helps a user who got a name nearly right. */
public final class Spelling {
    private Spelling() {}

    /** The known name that takes the fewest edits to reach. A name that holds the whole typed word counts as near. */
    public static Optional<String> nearest(String typed, Collection<String> known) {
        String word = typed.toLowerCase(Locale.ROOT);
        return known.stream().min(Comparator.comparingDouble(name -> distance(word, name.toLowerCase(Locale.ROOT))));
    }

    private static double distance(String word, String name) {
        int edits = LevenshteinDistance.getDefaultInstance().apply(word, name);
        return word.length() > 3 && name.contains(word) ? Math.min(edits, 2 + edits / 100.0) : edits;
    }

    /** How many slips of the hand turn one name into another: a letter added, lost or changed, or two swapped. */
    public static int slips(String typed, String known) {
        int edits = LevenshteinDistance.getDefaultInstance().apply(typed, known);
        boolean swapped = edits == 2
                && Arrays.equals(
                        typed.chars().sorted().toArray(), known.chars().sorted().toArray());
        return swapped ? 1 : edits;
    }

    /** The refusal of an unknown name, which offers the nearest known one. */
    public static InputException unknown(String what, String typed, Collection<String> known) {
        return new InputException("unknown " + what + " '" + typed + "'"
                + nearest(typed, known)
                        .map(name -> "; did you mean '" + name + "'?")
                        .orElse(""));
    }

    /** A key as words: {@code harvestRate} and {@code harvest_rate} give "Harvest rate". A symbol such as K stays. */
    public static String inWords(String key) {
        if (key.length() <= 3) {
            return key;
        }
        String words = Pattern.compile("(?<=[a-z])[A-Z](?=[a-z])")
                .matcher(key.replace('_', ' '))
                .replaceAll(capital -> " " + capital.group().toLowerCase(Locale.ROOT));
        return words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }
}
