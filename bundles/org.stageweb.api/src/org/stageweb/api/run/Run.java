package org.stageweb.api.run;

import java.util.random.RandomGenerator;
import org.stageweb.api.Settings;
import org.stageweb.api.dynamics.Dynamics;
import org.stageweb.api.web.Web;

/** A run in progress, as an event sees it. Only StageWeb implements it. */
public interface Run {
    /** The present time, in the model's unit. */
    double time();

    /** The time at which the run will end. */
    double until();

    /** The web as it is simulated. */
    Web web();

    /** The model as it is set up now. */
    Dynamics dynamics();

    /** The live state, by node. An event may change it. */
    double[] state();

    /** The replicate's random stream, as the generator and the stage structure left it. */
    RandomGenerator random();

    /** The model's present settings. */
    Settings modelSettings();

    /** Changes the model's settings from now on. Derived traits follow. */
    void setModelSettings(Settings settings);

    /**
     * Moves the model's rates linearly in time from those of the present settings to those of the given ones, which
     * hold from {@code arrival} on. A chain of short glides follows any smooth course.
     */
    void glideTo(Settings settings, double arrival);

    /** Changes links and traits from now on. The web must keep its nodes, in their order. */
    void replaceWeb(Web web);

    /** Adds to a node's harvest rate, per capita and unit time. Add the negative to end the harvest. */
    void addHarvest(int node, double rate);
}
