package org.stageweb.workbench.results;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.stageweb.api.Notes;
import org.stageweb.api.Parameter;
import org.stageweb.api.Range;
import org.stageweb.api.Settings;
import org.stageweb.experiment.slurm.JobFolder;
import org.stageweb.experiment.slurm.JobOptions;
import org.stageweb.workbench.documents.Recipe;
import org.stageweb.workbench.files.FileNames;
import org.stageweb.workbench.forms.ParameterDialog;
import org.stageweb.workbench.jobs.Background;
import org.stageweb.workbench.widgets.Dialogs;

/** Writes the folder that runs an experiment as a Slurm job array. */
public final class SlurmExport {
    private static final Parameter<Integer> JOBS =
            Parameter.integer("jobs", 10, Range.atLeast(1)).help("The number of jobs that share the runs.");
    private static final Parameter<Integer> CORES =
            Parameter.integer("cpusPerJob", 1, Range.atLeast(1)).help("The cores that each job asks for.");
    private static final Parameter<String> PARTITION =
            Parameter.text("partition", "").help("The partition to run in.");
    private static final Parameter<String> TIME =
            Parameter.text("time", "").help("The limit for each job, such as 2:00:00.");
    private static final Parameter<String> ACCOUNT =
            Parameter.text("account", "").help("The account to charge.");
    private static final Parameter<String> MEMORY =
            Parameter.text("memory", "").help("The memory for each job, such as 4G.");

    private SlurmExport() {}

    public static void ask(Recipe recipe) {
        ParameterDialog.ask(
                        Dialogs.shell(),
                        "Export for a Slurm cluster",
                        "Writes a folder with the experiment and its job scripts. An empty field leaves the cluster's default.",
                        List.of(JOBS, CORES, PARTITION, TIME, ACCOUNT, MEMORY),
                        SlurmExport::options)
                .ifPresent(settings -> Dialogs.saveFile(
                                "Name the job folder",
                                FileNames.unused(recipe.file().getParent(), FileNames.stem(recipe.file()) + "-job", ""))
                        .ifPresent(folder -> write(recipe, options(settings), folder)));
    }

    private static JobOptions options(Settings settings) {
        return new JobOptions(
                settings.get(JOBS),
                settings.get(CORES),
                settings.get(PARTITION),
                settings.get(TIME),
                settings.get(ACCOUNT),
                settings.get(MEMORY));
    }

    private static void write(Recipe recipe, JobOptions options, Path folder) {
        Background.run(
                "Writing " + FileNames.name(folder),
                () -> {
                    Notes notes = new Notes();
                    JobFolder.write(recipe.experiment(notes), folder, options, notes);
                    return notes.all().stream()
                            .filter(note -> note.kind() == Notes.Kind.WARNING)
                            .map(note -> "\n\n" + note)
                            .collect(Collectors.joining());
                },
                warnings -> Dialogs.inform("Copy " + folder
                        + " to the cluster, and in it run\n\n    bash slurm/submit.sh\n\nThen open the folder here to see the results."
                        + warnings));
    }
}
