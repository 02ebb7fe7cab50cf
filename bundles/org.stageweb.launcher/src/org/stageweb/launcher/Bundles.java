package org.stageweb.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.FrameworkWiring;

/** The product's own bundles, in an installation's {@code plugins} folder. */
final class Bundles {
    private static final Pattern NEVER_INSTALLED = Pattern.compile(
            "(org\\.eclipse\\.(osgi|equinox\\.(launcher|simpleconfigurator))|org\\.stageweb\\.launcher)_.*");
    /** Left out of commands, which then start in a fraction of the time. */
    private static final Pattern FOR_THE_WINDOW = Pattern.compile(
            "(org\\.eclipse\\.(?!(osgi|equinox\\.(common|registry)|emf\\.(common|ecore(\\.xmi|\\.change)?))_)"
                    + "|org\\.(osgi|antlr|tukaani)|org\\.apache\\.(batik|felix)"
                    + "|com\\.(ibm|sun|github\\.weisj|google\\.guava)|jakarta|.*commonmark|wrapped\\.xml|bc(pg|prov|util)_"
                    + "|org\\.stageweb\\.(diagram|sirius|workbench|\\w+\\.ui_)).*");

    private static final Pattern NO_LIBRARY = Pattern.compile("org\\.(stageweb\\.|eclipse\\.equinox\\.registry_).*");
    private static final Pattern BREAKS_URL = Pattern.compile("[%#?!]");

    private final List<Path> files;

    Bundles(Path home) throws IOException {
        files = list(home.resolve("plugins"));
    }

    List<Path> all() {
        return files;
    }

    List<Path> ofCommands() {
        return files.stream().filter(file -> !matches(FOR_THE_WINDOW, file)).toList();
    }

    /** Our own bundles, and the registry that reads their extensions. */
    static List<Path> withoutLibraries(List<Path> files) {
        return files.stream().filter(file -> matches(NO_LIBRARY, file)).toList();
    }

    /** Whether the command-line bundle has a class for this word. */
    boolean hasCommand(String word) throws IOException {
        String wanted = "org/stageweb/cli/commands/" + word.replace("-", "") + "Command.class";
        for (Path file : files) {
            if (file.getFileName().toString().startsWith("org.stageweb.cli_")) {
                try (ZipFile jar = new ZipFile(file.toFile())) {
                    return jar.stream().map(ZipEntry::getName).anyMatch(wanted::equalsIgnoreCase);
                }
            }
        }
        return false;
    }

    /** Installs and resolves these files, and returns the bundles by name. */
    static Map<String, Bundle> install(BundleContext context, List<Path> files, Function<Path, String> location)
            throws BundleException {
        Map<String, Bundle> installed = new LinkedHashMap<>();
        for (Path file : files) {
            if (!matches(NEVER_INSTALLED, file)) {
                Bundle bundle = context.installBundle(location.apply(file));
                installed.put(bundle.getSymbolicName(), bundle);
            }
        }
        context.getBundle(0).adapt(FrameworkWiring.class).resolveBundles(null);
        return installed;
    }

    /** Has those bundles that ask for it start when their first class is loaded. */
    static void startLazily(Collection<Bundle> bundles) throws BundleException {
        for (Bundle bundle : bundles) {
            if (bundle.getHeaders("").get(Constants.BUNDLE_ACTIVATIONPOLICY) != null
                    && bundle.getHeaders("").get(Constants.FRAGMENT_HOST) == null) {
                bundle.start(Bundle.START_ACTIVATION_POLICY);
            }
        }
    }

    static String location(Path file) {
        return "reference:file:" + file.toAbsolutePath();
    }

    /** The workbench reads its styles by unescaped URLs, which some paths would break. Equinox copies such a jar. */
    static String locationInWorkbench(Path file) {
        return BREAKS_URL.matcher(file.toString()).find() ? file.toUri().toString() : location(file);
    }

    static List<Path> list(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted(Comparator.comparing(Path::toString)).toList();
        }
    }

    private static boolean matches(Pattern pattern, Path file) {
        return pattern.matcher(file.getFileName().toString()).matches();
    }
}
