package org.stageweb.launcher;

import java.io.IOException;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassHierarchyResolver;
import java.lang.classfile.ClassModel;
import java.lang.classfile.ClassTransform;
import java.lang.classfile.CodeTransform;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;

/**
 * An installation's {@code lib} folder: {@code start.jar}, whose manifest puts a command's bundles on the class path,
 * and copies of those that Java's ahead-of-time cache would refuse: without signatures, and with stack maps.
 */
public final class StartJars {
    private static final Pattern SIGNATURE = Pattern.compile("META-INF/[^/]+\\.(SF|RSA|DSA|EC)");
    private static final String JAVA_5_BUNDLE = "picocli_";

    private StartJars() {}

    /** Fills the folder of the installation that the one argument names. The build runs this. */
    public static void main(String[] arguments) throws IOException {
        Path home = Path.of(arguments[0]);
        Path lib = Files.createDirectories(home.resolve("lib"));
        List<String> classPath = new ArrayList<>();
        for (Path jar : new Bundles(home).ofCommands()) {
            String name = jar.getFileName().toString();
            try (JarFile archive = new JarFile(jar.toFile(), false)) {
                if (name.startsWith(JAVA_5_BUNDLE) || archive.stream().anyMatch(StartJars::isSignature)) {
                    copy(archive, lib.resolve(name));
                    classPath.add(name);
                } else {
                    classPath.add("../plugins/" + name);
                }
            }
        }
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().put(Attributes.Name.CLASS_PATH, String.join(" ", classPath));
        new JarOutputStream(Files.newOutputStream(lib.resolve("start.jar")), manifest).close();
    }

    /** The files that this process has on its class path for these bundles; none, unless it has them all. */
    static List<Path> onClassPath(List<Path> bundles) throws IOException {
        String start = System.getProperty("java.class.path");
        if (!start.endsWith("start.jar")) {
            return List.of();
        }
        try (JarFile archive = new JarFile(start, false)) {
            String classPath = archive.getManifest().getMainAttributes().getValue(Attributes.Name.CLASS_PATH);
            List<Path> jars = Stream.of(classPath.split(" "))
                    .map(Path.of(start)::resolveSibling)
                    .toList();
            return names(jars).equals(names(bundles)) ? jars : List.of();
        }
    }

    private static List<Path> names(List<Path> files) {
        return files.stream().map(Path::getFileName).toList();
    }

    private static boolean isSignature(ZipEntry entry) {
        return SIGNATURE.matcher(entry.getName()).matches();
    }

    private static void copy(JarFile original, Path target) throws IOException {
        Manifest manifest = original.getManifest();
        manifest.getEntries().clear();
        URL[] source = {Path.of(original.getName()).toUri().toURL()};
        try (JarOutputStream copy = new JarOutputStream(Files.newOutputStream(target), manifest);
                URLClassLoader classes = new URLClassLoader(source)) {
            ClassFile files = ClassFile.of(
                    ClassFile.StackMapsOption.GENERATE_STACK_MAPS,
                    ClassFile.ClassHierarchyResolverOption.of(ClassHierarchyResolver.ofResourceParsing(classes)));
            for (ZipEntry entry : Collections.list(original.entries())) {
                if (!isSignature(entry) && !JarFile.MANIFEST_NAME.equals(entry.getName())) {
                    byte[] content = original.getInputStream(entry).readAllBytes();
                    copy.putNextEntry(new ZipEntry(entry.getName()));
                    copy.write(entry.getName().endsWith(".class") ? withStackMaps(files, content) : content);
                }
            }
        }
    }

    private static byte[] withStackMaps(ClassFile files, byte[] content) {
        ClassModel model = files.parse(content);
        if (model.majorVersion() >= ClassFile.JAVA_6_VERSION) {
            return content;
        }
        return files.transformClass(
                model,
                ClassTransform.transformingMethodBodies(CodeTransform.ACCEPT_ALL)
                        .andThen(ClassTransform.endHandler(type -> type.withVersion(ClassFile.JAVA_7_VERSION, 0))));
    }
}
