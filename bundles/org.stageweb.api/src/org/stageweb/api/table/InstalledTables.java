package org.stageweb.api.table;

import java.util.function.Supplier;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;

/** Finds the reader of tables, which the built-in format "tables" supplies, so that the API needs none of its libraries. */
final class InstalledTables {
    private InstalledTables() {}

    static Tables find() {
        for (IConfigurationElement format :
                RegistryFactory.getRegistry().getConfigurationElementsFor("org.stageweb.api.formats")) {
            if ("tables".equals(format.getAttribute("id"))) {
                try {
                    if (format.createExecutableExtension("class") instanceof Supplier<?> supplier
                            && supplier.get() instanceof Tables tables) {
                        return tables;
                    }
                } catch (CoreException e) {
                    throw new IllegalStateException("The reader of tables cannot be loaded", e);
                }
            }
        }
        throw new IllegalStateException("The reader of tables is not installed");
    }
}
