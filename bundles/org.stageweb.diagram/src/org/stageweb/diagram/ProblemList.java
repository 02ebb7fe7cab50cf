package org.stageweb.diagram;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.stageweb.api.Notes;
import org.stageweb.api.Trait;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebRules;
import org.stageweb.diagram.common.Editing;
import org.stageweb.edit.Appraisal;
import org.stageweb.edit.Remedies;
import org.stageweb.edit.scene.Outcome;
import org.stageweb.engine.Defaults;
import org.stageweb.engine.Kind;
import org.stageweb.workbench.studies.Studies;
import org.stageweb.workbench.widgets.Colours;
import org.stageweb.workbench.widgets.Scroller;
import org.stageweb.workbench.widgets.Widgets;

/** Lists what is wrong with the web and what its model assumes. A problem's link selects its nodes. */
final class ProblemList {
    private static final int MOST_SHOWN = 30;
    private static final Map<String, String> ADVICE = Map.of(
            "no-producer",
            "Add a producer, and link it to what eats it.",
            "isolated",
            "Drag its + to its food or its eater.",
            "unfed-stage",
            "Link it to its food. A stage that does not feed can say so in its name: egg, pupa or non-feeding.",
            "no-food-path",
            "Link it to food that leads down to a producer.",
            "producer-eats",
            "Make it a consumer, or delete the links on which it eats.");

    private final Editing editing;
    private final CTabItem tab;
    private final Scroller scroller;
    private final Runnable reveal;
    private Optional<Appraisal> shown = Optional.empty();
    private List<WebRules.Problem> problems = List.of();

    ProblemList(CTabItem tab, Editing editing, Runnable reveal) {
        this.editing = editing;
        this.tab = tab;
        this.reveal = reveal;
        scroller = new Scroller(tab.getParent(), 8);
        tab.setControl(scroller);
        editing.listen(scroller, this::update);
        update();
    }

    private void update() {
        Appraisal appraisal = editing.appraisal();
        if (shown.filter(old ->
                        problems.equals(editing.problems()) && old.notes().equals(appraisal.notes()))
                .isPresent()) {
            return;
        }
        shown = Optional.of(appraisal);
        problems = editing.problems();
        tab.setText(problems.isEmpty() ? "Problems" : "Problems (" + problems.size() + ")");
        scroller.refill(page -> fill(page, appraisal));
    }

    private void fill(Composite page, Appraisal appraisal) {

        if (problems.isEmpty()) {
            Widgets.paragraph(page, "No problems: the web is ready to run.");
        }
        if (problems.stream().anyMatch(problem -> Outcome.EXTINCT.equals(problem.rule()))) {
            offerFix(page);
        }
        problems.stream().limit(MOST_SHOWN).forEach(problem -> add(page, problem));
        if (problems.size() > MOST_SHOWN) {
            Widgets.hint(
                    page, "And " + (problems.size() - MOST_SHOWN) + " more. Point at a marked node to read its own.");
        }
        if (!appraisal.notes().isEmpty()) {
            Widgets.heading(page, "Under model " + appraisal.model().id());
            appraisal.notes().forEach(note -> Widgets.hint(page, note.toString()));
        }
    }

    private void offerFix(Composite page) {
        Web web = editing.web();
        if (web.nodes()
                .anyMatch(node -> web.nodeTraits().text(Trait.BIOMASS, node).isEmpty())) {
            Widgets.paragraph(
                    page,
                    "Some nodes died out. Model " + Defaults.id(Kind.MODEL)
                            + " can be given rates under which they last. The web then uses that model.");
            Widgets.link(page, "Guess biomasses and calibrate", () -> {
                if (editing.edit("Guess Biomasses", () -> Remedies.readyForCalibration(editing.model()))) {
                    Studies.start("calibrate", Map.of());
                }
            });
        } else if (editing.appraisal().problems().stream()
                .noneMatch(problem -> "stale-calibration".equals(problem.rule()))) {
            Widgets.link(page, "Calibrate to the biomasses", () -> Studies.open("calibrate"));
        }
    }

    private void add(Composite page, WebRules.Problem problem) {
        boolean error = problem.severity() == WebRules.Severity.ERROR;
        Label message = Widgets.paragraph(page, (error ? "Error: " : "Warning: ") + problem.message());
        message.setForeground(error ? Colours.ERROR : Colours.WARNING);
        if (ADVICE.containsKey(problem.rule())) {
            Widgets.hint(page, ADVICE.get(problem.rule()));
        }
        if (problem.rule().equals("stale-calibration")) {
            Widgets.link(page, "Calibrate", () -> Studies.start("calibrate", Map.of()));
        }
        if (!problem.nodes().isEmpty()) {
            Widgets.link(page, "Show " + Notes.count(problem.nodes().size(), "node"), () -> {
                editing.select(editing.snapshot().named(problem.nodes()));
                reveal.run();
            });
        }
    }
}
