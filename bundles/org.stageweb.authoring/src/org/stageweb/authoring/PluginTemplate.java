package org.stageweb.authoring;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.stageweb.api.InputException;
import org.stageweb.api.format.AtomicFiles;
import org.stageweb.engine.Kind;
import org.stageweb.engine.Plugins;

/** Writes the project of a new plug-in: one model, its test, and what Eclipse and Tycho need. */
public final class PluginTemplate {
    private PluginTemplate() {}

    /** Returns the model's source file. The folder must be new or empty. */
    public static Path write(Path folder, String id) {
        if (!id.matches("[A-Za-z][A-Za-z0-9]*([-_.][A-Za-z0-9]+)*") || id.length() > 40) {
            throw new InputException(
                    "--id must start with a letter and hold up to 40 letters, digits and hyphens, not '" + id + "'");
        }
        if (Plugins.find(Kind.MODEL, id)
                .filter(model -> model.bundle().startsWith("org.stageweb."))
                .isPresent()) {
            throw new InputException("--id " + id + " is taken by one of StageWeb's own models");
        }
        requireEmpty(folder);
        String[] words = id.split("[-_.]");
        String last = String.join("_", words).toLowerCase(Locale.ROOT);
        String packageName = "org.example." + (SourceVersion.isKeyword(last) ? last + "_" : last);
        String stem = Arrays.stream(words)
                .map(word -> word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1))
                .collect(Collectors.joining());
        String className = stem.matches(".+Model") ? stem : stem + "Model";
        String source = packageName.replace('.', '/') + "/" + className;
        Map.of(
                        "MANIFEST.MF",
                        "META-INF/MANIFEST.MF",
                        "plugin.xml",
                        "plugin.xml",
                        "build.properties",
                        "build.properties",
                        "pom.xml",
                        "pom.xml",
                        "project",
                        ".project",
                        "classpath",
                        ".classpath",
                        "Model.java",
                        "src/" + source + ".java",
                        "ModelTest.java",
                        "test/" + source + "Test.java")
                .forEach((template, target) -> AtomicFiles.writeText(
                        folder.resolve(target),
                        out -> out.write(read(template)
                                .replace("%ID%", id)
                                .replace("%PACKAGE%", packageName)
                                .replace("%CLASS%", className))));
        return folder.resolve("src/" + source + ".java");
    }

    private static void requireEmpty(Path folder) {
        if (Files.exists(folder)) {
            try (Stream<Path> files = Files.list(folder)) {
                if (files.findAny().isPresent()) {
                    throw InputException.in(folder, "this folder is not empty; name a new one");
                }
            } catch (IOException e) {
                throw InputException.in(folder, "this is not a folder that can be written to");
            }
        }
    }

    private static String read(String template) throws IOException {
        try (InputStream in = PluginTemplate.class.getResourceAsStream("/template/" + template + ".txt")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
