package org.stageweb.diagram.common;

import java.util.function.IntConsumer;
import java.util.function.Predicate;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;

/** A text field laid over what it edits. Enter, Tab or a click elsewhere accepts it; Escape gives up. */
public final class InlineText {
    private final Composite parent;
    private final Text field;
    private final String original;
    private final Predicate<String> accept;
    private boolean closing;

    /**
     * @param accept stores the text, or refuses it, which keeps the field open
     * @param left hears the traversal key that closed the field
     */
    public InlineText(Composite parent, Rectangle place, String text, Predicate<String> accept, IntConsumer left) {
        this.parent = parent;
        this.accept = accept;
        original = text;
        field = new Text(parent, SWT.SINGLE | SWT.BORDER);
        field.setText(text);
        field.selectAll();
        int height = field.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
        Rectangle room = parent.getClientArea();
        field.setBounds(
                Math.max(0, Math.min(place.x, room.width - place.width)),
                Math.max(0, Math.min(place.y + (place.height - height) / 2, room.height - height)),
                place.width,
                height);
        field.addListener(SWT.Traverse, event -> {
            int key = event.detail;
            if (key == SWT.TRAVERSE_ESCAPE
                    || key == SWT.TRAVERSE_RETURN
                    || key == SWT.TRAVERSE_TAB_NEXT
                    || key == SWT.TRAVERSE_TAB_PREVIOUS) {
                event.doit = true;
                event.detail = SWT.TRAVERSE_NONE;
                if (key == SWT.TRAVERSE_ESCAPE) {
                    close();
                } else if (store()) {
                    close();
                    left.accept(key);
                }
            }
        });
        field.addListener(SWT.FocusOut, _ -> finish());
        field.setData(InlineText.class.getName(), this);
        field.setFocus();
    }

    /** Starts over with the character whose key opened the field. */
    public void typed(char first) {
        field.setText(String.valueOf(first));
        field.setSelection(1);
    }

    /** Accepts what is being typed in a control's field, if anything is. */
    public static void finishIn(Composite parent) {
        for (Control child : parent.getChildren()) {
            if (child.getData(InlineText.class.getName()) instanceof InlineText open) {
                open.finish();
            }
        }
    }

    private void finish() {
        if (!closing) {
            store();
            close();
        }
    }

    private boolean store() {
        closing = true;
        boolean stored = field.getText().equals(original) || accept.test(field.getText());
        closing = false;
        return stored;
    }

    private void close() {
        closing = true;
        if (field.isFocusControl()) {
            parent.forceFocus();
        }
        field.setVisible(false);
        // GTK still uses the field while it delivers the event that closed it.
        parent.getDisplay().asyncExec(field::dispose);
    }
}
