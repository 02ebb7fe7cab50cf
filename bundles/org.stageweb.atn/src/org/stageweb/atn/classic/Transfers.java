package org.stageweb.atn.classic;

import java.util.Arrays;
import java.util.List;
import org.stageweb.api.dynamics.Slots;
import org.stageweb.api.web.Species;
import org.stageweb.api.web.Web;
import org.stageweb.atn.JacobianRows;

/**
 * The biomass T that each stage passes to the next, and the adult to the first. With production P and losses Z:
 *
 * <pre>
 * young stage    T = P ψ(u) / L,  u = L (1 - Z / P),  ψ(u) = u / (1 - exp(-u))    (de Roos et al. 2008)
 * adult          T = P² / (P + A T_in), of which the share ε arrives
 * eats nothing   T = k B
 * </pre>
 */
final class Transfers {
    /** Below this ψ is under 1e-250. */
    private static final double STARVED = -600;
    /** Nearer to 0 than this, the formula for ψ' cancels and its series is exact enough. */
    private static final double NEAR_ZERO = 1e-4;

    private enum Kind {
        YOUNG,
        ADULT,
        FASTING
    }

    /**
     * @param constant L, A or k
     * @param arriving the share of T that reaches the next stage
     */
    private record Stage(int slot, int next, Kind kind, double constant, double arriving) {}

    /** A species' stages follow each other, youngest first, so an adult comes just after the stage that feeds it. */
    private final Stage[] stages;

    private final double[] harvest;

    /** @param slots hold all stages of each species that counts */
    Transfers(Web web, LifeCycles cycles, Slots slots, double[] harvestByNode) {
        stages = cycles.species().stream()
                .filter(species -> species.stages().stream().allMatch(node -> slots.slot(node) >= 0))
                .flatMap(species -> species.stages().stream().map(node -> stage(web, cycles, slots, species, node)))
                .toArray(Stage[]::new);
        harvest = slots.gather(harvestByNode);
    }

    private static Stage stage(Web web, LifeCycles cycles, Slots slots, Species species, int node) {
        List<Integer> order = species.stages();
        int slot = slots.slot(node);
        int next = slots.slot(order.get(web.stage(node) % order.size()));
        double arriving = node == species.adult() ? cycles.eggSurvival()[node] : 1;
        if (!LifeCycles.feeds(web, node)) {
            return new Stage(slot, next, Kind.FASTING, cycles.leaving()[node], arriving);
        }
        return node == species.adult()
                ? new Stage(slot, next, Kind.ADULT, cycles.adultGrowth()[node], arriving)
                : new Stage(slot, next, Kind.YOUNG, cycles.span()[node], arriving);
    }

    /**
     * Adds what each stage receives, less what it passes on.
     *
     * @param losses without the harvest
     */
    void add(double[] biomass, double[] production, double[] losses, double[] rates) {
        double passed = 0;
        for (Stage stage : stages) {
            passed = transfer(stage, biomass, production, losses, passed);
            rates[stage.slot()] -= passed;
            rates[stage.next()] += stage.arriving() * passed;
        }
    }

    private double transfer(Stage stage, double[] biomass, double[] production, double[] losses, double received) {
        int i = stage.slot();
        double made = production[i];
        return switch (stage.kind()) {
            case FASTING -> stage.constant() * biomass[i];
            case ADULT -> made > 0 ? made * spawnShare(stage, made, received) : 0;
            case YOUNG ->
                made > 0
                        ? made
                                * psi(stage.constant() * (1 - (losses[i] + harvest[i] * biomass[i]) / made))
                                / stage.constant()
                        : 0;
        };
    }

    private static double spawnShare(Stage adult, double made, double received) {
        double room = adult.constant() * received;
        return room > 0 ? made / (made + room) : 1;
    }

    private static double psi(double u) {
        if (u < STARVED) {
            return 0;
        }
        return u == 0 ? 1 : -u / StrictMath.expm1(-u);
    }

    private static double psiSlope(double u) {
        return Math.abs(u) < NEAR_ZERO ? 0.5 + u / 6 : psi(u) * (1 - psi(-u)) / u;
    }

    /**
     * Adds the derivatives of the transfers.
     *
     * @param ofProduction the derivatives of each slot's production
     * @param jacobian holds those of production less losses on entry
     */
    void addSlopes(
            double[] biomass, double[] production, double[] losses, double[][] ofProduction, double[][] jacobian) {
        double[][] slopes = new double[stages.length][ofProduction.length];
        double passed = 0;
        for (int s = 0; s < stages.length; s++) {
            Stage stage = stages[s];
            int i = stage.slot();
            switch (stage.kind()) {
                case FASTING -> slopes[s][i] = stage.constant();
                case ADULT -> {
                    double share = spawnShare(stage, Math.max(production[i], 0), passed);
                    JacobianRows.addMultiple(share * (2 - share), ofProduction[i], slopes[s]);
                    if (production[i] > 0) {
                        JacobianRows.addMultiple(-stage.constant() * share * share, slopes[s - 1], slopes[s]);
                    }
                }
                default -> {
                    double[] ofLosses = new double[slopes[s].length];
                    Arrays.setAll(ofLosses, k -> ofProduction[i][k] - jacobian[i][k] + (k == i ? harvest[i] : 0));
                    // An empty stage has the ratio of its rates per capita.
                    double ratio = biomass[i] > 0
                            ? (losses[i] + harvest[i] * biomass[i]) / production[i]
                            : ofLosses[i] / ofProduction[i][i];
                    double u = stage.constant() * (1 - ratio);
                    if (u >= STARVED && Double.isFinite(u)) {
                        double slope = psiSlope(u);
                        JacobianRows.addMultiple(psi(u) / stage.constant() + slope * ratio, ofProduction[i], slopes[s]);
                        JacobianRows.addMultiple(-slope, ofLosses, slopes[s]);
                    }
                }
            }
            passed = transfer(stage, biomass, production, losses, passed);
        }
        for (int s = 0; s < stages.length; s++) {
            JacobianRows.addMultiple(-1, slopes[s], jacobian[stages[s].slot()]);
            JacobianRows.addMultiple(stages[s].arriving(), slopes[s], jacobian[stages[s].next()]);
        }
    }
}
