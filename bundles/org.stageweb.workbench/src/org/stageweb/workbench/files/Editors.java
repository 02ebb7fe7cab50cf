package org.stageweb.workbench.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.stageweb.experiment.results.ResultsFolder;
import org.stageweb.workbench.widgets.Dialogs;
import org.stageweb.workbench.widgets.Widgets;

/** Opens StageWeb's own files in their editors, and brings up views. */
public final class Editors {
    public static final String WEB = "org.stageweb.diagram.editor";
    public static final String SCENARIO = "org.stageweb.workbench.scenario";
    public static final String RESULTS = "org.stageweb.workbench.results";

    public static final String STUDY = "org.stageweb.workbench.study";

    private static final int NOTICE_MILLIS = 20_000;

    /** An edition with editors of its own adapts a {@link FileInput} to this, and those editors to a FileInput. */
    public interface Alternative {
        /** Empty leaves the file to the built-in editor. */
        Optional<IEditorPart> open();
    }

    private Editors() {}

    /** The file or folder that an editor shows. */
    public static Optional<Path> fileOf(IEditorPart editor) {
        return editor.getEditorInput() instanceof FileInput input
                ? Optional.of(input.file())
                : Optional.ofNullable(editor.getAdapter(FileInput.class)).map(FileInput::file);
    }

    /** The file or folder of the active editor. */
    public static Optional<Path> inFront() {
        return Optional.ofNullable(page().getActiveEditor()).flatMap(Editors::fileOf);
    }

    /** Whether any editor has this file open. */
    public static boolean isOpen(Path file) {
        return find(file).isPresent();
    }

    /** The editor that has this file open. */
    public static Optional<IEditorPart> find(Path file) {
        Optional<Path> wanted = Optional.of(new FileInput(file).file());
        return Arrays.stream(page().getEditorReferences())
                .flatMap(reference -> Stream.ofNullable(reference.getEditor(true)))
                .filter(editor -> fileOf(editor).equals(wanted))
                .findFirst();
    }

    public static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    /** The editor for a results folder, or for the ending of a file. Anything else must be imported. */
    public static Optional<String> idFor(Path file) {
        if (Files.isDirectory(file)) {
            return ResultsFolder.holdsResults(file) ? Optional.of(RESULTS) : Optional.empty();
        }
        // The Sirius edition brings Eclipse's own editors, which would take tables away from the importer.
        return Arrays.stream(Platform.getExtensionRegistry().getConfigurationElementsFor("org.eclipse.ui.editors"))
                .filter(editor -> !editor.getContributor().getName().startsWith("org.eclipse."))
                .filter(editor -> Stream.ofNullable(editor.getAttribute("extensions"))
                        .flatMap(endings -> Arrays.stream(endings.split(",")))
                        .anyMatch(ending ->
                                FileNames.endsWith(file, "." + ending.strip().toLowerCase(Locale.ROOT))))
                .map(editor -> editor.getAttribute("id"))
                .findFirst();
    }

    /** Opens a file, or tells the user why it cannot. */
    public static Optional<IEditorPart> open(Path file) {
        Optional<String> id =
                idFor(file).map(found -> RESULTS.equals(found) && ResultsFolders.holdsStudy(file) ? STUDY : found);
        if (id.isEmpty()) {
            Dialogs.error(file + ": this is no food web, scenario or results folder");
            return Optional.empty();
        }
        FileInput input = new FileInput(file);
        Optional<IEditorPart> editor = Optional.ofNullable(Adapters.adapt(input, Alternative.class))
                .flatMap(Alternative::open)
                .or(() -> open(input, id.get()));
        editor.ifPresent(_ -> UserState.get().addRecent(input.file()));
        return editor;
    }

    /** Opens a file if this installation has an editor for it. */
    public static void openIfInstalled(Path file) {
        idFor(file).ifPresent(_ -> open(file));
    }

    public static Optional<IEditorPart> open(IEditorInput input, String id) {
        try {
            return Optional.ofNullable(page().openEditor(input, id));
        } catch (PartInitException e) {
            Dialogs.error(input.getName() + ": " + e.getMessage());
            return Optional.empty();
        }
    }

    /** Brings a view to the front, leaving the keyboard where it is. */
    public static void reveal(String viewId) {
        try {
            page().bringToTop(page().showView(viewId, null, IWorkbenchPage.VIEW_VISIBLE));
        } catch (PartInitException e) {
            Dialogs.error(e.getMessage());
        }
    }

    /** Says something in the window's status line for a while. */
    public static void notice(String text) {
        IActionBars bars = switch (page().getActivePart()) {
            case IEditorPart editor -> editor.getEditorSite().getActionBars();
            case IViewPart view -> view.getViewSite().getActionBars();
            case null, default -> null;
        };
        if (bars != null) {
            bars.getStatusLineManager().setMessage(Widgets.literal(text));
            Display.getCurrent()
                    .timerExec(NOTICE_MILLIS, () -> bars.getStatusLineManager().setMessage(null));
        }
    }
}
