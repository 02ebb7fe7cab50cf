package org.stageweb.workbench.results;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.experiment.Experiment;
import org.stageweb.experiment.ExperimentRun;
import org.stageweb.experiment.results.ResultsFolder;
import org.stageweb.experiment.results.Shard;
import org.stageweb.workbench.documents.Recipe;
import org.stageweb.workbench.files.Editors;
import org.stageweb.workbench.files.FileInput;
import org.stageweb.workbench.files.FileNames;
import org.stageweb.workbench.jobs.Background;

/** Starts a scenario as an experiment. */
public final class Experiments {
    private record Start(Experiment experiment, Path folder) {}

    private static final int FOLDERS_TRIED = 1000;

    private Experiments() {}

    /** Runs it into a folder beside the scenario. A folder that holds part of the very same experiment is resumed. */
    public static void run(Recipe recipe) {
        Background.run(
                "Preparing " + recipe.name(),
                () -> {
                    Experiment experiment = recipe.experiment(new Notes());
                    return new Start(experiment, folderFor(experiment, recipe.file()));
                },
                start -> {
                    Optional<ResultsEditor> open = Optional.ofNullable(
                                    Editors.page().findEditor(new FileInput(start.folder())))
                            .map(ResultsEditor.class::cast);
                    if (open.filter(ResultsEditor::isRunning).isPresent()) {
                        Editors.open(start.folder());
                    } else {
                        sit(start::experiment, start.folder());
                    }
                });
    }

    /** Takes the folder's lock, and hands the run to the folder's editor. */
    static void sit(Supplier<Experiment> experiment, Path folder) {
        Background.run(
                "Opening " + FileNames.name(folder),
                () -> ExperimentRun.open(experiment.get(), folder, Shard.WHOLE, new Notes()),
                run -> Editors.open(folder)
                        .filter(ResultsEditor.class::isInstance)
                        .ifPresentOrElse(editor -> ((ResultsEditor) editor).drive(run), run::close));
    }

    private static Path folderFor(Experiment experiment, Path scenario) {
        for (int number = 1; ; number++) {
            Path folder =
                    scenario.resolveSibling(FileNames.stem(scenario) + "-results" + (number > 1 ? "-" + number : ""));
            try {
                ResultsFolder.requireUsable(folder, experiment.manifest());
                return folder;
            } catch (InputException e) {
                if (!Files.exists(folder) || number == FOLDERS_TRIED) {
                    throw e;
                }
            }
        }
    }
}
