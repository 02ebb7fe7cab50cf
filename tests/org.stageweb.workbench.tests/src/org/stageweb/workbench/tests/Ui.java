package org.stageweb.workbench.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPart;
import org.stageweb.testing.Places;
import org.stageweb.workbench.files.Editors;
import org.stageweb.workbench.tests.driver.Bench;

/** Works the widgets of a part or dialog as a user would, finding them by the words on screen. */
record Ui(Control root) {
    static Ui of(IWorkbenchPart part) {
        return new Ui(Bench.get(() -> Bench.controlOf(part)));
    }

    static Ui view(String id) {
        return new Ui(Bench.get(() -> Bench.view(id)));
    }

    static Ui dialog(Runnable opener) {
        Bench.later(opener);
        Bench.await("a dialog", () -> !Bench.dialogs().isEmpty());
        return new Ui(Bench.get(() -> Bench.dialogs().getLast()));
    }

    /** A writable copy of the example lake's web and scenario. */
    static Path lake(Path folder) throws IOException {
        Files.copy(Places.example("lake.foodweb"), folder.resolve("lake.foodweb"));
        return Files.copy(Places.example("lake.scenario"), folder.resolve("lake.scenario"));
    }

    /** A scenario on a copy of the example lake's web. */
    static Path scenario(Path folder, String attributes, String content) throws IOException {
        return Files.writeString(lake(folder), """
                <scenario:Scenario xmlns:scenario="urn:stageweb:scenario:1" web="lake.foodweb" %s>%s</scenario:Scenario>
                """.formatted(attributes, content));
    }

    /** Presses the button of a view's toolbar. */
    static void toggle(String viewId, String text, boolean on) {
        Bench.ui(() -> Arrays.stream(Editors.page()
                        .findView(viewId)
                        .getViewSite()
                        .getActionBars()
                        .getToolBarManager()
                        .getItems())
                .filter(ActionContributionItem.class::isInstance)
                .map(item -> ((ActionContributionItem) item).getAction())
                .filter(action -> action.getText().startsWith(text))
                .forEach(action -> {
                    action.setChecked(on);
                    action.run();
                }));
    }

    private <T extends Control> Stream<T> all(Class<T> type) {
        return Bench.find(root, type).stream().filter(Control::isVisible);
    }

    private <T> T once(String what, Supplier<Optional<T>> search) {
        Bench.await(what, () -> search.get().isPresent());
        return Bench.get(search).orElseThrow();
    }

    <T extends Control> T first(Class<T> type) {
        return once("a " + type.getSimpleName(), () -> all(type).findFirst());
    }

    /** The first control of a type that follows a label, or the label of the parameter with this key. */
    <T extends Control> T after(String label, Class<T> type) {
        return once(
                label,
                () -> all(Control.class)
                        .dropWhile(control -> !(control instanceof Label name
                                && (name.getText().equals(label)
                                        || String.valueOf(name.getToolTipText()).startsWith(label + "\n"))))
                        .filter(type::isInstance)
                        .map(type::cast)
                        .findFirst());
    }

    void type(String label, String text) {
        Text field = after(label, Text.class);
        Bench.ui(() -> field.setText(text));
    }

    /** Clicks a field, and chooses from the menu that it offers. */
    void pick(String label, String choice) {
        Text field = after(label, Text.class);
        List<Menu> shown = new ArrayList<>();
        Listener watch = event -> {
            if (event.widget instanceof Menu menu) {
                shown.add(menu);
            }
        };
        Bench.ui(() -> {
            field.getDisplay().addFilter(SWT.Show, watch);
            field.notifyListeners(SWT.MouseUp, new Event());
        });
        Bench.await("the menu of " + label, () -> !shown.isEmpty());
        Bench.ui(() -> {
            field.getDisplay().removeFilter(SWT.Show, watch);
            Arrays.stream(shown.getFirst().getItems())
                    .filter(item -> item.getText().equals(choice))
                    .forEach(item -> item.notifyListeners(SWT.Selection, new Event()));
            shown.getFirst().setVisible(false);
        });
    }

