package org.stageweb.authoring;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.stageweb.api.InputException;
import org.stageweb.api.format.AtomicFiles;
import org.stageweb.api.solver.RunFailure;
import org.stageweb.engine.Installation;

/** Compiles a plug-in project against this installation, runs its tests, and packs it. It needs no network. */
public final class PluginBuild {
    /** The API, and the libraries that a manifest may ask for beside it. */
    private static final Pattern LIBRARIES = Pattern.compile(
            "(org\\.stageweb\\.api|org\\.eclipse|org\\.osgi|org\\.hipparchus|org\\.apache\\.commons|com\\.google\\.gson)[._].*\\.jar");
    /** The oldest Java that StageWeb runs on. A newer JDK must not make classes that it cannot load. */
    private static final String RELEASE = "25";

    private static final String ECLIPSE = "org.eclipse.";

    private final Path project;
    private final Path scratch;
    private final Map<Path, PluginManifest> libraries = new LinkedHashMap<>();
    private final Set<Path> classPath = new LinkedHashSet<>();

    private PluginBuild(Path project, Path scratch) {
        this.project = project;
        this.scratch = scratch;
    }

    /**
     * Returns the jar where it was delivered.
     *
     * @param delivery copies the jar to where it is wanted; it is called only if all went well
     */
    public static PluginJar build(Path project, boolean withTests, UnaryOperator<PluginJar> delivery) {
        for (String needed : List.of(PluginManifest.FILE, PluginXml.FILE, "src")) {
            if (!Files.exists(project.resolve(needed))) {
                throw InputException.in(
                        project, "a plug-in project needs " + needed + "; 'stageweb new-plugin' writes one");
            }
        }
        try {
            Path scratch = Files.createTempDirectory("stageweb-plugin");
            try {
                return delivery.apply(new PluginBuild(project, scratch).run(withTests));
            } finally {
                files(scratch, _ -> true)
                        .reversed()
                        .forEach(file -> file.toFile().delete());
            }
        } catch (IOException e) {
            throw InputException.cannot("build", project, e);
        }
    }

    private PluginJar run(boolean withTests) throws IOException {
        Path manifestFile = project.resolve(PluginManifest.FILE);
        PluginManifest manifest = PluginManifest.parse(
                new String(Files.readAllBytes(manifestFile), StandardCharsets.UTF_8), manifestFile);
        String name = manifest.name()
                .orElseThrow(() -> InputException.in(
                        manifestFile, "it needs a line such as Bundle-SymbolicName: org.example.mine;singleton:=true"));
        // The plug-in compiles against no more than it will see when it runs. Its tests see every library.
        readLibraries();
        // Eclipse's bundles pass each other on, so one of them brings them all.
        boolean forWindow = manifest.names("Require-Bundle").stream().anyMatch(bundle -> bundle.startsWith(ECLIPSE));
        libraries.keySet().stream()
                .filter(file -> manifest.asksFor(libraries.get(file))
                        || forWindow && file.getFileName().toString().matches("org\\.(eclipse|osgi)\\..*"))
                .forEach(classPath::add);
        Path classes = compile("src");
        classPath.addAll(libraries.keySet());
        Path xml = project.resolve(PluginXml.FILE);
        List<PluginJar.Offer> offers = PluginXml.read(
                new ByteArrayInputStream(Files.readAllBytes(xml)), xml, entry -> Files.exists(classes.resolve(entry)));
        if (withTests && Files.isDirectory(project.resolve("test"))) {
            test(compile("test"));
        }
        Path jar = scratch.resolve("plugin.jar");
        AtomicFiles.write(jar, out -> {
            try (JarOutputStream archive = new JarOutputStream(out, manifest.content())) {
                add(archive, project, List.of(xml));
                add(archive, classes, files(classes, Files::isRegularFile));
                add(
                        archive,
                        project.resolve("src"),
                        files(project.resolve("src"), file -> Files.isRegularFile(file) && !isSource(file)));
            }
        });
        return new PluginJar(jar, name, manifest.header("Bundle-Version"), offers);
    }

