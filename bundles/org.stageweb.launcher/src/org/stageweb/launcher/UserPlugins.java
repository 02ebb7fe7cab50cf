package org.stageweb.launcher;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;

/** The jars that users add. One that cannot be used is named, and the rest keeps working. */
final class UserPlugins {
    private final BundleContext context;
    private final List<String> problems = new ArrayList<>();

    UserPlugins(BundleContext context) {
        this.context = context;
    }

    /** Starts them, and leaves in system properties what those who manage plug-ins need to know. */
    void start(Folders folders) {
        start(jars(folders.plugins()));
        problems.forEach(problem -> System.err.println("Warning: " + problem));
        System.setProperty("stageweb.leftOut", String.join("\n", problems));
        System.setProperty("stageweb.dropins", folders.userDropins().toString());
    }

    /** Of two plug-ins with one name, the first is used. */
    private void start(Set<Path> jars) {
        Map<String, String> owners = new HashMap<>();
        for (Bundle bundle : context.getBundles()) {
            owners.put(bundle.getSymbolicName(), "a part of StageWeb");
        }
        Map<Path, Bundle> installed = new LinkedHashMap<>();
        for (Path jar : jars) {
            // Equinox takes a copy, so that replacing the jar cannot disturb a process that is running.
            try (InputStream in = Files.newInputStream(jar)) {
                Bundle bundle = context.installBundle("file:" + jar, in);
                String name = bundle.getSymbolicName();
                if (name == null || owners.containsKey(name)) {
                    bundle.uninstall();
                    leaveOut(jar, name == null ? "it is not a plug-in" : owners.get(name) + " is also named " + name);
                } else {
                    owners.put(name, jar.toString());
                    installed.put(jar, bundle);
                }
            } catch (BundleException e) {
                leaveOut(jar, String.valueOf(e.getMessage()));
            } catch (IOException _) {
                leaveOut(jar, "it cannot be read");
            }
        }
        // Only now, since one plug-in may need another.
        installed.forEach((jar, bundle) -> {
            try {
                bundle.start(Bundle.START_ACTIVATION_POLICY);
            } catch (BundleException e) {
                leaveOut(jar, String.valueOf(e.getMessage()));
            }
        });
    }

    private Set<Path> jars(List<Path> folders) {
        Set<Path> jars = new LinkedHashSet<>();
        for (Path folder : folders) {
            try {
                for (Path file : Bundles.list(folder)) {
                    // macOS leaves a ._ twin beside each file that it copies to a foreign disk.
                    if (file.getFileName().toString().matches("[^.].*\\.jar")) {
                        jars.add(file);
                    }
                }
            } catch (IOException _) {
                leaveOut(folder, "the folder cannot be read");
            }
        }
        return jars;
    }

    private void leaveOut(Path file, String reason) {
        problems.add(file + " was left out: " + reason.strip().replaceAll("\\s+", " "));
    }
}
