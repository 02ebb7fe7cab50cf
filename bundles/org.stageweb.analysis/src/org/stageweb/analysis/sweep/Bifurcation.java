package org.stageweb.analysis.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.stageweb.analysis.Census;
import org.stageweb.analysis.Reruns;
import org.stageweb.analysis.Tail;
import org.stageweb.analysis.stability.Regime;
import org.stageweb.api.Address;
import org.stageweb.api.InputException;
import org.stageweb.api.Numbers;
import org.stageweb.api.Parameter;
import org.stageweb.api.Range;
import org.stageweb.api.Settings;
import org.stageweb.api.Source;
import org.stageweb.api.equilibrium.Seasons;
import org.stageweb.api.run.Analysis;
import org.stageweb.api.run.Findings;
import org.stageweb.api.run.Metric;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.solver.RunFailure;
import org.stageweb.api.web.Species;
import org.stageweb.api.web.Web;

/** The long-run states along one parameter. Each run starts where the last ended, first upwards and then back. */
public final class Bifurcation implements Analysis {
    private static final Source OURS = Source.ourChoice("");
    private static final Parameter<String> VARIED = Parameter.text("varied", "")
            .label("What varies")
            .meaning(Parameter.Meaning.ADDRESS)
            .help("The address of what to vary: a parameter of the model or of an event, or a trait. By default, the"
                    + " parameter that sets the model's productivity.")
            .source(Source.ourChoice("enrichment is the classic road to cycles"));
    private static final Parameter<OptionalDouble> FROM = Parameter.optionalNumber("variedFrom", Range.ANY)
            .label("Lowest value")
            .unit("that of the parameter")
            .help("Its lowest value. By default, a tenth of its value in the model.")
            .source(OURS);
    private static final Parameter<OptionalDouble> TO = Parameter.optionalNumber("variedTo", Range.ANY)
            .label("Highest value")
            .unit("that of the parameter")
            .help("Its highest value. By default, twice its value in the model.")
            .source(OURS);
    private static final Parameter<Integer> POINTS = Parameter.integer("variedPoints", 25, Range.between(2, 10_000))
            .label("Number of values")
            .help("The number of values. Each costs two runs.")
            .source(OURS);
    private static final Parameter<String> SPACING = Parameter.choice("variedSpacing", "linear", "logarithmic")
            .label("Spacing")
            .help("How the values are spread.")
            .source(OURS);
    private static final Parameter<Double> RESEED = Parameter.number("reseedShare", 1e-3, Range.SHARE)
            .label("Reseeding")
            .unit("share of the starting value")
            .help("Each run gives lost species this much to start from. At 0 a loss is for good.")
            .source(Source.ourChoice("without it, every extinction would pass for an alternative state"));
    private static final Parameter<List<String>> SHOWN = Parameter.nodes("plotted")
            .label("Species to plot")
            .help("The species or stages to plot. By default, the three species that change most.")
            .source(OURS);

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
    public List<Metric> metrics() {
        return List.of(
                Metric.amount(
                        "bifurcation_first_cycle",
                        "First value with cycles",
                        "",
                        "The lowest value of the varied parameter at which either sweep cycles."),
                Metric.count(
                        "bifurcation_alternatives",
                        "Values with alternative states",
                        "At how many values the two sweeps settle in different states."),
                Metric.amount(
                        "bifurcation_alternatives_from",
                        "Alternative states from",
                        "",
                        "The lowest value at which the two sweeps settle in different states."),
                Metric.amount(
                        "bifurcation_alternatives_to",
                        "Alternative states up to",
                        "",
                        "The highest value at which the two sweeps settle in different states."),
                Metric.count(
                        "bifurcation_undecided", "Unsettled runs", "How many runs of the two sweeps had not settled."));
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
        return Optional.of(settings.get(VARIED))
                .filter(name -> !name.isEmpty())
                .or(() -> run.modelSettings().parameters().stream()
                        .filter(parameter -> parameter.meaning() == Parameter.Meaning.PRODUCTIVITY)
                        .map(Parameter::name)
                        .findFirst())
                .orElseThrow(() -> new InputException("bifurcation: name what to vary, with varied=ADDRESS"));
    }

    private static double[] values(Trajectory run, Settings settings, String key) {
        Settings model = run.modelSettings();
        Optional<Parameter<?>> parameter = model.find(key);
        double present = parameter
                .map(found -> Numbers.parse(model.text(found)).orElse(Double.NaN))
                .orElseGet(() -> present(Address.parse(key), run.web(0)));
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

    /** 1 for a factor, and for a trait the value that all its matches share; otherwise NaN. */
    private static double present(Address address, Web web) {
        if (address.factor() || !address.isTrait()) {
            return address.factor() ? 1 : Double.NaN;
        }
        double[] values = Arrays.stream(address.rows(web))
                .mapToDouble(
                        row -> (address.isOnLinks() ? web.linkTraits() : web.nodeTraits()).number(address.key(), row))
                .filter(value -> !Double.isNaN(value))
                .distinct()
                .toArray();
        return values.length == 1 ? values[0] : Double.NaN;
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