    private void readLibraries() throws IOException {
        for (Path file : files(
                Installation.home().resolve("plugins"),
                one -> LIBRARIES.matcher(one.getFileName().toString()).matches())) {
            try (JarFile jar = new JarFile(file.toFile(), false)) {
                libraries.put(file, new PluginManifest(jar.getManifest()));
            }
        }
    }

    private Path compile(String folder) throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        if (compiler == null) {
            throw new InputException(
                    "building a plug-in needs a JDK, not only a Java runtime; set JAVA_HOME to a JDK 25");
        }
        Path classes = Files.createDirectory(scratch.resolve(folder));
        List<Path> sources = files(project.resolve(folder), PluginBuild::isSource);
        DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
        try (StandardJavaFileManager files =
                compiler.getStandardFileManager(found, Locale.ROOT, StandardCharsets.UTF_8)) {
            String path = classPath.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
            List<String> options =
                    List.of("--release", RELEASE, "-g", "-proc:none", "-cp", path, "-d", classes.toString());
            if (!sources.isEmpty()
                    && !compiler.getTask(null, files, found, options, null, files.getJavaFileObjectsFromPaths(sources))
                            .call()) {
                throw new InputException(found.getDiagnostics().stream()
                        .filter(one -> one.getKind() == Diagnostic.Kind.ERROR)
                        .findFirst()
                        .map(error -> describe(error) + remedy(error))
                        .orElse(project + ": it does not compile"));
            }
        }
        classPath.add(classes);
        return classes;
    }

    private static String describe(Diagnostic<? extends JavaFileObject> error) {
        String place =
                error.getSource() == null ? "" : error.getSource().getName() + ", line " + error.getLineNumber() + ": ";
        return place
                + error.getMessage(Locale.ROOT)
                        .strip()
                        .replaceAll("\\s*\\n\\s*", "; ")
                        .replaceAll(" +", " ");
    }

    /** For a missing package that one of the libraries has, the line that the manifest lacks. */
    private String remedy(Diagnostic<? extends JavaFileObject> error) {
        return libraries.values().stream()
                .filter(library -> library.names("Export-Package").stream()
                        .anyMatch(name -> error.getMessage(Locale.ROOT).equals("package " + name + " does not exist")))
                .findFirst()
                .map(library -> "; add " + library.names("Bundle-SymbolicName").getFirst() + " to Require-Bundle in "
                        + PluginManifest.FILE)
                .orElse("");
    }

    private void test(Path classes) throws IOException {
        List<URL> urls = new ArrayList<>();
        for (Path entry : classPath) {
            urls.add(entry.toUri().toURL());
        }
        try (URLClassLoader loader =
                new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            for (Path file : files(classes, one -> one.toString().endsWith("Test.class"))) {
                String name = entryName(classes, file).replace(".class", "").replace('/', '.');
                try {
                    loader.loadClass(name).getMethod("main", String[].class).invoke(null, new Object[] {new String[0]});
                } catch (InvocationTargetException e) {
                    throw new RunFailure(
                            "test " + name + ": " + e.getCause() + " (--skip-tests builds it all the same)", e);
                } catch (ReflectiveOperationException e) {
                    throw InputException.in(
                            project.resolve("test"),
                            name + " must be public, with a public static void main(String[])");
                }
            }
        }
    }

    private static void add(JarOutputStream archive, Path root, List<Path> files) throws IOException {
        for (Path file : files) {
            archive.putNextEntry(new JarEntry(entryName(root, file)));
            Files.copy(file, archive);
        }
    }

    private static String entryName(Path root, Path file) {
        return root.relativize(file).toString().replace(File.separatorChar, '/');
    }

    private static boolean isSource(Path file) {
        return file.toString().endsWith(".java");
    }

    private static List<Path> files(Path folder, Predicate<Path> wanted) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(wanted).sorted().toList();
        }
    }
}
