package org.stageweb.api.dynamics;

import java.util.random.RandomGenerator;
import org.stageweb.api.Contribution;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Settings;
import org.stageweb.api.web.Web;

/** Equations that turn a web into a time series. Extension point {@code org.stageweb.api.dynamics}. */
public interface Model extends Contribution {
    /**
     * Sets the model up for one run. It derives every trait that the web lacks, and reports that in the notes.
     *
     * @param web has a producer, and no producer eats another node; its traits are within their declared ranges
     * @throws InputException if the model cannot run on this web, saying what is missing
     */
    Dynamics prepare(Web web, Settings settings, Notes notes);

    /**
     * Gives a newly generated web the random traits of the model's protocol, where it has none. Users' own webs do not
     * come here: {@link #prepare} derives their traits without chance.
     */
    default Web drawTraits(Web web, Settings settings, RandomGenerator random) {
        return web;
    }

    /** The model's units, and the run it gives when the user asks for nothing else. */
    default Scales scales() {
        return new Scales("time", "biomass", 100, 1e-9);
    }

    /** Its units on a web that may name its own, as a calibrated one does. */
    default Scales scales(Web web) {
        return scales();
    }

    /** Whether it treats detritus as dead matter. If not, the user is told that each pool runs as a producer. */
    default boolean hasPools() {
        return false;
    }

    /** Amends what a stage structure made of a web, for a model that knows how its own traits merge and split. */
    default Web restructured(Web before, Web after, Settings settings, Notes notes) {
        return after;
    }

    /**
     * A model's units and natural sizes.
     *
     * @param time the label of the time axis, with its unit
     * @param quantity what the state measures, with its unit
     * @param horizon a run long enough to show the dynamics
     * @param tolerance a relative solver tolerance that gives about six right digits
     */
    record Scales(String time, String quantity, double horizon, double tolerance) {
        /**
         * A declared unit in this model's terms, which are those in brackets after {@code time} and {@code quantity}:
         * "per unit of model time" becomes "per day". What the model does not name stays general.
         */
        public String unit(String declared) {
            return Units.resolve(declared, this);
        }

        /** A label with its {@linkplain #unit unit} in brackets, if it has one, as an axis shows it. */
        public String labelled(String label, String declaredUnit) {
            return declaredUnit.isEmpty() ? label : label + " (" + unit(declaredUnit) + ")";
        }
    }
}
