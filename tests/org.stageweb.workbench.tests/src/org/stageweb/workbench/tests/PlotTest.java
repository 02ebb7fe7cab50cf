package org.stageweb.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.stageweb.api.web.Web;
import org.stageweb.model.io.FoodWebs;
import org.stageweb.model.io.ModelFiles;
import org.stageweb.testing.Places;
import org.stageweb.workbench.parts.Session;
import org.stageweb.workbench.tests.driver.Bench;

/** The real workbench runs the example and plots it. */
class PlotTest {
    @BeforeEach void start() {
        Bench.start();
    }

    @Test void plotsEveryStageOfAWebBeingEdited() {
        Path file = Places.example("lake.foodweb");
        Web web = FoodWebs.toWeb(ModelFiles.loadWeb(file));
        Bench.ui(() -> Session.get().runWeb(file, web));
        Bench.awaitRun();
        assertEquals(Optional.empty(), Bench.get(() -> Session.get().runner().fault()));
        assertEquals(Set.copyOf(web.names(_ -> true)), Bench.plotted().keySet());
    }
}
