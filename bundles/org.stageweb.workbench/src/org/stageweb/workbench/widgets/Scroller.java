package org.stageweb.workbench.widgets;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A column that scrolls up and down, and whose text wraps to its width. */
public final class Scroller extends ScrolledComposite {
    private static final int WHEEL_STEP = 16;

    private final Composite body;
    private boolean measuring;

    public Scroller(Composite parent, int margin) {
        super(parent, SWT.V_SCROLL);
        body = Widgets.page(this, margin);
        setContent(body);
        setExpandHorizontal(true);
        setExpandVertical(true);
        setShowFocusedControl(true);
        addListener(SWT.Resize, _ -> measureSoon());
    }

    public Composite body() {
        return body;
    }

    /** Replaces all that it holds, keeping the scroll position. */
    public void refill(Consumer<Composite> content) {
        Point origin = getOrigin();
        Widgets.clear(body);
        content.accept(body);
        measure();
        body.layout(true, true);
        setOrigin(origin);
    }

    static Optional<Scroller> around(Control control) {
        Composite parent = control.getParent();
        while (parent != null && !(parent instanceof Scroller)) {
            parent = parent.getParent();
        }
        return Optional.ofNullable((Scroller) parent);
    }

    /** Makes the wheel scroll the page, where it would change the value of whatever passes under the pointer. */
    public static void passWheel(Control control) {
        around(control)
                .ifPresent(scroller -> control.addListener(SWT.MouseVerticalWheel, event -> {
                    event.doit = false;
                    scroller.setOrigin(0, scroller.getOrigin().y - event.count * WHEEL_STEP);
                }));
    }

    public void measureSoon() {
        if (!measuring) {
            measuring = true;
            getDisplay().asyncExec(() -> {
                measuring = false;
                if (!isDisposed()) {
                    measure();
                }
            });
        }
    }

    private void measure() {
        if (getClientArea().width > 0) {
            setMinHeight(body.computeSize(getClientArea().width, SWT.DEFAULT, false).y);
        }
    }
}
