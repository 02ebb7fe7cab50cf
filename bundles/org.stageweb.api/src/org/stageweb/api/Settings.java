package org.stageweb.api;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Checked values for the parameters of one contribution, with defaults filled in. Immutable. */
public final class Settings {
    private final Map<String, Parameter<?>> declared;
    private final Map<String, String> given;

    private Settings(Map<String, Parameter<?>> declared, Map<String, String> given) {
        this.declared = declared;
        this.given = given;
    }

    /** Every parameter at its default. */
    public static Settings defaults(List<Parameter<?>> parameters) {
        Map<String, Parameter<?>> declared = new LinkedHashMap<>();
        parameters.forEach(parameter -> declared.put(parameter.name(), parameter));
        return new Settings(declared, Map.of());
    }

    /**
     * A copy with one value changed.
     *
     * @throws InputException for an unknown name, with the nearest right one, or for a value out of range
     */
    public Settings with(String name, String text) {
        Parameter<?> parameter = find(name).orElseThrow(() -> Spelling.unknown("parameter", name, declared.keySet()));
        parameter.read(text);
        Map<String, String> changed = new LinkedHashMap<>(given);
        changed.put(parameter.name(), text.strip());
        return new Settings(declared, changed);
    }

    /** The parameter of this name; failing that, one that differs only in letter case. */
    public Optional<Parameter<?>> find(String name) {
        if (declared.containsKey(name.strip())) {
            return Optional.of(declared.get(name.strip()));
        }
        return declared.values().stream()
                .filter(parameter -> parameter.name().equalsIgnoreCase(name.strip()))
                .findFirst();
    }

    /** The value. This reads text: call it while preparing a run, not in the equations. */
    public <T> T get(Parameter<T> parameter) {
        return parameter.read(text(parameter));
    }

    /** The value as text. */
    public String text(Parameter<?> parameter) {
        if (!declared.containsKey(parameter.name())) {
            throw new IllegalArgumentException(parameter.name() + " is missing from parameters()");
        }
        return given.getOrDefault(
                parameter.name(), declared.get(parameter.name()).defaultText());
    }

    /** Whether the user gave the value, as opposed to leaving the default. */
    public boolean isGiven(Parameter<?> parameter) {
        return given.containsKey(parameter.name());
    }

    /** The parameters, in the order declared. */
    public List<Parameter<?>> parameters() {
        return List.copyOf(declared.values());
    }

    /**
     * Checks two parameters that bound an interval.
     *
     * @throws InputException if the first exceeds the second
     */
    public <T extends Comparable<T>> void requireOrdered(Parameter<T> low, Parameter<T> high) {
        if (get(low).compareTo(get(high)) > 0) {
            throw new InputException(
                    low.name() + " (" + text(low) + ") must not exceed " + high.name() + " (" + text(high) + ")");
        }
    }
}
