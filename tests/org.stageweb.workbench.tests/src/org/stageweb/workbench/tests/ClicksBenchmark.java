package org.stageweb.workbench.tests;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.locks.LockSupport;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Scale;
import org.junit.jupiter.api.Test;
import org.stageweb.testing.Places;
import org.stageweb.workbench.documents.Documents;
import org.stageweb.workbench.files.Editors;
import org.stageweb.workbench.running.Runs;
import org.stageweb.workbench.studies.Studies;
import org.stageweb.workbench.tests.driver.Bench;

/** Prints, for some clicks, the longest stretch for which the window then takes no input. Run it by name. */
class ClicksBenchmark extends WorkbenchCase {
    private static final int QUIET_MILLIS = 700;

    private final long[] start = new long[2];
    private final long[] longest = new long[2];
    private volatile long lastBusy;
    private int depth;

    private static long[] clocks() {
        return new long[] {
            System.nanoTime(), ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime()
        };
    }

    private void measure(String name, Runnable click) {
        Bench.ui(() -> Arrays.fill(longest, 0));
        click.run();
        lastBusy = System.nanoTime();
        while (System.nanoTime() - lastBusy < QUIET_MILLIS * 1_000_000L) {
            LockSupport.parkNanos(50_000_000);
        }
        System.out.printf(
                Locale.ROOT,
                "%-28s %5d ms, %5d ms of processor%n",
                name,
                longest[0] / 1_000_000,
                longest[1] / 1_000_000);
    }

    private void time(Event event) {
        long[] now = clocks();
        if (event.type == SWT.PreEvent && depth++ == 0) {
            System.arraycopy(now, 0, start, 0, now.length);
        } else if (event.type == SWT.PostEvent && depth > 0 && --depth == 0) {
            Arrays.setAll(longest, clock -> Math.max(longest[clock], now[clock] - start[clock]));
            lastBusy = now[1] - start[1] > 5_000_000 ? now[0] : lastBusy;
        }
    }

    @Test
    void clicksInTheScenarioEditor() throws IOException {
        Ui.lake(folder);
        Path file = Files.copy(Places.example("fishing.scenario"), folder.resolve("fishing.scenario"));
        Listener timer = this::time;
        Bench.ui(() -> List.of(SWT.PreEvent, SWT.PostEvent)
                .forEach(type -> Display.getCurrent().addListener(type, timer)));
        measure("Open the scenario", () -> Bench.open(file));
        Ui ui = Ui.ofEditorInFront();
        for (String tab : List.of("Model", "Horizon", "Analyses", "Sweeps", "Treatments")) {
            measure("Page " + tab, () -> ui.tab(tab));
        }
        for (int turn = 0; turn < 3; turn++) {
            measure("Add treatment", () -> ui.press("Add treatment"));
        }
        measure("Another treatment's sliders", () -> Ui.view(PARAMETERS).choose("adults"));
        Scale slider = Ui.view(PARAMETERS).after("harvestRate", Scale.class);
        for (int position : List.of(80, 90, 110)) {
            measure(
                    "Move a slider",
                    () -> Bench.ui(() -> {
                        Runs.get().setLive(false);
                        slider.setSelection(position);
                        slider.notifyListeners(SWT.Selection, new Event());
                    }));
        }
        measure("Another model", () -> Ui.view(PARAMETERS).choose("bland-2019"));
        measure(
                "Undo",
                () -> Bench.ui(
                        () -> Documents.get().subject().orElseThrow().history().undo()));
        measure("Open a study", () -> Bench.ui(() -> Studies.open("fit")));
        measure("Back to the scenario", () -> Bench.open(file));
        measure("Close all", () -> Bench.ui(() -> Editors.page().closeAllEditors(false)));
        Bench.ui(() -> List.of(SWT.PreEvent, SWT.PostEvent)
                .forEach(type -> Display.getCurrent().removeListener(type, timer)));
    }
}
