package org.stageweb.workbench.wizards;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.stageweb.api.web.WebBuilder;
import org.stageweb.workbench.parts.Widgets;

/** Makes an empty web to draw in. */
final class NewWebPage extends WebPage {
    private String title = "My food web";

    NewWebPage() {
        super("New food web", "Start an empty web, and draw its species and who eats whom.");
    }

    @Override protected void createContent(Composite page) {
        Composite row = Widgets.grid(page, 2);
        Widgets.label(row, "Title");
        Text field = Widgets.wide(new Text(row, SWT.BORDER));
        field.setText(title);
        field.selectAll();
        field.addListener(SWT.Modify, _ -> {
            title = field.getText().strip();
            update();
        });
    }

    @Override protected void update() {
        suggest(title);
        offer(Optional.of(new WebBuilder(title).build()), Optional.empty());
    }
}
