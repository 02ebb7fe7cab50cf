package org.stageweb.authoring;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import org.stageweb.api.InputException;
import org.stageweb.api.format.AtomicFiles;
import org.stageweb.engine.Kind;

/**
 * A jar that holds a StageWeb plug-in. Reading one runs none of its code.
 *
 * @param name its symbolic name
 */
public record PluginJar(Path file, String name, String version, List<Offer> offers) {
    /** One contribution. */
    public record Offer(Kind<?> kind, String id) {
        @Override
        public String toString() {
            return kind.noun() + " " + id;
        }
    }

    /** @throws InputException if it is anything else, saying what it lacks */
    public static PluginJar read(Path file) {
        if (Files.isDirectory(file)) {
            throw notAPlugin(file, "it is a folder; 'stageweb build-plugin' makes a jar of a project");
        }
        try (JarFile jar = new JarFile(file.toFile(), false)) {
            PluginManifest manifest =
                    new PluginManifest(Objects.requireNonNullElseGet(jar.getManifest(), java.util.jar.Manifest::new));
            ZipEntry xml = jar.getEntry(PluginXml.FILE);
            List<Offer> offers = xml == null
                    ? List.of()
                    : PluginXml.read(
                            jar.getInputStream(xml), file.resolve(PluginXml.FILE), name -> jar.getEntry(name) != null);
            if (offers.isEmpty()) {
                throw notAPlugin(file, "it has no plugin.xml that names a model, an analysis or the like");
            }
            String name = manifest.name()
                    .orElseThrow(
                            () -> notAPlugin(file, "its manifest has no Bundle-SymbolicName with singleton:=true"));
            return new PluginJar(file, name, manifest.header("Bundle-Version"), offers);
        } catch (ZipException _) {
            throw notAPlugin(file, "it is no jar, or a damaged one");
        } catch (IOException e) {
            throw InputException.cannot("read", file, e);
        }
    }

    private static InputException notAPlugin(Path file, String reason) {
        return InputException.in(file, "this is not a StageWeb plug-in: " + reason);
    }

    /** Copies it into a folder under its own name, in place of any earlier copy. */
    public PluginJar copyTo(Path folder) {
        Path target = folder.resolve(name + ".jar");
        AtomicFiles.write(target, out -> Files.copy(file, out));
        return new PluginJar(target, name, version, offers);
    }

    /** Its contributions in words. */
    public String contents() {
        return offers.stream().map(Offer::toString).collect(Collectors.joining(", "));
    }
}
