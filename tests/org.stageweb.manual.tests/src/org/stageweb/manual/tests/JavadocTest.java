package org.stageweb.manual.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.eclipse.jdt.annotation.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stageweb.testing.Places;

/** Each public type and member of the API has a sound comment. A tag is wanted only where it adds to the sentence. */
class JavadocTest {
    @Test
    void doclintFindsNothing(@TempDir Path classes) throws Exception {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
        Path annotations = Path.of(Nullable.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .getPath());
        String libraries = Stream.concat(
                        Stream.of(annotations),
                        Declarations.files(Places.launcher().resolveSibling("plugins"), ".jar").stream())
                .map(Path::toString)
                .filter(
                        jar -> jar.matches(
                                ".*(hipparchus|equinox\\.(common|registry)|eclipse\\.osgi_|apache\\.commons|jdt\\.annotation).*"))
                .collect(Collectors.joining(File.pathSeparator));
        List<String> options = List.of(
                "-Xdoclint:all/protected",
                "-Xmaxwarns",
                "10000",
                "-proc:none",
                "--add-modules",
                "jdk.incubator.vector",
                "-cp",
                libraries,
                "-d",
                classes.toString());
        try (StandardJavaFileManager files =
                compiler.getStandardFileManager(found, Locale.ROOT, StandardCharsets.UTF_8)) {
            compiler.getTask(
                            null,
                            files,
                            found,
                            options,
                            null,
                            files.getJavaFileObjectsFromPaths(
                                    Declarations.files(Declarations.API.resolve("src"), ".java")))
                    .call();
        }
        assertEquals(
                List.of(),
                found.getDiagnostics().stream()
                        .filter(one -> !one.getMessage(Locale.ROOT).matches("no @(param|return).*|.*incubating.*"))
                        .map(Object::toString)
                        .toList());
    }
}
