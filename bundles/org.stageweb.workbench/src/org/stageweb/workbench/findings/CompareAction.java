package org.stageweb.workbench.findings;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.stageweb.workbench.documents.Documents;
import org.stageweb.workbench.documents.Recipe;
import org.stageweb.workbench.files.FileNames;

/** Asks whether life stages matter to the web in hand, under each paper's model. */
public final class CompareAction {
    private CompareAction() {}

    /** Compares into a new folder beside the web, and shows the findings. */
    public static void run() {
        Documents.get().subject().ifPresent(document -> {
            Recipe recipe = Documents.get().recipe(document);
            Path source = document.webFile()
                    .filter(web -> FileNames.endsWith(web, FileNames.WEB))
                    .orElse(document.file());
            Path folder = FileNames.unused(source.getParent(), FileNames.stem(source) + "-comparison", "");
            Inquiry.run(
                    "Life stages in " + FileNames.name(source),
                    "Running the web with and without life stages, under each paper's model\u2026",
                    folder,
                    inquiry -> inquiry.conduct("compare", Map.of(), Optional.of(recipe.plainWeb()), folder));
        });
    }
}
