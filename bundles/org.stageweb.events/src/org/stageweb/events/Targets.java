package org.stageweb.events;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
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
            .label("Targets")
            .help("The species or stages it acts on. By default, all that pass the other tests.")
            .source(OURS);
    private static final Parameter<String> STAGES = Parameter.choice("targetStages", "all", "juveniles", "adults")
            .label("Target stages")
            .help("The adult is the last stage of a species with several; the juveniles are all before it.")
            .source(OURS);
    private static final Parameter<OptionalDouble> MIN_MASS = Parameter.optionalNumber("minTargetMass", Range.POSITIVE)
            .label("Least target mass")
            .unit("the web's mass unit")
            .help("Spare the nodes that are lighter than this. By default, none.")
            .source(OURS);
    private static final Parameter<OptionalDouble> MAX_MASS = Parameter.optionalNumber("maxTargetMass", Range.POSITIVE)
            .label("Greatest target mass")
            .unit("the web's mass unit")
            .help("Spare the nodes that are heavier than this. By default, none.")
            .source(OURS);
    private static final List<Parameter<?>> PARAMETERS = List.of(NAMES, STAGES, MIN_MASS, MAX_MASS);

    /** A chosen node, and the share of it that is meant: 1, unless it also holds stages that were not chosen. */
    record Target(int node, double share) {}

    private Targets() {}

    /** The parameters that choose nodes, followed by an event's own. */
    static List<Parameter<?>> parametersAnd(Parameter<?>... own) {
        return Stream.concat(PARAMETERS.stream(), Stream.of(own)).toList();
    }

    /** The chosen nodes, for an event that makes no sense on the whole web. */
    static List<Target> required(String event, Run run, Settings settings, Notes notes) {
        if (PARAMETERS.stream().allMatch(test -> test.read(test.defaultText()).equals(settings.get(test)))) {
            throw new InputException(
                    event + ": say what it acts on, with targets, targetStages, minTargetMass or" + " maxTargetMass");
        }
        return chosen(event, run, settings, notes);
    }

    /** The chosen nodes. A node that is no population, such as a nutrient, must be named. */
    static List<Target> chosen(String event, Run run, Settings settings, Notes notes) {
        Web web = run.web();
        Web drawn = run.drawnWeb();
        Portions portions = new Portions(drawn, web);
        List<String> names = settings.get(NAMES);
        List<String> merged =
                names.stream().filter(name -> isMergedStage(portions, name)).toList();
        Set<Integer> named = names.isEmpty()
                ? web.nodes().filter(run.dynamics()::isPopulation).boxed().collect(Collectors.toSet())
                : names.stream()
                        .filter(name -> !merged.contains(name))
                        .flatMap(name -> select(event, web, name).stream())
                        .collect(Collectors.toSet());
        String stages = settings.get(STAGES);
        List<Target> targets = new ArrayList<>();
        for (int node :
                web.nodes().filter(node -> isOfSize(web, node, settings)).toArray()) {
            boolean whole = named.contains(node);
            IntPredicate stage = part -> (whole || merged.contains(drawn.name(part))) && isOfStage(drawn, part, stages);
            if (whole && isOfStage(web, node, stages)) {
                targets.add(new Target(node, 1));
            } else if ((whole || !merged.isEmpty())
                    && portions.stagesIn(node).stream().anyMatch(stage::test)) {
                targets.add(new Target(node, portions.share(event, node, stage, notes)));
            }
        }
        if (targets.isEmpty()) {

            throw new InputException(event + ": no node passes all of "
                    + PARAMETERS.stream()
                            .filter(settings::isGiven)
                            .map(test -> test.name() + "=" + settings.text(test))
                            .collect(Collectors.joining(", ")));
        }
        return targets;
    }

    /** The species of this name, or of the stage of this name, which may have been merged. */
    static Species species(String event, Run run, String name) {
        Web drawn = run.drawnWeb();
        String known = isMergedStage(new Portions(drawn, run.web()), name)
                ? drawn.speciesOf(drawn.find(name).orElseThrow()).name()
                : name;
        return run.web().speciesOf(select(event, run.web(), known).getFirst());
    }

    private static boolean isMergedStage(Portions portions, String name) {
        Web web = portions.simulated();
        return web.find(name).isEmpty()
                && portions.drawn().find(name).stream()
                        .anyMatch(stage -> web.nodes()
                                .anyMatch(node -> portions.stagesIn(node).contains(stage)));
    }

    private static List<Integer> select(String event, Web web, String name) {
        try {
            return web.select(name);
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
