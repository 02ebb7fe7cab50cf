package org.stageweb.engine;

import java.util.Arrays;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;
import org.stageweb.api.InputException;

/** The model and solver used when the user names none. A plug-in claims that place with {@code default="true"}. */
public final class Defaults {
    private Defaults() {}

    public static String id(Kind<?> kind) {
        return Arrays.stream(
                        RegistryFactory.getRegistry().getConfigurationElementsFor("org.stageweb.api", kind.point()))
                .filter(Defaults::isBuiltInDefault)
                .map(element -> element.getAttribute("id"))
                .findFirst()
                .orElseThrow(() -> new InputException("this installation has no default " + kind.noun()));
    }

    /** Dropping a jar in must not change what existing scenarios mean. */
    private static boolean isBuiltInDefault(IConfigurationElement element) {
        return "true".equals(element.getAttribute("default"))
                && element.getContributor().getName().startsWith("org.stageweb.");
    }
}
