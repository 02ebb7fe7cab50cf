package org.stageweb.ecopath.ecosim;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.stageweb.api.Trait;
import org.stageweb.api.numerics.BlockMatrix;
import org.stageweb.api.numerics.Lanes;
import org.stageweb.api.numerics.Powers;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;
import org.stageweb.ecopath.balance.Balance;
import org.stageweb.ecopath.balance.Basics;

/**
 * The foraging arena. The flow on a link is Q* times a term of the prey, x^h D / (D - 1 + X^h), and a term of the
 * predator, y V / (V - 1 + S). Links that have the same term share it, so most need no division of their own.
 * Primary production and imports come from one more prey, {@link #outside}.
 */
final class Arena {
    /** @param predator whose other prey count too; -1 if handling is not shared */
    private record PreyTerm(int prey, double limit, double power, int predator) {}

    /** @param prey whose other predators count too; -1 if the arena is not shared */
    private record SearchTerm(int predator, double vulnerability, int prey) {}

    /** @param number in the web; -1 from outside */
    private record Link(int number, int prey, double flow, int preyTerm, int searchTerm) {}

    private static final double USUAL_LIMIT = 1000;

    final int outside;

    /** The input, by node: x, which is availability to predators, and y, the search for food. Both are 1 at balance. */
    final double[] exposure;

    final double[] search;

    /** The output, by node. */
    final double[] intake;

    final double[] eaten;

    private final double[] sharedHandling;
    private final double[] sharedArena;
    private final boolean shares;
    private final PreyTerm[] preyTerms;
    private final SearchTerm[] searchTerms;

    /** A predator's links lie from its start to the next one's. */
    private final int[] starts;

    private final int[] numbers;
    private final int[] prey;
    private final int[] preyTermOf;
    private final int[] searchTermOf;
    private final double[] baseFlow;
    private final double[] preyValues;
    private final double[] searchValues;

    /** Q* between the terms, and its sums: for each search term over its prey, and for each prey term over its predators. */
    private final BlockMatrix overPrey;

    private final BlockMatrix overPredators;
    private final double[] offered;
    private final double[] sought;
    private final double[] meanExposure;
    private final double[] meanSearch;
    private final double[] baseIntake;
    private final double[] baseEaten;

    Arena(Balance balance, double usualVulnerability, WebBuilder derived) {
        Web web = balance.web;
        outside = web.nodeCount();
        sharedHandling = EcosimTraits.filled(web, derived, EcosimTraits.SHARED_HANDLING, 0);
        sharedArena = EcosimTraits.filled(web, derived, EcosimTraits.SHARED_ARENA, 0);
        shares = Basics.sum(sharedHandling) + Basics.sum(sharedArena) > 0;
        Linker linker = new Linker(balance, usualVulnerability, derived);
        starts = new int[outside + 1];
        for (int node = 0; node < outside; node++) {
            linker.addDiet(node);
            starts[node + 1] = linker.links.size();
        }
        preyTerms = linker.ofPrey.keySet().toArray(PreyTerm[]::new);
        searchTerms = linker.ofSearch.keySet().toArray(SearchTerm[]::new);
        numbers = linker.links.stream().mapToInt(Link::number).toArray();
        prey = linker.links.stream().mapToInt(Link::prey).toArray();
        preyTermOf = linker.links.stream().mapToInt(Link::preyTerm).toArray();
        searchTermOf = linker.links.stream().mapToInt(Link::searchTerm).toArray();
        baseFlow = linker.links.stream().mapToDouble(Link::flow).toArray();
        overPrey = new BlockMatrix(searchTerms.length, searchTermOf, preyTermOf, baseFlow);
        overPredators = new BlockMatrix(preyTerms.length, preyTermOf, searchTermOf, baseFlow);
        preyValues = new double[Lanes.padded(preyTerms.length)];
        searchValues = new double[Lanes.padded(searchTerms.length)];
        offered = new double[searchValues.length];
        sought = new double[preyValues.length];
        exposure = new double[outside + 1];
        search = new double[outside];
        intake = new double[outside];
        eaten = new double[outside + 1];
        meanExposure = new double[outside];
        meanSearch = new double[outside + 1];
        Arrays.fill(preyValues, 1);
        Arrays.fill(searchValues, 1);
        addUp();
        baseIntake = intake.clone();
        baseEaten = eaten.clone();
    }

    /** Turns {@link #exposure} and {@link #search} into {@link #intake} and {@link #eaten}. */
    void feed() {
        if (shares) {
            average();
        }
        for (int i = 0; i < preyTerms.length; i++) {
            PreyTerm term = preyTerms[i];
            double own = exposure[term.prey];
            double felt =
                    term.predator < 0 ? own : own + sharedHandling[term.predator] * (meanExposure[term.predator] - own);
            if (term.power != 1) {
                own = Powers.pow(own, term.power);
                felt = term.predator < 0 ? own : Powers.pow(felt, term.power);
            }
            preyValues[i] = own * term.limit / (term.limit - 1 + felt);
        }
        for (int i = 0; i < searchTerms.length; i++) {
            SearchTerm term = searchTerms[i];
            double own = search[term.predator];
            double felt = term.prey < 0 ? own : own + sharedArena[term.predator] * (meanSearch[term.prey] - own);
            searchValues[i] = own * term.vulnerability / (term.vulnerability - 1 + felt);
        }
        addUp();
    }

