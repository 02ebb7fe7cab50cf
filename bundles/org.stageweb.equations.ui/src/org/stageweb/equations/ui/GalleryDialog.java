package org.stageweb.equations.ui;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.TextViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.stageweb.api.InputException;
import org.stageweb.engine.Installation;
import org.stageweb.engine.WrittenModels;
import org.stageweb.equations.meaning.Blueprint;
import org.stageweb.workbench.widgets.Dialogs;
import org.stageweb.workbench.widgets.Widgets;

/** The shipped models, the shortest first, each with its text. */
final class GalleryDialog extends Dialog {
    private final List<EquationsPane.Checked> models;
    private int chosen;

    private GalleryDialog(List<EquationsPane.Checked> models) {
        super(Dialogs.shell());
        this.models = models;
    }

    /** The text of the model that the user chose. */
    static Optional<String> choose() {
        Path folder = Installation.examples().resolve(EquationsEditor.ENDING);
        try (Stream<Path> files = Files.list(folder)) {
            GalleryDialog dialog = new GalleryDialog(files.filter(file -> WrittenModels.isFile(file.toString()))
                    .map(WrittenModels::text)
                    .sorted(Comparator.comparingInt(String::length))
                    .map(text -> new EquationsPane.Checked(text, Blueprint.of(text)))
                    .toList());
            return dialog.open() == OK
                    ? Optional.of(dialog.models.get(dialog.chosen).text())
                    : Optional.empty();
        } catch (IOException e) {
            throw InputException.cannot("read", folder, e);
        }
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    @NonNullByDefault({})
    protected Control createDialogArea(Composite parent) {
        getShell().setText("New Model");
        Composite area = (Composite) super.createDialogArea(parent);
        Widgets.label(
                area,
                "Start from the model that is nearest to yours. You get a copy, and the plot follows as you change it.");
        Composite both = Widgets.grid(area, 2);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(both);
        org.eclipse.swt.widgets.List names = new org.eclipse.swt.widgets.List(both, SWT.BORDER | SWT.SINGLE);
        GridDataFactory.fillDefaults().grab(false, true).applyTo(names);
        models.forEach(model -> names.add(model.blueprint().id().replaceFirst("-typed$", "")));
        TextViewer preview = new TextViewer(both, SWT.BORDER | SWT.READ_ONLY | SWT.H_SCROLL | SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, true).hint(820, 440).applyTo(preview.getControl());
        preview.getTextWidget().setFont(JFaceResources.getTextFont());
        preview.getTextWidget().setMargins(8, 4, 0, 0);
        Runnable show = () -> {
            chosen = Math.max(0, names.getSelectionIndex());
            preview.setDocument(new Document(models.get(chosen).text()));
            preview.changeTextPresentation(Colouring.of(models.get(chosen)), false);
        };
        names.addListener(SWT.Selection, _ -> show.run());
        names.addListener(SWT.DefaultSelection, _ -> okPressed());
        names.select(0);
        show.run();
        return area;
    }

    @Override
    @NonNullByDefault({})
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, OK, "C&reate\u2026", true);
        createButton(parent, CANCEL, "Cancel", false);
    }
}
