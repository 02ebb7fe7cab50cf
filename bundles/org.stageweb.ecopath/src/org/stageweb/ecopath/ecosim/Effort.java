package org.stageweb.ecopath.ecosim;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.stageweb.api.Address;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Parameter;
import org.stageweb.api.Range;
import org.stageweb.api.Settings;
import org.stageweb.api.Source;
import org.stageweb.api.Spelling;
import org.stageweb.api.Trait;
import org.stageweb.api.run.Event;
import org.stageweb.api.run.Run;
import org.stageweb.api.web.Fleet;
import org.stageweb.api.web.Web;
import org.stageweb.ecopath.balance.Basics;
import org.stageweb.ecopath.balance.Traits;

/** Makes fleets fish harder or less hard than in the base year. */
public final class Effort implements Event {
    private static final Parameter<List<String>> FLEET = Parameter.list("fleet")
            .help("The fleet, or several with semicolons between them. By default, all.")
            .source(Source.ourChoice(""));
    private static final Parameter<Double> FACTOR = Parameter.number("effortFactor", 2, Range.NOT_NEGATIVE)
            .help("What the effort is multiplied by: 0 closes the fishery, and 2 doubles it.")
            .source(Source.ourChoice("a doubling is the usual first experiment"));

    @Override
    public String description() {
        return "Multiplies the effort of fleets, and so their landings and discards for each unit of stock. The analysis"
                + " 'yield' reports the catch.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(FLEET, FACTOR, Timetable.START, Timetable.STOP, Timetable.MONTHS);
    }

    @Override
    public Schedule start(Run run, Settings settings, Notes notes) {
        List<String> fleets = fleets(run.web(), settings.get(FLEET), "effort");
        Function<Settings, Timetable> timetable = values -> Timetable.steady(values.get(FACTOR), values);
        timetable.apply(settings).warnIfLate(run, notes);
        return run.dynamics() instanceof EcosimDynamics
                ? Drivers.drive(run, addresses(fleets), Drivers.Rule.FACTOR, settings, timetable)
                : asHarvest(run.web(), fleets, timetable.apply(settings), notes);
    }

    /** The named fleets, or all. */
    static List<String> fleets(Web web, List<String> names, String event) {
        List<String> known = web.fleets().stream().map(Fleet::name).toList();
        if (known.isEmpty()) {
            throw new InputException(event + ": this web has no fleets; the event harvest needs none");
        }
        for (String name : names) {
            if (!known.contains(name)) {
                throw Spelling.unknown("fleet", name, known).within(event);
            }
        }
        return names.isEmpty() ? known : names.stream().distinct().toList();
    }

    static List<String> addresses(List<String> fleets) {
        return fleets.stream()
                .map(name -> Address.ofNode(Traits.EFFORT, name).toString())
                .toList();
    }

    /** Other models hold today's catch within their death rates, so only effort beyond it can be told apart. */
    private static Schedule asHarvest(Web web, List<String> fleets, Timetable timetable, Notes notes) {
        if (timetable.values()[0] < 1) {
            throw new InputException(
                    "effort: only the model ecosim can fish less than today; under this one effortFactor must be at least 1");
        }
        double[] rates = new double[web.nodeCount()];
        for (Basics.Take take : Basics.takes(web)) {
            if (take.total() > 0
                    && fleets.contains(web.fleets().get(take.fleet()).name())) {
                double biomass = web.nodeTraits().number(Trait.BIOMASS, take.node());
                if (!(biomass > 0)) {
                    throw new InputException(
                            "effort: '" + web.name(take.node()) + "' needs a biomass to turn its catch into a rate");
                }
                rates[take.node()] += (timetable.values()[0] - 1) * take.total() / biomass;
            }
        }
        notes.assume(
                "This model has no fleets, so effort beyond today's is a harvest, at the rate of today's catch over"
                        + " the measured biomass. That is in the web's unit of time, which only a calibrated model shares.");
        return new Schedule() {
            private boolean open;

            @Override
            public double nextTime(double after) {
                return timetable.nextChange(after);
            }

            @Override
            public void act(Run run) {
                if (open == Double.isNaN(timetable.at(run.time()))) {
                    open = !open;
                    IntStream.range(0, rates.length)
                            .filter(node -> rates[node] > 0)
                            .forEach(node -> run.addHarvest(node, open ? rates[node] : -rates[node]));
                }
            }
        };
    }
}
