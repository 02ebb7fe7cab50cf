package org.stageweb.workbench.parts;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.part.ViewPart;

/** A view that is one control, which looks after itself. */
public abstract class PaneView extends ViewPart {
    private Optional<Control> pane = Optional.empty();

    protected abstract Control createPane(Composite parent);

    @Override
    @NonNullByDefault({})
    public final void createPartControl(Composite parent) {
        getSite().setSelectionProvider(NodeSelection.get());
        pane = Optional.of(createPane(parent));
    }

    @Override
    public final void setFocus() {
        pane.ifPresent(Control::forceFocus);
    }
}
