package org.stageweb.workbench.plugins;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.stageweb.api.InputException;
import org.stageweb.authoring.Dropins;
import org.stageweb.authoring.PluginJar;
import org.stageweb.engine.Plugin;
import org.stageweb.workbench.WorkbenchApplication;
import org.stageweb.workbench.files.FileNames;
import org.stageweb.workbench.files.UserState;
import org.stageweb.workbench.jobs.Background;
import org.stageweb.workbench.widgets.Colours;
import org.stageweb.workbench.widgets.Dialogs;
import org.stageweb.workbench.widgets.Scroller;
import org.stageweb.workbench.widgets.Widgets;

/** Lists, installs and removes the user's plug-ins. Changes count from the next start, which it offers. */
public final class PluginsDialog extends Dialog {
    private static final int WIDTH = 720;
    private static final int HEIGHT = 360;
    private static final int INSTALL = IDialogConstants.CLIENT_ID;
    private static final int RESTART = INSTALL + 1;
    /** The jars that were installed or removed since the start. */
    private static final Set<Path> CHANGED = new HashSet<>();

    private final Dropins dropins = Dropins.ofUser();
    private Optional<Scroller> list = Optional.empty();

    private PluginsDialog() {
        super(Dialogs.shell());
    }

    public static void show() {
        if (new PluginsDialog().open() == RESTART) {
            WorkbenchApplication.restart();
        }
    }

    /** Asks whether to install a jar, and then shows the list. */
    public static void offer(Path jar) {
        if (install(Dropins.ofUser(), jar)) {
            show();
        }
    }

    private static boolean install(Dropins dropins, Path jar) {
        try {
            PluginJar plugin = PluginJar.read(jar);
            String question = "Install " + plugin.name() + " " + plugin.version() + "? It adds: " + plugin.contents()
                    + (plugin.isProgram()
                            ? ".\n\nA plug-in is a program that runs with your rights. Install only one that you trust."
                            : ".");
            if (Dialogs.choose(question, "Install", "Cancel") != 0) {
                return false;
            }
            Path installed = dropins.install(plugin).file();
            if (plugin.isProgram()) {
                CHANGED.add(installed);
            }
            return true;
        } catch (InputException e) {
            Dialogs.error(e.getMessage());
            return false;
        }
    }

    private void remove(Path jar) {
        if (Dialogs.choose("Delete " + jar + "? Scenarios that use it keep their settings.", "Delete", "Cancel") == 0) {
            try {
                boolean program =
                        Dropins.pluginIn(jar).map(PluginJar::isProgram).orElse(true);
                Path removed = dropins.remove(FileNames.name(jar));
                if (program) {
                    CHANGED.add(removed);
                }
            } catch (InputException e) {
                Dialogs.error(e.getMessage());
            }
            Background.onUiThread(this::refresh);
        }
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    @NonNullByDefault({})
    protected Control createDialogArea(Composite parent) {
        getShell().setText("Plug-ins");
        Scroller area = new Scroller(parent, 14);
        GridDataFactory.fillDefaults().grab(true, true).hint(WIDTH, HEIGHT).applyTo(area);
        list = Optional.of(area);
        return area;
    }

    @Override
    @NonNullByDefault({})
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, INSTALL, "&Install\u2026", false);
        createButton(parent, RESTART, "&Restart", false);
        createButton(parent, CANCEL, "Close", true);
        refresh();
    }

    @Override
    protected void buttonPressed(int button) {
        if (button == INSTALL) {
            Dialogs.openFile(
                            "Choose a plug-in's jar, or a file of equations",
                            UserState.get().workFolder())
                    .ifPresent(jar -> install(dropins, jar));
            refresh();
        } else {
            setReturnCode(button);
            close();
        }
    }

    private void refresh() {
        list.filter(area -> !area.isDisposed()).ifPresent(area -> area.refill(this::fill));
    }

    private void fill(Composite page) {
        Widgets.heading(page, "Your plug-ins");
        Widgets.hint(page, "In " + dropins.folder());
        Map<String, String> inUse = Dropins.inUse().stream()
                .collect(Collectors.groupingBy(
                        Plugin::bundle,
                        TreeMap::new,
                        Collectors.mapping(
                                plugin -> plugin.kind().noun() + " " + plugin.id(), Collectors.joining(", "))));
        List<String> problems = new ArrayList<>(Dropins.problems());
        try {
            List<Path> jars = dropins.files();
            jars.forEach(jar -> addJar(page, jar, inUse));
            if (jars.isEmpty()) {
                Widgets.paragraph(page, "None yet. 'stageweb new-plugin' writes a model for you to change.");
            }
        } catch (InputException e) {
            problems.add(e.getMessage());
        }
        if (!inUse.isEmpty()) {
            Widgets.heading(page, "In use, but not in that folder");
            inUse.forEach((name, contents) -> Widgets.paragraph(page, name + ": " + contents));
        }
        if (!problems.isEmpty()) {
            Widgets.heading(page, "Problems at this start");
            problems.forEach(problem -> Widgets.paragraph(page, problem).setForeground(Colours.WARNING));
        }
        if (!CHANGED.isEmpty()) {
            Widgets.heading(page, "Restart StageWeb for the changes to count.");
        }
    }

    /** Takes the jar's plug-in out of those in use that are still to be listed. */
    private void addJar(Composite page, Path jar, Map<String, String> inUse) {
        Optional<PluginJar> plugin = Dropins.pluginIn(jar);
        boolean running = plugin.filter(found -> inUse.remove(found.name()) != null || !found.isProgram())
                .isPresent();
        Composite row = Widgets.grid(page, 3);
        Widgets.paragraph(
                row, plugin.map(found -> found.name() + " " + found.version()).orElse(FileNames.name(jar)));
        Widgets.label(row, CHANGED.contains(jar) ? "From the next start" : running ? "In use" : "Not in use")
                .setForeground(Colours.MUTED);
        Widgets.button(row, "Remove", () -> remove(jar));
        Widgets.hint(page, plugin.map(PluginJar::contents).orElse("It adds nothing to StageWeb."));
    }
}
