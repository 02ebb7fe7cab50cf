package org.stageweb.workbench.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.Parameter;
import org.stageweb.api.Settings;
import org.stageweb.api.run.Figure;
import org.stageweb.experiment.output.PrintChoice;
import org.stageweb.experiment.output.PrintFigures;
import org.stageweb.experiment.output.PrintMenu;
import org.stageweb.experiment.output.PrintSettings;
import org.stageweb.report.Drawing;
import org.stageweb.report.Print;
import org.stageweb.workbench.jobs.Latest;
import org.stageweb.workbench.widgets.Colours;
import org.stageweb.workbench.widgets.Dialogs;
import org.stageweb.workbench.widgets.Icons;
import org.stageweb.workbench.widgets.Widgets;

/** Makes a figure for print: its panels, labels, ranges and size, beside a picture of the page. */
public final class PrintDialog extends Dialog {
    public static final String TITLE = "Figure for print";

    private static final int EXPORT = IDialogConstants.CLIENT_ID;
    private static final int SAVE = EXPORT + 1;
    private static final int FORM_WIDTH = 520;
    private static final Point SIZE = new Point(1200, 600);
    private static final int BORDER = 10;

    /** @param series for each panel, the names that it could draw */
    private record Made(PrintChoice choice, Figure figure, Drawing drawing, List<List<String>> series, Notes notes) {}

    /** The widgets that outlive a change of figure. */
    private record Parts(Combo name, Composite form, Canvas page, Label message, Latest<Made> making) {}

    private final PrintFigures figures;
    private final PrintMenu menu;
    private final Optional<ScenarioKeeper> keeper;
    private final List<PanelForm> panels = new ArrayList<>();
    private final PrintChoice first;
    private List<PrintChoice> saved = List.of();
    private SettingFields whole;
    private Optional<Parts> parts = Optional.empty();
    private Optional<Made> made = Optional.empty();

    private PrintDialog(PrintFigures figures, PrintMenu menu, String shown, Optional<ScenarioKeeper> keeper) {
        super(Dialogs.shell());
        this.figures = figures;
        this.menu = menu;
        this.keeper = keeper;
        try {
            saved = keeper.map(ScenarioKeeper::saved).orElse(List.of());
        } catch (InputException e) {
            Dialogs.error(e.getMessage());
        }
        int number = 1;
        while (saved.stream().map(PrintChoice::name).toList().contains("figure-" + number)) {
            number++;
        }
        first = new PrintChoice("figure-" + number, PrintChoice.PLAIN_FIGURE, List.of(showing(shown)));
        whole = new SettingFields(first.settings(), this::remake);
    }

    private static Settings showing(String name) {
        return PrintChoice.PLAIN_PANEL.with(PrintSettings.SHOW.name(), Parameter.nodesText(List.of(name)));
    }

    /**
     * Opens it on one panel.
     *
     * @param shown what that panel shows
     * @param keeper where the choice can be saved
     */
    public static void open(PrintFigures figures, PrintMenu menu, String shown, Optional<ScenarioKeeper> keeper) {
        new PrintDialog(figures, menu, shown, keeper).open();
    }

