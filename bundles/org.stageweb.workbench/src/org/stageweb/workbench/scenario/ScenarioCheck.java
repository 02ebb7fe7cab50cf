package org.stageweb.workbench.scenario;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.stageweb.api.Notes;
import org.stageweb.api.web.Web;
import org.stageweb.edit.Scenarios;
import org.stageweb.edit.Validator;
import org.stageweb.engine.Kind;
import org.stageweb.engine.Mentions;
import org.stageweb.engine.Plans;
import org.stageweb.engine.Replicate;
import org.stageweb.experiment.Experiment;
import org.stageweb.experiment.Overrides;
import org.stageweb.experiment.results.Design;
import org.stageweb.model.scenario.Scenario;
import org.stageweb.model.scenario.Treatment;
import org.stageweb.workbench.documents.Recipe;
import org.stageweb.workbench.studies.Studies;
import org.stageweb.workbench.widgets.Widgets;

/**
 * What can be told of a scenario without running it.
 *
 * @param summary what it would run, in words
 *
 */
record ScenarioCheck(List<String> problems, String summary) {
    /** This reads files and may generate a web, so it belongs in a job. */
    static ScenarioCheck of(Recipe recipe) {
        Scenario scenario = recipe.scenario();
        Notes notes = new Notes();
        Set<String> problems = new LinkedHashSet<>();
        Set<String> names = new LinkedHashSet<>();
        Optional<Web> web = recipe.web(notes);
        List<Optional<Treatment>> treatments = scenario.getTreatments().isEmpty()
                ? List.of(Optional.empty())
                : scenario.getTreatments().stream().map(Optional::of).toList();
        for (Optional<Treatment> treatment : treatments) {
            Web used =
                    new Replicate(Plans.forScenario(scenario, treatment, web), scenario.getSeed(), 1).web(false, notes);
            used.species().forEach(species -> {
                names.add(species.name());
                species.stages().forEach(node -> names.add(used.name(node)));
            });
        }
        web.ifPresent(read -> read.fleets().forEach(fleet -> names.add(fleet.name())));
        // What stands in the brackets of a metric, or heads a column, need be no node.
        Scenario run = EcoreUtil.copy(scenario);
        run.setStudy(null);
        List.of(run.getReported(), run.getFigures(), run.getObservations()).forEach(List::clear);
        Mentions.in(run).stream()
                .filter(name -> !names.contains(name))
                .forEach(name -> problems.add("'" + name + "' is not in the web."));
        Validator.check(scenario).forEach(fault -> problems.add(Widgets.sentence(fault.getMessage()) + "."));
        String source = web.map(
                        read -> Notes.count(read.nodeCount(), "node") + ", " + Notes.count(read.linkCount(), "link"))
                .orElse("Generated webs");
        if (Studies.isStudy(scenario)) {
            return new ScenarioCheck(
                    List.copyOf(problems), source + " \u00B7 " + Scenarios.name(Kind.STUDY, scenario.getStudy()));
        }
        Design design = Experiment.of(scenario, web, Overrides.NONE, notes).design();
        String size = design.rows() == 1
                ? "one run"
                : Notes.count(design.treatments().size(), "treatment") + " \u00D7 "
                        + Notes.count(design.points(), "sweep point") + " \u00D7 "
                        + Notes.count(design.replicates(), "replicate") + " = " + design.rows() + " runs";
        return new ScenarioCheck(List.copyOf(problems), source + " \u00B7 " + size);
    }
}
