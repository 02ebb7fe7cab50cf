package org.stageweb.launcher;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jdt.annotation.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.connect.FrameworkUtilHelper;

/**
 * Answers {@code FrameworkUtil.getBundle} for {@link ClassPathBundles}, which share one class loader. It cannot go by a
 * class's code source, which is null when it comes from the cache of an installation that has been moved.
 */
public final class BundleOfClass implements FrameworkUtilHelper {
    private static final Map<Class<?>, Optional<Bundle>> FOUND = new ConcurrentHashMap<>();
    private static volatile List<Bundle> candidates = List.of();

    static void searchIn(Collection<Bundle> bundles) {
        candidates = List.copyOf(bundles);
    }

    @Override
    public Optional<Bundle> getBundle(@Nullable Class<?> type) {
        if (type == null || type.getClassLoader() != ClassLoader.getSystemClassLoader() || candidates.isEmpty()) {
            return Optional.empty();
        }
        return FOUND.computeIfAbsent(type, BundleOfClass::search);
    }

    private static Optional<Bundle> search(Class<?> type) {
        String entry = type.getNestHost().getName().replace('.', '/') + ".class";
        return candidates.stream()
                .filter(bundle -> bundle.getEntry(entry) != null)
                .findFirst();
    }
}
