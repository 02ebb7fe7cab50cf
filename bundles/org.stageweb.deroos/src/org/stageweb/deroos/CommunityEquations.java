package org.stageweb.deroos;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.stageweb.api.Settings;
import org.stageweb.api.Trait;
import org.stageweb.api.dynamics.Budget;
import org.stageweb.api.dynamics.Equations;
import org.stageweb.api.dynamics.Slots;
import org.stageweb.api.numerics.BlockMatrix;
import org.stageweb.api.web.Species;
import org.stageweb.api.web.Web;

/**
 * The feeding terms of the living species (Eqs. 3 to 5, 7, 8 and 13), to which a {@link LifeCycle} adds the stages.
 *
 * <pre>
 * W_i = sum_s f_s x_is        V_i = sum_s v_s x_is        E_i = sum_k ψ_ik V_k
 * F_i = E_i / (H_i + E_i), or P / (δ + α_i W_i) for a basal species
 * M_k = sum_i ψ_ik α_i W_i / (H_i + E_i)
 * </pre>
 */
final class CommunityEquations implements Equations {
    /** Keeps a consumer with H = 0 and no food from dividing by zero. */
    private static final double LEAST_HALF_SATURATION = 1e-100;

    private static final double NUDGE = 1e-6;

    private final LifeCycle cycle;
    private final Slots species;
    private final Slots nodes;
    private final int count;
    private final double[] foraging;
    private final double[] exposure;
    private final Slots.Links links;
    private final boolean rounded;
    private final double[] preference;
    private final BlockMatrix overPrey;
    private final BlockMatrix overPredators;
    private final int[] basal;
    private final double productivity;
    private final double turnover;
    private final double[] ingestion;
    private final double[] halfSaturation;
    private final Conditions living;

    private final double[] foragers;
    private final double[] exposed;
    private final double[] encounters;
    private final double[] effort;

    CommunityEquations(Community community, LifeCycle cycle, Settings settings, Slots species, double[] frozen) {
        this.cycle = cycle;
        this.species = species;
        count = species.size();
        foraging = cycle.foraging();
        exposure = cycle.exposure();
        List<Species> all = community.web().species();
        nodes = new Slots(
                community.web().nodeCount(),
                IntStream.range(0, count * foraging.length)
                        .map(slot ->
                                all.get(species.node(slot % count)).stages().get(slot / count))
                        .toArray());
        Web web = community.species();
        links = species.links(web);
        rounded = settings.get(DeRoosParameters.ROUND_PREFERENCES);
        preference = links.values(link -> preference(web, link));
        overPrey = links.overPrey(preference);
        overPredators = links.overPredators(preference);
        basal = IntStream.range(0, count)
                .filter(i -> web.isProducer(species.node(i)))
                .toArray();
        productivity = settings.get(DeRoosParameters.PRODUCTIVITY);
        turnover = settings.get(DeRoosParameters.TURNOVER);
        Function<Trait, double[]> gather = trait -> species.gather(community.bySpecies(trait));
        ingestion = gather.apply(Allometry.INGESTION.trait());
        halfSaturation = gather.apply(DeRoosParameters.HALF_SATURATION);
        Arrays.setAll(halfSaturation, i -> Math.max(halfSaturation[i], LEAST_HALF_SATURATION));
        int length = ingestion.length;
        living = new Conditions(
                count,
                gather.apply(Allometry.ASSIMILATION.trait()),
                gather.apply(Allometry.MAINTENANCE.trait()),
                gather.apply(Allometry.MORTALITY.trait()),
                species.gather(frozen),
                new double[length],
                new double[length]);
        foragers = new double[length];
        exposed = new double[length];
        encounters = new double[length];
        effort = new double[length];
    }

    /** ψ */
    private double preference(Web web, int link) {
        double weight = web.linkTraits().number(Trait.WEIGHT, link, 1);
        return rounded ? (float) weight : weight;
    }

    Slots species() {
        return species;
    }

    @Override
    public int size() {
        return nodes.size();
    }

    @Override
    public int node(int slot) {
        return nodes.node(slot);
    }

    /** The basal species' own mode is some five times faster than any other. */
    @Override
    public int[] stiffSlots() {
        return Arrays.stream(basal)
                .flatMap(i -> IntStream.range(0, foraging.length).map(stage -> stage * count + i))
                .toArray();
    }

    @Override
    public void rates(double time, double[] state, double[] rates) {
        feed(state);
        cycle.rates(living, state, rates);
    }

    private void feed(double[] state) {
        boolean vectors = living.suitVectors();
        if (vectors) {
            VectorPasses.sumStages(count, foraging, exposure, state, foragers, exposed);
        } else {
            sumStages(state);
        }
        overPrey.multiply(exposed, encounters);
        double[] feeding = living.feeding();
        if (vectors) {
            VectorPasses.respond(halfSaturation, encounters, ingestion, foragers, feeding, effort);
        } else {
            respond(feeding);
        }
        for (int i : basal) {
            feeding[i] = productivity / (turnover + ingestion[i] * foragers[i]);
            effort[i] = 0;
        }
        overPredators.multiply(effort, living.pressure());
    }

    private void sumStages(double[] state) {
        for (int i = 0; i < count; i++) {
            foragers[i] = foraging[0] * state[i];
            exposed[i] = exposure[0] * state[i];
            for (int stage = 1; stage < foraging.length; stage++) {
                foragers[i] += foraging[stage] * state[stage * count + i];
                exposed[i] += exposure[stage] * state[stage * count + i];
            }
        }
    }

