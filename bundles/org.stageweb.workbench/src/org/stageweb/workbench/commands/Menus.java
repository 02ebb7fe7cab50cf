package org.stageweb.workbench.commands;

import java.util.Arrays;
import java.util.Comparator;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.IContributionManager;
import org.eclipse.jface.action.ICoolBarManager;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarContributionItem;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.stageweb.workbench.documents.Documents;
import org.stageweb.workbench.files.Editors;
import org.stageweb.workbench.files.UserState;
import org.stageweb.workbench.findings.Analyses;
import org.stageweb.workbench.studies.Studies;
import org.stageweb.workbench.widgets.Commands;
import org.stageweb.workbench.wizards.Opener;
import org.stageweb.workbench.wizards.WebExport;

/**
 * The frame of the menus and toolbars, with Eclipse's standard actions and the lists that change. The commands are put
 * into its groups by {@code plugin.xml}, as those of any other plug-in are.
 */
public final class Menus extends ActionBarAdvisor {
    private static final String ADDITIONS = IWorkbenchActionConstants.MB_ADDITIONS;

    public Menus(IActionBarConfigurer configurer) {
        super(configurer);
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

    private static MenuManager menu(IMenuManager bar, String text, String id, String... groups) {
        MenuManager menu = new MenuManager(text, id);
        Arrays.stream(groups).map(Separator::new).forEach(menu::add);
        bar.add(menu);
        return menu;
    }

    @Override
    @NonNullByDefault({})
    protected void fillMenuBar(IMenuManager bar) {
        MenuManager file = menu(bar, "&File", "file", "start");
        file.add(new GroupMarker("new"));
        file.add(new Separator("open"));
        file.add(Commands.menu(
                "Open &Recent",
                menu -> UserState.get()
                        .recent()
                        .forEach(path -> menu.add(Commands.named(path.toString(), () -> Opener.open(path))))));
        addGroup(file, ActionFactory.SAVE, ActionFactory.SAVE_AS, ActionFactory.SAVE_ALL);
        file.add(new Separator("export"));
        file.add(Commands.menu("&Export the Web", WebExport::fill));
        file.add(new Separator(ADDITIONS));
        addGroup(file, ActionFactory.CLOSE, ActionFactory.CLOSE_ALL, ActionFactory.QUIT);

        MenuManager edit = menu(bar, "&Edit", "edit");
        addGroup(edit, ActionFactory.UNDO, ActionFactory.REDO);
        addGroup(edit, ActionFactory.CUT, ActionFactory.COPY, ActionFactory.PASTE, ActionFactory.DELETE);
        addGroup(edit, ActionFactory.SELECT_ALL, ActionFactory.RENAME, ActionFactory.FIND);
        edit.add(new Separator(ADDITIONS));
        bar.add(new GroupMarker(ADDITIONS));

        menu(bar, "&Run", "run", "start", "analyse", ADDITIONS)
                .appendToGroup("analyse", Commands.menu("&Analyse", items -> {
                    if (Documents.get().subject().isPresent()) {
                        Analyses.fill(items);
                    }
                }));
        menu(bar, "&Studies", "studies").add(new CompoundContributionItem() {
            @Override
            protected IContributionItem[] getContributionItems() {
                MenuManager items = new MenuManager();
                Studies.fill(items);
                return items.getItems();
            }
        });
        MenuManager window = menu(bar, "&Window", "window");
        window.add(Commands.menu("Show &View", Menus::fillViews));
        window.add(new GroupMarker("layout"));
        window.add(new Separator(ADDITIONS));
        addGroup(window, ActionFactory.PREFERENCES);
        menu(bar, "&Help", "help", "start", ADDITIONS, "end");
    }

    /** The Sirius edition brings views of the Eclipse IDE, which are of no use here. */
    private static void fillViews(IMenuManager menu) {
        Arrays.stream(PlatformUI.getWorkbench().getViewRegistry().getViews())
                .filter(view ->
                        !view.getId().startsWith("org.eclipse.") || view.getId().equals(IPageLayout.ID_PROGRESS_VIEW))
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
        file.add(new GroupMarker("start"));
        file.add(standard(ActionFactory.SAVE));
        addGroup(file, ActionFactory.UNDO, ActionFactory.REDO);
        bar.add(new ToolBarContributionItem(file, "org.stageweb.workbench.fileTools"));
        bar.add(new GroupMarker(ADDITIONS));
    }
}
