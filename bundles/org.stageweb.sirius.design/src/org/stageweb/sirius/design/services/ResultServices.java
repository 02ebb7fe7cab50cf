package org.stageweb.sirius.design.services;

import java.util.function.ToDoubleBiFunction;
import org.eclipse.emf.ecore.EObject;
import org.stageweb.api.Numbers;
import org.stageweb.edit.scene.Look;
import org.stageweb.model.foodweb.FeedingLink;
import org.stageweb.model.foodweb.Stage;
import org.stageweb.sirius.design.OpenWeb;

/** The results layer: one moment of a run, on the scales of the built-in editor's replay. */
public final class ResultServices {
    private static final double RADIUS_PER_SIZE = 4;

    /** Whether a run is on show that has this stage. */
    public boolean hasBiomass(Stage stage) {
        return !Double.isNaN(biomass(stage));
    }

    public boolean isExtinct(Stage stage) {
        return biomass(stage) == 0;
    }

    private static double biomass(Stage stage) {
        return read(stage, (look, node) -> look.moment().orElseThrow().biomass()[node]);
    }

    /** The end of a tooltip; empty without a run. */
    public String biomassText(Stage stage) {
        if (!hasBiomass(stage)) {
            return "";
        }
        return isExtinct(stage) ? "; extinct" : "; biomass " + Numbers.text(biomass(stage), 3);
    }

    /** In Sirius's unit of ten pixels. */
    public int sizeByBiomass(Stage stage) {
        return Math.max(1, (int) Math.round(read(stage, Look::radius) / RADIUS_PER_SIZE));
    }

    /** Whether a run is on show whose model tells the flow along this link. */
    public boolean hasFlow(FeedingLink link) {
        return !Double.isNaN(read(link, Look::flowShare));
    }

    public int widthByFlow(FeedingLink link) {
        return Math.max(1, (int) Math.round(read(link, Look::width)));
    }

    private static double read(EObject part, ToDoubleBiFunction<Look, Integer> value) {
        OpenWeb web = OpenWeb.of(part);
        return web.run()
                .map(look -> value.applyAsDouble(look, web.number(part)))
                .orElse(Double.NaN);
    }
}
