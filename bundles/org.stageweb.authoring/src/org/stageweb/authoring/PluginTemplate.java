package org.stageweb.authoring;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;
import org.stageweb.api.Contribution;
import org.stageweb.api.InputException;
import org.stageweb.api.format.AtomicFiles;
import org.stageweb.engine.Kind;
import org.stageweb.engine.Plugins;

/** Writes the project of a new plug-in: one model or study, its test, and what Eclipse and Tycho need. */
public final class PluginTemplate {
    private static final Pattern EXPORT = Pattern.compile("([\\w.]+);\\s*version=\"(\\d+)\\.(\\d+)");

    private PluginTemplate() {}

    /**
     * Returns the source file to be changed. The folder must be new or empty.
     *
     * @param noun model or study
     */
    public static Path write(Path folder, String id, String noun) {
        Kind<?> kind = Stream.<Kind<?>>of(Kind.MODEL, Kind.STUDY)
                .filter(candidate -> candidate.noun().equals(noun))
                .findFirst()
                .orElseThrow(() -> new InputException("--kind must be model or study, not '" + noun + "'"));
        if (!id.matches("[A-Za-z][A-Za-z0-9]*([-_.][A-Za-z0-9]+)*") || id.length() > 40) {
            throw new InputException(
                    "--id must start with a letter and hold up to 40 letters, digits and hyphens, not '" + id + "'");
        }
        if (Plugins.find(kind, id)
                .filter(own ->
                        own.bundle().startsWith("org.stageweb.") && own.text().isEmpty())
                .isPresent()) {
            throw new InputException("--id " + id + " is taken by a " + noun + " of StageWeb's own");
        }
        requireEmpty(folder);
        String[] words = id.split("[-_.]");
        String last = String.join("_", words).toLowerCase(Locale.ROOT);
        String packageName = "org.example." + (SourceVersion.isKeyword(last) ? last + "_" : last);
        String stem = Arrays.stream(words).map(PluginTemplate::capitalised).collect(Collectors.joining());
        String type = capitalised(noun);
        String className = stem.matches(".+" + type) ? stem : stem + type;
        String source = packageName.replace('.', '/') + "/" + className;
        Map<String, String> targets = new TreeMap<>();
        Stream.of("plugin.xml", "build.properties", "pom.xml").forEach(name -> targets.put(name, name));
        Stream.of("project", "classpath").forEach(name -> targets.put(name, "." + name));
        targets.put("MANIFEST.MF", PluginManifest.FILE);
        targets.put(type + ".java", "src/" + source + ".java");
        targets.put(type + "Test.java", "test/" + source + "Test.java");
        targets.forEach((template, target) -> AtomicFiles.writeText(
                folder.resolve(target),
                out -> out.write(read(template)
                        .replace("%ID%", id)
                        .replace("%POINT%", kind.point())
                        .replace("%NOUN%", noun)
                        .replace("%API%", apiNeeded())
                        .replace("%PACKAGE%", packageName)
                        .replace("%CLASS%", className))));
        return folder.resolve("src/" + source + ".java");
    }

    private static String capitalised(String word) {
        return word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1);
    }

    /** Each package of the API, from today's version up to the next that may break it. */
    private static String apiNeeded() {
        Bundle api = FrameworkUtil.getBundle(Contribution.class);
        Version release = api.getVersion();
        return "Require-Bundle: " + api.getSymbolicName() + ";bundle-version=\"" + release.getMajor() + "."
                + release.getMinor() + ".0\"\nImport-Package: "
                + EXPORT.matcher(api.getHeaders("").get("Export-Package"))
                        .results()
                        .map(export -> export.group(1) + ";version=\"[" + export.group(2) + "." + export.group(3)
                                + ".0," + (Integer.parseInt(export.group(2)) + 1) + ".0.0)\"")
                        .collect(Collectors.joining(",\n "));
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
