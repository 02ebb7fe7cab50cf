package org.stageweb.authoring;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import org.stageweb.api.InputException;
import org.stageweb.api.format.AtomicFiles;
import org.stageweb.engine.Kind;
import org.stageweb.engine.WrittenModels;

/**
 * A jar that holds a StageWeb plug-in, or a file that holds a model as text. Reading one runs none of its code.
 *
 * @param name its symbolic name, or the id of a model that is text
 * @param version empty for a model that is text
 */
public record PluginJar(Path file, String name, String version, List<Offer> offers) {
    /** One contribution. */
    public record Offer(String noun, String id) {
        @Override
        public String toString() {
            return noun + " " + id;
        }
    }

    /** @throws InputException if it is anything else, saying what it lacks */
    public static PluginJar read(Path file) {
        if (Files.isDirectory(file)) {
            throw notAPlugin(file, "it is a folder; 'stageweb build-plugin' makes a jar of a project");
        }
        if (WrittenModels.isFile(file.toString())) {
            String id = WrittenModels.read(file).id();
            return new PluginJar(file, id, "", List.of(new Offer(Kind.MODEL.noun(), id)));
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

    /** Whether it holds code, which runs with the user's rights. A model that is text can only do arithmetic. */
    public boolean isProgram() {
        return !WrittenModels.isFile(file.toString());
    }

    /** Copies it into a folder under its own name, in place of any earlier copy. */
    public PluginJar copyTo(Path folder) {
        String ending =
                isProgram() ? ".jar" : file.toString().substring(file.toString().lastIndexOf('.'));
        Path target = folder.resolve(name + ending.toLowerCase(Locale.ROOT));
        AtomicFiles.write(target, out -> Files.copy(file, out));
        return new PluginJar(target, name, version, offers);
    }

    /** Its contributions in words. */
    public String contents() {
        return offers.stream().map(Offer::toString).collect(Collectors.joining(", "));
    }
}
