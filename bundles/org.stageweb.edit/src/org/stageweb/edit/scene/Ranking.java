package org.stageweb.edit.scene;

import java.util.Arrays;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.web.BodyMasses;
import org.stageweb.api.web.TrophicLevels;
import org.stageweb.api.web.Web;

/** What decides how high on the diagram a species stands. */
public enum Ranking {
    /** Prey-averaged trophic level, to the nearest half. */
    TROPHIC_LEVEL,
    /** The power of ten of the body mass. */
    BODY_MASS;

    /** The rank of a species that has no food path, or no mass. */
    static final int UNKNOWN = Integer.MIN_VALUE;

    /** From one trophic level to the next, for nodes without a mass. */
    private static final double MASS_RATIO = 100;

    /** By species, the number of its band. A species with stages has the mean of those that have a value. */
    int[] ranks(Web web) {
        double[] values = this == TROPHIC_LEVEL ? levels(web) : logMasses(web);
        return web.species().stream()
                .map(species -> species.stages().stream()
                        .mapToDouble(node -> values[node])
                        .filter(Double::isFinite)
                        .average())
                .mapToInt(mean -> mean.isPresent() ? (int) Math.round(mean.getAsDouble()) : UNKNOWN)
                .toArray();
    }

    private static double[] levels(Web web) {
        double[] levels = TrophicLevels.preyAveraged(web);
        // A stage that does not feed, such as an egg, would otherwise drag its species down among the producers.
        return web.nodes()
                .mapToDouble(node -> web.isProducer(node) || web.eatsOthers(node) ? 2 * levels[node] : Double.NaN)
                .toArray();
    }

    /** By node, the power of ten of its mass, typed or derived from its trophic level. */
    public static double[] logMasses(Web web) {
        double[] masses = BodyMasses.of(web, MASS_RATIO, new Notes());
        return Arrays.stream(masses).map(StrictMath::log10).toArray();
    }

    String label(int rank, Web web) {
        if (this == TROPHIC_LEVEL) {
            return rank == UNKNOWN ? "no food" : "level " + Numbers.text(rank / 2.0);
        }
        String unit = web.properties().getOrDefault(Web.MASS_UNIT, "");
        return rank == UNKNOWN ? "no mass" : (Numbers.text(StrictMath.pow(10, rank), 1) + " " + unit).strip();
    }
}
