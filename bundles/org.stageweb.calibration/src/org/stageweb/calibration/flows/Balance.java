package org.stageweb.calibration.flows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.stageweb.api.InputException;
import org.stageweb.api.Numbers;
import org.stageweb.api.solver.RunFailure;
import org.stageweb.api.web.Web;
import org.stageweb.calibration.Measured;
import org.stageweb.calibration.flows.Balancer.Factor;
import org.stageweb.calibration.flows.Balancer.Flow;
import org.stageweb.calibration.flows.Balancer.Part;
import org.stageweb.calibration.flows.Balancer.Row;

/** The balanced flows that are nearest to the first guess, and that the typed traits can give. */
final class Balance {
    private static final double CLOSED = 1e-12;
    private static final int MOST_ROUNDS = 200;
    /** A typed rate is used to no more than this share, which leaves something to limit growth and feeding. */
    private static final double FULLEST = 0.9;

    private static final double SURE = 0.1;
    private static final double FAIR = 0.3;
    private static final double UNSURE = 3;

    private final FirstGuess first;
    private final Site site;
    private final Web web;
    private final Balancer balancer;
    private final Flow[] eaten;
    private final Flow[] biomass;
    /** X, without the catch. */
    private final Flow[] lost;

    private final Flow[] caught;
    private final Flow[] grown;
    private final Flow[] passed;
    /** H, the part of an adult's production that is not spawn. */
    private final Flow[] kept;
    /** B², by node. */
    private final Flow[] squared;
    /** F / prey^q, by link of a consumer with a typed y; and that times the consumer's biomass. */
    private final Flow[] searched;

    private final Flow[] hindered;
    /** The nodes whose typed r, K or y has been found too small for the flows. */
    private final boolean[] limited;

    private Balance(FirstGuess first, Runnable checkCancelled) {
        this.first = first;
        site = first.site();
        web = site.web();
        balancer = new Balancer(checkCancelled);
        int size = site.size();
        eaten = new Flow[web.linkCount()];
        biomass = new Flow[size];
        lost = new Flow[size];
        caught = new Flow[size];
        grown = new Flow[size];
        passed = new Flow[size];
        kept = new Flow[size];
        limited = new boolean[size];
        Factor[] stock = web.nodes()
                .mapToObj(node ->
                        balancer.unknown(first.isMeasured(node) || web.isDetritus(node) ? 0 : Measured.SPREAD_OF_GUESS))
                .toArray(Factor[]::new);
        double[] production = first.budgets().production(site);
        web.nodes().forEach(node -> declare(node, stock, production[node]));
        squared = Stream.of(biomass).map(one -> balancer.product(one, one, 1)).toArray(Flow[]::new);
        searched = new Flow[eaten.length];
        hindered = new Flow[eaten.length];
        for (int link : site.links()) {
            if (site.has(Names.MAX_FEEDING, web.consumer(link))) {
                searched[link] = balancer.product(
                        eaten[link], biomass[web.resource(link)], -site.rules().hillExponent());
                hindered[link] = balancer.product(searched[link], biomass[web.consumer(link)], 1);
            }
        }
    }

    /** @throws RunFailure if a budget cannot be closed */
    static Budgets of(FirstGuess first, Runnable checkCancelled) {
        return new Balance(first, checkCancelled).solve();
    }

    private void declare(int node, Factor[] stock, double production) {
        Budgets guess = first.budgets();
        double ofRate = site.isWeighed(node) ? 1 : UNSURE;
        boolean typed = site.has(Names.METABOLIC_RATE, node);
        Factor upkeep = balancer.unknown(typed || web.isDetritus(node) ? 0 : first.isKnown(node) ? 1 : ofRate);
        double apart = typed ? 0 : first.caught(node);
        biomass[node] = balancer.flow(guess.biomass()[node], stock[node]);
        lost[node] = balancer.flow(guess.lost()[node] - apart, upkeep, stock[node]);
        caught[node] = balancer.flow(apart);
        grown[node] = balancer.flow(
                guess.grown()[node],
                balancer.unknown(!site.isPlant(node) ? 0 : first.isKnown(node) ? SURE : ofRate),
                stock[node]);
        passed[node] = balancer.flow(guess.passed()[node], balancer.unknown(spreadOfTransfer(node)), stock[node]);
        kept[node] = balancer.flow(
                Math.max(production - guess.passed()[node] / survival(node), production / 10),
                balancer.unknown(site.isAdult(node) ? UNSURE : 0),
                stock[node]);
        Intake.Basis basis = first.intake().basis(node);
        Factor intake = balancer.unknown(!site.feeds(node) ? 0 : basis == Intake.Basis.LOSSES ? 1 : SURE);
        for (int link : site.diet(node)) {
            eaten[link] = balancer.flow(
                    guess.eaten()[link],
                    balancer.unknown(first.intake().spread(link)),
                    intake,
                    basis == Intake.Basis.LOSSES ? upkeep : Factor.NONE,
                    basis == Intake.Basis.FLOWS ? Factor.NONE : stock[node],
                    site.hasWeight(link)
                            ? stock[web.resource(link)].raised(site.rules().hillExponent())
                            : Factor.NONE);
        }
    }

