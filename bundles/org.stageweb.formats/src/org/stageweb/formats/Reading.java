package org.stageweb.formats;

import java.util.List;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Parameter;
import org.stageweb.api.Settings;
import org.stageweb.api.format.Format;
import org.stageweb.formats.text.Words;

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

    /** The end of a note on direction. */
    public String howToReverse() {
        return switch (get(Options.DIRECTION)) {
            case "flipped" -> "leave out --flip to read them the other way.";
            case "consumer-first" -> "--direction resource-first reads them the other way.";
            case "resource-first" -> "--direction consumer-first reads them the other way.";
            default -> "--flip reads them the other way.";
        };
    }

    /** The one of a file's webs that the user asked for. With several and no choice, the file is refused. */
    public String chooseWeb(String file, List<String> webs) {
        String wanted = get(Options.WEB_NAME);
        if (wanted.isEmpty() && webs.size() == 1) {
            return webs.getFirst();
        }
        List<String> exact =
                webs.stream().filter(wanted::equalsIgnoreCase).limit(1).toList();
        List<String> fitting = !exact.isEmpty()
                ? exact
                : webs.stream()
                        .filter(web -> Words.key(web).contains(Words.key(wanted)))
                        .toList();
        if (wanted.isEmpty() || fitting.size() != 1) {
            List<String> offered = wanted.isEmpty() || fitting.isEmpty() ? webs : fitting;
            throw new InputException(
                    file + ": " + (fitting.isEmpty() ? "no web is named " + Words.quote(wanted) + "; " : "")
                            + "choose one of " + Notes.count(offered.size(), "web") + " with --web-name: "
                            + Notes.list(offered.stream().map(Words::quote).toList()));
        }
        return fitting.getFirst();
    }

    public boolean keepsAll() {
        return get(Format.ALL_LINKS);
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
