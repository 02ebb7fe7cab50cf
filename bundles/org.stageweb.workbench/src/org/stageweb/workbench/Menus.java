package org.stageweb.workbench;

import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;

/** The menus and the toolbar. */
final class Menus extends ActionBarAdvisor {
    Menus(IActionBarConfigurer configurer) {
        super(configurer);
    }

    private IAction standard(ActionFactory factory) {
        IAction action = factory.create(getActionBarConfigurer().getWindowConfigurer().getWindow());
        register(action);
        return action;
    }

    @Override @NonNullByDefault({}) protected void fillMenuBar(IMenuManager bar) {
        MenuManager file = new MenuManager("&File", "file");
        Stream.of(ActionFactory.SAVE, ActionFactory.SAVE_AS, ActionFactory.CLOSE).map(this::standard).forEach(file::add);
        file.add(new Separator("export"));
        file.add(standard(ActionFactory.QUIT));
        MenuManager edit = new MenuManager("&Edit", "edit");
        Stream.of(ActionFactory.UNDO, ActionFactory.REDO, ActionFactory.CUT, ActionFactory.COPY, ActionFactory.PASTE, ActionFactory.DELETE, ActionFactory.SELECT_ALL, ActionFactory.RENAME, ActionFactory.FIND).map(this::standard).forEach(edit::add);
        edit.add(new Separator("additions"));
        bar.add(file);
        bar.add(edit);
        bar.add(new GroupMarker("additions"));
    }
}
