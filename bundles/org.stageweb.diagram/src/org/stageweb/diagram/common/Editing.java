package org.stageweb.diagram.common;

import org.stageweb.edit.WebDocument;

/** The context of the built-in editor, with its undo history and its status line. */
public final class Editing extends EditContext {
    private final WebDocument document;
    private final StatusLine status;

    public Editing(WebDocument document, StatusLine status) {
        super(document);
        this.document = document;
        this.status = status;
        document.onChange(this::changed);
    }

    public WebDocument document() {
        return document;
    }

    public StatusLine status() {
        return status;
    }

    @Override
    protected void apply(String label, Runnable edit) {
        document.edit(label, edit);
    }

    @Override
    public void complain(String message) {
        status.complain(message);
    }

    @Override
    public void tell(String message) {
        status.tell(message);
    }

    @Override
    protected void forgive() {
        status.forgive();
    }
}
