package org.stageweb.fujiwara;

import org.stageweb.api.InputException;
import org.stageweb.api.Numbers;
import org.stageweb.api.Settings;
import org.stageweb.api.dynamics.ExtinctionRule;

/** The parameters of a run, as numbers. */
record EnergyConstants(
        double mortality,
        double conversion,
        double assimilation,
        double vulnerability,
        double starvation,
        double capacity,
        double amplitude,
        double period,
        ExtinctionRule cutoff) {

    static EnergyConstants of(Settings settings) {
        boolean averaged = settings.get(EnergyBudgetModel.MEAN_CAPACITY);
        double harmonicMean = meanCapacity(settings);
        return new EnergyConstants(
                settings.get(EnergyBudgetModel.MORTALITY),
                settings.get(EnergyBudgetModel.CONVERSION),
                settings.get(EnergyBudgetModel.ASSIMILATION),
                settings.get(EnergyBudgetModel.VULNERABILITY),
                settings.get(EnergyBudgetModel.STARVATION),
                averaged ? harmonicMean : settings.get(EnergyBudgetModel.CAPACITY),
                averaged ? 0 : settings.get(EnergyBudgetModel.AMPLITUDE),
                settings.get(EnergyBudgetModel.PERIOD),
                ExtinctionRule.byNode(
                        settings.get(EnergyBudgetModel.THRESHOLD), settings.get(EnergyBudgetModel.CUTOFF_INTERVAL)));
    }

    /** The harmonic mean of the capacity over a cycle. */
    static double meanCapacity(Settings settings) {
        double mean = settings.get(EnergyBudgetModel.CAPACITY);
        double swing = settings.get(EnergyBudgetModel.AMPLITUDE);
        if (swing >= mean) {
            throw new InputException("capacityAmplitude (" + Numbers.text(swing) + ") must be below carryingCapacity ("
                    + Numbers.text(mean) + ")");
        }
        return Math.sqrt(mean * mean - swing * swing);
    }

    /** k(t) */
    double capacityAt(double time) {
        return amplitude == 0
                ? capacity
                : capacity + amplitude * StrictMath.cos(2 * Math.PI * (time % period) / period);
    }
}