    private void addUp() {
        overPrey.multiply(preyValues, offered);
        overPredators.multiply(searchValues, sought);
        Arrays.fill(intake, 0);
        Arrays.fill(eaten, 0);
        for (int i = 0; i < searchTerms.length; i++) {
            intake[searchTerms[i].predator] += searchValues[i] * offered[i];
        }
        for (int i = 0; i < preyTerms.length; i++) {
            eaten[preyTerms[i].prey] += preyValues[i] * sought[i];
        }
    }

    private void average() {
        Arrays.fill(meanSearch, 0);
        for (int node = 0; node < outside; node++) {
            double sum = 0;
            for (int link = starts[node]; link < starts[node + 1]; link++) {
                sum += baseFlow[link] * exposure[prey[link]];
                meanSearch[prey[link]] += baseFlow[link] * search[node];
            }
            meanExposure[node] = sum / baseIntake[node];
        }
        for (int node = 0; node <= outside; node++) {
            meanSearch[node] /= baseEaten[node];
        }
    }

    /** After {@link #feed}, writes the flow on each link of the web. */
    void flows(double[] byLink) {
        for (int link = 0; link < numbers.length; link++) {
            if (numbers[link] >= 0) {
                byLink[numbers[link]] =
                        baseFlow[link] * preyValues[preyTermOf[link]] * searchValues[searchTermOf[link]];
            }
        }
    }

    /** At balance, the share by which a node's intake falls short of rising with its own biomass. */
    double saturation(int node) {
        double sum = 0;
        for (int link = starts[node]; link < starts[node + 1]; link++) {
            sum += baseFlow[link] / searchTerms[searchTermOf[link]].vulnerability;
        }
        return sum > 0 ? sum / baseIntake[node] : 1;
    }

    /** Gathers the links and their terms. */
    private final class Linker {
        private final Balance balance;
        private final Web web;
        private final double usualVulnerability;
        private final WebBuilder derived;
        private final List<Link> links = new ArrayList<>();
        private final Map<PreyTerm, Integer> ofPrey = new LinkedHashMap<>();
        private final Map<SearchTerm, Integer> ofSearch = new LinkedHashMap<>();

        Linker(Balance balance, double usualVulnerability, WebBuilder derived) {
            this.balance = balance;
            this.usualVulnerability = usualVulnerability;
            this.derived = derived;
            web = balance.web;
        }

        void addDiet(int node) {
            for (int link : web.dietLinks(node)) {
                double vulnerability = onLink(EcosimTraits.VULNERABILITY, link, usualVulnerability);
                double limit = onLink(EcosimTraits.HANDLING, link, USUAL_LIMIT);
                double power = onLink(EcosimTraits.SWITCHING, link, 1);
                if (balance.flow[link] > 0) {
                    add(link, node, balance.flow[link], vulnerability, limit, power);
                }
            }
            double share = balance.basics.producerShare[node];
            double efficiency =
                    balance.basics.pq[node] > 0 ? balance.basics.pq[node] : balance.pb[node] / balance.qb[node];
            double own = share == 0 ? 0 : balance.production(node) * (share == 1 ? 1 : share / efficiency);
            double flow = own + balance.consumption(node) * balance.basics.importShare[node] * (1 - share);
            if (flow > 0) {
                add(
                        -1,
                        node,
                        flow,
                        fromOutside(
                                EcosimTraits.OUTSIDE_VULNERABILITY,
                                EcosimTraits.VULNERABILITY,
                                node,
                                usualVulnerability),
                        fromOutside(EcosimTraits.OUTSIDE_HANDLING, EcosimTraits.HANDLING, node, USUAL_LIMIT),
                        fromOutside(EcosimTraits.OUTSIDE_SWITCHING, EcosimTraits.SWITCHING, node, 1));
            }
        }

        private double onLink(Trait trait, int link, double fallback) {
            double value = web.linkTraits().number(trait, link, fallback);
            derived.linkTraits().set(trait, link, value);
            return value;
        }

        private double fromOutside(Trait own, Trait ofLinks, int node, double fallback) {
            double[] given = Arrays.stream(web.dietLinks(node))
                    .mapToDouble(link -> web.linkTraits().number(ofLinks, link, fallback))
                    .distinct()
                    .toArray();
            double value = web.nodeTraits().number(own, node, given.length == 1 ? given[0] : fallback);
            derived.nodeTraits().set(own, node, value);
            return value;
        }

        private void add(int number, int node, double flow, double vulnerability, double limit, double power) {
            int source = number < 0 ? outside : web.resource(number);
            PreyTerm preyTerm = new PreyTerm(source, limit, power, sharedHandling[node] > 0 ? node : -1);
            SearchTerm searchTerm = new SearchTerm(node, vulnerability, sharedArena[node] > 0 ? source : -1);
            links.add(new Link(
                    number,
                    source,
                    flow,
                    ofPrey.computeIfAbsent(preyTerm, _ -> ofPrey.size()),
                    ofSearch.computeIfAbsent(searchTerm, _ -> ofSearch.size())));
        }
    }
}
