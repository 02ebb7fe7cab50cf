package org.stageweb.fujiwara;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Parameter;
import org.stageweb.api.Range;
import org.stageweb.api.Settings;
import org.stageweb.api.Source;
import org.stageweb.api.run.Event;
import org.stageweb.api.run.Run;
import org.stageweb.api.web.Species;
import org.stageweb.api.web.Web;

/** Fujiwara's assembly: after each step, new consumers take some of the empty places and the other extinct resettle. */
public final class InvasionEvent implements Event {
    private static final Source PAPER = FujiwaraParameters.PAPER;

    private static final Parameter<Integer> STEPS = Parameter.integer("steps", 300, Range.atLeast(1))
            .label("Number of steps")
            .help("The number of steps. It sets the length of the run, unless until is given.")
            .source(PAPER);
    private static final Parameter<Integer> INVADERS = Parameter.integer("invadersPerStep", 5, Range.NOT_NEGATIVE)
            .help("How many extinct consumers are replaced by species of new sizes.")
            .source(PAPER);
    private static final Parameter<Double> MIN_ARRIVAL = Parameter.number("minArrivalDensity", 1e-6, Range.NOT_NEGATIVE)
            .label("Least density on arrival")
            .unit("density")
            .help("The least density of an arriving stage.")
            .source(PAPER);
    private static final Parameter<String> ARRIVAL_SPREAD = Parameter.choice("arrivalSpread", "uniform", "logarithmic")
            .label("Spread of densities on arrival")
            .help("Whether a density on arrival is uniform between its limits, or its logarithm is.")
            .source(Source.ourChoice("the paper gives only the limits"));
    private static final Parameter<Double> MAX_ARRIVAL = Parameter.number("maxArrivalDensity", 1e-2, Range.POSITIVE)
            .label("Greatest density on arrival")
            .unit("density")
            .help("The greatest density of an arriving stage.")
            .source(PAPER);

    @Override
    public String description() {
        return "At intervals, extinct species return, some with new sizes, and all links are rebuilt from the size window. For model fujiwara-2016.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                STEPS,
                FujiwaraParameters.STEP_DURATION,
                INVADERS,
                MIN_ARRIVAL,
                MAX_ARRIVAL,
                ARRIVAL_SPREAD,
                FujiwaraParameters.MAX_ADULT_SIZE);
    }

    @Override
    public OptionalDouble horizon(Settings settings) {
        return OptionalDouble.of(settings.get(STEPS) * settings.get(FujiwaraParameters.STEP_DURATION));
    }

    @Override
    public Schedule start(Run run, Settings settings, Notes notes) {
        if (!(run.dynamics() instanceof EnergyDynamics)) {
            throw new InputException("event invasion links its arrivals by body length, so it needs model "
                    + FujiwaraParameters.MODEL_ID);
        }
        settings.requireOrdered(MIN_ARRIVAL, MAX_ARRIVAL);
        if (settings.get(MIN_ARRIVAL) == 0 && "logarithmic".equals(settings.get(ARRIVAL_SPREAD))) {
            throw new InputException("with arrivalSpread=logarithmic, minArrivalDensity must be above 0");
        }
        double duration = settings.get(FujiwaraParameters.STEP_DURATION);
        return new Schedule() {
            @Override
            public double nextTime(double after) {
                return (Math.round(Math.max(after, 0) / duration) + 1) * duration;
            }

            @Override
            public void act(Run current) {
                invade(current, settings);
            }
        };
    }

    private static void invade(Run run, Settings settings) {
        Web web = run.web();
        double[] density = run.state();
        double least = settings.get(MIN_ARRIVAL);
        double most = settings.get(MAX_ARRIVAL);
        DoubleUnaryOperator onArrival = "logarithmic".equals(settings.get(ARRIVAL_SPREAD))
                ? draw -> least * StrictMath.pow(most / least, draw)
                : draw -> least + (most - least) * draw;
        web.nodes().filter(web::isProducer).forEach(node -> {
            double arrival = onArrival.applyAsDouble(run.random().nextDouble());
            density[node] = density[node] > 0 ? density[node] : arrival;
        });
        List<Map.Entry<Species, Applicant>> vacancies = new ArrayList<>();
        for (Species species : web.species()) {
            if (!web.isProducer(species.adult())) {
                Applicant applicant = Applicant.draw(run.random());
                if (species.stages().stream().allMatch(node -> density[node] == 0)) {
                    applicant.settle(species, onArrival, density);
                    vacancies.add(Map.entry(species, applicant));
                }
            }
        }
        SizeWindow window = SizeWindow.of(run.modelSettings());
        double largest = settings.get(FujiwaraParameters.MAX_ADULT_SIZE);
        double[] length = web.nodes()
                .mapToDouble(node -> web.nodeTraits().number(FujiwaraParameters.BODY_LENGTH, node))
                .toArray();
        vacancies.stream()
                .sorted(Comparator.comparingDouble(vacancy -> vacancy.getValue().ticket()))
                .limit(settings.get(INVADERS))
                .forEach(vacancy -> vacancy.getValue().giveSizes(vacancy.getKey(), largest, window, length));
        run.replaceWeb(window.link(web, length));
    }
}
