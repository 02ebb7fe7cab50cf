package org.stageweb.sirius.design.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stageweb.edit.Nodes;
import org.stageweb.edit.Values;
import org.stageweb.edit.sheet.Cell;
import org.stageweb.edit.sheet.Sheet;
import org.stageweb.model.foodweb.Fleet;
import org.stageweb.model.foodweb.FoodWeb;
import org.stageweb.model.foodweb.Stage;
import org.stageweb.model.io.ModelFiles;
import org.stageweb.sirius.design.OpenWeb;
import org.stageweb.sirius.design.layout.WebArrangement;
import org.stageweb.sirius.design.services.NodeTools;
import org.stageweb.sirius.design.services.ProblemServices;
import org.stageweb.sirius.design.services.WebServices;
import org.stageweb.sirius.design.services.WindowServices;
import org.stageweb.testing.Invocation;
import org.stageweb.testing.Places;

/** Detritus, fleets, measured biomasses and calibrated values, by the rules that both editors share. */
class MeasuredWebTest extends OnTheLake {
    private final FoodWeb sound = ModelFiles.loadWeb(Places.example("sound.foodweb"));
    private final WebServices looks = new WebServices();

    private Stage group(String name) {
        return Nodes.find(sound, name).orElseThrow();
    }

    @Test
    void detritusIsAddedAndCannotEat() {
        new NodeTools().addDetritus(lake);
        assertTrue(looks.isDetritus(node("Detritus")));
        assertTrue(looks.summary(node("Detritus")).startsWith("Detritus: detritus"));
        assertRefused("detritus does not eat", () -> new NodeTools().makeDetritus(node("Pike")));
    }

    @Test
    void fleetsStandApartAboveTheWebAndLoseADeletedCatch() {
        Fleet seine = sound.getFleets().getLast();
        WebArrangement places = WebArrangement.of(OpenWeb.of(sound));
        assertTrue(places.room("Fleet", seine).top() > 0);
        assertTrue(places.room("Fleet", seine).top()
                < places.room("Node", group("Seals")).top() - 40);
        assertTrue(places.room("Fleet", seine)
                        .centre()
                        .distance(places.room("Fleet", sound.getFleets().getFirst())
                                .centre())
                > 100);
        assertEquals("Seine: a fleet that lands 1.4 and discards 0.06 t/km² per year", looks.fleetSummary(seine));
        Nodes.delete(sound, List.of(group("Herring juvenile")));
        assertEquals(List.of("Herring adult"), names(looks.caught(seine)));
        assertEquals(1, seine.getCatches().size());
    }

    @Test
    void measuredAndEstimatedBiomassesLookDifferent() {
        OpenWeb open = OpenWeb.of(sound);
        Sheet table = open.traits();
        int column = table.titles().indexOf("biomass");
        assertEquals(new Cell("1.8", Cell.Origin.TYPED), table.cell(open.number(group("Cod adult")), column));
        assertEquals(
                new Cell("0.2777", Cell.Origin.CALIBRATED), table.cell(open.number(group("Cod juvenile")), column));
        assertTrue(table.help(0, column).contains("Unit: t/km²"));
        assertEquals("adult (1.8)", looks.caption(group("Cod adult")));
    }

    @Test
    void aStaleCalibrationIsAWarningThatOffersToCalibrate(@TempDir Path folder) {
        Invocation.of("calibrate", Places.example("sound.foodweb"), "--out", folder.resolve("fit.foodweb"))
                .succeeded();
        FoodWeb calibrated = ModelFiles.loadWeb(folder.resolve("fit.foodweb"));
        ProblemServices problems = new ProblemServices();
        assertEquals("", problems.calibrationFault(calibrated));
        Values.put(Nodes.find(calibrated, "Seals").orElseThrow().getTraits(), "biomass", "0.05");
        assertFalse(problems.calibrationFault(calibrated).isEmpty());
        assertEquals("", problems.modelFault(calibrated));
        assertCancelled(() -> new WindowServices().calibrate(calibrated));
        assertEquals(List.of("calibrate"), host.requests);
    }
}
