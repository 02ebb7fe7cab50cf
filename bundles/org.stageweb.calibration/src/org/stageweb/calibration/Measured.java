package org.stageweb.calibration;

import java.util.List;
import java.util.function.IntPredicate;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Trait;
import org.stageweb.api.web.BodyMasses;
import org.stageweb.api.web.Web;

/** The biomasses of a site. */
public final class Measured {
    /** The spread, in natural logarithms, of the guess for a biomass that was not measured. */
    public static final double SPREAD_OF_GUESS = 3;

    private Measured() {}

    /** By node, the biomass or else the density N times the body mass; NaN where neither is above 0. */
    public static double[] biomasses(Web web) {
        return web.nodes().mapToDouble(node -> biomass(web, node)).toArray();
    }

    private static double biomass(Web web, int node) {
        double given = web.nodeTraits().number(Trait.BIOMASS, node);
        double counted = web.nodeTraits().number("N", node) * web.nodeTraits().number(Trait.BODY_MASS, node);
        return given > 0 ? given : counted > 0 ? counted : Double.NaN;
    }

    /**
     * Checks that enough was measured, and says what is made of the rest.
     *
     * @throws InputException if under half of the nodes have a biomass
     */
    public static void require(Web web, Notes notes) {
        List<String> missing = web.names(node -> Double.isNaN(biomass(web, node)));
        int measured = web.nodeCount() - missing.size();
        if (2 * measured < web.nodeCount()) {
            throw new InputException("Only " + measured + " of " + Notes.count(web.nodeCount(), "node")
                    + (measured == 1 ? " has" : " have") + " a biomass. Calibration needs half.");
        }
        List<String> counted =
                web.names(node -> biomass(web, node) > 0 && !(web.nodeTraits().number(Trait.BIOMASS, node) > 0));
        if (!counted.isEmpty()) {
            notes.assume("Biomass is the density N times body_mass for " + Notes.count(counted.size(), "node") + ".");
        }
        List<String> absent = web.names(
                node -> Double.isNaN(biomass(web, node)) && web.nodeTraits().number(Trait.BIOMASS, node) == 0);
        if (!absent.isEmpty()) {
            notes.warn("A biomass of 0 counts as not measured; remove the nodes that are really absent: "
                    + Notes.list(absent) + ".");
        }
        if (!missing.isEmpty()) {
            notes.assume("The biomass of " + Notes.count(missing.size(), "node") + " is estimated, which is rough: "
                    + Notes.list(missing) + ".");
        }
    }

    /** For the nodes whose typed starting value is not the calibrated one. */
    public static void warnOfTypedStarts(List<String> names, Notes notes) {
        if (!names.isEmpty()) {
            notes.warn("These keep their typed initial, so a run starts away from the measured state: "
                    + Notes.list(names) + ".");
        }
    }

    /** The biomasses, with each gap filled by the geometric mean of the measured producers, or consumers. */
    public static double[] filled(Web web, double[] measured) {
        double ofAll = mean(web, measured, _ -> true, 1);
        double ofPlants = mean(web, measured, node -> web.isProducer(node) && !web.isDetritus(node), ofAll);
        double ofAnimals = mean(web, measured, node -> !web.isProducer(node), ofAll);
        return web.nodes()
                .mapToDouble(node -> measured[node] > 0 ? measured[node] : web.isProducer(node) ? ofPlants : ofAnimals)
                .toArray();
    }

    private static double mean(Web web, double[] measured, IntPredicate kind, double fallback) {
        return BodyMasses.geometricMean(web.nodes()
                        .filter(kind)
                        .mapToDouble(node -> measured[node])
                        .filter(value -> value > 0))
                .orElse(fallback);
    }
}
