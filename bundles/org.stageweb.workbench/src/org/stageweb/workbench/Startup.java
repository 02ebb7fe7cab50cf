package org.stageweb.workbench;

import java.nio.file.Path;
import org.stageweb.engine.Installation;
import org.stageweb.workbench.parts.Editors;

/** What the window shows first. */
final class Startup {
    private Startup() {}

    static void begin() {
        Installation.arguments().stream().map(Path::of).forEach(Editors::open);
    }

    static void remember() {}
}
