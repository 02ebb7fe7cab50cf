package org.stageweb.workbench;

import java.util.List;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.widgets.Shell;
import org.stageweb.workbench.findings.Analyses;
import org.stageweb.workbench.findings.CompareAction;
import org.stageweb.workbench.parts.Commands;
import org.stageweb.workbench.parts.Dialogs;
import org.stageweb.workbench.parts.Icons;
import org.stageweb.workbench.parts.Session;

/** The commands that run, stop and analyse what is in hand. */
final class RunCommands {
    private final Session session = Session.get();
    private final Action run = Commands.action("&Run", Icons.RUN, session::runSubject);
    private final Action stop = Commands.action("&Stop", Icons.STOP, session.runner()::stop);
    private final Action live = Commands.toggle("&Live", IAction.AS_CHECK_BOX, true, session::setLive);
    private final MenuManager analyses = Commands.menu("", Analyses::fill);
    private final Action analyse = Commands.action(
            "Analyse",
            Icons.ANALYSE,
            () -> analyses.createContextMenu(Dialogs.shell()).setVisible(true));

    private final Action compare = Commands.action("&Compare", Icons.COMPARE, CompareAction::run);

    RunCommands() {
        compare.setToolTipText("Run this web with and without life stages");
        run.setId("org.stageweb.workbench.run");
        run.setActionDefinitionId(run.getId());
        run.setToolTipText("Run the web or scenario in hand once, in full");
        stop.setId("org.stageweb.workbench.stop");
        stop.setActionDefinitionId(stop.getId());
        live.setImageDescriptor(Icons.LIVE.descriptor());
        live.setToolTipText("Let the plot follow every edit");
    }

    /** The actions that have keys. */
    List<IAction> bound() {
        return List.of(run, stop);
    }

    void fill(IMenuManager menu) {
        List.of(run, stop, live).forEach(menu::add);
        menu.add(new Separator());
        menu.add(Commands.menu("&Analyse", items -> {
            if (analyse.isEnabled()) {
                Analyses.fill(items);
            }
        }));
        menu.add(compare);
    }

    void fill(IToolBarManager bar) {
        for (Action action : List.of(run, stop, live, analyse, compare)) {
            ActionContributionItem item = new ActionContributionItem(action);
            item.setMode(ActionContributionItem.MODE_FORCE_TEXT);
            bar.add(item);
        }
    }

    /** Keeps the commands enabled as they should be, for as long as the window lives. */
    void follow(Shell window) {
        Runnable enable = () -> {
            run.setEnabled(session.subject().isPresent());
            analyse.setEnabled(session.subject().isPresent());
            compare.setEnabled(session.subject().isPresent());
            stop.setEnabled(session.runner().running().isPresent());
            live.setChecked(session.isLive());
        };
        session.listen(window, Session.Topic.SUBJECT, enable);
        session.listen(window, Session.Topic.STATUS, enable);
        enable.run();
    }
}
