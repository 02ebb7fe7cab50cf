package org.stageweb.ecopath.ecosim;

import java.util.Arrays;
import java.util.List;
import org.stageweb.api.Notes;
import org.stageweb.api.Settings;
import org.stageweb.api.dynamics.Scheme;
import org.stageweb.api.web.Species;
import org.stageweb.api.web.WebBuilder;
import org.stageweb.ecopath.balance.Balance;
import org.stageweb.ecopath.balance.Basics;

/** Ecosim's month: the biomasses move by Runge-Kutta or Adams-Bashforth, and then the stanzas age. */
final class Months implements Scheme {
    /** A biomass is kept within this factor of its value at balance. */
    private static final double CLAMP = 1e15;

    /** Below this share of its balanced value, a biomass that overshoots 0 is only clamped. */
    private static final double TRACE = 1e-9;

    private static final double LONGEST_FEEDING = 2;

    private final Balance balance;
    private final Rates rates;
    private final Memory memory;
    private final double[] remembered;
    private final List<Cohorts> cohorts;
    private final Stepping stepping;
    private final Notes notes;
    private final double collapseShare;
    private final double[] adjustment;
    private final double[] forcedBiomass;
    private final int size;
    private final double[] opening;
    private final double[] slope;
    private final double[] change;
    private final double[] trial;
    private final double[] sum;
    private final double[] fishable;
    private final double[] harvestedNow;
    private final double[] fishableNow;
    private final double[] intakeNow;
    private final boolean[] warned;
    private CatchLog log = new CatchLog();

    Months(
            Balance balance,
            Rates rates,
            Memory memory,
            List<Cohorts> cohorts,
            Settings settings,
            WebBuilder derived,
            Notes notes) {
        this.balance = balance;
        this.rates = rates;
        this.memory = memory;
        this.cohorts = cohorts;
        this.notes = notes;
        remembered = memory.values;
        stepping = Stepping.of(balance, rates.arena, settings, notes);
        collapseShare = settings.get(EcosimModel.COLLAPSE);
        adjustment = EcosimTraits.filled(balance.web, derived, EcosimTraits.FEEDING_TIME_RATE, 0);
        forcedBiomass = EcosimTraits.filled(balance.web, derived, EcosimTraits.FORCED_BIOMASS, 0);
        size = adjustment.length;
        opening = new double[size];
        slope = new double[size];
        change = new double[size];
        trial = new double[size];
        sum = new double[size];
        fishable = new double[size];
        harvestedNow = new double[size];
        fishableNow = new double[size];
        intakeNow = new double[size];
        warned = new boolean[size];
        List<String> restless = balance.web.names(node -> rates.isStanza[node] && adjustment[node] > 0);
        if (stepping.steps() == 0 && balance.likeRpath && !restless.isEmpty()) {
            notes.warn("As in Rpath's AB, the feeding time of these stanzas leaves its balance by itself. With"
                    + " likeRpath=false or method=RK4 it does not: " + Notes.list(restless) + ".");
        }
    }

    @Override
    public int stepsPerUnit() {
        return 12;
    }

    @Override
    public boolean integratesEquations() {
        return cohorts.isEmpty() && Basics.sum(adjustment) + Basics.sum(forcedBiomass) == 0;
    }

    boolean isForced(int node) {
        return forcedBiomass[node] > 0;
    }

    @Override
    public int advance(double time, double[] state, double[] harvestRates, double[] caught) {
        for (Cohorts species : cohorts) {
            species.adopt(state);
        }
        System.arraycopy(state, 0, opening, 0, size);
        Arrays.fill(fishable, 0);
        Arrays.fill(remembered, memory.harvested, memory.landed, 0);
        if (stepping.steps() == 0) {
            adamsBashforth(time, state, harvestRates);
        } else {
            for (int step = 0; step < stepping.steps(); step++) {
                rungeKutta(time, state, harvestRates);
            }
            if (!cohorts.isEmpty()) {
                rates.evaluate(state, harvestRates, change);
                age(state);
            }
        }
        remembered[memory.hasLastRate] = stepping.steps() == 0 ? 1 : 0;
        close(time, state);
        tally(caught);
        return 4 * stepping.steps() + 1;
    }

    private void rungeKutta(double time, double[] state, double[] harvestRates) {
        double span = 1.0 / (12 * stepping.steps());
        rates.evaluate(state, harvestRates, slope);
        keepFirstStage();
        for (int node = 0; node < size; node++) {
            sum[node] = slope[node];
            trial[node] = state[node] + span / 2 * slope[node];
        }
        for (int stage = 2; stage <= 3; stage++) {
            rates.evaluate(trial, harvestRates, change);
            double reach = stage == 2 ? span / 2 : span;
            for (int node = 0; node < size; node++) {
                sum[node] += 2 * change[node];
                trial[node] = state[node] + reach * change[node];
            }
        }
        rates.evaluate(trial, harvestRates, change);
        for (int node = 0; node < size; node++) {
            double next = state[node] + span / 6 * (sum[node] + change[node]);
            count(node, state[node] > 0 ? span * (state[node] + next) / (2 * state[node]) : 0);
            adjustFeeding(node, adjustment[node] / stepping.steps(), state[node]);
            state[node] = clamped(node, state[node], next, time);
        }
    }

