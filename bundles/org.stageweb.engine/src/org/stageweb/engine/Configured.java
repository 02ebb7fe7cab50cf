package org.stageweb.engine;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.stageweb.api.Contribution;
import org.stageweb.api.InputException;
import org.stageweb.api.Parameter;
import org.stageweb.api.Settings;

/**
 * A plug-in with values for its parameters.
 *
 * @param name tells it from others of its id; empty if it has none
 */
public record Configured<T extends Contribution>(Plugin<T> plugin, Settings settings, String name) {
    public Configured(Plugin<T> plugin, Settings settings) {
        this(plugin, settings, "");
    }

    /** The plug-in of this id, at its defaults. */
    public static <T extends Contribution> Configured<T> of(Kind<T> kind, String id) {
        return of(Plugins.get(kind, id));
    }

    public static <T extends Contribution> Configured<T> of(Plugin<T> plugin) {
        return new Configured<>(plugin, Settings.defaults(plugin.instance().parameters()));
    }

    /** A copy with one value changed. */
    public Configured<T> with(String key, String value) {
        return with(settings.with(key, value));
    }

    public Configured<T> with(Settings others) {
        return new Configured<>(plugin, others, name);
    }

    public Configured<T> named(String other) {
        if (!other.isEmpty() && !other.matches("[\\p{L}\\p{N}_ -]+")) {
            throw new InputException(
                    "the name '" + other + "' of " + plugin + " may hold only letters, digits, spaces, - and _");
        }
        return new Configured<>(plugin, settings, other);
    }

    /** The parameter that a key reaches here: a plain one, or one after this part's name or id and a dot. */
    public Optional<Parameter<?>> find(String key) {
        return settings.find(key).or(() -> after(name, key)).or(() -> after(plugin.id(), key));
    }

    private Optional<Parameter<?>> after(String prefix, String key) {
        return key.regionMatches(true, 0, prefix + ".", 0, prefix.length() + 1) && !prefix.isEmpty()
                ? settings.find(key.substring(prefix.length() + 1))
                : Optional.empty();
    }

    /** What stands before the dot in the address of one of its parameters. */
    public String prefix() {
        return name.isEmpty() ? plugin.id() : name;
    }

    /** The values that were given, by the names of their parameters. */
    public Map<String, String> given() {
        return given(settings);
    }

    static Map<String, String> given(Settings settings) {
        Map<String, String> values = new LinkedHashMap<>();
        settings.parameters().stream()
                .filter(settings::isGiven)
                .forEach(parameter -> values.put(parameter.name(), settings.text(parameter)));
        return values;
    }
}
