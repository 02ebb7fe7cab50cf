package org.stageweb.analysis.sweep;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stageweb.analysis.Census;
import org.stageweb.analysis.Reruns;
import org.stageweb.analysis.Tail;
import org.stageweb.analysis.stability.Regime;
import org.stageweb.api.InputException;
import org.stageweb.api.Numbers;
import org.stageweb.api.Parameter;
import org.stageweb.api.Range;
import org.stageweb.api.Settings;
import org.stageweb.api.Source;
import org.stageweb.api.equilibrium.Seasons;
import org.stageweb.api.run.Analysis;
import org.stageweb.api.run.Findings;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.solver.RunFailure;
import org.stageweb.api.web.Species;
import org.stageweb.api.web.Web;

/** The long-run states along one parameter. Each run starts where the last ended, first upwards and then back. */
public final class Bifurcation implements Analysis {
    private static final Source OURS = Source.ourChoice("");
    private static final Parameter<String> VARIED = Parameter.text("varied", "")
            .help("The parameter to vary: one of the model's or of an event's. By default, the one that sets the"
                    + " model's productivity, such as carryingCapacity.")
            .source(Source.ourChoice("enrichment is the classic road to cycles"));
    private static final Parameter<OptionalDouble> FROM = Parameter.optionalNumber("variedFrom", Range.ANY)
            .unit("that of the parameter")
            .help("Its lowest value. By default, a tenth of its value in the model.")
            .source(OURS);
    private static final Parameter<OptionalDouble> TO = Parameter.optionalNumber("variedTo", Range.ANY)
            .unit("that of the parameter")
            .help("Its highest value. By default, twice its value in the model.")
            .source(OURS);
    private static final Parameter<Integer> POINTS = Parameter.integer("variedPoints", 25, Range.between(2, 10_000))
            .help("The number of values. Each costs two runs.")
            .source(OURS);
    private static final Parameter<String> SPACING = Parameter.choice("variedSpacing", "linear", "logarithmic")
            .help("How the values are spread.")
            .source(OURS);
    private static final Parameter<Double> RESEED = Parameter.number("reseedShare", 1e-3, Range.SHARE)
            .unit("share of the starting value")
            .help("Each run gives lost species this much to start from. At 0 a loss is for good.")
            .source(Source.ourChoice("without it, every extinction would pass for an alternative state"));
    private static final Parameter<List<String>> SHOWN = Parameter.nodes("plotted")
            .help("The species or stages to plot. By default, the three species that change most.")
            .source(OURS);

    private static final List<String> PRODUCTIVITY = List.of("carryingCapacity", "productivity", "nutrientSupply");
    private static final int PLOTS = 3;
    /** Moves each start off an equilibrium that has just turned unstable, where it would otherwise stay. */
    private static final double NUDGE = 0.01;

    @Override
    public String description() {
        return "A bifurcation diagram: the long-run range of each species along any parameter, swept up and then down"
                + " so that alternative states show.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(VARIED, FROM, TO, POINTS, SPACING, RESEED, SHOWN, Tail.TRANSIENT, Regime.STEADY);
    }

    @Override
    public void analyse(Trajectory run, Settings settings, Findings findings) {
        String key = key(run, settings);
        double[] values = values(run, settings, key);
        Map<String, List<Integer>> groups = new LinkedHashMap<>();
        Census.species(run).forEach(species -> groups.put(species.name(), species.stages()));
        settings.get(SHOWN).forEach(name -> groups.put(name, run.web().select(name)));
        // Whatever is wrong with either end shows before the long work.
        for (double value : new double[] {values[0], values[values.length - 1]}) {
            Web web = Reruns.lasting(run.rerun().set(key, Numbers.text(value)), 0)
                    .run()
                    .web();
            if (!web.names(_ -> true).equals(run.web().names(_ -> true))) {
                throw new InputException("varied: " + key + " changes the web's nodes, so one run cannot start where"
                        + " another ended; use a sweep of the scenario");
            }
        }
        List<Attractor> path = new ArrayList<>();
        double[] state = run.initialState();
        for (int step = 0; step < 2 * values.length; step++) {
            double value = values[Math.min(step, 2 * values.length - 1 - step)];
            try {
                Trajectory leg =
                        run.rerun().set(key, Numbers.text(value)).from(state).run();
                path.add(Attractor.of(value, Tail.of(leg, settings), settings, groups));
                state = restart(Seasons.nextStart(leg), run, settings.get(RESEED));
            } catch (RunFailure e) {
                findings.notes().warn("The run at " + key + " = " + Numbers.text(value) + " failed: " + e.getMessage());
                path.add(new Attractor(value, Regime.UNDECIDED, Map.of()));
            }
        }
        BifurcationDiagram diagram = new BifurcationDiagram(
                key, path.subList(0, values.length), path.reversed().subList(0, values.length));
        diagram.summarise(findings);
        if (findings.isDetailed()) {
            findings.add(diagram.table());
            List<String> shown =
                    settings.get(SHOWN).isEmpty() ? diagram.liveliest(groups.keySet(), PLOTS) : settings.get(SHOWN);
            shown.forEach(name -> findings.add(diagram.figure(name, isLogarithmic(settings), run.scales())));
        }
    }

    private static boolean isLogarithmic(Settings settings) {
        return "logarithmic".equals(settings.get(SPACING));
    }

    private static String key(Trajectory run, Settings settings) {
        return Stream.concat(
                        Stream.of(settings.get(VARIED)).filter(name -> !name.isEmpty()),
                        PRODUCTIVITY.stream()
                                .filter(name -> run.modelSettings().find(name).isPresent()))
                .findFirst()
                .orElseThrow(() -> new InputException("bifurcation: name the parameter to vary, with varied=NAME"));
    }

    private static double[] values(Trajectory run, Settings settings, String key) {
        Settings model = run.modelSettings();
        Optional<Parameter<?>> parameter = model.find(key);
        double present = parameter
                .map(found -> Numbers.parse(model.text(found)).orElse(Double.NaN))
                .orElse(Double.NaN);
        Range range = parameter.map(Parameter::range).orElse(Range.ANY);
        double low = Math.min(present / 10, 2 * present);
        double high = Math.max(present / 10, 2 * present);
        double from = settings.get(FROM).orElse(range.includesMin() ? Math.max(low, range.min()) : low);
        double to = settings.get(TO).orElse(range.includesMax() ? Math.min(high, range.max()) : high);
        if (parameter.isEmpty() && !(from < to)) {
            // A misspelt name is the likelier fault, and this names it.
            run.rerun().set(key, "1");
        }
        if (!(from < to) || isLogarithmic(settings) && from <= 0) {
            throw new InputException("bifurcation: give " + key + " a range, with variedFrom below variedTo"
                    + (isLogarithmic(settings) ? " and above 0" : ""));
        }
        int last = settings.get(POINTS) - 1;
        return IntStream.rangeClosed(0, last)
                .mapToDouble(point -> isLogarithmic(settings)
                        ? from * StrictMath.pow(to / from, point / (double) last)
                        : from + (to - from) * point / last)
                .map(value -> Double.parseDouble(Numbers.text(value, 12)))
                .toArray();
    }

    private static double[] restart(double[] state, Trajectory run, double reseed) {
        double[] initial = run.initialState();
        for (Species species : Census.species(run)) {
            boolean lost = Census.total(species, state) < reseed * reseed * Census.total(species, initial);
            for (int node : species.stages()) {
                state[node] = lost ? reseed * initial[node] : state[node] * (node % 2 == 0 ? 1 + NUDGE : 1 - NUDGE);
            }
        }
        return state;
    }
}
