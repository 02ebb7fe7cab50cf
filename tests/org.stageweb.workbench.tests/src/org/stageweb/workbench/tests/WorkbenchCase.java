package org.stageweb.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.BundleException;
import org.stageweb.api.Notes;
import org.stageweb.engine.Plans;
import org.stageweb.engine.RunResult;
import org.stageweb.model.io.ModelFiles;
import org.stageweb.model.scenario.Scenario;
import org.stageweb.testing.Webs;
import org.stageweb.workbench.running.Runs;
import org.stageweb.workbench.running.ShownRun;
import org.stageweb.workbench.tests.driver.Bench;

/** Each test starts with an empty window, and must leave no error in the log. */
abstract class WorkbenchCase {
    static final String PARAMETERS = "org.stageweb.workbench.parameters";

    @TempDir
    Path folder;

    @BeforeAll
    static void install(@TempDir Path scratch) throws IOException, BundleException {
        StrangersPlugin.install(scratch);
    }

    @BeforeEach
    void start() {
        Bench.start();
    }

    @AfterEach
    void finish() {
        List<String> errors = Bench.loggedErrors();
        Bench.start();
        assertEquals(List.of(), errors);
    }

    static ShownRun finishedRun() {
        Bench.awaitRun();
        assertEquals(Optional.empty(), Bench.get(() -> Runs.get().runner().fault()));
        return Bench.get(() -> Runs.get().run().orElseThrow());
    }

    static RunResult simulate(Path scenarioFile) {
        Scenario scenario = ModelFiles.loadScenario(scenarioFile);
        return Webs.run(Plans.forScenario(
                scenario, Optional.empty(), Plans.readWeb(scenario, scenarioFile.getParent(), new Notes())));
    }
}
