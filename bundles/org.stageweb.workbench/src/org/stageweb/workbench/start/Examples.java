package org.stageweb.workbench.start;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.stageweb.api.InputException;
import org.stageweb.api.format.AtomicFiles;
import org.stageweb.edit.Scenarios;
import org.stageweb.engine.Installation;
import org.stageweb.model.io.ModelFiles;
import org.stageweb.model.scenario.Scenario;
import org.stageweb.workbench.documents.Documents;
import org.stageweb.workbench.documents.ScenarioDocument;
import org.stageweb.workbench.files.Editors;
import org.stageweb.workbench.files.FileNames;
import org.stageweb.workbench.files.UserState;
import org.stageweb.workbench.jobs.Background;
import org.stageweb.workbench.running.Runs;

/** The shipped examples. The installation may be read-only, so users work on copies, which are never overwritten. */
public final class Examples {
    /** A shipped scenario. */
    record Example(String fileName, String title, String description) {}

    public static final String LAKE = "lake.scenario";

    private Examples() {}

    public static Path folder() {
        return UserState.get().folder().resolve("examples");
    }

    /** The examples, the lake first. This reads files. */
    static List<Example> list() {
        return files().stream()
                .filter(file -> FileNames.endsWith(file, FileNames.SCENARIO) && file.getNameCount() == 1)
                .sorted(Comparator.comparing(file -> !file.endsWith(LAKE)))
                .map(file -> {
                    Scenario scenario =
                            ModelFiles.loadScenario(Installation.examples().resolve(file));
                    return new Example(
                            file.toString(),
                            scenario.getTitle().isEmpty() ? FileNames.stem(file) : scenario.getTitle(),
                            scenario.getDescription());
                })
                .toList();
    }

    /** Opens the user's copy of an example and, unless it is an experiment, runs it and shows its web. */
    public static void open(String fileName) {
        Background.run(
                "Copying the examples",
                () -> {
                    files().forEach(Examples::copy);
                    return folder().resolve(fileName);
                },
                file -> Editors.open(file)
                        .map(editor -> editor.getAdapter(ScenarioDocument.class))
                        .ifPresent(document -> {
                            Documents.get().turnTo(document);
                            if (!Scenarios.isExperiment(document.scenario())) {
                                document.webFile().ifPresent(Editors::openIfInstalled);
                                Runs.get().runSubject();
                            }
                        }));
    }

    private static void copy(Path file) {
        if (!Files.exists(folder().resolve(file))) {
            AtomicFiles.write(
                    folder().resolve(file),
                    out -> Files.copy(Installation.examples().resolve(file), out));
        }
    }

    private static List<Path> files() {
        Path shipped = Installation.examples();
        try (Stream<Path> files = Files.walk(shipped, FileVisitOption.FOLLOW_LINKS)) {
            return files.filter(Files::isRegularFile)
                    .map(shipped::relativize)
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw InputException.cannot("read", shipped, e);
        }
    }
}
