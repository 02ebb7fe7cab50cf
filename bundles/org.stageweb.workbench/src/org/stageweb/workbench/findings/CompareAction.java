package org.stageweb.workbench.findings;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.ProgressMonitorDialog;
import org.eclipse.swt.widgets.Shell;
import org.stageweb.api.run.Findings;
import org.stageweb.comparison.Comparison;
import org.stageweb.workbench.parts.Background;
import org.stageweb.workbench.parts.Commands;
import org.stageweb.workbench.parts.Dialogs;
import org.stageweb.workbench.parts.FileNames;
import org.stageweb.workbench.parts.Recipe;
import org.stageweb.workbench.parts.Session;
import org.stageweb.workbench.parts.Widgets;

/** Asks whether life stages matter to the web in hand, under each paper's model. */
public final class CompareAction {
    private static final int STEPS = 1000;

    private CompareAction() {}

    /** Compares into a new folder beside the web, and shows the findings. */
    public static void run() {
        Session.get().subject().ifPresent(document -> {
            Recipe recipe = Session.get().recipe(document);
            Path source = document.webFile()
                    .filter(web -> FileNames.endsWith(web, FileNames.WEB))
                    .orElse(document.file());
            Path folder = FileNames.unused(source.getParent(), FileNames.stem(source) + "-comparison", "");
            AtomicReference<List<Gallery.Entry>> entries = new AtomicReference<>(List.of());
            try {
                new ProgressMonitorDialog(Dialogs.shell()) {
                    @Override
                    @NonNullByDefault({})
                    protected void configureShell(Shell shell) {
                        super.configureShell(shell);
                        shell.setText("StageWeb");
                    }
                }.run(true, true, monitor -> entries.set(compare(recipe, folder, monitor)));
                FindingsView.present("Life stages in " + FileNames.name(source), entries.get());
            } catch (InvocationTargetException e) {
                if (!(e.getCause() instanceof CancellationException)) {
                    Dialogs.error(Background.explain(e.getCause()));
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        });
    }

    private static List<Gallery.Entry> compare(Recipe recipe, Path folder, IProgressMonitor monitor) {
        monitor.beginTask("Running the web with and without life stages, under each paper's model\u2026", STEPS);
        int[] reported = {0};
        Findings findings = Comparison.of(recipe.plainWeb()).run(folder, share -> {
            int step = Math.max(0, (int) (STEPS * share) - reported[0]);
            reported[0] += step;
            monitor.worked(step);
            return !monitor.isCanceled();
        });
        List<Gallery.Entry> entries = new ArrayList<>(Gallery.entries(findings));
        entries.add(new Gallery.Page("Full report", page -> {
            Widgets.paragraph(page, "The report and every run are in " + folder);
            Widgets.button(page, "Open report", () -> Commands.launch(folder.resolve(Comparison.REPORT)));
        }));
        return entries;
    }
}
