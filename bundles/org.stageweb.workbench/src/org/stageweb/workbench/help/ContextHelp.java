package org.stageweb.workbench.help;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.stageweb.api.Parameter;
import org.stageweb.engine.Kind;
import org.stageweb.engine.Plugins;
import org.stageweb.workbench.documents.Documents;
import org.stageweb.workbench.files.Editors;
import org.stageweb.workbench.running.Runs;

/** What F1 does: it opens the manual at the field under the pointer, or else at the view or editor there. */
public final class ContextHelp {
    private static final String TOPIC = "org.stageweb.workbench.help";
    private static final Map<String, String> PARTS = Map.of(
            Editors.WEB,
            "drawing.md",
            Editors.SCENARIO,
            "workbench.md#the-scenario-editor",
            Editors.RESULTS,
            "workbench.md#experiments",
            Editors.STUDY,
            "workbench.md#studies",
            Runs.PLOT_VIEW,
            "workbench.md#the-plot",
            "org.stageweb.workbench.parameters",
            "workbench.md#the-parameters-view",
            "org.stageweb.workbench.findings",
            "analyses.md",
            "org.stageweb.workbench.assumptions",
            "own-webs.md");

    private ContextHelp() {}

    /** Has F1 open a place in the manual for a control, and for all within it that say nothing else. */
    public static void attach(Control control, Function<Manual, Optional<Article.Section>> place) {
        control.setData(TOPIC, (Runnable) () -> ManualView.show(place, "", ""));
    }

    /** The same for the field of a parameter. A plug-in that the manual lacks still has its own words. */
    public static void attach(Control control, Parameter<?> parameter) {
        control.setData(TOPIC, (Runnable) () -> {
            List<String> plugins = new ArrayList<>(Plugins.ids(Kind.STUDY));
            Documents.get()
                    .subject()
                    .ifPresent(document -> Stream.concat(
                                    Stream.of(document.chosenTreatment()),
                                    document.scenario().getTreatments().stream().map(Optional::of))
                            .forEach(treatment ->
                                    document.values(treatment).places().forEach(place -> plugins.add(place.id()))));
            ManualView.show(
                    manual -> manual.ofParameter(parameter.name(), plugins),
                    parameter.name(),
                    parameter.label() + " (" + parameter.name() + "). " + parameter.help());
        });
    }

    public static void show() {
        Display display = Display.getCurrent();
        showFor(Optional.ofNullable(display.getCursorControl())
                .or(() -> Optional.ofNullable(display.getFocusControl())));
    }

    public static void showFor(Optional<Control> control) {
        List<Control> around = Stream.iterate(control.orElse(null), Objects::nonNull, Control::getParent)
                .toList();
        around.stream()
                .map(one -> one.getData(TOPIC))
                .filter(Runnable.class::isInstance)
                .map(Runnable.class::cast)
                .findFirst()
                .ifPresentOrElse(Runnable::run, () -> {
                    String link = PARTS.getOrDefault(partAt(around), "workbench.md");
                    ManualView.show(manual -> manual.at(link), "", "");
                });
    }

    private static String partAt(List<Control> around) {
        IWorkbenchPage page = Editors.page();
        return Stream.<IWorkbenchPartReference>concat(
                        Arrays.stream(page.getViewReferences()), Arrays.stream(page.getEditorReferences()))
                .filter(reference -> reference.getPart(false) instanceof IWorkbenchPart part
                        && around.contains(part.getSite().getService(Composite.class)))
                .map(IWorkbenchPartReference::getId)
                .findFirst()
                .orElse("");
    }
}
