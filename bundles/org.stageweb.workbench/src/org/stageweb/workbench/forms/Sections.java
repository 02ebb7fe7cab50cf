package org.stageweb.workbench.forms;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.stageweb.workbench.jobs.Background;
import org.stageweb.workbench.widgets.Scroller;
import org.stageweb.workbench.widgets.Widgets;

/**
 * A long scrolling form that never holds up the window. Its owner lists the sections that it should have; those that
 * it has already stay, and the others are built a few at a time, and only while the form can be seen.
 */
public final class Sections<K> {
    private static final long SLICE_NANOS = 40_000_000;

    /** Between slices, in which GTK paints. */
    private static final int PAUSE_MILLIS = 10;

    private static final int DROP_MILLIS = 1000;

    private record Wanted(int indent, Consumer<Composite> content) {}

    private record Built(Composite box, List<Runnable> refreshers) {}

    private final Scroller scroller;
    private final Runnable outline;
    private final Map<K, Wanted> wanted = new LinkedHashMap<>();
    private final Map<K, Built> built = new HashMap<>();
    private final Runnable next = this::buildSome;
    private List<Runnable> refreshers = new ArrayList<>();
    private int scrolled;
    private boolean stale = true;

    /** @param outline calls {@link #add} for each section, in order */
    public Sections(Composite parent, int margin, int spacing, Runnable outline) {
        this.outline = outline;
        scroller = new Scroller(parent, margin);
        ((GridLayout) scroller.body().getLayout()).verticalSpacing = spacing;
        Listener shown = _ -> {
            if (stale) {
                Background.onUiThread(this::update);
            }
        };
        scroller.addListener(SWT.Show, shown);
        scroller.addListener(SWT.Hide, _ -> drop());
        scroller.body().addListener(SWT.Paint, shown);
        Background.onUiThread(this::update);
    }

    public Control control() {
        return scroller;
    }

    /** @param key differs whenever the section's widgets would, but not when only what they show does */
    public void add(K key, int indent, Consumer<Composite> content) {
        wanted.putIfAbsent(key, new Wanted(indent, content));
    }

    /** For a section that is being built: runs now, and at each update. */
    public void follow(Runnable refresher) {
        refresher.run();
        refreshers.add(refresher);
    }

    /** Brings the form up to date. */
    public void update() {
        stale = scroller.isDisposed() || !scroller.isVisible();
        if (stale) {
            return;
        }
        List<K> before = List.copyOf(wanted.keySet());
        wanted.clear();
        outline.run();
        wanted.keySet().stream()
                .map(built::get)
                .filter(Objects::nonNull)
                .forEach(section -> section.refreshers().forEach(Runnable::run));
        if (!before.equals(List.copyOf(wanted.keySet()))) {
            // The widget that made the change may be among those that go, and is still handling its event.
            scroller.getDisplay().timerExec(0, next);
        }
    }

    /** GTK is slow to destroy widgets, so a page that is left goes bit by bit, and not all at once with its editor. */
    private void drop() {
        stale = true;
        scrolled = Math.max(scrolled, scroller.getOrigin().y);
        wanted.clear();
        scroller.getDisplay().timerExec(DROP_MILLIS, next);
    }

    private void buildSome() {
        if (scroller.isDisposed()) {
            return;
        }
        long deadline = System.nanoTime() + SLICE_NANOS;
        for (K gone :
                built.keySet().stream().filter(key -> !wanted.containsKey(key)).toList()) {
            built.remove(gone).box().dispose();
            if (System.nanoTime() > deadline) {
                scroller.getDisplay().timerExec(PAUSE_MILLIS, next);
                return;
            }
        }
        Control[] order = scroller.body().getChildren();
        Optional<Control> above = Optional.empty();
        boolean moved = false;
        int place = 0;
        for (K key : List.copyOf(wanted.keySet())) {
            if (!built.containsKey(key) && moved && System.nanoTime() > deadline) {
                break;
            }
            Composite box =
                    built.computeIfAbsent(key, _ -> build(wanted.get(key))).box();
            if (place < order.length && order[place] == box) {
                place++;
            } else {
                above.ifPresentOrElse(box::moveBelow, () -> box.moveAbove(null));
                moved = true;
            }
            above = Optional.of(box);
        }
        scroller.body().layout(false);
        scroller.measureSoon();
        if (built.size() < wanted.size()) {
            // The pause starts once the form has been measured.
            Background.onUiThread(() -> Display.getCurrent().timerExec(PAUSE_MILLIS, next));
        } else if (!stale && scrolled > 0) {
            int y = scrolled;
            scrolled = 0;
            Background.onUiThread(() -> {
                if (!scroller.isDisposed()) {
                    scroller.setOrigin(0, y);
                }
            });
        }
    }

    private Built build(Wanted section) {
        Composite box = Widgets.grid(scroller.body(), 1);
        ((GridLayout) box.getLayout()).marginLeft = section.indent();
        refreshers = new ArrayList<>();
        section.content().accept(box);
        return new Built(box, refreshers);
    }
}
