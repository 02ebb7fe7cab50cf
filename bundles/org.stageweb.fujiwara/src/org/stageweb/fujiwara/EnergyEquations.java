package org.stageweb.fujiwara;

import java.util.stream.IntStream;
import org.stageweb.api.dynamics.Budget;
import org.stageweb.api.dynamics.Equations;
import org.stageweb.api.dynamics.Slots;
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
 * So each consumer turns surplus into recruits to its partner: itself, its adult or its juvenile.
 */
final class EnergyEquations implements Equations {
    /** Below this, five terms of its series give exp(x) - 1 to 1e-13. */
    private static final double SMALL = 0.011;

    private final EnergyConstants constants;
    private final Slots slots;
    private final Slots.Links links;
    private final PartnerSums overPrey;
    private final PartnerSums overPredators;
    private final int[] producers;
    private final int[] consumers;
    private final int[] partner;
    private final double[] growth;
    private final double[] maintenance;
    /** Recruits made from a unit of surplus. */
    private final double[] yield;
    /** 1 for a juvenile, whose recruits are its own members leaving; otherwise 0. */
    private final double[] leaves;

    private final double[] intake;
    private final double[] predation;
    private final double[] recruits;

    EnergyEquations(Bodies bodies, EnergyConstants constants, Slots slots, int[] partnerOfNode) {
        this.constants = constants;
        this.slots = slots;
        Web web = bodies.web();
        double[] length = bodies.length();
        double[] mass = bodies.mass();
        links = slots.links(web);
        double[] hunting = new double[size()];
        double[] assimilating = new double[size()];
        double[] vulnerability = new double[size()];
        double[] yielding = new double[size()];
        for (int slot = 0; slot < size(); slot++) {
            int node = node(slot);
            hunting[slot] = web.isProducer(node) ? 0 : length[node];
            assimilating[slot] = constants.assimilation() * length[node];
            vulnerability[slot] = constants.vulnerability() / length[node];
            yielding[slot] = vulnerability[slot] * mass[node];
        }
        overPrey = new PartnerSums(size(), links.consumers(), links.resources(), assimilating, yielding, true);
        overPredators = new PartnerSums(size(), links.resources(), links.consumers(), vulnerability, hunting, false);
        producers = IntStream.range(0, size())
                .filter(slot -> web.isProducer(node(slot)))
                .toArray();
        consumers = IntStream.range(0, size())
                .filter(slot -> !web.isProducer(node(slot)))
                .toArray();
        growth = slots.gather(bodies.growth());
        maintenance = slots.gather(bodies.maintenance());
        partner = new int[growth.length];
        yield = new double[growth.length];
        leaves = new double[growth.length];
        for (int slot : consumers) {
            int own = node(slot);
            int other = partnerOfNode[own];
            partner[slot] = slots.slot(other);
            leaves[slot] = other != own && web.stage(own) == 1 ? 1 : 0;
            this.yield[slot] = constants.conversion() / (mass[other] - leaves[slot] * mass[own]);
        }
        intake = new double[growth.length];
        predation = new double[growth.length];
        recruits = new double[growth.length];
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
        overPrey.sum(density, intake);
        overPredators.sum(density, predation);
        double crowding = 1 / constants.capacityAt(time);
        for (int i : producers) {
            rates[i] = (growth[i] * (1 - density[i] * crowding) - predation[i]) * density[i];
        }
        for (int i : consumers) {
            double balance = intake[i] - maintenance[i];
            recruits[i] = this.yield[i] * surplus(balance) * density[i];
            rates[i] = -(starvation(balance) + predation[i] + constants.mortality()) * density[i]
                    - leaves[i] * recruits[i];
        }
        for (int i : consumers) {
            rates[i] += recruits[partner[i]];
        }
    }

    private static double surplus(double balance) {
        return (Math.abs(balance) + balance) * 0.5;
    }

    private double starvation(double balance) {
        double x = constants.starvation() * surplus(-balance);
        return x < SMALL
                ? x * (1 + x * (1 / 2.0 + x * (1 / 6.0 + x * (1 / 24.0 + x * (1 / 120.0)))))
                : StrictMath.expm1(x);
    }

    @Override
    public boolean jacobian(double time, double[] density, double[][] jacobian) {
        overPrey.sum(density, intake);
        overPredators.sum(density, predation);
        for (int i : producers) {
            jacobian[i][i] = growth[i] * (1 - 2 * density[i] / constants.capacityAt(time)) - predation[i];
        }
        for (int i : consumers) {
            double balance = intake[i] - maintenance[i];
            double perHead = this.yield[i] * surplus(balance);
            jacobian[i][i] -= starvation(balance) + predation[i] + constants.mortality() + leaves[i] * perHead;
            jacobian[partner[i]][i] += perHead;
        }
        for (int link = 0; link < links.count(); link++) {
            int i = links.consumers()[link];
            int j = links.resources()[link];
            jacobian[j][i] -= overPredators.coefficient(j, i) * density[j];
            double balance = intake[i] - maintenance[i];
            double moreFood = overPrey.coefficient(i, j) * density[i];
            if (balance > 0) {
                jacobian[partner[i]][j] += this.yield[i] * moreFood;
                jacobian[i][j] -= leaves[i] * this.yield[i] * moreFood;
            } else {
                jacobian[i][j] += constants.starvation() * (starvation(balance) + 1) * moreFood;
            }
        }
        return true;
    }

    /** Births count as the parents' growth, and as their recruitment to the juveniles. Gains are in units of mass. */
    Budget budget(Web web, double time, double[] state) {
        double[] density = slots.gather(state);
        rates(time, density, new double[density.length]);
        Budget budget = Budget.empty(web);
        for (int i : producers) {
            budget.growth()[node(i)] = growth[i] * density[i] * (1 - density[i] / constants.capacityAt(time));
        }
        for (int i : consumers) {
            budget.growth()[node(i)] = (1 - leaves[i]) * recruits[i];
            budget.recruitment()[node(i)] = recruits[partner[i]] - recruits[i];
            budget.upkeep()[node(i)] = (starvation(intake[i] - maintenance[i]) + constants.mortality()) * density[i];
        }
        for (int link = 0; link < links.count(); link++) {
            int i = links.consumers()[link];
            int j = links.resources()[link];
            double pairs = density[i] * density[j];
            budget.eaten()[links.numbers()[link]] = overPredators.coefficient(j, i) * pairs;
            budget.gained()[links.numbers()[link]] = overPrey.coefficient(i, j) * pairs;
        }
        return budget;
    }
}
