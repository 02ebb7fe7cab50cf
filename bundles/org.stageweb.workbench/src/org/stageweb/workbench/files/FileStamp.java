package org.stageweb.workbench.files;

import java.nio.file.Files;
import java.nio.file.Path;
import org.stageweb.api.InputException;
import org.stageweb.api.format.AtomicFiles;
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
        if (isCurrent() || !Files.exists(file)) {
            return true;
        }
        Path aside = aside("other");
        int answer = Dialogs.choose(
                "Another program has changed " + file + " since it was opened. Its version can be kept as "
                        + FileNames.name(aside) + ".",
                "Keep Both",
                "Overwrite",
                "Cancel");
        if (answer == 0) {
            try {
                AtomicFiles.write(aside, out -> Files.copy(file, out));
            } catch (InputException e) {
                Dialogs.error(e.getMessage());
                return false;
            }
        }
        return answer == 0 || answer == 1;
    }

    /** A free place beside the file, for one of two versions. */
    Path aside(String whose) {
        String stem = FileNames.stem(file);
        return FileNames.unused(
                file.getParent(), stem + "-" + whose, FileNames.name(file).substring(stem.length()));
    }
}
