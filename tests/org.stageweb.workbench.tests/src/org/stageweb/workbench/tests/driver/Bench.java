package org.stageweb.workbench.tests.driver;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.ISeries;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPart;
import org.stageweb.workbench.WorkbenchApplication;
import org.stageweb.workbench.files.Editors;
import org.stageweb.workbench.parts.NodeSelection;
import org.stageweb.workbench.plot.FigureChart;
import org.stageweb.workbench.running.Runs;

/** Drives the real workbench, which runs on a thread of its own from the first {@link #start} until the tests end. */
public final class Bench {
    private static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("stageweb.patience", 120));
    private static final CompletableFuture<Display> DISPLAY = new CompletableFuture<>();
    private static final List<String> LOGGED = new CopyOnWriteArrayList<>();
    private static boolean started;

    private Bench() {}

    /** Starts the workbench if need be, and closes its dialogs and editors without saving. */
    public static synchronized void start() {
        if (!started) {
            started = true;
            Platform.addLogListener((status, _) -> {
                if (status.matches(IStatus.ERROR)) {
                    LOGGED.add(status.toString());
                }
            });
            Thread.ofPlatform()
                    .name("Workbench")
                    .daemon()
                    .uncaughtExceptionHandler((_, fault) -> DISPLAY.completeExceptionally(fault))
                    .start(() -> WorkbenchApplication.run(() -> DISPLAY.complete(Display.getCurrent())));
        }
        ui(() -> dialogs().forEach(Shell::close));
        ui(() -> {
            Editors.page().closeAllEditors(false);
            NodeSelection.get().select(Set.of());
            Runs.get().setLive(true);
        });
        awaitRun();
        LOGGED.clear();
    }

    /** The errors that the workbench has logged since {@link #start}. */
    public static List<String> loggedErrors() {
        return List.copyOf(LOGGED);
    }

    public static void ui(Runnable action) {
        get(() -> {
            action.run();
            return true;
        });
    }

    /** Starts something on the UI thread that does not return at once, such as a dialog. */
    public static void later(Runnable action) {
        join(DISPLAY).asyncExec(action);
    }

    public static <T> T get(Supplier<T> question) {
        return join(CompletableFuture.supplyAsync(question, Bench::later));
    }

    private static <T> T join(CompletableFuture<T> future) {
        try {
            return future.orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS).join();
        } catch (CompletionException e) {
            throw new AssertionError(e.getCause().toString(), e.getCause());
        }
    }

    /** Waits until a condition, which is asked on the UI thread, holds. */
    public static void await(String what, BooleanSupplier condition) {
        Instant deadline = Instant.now().plus(PATIENCE);
        while (!get(condition::getAsBoolean)) {
            assertTrue(Instant.now().isBefore(deadline), () -> "Gave up waiting for " + what + "; logged: " + LOGGED);
            LockSupport.parkNanos(20_000_000);
        }
    }

    /** Waits until no run is under way. */
    public static void awaitRun() {
        await("the run", () -> Runs.get().runner().running().isEmpty());
    }

    public static IEditorPart open(Path file) {
        return get(() -> Editors.open(file).orElseThrow());
    }

    /** The y values of each line of the plot, read from the chart itself. A log axis, the default, leaves out zeros. */
    public static Map<String, double[]> plotted() {
        return get(() -> {
            Map<String, double[]> lines = new LinkedHashMap<>();
            boolean logarithmic = ((FigureChart) plot()).figure().y().logarithmic();
            for (ISeries<?> series : plot().getSeriesSet().getSeries()) {
                double[] values = Arrays.stream(series.getYSeries())
                        .map(y -> logarithmic ? StrictMath.pow(10, y) : y)
                        .toArray();
                lines.merge(
                        series.getDescription(),
                        values,
                        (first, second) -> DoubleStream.concat(Arrays.stream(first), Arrays.stream(second))
                                .toArray());
            }
            return lines;
        });
    }

    /** The chart of the Plot view. This and the methods below are for the UI thread. */
    public static Chart plot() {
        return find(view(Runs.PLOT_VIEW), Chart.class).getFirst();
    }

    public static Composite view(String id) {
        Editors.reveal(id);
        return controlOf(Editors.page().findView(id));
    }

    public static Composite controlOf(IWorkbenchPart part) {
        return part.getSite().getService(Composite.class);
    }

    /** The open dialogs. */
    public static List<Shell> dialogs() {
        return Arrays.stream(Display.getCurrent().getShells())
                .filter(shell -> shell.isVisible() && shell.getData() instanceof org.eclipse.jface.dialogs.Dialog)
                .toList();
    }

    /** The controls of a type within a control, in their order. */
    public static <T> List<T> find(Control root, Class<T> type) {
        List<T> found = new ArrayList<>();
        if (type.isInstance(root)) {
            found.add(type.cast(root));
        }
        if (root instanceof Composite parent) {
            Arrays.stream(parent.getChildren()).forEach(child -> found.addAll(find(child, type)));
        }
        return found;
    }

    /** An item of one of the window's menus, as it is when that opens. */
    public static Optional<MenuItem> menuItem(String menuName, String itemName) {
        return named(Editors.page().getWorkbenchWindow().getShell().getMenuBar(), menuName)
                .map(MenuItem::getMenu)
                .flatMap(menu -> {
                    menu.notifyListeners(SWT.Show, new Event());
                    return named(menu, itemName);
                });
    }

    private static Optional<MenuItem> named(Menu menu, String name) {
        return Arrays.stream(menu.getItems())
                .filter(item -> item.getText().replace("&", "").startsWith(name))
                .findFirst();
    }

    /** Chooses from one of the window's menus, and does not wait for what follows. This is for the test's thread. */
    public static void choose(String menuName, String itemName) {
        MenuItem item = get(() -> menuItem(menuName, itemName).orElseThrow());
        later(() -> item.notifyListeners(SWT.Selection, new Event()));
    }
}
