package org.stageweb.fujiwara;

import org.stageweb.api.dynamics.Budget;
import org.stageweb.api.dynamics.Equations;
import org.stageweb.api.dynamics.Slots;
import org.stageweb.api.numerics.Lanes;
import org.stageweb.api.web.Web;

/**
 * The energy budget of the living species. With a_j = v / l_j:
 *
 * <pre>
 * intake I_i = γ l_i sum_j a_j w_j n_j      surplus X = max(I - E, 0)      starvation f = exp(s max(E - I, 0)) - 1
 * predation p_j = a_j sum_i l_i n_i
 * producer      dn/dt   = r n (1 - n / k(t)) - p n
 * unstructured  dn/dt   = δ X / w n - (f + p + m) n
 * juvenile      dn_J/dt = δ X_A / w_J n_A - (g + f + p + m) n_J      with g = δ X_J / (w_A - w_J)
 * adult         dn_A/dt = g n_J - (f + p + m) n_A
 * </pre>
 *
 * So each consumer turns surplus into recruits: to itself, its adult or its juvenile. One formula covers all four, with
 * zeros for the terms that a node lacks. Staged species fill the first slots, so slot i's other stage is {@code i ^ 1}.
 */
final class EnergyEquations implements Equations {
    /** Below this, five terms of its series give exp(x) - 1 to 1e-13. */
    private static final double SMALL = 0.011;

    final EnergyConstants constants;
    final Encounters encounters;
    /** By slot: γ l, a, r, E and m. */
    final double[] assimilating;

    final double[] vulnerability;
    final double[] growth;
    final double[] maintenance;
    final double[] mortality;
    /** Recruits made from a unit of surplus. */
    final double[] fertility;
    /** What a recruit adds to the node that made it: 1 without stages, 0 for an adult, -1 for a maturing juvenile. */
    final double[] kept;
    /** 1 where the species has two stages, else 0. */
    final double[] staged;

    private final Slots slots;
    private final Slots.Links links;
    private final int[] otherStage;
    private final double[] worth;
    private final double[] hunting;
    /** Whether starvation stays within reach of the series, as it does at the paper's values. */
    private final boolean mild;

    /** @param bySize the web's nodes, shortest first */
    EnergyEquations(Bodies bodies, EnergyConstants constants, Slots slots, int[] bySize) {
        this.constants = constants;
        this.slots = slots;
        Web web = bodies.web();
        double[] mass = slots.gather(bodies.mass());
        links = slots.links(web);
        growth = slots.gather(bodies.growth());
        maintenance = new double[mass.length];
        assimilating = new double[mass.length];
        vulnerability = new double[mass.length];
        mortality = new double[mass.length];
        fertility = new double[mass.length];
        kept = new double[mass.length];
        staged = new double[mass.length];
        worth = new double[mass.length];
        hunting = new double[mass.length];
        otherStage = new int[size()];
        double hungriest = 0;
        for (int i = 0; i < size(); i++) {
            int node = node(i);
            boolean hasStages = web.speciesOf(node).isStaged();
            otherStage[i] = hasStages ? i ^ 1 : i;
            vulnerability[i] = constants.vulnerability() / bodies.length()[node];
            worth[i] = vulnerability[i] * mass[i];
            if (!web.isProducer(node)) {
                boolean juvenile = hasStages && web.stage(node) == 1;
                hunting[i] = bodies.length()[node];
                assimilating[i] = constants.assimilation() * hunting[i];
                maintenance[i] = bodies.maintenance()[node];
                mortality[i] = constants.mortality();
                fertility[i] = constants.conversion() / (mass[otherStage[i]] - (juvenile ? mass[i] : 0));
                staged[i] = hasStages ? 1 : 0;
                kept[i] = juvenile ? -1 : 1 - staged[i];
                hungriest = Math.max(hungriest, maintenance[i]);
            }
        }
        mild = constants.starvation() * hungriest < SMALL;
        encounters = new Encounters(links, ranked(bySize), otherStage, worth, hunting);
    }

    private int[] ranked(int[] bySize) {
        int[] slotOfRank = new int[size()];
        int rank = 0;
        for (int node : bySize) {
            if (slots.slot(node) >= 0) {
                slotOfRank[rank++] = slots.slot(node);
            }
        }
        return slotOfRank;
    }

    Slots slots() {
        return slots;
    }

    @Override
    public int size() {
        return slots.size();
    }

