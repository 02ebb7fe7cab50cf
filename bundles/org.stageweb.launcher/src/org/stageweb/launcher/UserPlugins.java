package org.stageweb.launcher;

import java.io.IOException;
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

    /** Of two plug-ins with one name, that in the earlier folder is used. Returns a sentence for each problem. */
    List<String> start(List<Path> folders) {
        Map<String, String> owners = new HashMap<>();
        for (Bundle bundle : context.getBundles()) {
            owners.put(bundle.getSymbolicName(), "a part of StageWeb");
        }
        Map<Path, Bundle> installed = new LinkedHashMap<>();
        for (Path jar : jars(folders)) {
            try {
                Bundle bundle = Bundles.install(context, jar);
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
        return problems;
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
