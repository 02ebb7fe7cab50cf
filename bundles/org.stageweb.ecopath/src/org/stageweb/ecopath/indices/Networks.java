package org.stageweb.ecopath.indices;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.Trait;
import org.stageweb.api.dynamics.Budget;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.web.Columns;
import org.stageweb.api.web.Interaction;
import org.stageweb.api.web.Species;
import org.stageweb.api.web.Web;
import org.stageweb.ecopath.balance.Balance;
import org.stageweb.ecopath.balance.Basics;
import org.stageweb.ecopath.balance.Traits;

/** Makes networks of flows from what was measured, balanced or simulated. */
public final class Networks {
    private static final String IMPORT = "import";
    private static final String EXPORT = "export";
    private static final String RESPIRATION = "respiration";
    private static final double UNEVEN = 0.05;

    /** The mean flows of a run are taken from no more rows than this. */
    private static final int SAMPLES = 100;

    /** Steps of this share, wrapped around, fill an interval evenly and fall in with no cycle. */
    private static final double GOLDEN = 0.6180339887498949;

    private Networks() {}

    public static boolean hasFlows(Web web) {
        return IntStream.range(0, web.linkCount())
                .anyMatch(link -> web.linkTraits().number(Interaction.FLOW, link) > 0);
    }

    /** From the traits flow, import, export and respiration. */
    public static Network measured(Web web, Notes notes) {
        Network network = new Network(web);
        Columns traits = web.nodeTraits();
        long blank = 0;
        for (int link = 0; link < web.linkCount(); link++) {
            blank += Double.isNaN(web.linkTraits().number(Interaction.FLOW, link)) ? 1 : 0;
            network.eat(link, amount(web.linkTraits().number(Interaction.FLOW, link), web, web.consumer(link)));
        }
        web.interactions()
                .forEach(link -> network.flows[link.source()][link.target()] +=
                        amount(link.number(Interaction.FLOW), web, link.source()));
        for (int node = 0; node < network.size; node++) {
            network.biomass[node] = traits.number(Trait.BIOMASS, node);
            network.imports[node] = amount(traits.number(IMPORT, node), web, node);
            network.exports[node] = amount(traits.number(EXPORT, node), web, node);
            network.respiration[node] = amount(traits.number(RESPIRATION, node), web, node);
        }
        Basics.takes(web)
                .forEach(take -> network.take(web.fleets().get(take.fleet()).name(), take.node(), take.total()));
        Arrays.setAll(network.exports, node -> Math.max(network.exports[node], network.caught(node)));
        if (blank > 0) {
            notes.warn("There is no flow on " + Notes.count(blank, "link") + ", so the indices take it as 0.");
        }
        if (!traits.has(IMPORT) || !traits.has(RESPIRATION)) {
            notes.assume("The web lacks import or respiration, so what a node passes on beyond its inflow counts as"
                    + " imported, and what it does not pass on as respired.");
            network.close(network.respiration);
        }
        List<String> uneven = web.names(
                node -> Math.abs(network.inflow(node) - network.outflow(node)) > UNEVEN * network.inflow(node));
        if (!uneven.isEmpty()) {
            notes.warn("The indices suppose a steady state, but inflow and outflow differ by over 5% for "
                    + Notes.list(uneven) + ".");
        }
        return network;
    }

    private static double amount(double value, Web web, int node) {
        if (value < 0) {
            throw new InputException("a flow of '" + web.name(node) + "' is negative: " + Numbers.text(value));
        }
        return Double.isNaN(value) ? 0 : value;
    }

    /** Producers import their net production. Accumulation, and a pool's surplus that stays, count as exports. */
    public static Network balanced(Balance balance) {
        Web web = balance.web;
        Basics basics = balance.basics;
        Network network = new Network(web);
        IntStream.range(0, web.linkCount()).forEach(link -> network.eat(link, balance.flow[link]));
        for (int node = 0; node < network.size; node++) {
            network.biomass[node] = balance.biomass[node];
            network.respiration[node] = Math.max(0, balance.respiration(node));
            network.imports[node] = web.isDetritus(node)
                    ? basics.amount(Traits.IMPORT, node)
                    : basics.amount(Traits.IMMIGRATION, node)
                            + Math.max(
                                    0,
                                    (web.isProducer(node) ? balance.production(node) : balance.consumption(node))
                                            - network.intake(node));
            for (int pool = 0; pool < basics.pools.length; pool++) {
                double waste = Math.max(0, balance.otherDeaths[node]) + balance.egestion(node);
                network.flows[node][basics.pools[pool]] +=
                        basics.pools[pool] == node ? 0 : waste * balance.fate[node][pool];
            }
        }
        for (Basics.Take take : basics.takes) {
            network.take(web.fleets().get(take.fleet()).name(), take.node(), take.total());
            network.exports[take.node()] += take.landings();
            for (int pool = 0; pool < basics.pools.length; pool++) {
                network.flows[take.node()][basics.pools[pool]] +=
                        take.discards() * basics.discardFate[take.fleet()][pool];
            }
        }
        network.close(network.exports);
        return network;
    }

