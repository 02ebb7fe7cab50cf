package org.stageweb.diagram.tables;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;
import org.stageweb.api.Notes;
import org.stageweb.diagram.common.Clipboards;
import org.stageweb.diagram.common.EditContext;
import org.stageweb.diagram.common.InlineText;
import org.stageweb.diagram.common.Page;
import org.stageweb.diagram.common.Prompt;
import org.stageweb.edit.sheet.Arrangement;
import org.stageweb.edit.sheet.Block;
import org.stageweb.edit.sheet.Cell;
import org.stageweb.edit.sheet.DietSheet;
import org.stageweb.edit.sheet.PropertySheet;
import org.stageweb.edit.sheet.Sheet;
import org.stageweb.edit.sheet.TabbedText;
import org.stageweb.workbench.widgets.Colours;
import org.stageweb.workbench.widgets.Widgets;

/** A {@link Sheet} that behaves like a spreadsheet: a current cell, a block, typing in place, copy and paste. */
public final class Grid implements Page {

    private final EditContext editing;
    private final GridStyle style;
    private final Supplier<Sheet> source;
    private final Consumer<String> help;
    private final Canvas canvas;
    private final GridView view;
    private Sheet sheet;
    /** Column and row of the cell that typing goes to. */
    private Point current;
    /** The corner of the block opposite the current cell. */
    private Point corner;

    private boolean stale = true;
    private boolean dragging;
    private Arrangement arrangement = Arrangement.NONE;

