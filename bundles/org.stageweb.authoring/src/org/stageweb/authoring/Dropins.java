package org.stageweb.authoring;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.stageweb.api.InputException;
import org.stageweb.api.Spelling;
import org.stageweb.engine.Kind;
import org.stageweb.engine.Plugin;
import org.stageweb.engine.Plugins;
import org.stageweb.engine.WrittenModels;

/** A folder of plug-in jars and models' files that StageWeb loads when it starts. */
public record Dropins(Path folder) {
    private static final String OWN_PREFIX = "org.stageweb.";

    /** The user's own, which every installation reads. */
    public static Dropins ofUser() {
        return new Dropins(Path.of(Objects.requireNonNull(System.getProperty("stageweb.dropins"))));
    }

    /** A sentence for each jar or contribution, from any folder, that this process could not use. */
    public static List<String> problems() {
        return Stream.concat(System.getProperty("stageweb.leftOut", "").lines(), Plugins.problems().stream())
                .toList();
    }

    /** The contributions that this process has from plug-ins other than StageWeb's own. */
    public static List<Plugin<?>> inUse() {
        return Kind.ALL.stream()
                .<Plugin<?>>flatMap(kind -> Plugins.all(kind).stream())
                .filter(plugin -> !plugin.bundle().startsWith(OWN_PREFIX))
                .toList();
    }

    /** Its jars and models' files, whether or not they work. */
    public List<Path> files() {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> !file.getFileName().toString().startsWith("."))
                    .filter(file -> file.toString().endsWith(".jar") || WrittenModels.isFile(file.toString()))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw InputException.cannot("read", folder, e);
        }
    }

    /** The plug-in in one of its jars; empty for a library or a damaged file. */
    public static Optional<PluginJar> pluginIn(Path file) {
        try {
            return Optional.of(PluginJar.read(file));
        } catch (InputException _) {
            return Optional.empty();
        }
    }

    private List<PluginJar> plugins() {
        return files().stream().flatMap(file -> pluginIn(file).stream()).toList();
    }

    /**
     * Copies a plug-in in, in place of any other version of it.
     *
     * @throws InputException if it would be left out for its name or an id; nothing is then changed
     */
    public PluginJar install(PluginJar plugin) {
        if (plugin.name().startsWith(OWN_PREFIX)) {
            throw new InputException(plugin.name() + ": names that start with " + OWN_PREFIX + " are StageWeb's own");
        }
        if (!plugin.isProgram() && WrittenModels.isFile(plugin.name())) {
            throw InputException.in(plugin.file(), "the id '" + plugin.name() + "' would be taken for a file's name");
        }
        for (PluginJar.Offer offer : plugin.offers()) {
            owners(offer)
                    .filter(owner -> !owner.equals(plugin.name()))
                    .findFirst()
                    .ifPresent(owner -> {
                        throw new InputException(plugin.name() + ": the " + offer + " is taken by the plug-in " + owner
                                + (plugin.isProgram() ? "" : "; give it another id in its model statement"));
                    });
        }
        PluginJar copy = plugin.copyTo(folder);
        plugins().stream()
                .filter(other ->
                        other.name().equals(plugin.name()) && !other.file().equals(copy.file()))
                .forEach(other -> delete(other.file()));
        return copy;
    }

    /** Those that will have this id at the next start. A plug-in in use from elsewhere may have been removed by then. */
    private Stream<String> owners(PluginJar.Offer offer) {
        return Stream.concat(
                Kind.ALL.stream()
                        .filter(kind -> kind.noun().equals(offer.noun()))
                        .<Plugin<?>>flatMap(kind -> Plugins.find(kind, offer.id()).stream())
                        .filter(found -> found.text().isEmpty())
                        .map(Plugin::bundle)
                        .filter(bundle -> bundle.startsWith(OWN_PREFIX)),
                plugins().stream()
                        .filter(other -> other.offers().stream()
                                .anyMatch(its -> its.toString().equalsIgnoreCase(offer.toString())))
                        .map(PluginJar::name));
    }

    /**
     * Deletes a jar or a model's file, and returns it.
     *
     * @param name that of the plug-in, of its file, or the id of one of its contributions
     */
    public Path remove(String name) {
        Map<String, Path> byName = new LinkedHashMap<>();
        for (PluginJar plugin : plugins()) {
            plugin.offers().forEach(offer -> byName.putIfAbsent(offer.id(), plugin.file()));
            byName.put(plugin.name(), plugin.file());
        }
        files().forEach(file -> byName.put(file.getFileName().toString(), file));
        if (!byName.containsKey(name)) {
            throw Spelling.unknown("plug-in", name, byName.keySet()).within(folder.toString());
        }
        delete(byName.get(name));
        return byName.get(name);
    }

    private static void delete(Path file) {
        try {
            Files.delete(file);
        } catch (IOException e) {
            throw InputException.cannot("delete", file, e);
        }
    }
}
