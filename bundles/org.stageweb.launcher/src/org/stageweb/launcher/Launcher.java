package org.stageweb.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.runtime.adaptor.EclipseStarter;
import org.osgi.framework.BundleContext;

/**
 * The product's main class. No process keeps or shares Equinox's state, so any number can run from one read-only
 * installation, and a replaced plug-in is never served from a cache.
 */
@SuppressWarnings("restriction") // EclipseStarter is how Equinox documents starting it, but is exported to friends.
public final class Launcher {
    private static final int BAD_INPUT = 2;

    private Launcher() {}

    public static void main(String[] arguments) throws Exception {
        // Equinox's threads would keep the process alive after a fault on this one.
        Thread.currentThread().setUncaughtExceptionHandler((_, fault) -> {
            fault.printStackTrace();
            System.exit(1);
        });
        Folders folders = Folders.find();
        Path home = folders.home();
        boolean window = opensWindow(home, List.of(arguments));
        if (window && lacksDisplay()) {
            System.err.println("stageweb: the workbench needs a display. For commands that need none: stageweb --help");
            System.exit(BAD_INPUT);
        }

        ScratchFolder scratch = ScratchFolder.create();

        Map<String, String> properties = new HashMap<>();
        properties.put("osgi.install.area", "file:" + home + "/");
        properties.put("osgi.configuration.area", "file:" + scratch.path() + "/");
        properties.put("osgi.instance.area", window ? "file:" + folders.state() + "/" : "@none");
        // picocli would otherwise look up dozens of classes that no command uses.
        properties.put("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        properties.put("picocli.disable.closures", "true");
        properties.put("stageweb.dropins", folders.userDropins().toString());
        // UserPlugins names a second copy of a plug-in more clearly than Equinox would.
        properties.put("org.osgi.framework.bsnversion", "multiple");
        properties.put("osgi.user.area", "@none");
        properties.put("osgi.locking", "none");
        properties.put("eclipse.noRegistryCache", "true");
        properties.put("eclipse.stateSaveDelayInterval", "-1");
        properties.put("equinox.resolver.thread.count", "1");
        properties.put("org.osgi.framework.bootdelegation", "jdk.incubator.vector");
        properties.put("eclipse.application", "org.stageweb." + (window ? "workbench" : "cli") + ".application");
        if (window) {
            properties.put("eclipse.product", "org.stageweb.workbench.product");
        }
        properties.forEach(System::setProperty);
        // Equinox would take arguments such as -debug for its own, so the user's travel apart.
        System.setProperty("stageweb.arguments", String.join("\0", arguments));

        BundleContext context = EclipseStarter.startup(new String[0], null);
        new Bundles(context).start(home, window);
        List<String> problems = new UserPlugins(context).start(folders.plugins());
        problems.forEach(problem -> System.err.println("Warning: " + problem));
        System.setProperty("stageweb.leftOut", String.join("\n", problems));
        int status = EclipseStarter.run(null) instanceof Integer code ? code : 0;
        if (window) {
            EclipseStarter.shutdown();
        }
        scratch.delete();
        // An ordinary exit would have Equinox write out, and sync, a state that nobody will read.
        Runtime.getRuntime().halt(status);
    }

    /** No arguments, or files, open the workbench. A bare word is a command unless it only names a file. */
    private static boolean opensWindow(Path home, List<String> arguments) throws IOException {
        if (arguments.isEmpty()) {
            return true;
        }
        String first = arguments.getFirst();
        if (first.startsWith("-") || !Files.exists(Path.of(first))) {
            return false;
        }
        return !first.matches("[a-z-]+") || !Bundles.hasCommand(home, first);
    }

    private static boolean lacksDisplay() {
        return System.getProperty("os.name").equals("Linux")
                && Stream.of("DISPLAY", "WAYLAND_DISPLAY")
                        .allMatch(name -> System.getenv().getOrDefault(name, "").isEmpty());
    }
}
