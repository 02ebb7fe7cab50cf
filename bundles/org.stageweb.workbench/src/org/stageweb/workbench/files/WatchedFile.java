package org.stageweb.workbench.files;

import java.nio.file.Files;
import java.nio.file.Path;
import org.stageweb.api.InputException;
import org.stageweb.workbench.widgets.Dialogs;

/** Keeps an editor in step with its file when other programs change that. No default answer loses either version. */
public final class WatchedFile {
    /** What an editor has of the file. Reading and writing throw {@link InputException}. */
    public interface Content {
        boolean isDirty();

        /** Takes what the file holds now. */
        void reload();

        void saveCopy(Path target);

        /** The file is gone or broken, so what the editor has is all there is. */
        void markUnsaved();
    }

    private final Content content;
    private FileStamp read;
    /** The version that the user knows of, and is not asked about again. */
    private FileStamp noticed;

    public WatchedFile(Path file, Content content) {
        this.content = content;
        read = FileStamp.of(file);
        noticed = read;
    }

    /** Notes that the editor has just written this file, which is its own from now on. */
    public void saved(Path file) {
        read = FileStamp.of(file);
        noticed = read;
    }

    public boolean mayOverwrite() {
        return read.mayOverwrite();
    }

    /** Reloads the file if it has changed. With unsaved work it asks first. */
    public void check() {
        if (noticed.isCurrent()) {
            return;
        }
        Path file = read.file();
        FileStamp found = FileStamp.of(file);
        noticed = found;
        if (!Files.exists(file)) {
            content.markUnsaved();
            Editors.notice(FileNames.name(file) + " was moved or deleted. Save to keep what is open here.");
            return;
        }
        try {
            if (!content.isDirty() || mayDropWork()) {
                content.reload();
                read = found;
                Editors.notice(FileNames.name(file) + " was changed by another program, and has been reloaded.");
            }
        } catch (InputException e) {
            content.markUnsaved();
            Dialogs.error(e.getMessage()
                    + "\n\nThe editor still has the earlier content, and runs use that. Save to keep it.");
        }
    }

    private boolean mayDropWork() {
        Path aside = read.aside("mine");
        int answer = Dialogs.choose(
                "Another program has changed " + read.file()
                        + ", and you have unsaved changes to it. Keep Both saves yours as " + FileNames.name(aside)
                        + ", and reloads.",
                "Keep Both",
                "Go On with Mine",
                "Drop Mine");
        if (answer == 0) {
            content.saveCopy(aside);
        }
        return answer == 0 || answer == 2;
    }
}
