package org.stageweb.engine;

import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Settings;
import org.stageweb.api.format.Format;
import org.stageweb.api.web.Web;

/** Reads and writes webs through the installed formats. */
public final class WebFiles {
    /** The option that names a format, in place of recognising it. */
    public static final String FORMAT_OPTION = "format";

    private static final long LARGEST_FILE = 200L << 20;

    private WebFiles() {}

    /** Whether a key is an option of the importer, as opposed to a parameter of a run. */
    public static boolean isOption(String key) {
        return FORMAT_OPTION.equalsIgnoreCase(key)
                || Plugins.all(Kind.FORMAT).stream()
                        .flatMap(format -> format.instance().parameters().stream())
                        .anyMatch(parameter -> parameter.name().equalsIgnoreCase(key));
    }

    public static Web read(Path source, Map<String, String> options, Notes notes) {
        Configured<Format> format = recognise(source, options);
        options.keySet().stream()
                .filter(key -> !FORMAT_OPTION.equalsIgnoreCase(key)
                        && !Format.ALL_LINKS.name().equals(key))
                .filter(key -> format.settings().find(key).isEmpty())
                .forEach(key -> notes.warn("The option " + key + " means nothing to " + format.plugin() + "."));
        Web web = format.plugin().call(reader -> reader.read(source, format.settings(), notes));
        Leftovers.report(source, format.plugin().call(reader -> reader.files(source, format.settings())), web, notes);
        return web;
    }

    /** The format that is surest of the file, with those of the options that it declares. */
    public static Configured<Format> recognise(Path source, Map<String, String> options) {
        if (!Files.exists(source)) {
            throw InputException.in(source, "there is no such file or folder");
        }
        if (options.containsKey(FORMAT_OPTION)) {
            return configure(options.get(FORMAT_OPTION), options);
        }
        Optional<Configured<Format>> best = Optional.empty();
        Format.Match bestMatch = Format.Match.NONE;
        for (Plugin<Format> plugin : Plugins.all(Kind.FORMAT)) {
            Configured<Format> format = configure(plugin.id(), options);
            Format.Match match = plugin.call(reader -> reader.recognise(source, format.settings()));
            if (match == Format.Match.CERTAIN) {
                return format;
            }
            if (match.compareTo(bestMatch) > 0) {
                best = Optional.of(format);
                bestMatch = match;
            }
        }
        return best.orElseThrow(() -> InputException.in(
                source,
                "this holds no food web in a format that StageWeb knows; 'stageweb plugins' lists the formats"));
    }

    private static Configured<Format> configure(String id, Map<String, String> options) {
        Configured<Format> format = Configured.of(Kind.FORMAT, id);
        for (Map.Entry<String, String> option : options.entrySet()) {
            if (format.settings().find(option.getKey()).isPresent()) {
                format = format.with(option.getKey(), option.getValue());
            }
        }
        return format;
    }

    /** Writes a web in the format of this id or, where the id is empty, in the one that the name's ending asks for. */
    public static void write(Web web, Path target, String formatId, Notes notes) {
        Plugin<Format> format = formatId.isEmpty() ? formatFor(target) : Plugins.get(Kind.FORMAT, formatId);
        format.call(writer -> {
            try {
                writer.write(web, target, notes);
            } catch (UncheckedIOException e) {
                throw InputException.cannot("write", target, e.getCause());
            }
            return target;
        });
        if (target.toFile().length() > LARGEST_FILE) {
            notes.warn(target + " is larger than the " + (LARGEST_FILE >> 20)
                    + " MB that StageWeb reads. A web folder is smaller.");
        }
    }

    private static Plugin<Format> formatFor(Path target) {
        String name = String.valueOf(target.toAbsolutePath().normalize().getFileName());
        int dot = name.lastIndexOf('.');
        String given = dot <= 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
        List<Plugin<Format>> formats = Plugins.all(Kind.FORMAT);
        // The dot in the name of a folder starts no ending, unless a format with that ending wrote the folder.
        boolean plainFolder = Files.isDirectory(target)
                && formats.stream()
                        .map(Plugin::instance)
                        .noneMatch(format -> format.writes().contains(given)
                                && format.recognise(target, Settings.defaults(format.parameters()))
                                        == Format.Match.CERTAIN);
        String ending = plainFolder ? "" : given;
        return formats.stream()
                .filter(format -> format.instance().writes().contains(ending))
                .findFirst()
                .orElseThrow(() -> InputException.in(
                        target,
                        "no format writes ." + ending + " files; use no ending for a web folder, or one of "
                                + formats.stream()
                                        .flatMap(format -> format.instance().writes().stream())
                                        .filter(known -> !known.isEmpty())
                                        .distinct()
                                        .collect(Collectors.joining(", .", ".", ""))));
    }
}
