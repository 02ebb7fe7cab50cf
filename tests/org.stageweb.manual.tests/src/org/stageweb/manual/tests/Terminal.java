package org.stageweb.manual.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.stageweb.testing.Invocation;
import org.stageweb.testing.Places;

/** A new user's shell: an empty home, and a folder that holds {@code ./stageweb}, the examples and the tutorial. */
final class Terminal {
    private static final int PATIENCE_MINUTES = 5;

    private final Path home;
    private final Path work;

    Terminal(Path home) throws IOException {
        this.home = home;
        work = Files.createDirectories(home.resolve("work"));
        assertTrue(Files.writeString(file("stageweb"), "#!/bin/sh\nexec \"$LAUNCHER\" \"$@\"\n")
                .toFile()
                .setExecutable(true));
        for (String name : List.of("examples", "tutorial")) {
            for (Path file : Declarations.files(Places.checkout().resolve(name), "")) {
                Files.copy(file, work.resolve(Places.checkout().relativize(file)));
            }
        }
    }

    Path file(String name) {
        return work.resolve(name);
    }

    Invocation run(String script) throws IOException, InterruptedException {
        ProcessBuilder shell = new ProcessBuilder("bash", "-euo", "pipefail", "-c", script)
                .directory(work.toFile())
                .redirectOutput(home.resolve("out").toFile())
                .redirectError(home.resolve("err").toFile());
        Map<String, String> environment = shell.environment();
        environment.keySet().removeIf(name -> name.startsWith("STAGEWEB_") || name.endsWith("DISPLAY"));
        environment.put("HOME", home.toString());
        environment.put("LAUNCHER", Places.launcher().toString());
        // Results are the same bits without the vector path, whose warm-up takes longer than these small runs.
        environment.put("STAGEWEB_JAVA_OPTIONS", "-Dstageweb.vectors=false");
        environment.put("JAVA_HOME", System.getProperty("java.home"));
        environment.merge("PATH", work.toString(), (path, first) -> first + File.pathSeparator + path);
        Process process = shell.start();
        process.getOutputStream().close();
        if (!process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES)) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
            fail("no end to: " + script);
        }
        return new Invocation(
                process.exitValue(), Files.readString(home.resolve("out")), Files.readString(home.resolve("err")));
    }
}
