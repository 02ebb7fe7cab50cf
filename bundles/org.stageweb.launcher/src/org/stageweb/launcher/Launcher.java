package org.stageweb.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import org.eclipse.core.runtime.adaptor.EclipseStarter;
import org.eclipse.osgi.launch.Equinox;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.launch.Framework;

/**
 * The product's main class. No process keeps or shares Equinox's state, so any number can run from one read-only
 * installation, and a replaced plug-in is never served from a cache.
 */
public final class Launcher {
    private static final int BAD_INPUT = 2;

    private final Folders folders = Folders.find();
    private final Bundles bundles = new Bundles(folders.home());
    private final UserPlugins userPlugins = new UserPlugins(folders);

    private Launcher() throws IOException {}

    public static void main(String[] arguments) throws Exception {
        // Equinox's threads would keep the process alive after a fault on this one.
        Thread.currentThread().setUncaughtExceptionHandler((_, fault) -> {
            fault.printStackTrace();
            System.exit(1);
        });
        // An ordinary exit would have Equinox write out, and sync, a state that nobody will read.
        Runtime.getRuntime().halt(new Launcher().run(List.of(arguments)));
    }

    private int run(List<String> arguments) throws Exception {
        boolean window = opensWindow(arguments);
        if (window && lacksDisplay()) {
            System.err.println("stageweb: the workbench needs a display. For commands that need none: stageweb --help");
            return BAD_INPUT;
        }
        FusedArithmetic.warnIfSlow();
        ScratchFolder scratch = ScratchFolder.create();

        Map<String, String> equinox = new HashMap<>();
        equinox.put("osgi.install.area", url(folders.home()));
        equinox.put("osgi.configuration.area", url(scratch.path()));
        equinox.put("osgi.instance.area", window ? url(folders.state()) : "@none");
        equinox.put("osgi.user.area", "@none");
        equinox.put("osgi.locking", "none");
        equinox.put("eclipse.noRegistryCache", "true");
        equinox.put("eclipse.stateSaveDelayInterval", "-1");
        equinox.put("equinox.resolver.thread.count", "1");
        equinox.put("org.osgi.framework.bootdelegation", "jdk.incubator.vector");
        // UserPlugins names a second copy of a plug-in more clearly than Equinox would.
        equinox.put("org.osgi.framework.bsnversion", "multiple");

        Callable<Integer> application = window ? startWorkbench(equinox) : startCommands(equinox);
        int status = 0;
        for (List<String> line : commandLines(arguments)) {
            // Equinox would take arguments such as -debug for its own, so the user's travel apart.
            System.setProperty("stageweb.arguments", String.join("\0", line));
            status |= application.call();
        }
        scratch.delete();
        return status;
    }

    /** In the rehearsal that fills the ahead-of-time cache, each argument is a whole command. */
    private static List<List<String>> commandLines(List<String> arguments) {
        return Boolean.getBoolean("stageweb.rehearsal")
                ? arguments.stream().map(line -> List.of(line.split(" "))).toList()
                : List.of(arguments);
    }

    @SuppressWarnings("restriction") // EclipseStarter is how Equinox documents starting it, but is exported to friends.
    private Callable<Integer> startWorkbench(Map<String, String> equinox) throws Exception {
        equinox.put("eclipse.application", "org.stageweb.workbench.application");
        equinox.put("eclipse.product", "org.stageweb.workbench.product");
        equinox.forEach(System::setProperty);
        BundleContext context = EclipseStarter.startup(new String[0], null);
        Map<String, Bundle> installed = Bundles.install(context, bundles.all(), Bundles::locationInWorkbench);
        Bundles.startLazily(installed.values());
        for (String name : List.of(
                "org.eclipse.equinox.common",
                "org.apache.felix.scr",
                "org.eclipse.equinox.event",
                "org.eclipse.equinox.registry",
                "org.eclipse.core.runtime",
                "org.eclipse.equinox.app")) {
            installed.get(name).start();
        }
        userPlugins.start(context);
        return () -> {
            int status = EclipseStarter.run(null) instanceof Integer code ? code : 0;
            EclipseStarter.shutdown();
            return status;
        };
    }

    private Callable<Integer> startCommands(Map<String, String> equinox) throws Exception {
        List<Path> files = bundles.ofCommands();
        List<Path> onClassPath = StartJars.onClassPath(files);
        // Plug-ins may use the JDK's packages without importing them, as in the workbench.
        equinox.put("osgi.compatibility.bootdelegation", "true");
        Framework framework = new Equinox(equinox, new ClassPathBundles(onClassPath));
        framework.start();
        BundleContext context = framework.getBundleContext();
        Map<String, Bundle> installed;
        if (onClassPath.isEmpty()) {
            installed = Bundles.install(context, files, Bundles::location);
        } else {
            // Only a user's plug-in needs the libraries as bundles.
            installed = Bundles.install(
                    context,
                    userPlugins.isEmpty() ? Bundles.withoutLibraries(onClassPath) : onClassPath,
                    Bundles::location);
            BundleOfClass.searchIn(installed.values());
        }
        installed.get("org.eclipse.equinox.registry").start();
        userPlugins.start(context);
        IntSupplier commands = installed
                .get("org.stageweb.cli")
                .loadClass("org.stageweb.cli.CliApplication")
                .asSubclass(IntSupplier.class)
                .getConstructor()
                .newInstance();
        return commands::getAsInt;
    }

    /** No arguments, or files, open the workbench. A bare word is a command unless it only names a file. */
    private boolean opensWindow(List<String> arguments) throws IOException {
        if (arguments.isEmpty()) {
            return true;
        }
        String first = arguments.getFirst();
        if (first.startsWith("-") || !new File(first).exists()) {
            return false;
        }
        return !first.matches("[a-z-]+") || !bundles.hasCommand(first);
    }

    private static boolean lacksDisplay() {
        return System.getProperty("os.name").equals("Linux")
                && Stream.of("DISPLAY", "WAYLAND_DISPLAY")
                        .allMatch(name -> System.getenv().getOrDefault(name, "").isEmpty());
    }

    /** Equinox wants its folders unescaped. */
    private static String url(Path folder) {
        return "file:" + folder + "/";
    }
}
