package org.stageweb.workbench.findings;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.TableItem;
import org.stageweb.api.Spelling;
import org.stageweb.api.dynamics.Model;
import org.stageweb.api.run.Figure;
import org.stageweb.api.run.Findings;
import org.stageweb.api.run.Table;
import org.stageweb.workbench.plot.FigureExport;
import org.stageweb.workbench.plot.FigurePanel;
import org.stageweb.workbench.plot.PrintDialog;
import org.stageweb.workbench.plot.ScenarioKeeper;
import org.stageweb.workbench.widgets.DataGrid;
import org.stageweb.workbench.widgets.Icons;
import org.stageweb.workbench.widgets.Scroller;
import org.stageweb.workbench.widgets.Widgets;

/** A list of pages, figures and tables, with the chosen one beside it. New content keeps the choice and the zoom. */
public final class Gallery extends SashForm {
    /** Something to look at. */
    public sealed interface Entry {
        String title();
    }

    public record Page(String title, Consumer<Composite> content) implements Entry {}

    /** @param clicked hears the x and y of a plain click in the figure */
    public record Picture(String title, Figure figure, Optional<FigurePanel.Click> clicked) implements Entry {
        public Picture(String title, Figure figure) {
            this(title, figure, Optional.empty());
        }
    }

    /**
     * @param open what a double click on a row does
     * @param labels takes a column's name to its heading. The name is in the tooltip, and in the exported file
     */
    public record Sheet(Table table, String hint, Consumer<List<String>> open, UnaryOperator<String> labels)
            implements Entry {
        public Sheet(Table table, String hint, Consumer<List<String>> open) {
            this(table, hint, open, Spelling::inWords);
        }

        public Sheet(Table table) {
            this(table, "", _ -> {});
        }

        @Override
        public String title() {
            return Widgets.words(table.name());
        }
    }

    private final org.eclipse.swt.widgets.Table list;
    private final Composite side;
    private final Composite detail;
    private List<Entry> entries = List.of();
    private Consumer<Figure> printing = this::print;
    private String chosen = "";
    private boolean picked;
    private Optional<FigurePanel> panel = Optional.empty();
    private Optional<DataGrid> grid = Optional.empty();
    private Optional<Scroller> scroller = Optional.empty();

    public Gallery(Composite parent) {
        super(parent, SWT.HORIZONTAL);
        Widgets.filling(this);
        side = Widgets.page(this, 0);
        list = Widgets.filling(new org.eclipse.swt.widgets.Table(side, SWT.SINGLE | SWT.FULL_SELECTION | SWT.BORDER));
        list.setFont(Widgets.font(-1, SWT.NORMAL));
        list.addListener(SWT.Selection, _ -> {
            if (list.getSelectionIndex() >= 0) {
                picked = true;
                reset();
                showEntry(entries.get(list.getSelectionIndex()));
            }
        });
        detail = Widgets.page(this, 2);
        setWeights(24, 76);
    }

    /** The column of the list, under which there is room for a note. */
    Composite side() {
        return side;
    }

    /** The figures of some findings, their numbers and notes, and their tables. */
    public static List<Entry> entries(Findings findings) {
        return FindingCard.entries(
                List.of(new FindingCard("", findings, List.of(), new Model.Scales("time", "biomass", 0, 0))));
    }

    /** Says what "Figure for print" does. By default it offers the gallery's figures, to be saved with the scenario in hand. */
    public void onPrint(Consumer<Figure> action) {
        printing = action;
    }

    private void print(Figure shown) {
        List<Figure> all = entries.stream()
                .filter(Picture.class::isInstance)
                .map(entry -> ((Picture) entry).figure())
                .toList();
        PrintDialog.open(shown, all, ScenarioKeeper.inHand());
    }

    public void show(List<Entry> shown) {
        List<String> titles = shown.stream().map(Entry::title).toList();
        int index = list.getSelectionIndex();
        if (!titles.equals(entries.stream().map(Entry::title).toList())) {
            list.removeAll();
            for (Entry entry : shown) {
                TableItem item = new TableItem(list, SWT.NONE);
                item.setText(entry.title());
                item.setImage(
                        (entry instanceof Picture ? Icons.RESULTS : entry instanceof Sheet ? Icons.TABLE : Icons.FILE)
                                .image());
            }
            index = picked ? titles.indexOf(chosen) : 0;
            if (index < 0 || titles.indexOf(chosen) != index) {
                reset();
            }
        }
        entries = shown;
        if (!shown.isEmpty()) {
            list.select(Math.max(0, index));
            showEntry(shown.get(Math.max(0, index)));
        }
    }

    private void reset() {
        Widgets.clear(detail);
        panel = Optional.empty();
        grid = Optional.empty();
        scroller = Optional.empty();
    }

    private void showEntry(Entry entry) {
        boolean fits = switch (entry) {
            case Picture _ -> panel.isPresent();
            case Sheet _ -> grid.isPresent();
            case Page _ -> scroller.isPresent();
        };
        if (!fits) {
            reset();
        }
        chosen = entry.title();

        switch (entry) {
            case Picture picture -> {
                panel = panel.or(() -> Optional.of(new FigurePanel(detail)));
                panel.get().onPrint(figure -> printing.accept(figure));
                panel.get().onClick(picture.clicked());
                panel.get()
                        .show(
                                picture.figure(),
                                !picture.title().equals(picture.figure().title()));
            }
            case Sheet sheet -> {
                grid = grid.or(() -> Optional.of(createGrid(sheet)));
                List<String> columns = sheet.table().columns();
                grid.get()
                        .show(
                                columns.stream().map(sheet.labels()).toList(),
                                sheet.table().rows());
                IntStream.range(0, columns.size())
                        .forEach(column -> ((org.eclipse.swt.widgets.Table)
                                        grid.get().control())
                                .getColumn(column)
                                .setToolTipText(Widgets.literal(columns.get(column))));
            }
            case Page page -> {
                scroller = scroller.or(() -> Optional.of(Widgets.filling(new Scroller(detail, 6))));
                scroller.get().refill(page.content());
            }
        }
        detail.layout();
    }

    private Sheet shownSheet() {
        return (Sheet) entries.get(list.getSelectionIndex());
    }

    private DataGrid createGrid(Sheet sheet) {
        Composite head = Widgets.grid(detail, 3);
        Widgets.label(head, sheet.title()).setFont(Widgets.font(1, SWT.BOLD));
        Widgets.hint(head, sheet.hint());
        Widgets.tool(
                Widgets.toolBar(head),
                Icons.EXPORT,
                "Export as CSV",
                () -> FigureExport.export(shownSheet().table()));
        DataGrid created = new DataGrid(detail);
        created.onOpen(row -> shownSheet().open().accept(row));
        return created;
    }
}
