package org.stageweb.workbench.findings;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.stageweb.engine.Plugins;
import org.stageweb.workbench.files.UserState;

/** Checks a paper's claims at a small size, as {@code stageweb reproduce --quick} does. */
public final class ReproduceAction {
    private ReproduceAction() {}

    /** Runs or resumes it in the state folder, and shows the claims. */
    public static void run(String paper, String title) {
        Path folder = UserState.get().folder().resolve("reproductions").resolve(paper + "-" + Plugins.productVersion());
        Inquiry.run(
                title + ", quick reproduction",
                "Running the main experiment of " + title + " at a small size\u2026",
                folder,
                inquiry -> inquiry.conduct(
                        "reproduce", Map.of("paper", paper, "quick", "true"), Optional.empty(), folder));
    }
}
