package org.stageweb.sirius.ui;

import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.stageweb.diagram.PropertyPane;
import org.stageweb.sirius.ui.files.OpenFile;
import org.stageweb.sirius.ui.files.OpenFiles;
import org.stageweb.workbench.parts.PaneView;
import org.stageweb.workbench.widgets.Widgets;

/** The built-in editor's properties, for what is selected in a Sirius editor. Sirius's own would bypass the rules. */
public final class PropertiesView extends PaneView {
    public static final String ID = "org.stageweb.sirius.ui.properties";

    private Optional<OpenFile> shown = Optional.empty();

    @Override
    protected Control createPane(Composite parent) {
        Composite page = Widgets.page(parent, 0);
        SharedUndo.install(getViewSite(), page);
        fill(page);
        OpenFiles.get().listen(page, () -> {
            if (!shown.equals(OpenFiles.get().inFront())) {
                fill(page);
            }
        });
        return page;
    }

    private void fill(Composite page) {
        shown = OpenFiles.get().inFront();
        Widgets.clear(page);
        shown.flatMap(OpenFile::web)
                .ifPresentOrElse(
                        web -> new PropertyPane(page, web),
                        () -> Widgets.hint(
                                Widgets.wide(Widgets.page(page, 8)),
                                shown.isPresent()
                                        ? "Double-click a part of the scenario to change it, or use the Parameters view."
                                        : "This shows what is selected in a Sirius diagram or table."));
        page.layout(true, true);
    }
}
