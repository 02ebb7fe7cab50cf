package org.stageweb.atn.seasonal;

import java.util.Arrays;
import org.stageweb.api.Settings;
import org.stageweb.api.web.Species;
import org.stageweb.api.web.Web;

/** Growth and spawning between two seasons. Biomass only moves between stages, unless the orphan rule strikes. */
final class YearlyStep {
    private final int[][] stagesOfSpecies;
    /** By node, the share of its surplus that becomes eggs: share mature times investment. */
    private final double[] eggShare;

    private final double advance;
    private final double terminalSpawn;
    private final int orphanYears;

    YearlyStep(Web web, Settings settings) {
        stagesOfSpecies = web.species().stream()
                .filter(Species::isStaged)
                .map(species -> species.stages().stream().mapToInt(node -> node).toArray())
                .toArray(int[][]::new);
        advance = settings.get(SeasonalParameters.ADVANCE);
        terminalSpawn = settings.get(SeasonalParameters.TERMINAL_SPAWN);
        orphanYears = settings.get(SeasonalParameters.ORPHAN_YEARS);
        double steepness = settings.get(SeasonalParameters.MATURITY_STEEPNESS);
        double maxInvestment = settings.get(SeasonalParameters.MAX_INVESTMENT);
        eggShare = new double[web.nodeCount()];
        for (int[] stages : stagesOfSpecies) {
            int n = stages.length;
            for (int v = 1; v <= n; v++) {
                double mature = 1 / (1 + StrictMath.exp(-steepness * (v - (n + 1) / 2.0)));
                eggShare[stages[v - 1]] = mature * maxInvestment * (v - 1) / (n - 1);
            }
        }
    }

    int speciesCount() {
        return stagesOfSpecies.length;
    }

    /**
     * @param memory starts with the biomasses at the season's start
     * @param orphanedAt where in the memory each species' years without young are counted
     */
    void apply(double[] biomass, double[] memory, int orphanedAt) {
        for (int species = 0; species < stagesOfSpecies.length; species++) {
            int[] stages = stagesOfSpecies[species];
            boolean orphaned = orphanYears > 0
                    && biomass[stages[0]] == 0
                    && Arrays.stream(stages).anyMatch(node -> biomass[node] > 0);
            memory[orphanedAt + species] = orphaned ? memory[orphanedAt + species] + 1 : 0;
            if (memory[orphanedAt + species] > orphanYears) {
                Arrays.stream(stages).forEach(node -> biomass[node] = 0);
            } else {
                transfer(stages, biomass, memory);
            }
        }
    }

    private void transfer(int[] stages, double[] biomass, double[] atSeasonStart) {
        double allEggs = 0;
        double arriving = 0;
        for (int v = 0; v < stages.length; v++) {
            int node = stages[v];
            double eggs = Math.max(0, biomass[node] - atSeasonStart[node]) * eggShare[node];
            double body = biomass[node] - eggs;
            double leaving = body * (v == stages.length - 1 ? terminalSpawn : advance);
            biomass[node] = body - leaving + arriving;
            arriving = leaving;
            allEggs += eggs;
        }
        biomass[stages[0]] += arriving + allEggs;
    }
}
