package org.stageweb.diagram;

import java.util.List;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.stageweb.diagram.common.Editing;
import org.stageweb.diagram.common.Page;
import org.stageweb.model.foodweb.Stage;
import org.stageweb.workbench.widgets.Widgets;

/** The search field. It selects the best match as the user types; Enter goes on to the next. */
final class Finder {
    private final Editing editing;
    private final Text field;
    private final Supplier<Page> page;
    private int index;

    Finder(Composite parent, Editing editing, Supplier<Page> page) {
        this.editing = editing;
        this.page = page;
        field = Widgets.sized(new Text(parent, SWT.SINGLE | SWT.BORDER), 100);
        field.setMessage("Find (Ctrl+F)");
        field.setFont(Widgets.font(-1, SWT.NORMAL));
        field.addListener(SWT.Modify, _ -> find(0));
        field.addListener(SWT.DefaultSelection, _ -> find(index + 1));
        field.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_ESCAPE) {
                event.doit = false;
                page.get().control().forceFocus();
            }
        });
    }

    void focus() {
        field.setFocus();
        field.selectAll();
    }

    private void find(int wanted) {
        if (field.getText().isBlank()) {
            return;
        }
        List<Stage> matches = editing.snapshot().matching(field.getText());
        if (matches.isEmpty()) {
            editing.select(List.of());
            editing.status().hint("No node is named like '" + field.getText().strip() + "'.");
            return;
        }
        index = wanted % matches.size();
        editing.select(List.of(matches.get(index)));
        page.get().reveal();
        editing.status()
                .hint(matches.get(index).getName() + ": match " + (index + 1) + " of " + matches.size()
                        + ". Enter finds the next; Escape goes to it.");
    }
}
