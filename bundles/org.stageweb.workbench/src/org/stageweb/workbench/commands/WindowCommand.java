package org.stageweb.workbench.commands;

import java.util.Map;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.handlers.RegistryToggleState;
import org.stageweb.engine.Installation;
import org.stageweb.engine.Plugins;
import org.stageweb.workbench.Perspective;
import org.stageweb.workbench.documents.Documents;
import org.stageweb.workbench.files.Editors;
import org.stageweb.workbench.files.UserState;
import org.stageweb.workbench.findings.Analyses;
import org.stageweb.workbench.help.CitationDialog;
import org.stageweb.workbench.help.ContextHelp;
import org.stageweb.workbench.help.ManualView;
import org.stageweb.workbench.plugins.PluginsDialog;
import org.stageweb.workbench.running.Runs;
import org.stageweb.workbench.scenario.NewScenario;
import org.stageweb.workbench.start.WelcomeEditor;
import org.stageweb.workbench.studies.Studies;
import org.stageweb.workbench.widgets.Commands;
import org.stageweb.workbench.widgets.Dialogs;
import org.stageweb.workbench.wizards.Opener;
import org.stageweb.workbench.wizards.WebWizard;

/** What the window's own commands do. Their names, icons and keys are in {@code plugin.xml}. */
public enum WindowCommand {
    /** Eclipse's own command, which has the key Ctrl+N. */
    NEW_WEB(IWorkbenchCommandConstants.FILE_NEW, WebWizard::newWeb),
    NEW_SCENARIO("newScenario", NewScenario::create),
    GENERATE("generate", WebWizard::generateWeb),
    IMPORT("import", () -> WebWizard.importWeb(Optional.empty())),
    OPEN("open", Opener::askForFile),
    OPEN_FOLDER("openFolder", Opener::askForFolder),
    RUN("run", () -> Runs.get().runSubject()),
    STOP("stop", () -> Runs.get().runner().stop()),
    LIVE("live", () -> Runs.get().setLive(!Runs.get().isLive())),
    ANALYSE("analyse", () -> Commands.popUp(Analyses::fill)),
    COMPARE("compare", () -> Studies.start("compare", Map.of())),
    CALIBRATE("calibrate", () -> Studies.start("calibrate", Map.of())),
    STUDIES("studies", () -> Commands.popUp(Studies::fill)),
    MAXIMISE("maximise", () -> Editors.page().toggleZoom(Editors.page().getActivePartReference())),
    RESET_LAYOUT("resetLayout", Perspective::reset),
    MANUAL("manual", ManualView::showContents),
    HELP("help", ContextHelp::show),
    WELCOME("welcome", WelcomeEditor::open),
    PLUGINS("plugins", PluginsDialog::show),
    CITE("cite", CitationDialog::show),
    ABOUT("about", WindowCommand::about);

    private final String id;
    private final Runnable action;

    WindowCommand(String name, Runnable action) {
        id = name.contains(".") ? name : "org.stageweb.workbench." + name;
        this.action = action;
    }

    public String id() {
        return id;
    }

    private boolean isPossible() {
        return switch (this) {
            case RUN, ANALYSE, COMPARE, CALIBRATE -> Documents.get().subject().isPresent();
            case STOP -> Runs.get().runner().running().isPresent();
            default -> true;
        };
    }

    /** Gives every command its handler, and keeps that enabled as it should be for as long as the window lives. */
    public static void handleIn(IWorkbenchWindow window) {
        for (WindowCommand command : values()) {
            Handler handler = new Handler(command);
            window.getService(IHandlerService.class).activateHandler(command.id, handler);
            Documents.get().onSubject(window.getShell(), handler::update);
            Runs.get().onStatus(window.getShell(), handler::update);
            handler.update();
        }
    }

    private static void about() {
        Dialogs.inform("StageWeb " + Plugins.productVersion()
                + "\nA modelling workbench for food webs with life stages.\n\nInstalled in " + Installation.home()
                + "\nState in " + UserState.get().folder());
    }

    private static final class Handler extends AbstractHandler {
        private final WindowCommand command;

        Handler(WindowCommand command) {
            this.command = command;
        }

        void update() {
            if (PlatformUI.getWorkbench().isClosing()) {
                return;
            }
            setBaseEnabled(command.isPossible());
            if (command == LIVE) {
                PlatformUI.getWorkbench()
                        .getService(ICommandService.class)
                        .getCommand(LIVE.id)
                        .getState(RegistryToggleState.STATE_ID)
                        .setValue(Runs.get().isLive());
            }
        }

        @Override
        public @Nullable Object execute(@Nullable ExecutionEvent event) {
            command.action.run();
            return null;
        }
    }
}