    @Override
    public int node(int slot) {
        return slots.node(slot);
    }

    @Override
    public boolean dependsOnTime() {
        return constants.amplitude() != 0;
    }

    @Override
    public void rates(double time, double[] density, double[] rates) {
        encounters.sum(density);
        double crowding = 1 / constants.capacityAt(time);
        if (mild && Lanes.engaged()) {
            VectorEnergy.rates(this, crowding, density, rates);
            return;
        }
        for (int i = 0; i < size(); i++) {
            rates[i] = (growth[i] * (1 - density[i] * crowding) - deathRate(i, density)) * density[i]
                    + kept[i] * recruits(i, density)
                    + staged[i] * recruits(i ^ 1, density);
        }
    }

    /** I - E */
    private double balance(int i, double[] density) {
        return assimilating[i] * (encounters.food[i] - encounters.ownStageAsFood[i] * density[i ^ 1]) - maintenance[i];
    }

    /** p */
    private double predation(int i, double[] density) {
        return vulnerability[i] * (encounters.hunters[i] - encounters.ownStageAsHunter[i] * density[i ^ 1]);
    }

    /** f + p + m */
    private double deathRate(int i, double[] density) {
        return starvation(balance(i, density)) + (predation(i, density) + mortality[i]);
    }

    private double recruits(int i, double[] density) {
        return fertility[i] * density[i] * surplus(balance(i, density));
    }

    private static double surplus(double balance) {
        return (Math.abs(balance) + balance) * 0.5;
    }

    /** f */
    private double starvation(double balance) {
        double x = constants.starvation() * (surplus(balance) - balance);
        if (!mild) {
            return StrictMath.expm1(x);
        }
        double square = x * x;
        return Math.fma(Math.fma(Math.fma(x, 1 / 120.0, 1 / 24.0), square, Math.fma(x, 1 / 6.0, 1 / 2.0)), square, x);
    }

    @Override
    public boolean jacobian(double time, double[] density, double[][] jacobian) {
        encounters.sum(density);
        double crowding = 1 / constants.capacityAt(time);
        // By slot, how its own rate and that of its other stage answer to its food.
        double[] ownByFood = new double[size()];
        double[] otherByFood = new double[size()];
        for (int i = 0; i < size(); i++) {
            double balance = balance(i, density);
            double perHead = fertility[i] * surplus(balance);
            jacobian[i][i] += growth[i] * (1 - 2 * density[i] * crowding) - deathRate(i, density) + kept[i] * perHead;
            jacobian[otherStage[i]][i] += staged[i] * perHead;
            double byBalance =
                    balance > 0 ? kept[i] * fertility[i] : constants.starvation() * (starvation(balance) + 1);
            ownByFood[i] = assimilating[i] * density[i] * byBalance;
            otherByFood[i] = balance > 0 ? assimilating[i] * density[i] * staged[i] * fertility[i] : 0;
        }
        for (int link = 0; link < links.count(); link++) {
            int i = links.consumers()[link];
            int j = links.resources()[link];
            jacobian[j][i] -= vulnerability[j] * hunting[i] * density[j];
            jacobian[i][j] += ownByFood[i] * worth[j];
            jacobian[otherStage[i]][j] += otherByFood[i] * worth[j];
        }
        return true;
    }

    /** Births count as the parents' growth, and as their recruitment to the juveniles. Gains are in units of mass. */
    Budget budget(Web web, double time, double[] state) {
        double[] density = slots.gather(state);
        encounters.sum(density);
        Budget budget = Budget.empty(web);
        for (int i = 0; i < size(); i++) {
            double births = kept[i] < 0 ? 0 : recruits(i, density);
            budget.growth()[node(i)] = growth[i] * density[i] * (1 - density[i] / constants.capacityAt(time)) + births;
            budget.recruitment()[node(i)] = recruits(otherStage[i], density) - recruits(i, density);
            budget.upkeep()[node(i)] = (starvation(balance(i, density)) + mortality[i]) * density[i];
        }
        for (int link = 0; link < links.count(); link++) {
            int i = links.consumers()[link];
            int j = links.resources()[link];
            double pairs = density[i] * density[j];
            budget.eaten()[links.numbers()[link]] = vulnerability[j] * hunting[i] * pairs;
            budget.gained()[links.numbers()[link]] = assimilating[i] * worth[j] * pairs;
        }
        return budget;
    }
}
