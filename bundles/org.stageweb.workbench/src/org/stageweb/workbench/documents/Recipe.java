package org.stageweb.workbench.documents;

import java.nio.file.Path;
import java.util.Optional;
import org.stageweb.api.Notes;
import org.stageweb.api.study.Setup;
import org.stageweb.api.web.Web;
import org.stageweb.engine.Plans;
import org.stageweb.engine.Progress;
import org.stageweb.engine.References;
import org.stageweb.engine.Replicate;
import org.stageweb.engine.RunPlan;
import org.stageweb.experiment.Experiment;
import org.stageweb.experiment.Overrides;
import org.stageweb.model.scenario.Scenario;
import org.stageweb.model.scenario.Treatment;

/**
 * A scenario as it stood at one moment, which a job can read while the user edits on.
 *
 * @param file where the scenario is, or would be saved
 * @param editedWeb its web as it is in an open editor, which counts in place of the file
 * @param known its web as the window last saw it, in an editor or in its file
 * @param treatment the place of the treatment for a single run
 */
public record Recipe(
        Scenario scenario, String name, Path file, Optional<Web> editedWeb, Optional<Web> known, int treatment) {
    public Optional<Web> web(Notes notes) {
        editedWeb.ifPresent(web -> References.require(scenario, web, notes));
        return editedWeb.or(() -> Plans.readWeb(scenario, file.getParent(), notes));
    }

    /** The first replicate of the chosen treatment, with no sweep. */
    public Replicate replicate(Notes notes) {
        Optional<Web> web = web(notes);
        RunPlan plan = Plans.forScenario(scenario, chosenTreatment(), web, notes);
        if (!scenario.getSweeps().isEmpty()) {
            notes.assume("A single run leaves out the scenario's sweeps.");
        }
        return new Replicate(plan, scenario.getSeed(), 1);
    }

    /** The same run, to be asked about. */
    public Setup setup() {
        return replicate(new Notes()).setup(Progress.NONE);
    }

    /** The same under another of its treatments. */
    public Recipe under(int other) {
        return new Recipe(scenario, name, file, editedWeb, known, other);
    }

    public Experiment experiment(Notes notes) {
        return Experiment.of(scenario, web(notes), Overrides.NONE, notes);
    }

    /** The web as it is in its file or editor; or else the generated web of the first replicate. */
    public Web plainWeb() {
        Notes notes = new Notes();
        return web(notes).orElseGet(() -> replicate(notes).web(false, notes));
    }

    public String title() {
        return name
                + chosenTreatment().map(chosen -> " (" + chosen.getName() + ")").orElse("");
    }

    private Optional<Treatment> chosenTreatment() {
        return scenario.getTreatments().stream().skip(treatment).findFirst();
    }
}
