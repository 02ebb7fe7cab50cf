package org.stageweb.formats;

import org.stageweb.api.Notes;
import org.stageweb.api.Parameter;
import org.stageweb.api.Settings;

/** One reading of a file: the options that the user chose, and what the user is told in return. */
public record Reading(Settings settings, Notes notes) {
    /** A look at a file whose findings nobody is told. */
    public static Reading quiet(Settings settings) {
        return new Reading(settings, new Notes());
    }

    /** The option's value; its default where the format does not declare it. */
    public <T> T get(Parameter<T> option) {
        return settings.find(option.name()).isPresent() ? settings.get(option) : option.read(option.defaultText());
    }

    /** Whether the consumer comes first, given what the file or the format's convention says. */
    public boolean consumerFirst(boolean byConvention) {
        return switch (get(Options.DIRECTION)) {
            case "flipped" -> !byConvention;
            case "consumer-first" -> true;
            case "resource-first" -> false;
            default -> byConvention;
        };
    }
}
