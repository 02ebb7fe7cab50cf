package org.stageweb.engine;

import org.stageweb.api.Contribution;
import org.stageweb.api.Settings;

/** A plug-in with values for its parameters. */
public record Configured<T extends Contribution>(Plugin<T> plugin, Settings settings) {
    /** The plug-in of this id, at its defaults. */
    public static <T extends Contribution> Configured<T> of(Kind<T> kind, String id) {
        Plugin<T> plugin = Plugins.get(kind, id);
        return new Configured<>(plugin, Settings.defaults(plugin.instance().parameters()));
    }

    /** A copy with one value changed. */
    public Configured<T> with(String key, String value) {
        return new Configured<>(plugin, settings.with(key, value));
    }
}
