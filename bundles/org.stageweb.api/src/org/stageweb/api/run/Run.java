package org.stageweb.api.run;

import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.stageweb.api.InputException;
import org.stageweb.api.Numbers;
import org.stageweb.api.Parameter;
import org.stageweb.api.Settings;
import org.stageweb.api.Spelling;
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

    /** The web as the model was last given it, without derived traits: the one to change for {@link #replaceWeb}. */
    default Web givenWeb() {
        return web();
    }

    /** The web as it was given or drawn, before the stage structure split or merged its nodes. */
    default Web drawnWeb() {
        return web();
    }

    /**
     * What an address accepts, with its label and unit.
     *
     * @throws InputException if it matches nothing, or cannot change during a run
     */
    default Parameter<?> declaration(String address) {
        return modelSettings().find(address).orElseThrow(() -> Spelling.unknown("parameter", address, List.of()));
    }

    /** The present number at an address, typed or derived; NaN if it has none, or its matches differ. */
    default double value(String address) {
        return Numbers.parse(modelSettings().text(declaration(address))).orElse(Double.NaN);
    }

    /**
     * Changes the values at some addresses from now on: of the model, of traits, or of other events. A factor replaces
     * the one that was set before at that address. Nothing is done where nothing changes.
     */
    default void set(Map<String, String> values) {
        values.forEach((address, value) -> setModelSettings(modelSettings().with(address, value)));
    }

    /** As {@link #glideTo}, towards the values at some addresses. */
    default void glide(Map<String, String> values, double arrival) {
        Settings target = modelSettings();
        for (Map.Entry<String, String> value : values.entrySet()) {
            target = target.with(value.getKey(), value.getValue());
        }
        glideTo(target, arrival);
    }
}
