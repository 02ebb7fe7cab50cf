package org.stageweb.workbench.files;

import java.nio.file.Files;
import java.nio.file.Path;
import org.stageweb.workbench.widgets.Dialogs;

/** A file as an editor last read or wrote it, to tell whether something else has changed it since. */
public record FileStamp(Path file, long modified, long size) {
    public static FileStamp of(Path file) {
        return new FileStamp(file, file.toFile().lastModified(), file.toFile().length());
    }

    public boolean isCurrent() {
        return equals(of(file));
    }

    /** Asks the user, if saving would destroy what something else wrote. */
    public boolean mayOverwrite() {
        return isCurrent()
                || !Files.exists(file)
                || Dialogs.choose(
                                "Something else has changed " + file + " since it was opened. Overwrite it?",
                                "Overwrite",
                                "Cancel")
                        == 0;
    }
}
