package org.stageweb.engine;

import java.util.Arrays;
import java.util.Optional;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Settings;
import org.stageweb.api.dynamics.Dynamics;
import org.stageweb.api.dynamics.Equations;
import org.stageweb.api.dynamics.Model;
import org.stageweb.api.web.Web;

/** The model of a run, with all that events have done to it: new settings, a new web, a glide, harvests. */
final class RunningModel {
    private record Glide(Dynamics target, Settings settings, double departure, double arrival) {}

    /** What is left of a harvest rate after adding and taking away the same amounts. */
    private static final double ROUNDING = 1e-12;

    private final Model model;
    private final Notes notes;
    private Web givenWeb;
    private Settings settings;
    private Dynamics dynamics;
    private Optional<Glide> glide = Optional.empty();
    private final double[] harvest;
    private boolean harvesting;

    RunningModel(Configured<Model> configured, Web web, Notes notes) {
        this.notes = notes;
        model = configured.plugin().instance();
        givenWeb = web;
        settings = configured.settings();
        dynamics = model.prepare(web, settings, notes);
        harvest = new double[dynamics.web().nodeCount()];
    }

    Dynamics dynamics() {
        return dynamics;
    }

    /** The web as the model was last given it, without derived traits. */
    Web givenWeb() {
        return givenWeb;
    }

    Settings settings() {
        return settings;
    }

    /** Per-capita rates by node. */
    double[] harvest() {
        return harvest;
    }

    boolean isHarvested() {
        return harvesting;
    }

    /** Whether something outside the model is acting on it. */
    boolean isForced() {
        return harvesting || glide.isPresent();
    }

    void change(Settings changed) {
        dynamics = successor(changed);
        settings = changed;
        glide = Optional.empty();
    }

    void replace(Web web) {
        givenWeb = web;
        change(settings);
    }

    void glide(Settings target, double departure, double arrival) {
        glide = Optional.of(new Glide(successor(target), target, departure, arrival));
    }

    double arrival() {
        return glide.isPresent() ? glide.get().arrival() : Double.POSITIVE_INFINITY;
    }

    void arriveIfDue(double time) {
        if (TimeGrid.reached(time, arrival())) {
            Glide done = glide.orElseThrow();
            dynamics = remembering(done.target());
            settings = done.settings();
            glide = Optional.empty();
        }
    }

    void addHarvest(int node, double rate) {
        double sum = harvest[node] + rate;
        harvest[node] = sum > ROUNDING * Math.abs(rate) ? sum : 0;
        harvesting = Arrays.stream(harvest).anyMatch(value -> value > 0);
    }

    private Dynamics successor(Settings changed) {
        Dynamics next = model.prepare(givenWeb, changed, notes);
        if (next.web().nodeCount() != harvest.length || next.memory().length != dynamics.memory().length) {
            throw new InputException("this change would alter the web's nodes, so it cannot be made during a run");
        }
        return remembering(next);
    }

    private Dynamics remembering(Dynamics next) {
        System.arraycopy(dynamics.memory(), 0, next.memory(), 0, next.memory().length);
        return next;
    }

    /** The model's own equations at a state. */
    Equations equations(double[] state) {
        return dynamics.equations(state);
    }

    /** The given equations with the glide and the harvests added. */
    Equations forced(Equations own, double[] state) {
        if (!isForced()) {
            return own;
        }
        Equations target = glide.isPresent() ? remembering(glide.get().target()).equations(state) : own;
        if (target.size() != own.size()) {
            throw new InputException("this parameter changes the form of the equations, so it cannot vary smoothly");
        }
        double departure = glide.isPresent() ? glide.get().departure() : 0;
        return new ForcedEquations(own, target, departure, arrival(), harvest);
    }
}
