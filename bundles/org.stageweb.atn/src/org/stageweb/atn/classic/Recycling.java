package org.stageweb.atn.classic;

import java.util.Arrays;
import org.stageweb.api.dynamics.Slots;
import org.stageweb.atn.JacobianRows;

/** What the pools of detritus gain: I_d + sum_j f_jd (egestion_j + m_j x_j B_j). */
final class Recycling {
    private final int[] pools;
    private final double[] supply;
    private final double[] deathRate;
    private final double[][] fate;

    /** @param slots hold every pool */
    Recycling(Pools given, Slots slots, double[] metabolismBySlot) {
        pools = Arrays.stream(given.nodes()).map(slots::slot).toArray();
        supply = slots.gather(given.supply());
        deathRate = slots.gather(given.deathShare());
        Arrays.setAll(deathRate, slot -> deathRate[slot] * metabolismBySlot[slot]);
        fate = Arrays.stream(given.fate()).map(slots::gather).toArray(double[][]::new);
    }

    void add(double[] biomass, double[] egestion, double[] rates) {
        for (int d = 0; d < pools.length; d++) {
            double gain = supply[pools[d]];
            for (int j = 0; j < deathRate.length; j++) {
                gain += fate[d][j] * (egestion[j] + deathRate[j] * biomass[j]);
            }
            rates[pools[d]] += gain;
        }
    }

    void addSlopes(double[][] ofEgestion, double[][] jacobian) {
        for (int d = 0; d < pools.length; d++) {
            for (int j = 0; j < ofEgestion.length; j++) {
                JacobianRows.addMultiple(fate[d][j], ofEgestion[j], jacobian[pools[d]]);
                jacobian[pools[d]][j] += fate[d][j] * deathRate[j];
            }
        }
    }
}
