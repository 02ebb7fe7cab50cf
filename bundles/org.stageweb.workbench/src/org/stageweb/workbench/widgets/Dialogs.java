package org.stageweb.workbench.widgets;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.stageweb.workbench.files.Editors;
import org.stageweb.workbench.files.FileNames;

/** Messages and file choosers. */
public final class Dialogs {
    private static final String TITLE = "StageWeb";

    private Dialogs() {}

    public static Shell shell() {
        Shell active = Display.getCurrent().getActiveShell();
        return active != null ? active : Editors.page().getWorkbenchWindow().getShell();
    }

    public static void error(String message) {
        MessageDialog.openError(shell(), TITLE, Widgets.literal(message));
    }

    public static void inform(String message) {
        MessageDialog.openInformation(shell(), TITLE, Widgets.literal(message));
    }

    /** The place of the chosen answer, or -1 if the dialog was just closed. */
    public static int choose(String question, String... answers) {
        return MessageDialog.open(MessageDialog.QUESTION, shell(), TITLE, Widgets.literal(question), SWT.NONE, answers);
    }

    /** Asks where to save. A name without one of the endings, which are given without their dot, gets the chosen one. */
    public static Optional<Path> saveFile(String title, Path suggestion, String... endings) {
        FileDialog dialog = new FileDialog(shell(), SWT.SAVE);
        dialog.setText(title);
        dialog.setOverwrite(true);
        dialog.setFilterPath(suggestion.toAbsolutePath().getParent().toString());
        dialog.setFileName(FileNames.name(suggestion));
        dialog.setFilterExtensions(
                Arrays.stream(endings).map(ending -> "*." + ending).toArray(String[]::new));
        Optional<Path> chosen = Optional.ofNullable(dialog.open()).map(Path::of);
        if (chosen.isEmpty()
                || endings.length == 0
                || Arrays.stream(endings).anyMatch(ending -> FileNames.endsWith(chosen.get(), "." + ending))) {
            return chosen;
        }
        Path completed = Path.of(chosen.get() + "." + endings[Math.max(0, dialog.getFilterIndex())]);
        return !Files.exists(completed) || choose(completed + " exists. Replace it?", "Replace", "Cancel") == 0
                ? Optional.of(completed)
                : Optional.empty();
    }

    public static Optional<Path> openFile(String title, Path folder) {
        FileDialog dialog = new FileDialog(shell(), SWT.OPEN);
        dialog.setText(title);
        dialog.setFilterPath(folder.toString());
        return Optional.ofNullable(dialog.open()).map(Path::of);
    }

    public static Optional<Path> folder(String title, Path start) {
        DirectoryDialog dialog = new DirectoryDialog(shell());
        dialog.setText(title);
        dialog.setFilterPath(start.toString());
        return Optional.ofNullable(dialog.open()).map(Path::of);
    }
}