    String text(String label) {
        return Bench.get(after(label, Text.class)::getText);
    }

    void press(String text) {
        Button button = once(
                text,
                () -> all(Button.class)
                        .filter(found -> found.getText().replace("&", "").startsWith(text) && found.isEnabled())
                        .findFirst());
        Bench.ui(() -> {
            button.setSelection(!button.getSelection());
            button.notifyListeners(SWT.Selection, new Event());
        });
    }

    void pressDefault() {
        Bench.ui(() -> root.getShell().getDefaultButton().notifyListeners(SWT.Selection, new Event()));
    }

    boolean canPress(String text) {
        return Bench.get(() -> all(Button.class)
                .anyMatch(button -> button.getText().replace("&", "").equals(text) && button.isEnabled()));
    }

    /** Chooses, in whichever list offers it, the item that holds some text. */
    void choose(String part) {
        Combo combo = once(
                part,
                () -> all(Combo.class)
                        .filter(found -> Arrays.stream(found.getItems()).anyMatch(item -> item.contains(part)))
                        .findFirst());
        Bench.ui(() -> {
            combo.select(IntStream.range(0, combo.getItemCount())
                    .filter(index -> combo.getItem(index).contains(part))
                    .findFirst()
                    .orElseThrow());
            combo.notifyListeners(SWT.Selection, new Event());
        });
    }

    void tab(String name) {
        CTabFolder tabs = first(CTabFolder.class);
        Bench.ui(() -> {
            tabs.setSelection(Arrays.stream(tabs.getItems())
                    .filter(tab -> tab.getText().startsWith(name))
                    .findFirst()
                    .orElseThrow());
            tabs.notifyListeners(SWT.Selection, new Event());
        });
    }

    /** Chooses an entry of a gallery. */
    void entry(String title) {
        Table list = first(Table.class);
        TableItem item = once(
                title,
                () -> Arrays.stream(list.getItems())
                        .filter(found -> found.getText().equals(title))
                        .findFirst());
        Bench.ui(() -> {
            list.setSelection(item);
            list.notifyListeners(SWT.Selection, new Event());
        });
    }

    void awaitText(String part) {
        once(
                "the words '" + part + "'",
                () -> all(Label.class)
                        .filter(label -> label.getText().contains(part))
                        .findFirst());
    }

    static void slide(Scale slider, int position) {
        Bench.ui(() -> {
            slider.setSelection(position);
            slider.notifyListeners(SWT.Selection, new Event());
        });
    }

    /** Presses a button that opens a list, ticks what each search finds first, and accepts. */
    void tick(String button, String... searches) {
        Button opener = once(
                button,
                () -> all(Button.class)
                        .filter(found -> found.getText().startsWith(button))
                        .findFirst());
        Ui picker = dialog(() -> opener.notifyListeners(SWT.Selection, new Event()));
        Table table = picker.first(Table.class);
        Text search = picker.first(Text.class);
        picker.awaitText(" shown, ");
        for (String words : searches) {
            Bench.ui(() -> {
                search.setText(words);
                Event tick = new Event();
                tick.item = table.getItem(0);
                tick.detail = SWT.CHECK;
                table.getItem(0).setChecked(true);
                table.notifyListeners(SWT.Selection, tick);
            });
        }
        picker.pressDefault();
        Bench.await("no dialog", () -> Bench.dialogs().isEmpty());
    }

    /** The keys of the parameters on show, from the top. */
    List<String> keys() {
        return Bench.get(() -> all(Label.class)
                .map(Label::getToolTipText)
                .filter(tip -> tip != null && tip.contains("\n"))
                .map(tip -> tip.lines().findFirst().orElseThrow())
                .toList());
    }

    static Ui ofEditorInFront() {
        return of(Bench.get(() -> Editors.page().getActiveEditor()));
    }
}