    private void adamsBashforth(double time, double[] state, double[] harvestRates) {
        rates.evaluate(state, harvestRates, change);
        keepFirstStage();
        System.arraycopy(state, 0, sum, 0, size);
        for (Cohorts species : balance.likeRpath ? cohorts : List.<Cohorts>of()) {
            for (int stanza = 0; stanza < species.stanzas().count(); stanza++) {
                sum[species.stanzas().node(stanza)] = species.appetite(stanza);
            }
        }
        for (int node = 0; node < size; node++) {
            double earlier = remembered[memory.hasLastRate] > 0.5 ? remembered[memory.lastRate + node] : change[node];
            double gains = intakeNow[node] + rates.inflow[node];
            if (!rates.isStanza[node] && opening[node] + gains > 0) {
                state[node] = isFast(node) && opening[node] > 0
                        ? opening[node] * (1 + gains / (gains - change[node])) / 2
                        : opening[node] + (3 * change[node] - earlier) / 24;
            }
            remembered[memory.lastRate + node] = change[node];
            count(node, opening[node] > 0 ? (opening[node] + state[node]) / (24 * opening[node]) : 0);
            adjustFeeding(node, adjustment[node], sum[node]);
        }
        age(state);
        for (int node = 0; node < size; node++) {
            state[node] = clamped(node, opening[node], state[node], time);
        }
    }

    /** A step's catch and its change in feeding time come from its first evaluation. */
    private void keepFirstStage() {
        System.arraycopy(rates.fishing.harvested, 0, harvestedNow, 0, size);
        System.arraycopy(rates.fishing.fishable, 0, fishableNow, 0, size);
        System.arraycopy(rates.arena.intake, 0, intakeNow, 0, size);
    }

    /** Rpath tests the flow of other deaths, which depends on the unit of biomass; EwE tests the rate of all losses. */
    private boolean isFast(int node) {
        double losses = balance.qb[node] > 0 ? balance.qb[node] : balance.pb[node];
        return (balance.likeRpath ? balance.otherDeaths[node] : losses) > Stepping.FAST;
    }

    /** Adds to the month's catch what the first stage's rates take in this time. */
    private void count(int node, double time) {
        fishable[node] += time * fishableNow[node];
        remembered[memory.harvested + node] += time * harvestedNow[node];
    }

    private void adjustFeeding(int node, double rate, double biomass) {
        if (intakeNow[node] > 0) {
            double usual = balance.basics.producerShare[node] == 1 ? balance.pb[node] : balance.qb[node];
            double hunger = rate == 0 ? 1 : 1 - rate + rate * usual * biomass / intakeNow[node];
            int slot = memory.feedingTime + node;
            double time = 0.1 + 0.9 * remembered[slot] * hunger;
            remembered[slot] = time > LONGEST_FEEDING ? LONGEST_FEEDING : time;
        }
    }

    private double clamped(int node, double before, double after, double time) {
        double base = balance.biomass[node];
        if (after >= base / CLAMP && after <= base * CLAMP) {
            return after;
        }
        if (!(after <= base * CLAMP) && base > 0) {
            throw stepping.blowUp(balance.web.name(node), "grew beyond all bounds", time);
        }
        if (after < 0 && before > TRACE * base) {
            throw stepping.blowUp(balance.web.name(node), "swung below zero", time);
        }
        return before > 0 ? base / CLAMP : 0;
    }

    private void age(double[] state) {
        for (Cohorts species : cohorts) {
            species.age(rates, state);
            for (int stanza = 0; stanza < species.stanzas().count(); stanza++) {
                int node = species.stanzas().node(stanza);
                remembered[memory.ageing + node] = 12 * (state[node] - opening[node]) - change[node];
            }
        }
    }

    /** Forces the biomasses, and ends the species that have collapsed. */
    private void close(double time, double[] state) {
        for (int node = 0; node < size; node++) {
            if (!Double.isFinite(state[node])) {
                throw stepping.blowUp(balance.web.name(node), "grew beyond all bounds", time);
            }
            state[node] = isForced(node) ? forcedBiomass[node] : state[node];
            if (rates.fishing.wasCut(node) && !warned[node]) {
                warned[node] = true;
                notes.warn("Less was taken of '" + balance.web.name(node) + "' than was asked for. "
                        + (balance.likeRpath
                                ? "As in Rpath, forced fishing takes at most the biomass plus its net growth in a year;"
                                        + " with likeRpath=false a rate has no limit."
                                : "Its stock cannot bear that catch."));
            }
        }
        System.arraycopy(state, 0, remembered, memory.left, size);
        for (Species species : collapseShare > 0 ? balance.web.species() : List.<Species>of()) {
            double share = total(species, state) / total(species, balance.biomass);
            if (share < collapseShare && balance.basics.isLiving(species.adult()) && !isForced(species.adult())) {
                species.stages().forEach(node -> state[node] = 0);
            }
        }
    }

    private static double total(Species species, double[] biomass) {
        double total = 0;
        for (int node : species.stages()) {
            total += biomass[node];
        }
        return total;
    }

    private void tally(double[] caught) {
        System.arraycopy(remembered, memory.harvested, caught, 0, size);
        for (int take = 0; take < rates.fishing.landingRate.length; take++) {
            int node = balance.basics.takes.get(take).node();
            remembered[memory.landed + take] = rates.fishing.landingRate[take] * fishable[node];
            remembered[memory.discarded + take] = rates.fishing.discardRate[take] * fishable[node];
            caught[node] += remembered[memory.landed + take] + remembered[memory.discarded + take];
        }
    }

    @Override
    public void stepped(double time) {
        log.add(time, balance, memory);
    }

    @Override
    public void follow(Scheme earlier) {
        if (earlier instanceof Months months) {
            log = months.log;
        }
    }

    @Override
    public List<Haul> hauls() {
        return log.hauls();
    }
}
