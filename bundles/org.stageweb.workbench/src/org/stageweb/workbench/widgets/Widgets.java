package org.stageweb.workbench.widgets;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.stageweb.api.Notes;

/** Makes the widgets of forms, so that they look alike. Parents have a grid layout. */
public final class Widgets {
    /** Text that wraps asks for this little width, and takes what it gets. */
    private static final int WRAP_HINT = 60;

    private Widgets() {}

    /** Text as widgets must be given it, since they take an ampersand for a mnemonic. */
    public static String literal(String text) {
        return text.replace("&", "&&");
    }

    /** A key such as {@code mean_biomass} or {@code bodyMass} as words. */
    public static String words(String key) {
        return sentence(key.replace('_', ' ')
                .replaceAll("(?<=[a-z])(?=[A-Z][a-z])", " ")
                .toLowerCase(Locale.ROOT));
    }

    public static String sentence(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    /** Gives a part's own composite the look of a form, with one column. */
    public static Composite page(Composite parent, int margin) {
        Composite page = new Composite(parent, SWT.NONE);
        page.setBackground(Colours.PAPER);
        page.setBackgroundMode(SWT.INHERIT_DEFAULT);
        GridLayoutFactory.fillDefaults().margins(margin, margin).spacing(6, 4).applyTo(page);
        return page;
    }

    /** A grid as wide as its parent. */
    public static Composite grid(Composite parent, int columns) {
        Composite grid = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(columns).spacing(8, 4).applyTo(grid);
        return wide(grid);
    }

    public static <T extends Control> T wide(T control) {
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(WRAP_HINT, SWT.DEFAULT)
                .applyTo(control);
        return control;
    }

    public static <T extends Control> T filling(T control) {
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(WRAP_HINT, WRAP_HINT)
                .applyTo(control);
        return control;
    }

    public static <T extends Control> T sized(T control, int width) {
        GridDataFactory.swtDefaults().hint(width, SWT.DEFAULT).applyTo(control);
        return control;
    }

    public static Label label(Composite parent, String text) {
        Label label = new Label(parent, SWT.NONE);
        label.setText(literal(text));
        label.setLayoutData(new GridData());
        return label;
    }

    public static Label paragraph(Composite parent, String text) {
        Label label = wide(new Label(parent, SWT.WRAP));
        label.setText(literal(text));
        return label;
    }

    /** A paragraph in small grey letters. */
    public static Label hint(Composite parent, String text) {
        Label label = paragraph(parent, text);
        label.setForeground(Colours.MUTED);
        label.setFont(font(-1, SWT.NORMAL));
        return label;
    }

    public static Label heading(Composite parent, String text) {
        Label label = paragraph(parent, text);
        label.setFont(font(1, SWT.BOLD));
        label.setForeground(Colours.ACCENT);
        ((GridData) label.getLayoutData()).verticalIndent = parent.getChildren().length > 1 ? 10 : 0;
        return label;
    }

    public static Label title(Composite parent, String text) {
        Label label = paragraph(parent, text);
        label.setFont(font(3, SWT.BOLD));
        return label;
    }

    /** The dialog font, some points larger or smaller. It is shared, and must not be disposed. */
    public static Font font(int larger, int style) {
        return JFaceResources.getResources()
                .create(JFaceResources.getDialogFontDescriptor()
                        .increaseHeight(larger)
                        .setStyle(style));
    }

    /** Sets a label's text and colour, and takes it out of the layout while it is empty. */
    public static void say(Label label, String text, Color colour) {
        label.setForeground(colour);
        if (!label.getText().equals(literal(text))) {
            label.setText(literal(text));
            reflow(label);
        }
        show(label, !text.isEmpty());
    }

    public static void show(Control control, boolean shown) {
        GridData data = (GridData) control.getLayoutData();
        if (data.exclude == shown) {
            data.exclude = !shown;
            control.setVisible(shown);
            reflow(control);
        }
    }

    /** Lays out again around a control whose size has changed. */
    public static void reflow(Control control) {
        control.requestLayout();
        Scroller.around(control).ifPresent(Scroller::measureSoon);
    }

    /** Sets a field's text only if it differs, which leaves a typist's caret alone. */
    public static void setText(Text field, String text) {
        if (!field.getText().strip().equals(text.strip())) {
            field.setText(text);
            if (field.isFocusControl()) {
                field.setSelection(text.length());
            }
        }
    }

    /** Has a field of several lines grow with its text, and leave the Tab key to the form. */
    public static void growing(Text field, int leastLines) {
        Runnable fit = () -> {
            int height = Math.max(leastLines, (int) field.getText().lines().count() + 1) * field.getLineHeight();
            GridData data = (GridData) field.getLayoutData();
            if (data.heightHint != height) {
                data.heightHint = height;
                reflow(field);
            }
        };
        fit.run();
        field.addListener(SWT.Modify, _ -> fit.run());
        field.addListener(SWT.Traverse, event -> event.doit |= event.detail == SWT.TRAVERSE_TAB_NEXT);
    }

    public static void clear(Composite parent) {
        for (Control child : parent.getChildren()) {
            child.dispose();
        }
    }

    public static Button button(Composite parent, String text, Runnable action) {
        Button button = new Button(parent, SWT.PUSH);
        button.setText(text);
        button.setLayoutData(new GridData());
        button.addListener(SWT.Selection, _ -> action.run());
        return button;
    }

    public static Button check(Composite parent, String text, Consumer<Boolean> changed) {
        Button button = new Button(parent, SWT.CHECK);
        button.setText(text);
        button.setLayoutData(new GridData());
        button.addListener(SWT.Selection, _ -> changed.accept(button.getSelection()));
        return button;
    }

    public static Link link(Composite parent, String text, Runnable action) {
        Link link = new Link(parent, SWT.NONE);
        link.setText("<a>" + literal(text).replace('<', '\u2039') + "</a>");
        link.setLinkForeground(Colours.ACCENT);
        link.setLayoutData(new GridData());
        link.addListener(SWT.Selection, _ -> action.run());
        return link;
    }

    public static Combo choice(Composite parent, List<String> items, IntConsumer chosen) {
        Combo combo = new Combo(parent, SWT.READ_ONLY);
        combo.setItems(items.toArray(String[]::new));
        combo.setLayoutData(new GridData());
        combo.addListener(SWT.Selection, _ -> {
            if (combo.getSelectionIndex() >= 0) {
                chosen.accept(combo.getSelectionIndex());
            }
        });
        Scroller.passWheel(combo);
        return combo;
    }

    public static ToolBar toolBar(Composite parent) {
        ToolBar bar = new ToolBar(parent, SWT.FLAT | SWT.RIGHT);
        bar.setLayoutData(new GridData());
        return bar;
    }

    public static ToolItem tool(ToolBar bar, Icons icon, String tip, Runnable action) {
        ToolItem item = new ToolItem(bar, SWT.PUSH);
        item.setImage(icon.image());
        item.setToolTipText(tip);
        item.addListener(SWT.Selection, _ -> action.run());
        return item;
    }

    /** Drops a menu at the pointer. */
    public static void popUp(Control owner, Consumer<Menu> fill) {
        Menu menu = new Menu(owner);
        fill.accept(menu);
        // The chosen item hears of it only after the menu has gone.
        menu.addListener(SWT.Hide, _ -> owner.getDisplay().asyncExec(menu::dispose));
        menu.setVisible(true);
    }

    public static MenuItem item(Menu menu, String text, Runnable action) {
        MenuItem item = new MenuItem(menu, SWT.PUSH);
        item.setText(literal(text));
        item.addListener(SWT.Selection, _ -> action.run());
        return item;
    }

    /** Lists what was assumed and what looks wrong, warnings first. */
    public static void notes(Composite parent, List<Notes.Note> notes) {
        notes.stream().sorted(Comparator.comparing(Notes.Note::kind).reversed()).forEach(note -> {
            Label line = paragraph(parent, note.toString());
            if (note.kind() == Notes.Kind.WARNING) {
                line.setForeground(Colours.WARNING);
            }
        });
    }
}