    private double spreadOfTransfer(int node) {
        if (!site.inCycle(node) || !site.feeds(node) && site.has(Names.LEAVING_RATE, node)) {
            return 0;
        }
        return FirstTransfers.hasAges(site, node) ? FAIR : UNSURE;
    }

    /** A typed ε. Spawn that it loses comes out of production. */
    private double survival(int node) {
        return site.isAdult(node) ? site.given(Names.EGG_SURVIVAL, node, 1) : 1;
    }

    /** The conditions of typed traits depend on the flows, so they are set anew until they hold. */
    private Budgets solve() {
        List<Row> budgets = web.nodes()
                .filter(node -> !web.isDetritus(node))
                .boxed()
                .flatMap(this::budgets)
                .toList();
        List<Row> rows = budgets;
        for (int round = 1; ; round++) {
            balancer.solve(rows);
            Optional<Row> open = widestOpen(rows);
            if (open.isEmpty()) {
                rows = Stream.concat(budgets.stream(), typedConditions().stream())
                        .toList();
                if (widestOpen(rows).isEmpty()) {
                    return solution();
                }
            }
            if (open.isPresent() || round == MOST_ROUNDS) {
                int node = open.isPresent()
                        ? open.get().node()
                        : widestOpen(rows).orElseThrow().node();
                throw new RunFailure("The budget of " + web.name(node) + " cannot be closed."
                        + (rows.size() > budgets.size() || web.nodeTraits().has(Names.METABOLIC_RATE)
                                ? " Typed values are not moved: clear some of those near it."
                                : ""));
            }
        }
    }

    private Optional<Row> widestOpen(List<Row> rows) {
        return rows.stream()
                .filter(row -> !(Math.abs(balancer.gap(row)) < CLOSED))
                .max(Comparator.comparingDouble(row -> Math.abs(balancer.gap(row))));
    }

    private List<Part> production(int node) {
        double share = first.budgets().growthShare()[node];
        return Arrays.stream(site.diet(node))
                .mapToObj(link -> eaten[link].times(share * site.efficiency(link)))
                .toList();
    }

    /** Gains equal losses; and an adult's production is its spawn and its own growth. */
    private Stream<Row> budgets(int node) {
        List<Part> gains = new ArrayList<>(production(node));
        gains.add(grown[node].times(1));
        if (site.inCycle(node)) {
            gains.add(passed[site.before(node)].times(1));
        }
        Part leaving = passed[node].times(1 / survival(node));
        List<Part> losses = new ArrayList<>(List.of(lost[node].times(1), caught[node].times(1), leaving));
        Arrays.stream(web.predatorLinks(node))
                .filter(link -> !web.isProducer(web.consumer(link)))
                .forEach(link -> losses.add(eaten[link].times(1)));
        Row whole = new Row(node, gains, losses);
        if (!site.isAdult(node) || !site.feeds(node)) {
            return Stream.of(whole);
        }
        boolean grows = site.given(Names.ADULT_GROWTH, node) != 0;
        return Stream.of(whole, new Row(node, production(node), List.of(leaving, kept[node].times(grows ? 1 : 0))));
    }

    private List<Row> typedConditions() {
        Budgets now = solution();
        List<Row> rows = new ArrayList<>();
        for (int node = 0; node < site.size(); node++) {
            if (site.isPlant(node)) {
                ofGrowth(node, now).ifPresent(rows::add);
            } else if (site.feeds(node)) {
                ofFeeding(node).ifPresent(rows::add);
                ofStage(node, now).ifPresent(rows::add);
            }
        }
        return rows;
    }

