package org.stageweb.continuation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.Parameter;
import org.stageweb.api.Settings;
import org.stageweb.api.run.Findings;
import org.stageweb.api.solver.RunFailure;
import org.stageweb.api.study.Evaluator;
import org.stageweb.api.study.Inquiry;
import org.stageweb.api.study.Report;
import org.stageweb.api.study.Setup;
import org.stageweb.api.study.Study;
import org.stageweb.continuation.branch.Boundary;
import org.stageweb.continuation.branch.Cycles;
import org.stageweb.continuation.branch.Diagram;
import org.stageweb.continuation.branch.Explorer;
import org.stageweb.continuation.branch.Family;
import org.stageweb.continuation.branch.Kind;
import org.stageweb.continuation.branch.Ridge;
import org.stageweb.continuation.branch.Scope;
import org.stageweb.continuation.branch.Seeds;
import org.stageweb.continuation.branch.Special;
import org.stageweb.continuation.branch.Subject;
import org.stageweb.continuation.branch.Varied;
import org.stageweb.continuation.output.DiagramPage;
import org.stageweb.continuation.output.RegimeMap;

/** The study {@code continue}: follows equilibria along one value, or their special points in two. */
public final class Continuation implements Study {
    /** The positions of the diagrams along the second value, which find the curves that run along the first. */
    private static final double[] COLUMNS = {0.0417, 0.4903, 0.9511};

    @Override
    public String description() {
        return "Follows the equilibria along any value, unstable ones too, and locates tipping points, the onset of"
                + " cycles and where species are lost or can invade. With two values it draws a map of regimes.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Choices.ALL;
    }

    @Override
    public Output output() {
        return Output.OPTIONAL_FOLDER;
    }

    @Override
    public void conduct(Inquiry inquiry, Settings settings, Report report) {
        Setup setup = inquiry.setup();
        List<Varied> varied = Choices.varied(setup, settings);
        Subject subject = new Subject(setup, varied, report.notes());
        settings.get(Choices.PLOTTED).forEach(subject.web()::select);
        Scope scope = Choices.scope(subject, settings, inquiry);
        Family family = new Family(subject, 0, subject.starts());
        Diagram diagram = diagrams(List.of(family), scope, inquiry, "following branches", report)
                .getFirst();
        if (diagram.branches().isEmpty()) {
            throw new RunFailure("no equilibrium was found to start from, neither where the run goes nor elsewhere in"
                    + " the range of " + varied.getFirst().address()
                    + ". A longer run (until) or more starts may find one");
        }
        List<Cycles> cycles = cycles(diagram, family, scope, settings, inquiry, report);
        if (varied.size() == 2) {
            report.say("With " + varied.getLast().address() + " at "
                    + Numbers.text(varied.getLast().value(varied.getLast().start()), 6) + ":");
        } else if (settings.isGiven(Choices.ROWS)) {
            report.notes().warn("mapRows is not used, since only one value varies.");
        }
        new DiagramPage(subject, diagram, cycles).write(settings.get(Choices.PLOTTED), report);
        if (varied.size() == 2) {
            map(subject, scope, Choices.rows(subject, settings), inquiry, report);
        }
        describe(setup, subject, scope, !cycles.isEmpty(), report);
    }

    private static List<Diagram> diagrams(
            List<Family> families, Scope scope, Inquiry inquiry, String stage, Report report) {
        return evaluate(inquiry, stage, families.size(), report, (index, findings) -> {
                    Family family = families.get(index).fresh();
                    Packing.keepDiagram(Explorer.explore(family, scope, Seeds.of(family, scope)), findings);
                })
                .stream()
                .map(Packing::diagram)
                .toList();
    }

    private static List<Findings> evaluate(
            Inquiry inquiry, String stage, int count, Report report, Evaluator.Task task) {
        List<Findings> all = new ArrayList<>();
        for (Evaluator.Result result : inquiry.evaluator().evaluate(stage, count, task)) {
            if (result.hasFailed()) {
                report.notes().warn("A part of the work failed while " + stage + ": " + result.failure());
            }
            all.add(result.findings());
        }
        return all;
    }

    private static List<Cycles> cycles(
            Diagram diagram, Family family, Scope scope, Settings settings, Inquiry inquiry, Report report) {
        List<Special> all = diagram.specials().stream()
                .filter(special -> special.kind() == Kind.HOPF)
                .toList();
        List<Special> chosen = all.stream()
                .filter(hopf -> Choices.followsCycles(
                        settings,
                        hopf,
                        scope.everyBranch() || !diagram.stableFrom(hopf).isEmpty()))
                .toList();
        if (chosen.size() < all.size() && !settings.isGiven(Choices.CYCLES)) {
            report.notes()
                    .assume(
                            "The cycles of " + Notes.count(all.size() - chosen.size(), "Hopf point")
                                    + " are not followed, since many nodes live there or the equilibrium is unstable on both sides. Set cycles=yes to have them.");
        }
        return chosen.isEmpty()
                ? List.of()
                : Packing.cycles(evaluate(
                                inquiry,
                                "following cycles",
                                1,
                                report,
                                (_, findings) -> Packing.keepCycles(
                                        Cycles.from(
                                                chosen,
                                                family.fresh(),
                                                scope,
                                                Choices.mostCycles(family.subject(), settings)),
                                        findings))
                        .getFirst());
    }

    private static void map(Subject subject, Scope scope, int rows, Inquiry inquiry, Report report) {
        List<Family> families = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            families.add(new Family(subject, 0, new double[] {0, RegimeMap.middle(row, rows)}));
        }
        Arrays.stream(COLUMNS).forEach(column -> families.add(new Family(subject, 1, new double[] {column, 0})));
        List<Diagram> slices = diagrams(families, scope, inquiry, "mapping regimes", report);
        List<Boundary> boundaries = Packing.boundaries(evaluate(
                        inquiry,
                        "following special points",
                        1,
                        report,
                        (_, findings) -> Packing.keepBoundaries(Ridge.through(families, slices, scope), findings))
                .getFirst());
        new RegimeMap(subject, slices.subList(0, rows), boundaries).write(report);
    }

    private static void describe(Setup setup, Subject subject, Scope scope, boolean cycles, Report report) {
        report.method(setup.description());
        report.method((subject.isPeriodic()
                        ? "States that repeat each period, the fixed points of the map over one period,"
                        : "Equilibria")
                + " were followed by pseudo-arclength continuation of the per-capita rates, in steps of at most 1/"
                + scope.steps()
                + " of the range. Special points were located as zeros of an eigenvalue's real part, or of the"
                + " growth rate of an absent species when rare. No extinction threshold was applied. "
                + (scope.everyBranch()
                        ? "Every branch that was met was followed."
                        : "Only equilibria that no absent species could invade were followed.")
                + (scope.starts() > 0 ? " Further branches were sought from " + scope.starts() + " random states." : "")
                + (cycles ? " Cycles were followed from their Hopf points by single shooting." : ""));
    }
}
