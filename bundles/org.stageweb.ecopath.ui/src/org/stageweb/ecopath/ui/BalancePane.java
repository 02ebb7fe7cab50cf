package org.stageweb.ecopath.ui;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.stageweb.api.Notes;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;
import org.stageweb.diagram.common.EditContext;
import org.stageweb.diagram.tables.Grid;
import org.stageweb.diagram.tables.GridStyle;
import org.stageweb.ecopath.balance.Balance;
import org.stageweb.edit.WebDocument;
import org.stageweb.model.io.FoodWebs;
import org.stageweb.workbench.documents.Documents;
import org.stageweb.workbench.documents.ScenarioDocument;
import org.stageweb.workbench.jobs.Latest;
import org.stageweb.workbench.widgets.Colours;
import org.stageweb.workbench.widgets.Scroller;
import org.stageweb.workbench.widgets.Widgets;

/** The tables and the advice for the web in hand. Each edit is one undoable step in that web's editor. */
public final class BalancePane {
    private static final Web NO_WEB = new WebBuilder("").build();

    private final Composite root;
    private final Label verdict;
    private final Label hint;
    private final Button store;
    private final Button likeRpath;
    private final CTabFolder tabs;
    private final List<Grid> grids = new ArrayList<>();
    private final Latest<Advice> advising;
    private Standing standing = Standing.of(NO_WEB);
    private Optional<Web> edited = Optional.empty();

    BalancePane(Composite parent) {
        root = Widgets.page(parent, 4);
        Composite top = Widgets.grid(root, 3);
        verdict = Widgets.paragraph(top, "");
        store = Widgets.button(top, "Store Estimates", () -> adopt("Store Estimates", standing.refreshed()));
        store.setToolTipText(
                "The estimates stored in the web, which calibration and other models read, are out of date. Ecosim makes its own.");
        likeRpath = Widgets.check(
                top,
                Balance.LIKE_RPATH.label(),
                on -> adopt(
                        "Change Rules",
                        Standing.of(standing.web().withProperty(Standing.LIKE_RPATH, on.toString()))
                                .refreshed()));
        likeRpath.setToolTipText(Balance.LIKE_RPATH.help());
        SashForm sash = Widgets.filling(new SashForm(root, SWT.HORIZONTAL));
        hint = Widgets.hint(
                root,
                "Values in italics are estimates. Type over one to give it, or clear a cell to have it estimated.");
        tabs = new CTabFolder(sash, SWT.FLAT | SWT.BORDER);
        tabs.setBackground(Colours.PAPER);
        Edits edits = new Edits();
        for (String title : Forms.TITLES) {
            Grid grid = new Grid(
                    tabs,
                    edits,
                    GridStyle.NODES,
                    () -> new Forms(standing, web -> edited = Optional.of(web)).table(title),
                    help -> Widgets.say(hint, help, Colours.MUTED));
            CTabItem item = new CTabItem(tabs, SWT.NONE);
            item.setText(title);
            item.setControl(grid.control());
            grids.add(grid);
        }
        tabs.setSelection(0);
        Scroller side = new Scroller(sash, 6);
        sash.setWeights(68, 32);
        advising = new Latest<>(
                "Checking the balance",
                root,
                advice -> side.refill(page -> advice.show(page, (label, web) -> {
                    // Advice on an earlier version would undo the edits made since.
                    if (advice.standing() == standing) {
                        adopt(label, web);
                    }
                })),
                fault -> side.refill(page -> Widgets.paragraph(page, fault)));
        Documents.get().onWebs(root, this::follow);
        Documents.get().onSubject(root, this::follow);
        show(inHand());
    }

    Composite control() {
        return root;
    }

    /** The table in front. */
    public Grid grid() {
        return grids.get(tabs.getSelectionIndex());
    }

    static Optional<Path> file() {
        return Documents.get().subject().flatMap(ScenarioDocument::webFile);
    }

    private static Web inHand() {
        return file().flatMap(Documents.get()::editedWeb)
                .or(() -> Documents.get().subject().flatMap(ScenarioDocument::web))
                .orElse(NO_WEB);
    }

    private void follow() {
        if (inHand() != standing.web()) {
            show(inHand());
        }
    }

    private void show(Web web) {
        Standing shown = Standing.of(web);
        standing = shown;
        List<String> overdrawn = shown.balance().stream()
                .flatMap(balance -> balance.overdrawn().stream())
                .map(web::name)
                .toList();
        if (web == NO_WEB) {
            Widgets.say(verdict, "Open an Ecopath model to see its balance.", Colours.MUTED);
        } else if (shown.balance().isEmpty()) {
            Widgets.say(verdict, "No balance: " + shown.fault() + ".", Colours.ERROR);
        } else if (overdrawn.isEmpty()) {
            Widgets.say(verdict, "Balanced: no EE is above 1.", Colours.ACCENT);
        } else {
            Widgets.say(verdict, "Not balanced: EE is above 1 for " + Notes.list(overdrawn) + ".", Colours.ERROR);
        }
        Widgets.show(store, shown.isStale());
        shown.balance().ifPresent(balance -> likeRpath.setSelection(balance.likeRpath));
        likeRpath.setEnabled(web != NO_WEB);
        grids.forEach(Grid::refresh);
        advising.ask(() -> Advice.of(shown));
    }

    private void adopt(String label, Web web) {
        file().ifPresent(file -> Documents.get().replaceWeb(file, label, web));
    }

    /** The tables make whole new webs and select nothing, so the grids' own web is an empty one. */
    private final class Edits extends EditContext {
        Edits() {
            super(new WebDocument(FoodWebs.toModel(NO_WEB)));
        }

        @Override
        protected void apply(String label, Runnable edit) {
            edited = Optional.empty();
            edit.run();
            edited.ifPresent(web -> adopt(label, web));
        }

        @Override
        public void complain(String message) {
            // The grid shows the cell's help after each edit, which must not hide this.
            root.getDisplay().asyncExec(() -> {
                if (!root.isDisposed()) {
                    Widgets.say(hint, Widgets.sentence(message) + ".", Colours.ERROR);
                }
            });
        }

        @Override
        protected void forgive() {
            hint.setForeground(Colours.MUTED);
        }
    }
}
