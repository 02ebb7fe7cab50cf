package org.stageweb.api.study;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Named values for scripts, which {@code --json} prints. Keys keep their order; a number that is not finite is null. */
public final class Answer {
    /** What a key can hold. */
    public sealed interface Value {}

    /** A number. */
    public record Amount(double value) implements Value {}

    /** A yes or no. */
    public record Flag(boolean value) implements Value {}

    /** A text. */
    public record Text(String value) implements Value {}

    /** Further named values. */
    public record Group(Answer value) implements Value {}

    /** A list. */
    public record Items(List<Value> values) implements Value {}

    private final Map<String, Value> values = new LinkedHashMap<>();

    /** An answer without keys. */
    public Answer() {}

    /** Sets a key, and returns this answer. */
    public Answer put(String key, Value value) {
        values.put(key, value);
        return this;
    }

    /** Sets a key to a number. */
    public Answer put(String key, double value) {
        return put(key, new Amount(value));
    }

    /** Sets a key to a yes or no. */
    public Answer put(String key, boolean value) {
        return put(key, new Flag(value));
    }

    /** Sets a key to a text. */
    public Answer put(String key, String value) {
        return put(key, new Text(value));
    }

    /** Sets a key to further named values. */
    public Answer put(String key, Answer value) {
        return put(key, new Group(value));
    }

    /** Sets a key to a list of groups. */
    public Answer put(String key, List<Answer> groups) {
        return put(key, new Items(groups.stream().<Value>map(Group::new).toList()));
    }

    /** Sets a key to a list of texts. */
    public Answer putTexts(String key, List<String> texts) {
        return put(key, new Items(texts.stream().<Value>map(Text::new).toList()));
    }

    /** The values by key. */
    public Map<String, Value> values() {
        return Collections.unmodifiableMap(values);
    }
}