    /** Opens it on one of some figures. */
    public static void open(Figure shown, List<Figure> all, Optional<ScenarioKeeper> keeper) {
        Figure titled = shown.title().isBlank() ? shown.withWords("Figure", shown.caption()) : shown;
        List<Figure> ready = new ArrayList<>(all);
        ready.removeIf(other -> other.title().equals(shown.title()));
        ready.addFirst(titled);
        PrintFigures figures = new PrintFigures(ready);
        open(figures, PrintMenu.of(figures), titled.title(), keeper);
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    @NonNullByDefault({})
    protected Control createDialogArea(Composite parent) {
        getShell().setText(TITLE);
        Composite area = Widgets.page(parent, BORDER);
        GridDataFactory.fillDefaults().grab(true, true).hint(SIZE).applyTo(area);
        Composite halves = Widgets.filling(Widgets.grid(area, 2));
        Composite left = Widgets.grid(halves, 1);
        GridDataFactory.fillDefaults()
                .grab(false, true)
                .hint(FORM_WIDTH, SWT.DEFAULT)
                .applyTo(left);
        Composite naming = Widgets.grid(left, 2);
        Widgets.label(naming, "Name");
        Combo name = Widgets.wide(new Combo(naming, SWT.DROP_DOWN));
        name.setToolTipText("The name of its files. The list holds the figures that the scenario has saved");
        name.setItems(saved.stream().map(PrintChoice::name).toArray(String[]::new));
        name.setText(first.name());
        name.addListener(SWT.Modify, _ -> remake());
        name.addListener(
                SWT.Selection,
                _ -> saved.stream()
                        .filter(choice -> choice.name().equals(name.getText()))
                        .findFirst()
                        .ifPresent(this::load));
        Composite form = Widgets.filling(Widgets.grid(left, 1));
        Composite right = Widgets.filling(Widgets.grid(halves, 1));
        Canvas page = new Canvas(right, SWT.DOUBLE_BUFFERED);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(page);
        page.setBackground(Colours.of(0xDADDE1));
        page.addPaintListener(
                event -> made.ifPresent(found -> DrawingView.paint(event.gc, page.getSize(), found.drawing())));
        Label message = Widgets.paragraph(right, " ");
        parts = Optional.of(new Parts(
                name, form, page, message, new Latest<>("Drawing the figure", page, this::show, this::refuse)));
        load(first);
        return area;
    }

    private void load(PrintChoice choice) {
        Composite form = parts.orElseThrow().form();
        Widgets.clear(form);
        panels.clear();
        whole = new SettingFields(choice.settings(), this::remake);
        Composite size = Widgets.grid(form, 6);
        List.of(PrintSettings.WIDTH, PrintSettings.HEIGHT, PrintSettings.FONT_SIZE)
                .forEach(parameter -> whole.add(size, parameter));
        Composite more = Widgets.grid(form, 5);
        List.of(PrintSettings.COLUMNS, PrintSettings.DPI).forEach(parameter -> whole.add(more, parameter));
        ToolBar tools = Widgets.toolBar(more);
        CTabFolder tabs = Widgets.filling(new CTabFolder(form, SWT.TOP | SWT.BORDER));
        choice.panels().forEach(panel -> addPanel(tabs, panel));
        tabs.setSelection(0);
        Widgets.tool(tools, Icons.ADD, "Add a panel", () -> {
            addPanel(tabs, showing(menu.next()));
            tabs.setSelection(panels.size() - 1);
            remake();
        });
        Widgets.tool(tools, Icons.REMOVE, "Remove this panel", () -> removePanel(tabs));
        form.layout(true, true);
        remake();
    }

    private void addPanel(CTabFolder tabs, Settings settings) {
        Composite page = Widgets.page(tabs, 6);
        panels.add(new PanelForm(page, menu, settings, this::remake));
        CTabItem tab = new CTabItem(tabs, SWT.NONE);
        tab.setControl(page);
        letter(tabs);
    }

    private void removePanel(CTabFolder tabs) {
        int place = tabs.getSelectionIndex();
        if (panels.size() > 1 && place >= 0) {
            panels.remove(place);
            Control page = tabs.getItem(place).getControl();
            tabs.getItem(place).dispose();
            page.dispose();
            letter(tabs);
            remake();
        }
    }

    private static void letter(CTabFolder tabs) {
        for (int i = 0; i < tabs.getItemCount(); i++) {
            tabs.getItem(i).setText("Panel " + (char) ('a' + i % 26));
        }
    }

    private void remake() {
        Parts found = parts.orElseThrow();
        enable(false);
        try {
            PrintChoice choice = new PrintChoice(
                    found.name().getText().strip(),
                    whole.settings(),
                    panels.stream().map(PanelForm::settings).toList());
            found.making().ask(() -> make(choice));
        } catch (InputException e) {
            found.making().ask(() -> {
                throw e;
            });
        }
    }

    private Made make(PrintChoice choice) {
        synchronized (figures) {
            Notes notes = new Notes();
            Figure figure = figures.figure(choice, notes);
            return new Made(
                    choice,
                    figure,
                    choice.print().drawing(figure),
                    choice.panels().stream().map(figures::series).toList(),
                    notes);
        }
    }

    private void show(Made result) {
        Parts found = parts.orElseThrow();
        made = Optional.of(result);
        for (int i = 0; i < Math.min(panels.size(), result.series().size()); i++) {
            panels.get(i).offer(result.series().get(i));
        }
        double width = result.choice().print().widthMm();
        String notes =
                result.notes().all().stream().map(note -> " " + note.text()).collect(Collectors.joining());
        Widgets.say(
                found.message(),
                Numbers.text(width) + " × "
                        + Math.round(width
                                * result.drawing().height()
                                / result.drawing().width()) + " mm." + notes,
                notes.isEmpty() ? Colours.MUTED : Colours.WARNING);
        found.page().redraw();
        enable(!found.making().isBusy());
    }

    private void refuse(String message) {
        Widgets.say(parts.orElseThrow().message(), Widgets.sentence(message), Colours.ERROR);
    }

    private void enable(boolean on) {
        List.of(EXPORT, SAVE)
                .forEach(id -> Optional.ofNullable(getButton(id)).ifPresent(button -> button.setEnabled(on)));
    }

    @Override
    @NonNullByDefault({})
    protected void createButtonsForButtonBar(Composite parent) {
        keeper.ifPresent(found -> createButton(parent, SAVE, "&Save with scenario", false)
                .setToolTipText(
                        Widgets.literal("Keep this choice in " + found.file() + ", so that each run draws it")));
        createButton(parent, EXPORT, "&Export\u2026", false)
                .setToolTipText("As PDF, SVG or PNG, or the figure's data as CSV");
        createButton(parent, CANCEL, IDialogConstants.CLOSE_LABEL, false);
        enable(false);
    }

    @Override
    protected void buttonPressed(int id) {
        if (id == EXPORT) {
            made.ifPresent(found -> FigureExport.ask(
                    found.choice().name(),
                    (file, notes) -> found.choice().print().write(found.figure(), file, notes),
                    Print.FORMATS.toArray(String[]::new)));
        } else if (id == SAVE) {
            try {
                Widgets.say(
                        parts.orElseThrow().message(),
                        keeper.orElseThrow().keep(made.orElseThrow().choice()),
                        Colours.ACCENT);
            } catch (InputException e) {
                refuse(e.getMessage());
            }
        } else {
            super.buttonPressed(id);
        }
    }
}
