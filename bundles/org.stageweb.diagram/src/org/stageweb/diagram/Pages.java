package org.stageweb.diagram;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.stageweb.diagram.canvas.DiagramPage;
import org.stageweb.diagram.common.Editing;
import org.stageweb.diagram.common.Glyphs;
import org.stageweb.diagram.common.InlineText;
import org.stageweb.diagram.common.Page;
import org.stageweb.diagram.common.StatusLine;
import org.stageweb.diagram.tables.Grid;
import org.stageweb.diagram.tables.GridStyle;
import org.stageweb.edit.WebDocument;
import org.stageweb.edit.scene.Replay;
import org.stageweb.edit.sheet.DietSheet;
import org.stageweb.edit.sheet.NodeSheet;
import org.stageweb.workbench.running.Runs;
import org.stageweb.workbench.widgets.Colours;
import org.stageweb.workbench.widgets.Icons;
import org.stageweb.workbench.widgets.Widgets;

/** The editor's widgets: three pages on one web, a tool bar, the side pane and the status line. */
public final class Pages implements WindowLink.Drawing {
    private static final int SIDE_WIDTH = 305;

    private final Editing editing;
    private final SashForm sash;
    private final CTabFolder tabs;
    private final DiagramPage diagram;
    private final List<Page> pages = new ArrayList<>();
    private final SidePane side;
    private final Finder finder;
    private boolean rowsEat = true;

    Pages(Composite parent, WebDocument document, Supplier<Path> file) {
        sash = Widgets.filling(new SashForm(parent, SWT.HORIZONTAL));
        sash.setBackground(Colours.mix(Colours.PAPER, Colours.MUTED, 0.25));
        editing = new Editing(document, new StatusLine(parent));
        tabs = new CTabFolder(sash, SWT.FLAT);
        tabs.setBackground(Colours.PAPER);
        diagram = new DiagramPage(tabs, editing);
        add("Diagram", diagram.root(), diagram);
        Grid nodes = new Grid(
                tabs,
                editing,
                GridStyle.NODES,
                () -> new NodeSheet(document, editing.appraisal()),
                editing.status()::hint);
        add("Nodes", nodes.control(), nodes);
        Grid diets = new Grid(
                tabs,
                editing,
                GridStyle.MATRIX,
                () -> new DietSheet(document, editing.appraisal(), rowsEat),
                editing.status()::hint);
        add("Diet matrix", diets.control(), diets);
        side = new SidePane(sash, editing, this::reveal);

        Composite corner = new Composite(tabs, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(2, 0).applyTo(corner);
        finder = new Finder(corner, editing, this::shown);
        ToolBar bar = Widgets.toolBar(corner);
        diagram.addTools(bar, file);
        List<ToolItem> ofDiagram = List.of(bar.getItems());
        ToolItem swap = Glyphs.SWAP.tool(bar, "Swap the rows and columns of the diet matrix, also for pasting", () -> {
            rowsEat = !rowsEat;
            diets.refresh();
        });
        Glyphs.PANE.tool(
                bar,
                "Show or hide the properties and problems",
                () -> sash.setMaximizedControl(sash.getMaximizedControl() == null ? tabs : null));
        Widgets.tool(
                bar,
                Icons.RUN,
                "Run this web and plot it (Ctrl+R)",
                () -> Runs.get().runWeb(file.get()));
        tabs.setTopRight(corner, SWT.RIGHT | SWT.WRAP);
        int height = corner.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
        tabs.setTabHeight(height);
        side.tabs().setTabHeight(height);

        tabs.setSelection(0);
        swap.setEnabled(false);
        tabs.addListener(SWT.Selection, _ -> {
            ofDiagram.forEach(item -> item.setEnabled(shown() == diagram));
            swap.setEnabled(shown() == diets);
            shown().reveal();
            shown().control().forceFocus();
        });
        Stream.concat(pages.stream(), Stream.of(properties()))
                .forEach(page -> page.control().addListener(SWT.KeyDown, this::switchByKey));
        sash.addListener(SWT.Resize, _ -> {
            int width = Math.max(2, sash.getSize().x);
            int sideWidth = Math.min(width / 3, Math.max(SIDE_WIDTH, width / 6));
            sash.setWeights(width - sideWidth, sideWidth);
        });
    }

    private void switchByKey(Event key) {
        if (key.stateMask == SWT.MOD1 && key.keyCode >= '1' && key.keyCode < '1' + pages.size()) {
            tabs.setSelection(key.keyCode - '1');
            tabs.notifyListeners(SWT.Selection, new Event());
        } else if (key.keyCode == SWT.F4 && key.stateMask == 0) {
            sash.setMaximizedControl(null);
            side.tabs().setSelection(0);
            (focused() == properties() ? shown() : properties()).control().forceFocus();
        }
    }

    private void add(String title, Control root, Page page) {
        CTabItem item = new CTabItem(tabs, SWT.NONE);
        item.setText(title);
        item.setControl(root);
        pages.add(page);
    }

    @Override
    public void reveal() {
        shown().reveal();
    }

    @Override
    public void replay(Optional<Replay.Moment> moment) {
        diagram.surface().replay(moment);
    }

    public Editing editing() {
        return editing;
    }

    public DiagramPage diagram() {
        return diagram;
    }

    public Grid properties() {
        return side.properties();
    }

    public CTabFolder tabs() {
        return tabs;
    }

    public Page shown() {
        return pages.get(Math.max(0, tabs.getSelectionIndex()));
    }

    /** The page or pane that the Edit menu acts on. */
    Page focused() {
        return properties().control().isFocusControl() ? properties() : shown();
    }

    void find() {
        finder.focus();
    }

    /** Accepts any name or value that is still being typed. */
    void finishTyping() {
        InlineText.finishIn(shown().control());
        InlineText.finishIn(properties().control());
    }
}
