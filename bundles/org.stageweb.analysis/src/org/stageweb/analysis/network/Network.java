package org.stageweb.analysis.network;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.stageweb.analysis.Reruns;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.Parameter;
import org.stageweb.api.Range;
import org.stageweb.api.Settings;
import org.stageweb.api.Source;
import org.stageweb.api.dynamics.Dynamics;
import org.stageweb.api.run.Analysis;
import org.stageweb.api.run.Findings;
import org.stageweb.api.run.Metric;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.web.Species;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;

/** The shape of a web: by stage or by species, at the start or among the survivors. */
public final class Network implements Analysis {
    private static final Parameter<String> LEVEL = Parameter.choice("networkLevel", "stage", "species")
            .label("Level of the nodes")
            .help("Whether each life stage is a node, or each species with the links of all its stages.")
            .source(Source.ourChoice("the web as it is drawn"));
    private static final Parameter<String> PART = Parameter.choice("networkOf", "start", "survivors")
            .label("Web to describe")
            .help("The web as it starts, or the part of it that is alive at networkTime.")
            .source(Source.ourChoice("the web as it is drawn"));
    private static final Parameter<OptionalDouble> TIME = Parameter.optionalNumber("networkTime", Range.NOT_NEGATIVE)
            .label("Time of the survivors")
            .unit("model time")
            .help("Describe the survivors at the last output row up to this time. By default, those at the end.")
            .source(Source.ourChoice(""));

    @Override
    public String description() {
        return "Trophic levels, connectance, omnivory, generality, vulnerability, chain length and the diet overlap of"
                + " life stages, in the starting web or among the survivors.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(LEVEL, PART, TIME);
    }

    @Override
    public List<Metric> metrics() {
        return List.of(
                Metric.count("network_nodes", "Nodes", "The number of nodes, S."),
                Metric.count("network_links", "Feeding links", "The number of links, L, those of cannibals included."),
                Metric.amount("network_connectance", "Connectance", "", "L over S squared."),
                Metric.amount("network_link_density", "Links per node", "", "L over S."),
                Metric.share("network_basal_share", "Basal nodes", "The share of nodes that are producers."),
                Metric.share(
                        "network_intermediate_share",
                        "Intermediate nodes",
                        "The share of nodes that are consumers and have a predator."),
                Metric.share(
                        "network_top_share",
                        "Top nodes",
                        "The share of nodes that are consumers and have no predator."),
                Metric.share(
                        "network_omnivore_share",
                        "Omnivores",
                        "The share of nodes whose prey differ in shortest level."),
                Metric.share("network_cannibal_share", "Cannibals", "The share of nodes that eat themselves."),
                Metric.amount(
                        "network_generality",
                        "Generality",
                        "prey",
                        "The mean number of prey, among nodes that have any."),
                Metric.amount(
                        "network_vulnerability",
                        "Vulnerability",
                        "predators",
                        "The mean number of predators, among nodes that have any."),
                Metric.amount(
                        "network_generality_sd",
                        "Spread of generality",
                        "",
                        "The standard deviation of the number of prey, over its mean."),
                Metric.amount(
                        "network_vulnerability_sd",
                        "Spread of vulnerability",
                        "",
                        "The standard deviation of the number of predators, over its mean."),
                Metric.amount("network_mean_level", "Mean trophic level", "", "The mean of the prey-averaged levels."),
                Metric.amount("network_max_level", "Highest trophic level", "", "The greatest prey-averaged level."),
                Metric.amount(
                        "network_mean_shortest_level",
                        "Mean shortest level",
                        "",
                        "The mean of 1 plus the shortest chain to a producer."),
                Metric.amount(
                        "network_mean_short_weighted_level",
                        "Mean short-weighted level",
                        "",
                        "The mean of the shortest and the prey-averaged levels."),
                Metric.amount(
                        "network_chain_length",
                        "Chain length",
                        "links",
                        "The mean number of links from a top consumer to a producer."),
                Metric.count("network_cut_off", "Cut-off consumers", "Consumers with no food path to a producer."),
                Metric.share(
                        "network_diet_overlap",
                        "Diet overlap of stages",
                        "Prey shared by successive stages over the prey of either, averaged over species."));
    }

    @Override
    public void analyse(Trajectory run, Settings settings, Findings findings) {
        Web staged = chosenPart(run, settings);
        Web web = "species".equals(settings.get(LEVEL)) ? bySpecies(staged) : staged;
        NodePlaces places = new NodePlaces(web);
        places.summarise(findings);
        DietOverlap.report(staged, findings);
        List<String> cutOff = places.cutOff();
        if (!cutOff.isEmpty()) {
            findings.notes()
                    .warn("These have no food path to a producer, and so no trophic level: " + Notes.list(cutOff)
                            + ".");
        }
        if (findings.isDetailed() && web.nodeCount() > 0) {
            findings.add(places.table());
            places.figures().forEach(findings::add);
        }
    }

    private static Web chosenPart(Trajectory run, Settings settings) {
        Dynamics dynamics = run.dynamics();
        if ("start".equals(settings.get(PART)) && settings.get(TIME).isEmpty()) {
            // The first row kept may be later than an event that replaced the web.
            boolean replaced = run.time(0) > 0 && run.web() != run.web(0);
            return (replaced ? Reruns.lasting(run.rerun(), 0).run().web() : run.web(0))
                    .restrictedTo(dynamics::isPopulation);
        }
        double time = settings.get(TIME).orElse(Double.POSITIVE_INFINITY);
        int row = IntStream.range(0, run.rowCount())
                .filter(candidate -> run.time(candidate) <= time)
                .max()
                .orElseThrow(() -> new InputException("networkTime (" + settings.text(TIME)
                        + ") is before the first row kept, at time " + Numbers.text(run.time(0)) + "; widen window"));
        double[] state = run.state(row);
        return run.web(row).restrictedTo(node -> state[node] > 0 && dynamics.isPopulation(node));
    }

    /** One node for each species. A stage that eats another of its species makes the species a cannibal. */
    private static Web bySpecies(Web web) {
        WebBuilder merged = new WebBuilder(web.title());
        for (Species species : web.species()) {
            merged.setRole(merged.addNode(species.name()), web.role(species.adult()));
        }
        for (int link = 0; link < web.linkCount(); link++) {
            int consumer = web.speciesIndex(web.consumer(link));
            int resource = web.speciesIndex(web.resource(link));
            if (!merged.hasLink(consumer, resource)) {
                merged.addLink(consumer, resource);
            }
        }
        return merged.build();
    }
}
