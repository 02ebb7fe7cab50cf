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
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.web.Species;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;

/** The shape of a web: by stage or by species, at the start or among the survivors. */
public final class Network implements Analysis {
    private static final Parameter<String> LEVEL = Parameter.choice("networkLevel", "stage", "species")
            .help("Whether each life stage is a node, or each species with the links of all its stages.")
            .source(Source.ourChoice("the web as it is drawn"));
    private static final Parameter<String> PART = Parameter.choice("networkOf", "start", "survivors")
            .help("The web as it starts, or the part of it that is alive at networkTime.")
            .source(Source.ourChoice("the web as it is drawn"));
    private static final Parameter<OptionalDouble> TIME = Parameter.optionalNumber("networkTime", Range.NOT_NEGATIVE)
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
