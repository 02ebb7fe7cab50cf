package org.stageweb.authoring;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stageweb.api.InputException;

/** What a plug-in's {@code MANIFEST.MF} says. */
record PluginManifest(Manifest content) {
    static final String FILE = "META-INF/MANIFEST.MF";

    /** Eclipse reads the {@code plugin.xml} of singletons alone. */
    private static final Pattern SINGLETON =
            Pattern.compile("([\\w-]+(?:\\.[\\w-]+)*)\\s*(;.*)?;\\s*singleton\\s*:=\\s*\"?true.*");

    /** @param file names it in messages */
    static PluginManifest parse(String text, Path file) {
        try {
            // Java would drop a last line that has no end in silence.
            String lines = text.replace("\uFEFF", "").strip() + "\n";
            Manifest content = new Manifest(new ByteArrayInputStream(lines.getBytes(StandardCharsets.UTF_8)));
            content.getMainAttributes().putValue("Manifest-Version", "1.0");
            return new PluginManifest(content);
        } catch (IOException e) {
            throw InputException.in(file, e.getMessage() + "; a line that goes on from the last starts with a space");
        }
    }

    /** The symbolic name, if it is one that can contribute. */
    Optional<String> name() {
        Matcher name = SINGLETON.matcher(header("Bundle-SymbolicName"));
        return name.matches() ? Optional.of(name.group(1)) : Optional.empty();
    }

    String header(String name) {
        return Objects.requireNonNullElse(content.getMainAttributes().getValue(name), "")
                .strip();
    }

    /** The bundles or packages that a header lists, without their versions and directives. */
    List<String> names(String header) {
        return Arrays.stream(header(header).replaceAll("\"[^\"]*\"", "").split(","))
                .map(clause -> clause.replaceFirst(";.*", "").strip())
                .filter(name -> !name.isEmpty())
                .toList();
    }

    /** Whether a plug-in with this manifest can see the classes of a library. */
    boolean asksFor(PluginManifest library) {
        return !Collections.disjoint(names("Require-Bundle"), library.names("Bundle-SymbolicName"))
                || !Collections.disjoint(names("Import-Package"), library.names("Export-Package"));
    }
}
