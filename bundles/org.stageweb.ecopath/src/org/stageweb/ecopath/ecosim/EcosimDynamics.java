package org.stageweb.ecopath.ecosim;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.stageweb.api.Notes;
import org.stageweb.api.Settings;
import org.stageweb.api.Trait;
import org.stageweb.api.dynamics.Budget;
import org.stageweb.api.dynamics.Dynamics;
import org.stageweb.api.dynamics.Equations;
import org.stageweb.api.dynamics.Scheme;
import org.stageweb.api.web.Columns;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;
import org.stageweb.ecopath.balance.Balance;
import org.stageweb.ecopath.balance.Basics;
import org.stageweb.ecopath.balance.Stanzas;
import org.stageweb.ecopath.balance.Traits;

/** Ecosim set up on one balance. */
final class EcosimDynamics implements Dynamics {
    private final Balance balance;
    private final Web web;
    private final Memory memory;
    private final Rates rates;
    private final List<Cohorts> cohorts = new ArrayList<>();
    private final Months months;
    private final Equations equations;
    private final double[] initial;
    private final double[] noHarvest;

    EcosimDynamics(Balance balance, Settings settings, Notes notes) {
        this.balance = balance;
        Basics basics = balance.basics;
        WebBuilder derived = balance.withEstimates();
        int ageClasses = basics.stanzas.stream()
                .mapToInt(stanzas -> stanzas.table(balance.pb).weight.length)
                .sum();
        memory = new Memory(basics.size, basics.takes.size(), ageClasses);
        rates = new Rates(balance, settings, memory, derived, notes);
        int offset = memory.ages;
        for (Stanzas stanzas : basics.stanzas) {
            cohorts.add(new Cohorts(stanzas, balance, memory, offset));
            offset += cohorts.getLast().length();
            int adult = stanzas.species().adult();
            derived.nodeTraits()
                    .set(
                            EcosimTraits.FORCED_RECRUITMENT,
                            adult,
                            balance.web.nodeTraits().number(EcosimTraits.FORCED_RECRUITMENT, adult, 1));
        }
        months = new Months(balance, rates, memory, cohorts, settings, derived, notes);
        initial = new double[basics.size];
        for (int node = 0; node < initial.length; node++) {
            double given = Traits.given(balance.web, Trait.INITIAL, node);
            initial[node] = Double.isNaN(given) ? balance.biomass[node] : given;
            derived.nodeTraits().set(Trait.INITIAL, node, initial[node]);
        }
        web = derived.build();
        noHarvest = new double[basics.size];
        equations = new Equations() {
            @Override
            public int size() {
                return basics.size;
            }

            @Override
            public void rates(double time, double[] state, double[] change) {
                evaluate(state, change);
            }
        };
        List<String> barren =
                web.names(node -> balance.web.nodeTraits().number(EcosimTraits.FORCED_RECRUITMENT, node, 1) != 1
                        && !(rates.isStanza[node] && web.speciesOf(node).adult() == node)
                        && (!rates.isStanza[node] || differsFromAdult(node)));
        if (!barren.isEmpty()) {
            notes.warn("Recruitment is forced on the oldest stanza of a species, so it is not on " + Notes.list(barren)
                    + ".");
        }
    }

    private boolean differsFromAdult(int node) {
        Columns traits = web.nodeTraits();
        return traits.number(EcosimTraits.FORCED_RECRUITMENT, node)
                != traits.number(
                        EcosimTraits.FORCED_RECRUITMENT, web.speciesOf(node).adult());
    }

    /** The rates at any state: a stanza's appetite is taken to go with its biomass, as if its ages kept their shares. */
    private void evaluate(double[] state, double[] change) {
        if (cohorts.isEmpty()) {
            rates.evaluate(state, noHarvest, change);
            return;
        }
        double[] appetites = Arrays.copyOfRange(memory.values, memory.appetite, memory.appetite + initial.length);
        for (int node = 0; node < appetites.length; node++) {
            double left = memory.values[memory.left + node];
            if (rates.isStanza[node]) {
                memory.values[memory.appetite + node] =
                        state[node] * (left > 0 ? appetites[node] / left : 1 / balance.biomass[node]);
            }
        }
        rates.evaluate(state, noHarvest, change);
        System.arraycopy(appetites, 0, memory.values, memory.appetite, appetites.length);
    }

    @Override
    public Web web() {
        return web;
    }

    @Override
    public double[] initialState() {
        return initial.clone();
    }

    @Override
    public Equations equations(double[] state) {
        return equations;
    }

    @Override
    public Optional<Scheme> scheme() {
        return Optional.of(months);
    }

    @Override
    public boolean isPopulation(int node) {
        return !web.isDetritus(node);
    }

    @Override
    public boolean refills(int node) {
        return months.isForced(node) || balance.basics.amount(Traits.IMMIGRATION, node) > 0;
    }

    @Override
    public double[] memory() {
        return memory.values;
    }

    /** Growth is what is assimilated, and upkeep holds respiration, other deaths and emigration. */
    @Override
    public Optional<Budget> budget(double time, double[] state) {
        evaluate(state, new double[state.length]);
        Budget budget = Budget.empty(web);
        rates.arena.flows(budget.eaten());
        for (int link = 0; link < web.linkCount(); link++) {
            budget.gained()[link] = budget.eaten()[link] * (1 - balance.basics.unassimilated[web.consumer(link)]);
        }
        for (int node = 0; node < state.length; node++) {
            double intake = rates.arena.intake[node];
            double assimilated = web.isProducer(node) ? rates.kept[node] : 1 - balance.basics.unassimilated[node];
            budget.growth()[node] = assimilated * intake + rates.inflow[node];
            budget.recruitment()[node] = memory.values[memory.ageing + node];
            budget.upkeep()[node] = (assimilated - rates.kept[node]) * intake
                    + rates.deaths[node]
                    - rates.fishing.total[node]
                    - rates.arena.eaten[node];
        }
        return Optional.of(budget);
    }
}
