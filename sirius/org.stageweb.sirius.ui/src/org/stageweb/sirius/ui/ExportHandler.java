package org.stageweb.sirius.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.sirius.common.tools.api.resource.ImageFileFormat;
import org.eclipse.sirius.ui.business.api.dialect.DialectEditor;
import org.eclipse.sirius.ui.business.api.dialect.DialectUIManager;
import org.eclipse.sirius.ui.business.api.dialect.ExportFormat;
import org.eclipse.sirius.ui.tools.api.actions.export.SizeTooLargeException;
import org.eclipse.sirius.viewpoint.DRepresentation;
import org.stageweb.api.InputException;
import org.stageweb.api.format.AtomicFiles;
import org.stageweb.sirius.ui.files.OpenFile;
import org.stageweb.workbench.files.Editors;
import org.stageweb.workbench.files.FileNames;
import org.stageweb.workbench.widgets.Dialogs;

/** File, Export the Diagram, for the Sirius diagram in front. */
public final class ExportHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(@Nullable ExecutionEvent event) {
        ask();
        return null;
    }

    static void ask() {
        if (Editors.page().getActiveEditor() instanceof DialectEditor editor) {
            Path file = Editors.fileOf(editor).orElseThrow();
            Dialogs.saveFile("Export the Diagram", file.resolveSibling(FileNames.stem(file) + ".svg"), "svg", "png")
                    .ifPresent(target -> {
                        try {
                            export(editor.getRepresentation(), target);
                        } catch (InputException e) {
                            Dialogs.error(e.getMessage());
                        }
                    });
        }
    }

    /** Writes a PNG or an SVG, by the name's ending. Sirius draws into a scratch file, since it does not write atomically. */
    public static void export(DRepresentation diagram, Path target) {
        boolean png = FileNames.endsWith(target, ".png");
        AtomicFiles.write(target, out -> {
            Path scratch = Files.createTempFile("stageweb", png ? ".png" : ".svg");
            try {
                DialectUIManager.INSTANCE.export(
                        diagram,
                        OpenFile.of(diagram).orElseThrow().session(),
                        IPath.fromPath(scratch),
                        new ExportFormat(
                                ExportFormat.ExportDocumentFormat.NONE,
                                png ? ImageFileFormat.PNG : ImageFileFormat.SVG,
                                ExportFormat.ScalingPolicy.AUTO_SCALING_IF_LARGER,
                                png ? 2 : 0),
                        new NullProgressMonitor());
                Files.copy(scratch, out);
            } catch (SizeTooLargeException _) {
                throw InputException.in(target, "the diagram is too large for a picture; export it as SVG");
            } finally {
                Files.deleteIfExists(scratch);
            }
        });
    }
}
