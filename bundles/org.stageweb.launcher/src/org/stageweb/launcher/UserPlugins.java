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
    private final Folders folders;
    private final List<String> problems = new ArrayList<>();
    private final Set<Path> jars;

    UserPlugins(Folders folders) {
        this.folders = folders;
        jars = jars(folders.plugins());
    }

    boolean isEmpty() {
        return jars.isEmpty();
    }

    /** Starts them, and leaves in system properties what those who manage plug-ins need to know. */
    void start(BundleContext context) {
        install(context).forEach((jar, bundle) -> {
            try {
                bundle.start(Bundle.START_ACTIVATION_POLICY);
            } catch (BundleException e) {
                leaveOut(jar, String.valueOf(e.getMessage()));
            }
        });
        problems.forEach(problem -> System.err.println("Warning: " + problem));
        System.setProperty("stageweb.leftOut", String.join("\n", problems));
        System.setProperty(
                "stageweb.pluginFolders",
                String.join("\n", folders.plugins().stream().map(Path::toString).toList()));
        System.setProperty("stageweb.dropins", folders.userDropins().toString());
    }

    /** All are installed before any starts, since one may need another. Of two with one name, the first is used. */
    private Map<Path, Bundle> install(BundleContext context) {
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
                leaveOut(
                        jar,
                        e.getCause() instanceof IOException
                                ? "it is no jar, or a damaged one"
                                : String.valueOf(e.getMessage()));
            } catch (IOException _) {
                leaveOut(jar, "it cannot be read");
            }
        }
        return installed;
    }

    private Set<Path> jars(List<Path> searched) {
        Set<Path> found = new LinkedHashSet<>();
        for (Path folder : searched) {
            try {
                for (Path file : Bundles.list(folder)) {
                    // macOS leaves a ._ twin beside each file that it copies to a foreign disk.
                    if (file.getFileName().toString().matches("[^.].*\\.jar")) {
                        found.add(file);
                    }
                }
            } catch (IOException _) {
                leaveOut(folder, "the folder cannot be read");
            }
        }
        return found;
    }

    private void leaveOut(Path file, String reason) {
        problems.add(file + " was left out: " + reason.strip().replaceAll("\\s+", " "));
    }
}
