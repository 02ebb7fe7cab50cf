package org.stageweb.workbench.help;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.stageweb.api.Contribution;
import org.stageweb.engine.Plugins;
import org.stageweb.report.Bibliography;
import org.stageweb.workbench.running.Runs;
import org.stageweb.workbench.widgets.Dialogs;
import org.stageweb.workbench.widgets.Widgets;

/** How to cite StageWeb, and the papers behind the run that is shown. */
public final class CitationDialog extends Dialog {
    private static final int WIDTH = 720;
    private static final int HEIGHT = 150;

    private CitationDialog() {
        super(Dialogs.shell());
    }

    public static void show() {
        new CitationDialog().open();
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    @NonNullByDefault({})
    protected Control createDialogArea(Composite parent) {
        getShell().setText("How to cite");
        List<String> references = Stream.concat(
                        Stream.of("The StageWeb developers. StageWeb " + Plugins.productVersion()
                                + ", a modelling workbench for food webs whose species have life stages."),
                        Runs.get().run().stream()
                                .flatMap(run -> run.result().plan().parts().stream())
                                .flatMap(part -> part.plugin().call(Contribution::references).stream()))
                .distinct()
                .toList();
        Composite page = Widgets.filling(Widgets.page(parent, 12));
        Widgets.paragraph(
                page,
                "Please cite StageWeb, and the paper of each model that you ran. These are for the run in the plot; every report lists its own.");
        copyable(page, "References", String.join("\n\n", references));
        copyable(page, "BibTeX", new Bibliography(references).bibtex());
        return page;
    }

    private static void copyable(Composite page, String title, String content) {
        Composite head = Widgets.grid(page, 2);
        Widgets.heading(head, title);
        StyledText text = new StyledText(page, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER);
        text.setText(content);
        GridDataFactory.fillDefaults().grab(true, true).hint(WIDTH, HEIGHT).applyTo(text);
        Widgets.button(head, "Copy", () -> {
            text.selectAll();
            text.copy();
        });
    }

    @Override
    @NonNullByDefault({})
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, OK, "Close", true);
    }
}
