package org.stageweb.manual.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarOutputStream;
import java.util.zip.ZipEntry;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stageweb.testing.Csv;
import org.stageweb.testing.Invocation;

/** Installing, listing and removing plug-ins, and the slips of a project that would show only at the next start. */
class InstallingTest {
    private static final String DROPINS = "stageweb.dropins";

    @TempDir
    Path folder;

    @BeforeEach
    void useOwnFolder() {
        System.setProperty(DROPINS, folder.resolve("dropins").toString());
    }

    @AfterEach
    void forgetIt() {
        System.clearProperty(DROPINS);
    }

    private Path project(String id) {
        Invocation.of("new-plugin", folder.resolve(id), "--id", id).succeeded();
        return folder.resolve(id);
    }

    private static void edit(Path file, String old, String changed) throws IOException {
        assertTrue(Files.readString(file).contains(old));
        Files.writeString(file, Files.readString(file).replace(old, changed));
    }

    private static Invocation build(Path project) {
        return Invocation.of("build-plugin", project, "--skip-tests");
    }

    private static Csv installed() {
        return Invocation.of("plugins", "--installed").csv();
    }

    @Test
    void aNewVersionReplacesTheOldUnderAnyFileName() throws IOException {
        Path project = project("mine");
        Path jar = Path.of(build(project).succeeded().out().strip());
        Files.move(jar, jar.resolveSibling("dropped by hand.jar"));
        edit(project.resolve("META-INF/MANIFEST.MF"), "1.0.0", "1.1.0");
        build(project).succeeded();
        Invocation.of("install-plugin", jar).succeeded();
        assertEquals(
                List.of(List.of("org.example.mine", "1.1.0", "model mine", jar.toString())),
                installed().rows());

        Invocation.of("remove-plugin", "mien").refusedWith("did you mean 'mine'");
        Invocation.of("remove-plugin", "../mine/plugin.xml").refusedWith("unknown plug-in");
        Invocation.of("remove-plugin", "mine").succeeded();
        assertEquals(List.of(), installed().rows());
    }

    @Test
    void whatIsNoPluginIsRefused() throws IOException {
        Path library = folder.resolve("library.jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(library))) {
            out.putNextEntry(new ZipEntry("A.class"));
        }
        Invocation.of("install-plugin", library).refusedWith("library.jar", "not a StageWeb plug-in", "plugin.xml");
        Invocation.of("install-plugin", Files.writeString(folder.resolve("text.jar"), "words"))
                .refusedWith("no jar");
        Invocation.of("install-plugin", folder).refusedWith("folder", "build-plugin");
        Invocation.of("install-plugin", folder.resolve("lost.jar")).refusedWith("no such file");
        assertFalse(Files.exists(folder.resolve("dropins")));
    }

    @Test
    void aTakenIdIsRefused() throws IOException {
        build(project("first")).succeeded();
        Path second = project("second");
        edit(second.resolve("plugin.xml"), "id=\"second\"", "id=\"FIRST\"");
        build(second).refusedWith("taken by the plug-in org.example.first");
        edit(second.resolve("plugin.xml"), "FIRST", "atn");
        build(second).refusedWith("taken by the plug-in org.stageweb.atn");
        assertEquals(List.of("org.example.first"), installed().texts("name"));
    }

    @Test
    void slipsInTheMetadataAreNamed() throws IOException {
        Path project = project("slip");
        Path source = project.resolve("src/org/example/slip/SlipModel.java");
        edit(source, "import java.util.List;", "import java.util.List;\nimport org.hipparchus.special.Gamma;");
        build(project).refusedWith("SlipModel.java, line", "add org.hipparchus.core to Require-Bundle");
        edit(project.resolve("META-INF/MANIFEST.MF"), "Require-Bundle: ", "Require-Bundle: org.hipparchus.core,\r\n ");
        build(project).succeeded();
        edit(project.resolve("plugin.xml"), "id=\"slip\"", "");
        build(project).refusedWith("plugin.xml, line 5", "attribute id");
        edit(project.resolve("plugin.xml"), "api.dynamics", "api.dynamic");
        build(project).refusedWith("plugin.xml, line 4", "did you mean 'org.stageweb.api.dynamics'");
    }
}