    /** @param help shows what the current cell means */
    public Grid(Composite parent, EditContext editing, GridStyle style, Supplier<Sheet> source, Consumer<String> help) {
        this.editing = editing;
        this.style = style;
        this.source = source;
        this.help = help;
        sheet = source.get();
        current = new Point(style == GridStyle.NODES ? 0 : 1, 0);
        corner = current;
        canvas = new Canvas(
                parent, SWT.DOUBLE_BUFFERED | SWT.V_SCROLL | (style == GridStyle.PROPERTIES ? 0 : SWT.H_SCROLL));
        canvas.setBackground(Colours.PAPER);
        view = new GridView(canvas, style, sheet);
        canvas.addListener(SWT.Paint, event -> paint(event.gc));
        canvas.addListener(SWT.Resize, _ -> refresh());
        canvas.addListener(SWT.MouseDown, this::press);
        canvas.addListener(SWT.MouseMove, this::hover);
        canvas.addListener(SWT.MouseUp, this::release);
        canvas.addListener(SWT.MouseDoubleClick, this::doubleClick);
        canvas.addListener(SWT.KeyDown, this::type);
        canvas.addListener(
                SWT.Traverse,
                event -> event.doit =
                        event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
        canvas.addListener(SWT.FocusIn, _ -> explain());
        canvas.addListener(SWT.FocusOut, _ -> canvas.redraw());
        Stream.of(canvas.getVerticalBar(), canvas.getHorizontalBar())
                .filter(Objects::nonNull)
                .forEach(bar -> bar.addListener(SWT.Selection, _ -> {
                    InlineText.finishIn(canvas);
                    canvas.redraw();
                }));
        editing.listen(canvas, this::refresh);
    }

    /** Reads the sheet anew when it is next needed. */
    public void refresh() {
        stale = true;
        canvas.redraw();
    }

    public Sheet sheet() {
        if (stale) {
            stale = false;
            sheet = arrangement.apply(source.get());
            view.show(sheet, arrangement);
            current = inside(current.x, current.y);
            corner = inside(corner.x, corner.y);
        }
        return sheet;
    }

    /** Where a cell is in the control, once it has been scrolled to. */
    public Rectangle show(int row, int column) {
        sheet();
        view.reveal(row, column);
        return view.bounds(row, column);
    }

    private Point inside(int column, int row) {
        int last = sheet.titles().size() - 1;
        return new Point(
                style == GridStyle.PROPERTIES ? PropertySheet.VALUE : Math.clamp(column, 0, last),
                Math.clamp(row, 0, Math.max(0, sheet.rows() - 1)));
    }

    private Block block() {
        return Block.of(current.y, current.x).union(Block.of(corner.y, corner.x));
    }

    private boolean isEmpty() {
        return sheet().rows() == 0;
    }

    private void paint(GC gc) {
        sheet();
        Set<Integer> marked = style == GridStyle.PROPERTIES
                ? Set.of()
                : editing.snapshot().emphasis(editing.selection()).nodes();
        view.paint(gc, block(), current, row -> marked.contains(sheet.node(row)));
    }

    private void explain() {
        if (!isEmpty()) {
            help.accept(sheet.help(current.y, current.x));
        }
        canvas.redraw();
    }

    private void goTo(int column, int row, boolean extending) {
        if (isEmpty()) {
            return;
        }
        corner = inside(column, row);
        current = extending ? current : corner;
        view.reveal(corner.y, corner.x);
        if (style != GridStyle.PROPERTIES) {
            editing.select(block().rows()
                    .mapToObj(each -> sheet.subject(each, current.x))
                    .flatMap(Optional::stream)
                    .toList());
        }
        explain();
    }

    private void press(Event event) {
        InlineText.finishIn(canvas);
        canvas.forceFocus();
        if (isEmpty()) {
            return;
        }
        if (view.isTitle(event.y)) {
            corner = inside(view.columnAt(event.x), sheet.rows());
            current = inside(corner.x, 0);
            explain();
        } else if (event.button == 1 || !block().contains(view.rowAt(event.y), view.columnAt(event.x))) {
            dragging = event.button == 1;
            goTo(view.columnAt(event.x), view.rowAt(event.y), (event.stateMask & SWT.SHIFT) != 0);
        }
    }

    private void doubleClick(Event event) {
        if (view.isTitle(event.y) && style != GridStyle.PROPERTIES) {
            String title = sheet().titles().get(view.columnAt(event.x));
            arrange(arrangement.sorted(title, title.equals(arrangement.sortBy()) && !arrangement.descending()));
        } else {
            canvas.getDisplay().asyncExec(() -> open(Optional.empty()));
        }
    }

    private void offerArranging(Menu menu, String title) {
        Widgets.item(menu, "Sort Ascending", () -> arrange(arrangement.sorted(title, false)));
        Widgets.item(menu, "Sort Descending", () -> arrange(arrangement.sorted(title, true)));
        Widgets.item(
                menu,
                "Filter…",
                () -> Prompt.ask(
                                canvas.getShell(),
                                "Filter by " + title,
                                "Show only rows with this text, or that pass a comparison such as > 3:",
                                title.equals(arrangement.filterBy()) ? arrangement.filter() : "")
                        .ifPresent(text -> arrange(arrangement.filtered(title, text))));
        Widgets.item(menu, "Show All Rows, Unsorted", () -> arrange(Arrangement.NONE))
                .setEnabled(!arrangement.equals(Arrangement.NONE));
    }

    /** Sorts and filters the rows. */
    private void arrange(Arrangement newer) {
        arrangement = newer;
        refresh();
        long shown = IntStream.range(0, sheet().rows())
                .filter(row -> sheet.node(row) >= 0)
                .count();
        current = inside(current.x, 0);
        corner = current;
        canvas.getVerticalBar().setSelection(0);
        help.accept("Showing " + shown + " of " + Notes.count(editing.web().nodeCount(), "node") + ".");
    }

    private void hover(Event event) {
        if (view.isTitle(event.y) && style != GridStyle.PROPERTIES) {
            help.accept("Double-click a title to sort by it; right-click it to filter.");
        }
        if (!isEmpty() && !view.isTitle(event.y)) {
            Point cell = inside(view.columnAt(event.x), view.rowAt(event.y));
            if (dragging && !cell.equals(corner)) {
                goTo(cell.x, cell.y, true);
            } else if (!(canvas.getDisplay().getFocusControl() instanceof Text)) {
                help.accept(sheet.help(cell.y, cell.x));
                canvas.setToolTipText(Widgets.literal(view.textIfCut(cell.y, view.columnAt(event.x))));
            }
        }
    }

    private void release(Event event) {
        dragging = false;
        if (event.button == 3 && style != GridStyle.PROPERTIES && (view.isTitle(event.y) || isEmpty())) {
            Widgets.popUp(canvas, menu -> offerArranging(menu, sheet.titles().get(view.columnAt(event.x))));
            return;
        }
        if (isEmpty()) {
            return;
        }
        Rectangle box = view.bounds(current.y, current.x);
        if (event.button == 3) {
            Widgets.popUp(canvas, menu -> {
                Widgets.item(menu, "Copy\tCtrl+C", this::copy);
                Widgets.item(menu, "Paste\tCtrl+V", () -> Clipboards.text().ifPresent(this::paste));
                Widgets.item(
                        menu,
                        (style == GridStyle.NODES && block().left() == 0 ? "Delete Nodes" : "Clear") + "\tDelete",
                        this::delete);
            });
        } else if (event.count == 1
                && current.equals(corner)
                && box.contains(event.x, event.y)
                && (style == GridStyle.PROPERTIES
                        || !sheet.choices(current.y, current.x).isEmpty() && event.x > box.x + box.width - 18)) {
            open(Optional.empty());
        }
    }

    private void type(Event event) {
        if (isEmpty()) {
            return;
        }
        boolean extending = (event.stateMask & SWT.SHIFT) != 0;
        Point from = extending ? corner : current;
        switch (event.keyCode) {
            case SWT.ARROW_LEFT -> goTo(from.x - 1, from.y, extending);
            case SWT.ARROW_RIGHT -> goTo(from.x + 1, from.y, extending);
            case SWT.ARROW_UP -> goTo(from.x, from.y - 1, extending);
            case SWT.ARROW_DOWN -> goTo(from.x, from.y + 1, extending);
            case SWT.PAGE_UP -> goTo(from.x, from.y - view.rowsPerPage(), extending);
            case SWT.PAGE_DOWN -> goTo(from.x, from.y + view.rowsPerPage(), extending);
            case SWT.HOME -> goTo(0, from.y, extending);
            case SWT.END -> goTo(Integer.MAX_VALUE, from.y, extending);
            case SWT.CR, SWT.KEYPAD_CR, SWT.SPACE -> open(Optional.empty());
            case SWT.BS -> delete();
            default -> {
                if (event.character > ' '
                        && event.character != SWT.DEL
                        && (event.stateMask & (SWT.MOD1 | SWT.ALT)) == 0) {
                    event.doit = false;
                    open(Optional.of(event.character));
                }
            }
        }
    }

    /** Starts to edit the current cell. A cell of the matrix flips, unless a character was typed. */
    private void open(Optional<Character> typed) {
        if (canvas.isDisposed()
                || isEmpty()
                || Arrays.stream(canvas.getChildren()).anyMatch(Control::getVisible)) {
            return;
        }
        // The selection may move on before the field closes; the text still belongs to this sheet's objects.
        Sheet opened = sheet;
        Block block = block();
        Cell cell = opened.cell(current.y, current.x);
        List<String> choices = opened.choices(current.y, current.x);
        Rectangle box = show(current.y, current.x);
        if (cell.origin() == Cell.Origin.FIXED) {
            explain();
        } else if (style == GridStyle.MATRIX && typed.isEmpty()) {
            fill(opened, block, cell.text().equals(DietSheet.NO_LINK) ? DietSheet.LINK : DietSheet.NO_LINK);
        } else if (!choices.isEmpty() && typed.isEmpty()) {
            Widgets.popUp(canvas, menu -> {
                choices.forEach(choice -> Widgets.item(menu, choice, () -> fill(opened, block, choice)));
                new MenuItem(menu, SWT.SEPARATOR);
                Widgets.item(menu, "Leave empty", () -> fill(opened, block, ""));
                menu.setLocation(canvas.toDisplay(box.x, box.y + box.height));
            });
        } else {
            box.width = Math.max(box.width, 90);
            InlineText field =
                    new InlineText(canvas, box, cell.ownText(), text -> fill(opened, block, text), this::moveOn);
            typed.ifPresent(field::typed);
        }
    }

    private void moveOn(int traversal) {
        int step = traversal == SWT.TRAVERSE_TAB_PREVIOUS ? -1 : 1;
        boolean down = traversal == SWT.TRAVERSE_RETURN || style == GridStyle.PROPERTIES;
        goTo(current.x + (down ? 0 : step), current.y + (down ? step : 0), false);
    }

    private boolean fill(Sheet opened, Block block, String text) {
        boolean done = editing.edit(
                style == GridStyle.MATRIX ? "Change Diet" : "Change Value", () -> opened.fill(block, text));
        explain();
        return done;
    }

    @Override
    public Composite control() {
        return canvas;
    }

    @Override
    public void copy() {
        if (!isEmpty()) {
            Clipboards.put(sheet.copy(block()));
        }
    }

    @Override
    public void paste(String text) {
        Sheet target = sheet();
        if (editing.edit("Paste", () -> target.paste(block(), TabbedText.read(text)))) {
            editing.tell(target.pasteSummary());
        }
    }

    @Override
    public void delete() {
        if (!isEmpty()) {
            fill(sheet, block(), "");
        }
    }

    @Override
    public void selectAll() {
        sheet();
        current = inside(0, 0);
        corner = inside(Integer.MAX_VALUE, Integer.MAX_VALUE);
        canvas.redraw();
    }

    @Override
    public void rename() {
        open(Optional.empty());
    }

    @Override
    public void reveal() {
        sheet();
        editing.selectedStages().stream()
                .mapToInt(editing.snapshot()::number)
                .flatMap(node -> IntStream.range(0, sheet.rows()).filter(row -> sheet.node(row) == node))
                .findFirst()
                .ifPresent(row -> {
                    current = inside(current.x, row);
                    corner = current;
                    view.reveal(current.y, current.x);
                    explain();
                });
    }
}
