package org.stageweb.engine;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.stageweb.api.Contribution;
import org.stageweb.api.InputException;
import org.stageweb.api.Settings;
import org.stageweb.api.Spelling;
import org.stageweb.api.dynamics.Model;

/** The installed contributions. Each is loaded when first asked for, and a broken one harms no other. */
public final class Plugins {
    private static final Map<IConfigurationElement, Contribution> LOADED = new ConcurrentHashMap<>();

    private Plugins() {}

    /**
     * The contribution with this id. For a model, the id may be the path of its file.
     *
     * @throws InputException if there is none, with the nearest id, or if it is broken
     */
    public static <T extends Contribution> Plugin<T> get(Kind<T> kind, String id) {
        for (IConfigurationElement element : elements(kind)) {
            if (id.strip().equalsIgnoreCase(element.getAttribute("id"))) {
                return load(kind, element);
            }
        }
        if (kind == Kind.MODEL) {
            Optional<Plugin<Model>> written = WrittenModels.isFile(id)
                    ? Optional.of(WrittenModels.read(Path.of(id.strip())))
                    : WrittenModels.installed(_ -> {}).stream()
                            .filter(model -> model.id().equalsIgnoreCase(id.strip()))
                            .findFirst();
            if (written.isPresent()) {
                return as(kind, written.get());
            }
        }
        throw new InputException(Spelling.unknown(kind.noun(), id, ids(kind)).getMessage() + " Installed: "
                + String.join(", ", ids(kind)) + ". If it comes from a plug-in, install that first.");
    }

    static <T extends Contribution> Plugin<T> as(Kind<T> kind, Plugin<?> plugin) {
        return new Plugin<>(
                kind,
                plugin.id(),
                plugin.name(),
                plugin.family(),
                plugin.bundle(),
                plugin.version(),
                kind.type().cast(plugin.instance()),
                plugin.text());
    }

    /** The contribution with this id, if it is installed and works. */
    public static <T extends Contribution> Optional<Plugin<T>> find(Kind<T> kind, String id) {
        try {
            return Optional.of(get(kind, id));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    /** Every working contribution of a kind: the product's own first, in the order they are declared. */
    public static <T extends Contribution> List<Plugin<T>> all(Kind<T> kind) {
        return ids(kind).stream().flatMap(id -> find(kind, id).stream()).toList();
    }

    /** A sentence for each contribution that is broken, or hidden by another with the same id. */
    public static List<String> problems() {
        List<String> problems = new ArrayList<>();
        for (Kind<?> kind : Kind.ALL) {
            Map<String, String> bundleById = new HashMap<>();
            for (IConfigurationElement element : elements(kind)) {
                try {
                    Plugin<?> plugin = load(kind, element);
                    String first = bundleById.putIfAbsent(plugin.id().toLowerCase(Locale.ROOT), plugin.bundle());
                    if (first != null) {
                        problems.add(
                                plugin + " of plug-in " + plugin.bundle() + " is left out: " + first + " has that id");
                    }
                } catch (InputException e) {
                    problems.add(e.getMessage());
                }
            }
        }
        WrittenModels.installed(problems::add);
        return problems;
    }

    /** The product's version, without the time of its build. */
    public static String productVersion() {
        return version(FrameworkUtil.getBundle(Plugins.class));
    }

    /** The installed ids, without loading what they name. */
    public static List<String> ids(Kind<?> kind) {
        return kind == Kind.MODEL
                ? Stream.concat(
                                declaredIds(kind).stream(),
                                WrittenModels.installed(_ -> {}).stream().map(Plugin::id))
                        .toList()
                : declaredIds(kind);
    }

    static List<String> declaredIds(Kind<?> kind) {
        return elements(kind).stream()
                .map(element -> element.getAttribute("id"))
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    private static List<IConfigurationElement> elements(Kind<?> kind) {
        Function<IConfigurationElement, String> bundle =
                element -> element.getContributor().getName();
        return Arrays.stream(
                        RegistryFactory.getRegistry().getConfigurationElementsFor("org.stageweb.api", kind.point()))
                .sorted(Comparator.comparing(bundle.andThen(name -> !name.startsWith("org.stageweb.")))
                        .thenComparing(bundle))
                .toList();
    }

    private static <T extends Contribution> Plugin<T> load(Kind<T> kind, IConfigurationElement element) {
        String id = String.valueOf(element.getAttribute("id"));
        String bundle = element.getContributor().getName();
        try {
            if (!LOADED.containsKey(element)) {
                T created = kind.type().cast(element.createExecutableExtension("class"));
                // A fault in the declarations shows here, once, and not later in a form.
                Settings.defaults(created.parameters());
                List.copyOf(created.traits());
                Objects.requireNonNull(created.description(), "its description is null");
                LOADED.put(element, created);
            }
        } catch (CoreException | RuntimeException | LinkageError e) {
            Throwable root = e;
            while (root.getCause() instanceof Throwable cause) {
                root = cause;
            }
            throw new InputException(kind.noun() + " '" + id + "' of plug-in " + bundle + " is broken: " + root, e);
        }
        T instance = kind.type().cast(LOADED.get(element));
        return new Plugin<>(
                kind,
                id,
                Objects.requireNonNullElse(element.getAttribute("name"), id),
                Objects.requireNonNullElse(element.getAttribute("family"), id),
                bundle,
                version(FrameworkUtil.getBundle(instance.getClass())),
                instance);
    }

    private static String version(Bundle bundle) {
        var version = bundle.getVersion();
        return version.getMajor() + "." + version.getMinor() + "." + version.getMicro();
    }
}
