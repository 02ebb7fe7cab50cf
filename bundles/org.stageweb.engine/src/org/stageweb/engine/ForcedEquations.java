package org.stageweb.engine;

import java.util.Arrays;
import org.stageweb.api.dynamics.Equations;
import org.stageweb.api.numerics.Lanes;

/** A model's equations, blended in time with those under other settings, less what is harvested. */
final class ForcedEquations implements Equations {
    private final Equations own;
    private final Equations target;
    private final double departure;
    private final double arrival;
    private final double[] harvest;
    private final double[] harvestChange;
    private final double[] targetRates;

    /** @param target the same as {@code own} when nothing glides; the change of the harvest counts only if it differs */
    ForcedEquations(
            Equations own,
            Equations target,
            double departure,
            double arrival,
            double[] harvestByNode,
            double[] changeByNode) {
        this.own = own;
        this.target = target;
        this.departure = departure;
        this.arrival = arrival;
        harvest = new double[own.size()];
        Arrays.setAll(harvest, slot -> harvestByNode[own.node(slot)]);
        harvestChange = new double[own.size()];
        Arrays.setAll(harvestChange, slot -> changeByNode[own.node(slot)]);
        targetRates = new double[Lanes.padded(own.size())];
    }

    @Override
    public int size() {
        return own.size();
    }

    @Override
    public int node(int slot) {
        return own.node(slot);
    }

    @Override
    public void rates(double time, double[] state, double[] rates) {
        own.rates(time, state, rates);
        if (target != own) {
            target.rates(time, state, targetRates);
            double share = (time - departure) / (arrival - departure);
            for (int slot = 0; slot < harvest.length; slot++) {
                rates[slot] += share * (targetRates[slot] - rates[slot] - harvestChange[slot] * state[slot]);
            }
        }
        for (int slot = 0; slot < harvest.length; slot++) {
            rates[slot] -= harvest[slot] * state[slot];
        }
    }

    @Override
    public boolean jacobian(double time, double[] state, double[][] jacobian) {
        if (target != own || !own.jacobian(time, state, jacobian)) {
            return false;
        }
        for (int slot = 0; slot < harvest.length; slot++) {
            jacobian[slot][slot] -= harvest[slot];
        }
        return true;
    }

    @Override
    public int[] stiffSlots() {
        return own.stiffSlots();
    }

    @Override
    public boolean dependsOnTime() {
        return target != own || own.dependsOnTime();
    }
}
