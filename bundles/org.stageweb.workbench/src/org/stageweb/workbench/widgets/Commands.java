package org.stageweb.workbench.widgets;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Menu;

/** Makes the actions of menus and toolbars. */
public final class Commands {
    private Commands() {}

    public static Action action(String text, Runnable run) {
        return new Action(text) {
            @Override
            public void run() {
                run.run();
            }
        };
    }

    public static Action action(String text, Icons icon, Runnable run) {
        Action action = action(text, run);
        action.setImageDescriptor(icon.descriptor());
        return action;
    }

    /** @param style a check box or a radio button, as {@link IAction} names them */
    public static Action toggle(String text, int style, boolean on, Consumer<Boolean> changed) {
        Action action = new Action(text, style) {
            @Override
            public void run() {
                changed.accept(isChecked());
            }
        };
        action.setChecked(on);
        return action;
    }

    /** A menu that is filled anew each time it opens. */
    public static MenuManager menu(String text, Consumer<IMenuManager> fill) {
        MenuManager menu = new MenuManager(text);
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(fill::accept);
        return menu;
    }

    /** An item named by the user's or a plug-in's text, in which nothing is a mnemonic or an accelerator. */
    public static Action named(String text, Runnable run) {
        return action(Widgets.literal(text) + (text.contains("@") ? "\t" : ""), run);
    }

    /** Shows a file in the program that the desktop has for it. */
    public static void launch(Path file) {
        if (!Program.launch(file.toString())) {
            Dialogs.inform("No program here opens this kind of file. It is at " + file);
        }
    }

    /** Drops a menu at the pointer. */
    public static void popUp(Consumer<IMenuManager> fill) {
        MenuManager manager = menu("", fill);
        Menu menu = manager.createContextMenu(Dialogs.shell());
        // The chosen item hears of it only after the menu has gone.
        menu.addListener(SWT.Hide, _ -> menu.getDisplay().asyncExec(manager::dispose));
        menu.setVisible(true);
    }
}