    /** G + r B crowd / K = r B. With K alone, the crowd must stay under it. */
    private Optional<Row> ofGrowth(int node, Budgets now) {
        double crowd = site.crowd(node, now.biomass());
        double capacity = site.given(Names.CAPACITY, node);
        double rate = site.given(Names.GROWTH_RATE, node);
        if (crowd >= capacity && first.isMeasured(node)) {
            throw new InputException("the typed carrying_capacity of '" + web.name(node) + "' must be above the "
                    + Numbers.text(crowd, 4) + " that fills it");
        }
        Part filled = squared[node].times(crowd / now.biomass()[node] / capacity * (rate > 0 ? rate : 1));
        if (rate > 0 && capacity > 0) {
            return Optional.of(
                    new Row(node, List.of(grown[node].times(1), filled), List.of(biomass[node].times(rate))));
        }
        if (rate > 0) {
            return bound(new Row(node, List.of(grown[node].times(1)), List.of(biomass[node].times(FULLEST * rate))));
        }
        return first.isMeasured(node)
                ? Optional.empty()
                : bound(new Row(node, List.of(filled), List.of(biomass[node].times(FULLEST))));
    }

    /** Q = X y S / (B0^q + c B + S), which is the sum over the diet of F (1 + (B0^q + c B) / prey^q) = X y. */
    private Optional<Row> ofFeeding(int node) {
        if (!site.has(Names.MAX_FEEDING, node)) {
            return Optional.empty();
        }
        boolean whole = site.has(Names.HALF_SATURATION, node) && site.has(Names.INTERFERENCE, node);
        double most = site.given(Names.MAX_FEEDING, node) * (whole ? 1 : FULLEST);
        List<Part> needed = new ArrayList<>();
        for (int link : site.diet(node)) {
            needed.add(eaten[link].times(1));
            needed.add(searched[link].times(site.power(site.given(Names.HALF_SATURATION, node, 0))));
            needed.add(hindered[link].times(site.given(Names.INTERFERENCE, node, 0)));
        }
        Row row = new Row(node, needed, List.of(lost[node].times(most), caught[node].times(most)));
        return whole ? Optional.of(row) : bound(row);
    }

    /** A bound becomes a condition once it has been passed. Its gap is NaN where the trait is not typed. */
    private Optional<Row> bound(Row row) {
        limited[row.node()] |= balancer.gap(row) > 0;
        return limited[row.node()] ? Optional.of(row) : Optional.empty();
    }

    private Optional<Row> ofStage(int node, Budgets now) {
        if (!site.inCycle(node)) {
            return Optional.empty();
        }
        Flow arriving = passed[site.before(node)];
        double out = now.passed()[node];
        if (site.isAdult(node)) {
            // H + H² / spawn = A T_in, by its tangent plane
            double ratio = balancer.value(kept[node]) * survival(node) / out;
            double room = site.given(Names.ADULT_GROWTH, node);
            return room > 0
                    ? Optional.of(new Row(
                            node,
                            List.of(kept[node].times(1 + 2 * ratio)),
                            List.of(arriving.times(room), passed[node].times(ratio * ratio / survival(node)))))
                    : Optional.empty();
        }
        // P = L × the logarithmic mean of T and T_in, by its tangent plane
        double in = balancer.value(arriving);
        double mean = FirstTransfers.logMean(out, in);
        double ofOut = Math.abs(out / in - 1) < 1e-6 ? 0.5 : (out - mean) / (out - in);
        double needed = site.given(Names.GROWTH_SPAN, node) * mean;
        return needed > 0
                ? Optional.of(new Row(
                        node,
                        production(node),
                        List.of(passed[node].times(needed * ofOut / out), arriving.times(needed * (1 - ofOut) / in))))
                : Optional.empty();
    }

    private Budgets solution() {
        double[] flows = new double[eaten.length];
        Arrays.stream(site.links()).forEach(link -> flows[link] = balancer.value(eaten[link]));
        return new Budgets(
                flows,
                site.byNode(node -> balancer.value(biomass[node])),
                site.byNode(node -> balancer.value(lost[node]) + balancer.value(caught[node])),
                site.byNode(node -> balancer.value(grown[node])),
                site.byNode(node -> balancer.value(passed[node])),
                first.budgets().growthShare());
    }
}
