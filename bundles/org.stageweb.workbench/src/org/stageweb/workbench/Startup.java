package org.stageweb.workbench;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.ui.IWorkbenchPage;
import org.stageweb.api.InputException;
import org.stageweb.engine.Installation;
import org.stageweb.workbench.files.Editors;
import org.stageweb.workbench.files.Recovery;
import org.stageweb.workbench.files.UserState;
import org.stageweb.workbench.preferences.Choices;
import org.stageweb.workbench.start.Examples;
import org.stageweb.workbench.start.WelcomeEditor;
import org.stageweb.workbench.widgets.Dialogs;
import org.stageweb.workbench.wizards.Opener;

/** What the window shows first: unsaved work, then the files asked for, those of last time, or the example lake. */
final class Startup {
    private static final String OPEN_FILES = "open";

    private Startup() {}

    static void begin() {
        WelcomeEditor.open();
        boolean recovered = offerDrafts();
        UserState state = UserState.get();
        if (!Installation.arguments().isEmpty()) {
            Installation.arguments().stream().map(Path::of).forEach(Opener::open);
        } else if (!recovered && state.text(OPEN_FILES).isEmpty()) {
            Examples.open(Examples.LAKE);
        } else if (!recovered && Choices.reopens()) {
            state.paths(OPEN_FILES).stream()
                    .filter(file -> Editors.idFor(file).isPresent())
                    .forEach(Editors::open);
        }
    }

    private static boolean offerDrafts() {
        List<Recovery.Draft> drafts = Recovery.abandoned();
        if (drafts.isEmpty()) {
            return false;
        }
        String files = drafts.stream()
                .map(draft -> draft.original().toString())
                .distinct()
                .collect(Collectors.joining("\n"));
        int answer = Dialogs.choose(
                "StageWeb ended with unsaved changes to:\n\n" + files, "Restore", "Discard", "Ask Next Time");
        if (answer == 1) {
            drafts.forEach(Recovery::discard);
        } else if (answer == 0) {
            // A second draft of the same file waits for the next start.
            Set<Path> seen = new HashSet<>();
            drafts.stream().filter(draft -> seen.add(draft.original())).forEach(Startup::restore);
        }
        return answer == 0;
    }

    private static void restore(Recovery.Draft draft) {
        try {
            Recovery.restore(draft);
            Editors.open(draft.original());
        } catch (InputException e) {
            Dialogs.error(e.getMessage());
        }
    }

    /** Notes the open files, the one in front last. */
    static void remember() {
        IWorkbenchPage page = Editors.page();
        UserState.get()
                .putPaths(
                        OPEN_FILES,
                        Arrays.stream(page.getEditorReferences())
                                .map(reference -> reference.getEditor(false))
                                .filter(Objects::nonNull)
                                .sorted(Comparator.comparing(editor -> editor == page.getActiveEditor()))
                                .flatMap(editor -> Editors.fileOf(editor).stream())
                                .toList());
    }
}
