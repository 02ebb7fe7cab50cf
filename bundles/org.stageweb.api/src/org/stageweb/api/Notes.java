package org.stageweb.api;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** What a plug-in tells the user beside its result: what it assumed, and what looks wrong. Repeats are kept once. */
public final class Notes {
    /** How much attention a note deserves. */
    public enum Kind {
        /** A gap in the input was filled by a rule. */
        ASSUMPTION,
        /** The result may mislead. */
        WARNING
    }

    /** One sentence for the user. */
    public record Note(Kind kind, String text) {
        @Override
        public String toString() {
            return (kind == Kind.WARNING ? "Warning: " : "Assumed: ") + text;
        }
    }

    private static final int NAMES_SHOWN = 6;

    private final Set<Note> notes = new LinkedHashSet<>();

    /** No notes yet. */
    public Notes() {}

    /** Reports a gap in the input that was filled by a rule. */
    public void assume(String text) {
        notes.add(new Note(Kind.ASSUMPTION, text));
    }

    /** Reports something that may make the result misleading. */
    public void warn(String text) {
        notes.add(new Note(Kind.WARNING, text));
    }

    /** Adds the others' notes after these. */
    public void addAll(Notes others) {
        notes.addAll(others.notes);
    }

    /** The notes, in the order they were first made. */
    public List<Note> all() {
        return List.copyOf(notes);
    }

    /** Names for a sentence: all of a few, or the first few of many. */
    public static String list(Collection<String> names) {
        String first = names.stream().limit(NAMES_SHOWN).collect(Collectors.joining(", "));
        return names.size() > NAMES_SHOWN ? first + " and " + (names.size() - NAMES_SHOWN) + " more" : first;
    }

    /** A count with its noun, such as "1 node" or "3 nodes". */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 || noun.endsWith("species") ? "" : "s");
    }
}
