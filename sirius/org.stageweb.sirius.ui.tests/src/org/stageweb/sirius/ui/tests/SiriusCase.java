package org.stageweb.sirius.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.sirius.business.api.session.SessionManager;
import org.eclipse.sirius.ui.business.api.dialect.DialectEditor;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.stageweb.edit.Nodes;
import org.stageweb.model.foodweb.FoodWeb;
import org.stageweb.model.foodweb.Stage;
import org.stageweb.sirius.design.Hosts;
import org.stageweb.sirius.design.Representation;
import org.stageweb.sirius.ui.files.OpenFile;
import org.stageweb.sirius.ui.files.OpenFiles;
import org.stageweb.testing.Places;
import org.stageweb.workbench.files.Editors;
import org.stageweb.workbench.tests.driver.Bench;

/** Each test starts with an empty window, and must leave no error in the log. */
abstract class SiriusCase {
    final ScriptedHost host = new ScriptedHost();

    @TempDir
    Path folder;

    @BeforeEach
    void start() {
        Bench.start();
    }

    @AfterEach
    void finish() {
        Bench.awaitRun();
        Bench.ui(() -> Bench.dialogs().forEach(Shell::close));
        Bench.ui(() -> Editors.page().closeAllEditors(false));
        Bench.await(
                "the sessions to close",
                () -> SessionManager.INSTANCE.getSessions().isEmpty());
        assertEquals(List.of(), Bench.loggedErrors());
    }

    /** A copy of a shipped example in the test's folder. */
    Path copy(String example) throws IOException {
        return Files.copy(Places.checkout().resolve("examples").resolve(example), folder.resolve(example));
    }

    /** Opens a file as the user would, and lets {@link #host} answer its tools. */
    OpenFile open(Path path) {
        IEditorPart editor = Bench.open(path);
        Hosts.install(host);
        return Bench.get(() -> OpenFiles.get().of(editor).orElseThrow());
    }

    OpenFile openLake() throws IOException {
        return open(copy("lake.foodweb"));
    }

    static Stage stage(OpenFile file, String name) {
        return Nodes.find((FoodWeb) file.root(), name).orElseThrow(() -> new AssertionError("no node " + name));
    }

    /** Shows a diagram or table in its editor. */
    static DialectEditor show(OpenFile file, EObject target, Representation kind) {
        return (DialectEditor) Bench.get(() -> file.representations().show(target, kind));
    }

    static OpenDiagram diagram(OpenFile file, EObject target, Representation kind) {
        return new OpenDiagram(file, show(file, target, kind));
    }

    static OpenDiagram diagram(OpenFile file) {
        return new OpenDiagram(file, (DialectEditor) Bench.get(file.representations()::showMain));
    }

    /** Runs a command of the window, such as Save or Undo, as its menu would. */
    static void command(String id) {
        Bench.ui(() -> {
            try {
                PlatformUI.getWorkbench().getService(IHandlerService.class).executeCommand(id, null);
            } catch (CommandException e) {
                throw new AssertionError(e);
            }
        });
        settle();
    }

    /** Waits for what an edit has queued on the window's thread, and for what that has queued. */
    static void settle() {
        Bench.ui(() -> {});
        Bench.ui(() -> {});
    }
}
