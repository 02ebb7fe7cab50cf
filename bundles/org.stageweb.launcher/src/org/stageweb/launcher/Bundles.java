package org.stageweb.launcher;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.FrameworkWiring;

/** Installs the product's bundles into a running framework. */
final class Bundles {
    private static final Pattern ON_CLASS_PATH = Pattern.compile(
            "(org\\.eclipse\\.(osgi|equinox\\.(launcher|simpleconfigurator))|org\\.stageweb\\.launcher)_.*");
    /** Left out of commands, which then start in a fraction of the time. */
    private static final Pattern FOR_THE_WINDOW =
            Pattern.compile("(org\\.eclipse\\.(ui|e4|swt|jface|help|urischeme|core"
                    + "|equinox\\.(event|preferences))|org\\.osgi|org\\.apache\\.(batik|felix|commons\\.(commons-)?logging)"
                    + "|com\\.(ibm|sun|github\\.weisj)|jakarta|wrapped\\.xml|org\\.stageweb\\.(diagram|workbench)).*");

    private static final List<String> STARTED = List.of(
            "org.eclipse.equinox.common",
            "org.apache.felix.scr",
            "org.eclipse.equinox.event",
            "org.eclipse.equinox.registry",
            "org.eclipse.core.runtime",
            "org.eclipse.equinox.app");

    private final BundleContext context;

    Bundles(BundleContext context) {
        this.context = context;
    }

    void start(Path home, boolean window) throws IOException, BundleException {
        Map<String, Bundle> installed = new LinkedHashMap<>();
        for (Path file : list(home.resolve("plugins"))) {
            String name = file.getFileName().toString();
            if (!ON_CLASS_PATH.matcher(name).matches()
                    && (window || !FOR_THE_WINDOW.matcher(name).matches())) {
                Bundle bundle = install(context, file);
                installed.put(bundle.getSymbolicName(), bundle);
            }
        }
        context.getBundle(0).adapt(FrameworkWiring.class).resolveBundles(null);
        for (Bundle bundle : installed.values()) {
            if (bundle.getHeaders("").get(Constants.BUNDLE_ACTIVATIONPOLICY) != null
                    && bundle.getHeaders("").get(Constants.FRAGMENT_HOST) == null) {
                bundle.start(Bundle.START_ACTIVATION_POLICY);
            }
        }
        for (String name : STARTED) {
            if (installed.containsKey(name)) {
                installed.get(name).start();
            }
        }
    }

    static Bundle install(BundleContext context, Path file) throws BundleException {
        return context.installBundle("reference:file:" + file.toAbsolutePath());
    }

    /** Whether the command-line bundle has a class for this word. */
    static boolean hasCommand(Path home, String word) throws IOException {
        String wanted = word.replace("-", "") + "Command.class";
        for (Path file : list(home.resolve("plugins"))) {
            if (file.getFileName().toString().startsWith("org.stageweb.cli_")) {
                try (FileSystem jar = FileSystems.newFileSystem(file)) {
                    return list(jar.getPath("org/stageweb/cli/commands")).stream()
                            .anyMatch(entry -> entry.getFileName().toString().equalsIgnoreCase(wanted));
                }
            }
        }
        return false;
    }

    static List<Path> list(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }
}
