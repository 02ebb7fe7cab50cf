package org.stageweb.sirius.design.services;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stageweb.api.Notes;
import org.stageweb.api.dynamics.Model;
import org.stageweb.api.web.WebRules;
import org.stageweb.edit.Remedies;
import org.stageweb.edit.RunChoices;
import org.stageweb.engine.Kind;
import org.stageweb.engine.Plugin;
import org.stageweb.model.foodweb.FoodWeb;
import org.stageweb.model.foodweb.Stage;
import org.stageweb.sirius.design.OpenWeb;

/** The marks, validation rules and quick fixes of a web. A rule is named by its key in {@link WebRules}. */
public final class ProblemServices {
    private static final String STALE = "stale-calibration";

    public boolean hasError(Stage stage) {
        return problems(stage).anyMatch(problem -> problem.severity() == WebRules.Severity.ERROR);
    }

    public boolean hasOnlyWarnings(Stage stage) {
        return problems(stage).findAny().isPresent() && !hasError(stage);
    }

    public String problemsText(Stage stage) {
        return problems(stage).map(WebRules.Problem::message).collect(Collectors.joining("\n"));
    }

    /** Marks are redrawn at every edit, so they leave out what only the model can tell. */
    private static Stream<WebRules.Problem> problems(Stage stage) {
        return about(stage, OpenWeb.of(stage).problems());
    }

    private static Stream<WebRules.Problem> about(Stage stage, List<WebRules.Problem> problems) {
        return problems.stream().filter(problem -> problem.nodes().contains(stage.getName()));
    }

    public boolean breaks(Stage stage, String rule) {
        return !fault(stage, rule).isEmpty();
    }

    /** How a stage breaks a rule; empty if it does not. */
    public String fault(Stage stage, String rule) {
        return about(stage, OpenWeb.of(stage).appraisal().problems())
                .filter(problem -> problem.rule().equals(rule))
                .map(problem -> problem.nodes().size() == 1
                        ? problem.message()
                        : problem.message().replace(Notes.list(problem.nodes()), stage.getName()))
                .collect(Collectors.joining("; "));
    }

    /** Why the web's model cannot run on it, if no one node is to blame; otherwise empty. */
    public String modelFault(FoodWeb web) {
        return OpenWeb.of(web).appraisal().problems().stream()
                .filter(problem -> problem.nodes().isEmpty() && !problem.rule().equals(STALE))
                .map(WebRules.Problem::message)
                .collect(Collectors.joining("; "));
    }

    /** Why the web needs calibrating again; empty if it does not. */
    public String calibrationFault(FoodWeb web) {
        return OpenWeb.of(web).problems().stream()
                .filter(problem -> problem.rule().equals(STALE))
                .map(WebRules.Problem::message)
                .collect(Collectors.joining("; "));
    }

    public FoodWeb makeProducerWithoutDiet(Stage stage) {
        return Tools.editWeb(stage, () -> Remedies.makeProducer(stage));
    }

    public FoodWeb clearBadValues(Stage stage) {
        Plugin<Model> model = OpenWeb.of(stage).appraisal().model();
        return Tools.editWeb(stage, () -> Remedies.clearBadValues(stage, model));
    }

    public FoodWeb chooseModel(FoodWeb web) {
        String id = Tools.choosePlugin(Kind.MODEL).id();
        return Tools.editWeb(web, () -> RunChoices.setModel(web, id));
    }
}
