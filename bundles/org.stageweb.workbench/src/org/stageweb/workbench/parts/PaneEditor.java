package org.stageweb.workbench.parts;

import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.part.EditorPart;

/** An editor that is one control, and unless it says otherwise has nothing to save. */
public abstract class PaneEditor extends EditorPart {
    private Optional<Control> pane = Optional.empty();

    protected abstract Control createPane(Composite parent);

    @Override
    @NonNullByDefault({})
    public void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        setInput(input);
        setPartName(input.getName());
    }

    @Override
    @NonNullByDefault({})
    public final void createPartControl(Composite parent) {
        getSite().setSelectionProvider(NodeSelection.get());
        pane = Optional.of(createPane(parent));
    }

    @Override
    public final void setFocus() {
        pane.ifPresent(Control::forceFocus);
        focused();
    }

    /** Called whenever the editor comes to the front. */
    protected void focused() {}

    @Override
    public boolean isDirty() {
        return false;
    }

    @Override
    public boolean isSaveAsAllowed() {
        return false;
    }

    @Override
    @NonNullByDefault({})
    public void doSave(IProgressMonitor monitor) {}

    @Override
    public void doSaveAs() {}
}
