package org.stageweb.diagram.common;

import org.eclipse.swt.widgets.Composite;

/** A part of the editor that the Edit menu acts on while it has the focus. */
public interface Page {
    /** The control that takes the keys. */
    Composite control();

    void copy();

    void paste(String text);

    void delete();

    void selectAll();

    void rename();

    /** Scrolls to the selection. */
    void reveal();
}
