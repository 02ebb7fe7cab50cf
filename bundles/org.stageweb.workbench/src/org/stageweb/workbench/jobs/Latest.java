package org.stageweb.workbench.jobs;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Widget;

/** Background work that is asked for again and again: one job at a time, and only the newest answer counts. */
public final class Latest<T> {
    private final String name;
    private final Widget owner;
    private final Consumer<T> done;
    private final Consumer<String> failed;
    private Optional<Supplier<T>> waiting = Optional.empty();
    private boolean busy;

    /** @param owner answers are dropped once it is disposed */
    public Latest(String name, Widget owner, Consumer<T> done, Consumer<String> failed) {
        this.name = name;
        this.owner = owner;
        this.done = done;
        this.failed = failed;
    }

    public void ask(Supplier<T> work) {
        if (busy) {
            waiting = Optional.of(work);
            return;
        }
        busy = true;
        Background.run(
                name,
                work,
                result -> finish(() -> done.accept(result)),
                message -> finish(() -> failed.accept(message)));
    }

    public boolean isBusy() {
        return busy;
    }

    private void finish(Runnable answer) {
        Optional<Supplier<T>> next = waiting;
        waiting = Optional.empty();
        busy = false;
        if (!owner.isDisposed()) {
            next.ifPresentOrElse(this::ask, answer);
        }
    }
}
