package org.stageweb.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.stageweb.engine.Kind;
import org.stageweb.engine.Plugin;
import org.stageweb.engine.Plugins;
import org.stageweb.testing.Places;

/** The design's rules on who may know whom. A bundle can only use what its manifest names, so manifests are enough. */
class LayeringTest {
    private static final Set<String> WITH_WINDOWS = Set.of(
            "org.stageweb.workbench",
            "org.stageweb.diagram",
            "org.stageweb.equations.ui",
            "org.stageweb.ecopath.ui",
            "org.stageweb.sirius.ui");

    private static List<Path> bundles() throws IOException {
        return Stream.concat(
                        Files.list(Places.checkout().resolve("bundles")),
                        Files.list(Places.checkout().resolve("sirius")))
                .filter(folder -> !folder.toString().endsWith(".tests"))
                .filter(folder -> Files.exists(folder.resolve("META-INF")))
                .toList();
    }

    private static List<String> clauses(Path bundle, String... headers) throws IOException {
        try (InputStream in = Files.newInputStream(bundle.resolve("META-INF/MANIFEST.MF"))) {
            var attributes = new Manifest(in).getMainAttributes();
            return Arrays.stream(headers)
                    .map(attributes::getValue)
                    .filter(Objects::nonNull)
                    .flatMap(value ->
                            Arrays.stream(value.replaceAll("\"[^\"]*\"", "").split(",")))
                    .map(String::strip)
                    .toList();
        }
    }

    private static List<String> needs(Path bundle) throws IOException {
        return clauses(bundle, "Require-Bundle", "Import-Package", "DynamicImport-Package", "Fragment-Host").stream()
                .map(clause -> clause.split(";")[0])
                .toList();
    }

    @Test
    void onlyTheUserInterfaceBundlesTouchSwt() throws IOException {
        for (Path bundle : bundles()) {
            boolean touches = needs(bundle).stream()
                    .anyMatch(name -> name.matches("org\\.eclipse\\.(swt|jface|ui|e4|sirius|gmf).*")
                            || WITH_WINDOWS.contains(name));
            assertEquals(WITH_WINDOWS.contains(bundle.getFileName().toString()), touches, bundle.toString());
        }
    }

    @Test
    void builtInPluginsUseOnlyThePublicApi() throws IOException {
        Set<String> contributors = Kind.ALL.stream()
                .flatMap(kind -> Plugins.all(kind).stream())
                .map(Plugin::bundle)
                // These two studies make whole results folders, which is the evaluator's own work.
                .filter(name -> !Set.of("org.stageweb.experiment", "org.stageweb.papers")
                        .contains(name))
                .collect(Collectors.toSet());
        // The metamodels offer their own file as a format; they too need nothing but the API.
        assertTrue(contributors.size() > 5);
        for (String name : contributors) {
            Path bundle = Places.checkout().resolve("bundles").resolve(name);
            assertEquals(
                    List.of("org.stageweb.api"),
                    needs(bundle).stream()
                            .filter(need -> need.startsWith("org.stageweb"))
                            .toList(),
                    name);
        }
    }

    @Test
    void theEngineNamesNoModelSolverOrAnalysis() throws IOException {
        Path engine = Places.checkout().resolve("bundles/org.stageweb.engine");
        assertEquals(
                List.of("org.stageweb.api", "org.stageweb.model"),
                needs(engine).stream()
                        .filter(need -> need.startsWith("org.stageweb"))
                        .toList());
        List<String> ids = Stream.of(Kind.MODEL, Kind.SOLVER, Kind.ANALYSIS)
                .flatMap(kind -> Plugins.all(kind).stream())
                .map(Plugin::id)
                .toList();
        for (Path source :
                Files.walk(engine.resolve("src")).filter(Files::isRegularFile).toList()) {
            String text = Files.readString(source);
            ids.forEach(id -> assertFalse(text.contains('"' + id + '"'), source + " names " + id));
        }
    }

    @Test
    void onlyTheSiriusProfileNamesAP2Site() throws IOException {
        String pom = Files.readString(Places.checkout().resolve("pom.xml"));
        String rest = pom.replaceFirst("(?s)<id>sirius</id>.*?</profile>", "");
        assertTrue(pom.contains("<layout>p2"));
        assertFalse(rest.contains("<repository>") || rest.contains("sirius.target"));
        for (Path target :
                Files.list(Places.checkout().resolve("targetplatform")).toList()) {
            assertFalse(Files.readString(target).contains("<repository"), target.toString());
        }
    }

    @Test
    void everythingButTheApiIsInternal() throws IOException {
        for (Path bundle : bundles()) {
            for (String export : clauses(bundle, "Export-Package")) {
                assertTrue(
                        export.startsWith("org.stageweb.api")
                                ? export.contains("version=")
                                : export.contains("x-friends"),
                        export);
            }
        }
    }
}
