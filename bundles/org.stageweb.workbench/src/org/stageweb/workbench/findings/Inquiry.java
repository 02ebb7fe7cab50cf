package org.stageweb.workbench.findings;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.ProgressMonitorDialog;
import org.eclipse.swt.widgets.Shell;
import org.stageweb.api.Notes;
import org.stageweb.api.run.Findings;
import org.stageweb.api.study.Report;
import org.stageweb.api.web.Web;
import org.stageweb.engine.Configured;
import org.stageweb.engine.Kind;
import org.stageweb.engine.PlanScenarios;
import org.stageweb.engine.Progress;
import org.stageweb.experiment.Conclusion;
import org.stageweb.experiment.Experiment;
import org.stageweb.experiment.ExperimentRun;
import org.stageweb.experiment.Overrides;
import org.stageweb.experiment.results.ResultsFolder;
import org.stageweb.experiment.results.Shard;
import org.stageweb.model.scenario.Scenario;
import org.stageweb.model.scenario.ScenarioFactory;
import org.stageweb.workbench.jobs.Background;
import org.stageweb.workbench.widgets.Commands;
import org.stageweb.workbench.widgets.Dialogs;
import org.stageweb.workbench.widgets.Widgets;

/** Work of a minute or two that ends in findings and a report. It shows its progress, and can be cancelled. */
final class Inquiry implements Progress {
    private static final int STEPS = 1000;

    private final IProgressMonitor monitor;
    private int reported;

    private Inquiry(IProgressMonitor monitor) {
        this.monitor = monitor;
    }

    /** @param folder where the work writes its report */
    static void run(String title, String task, Path folder, Function<Inquiry, Findings> work) {
        List<Gallery.Entry> entries = new ArrayList<>();
        try {
            new ProgressMonitorDialog(Dialogs.shell()) {
                @Override
                @NonNullByDefault({})
                protected void configureShell(Shell shell) {
                    super.configureShell(shell);
                    shell.setText("StageWeb");
                }
            }.run(true, true, monitor -> {
                monitor.beginTask(task, STEPS);
                entries.addAll(Gallery.entries(work.apply(new Inquiry(monitor))));
            });
            entries.add(new Gallery.Page("Full report", page -> {
                Widgets.paragraph(page, "The report and every run are in " + folder);
                Widgets.button(page, "Open report", () -> Commands.launch(folder.resolve(ResultsFolder.REPORT)));
            }));
            FindingsView.present(title, entries);
        } catch (InvocationTargetException e) {
            if (!(e.getCause() instanceof CancellationException)) {
                Dialogs.error(Background.explain(e.getCause()));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public boolean proceed(double done) {
        int step = Math.max(0, (int) (STEPS * done) - reported);
        reported += step;
        monitor.worked(step);
        return !monitor.isCanceled();
    }

    Findings conduct(String study, Map<String, String> values, Optional<Web> web, Path folder) {
        Scenario scenario = ScenarioFactory.eINSTANCE.createScenario();
        scenario.setStudy(PlanScenarios.component(Configured.of(Kind.STUDY, study)));
        values.forEach((key, value) -> scenario.getStudy().getSettings().add(PlanScenarios.setting(key, value)));
        Experiment experiment = Experiment.of(scenario, web, Overrides.NONE, new Notes());
        try (ExperimentRun run = ExperimentRun.open(experiment, folder, Shard.WHOLE, new Notes())) {
            Report report = run.conduct(
                            Runtime.getRuntime().availableProcessors(),
                            tally -> {
                                monitor.subTask(tally.toString());
                                if (!proceed(tally.share())) {
                                    run.cancel();
                                }
                            },
                            Optional.empty())
                    .flatMap(Conclusion::report)
                    .orElseThrow(CancellationException::new);
            Findings findings = new Findings(true);
            findings.verdict(study, String.join(" ", report.account()));
            report.saved().forEach(findings::add);
            findings.notes().addAll(report.notes());
            return findings;
        }
    }
}