    /** The mean flows from a row to the end; empty if the model does not tell its flows. */
    static Optional<Network> simulated(Trajectory run, int firstRow) {
        Web web = run.web();
        int last = run.rowCount() - 1;
        int[] rows = IntStream.rangeClosed(firstRow, last)
                .filter(row -> run.web(row).linkCount() == web.linkCount())
                .toArray();
        int samples = Math.min(rows.length, SAMPLES);
        Network network = new Network(web);
        Budget mean = Budget.empty(web);
        for (int sample = 0; sample < samples; sample++) {
            int row = rows[samples == rows.length ? sample : (int) (sample * GOLDEN % 1 * rows.length)];
            Optional<Budget> budget = run.budget(row);
            if (budget.isEmpty()) {
                return Optional.empty();
            }
            add(mean.growth(), budget.get().growth(), samples);
            add(mean.recruitment(), budget.get().recruitment(), samples);
            add(mean.upkeep(), budget.get().upkeep(), samples);
            add(mean.eaten(), budget.get().eaten(), samples);
            add(mean.gained(), budget.get().gained(), samples);
            add(network.biomass, run.state(row), samples);
        }
        int from = Math.max(0, Math.min(firstRow, last - 1));
        double[] before = run.harvested(from);
        double[] after = run.harvested(last);
        for (int node = 0; node < network.size; node++) {
            network.take("catch", node, (after[node] - before[node]) / (run.time(last) - run.time(from)));
            network.exports[node] = network.caught(node);
        }
        fill(network, mean, node -> web.isDetritus(node) && !run.dynamics().isPopulation(node));
        return Optional.of(network);
    }

    private static void add(double[] mean, double[] values, int count) {
        Arrays.setAll(mean, i -> mean[i] + values[i] / count);
    }

    private static void fill(Network network, Budget mean, IntPredicate isPool) {
        Web web = network.web;
        double[] waste = new double[network.size];
        Arrays.setAll(network.imports, node -> isPool.test(node) ? 0 : mean.growth()[node]);
        for (int link = 0; link < web.linkCount(); link++) {
            network.eat(link, Math.max(0, mean.eaten()[link]));
            waste[web.consumer(link)] += Math.max(0, mean.eaten()[link] - mean.gained()[link]);
            network.imports[web.consumer(link)] -= mean.gained()[link];
        }
        for (int node = 0; node < network.size; node++) {
            double upkeep = Math.max(0, mean.upkeep()[node]);
            double deaths =
                    isPool.test(node) ? upkeep : Math.min(upkeep, deaths(web, node, network.biomass[node], upkeep));
            network.imports[node] = Math.max(0, network.imports[node]);
            network.respiration[node] = upkeep - deaths;
            waste[node] += deaths;
        }
        web.nodes().filter(isPool).forEach(pool -> recycle(network, pool, mean.growth()[pool], waste));
        web.species().stream()
                .filter(Species::isStaged)
                .forEach(species -> mature(network, species, mean.recruitment()));
        network.close(network.exports);
    }

    /** A budget does not tell deaths from respiration, so that is read from the traits of Ecosim or of a calibration. */
    private static double deaths(Web web, int node, double biomass, double upkeep) {
        Columns traits = web.nodeTraits();
        double share = traits.number("death_share", node);
        double deaths = share >= 0
                ? share * upkeep
                : traits.number(Traits.PB, node) * (1 - traits.number(Traits.EE, node)) * biomass;
        return deaths > 0 ? deaths : 0;
    }

    /** Traces a pool's inflow back to the nodes whose waste goes there. */
    private static void recycle(Network network, int pool, double inflow, double[] waste) {
        List<Interaction> fates = network.web.interactions().stream()
                .filter(link -> link.kind().equals(Interaction.DEAD_MATTER))
                .toList();
        double[] sent = new double[network.size];
        Arrays.setAll(sent, node -> fates.isEmpty() && !network.web.isDetritus(node) ? waste[node] : 0);
        for (Interaction link : fates) {
            double flows = fates.stream()
                    .filter(other -> other.source() == link.source())
                    .mapToDouble(other -> other.number(Interaction.FLOW))
                    .sum();
            double share =
                    link.number(Traits.SHARE) >= 0 ? link.number(Traits.SHARE) : link.number(Interaction.FLOW) / flows;
            sent[link.source()] += link.target() == pool && link.source() != pool
                    ? waste[link.source()] * (share >= 0 ? share : 1)
                    : 0;
        }
        double scale = Math.min(1, Math.max(0, inflow) / Basics.sum(sent));
        for (int node = 0; node < network.size && scale > 0; node++) {
            network.flows[node][pool] += scale * sent[node];
        }
    }

    /** What some stages lose by maturing or breeding, the others of their species gain. */
    private static void mature(Network network, Species species, double[] recruitment) {
        double given = species.stages().stream()
                .mapToDouble(node -> Math.max(0, -recruitment[node]))
                .sum();
        double gained = species.stages().stream()
                .mapToDouble(node -> Math.max(0, recruitment[node]))
                .sum();
        for (int from : species.stages()) {
            for (int to : species.stages()) {
                if (recruitment[from] < 0 && recruitment[to] > 0) {
                    network.flows[from][to] -= recruitment[from] * recruitment[to] / Math.max(given, gained);
                }
            }
        }
    }
}
