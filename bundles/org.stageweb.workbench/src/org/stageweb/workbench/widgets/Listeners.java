package org.stageweb.workbench.widgets;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;

/** Those who want to hear of a change. */
public final class Listeners {
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();

    public void add(Runnable listener) {
        listeners.add(listener);
    }

    /** Adds a listener for as long as a widget lives. */
    public void add(Widget owner, Runnable listener) {
        Runnable guarded = () -> {
            if (!owner.isDisposed()) {
                listener.run();
            }
        };
        listeners.add(guarded);
        owner.addListener(SWT.Dispose, _ -> listeners.remove(guarded));
    }

    public void fire() {
        listeners.forEach(Runnable::run);
    }
}
