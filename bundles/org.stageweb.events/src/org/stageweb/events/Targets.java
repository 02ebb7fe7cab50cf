package org.stageweb.events;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stageweb.api.InputException;
import org.stageweb.api.Parameter;
import org.stageweb.api.Range;
import org.stageweb.api.Settings;
import org.stageweb.api.Source;
import org.stageweb.api.Trait;
import org.stageweb.api.run.Run;
import org.stageweb.api.web.Species;
import org.stageweb.api.web.Web;

/** The nodes on which an event acts: chosen by name, by stage, by size, or by all three at once. */
final class Targets {
    private static final Source OURS = Source.ourChoice("");
    private static final Parameter<List<String>> NAMES = Parameter.nodes("targets")
            .help("The species or stages it acts on. By default, all that pass the other tests.")
            .source(OURS);
    private static final Parameter<String> STAGES = Parameter.choice("targetStages", "all", "juveniles", "adults")
            .help("The adult is the last stage of a species with several; the juveniles are all before it.")
            .source(OURS);
    private static final Parameter<OptionalDouble> MIN_MASS = Parameter.optionalNumber("minTargetMass", Range.POSITIVE)
            .unit("the web's mass unit")
            .help("Spare the nodes that are lighter than this. By default, none.")
            .source(OURS);
    private static final Parameter<OptionalDouble> MAX_MASS = Parameter.optionalNumber("maxTargetMass", Range.POSITIVE)
            .unit("the web's mass unit")
            .help("Spare the nodes that are heavier than this. By default, none.")
            .source(OURS);
    private static final List<Parameter<?>> PARAMETERS = List.of(NAMES, STAGES, MIN_MASS, MAX_MASS);

    private Targets() {}

    /** The parameters that choose nodes, followed by an event's own. */
    static List<Parameter<?>> parametersAnd(Parameter<?>... own) {
        return Stream.concat(PARAMETERS.stream(), Stream.of(own)).toList();
    }

    /** The chosen nodes, for an event that makes no sense on the whole web. */
    static int[] required(String event, Run run, Settings settings) {
        if (PARAMETERS.stream().allMatch(test -> test.read(test.defaultText()).equals(settings.get(test)))) {
            throw new InputException(
                    event + ": say what it acts on, with targets, targetStages, minTargetMass or" + " maxTargetMass");
        }
        return chosen(event, run, settings);
    }

    /** The chosen nodes. A node that is no population, such as a nutrient, must be named. */
    static int[] chosen(String event, Run run, Settings settings) {
        Web web = run.web();
        IntStream named = settings.get(NAMES).isEmpty()
                ? web.nodes().filter(run.dynamics()::isPopulation)
                : select(event, web, settings.get(NAMES));
        int[] nodes = named.filter(node -> isOfStage(web, node, settings.get(STAGES)))
                .filter(node -> isOfSize(web, node, settings))
                .toArray();
        if (nodes.length == 0) {
            throw new InputException(event + ": no node passes all of "
                    + PARAMETERS.stream()
                            .filter(settings::isGiven)
                            .map(test -> test.name() + "=" + settings.text(test))
                            .collect(Collectors.joining(", ")));
        }
        return nodes;
    }

    private static IntStream select(String event, Web web, List<String> names) {
        try {
            return IntStream.of(names.stream()
                    .flatMap(name -> web.select(name).stream())
                    .mapToInt(Integer::intValue)
                    .distinct()
                    .toArray());
        } catch (InputException e) {
            throw e.within(event + ", targets");
        }
    }

    private static boolean isOfStage(Web web, int node, String stages) {
        Species species = web.speciesOf(node);
        return switch (stages) {
            case "juveniles" -> node != species.adult();
            case "adults" -> species.isStaged() && node == species.adult();
            default -> true;
        };
    }

    private static boolean isOfSize(Web web, int node, Settings settings) {
        double mass = web.nodeTraits().number(Trait.BODY_MASS, node);
        return settings.get(MIN_MASS).stream().allMatch(least -> mass >= least)
                && settings.get(MAX_MASS).stream().allMatch(most -> mass <= most);
    }
}
