package org.stageweb.sirius.ui;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.stageweb.sirius.ui.files.OpenFiles;
import org.stageweb.workbench.parts.PaneView;
import org.stageweb.workbench.widgets.Colours;
import org.stageweb.workbench.widgets.Scroller;
import org.stageweb.workbench.widgets.Widgets;

/** The validation rules that the file in front breaks, with their quick fixes. It follows every edit. */
public final class ProblemsView extends PaneView {
    public static final String ID = "org.stageweb.sirius.ui.problems";

    private static final int DELAY_MILLIS = 250;
    private static final int MOST_SHOWN = 30;

    private Optional<List<Violation>> shown = Optional.empty();

    @Override
    protected Control createPane(Composite parent) {
        Scroller scroller = new Scroller(parent, 8);
        SharedUndo.install(getViewSite(), scroller);
        Runnable update = () -> {
            if (!scroller.isDisposed()) {
                Optional<List<Violation>> found = OpenFiles.get().inFront().map(Violation::in);
                if (found.isEmpty() || !found.equals(shown)) {
                    shown = found;
                    scroller.refill(this::fill);
                }
            }
        };
        Runnable soon = () -> scroller.getDisplay().timerExec(DELAY_MILLIS, update);
        OpenFiles.get().listen(scroller, soon);
        soon.run();
        return scroller;
    }

    private void fill(Composite page) {
        List<Violation> violations = shown.orElse(List.of());
        setPartName(violations.isEmpty() ? "Problems" : "Problems (" + violations.size() + ")");
        if (violations.isEmpty()) {
            Widgets.hint(page, shown.isPresent() ? "No problems." : "This checks what is open in a Sirius editor.");
        }
        violations.stream().limit(MOST_SHOWN).forEach(violation -> add(page, violation));
    }

    private static void add(Composite page, Violation violation) {
        Widgets.paragraph(page, (violation.isError() ? "Error: " : "Warning: ") + violation.message())
                .setForeground(violation.isError() ? Colours.ERROR : Colours.WARNING);
        if (violation.target() != violation.file().root()) {
            Widgets.link(page, "Show", () -> {
                violation.file().representations().showMain();
                violation.file().representations().select(List.of(violation.target()));
            });
        }
        violation.rule().getFixes().forEach(fix -> Widgets.link(page, fix.getName(), () -> violation.fix(fix)));
    }
}
