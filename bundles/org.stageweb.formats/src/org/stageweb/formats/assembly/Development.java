package org.stageweb.formats.assembly;

import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.stageweb.formats.text.Words;

/** The order in which life stages follow one another. */
final class Development {
    /** The starts of stage words, from the youngest. Words of one line belong to different kinds of organism. */
    private static final List<Pattern> STAGES = Stream.of(
                    "eggs?|embryos?|seeds?",
                    "zoospores?|sporozoites?|spores?|(oo)?cysts?|miracidi(um|a)|coracidi(um|a)|oncospheres?|naupli(us|i)|seedlings?",
                    "larva[els]?|tadpoles?|zoeae?|veligers?|caterpillars?|parth[ei]nitae?|rediae?|sporocysts?|procercoids?|acanthellae?|instar",
                    "cercariae?|nymphs?|copepodi(te|d)s?|postlarva[el]?|megalopae?|fry",
                    "me(ta|so)cercariae?|plerocercoids?|cystacanths?|pupa[el]?|yoy|parr|metamorphs?|fingerlings?",
                    "juveniles?|juv|young|immatures?|smolts?|small|age|stage",
                    "subadults?|medium|yearlings?",
                    "adults?|ad|adu|mature|imago|large|trophozoites?|sporangi(um|a)")
            .map(Pattern::compile)
            .toList();

    private static final Pattern WORD_BREAK = Pattern.compile("[^\\p{L}]+");
    private static final Pattern NUMBER = Pattern.compile("\\d{1,3}");
    private static final int STEP = 1000;
    private static final int AGE_CLASS = 5;

    /** A rank for a stage of unknown name: after the larva and before the adult. */
    static final int UNKNOWN = AGE_CLASS * STEP - 1;

    private Development() {}

    /** A number that rises with development, for a stage such as "larvae", "instar 2" or "3". */
    static OptionalInt rank(String stage) {
        Matcher number = NUMBER.matcher(stage);
        boolean numbered = number.find();
        int within = numbered ? Integer.parseInt(number.group()) : 0;
        for (String word : WORD_BREAK.split(stage.toLowerCase(Locale.ROOT).replaceAll("(sub|post)[- ]", "$1"))) {
            for (int i = 0; i < STAGES.size(); i++) {
                if (STAGES.get(i).matcher(word).matches()) {
                    return OptionalInt.of(i * STEP + within);
                }
            }
        }
        return numbered ? OptionalInt.of(AGE_CLASS * STEP + within) : OptionalInt.empty();
    }

    /** Whether one word is the name of a stage. */
    static boolean isStageWord(String word) {
        String key = Words.key(word);
        return STAGES.stream().anyMatch(stage -> stage.matcher(key).matches());
    }
}
