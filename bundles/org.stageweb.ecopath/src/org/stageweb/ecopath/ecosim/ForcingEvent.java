package org.stageweb.ecopath.ecosim;

import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stageweb.api.Address;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.Parameter;
import org.stageweb.api.Range;
import org.stageweb.api.Settings;
import org.stageweb.api.Source;
import org.stageweb.api.Trait;
import org.stageweb.api.run.Event;
import org.stageweb.api.run.Run;
import org.stageweb.api.web.Web;

/** Any of Ecosim's forcings, for a span of time, in a season, or as a series. */
public final class ForcingEvent implements Event {
    private static final String ID = "forcing";

    private enum Forced {
        PRODUCTION("production", EcosimTraits.FORCED_SEARCH, Drivers.Rule.FACTOR),
        EFFORT("effort", EcosimTraits.EFFORT, Drivers.Rule.FACTOR),
        SEARCH("search", EcosimTraits.FORCED_SEARCH, Drivers.Rule.FACTOR),
        PREY("prey", EcosimTraits.FORCED_PREY, Drivers.Rule.FACTOR),
        MORTALITY("mortality", EcosimTraits.FORCED_MORTALITY, Drivers.Rule.FACTOR),
        RESPIRATION("respiration", EcosimTraits.FORCED_RESPIRATION, Drivers.Rule.FACTOR),
        RECRUITMENT("recruitment", EcosimTraits.FORCED_RECRUITMENT, Drivers.Rule.FACTOR),
        MIGRATION("migration", EcosimTraits.FORCED_MIGRATION, Drivers.Rule.ADDED),
        ADDED_RATE("addedFishingRate", EcosimTraits.ADDED_FISHING_RATE, Drivers.Rule.ADDED),
        ADDED_CATCH("addedCatch", EcosimTraits.ADDED_CATCH, Drivers.Rule.ADDED),
        FISHING("fishingMortality", EcosimTraits.FORCED_FISHING, Drivers.Rule.REPLACING),
        CATCH("catch", EcosimTraits.FORCED_CATCH, Drivers.Rule.REPLACING),
        BIOMASS("biomass", EcosimTraits.FORCED_BIOMASS, Drivers.Rule.REPLACING);

        private final String word;
        private final Trait trait;
        private final Drivers.Rule rule;

        Forced(String word, Trait trait, Drivers.Rule rule) {
            this.word = word;
            this.trait = trait;
            this.rule = rule;
        }
    }

    private static final Source OURS = Source.ourChoice("");
    private static final Parameter<String> FORCED = Parameter.choice(
                    "forced",
                    Stream.of(Forced.values()).map(forced -> forced.word).toArray(String[]::new))
            .help("What is forced. The value is a factor on production, effort, search, prey, mortality, respiration or"
                    + " recruitment; is added as migration, addedFishingRate or addedCatch; or replaces the"
                    + " fishingMortality, catch or biomass.")
            .source(OURS);
    private static final Parameter<List<String>> TARGETS = Parameter.nodes("targets")
            .help("The groups, species or fleets. Production and effort act on all producers or fleets by default.")
            .source(OURS);
    private static final Parameter<Double> VALUE = Parameter.number("forcingValue", 1, Range.ANY)
            .help("The value from start to stop. With a series, it multiplies each of the values.")
            .source(OURS);
    private static final Parameter<List<String>> TIMES = Parameter.list("times")
            .unit("years")
            .help("For a series: when each of its values begins, with semicolons between them.")
            .source(OURS);
    private static final Parameter<List<String>> VALUES = Parameter.list("values")
            .help("For a series: the value from each of the times on. NA lifts the forcing.")
            .source(OURS);

    @Override
    public String description() {
        return "Forces production, effort, fishing, biomass or another term of Ecosim: for a span of time, in some months"
                + " of each year, or along a series.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(FORCED, TARGETS, VALUE, Timetable.START, Timetable.STOP, Timetable.MONTHS, TIMES, VALUES);
    }

    @Override
    public Schedule start(Run run, Settings settings, Notes notes) {
        if (!(run.dynamics() instanceof EcosimDynamics)) {
            throw new InputException(
                    ID + " drives the terms of the model ecosim; under this one use parameter-step or parameter-table");
        }
        Forced forced = Stream.of(Forced.values())
                .filter(candidate -> candidate.word.equals(settings.get(FORCED)))
                .findFirst()
                .orElseThrow();
        timetable(forced, settings).warnIfLate(run, notes);
        return Drivers.drive(
                run,
                addresses(forced, run.web(), settings.get(TARGETS)),
                forced.rule,
                settings,
                values -> timetable(forced, values));
    }

    private static List<String> addresses(Forced forced, Web web, List<String> names) {
        if (forced == Forced.EFFORT) {
            return Effort.addresses(Effort.fleets(web, names, ID));
        }
        IntPredicate grows = node -> web.isProducer(node) && !web.isDetritus(node);
        List<Integer> nodes = names.isEmpty() && forced == Forced.PRODUCTION
                ? web.nodes().filter(grows).boxed().toList()
                : names.stream().flatMap(name -> web.select(name).stream()).toList();
        if (nodes.isEmpty()) {
            throw new InputException(ID + ": say in targets whose " + forced.word + " is forced");
        }
        for (int node : nodes) {
            if (forced == Forced.PRODUCTION && !grows.test(node)
                    || forced == Forced.RECRUITMENT && !web.speciesOf(node).isStaged()) {
                throw new InputException(ID + ": '" + web.name(node) + "' has no "
                        + (forced == Forced.PRODUCTION ? "primary production" : "stanzas, and so no recruitment"));
            }
        }
        if (nodes.size() > names.size()
                && Set.of(Forced.ADDED_CATCH, Forced.CATCH, Forced.BIOMASS).contains(forced)) {
            throw new InputException(
                    ID + ": a catch or a biomass is that of one group, so name the stanza, not its species");
        }
        return nodes.stream()
                .map(node -> forced == Forced.RECRUITMENT ? web.speciesOf(node).adult() : node)
                .distinct()
                .map(node -> Address.ofNode(forced.trait.name(), web.name(node)).toString())
                .toList();
    }

    private static Timetable timetable(Forced forced, Settings settings) {
        double[] times = settings.get(TIMES).stream()
                .mapToDouble(time -> Numbers.typed("times", time))
                .toArray();
        double[] values = settings.get(VALUES).stream()
                .mapToDouble(
                        value -> value.equals("NA") ? Double.NaN : settings.get(VALUE) * Numbers.typed("values", value))
                .toArray();
        if (times.length != values.length || IntStream.range(1, times.length).anyMatch(i -> times[i] <= times[i - 1])) {
            throw new InputException(ID + ": times must rise, and have one of the values each; there are "
                    + times.length + " and " + values.length);
        }
        Timetable timetable = times.length == 0
                ? Timetable.steady(settings.get(VALUE), settings)
                : Timetable.of(times, values, settings);
        for (double value : timetable.values()) {
            if (!Double.isNaN(value) && !forced.trait.range().contains(value)) {
                throw new InputException(ID + ": a forced " + forced.word + " must be " + forced.trait.range()
                        + ", not " + Numbers.text(value));
            }
        }
        return timetable;
    }
}