    private void respond(double[] feeding) {
        for (int i = 0; i < count; i++) {
            double perEncounter = 1 / (halfSaturation[i] + encounters[i]);
            feeding[i] = encounters[i] * perEncounter;
            effort[i] = ingestion[i] * foragers[i] * perEncounter;
        }
    }

    /** Takes the constants of a frozen variant from a state by node, and stores them by species. */
    void freeze(double[] byNode, double[] memory) {
        double[] state = nodes.gather(byNode);
        feed(state);
        for (int i = 0; i < count; i++) {
            living.frozen()[i] = cycle.frozenValue(living, i, state);
            memory[species.node(i)] = living.frozen()[i];
        }
    }

    /**
     * The chain rule through F and M. The life cycle's own derivatives come from central differences, which take a
     * dozen passes in all, since no species' cycle depends on another's.
     */
    @Override
    public boolean jacobian(double time, double[] given, double[][] jacobian) {
        double[] state = given.clone();
        feed(state);
        double[][] feedingByExposed = new double[count][count];
        double[][] pressureByForagers = new double[count][count];
        double[][] pressureByExposed = new double[count][count];
        double[][] effortByExposed = new double[count][count];
        for (int link = 0; link < links.count(); link++) {
            int i = links.consumers()[link];
            int k = links.resources()[link];
            double share = preference[link] / (halfSaturation[i] + encounters[i]);
            feedingByExposed[i][k] = share * (1 - living.feeding()[i]);
            effortByExposed[i][k] = -share * effort[i];
            pressureByForagers[k][i] = share * ingestion[i];
        }
        for (int link = 0; link < links.count(); link++) {
            double[] from = effortByExposed[links.consumers()[link]];
            double[] to = pressureByExposed[links.resources()[link]];
            for (int k = 0; k < count; k++) {
                to[k] += preference[link] * from[k];
            }
        }
        double[] byFeeding = differentiate(living.feeding(), 0, state);
        double[] byPressure = differentiate(living.pressure(), 0, state);
        for (int stage = 0; stage < foraging.length; stage++) {
            double[] byOwn = differentiate(state, stage * count, state);
            for (int row = 0; row < size(); row++) {
                int i = row % count;
                for (int k = 0; k < count; k++) {
                    jacobian[row][stage * count + k] = byFeeding[row] * feedingByExposed[i][k] * exposure[stage]
                            + byPressure[row]
                                    * (pressureByForagers[i][k] * foraging[stage]
                                            + pressureByExposed[i][k] * exposure[stage]);
                }
                jacobian[row][stage * count + i] += byOwn[row];
            }
            for (int i : basal) {
                double slope =
                        -living.feeding()[i] * ingestion[i] * foraging[stage] / (turnover + ingestion[i] * foragers[i]);
                for (int row = i; row < size(); row += count) {
                    jacobian[row][stage * count + i] += byFeeding[row] * slope;
                }
            }
        }
        return true;
    }

    /** By slot, the derivative of the life cycle's rate by its own species' value in an array. */
    private double[] differentiate(double[] values, int offset, double[] state) {
        double[] original = Arrays.copyOfRange(values, offset, offset + count);
        double[][] rates = new double[2][state.length];
        IntToDoubleFunction nudge = i -> NUDGE * (Math.abs(original[i]) + 0.01);
        for (int side = 0; side < 2; side++) {
            for (int i = 0; i < count; i++) {
                values[offset + i] = original[i] + (2 * side - 1) * nudge.applyAsDouble(i);
            }
            cycle.rates(living, state, rates[side]);
        }
        System.arraycopy(original, 0, values, offset, count);
        double[] slopes = new double[size()];
        Arrays.setAll(slopes, slot -> (rates[1][slot] - rates[0][slot]) / (2 * nudge.applyAsDouble(slot % count)));
        return slopes;
    }

    Budget budget(Web web, double[] byNode) {
        double[] state = nodes.gather(byNode);
        double[] rates = new double[state.length];
        rates(0, state, rates);
        Budget budget = Budget.empty(web);
        for (int slot = 0; slot < size(); slot++) {
            int i = slot % count;
            int stage = slot / count;
            double production = living.netProduction(i, foraging[stage]);
            double own = cycle.ownGrowth(stage, production);
            // Where production counts in full, its two sides are shown apart.
            double maintenance = own == production ? living.maintenance()[i] : 0;
            budget.growth()[node(slot)] = (own + maintenance) * state[slot];
            budget.upkeep()[node(slot)] = (living.mortality()[i] + maintenance) * state[slot];
            budget.recruitment()[node(slot)] = rates[slot] - (own - living.deathRate(i, exposure[stage])) * state[slot];
        }
        for (int link = 0; link < web.linkCount(); link++) {
            int consumer = nodes.slot(web.consumer(link));
            int resource = nodes.slot(web.resource(link));
            if (consumer >= 0 && resource >= 0) {
                int i = consumer % count;
                double meetings = preference(web, link)
                        * foraging[consumer / count]
                        * state[consumer]
                        * exposure[resource / count]
                        * state[resource]
                        / (halfSaturation[i] + encounters[i]);
                budget.eaten()[link] = ingestion[i] * meetings;
                budget.gained()[link] = living.assimilation()[i] * meetings;
            }
        }
        return budget;
    }
}
