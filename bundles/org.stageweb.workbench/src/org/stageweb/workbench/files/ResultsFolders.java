package org.stageweb.workbench.files;

import java.nio.file.Files;
import java.nio.file.Path;
import org.stageweb.api.InputException;
import org.stageweb.experiment.Experiment;
import org.stageweb.experiment.results.Manifest;
import org.stageweb.experiment.results.ResultsFolder;

/** Chooses where the results of an experiment or a study go. */
public final class ResultsFolders {
    private static final int FOLDERS_TRIED = 1000;

    private ResultsFolders() {}

    /** The first of a folder and its numbered siblings that is free, or holds part of the very same question. */
    public static Path usable(Experiment experiment, Path first) {
        for (int number = 1; ; number++) {
            Path folder = number > 1 ? first.resolveSibling(FileNames.name(first) + "-" + number) : first;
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

    /** Whether a results folder holds a study, and no experiment. The editor of experiments explains a broken one. */
    static boolean holdsStudy(Path folder) {
        try {
            return !Manifest.read(folder.resolve(Manifest.FILE)).study().equals(Manifest.Question.NONE);
        } catch (InputException _) {
            return false;
        }
    }
}
