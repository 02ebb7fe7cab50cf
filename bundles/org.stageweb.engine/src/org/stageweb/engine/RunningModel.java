package org.stageweb.engine;

import java.util.Arrays;
import java.util.BitSet;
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
    /** @param harvestChange by node, what the harvest rates gain on the way */
    private record Glide(
            Dynamics target, Settings settings, Web web, double[] harvestChange, double departure, double arrival) {}

    /** What is left of a harvest rate after adding and taking away the same amounts. */
    private static final double ROUNDING = 1e-12;

    private final RunPlan plan;
    private final Model model;
    private final Notes notes;
    private Web givenWeb;
    private Settings settings;
    private Dynamics dynamics;
    private Optional<Glide> glide = Optional.empty();
    private final double[] harvest;
    private final BitSet targets = new BitSet();
    private boolean harvesting;
    private double endTime;
    private Optional<Moment> moment = Optional.empty();

    RunningModel(RunPlan plan, Web web, Notes notes) {
        Configured<Model> configured = plan.model();
        this.plan = plan;
        this.notes = notes;
        model = configured.plugin().instance();
        givenWeb = web;
        settings = configured.settings();
        dynamics = model.prepare(web, settings, notes);
        harvest = new double[dynamics.web().nodeCount()];
        if (dynamics.scheme().isPresent() && choosesSolver(plan)) {
            notes.warn("Model " + configured.plugin().id()
                    + " takes its own steps, so the solver and its tolerances are not used.");
        }
    }

    private static boolean choosesSolver(RunPlan plan) {
        Settings run = plan.settings();
        return run.get(RunSettings.TOLERANCE).isPresent()
                || run.get(RunSettings.ABSOLUTE_TOLERANCE).isPresent()
                || !plan.solver().plugin().id().equals(Defaults.id(Kind.SOLVER));
    }

    /** The plan that was run, with its preparations taken. */
    RunPlan plan() {
        return plan;
    }

    double endTime() {
        return endTime;
    }

    void endAt(double time) {
        endTime = time;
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

    /** A node's rate at a time, which may lie within a glide. */
    double harvest(int node, double time) {
        return glide.isEmpty()
                ? harvest[node]
                : harvest[node] + glideShare(time) * glide.get().harvestChange()[node];
    }

    int[] harvestTargets() {
        return targets.stream().toArray();
    }

    boolean isHarvested() {
        return harvesting || glide.isPresent() && !targets.isEmpty();
    }

    /** The model as it is now. Rows share one for as long as nothing changes. */
    Moment moment() {
        if (moment.isEmpty() || !Arrays.equals(moment.get().memory(), dynamics.memory())) {
            moment = Optional.of(new Moment(
                    dynamics,
                    dynamics.memory().clone(),
                    harvest.clone(),
                    glide.map(way ->
                            new Moment.Glide(way.target(), way.harvestChange(), way.departure(), way.arrival()))));
        }
        return moment.get();
    }

    /** Whether something outside the model is acting on it. */
    boolean isForced() {
        return harvesting || glide.isPresent();
    }

    void change(Settings changed, Web web) {
        dynamics = successor(changed, web, harvest);
        settings = changed;
        givenWeb = web;
        stopGlide();
    }

    void stopGlide() {
        glide = Optional.empty();
        moment = Optional.empty();
    }

    void glide(Settings target, Web web, double[] targetHarvest, double departure, double arrival) {
        double[] change = new double[harvest.length];
        Arrays.setAll(change, node -> targetHarvest[node] - harvest[node]);
        glide = Optional.of(new Glide(successor(target, web, targetHarvest), target, web, change, departure, arrival));
        moment = Optional.empty();
    }

    /** The model that is being glided to, with this one's memory. */
    Optional<Dynamics> glideTarget() {
        return glide.map(way -> remembering(way.target()));
    }

    /** How far the glide has come at a time, from 0 to 1. */
    double glideShare(double time) {
        return glide.isEmpty()
                ? 0
                : (time - glide.get().departure()) / (arrival() - glide.get().departure());
    }

    /** The model on another web, with its derived traits. */
    Dynamics prepare(Web web) {
        return model.prepare(web, settings, notes);
    }

    double arrival() {
        return glide.isPresent() ? glide.get().arrival() : Double.POSITIVE_INFINITY;
    }

    /** Ends a glide that is over, and says whether it did. The events that own the harvests then change those. */
    boolean arriveIfDue(double time) {
        boolean due = TimeGrid.reached(time, arrival());
        if (due) {
            Glide done = glide.orElseThrow();
            dynamics = remembering(done.target());
            settings = done.settings();
            givenWeb = done.web();
            stopGlide();
        }
        return due;
    }

    void addHarvest(int node, double rate) {
        double sum = harvest[node] + rate;
        harvest[node] = sum > ROUNDING * Math.abs(rate) ? sum : 0;
        harvesting = Arrays.stream(harvest).anyMatch(value -> value > 0);
        targets.set(node);
        dynamics = dynamics.underHarvest(harvest.clone());
        glide = glide.map(way -> {
            double[] atArrival = new double[harvest.length];
            Arrays.setAll(atArrival, other -> harvest[other] + way.harvestChange()[other]);
            return new Glide(
                    way.target().underHarvest(atArrival),
                    way.settings(),
                    way.web(),
                    way.harvestChange(),
                    way.departure(),
                    way.arrival());
        });
        moment = Optional.empty();
    }

    private Dynamics successor(Settings changed, Web web, double[] rates) {
        Dynamics next = model.prepare(web, changed, notes);
        if (next.web().nodeCount() != harvest.length || next.memory().length != dynamics.memory().length) {
            throw new InputException("this change would alter the web's nodes, so it cannot be made during a run");
        }
        return remembering(targets.isEmpty() ? next : next.underHarvest(rates.clone()));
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
        return new ForcedEquations(
                own,
                target,
                departure,
                arrival(),
                harvest,
                glide.map(Glide::harvestChange).orElse(harvest));
    }
}
