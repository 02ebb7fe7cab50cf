package org.stageweb.workbench;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.stageweb.api.Numbers;
import org.stageweb.api.Range;
import org.stageweb.workbench.files.Editors;
import org.stageweb.workbench.files.UserState;
import org.stageweb.workbench.findings.AssumptionsView;
import org.stageweb.workbench.findings.FindingsView;
import org.stageweb.workbench.parts.PaneView;
import org.stageweb.workbench.running.Runs;
import org.stageweb.workbench.scenario.ParametersView;
import org.stageweb.workbench.start.FilesView;

/**
 * Where the user left the three dividers of the window, as shares. Eclipse's own store of a layout cannot be shared by
 * several windows, so only these are kept.
 */
enum Dividers {
    /** The width of the left column. */
    LEFT,
    /** The height of Parameters, within the left column. */
    PARAMETERS,
    /** The height of the editors, above the run. */
    EDITORS;

    private static final Range USABLE = Range.between(0.05, 0.95);

    private String key() {
        return "divider." + name().toLowerCase(Locale.ROOT);
    }

    float share(double usual) {
        return (float) Numbers.parse(UserState.get().text(key()).orElse("")).stream()
                .filter(USABLE::contains)
                .findAny()
                .orElse(usual);
    }

    private void keep(double first, double second) {
        // Two digits, so that rounding to pixels does not add up from one start to the next.
        UserState.get().put(key(), Numbers.text(first / (first + second), 2));
    }

    static void forget() {
        Arrays.stream(values()).forEach(divider -> UserState.get().put(divider.key(), ""));
    }

    /** Leaves the stored shares alone if a view was closed, moved or maximised. */
    static void remember() {
        List<Rectangle> stacks = Stream.of(
                        stack(ParametersView.ID),
                        stack(FilesView.ID),
                        stack(Runs.PLOT_VIEW, FindingsView.ID, AssumptionsView.ID))
                .flatMap(Optional::stream)
                .toList();
        if (stacks.size() < values().length) {
            return;
        }
        Rectangle parameters = stacks.get(0);
        Rectangle files = stacks.get(1);
        Rectangle run = stacks.get(2);
        if (parameters.x == files.x && parameters.y < files.y && parameters.x < run.x && parameters.y < run.y) {
            LEFT.keep(parameters.width, run.width);
            PARAMETERS.keep(parameters.height, files.height);
            EDITORS.keep(run.y - parameters.y, run.height);
        }
    }

    /** The place on the screen of the tabs that show one of these views. */
    private static Optional<Rectangle> stack(String... views) {
        return Arrays.stream(views)
                .map(id -> Editors.page().findViewReference(id))
                .filter(Objects::nonNull)
                .flatMap(view -> view.getPart(false) instanceof PaneView part ? part.pane().stream() : Stream.empty())
                .filter(Control::isVisible)
                .flatMap(pane -> Stream.iterate(pane.getParent(), Objects::nonNull, Control::getParent))
                .filter(CTabFolder.class::isInstance)
                .map(tabs -> tabs.getDisplay().map(tabs.getParent(), null, tabs.getBounds()))
                .findFirst();
    }
}
