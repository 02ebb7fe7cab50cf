package org.stageweb.workbench.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.format.AtomicFiles;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;
import org.stageweb.edit.Scenarios;
import org.stageweb.engine.Replicate;
import org.stageweb.experiment.Experiment;
import org.stageweb.experiment.Overrides;
import org.stageweb.experiment.results.Design;
import org.stageweb.experiment.results.Results;
import org.stageweb.model.io.FoodWebs;
import org.stageweb.model.io.ModelFiles;
import org.stageweb.workbench.documents.Documents;
import org.stageweb.workbench.files.Editors;
import org.stageweb.workbench.files.FileNames;
import org.stageweb.workbench.files.UserState;
import org.stageweb.workbench.jobs.Background;
import org.stageweb.workbench.running.Runner;
import org.stageweb.workbench.running.Runs;

/** Rebuilds one run of an experiment from its seed, and shows its web and its time series. */
final class ReplicateOpener {
    private record Rebuilt(Replicate replicate, Path webFile) {}

    private ReplicateOpener() {}

    static void open(Results results, int row) {
        Design design = results.design();
        String label = design.label(design.conditionOf(row));
        String title = "Replicate " + design.replicateOf(row) + (label.isEmpty() ? "" : ", " + label);
        Background.run(
                "Rebuilding " + title,
                () -> {
                    Replicate replicate = Experiment.load(results.folder(), Overrides.NONE, new Notes())
                            .replicate(row);
                    WebBuilder web = replicate.web(true, new Notes()).toBuilder();
                    web.properties()
                            .put(
                                    Web.RUN_PREFIX + "model",
                                    replicate.plan().model().plugin().id());
                    return new Rebuilt(
                            replicate,
                            save(web.build(), FileNames.slug(results.folder().getFileName() + " run " + (row + 1))));
                },
                rebuilt -> {
                    // The web has its life stages already, so the sliders must not apply the structure again.
                    Documents.get()
                            .tryOn(
                                    rebuilt.webFile(),
                                    Scenarios.forPlan(
                                            rebuilt.replicate().plan().withStructure(Optional.empty()),
                                            title,
                                            rebuilt.webFile()));
                    Editors.openIfInstalled(rebuilt.webFile());
                    Editors.reveal(Runs.PLOT_VIEW);
                    Runs.get()
                            .runner()
                            .start(new Runner.Request(
                                    title, Optional.of(rebuilt.webFile()), _ -> rebuilt.replicate(), false));
                });
    }

    /** Reuses the file of an earlier look at this run, unless the user has changed it. */
    private static Path save(Web web, String stem) {
        Path folder = UserState.get().folder().resolve("replicates");
        Path file = folder.resolve(stem + FileNames.WEB);
        String text = ModelFiles.toText(FoodWebs.toModel(web));
        try {
            if (Files.exists(file) && Files.readString(file).equals(text)) {
                return file;
            }
        } catch (IOException e) {
            throw InputException.cannot("read", file, e);
        }
        Path fresh = FileNames.unused(folder, stem, FileNames.WEB);
        AtomicFiles.writeText(fresh, out -> out.write(text));
        return fresh;
    }
}
