package org.stageweb.equations.ui;

import java.nio.file.Path;
import java.util.regex.Matcher;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.stageweb.api.InputException;
import org.stageweb.api.format.AtomicFiles;
import org.stageweb.workbench.files.Editors;
import org.stageweb.workbench.files.FileNames;
import org.stageweb.workbench.files.UserState;
import org.stageweb.workbench.widgets.Dialogs;

/** File, New Model: copies a model of the gallery into a file of the user's, and opens that. */
public final class NewModel extends AbstractHandler {
    @Override
    public @Nullable Object execute(@Nullable ExecutionEvent event) {
        try {
            Path suggestion = UserState.get().workFolder().resolve("my-model." + EquationsEditor.ENDING);
            GalleryDialog.choose()
                    .ifPresent(text -> Dialogs.saveFile("Save the new model as", suggestion, EquationsEditor.ENDING)
                            .ifPresent(file -> create(file, text)));
        } catch (InputException e) {
            Dialogs.error(e.getMessage());
        }
        return null;
    }

    /** The copy gets its file's name as its id, so that its results are not taken for the original's. */
    public static void create(Path file, String text) {
        if (Editors.isOpen(file)) {
            throw InputException.in(file, "it is open in an editor; close that first");
        }
        String id = FileNames.stem(file).replaceAll("[^\\p{L}\\d]+", "-").replaceAll("^-|-$", "");
        String own =
                id.isEmpty() ? text : text.replaceFirst("(?m)^model \\S+", Matcher.quoteReplacement("model " + id));
        AtomicFiles.writeText(file, out -> out.write(own));
        Editors.open(file);
    }
}
