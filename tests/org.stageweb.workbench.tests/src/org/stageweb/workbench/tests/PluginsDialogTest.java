package org.stageweb.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.stageweb.testing.Invocation;
import org.stageweb.testing.Places;
import org.stageweb.workbench.tests.driver.Bench;
import org.stageweb.workbench.wizards.Opener;

/** A jar that is opened is installed once the user agrees, and can be removed again. */
class PluginsDialogTest extends WorkbenchCase {
    private static final String DROPINS = "stageweb.dropins";

    @BeforeEach
    void useOwnFolder() {
        System.setProperty(DROPINS, folder.resolve("dropins").toString());
    }

    @AfterEach
    void forgetIt() {
        System.clearProperty(DROPINS);
    }

    private static Ui dialog(String title) {
        Supplier<Optional<Ui>> search = () -> Bench.dialogs().stream()
                .filter(shell -> title.equals(shell.getText()))
                .findFirst()
                .map(Ui::new);
        Bench.await(title, () -> search.get().isPresent());
        return Bench.get(search).orElseThrow();
    }

    @Test
    void aPluginIsInstalledListedAndRemoved() {
        Path jar = Path.of(
                Invocation.of("build-plugin", Places.checkout().resolve("tutorial"), "--out", folder, "--skip-tests")
                        .succeeded()
                        .out()
                        .strip());
        Path installed = folder.resolve("dropins").resolve(jar.getFileName());
        Ui question = Ui.dialog(() -> Opener.open(jar));
        question.awaitText("model diet-shift");
        assertFalse(Files.exists(installed));
        question.press("Install");
        Ui list = dialog("Plug-ins");
        list.awaitText("From the next start");
        assertTrue(Files.exists(installed));

        Thread.ofVirtual().start(() -> list.press("Remove"));
        dialog("StageWeb").press("Delete");
        list.awaitText("None yet");
        assertFalse(Files.exists(installed));
    }

    @Test
    void aJarThatIsNoPluginGetsOneMessage() throws IOException {
        Path jar = Files.writeString(folder.resolve("notes.jar"), "words");
        Ui message = Ui.dialog(() -> Opener.open(jar));
        message.awaitText("notes.jar: this is not a StageWeb plug-in");
        message.press("OK");
        Bench.await("no dialog", () -> Bench.dialogs().isEmpty());
        assertFalse(Files.exists(folder.resolve("dropins")));
    }
}
