package org.stageweb.workbench;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionManager;
import org.eclipse.jface.action.ICoolBarManager;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarContributionItem;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.stageweb.engine.Installation;
import org.stageweb.engine.Plugins;
import org.stageweb.workbench.parts.Commands;
import org.stageweb.workbench.parts.Dialogs;
import org.stageweb.workbench.parts.Editors;
import org.stageweb.workbench.parts.Icons;
import org.stageweb.workbench.parts.UserState;
import org.stageweb.workbench.plugins.PluginsDialog;
import org.stageweb.workbench.scenario.NewScenario;
import org.stageweb.workbench.start.WelcomeEditor;
import org.stageweb.workbench.wizards.Opener;
import org.stageweb.workbench.wizards.WebExport;
import org.stageweb.workbench.wizards.WebWizard;

/** The menus and the toolbar. */
final class Menus extends ActionBarAdvisor {
    private static final String VIEW_CATEGORY = "org.stageweb.workbench.views";

    private final RunCommands runCommands;
    private final Action newWeb = Commands.action("&New Food Web\u2026", Icons.NEW, WebWizard::newWeb);
    private final Action open = Commands.action("&Open\u2026", Icons.OPEN, Opener::askForFile);
    private final Action importWeb =
            Commands.action("&Import a Web\u2026", Icons.IMPORT, () -> WebWizard.importWeb(Optional.empty()));

    Menus(IActionBarConfigurer configurer, RunCommands runCommands) {
        super(configurer);
        this.runCommands = runCommands;
    }

    @Override
    @NonNullByDefault({})
    protected void makeActions(IWorkbenchWindow window) {
        bind(newWeb, IWorkbenchCommandConstants.FILE_NEW);
        bind(open, "org.stageweb.workbench.open");
        bind(importWeb, IWorkbenchCommandConstants.FILE_IMPORT);
        runCommands.bound().forEach(this::register);
    }

    private void bind(Action action, String command) {
        action.setId(command);
        action.setActionDefinitionId(command);
        register(action);
    }

    private IAction standard(ActionFactory factory) {
        if (getAction(factory.getId()) == null) {
            register(factory.create(
                    getActionBarConfigurer().getWindowConfigurer().getWindow()));
        }
        return getAction(factory.getId());
    }

    private void addGroup(IContributionManager menu, ActionFactory... factories) {
        menu.add(new Separator());
        Arrays.stream(factories).map(this::standard).forEach(menu::add);
    }

    @Override
    @NonNullByDefault({})
    protected void fillMenuBar(IMenuManager bar) {
        bar.add(fileMenu());
        MenuManager edit = new MenuManager("&Edit", "edit");
        addGroup(edit, ActionFactory.UNDO, ActionFactory.REDO);
        addGroup(edit, ActionFactory.CUT, ActionFactory.COPY, ActionFactory.PASTE, ActionFactory.DELETE);
        addGroup(edit, ActionFactory.SELECT_ALL, ActionFactory.RENAME, ActionFactory.FIND);
        edit.add(new Separator(IWorkbenchActionConstants.MB_ADDITIONS));
        bar.add(edit);
        bar.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
        MenuManager run = new MenuManager("&Run", "run");
        runCommands.fill(run);
        bar.add(run);
        MenuManager window = new MenuManager("&Window", "window");
        window.add(Commands.menu("Show &View", Menus::fillViews));
        window.add(Commands.action(
                "&Maximise or Restore the Active Part",
                () -> Editors.page().toggleZoom(Editors.page().getActivePartReference())));
        window.add(Commands.action("&Reset the Layout", () -> {
            Dividers.forget();
            Editors.page().resetPerspective();
        }));
        bar.add(window);
        MenuManager help = new MenuManager("&Help", "help");
        help.add(Commands.action("&Welcome", Icons.WELCOME, WelcomeEditor::open));
        help.add(Commands.action("&Plug-ins\u2026", PluginsDialog::show));
        help.add(Commands.action(
                "&About StageWeb",
                () -> Dialogs.inform("StageWeb " + Plugins.productVersion()
                        + "\nA modelling workbench for food webs with life stages.\n\nInstalled in "
                        + Installation.home() + "\nState in " + UserState.get().folder())));
        bar.add(help);
    }

    private MenuManager fileMenu() {
        MenuManager file = new MenuManager("&File", "file");
        file.add(newWeb);
        file.add(Commands.action("New S&cenario\u2026", Icons.SCENARIO, NewScenario::create));
        file.add(Commands.action("&Generate a Web\u2026", Icons.GENERATE, WebWizard::generateWeb));
        file.add(importWeb);
        file.add(new Separator());
        file.add(open);
        file.add(Commands.action("Open &Folder\u2026", Opener::askForFolder));
        file.add(Commands.menu(
                "Open &Recent",
                menu -> UserState.get()
                        .recent()
                        .forEach(path -> menu.add(Commands.named(path.toString(), () -> Opener.open(path))))));
        addGroup(file, ActionFactory.SAVE, ActionFactory.SAVE_AS, ActionFactory.SAVE_ALL);
        file.add(new Separator("export"));
        file.add(Commands.menu("&Export the Web", WebExport::fill));
        addGroup(file, ActionFactory.CLOSE, ActionFactory.CLOSE_ALL, ActionFactory.QUIT);
        return file;
    }

    private static void fillViews(IMenuManager menu) {
        Arrays.stream(PlatformUI.getWorkbench().getViewRegistry().getCategories())
                .filter(category -> VIEW_CATEGORY.equals(category.getId()))
                .flatMap(category -> Arrays.stream(category.getViews()))
                .sorted(Comparator.comparing(view -> view.getLabel()))
                .forEach(view -> {
                    Action show = Commands.named(view.getLabel(), () -> Editors.reveal(view.getId()));
                    show.setImageDescriptor(view.getImageDescriptor());
                    menu.add(show);
                });
    }

    @Override
    @NonNullByDefault({})
    protected void fillCoolBar(ICoolBarManager bar) {
        ToolBarManager file = new ToolBarManager(SWT.FLAT | SWT.RIGHT);
        List.of(newWeb, open, importWeb, standard(ActionFactory.SAVE)).forEach(file::add);
        addGroup(file, ActionFactory.UNDO, ActionFactory.REDO);
        bar.add(new ToolBarContributionItem(file, "org.stageweb.workbench.fileTools"));
        ToolBarManager run = new ToolBarManager(SWT.FLAT | SWT.RIGHT);
        runCommands.fill(run);
        bar.add(new ToolBarContributionItem(run, "org.stageweb.workbench.runTools"));
        bar.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
    }
}
