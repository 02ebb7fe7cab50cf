package org.stageweb.calibration.general;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.stageweb.api.Address;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.Settings;
import org.stageweb.api.Trait;
import org.stageweb.api.dynamics.Budget;
import org.stageweb.api.dynamics.Dynamics;
import org.stageweb.api.equilibrium.Equilibrium;
import org.stageweb.api.equilibrium.Motion;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.solver.RunFailure;
import org.stageweb.api.study.Setup;
import org.stageweb.api.web.Calibrated;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;
import org.stageweb.calibration.Calibration;
import org.stageweb.calibration.Calibration.Move;
import org.stageweb.calibration.Calibration.Stock;
import org.stageweb.calibration.Measured;
import org.stageweb.calibration.Options;
import org.stageweb.calibration.Projection;
import org.stageweb.calibration.Storage;

/**
 * Calibrates any model: the least change, in logarithms, of the freed values that makes the measured state an
 * equilibrium or, for a model with a period, the state at the start of each period. It cannot make that state stable.
 */
public final class GeneralMethod {
    /** Each unknown costs a set-up of the model at each step, and with a period a run too. */
    private static final int MOST_UNKNOWNS = 5000;

    /** In decades. */
    private static final int WIDEST_LEAP = 8;

    private static final double PRECISION_OF_RATES = 1e-14;
    private static final double PRECISION_OF_RUNS = 1e-10;

    private final Setup given;
    private final Settings options;
    private final Notes notes;
    private final Runnable checkCancelled;
    private final Web web;
    private final Setup setup;
    private final State state;
    private final Knobs knobs;
    private final double period;

    public GeneralMethod(Setup given, Settings options, Notes notes, Runnable checkCancelled) {
        this.given = given;
        this.options = options;
        this.notes = notes;
        this.checkCancelled = checkCancelled;
        Web plain = Storage.cleared(given.web(notes)).build();
        Measured.require(plain, notes);
        web = inTheModelsStages(plain, given.withFinishedWeb(plain).prepare(new Notes()));
        Setup onWeb = given.withFinishedWeb(web);
        Dynamics dynamics = onWeb.prepare(new Notes());
        state = new State(dynamics, plain);
        double least =
                Arrays.stream(state.at(new double[state.unknownCount()])).min().orElseThrow();
        onWeb = onWeb.set("run.absoluteTolerance", 1e-14 * least)
                .set("run.looseTolerance", "")
                .set("run.window", "");
        setup = onWeb.knows("extinctionThreshold") ? onWeb.set("extinctionThreshold", 1e-30 * least) : onWeb;
        knobs = new Knobs(setup, web, options.get(Options.FREE), notes);
        if (knobs.count() + state.unknownCount() > MOST_UNKNOWNS) {
            throw new InputException("the general method takes up to " + MOST_UNKNOWNS + " unknowns, not "
                    + (knobs.count() + state.unknownCount()) + "; name fewer with free");
        }
        period = motion(setup, state.at(new double[state.unknownCount()])).period();
        if (!setup.scales().quantity().contains("biomass")) {
            notes.warn("The measured biomasses are taken as they are for the model's "
                    + setup.scales().quantity() + ".");
        }
    }

    /** A model that splits or merges stages can only be given a starting value for each of its own. */
    private Web inTheModelsStages(Web plain, Dynamics dynamics) {
        Web own = dynamics.web()
                .restrictedTo(
                        node -> dynamics.isPopulation(node) || dynamics.web().isDetritus(node));
        if (own.nodeCount() == plain.nodeCount()
                && own.nodes().allMatch(node -> plain.find(own.name(node)).isPresent())) {
            return plain;
        }
        notes.assume("The web gets the model's own stages. Where it splits a species, their shares are estimated.");
        WebBuilder staged = own.toBuilder();
        own.nodeTraits().names().stream()
                .filter(name -> !plain.nodeTraits().has(name))
                .forEach(staged.nodeTraits()::remove);
        return staged.build();
    }

    private Motion motion(Setup run, double[] start) {
        Notes reasons = new Notes();
        Trajectory unmoved = run.from(start).at(new double[] {0}).run();
        return Motion.of(unmoved, reasons)
                .orElseThrow(() -> new InputException("model " + run.modelId() + " cannot be calibrated. "
                        + reasons.all().getFirst().text()));
    }

    private Setup at(double[] z) {
        return knobs.parameters(setup, z).withFinishedWeb(knobs.web(z).build());
    }

    /** By node, the change per capita; over a period, the logarithm of its factor. */
    private double[] changes(Setup run, double[] start) {
        double[] change = (period > 0 ? motion(run, start) : Motion.of(run.prepare(new Notes()))).change(start);
        Arrays.setAll(
                change,
                node -> period > 0
                        ? StrictMath.log(Math.max(1 + change[node] / start[node], 1e-300))
                        : change[node] / start[node]);
        return change;
    }

    /** By node, ln(gains / losses). It is nearly linear in the unknowns, so it leads to a root from far away. */
    private static double[] ratios(Setup run, double[] start) {
        Dynamics dynamics = run.prepare(new Notes());
        Web simulated = dynamics.web();
        Budget budget = dynamics.budget(0, start).orElseGet(() -> Budget.empty(simulated));
        return simulated
                .nodes()
                .mapToDouble(node -> {
                    double[] terms = {
                        budget.growth()[node],
                        budget.recruitment()[node],
                        -budget.upkeep()[node],
                        -budget.predation(simulated, node)
                    };
                    double gains = Arrays.stream(terms).filter(term -> term > 0).sum();
                    double losses =
                            -Arrays.stream(terms).filter(term -> term < 0).sum();
                    // The budget of a nutrient may be one net term.
                    return dynamics.isPopulation(node)
                            ? StrictMath.log(gains / losses)
                            : (gains - losses) / (gains + losses + start[node]);
                })
                .toArray();
    }

    private UnaryOperator<double[]> ofUnknowns(BiFunction<Setup, double[], double[]> gaps) {
        return z -> {
            checkCancelled.run();
            double[] start = state.at(z);
            try {
                return gaps.apply(at(z), start);
            } catch (InputException | RunFailure e) {
                // The model refuses these values, or cannot be run with them: the search goes elsewhere.
                Arrays.fill(start, Double.NaN);
                return start;
            }
        };
    }

    /**
     * A node with no gain at all, such as a producer above its capacity, gives the search no slope to follow. So all
     * the values of one kind are moved together, kind by kind, to where the fewest nodes are like that.
     */
    private double[] foothold(UnaryOperator<double[]> ratios, double[] origin) {
        ToLongFunction<double[]> stuck = z -> Arrays.stream(ratios.apply(z))
                .filter(ratio -> !Double.isFinite(ratio))
                .count();
        double[] best = origin;
        long fewest = stuck.applyAsLong(best);
        for (int decades = 1; decades <= WIDEST_LEAP && fewest > 0; decades *= 2) {
            for (int[] kind : knobs.kinds()) {
                for (int sign : new int[] {1, -1}) {
                    double[] trial = best.clone();
                    for (int knob : kind) {
                        trial[knob] += sign * decades * StrictMath.log(10);
                    }
                    long count = stuck.applyAsLong(trial);
                    best = count < fewest ? trial : best;
                    fewest = Math.min(count, fewest);
                }
            }
        }
        return best;
    }

    /** From where the model's budgets balance, if they can be made to, and otherwise from the first values. */
    private LeastChange search() {
        double[] origin = new double[knobs.count() + state.unknownCount()];
        double precision = period > 0 ? PRECISION_OF_RUNS : PRECISION_OF_RATES;
        UnaryOperator<double[]> ratios = ofUnknowns(GeneralMethod::ratios);
        LeastChange rough = new LeastChange(foothold(ratios, origin), ratios, PRECISION_OF_RATES, true);
        if (rough.close()) {
            rough.minimise();
        }
        LeastChange exact = new LeastChange(rough.point(), ofUnknowns(this::changes), precision, period > 0);
        if (!exact.close() && Projection.largest(rough.point()) > 0) {
            exact = new LeastChange(origin, ofUnknowns(this::changes), precision, period > 0);
            exact.close();
        }
        if (!exact.isClosed()) {
            throw new RunFailure(failure(exact.gaps()));
        }
        exact.minimise();
        return exact;
    }

    public Calibration calibrate() {
        LeastChange search = search();
        double[] z = search.point();
        double[] held = state.at(z);
        Setup run = at(z);
        Dynamics dynamics = run.prepare(new Notes());
        Equilibrium rest = Equilibrium.at(motion(run, held), held);
        double eigenvalue = rest.eigenvalues().dominant().real();
        if (!rest.isStable()) {
            notes.warn(
                    "The measured state is not stable under this model, so a run may leave it. Other freed values, or"
                            + " more self-limitation, may make it so.");
        }
        WebBuilder calibrated = knobs.web(z);
        writeStart(calibrated, dynamics, held);
        Storage.writeSettings(
                calibrated,
                knobs.parameters(given, z),
                options,
                _ -> true,
                Arrays.stream(held).min().orElseThrow());
        List<Move> moves = new ArrayList<>(knobs.moves(z));
        dynamics.web()
                .nodes()
                .filter(node -> !state.isMeasured(node))
                .forEach(node -> moves.add(
                        new Move(Trait.BIOMASS.name(), dynamics.web().name(node), state.first(node), held[node])));
        return new Calibration(
                Calibrated.seal(calibrated.build()),
                Projection.largest(search.gaps()),
                eigenvalue,
                rest.isStable(),
                OptionalDouble.empty(),
                moves,
                stocks(dynamics, held),
                List.of());
    }

    private String failure(double[] gaps) {
        Notes ofModel = new Notes();
        Web simulated = setup.prepare(ofModel).web();
        List<String> worst = IntStream.range(0, gaps.length)
                .filter(node -> !(Math.abs(gaps[node]) < Math.min(0.01, Projection.largest(gaps) / 10)))
                .boxed()
                .sorted(Comparator.comparingDouble(node -> -Math.abs(gaps[node])))
                .map(simulated::name)
                .toList();
        return "No values were found that hold the biomasses of " + Notes.list(worst) + ". Free more values that act on"
                + " them (" + knobs.count() + " are free, for " + Notes.count(gaps.length, "node")
                + "), check that each"
                + " has food, and that the biomasses are in the model's unit."
                + ofModel.all().stream()
                        .filter(note -> note.kind() == Notes.Kind.WARNING)
                        .map(note -> " " + note.text())
                        .findFirst()
                        .orElse("");
    }

    private void writeStart(WebBuilder calibrated, Dynamics dynamics, double[] held) {
        List<String> typed = new ArrayList<>();
        for (int node = 0; node < held.length; node++) {
            String name = dynamics.web().name(node);
            int own = web.find(name).orElse(-1);
            if (own >= 0 && state.isPartOfSplit(node)) {
                calibrated.nodeTraits().setCalibrated(Trait.BIOMASS.name(), own, held[node]);
            }
            if (own < 0) {
                calibrated
                        .properties()
                        .put(Web.RUN_PREFIX + Address.ofNode(Trait.INITIAL.name(), name), Numbers.text(held[node]));
            } else if (Double.isNaN(web.nodeTraits().number(Trait.INITIAL, own))) {
                calibrated.nodeTraits().setCalibrated(Trait.INITIAL.name(), own, held[node]);
            } else if (web.nodeTraits().number(Trait.INITIAL, own) != held[node]) {
                typed.add(name);
            }
        }
        Measured.warnOfTypedStarts(typed, notes);
    }

    private List<Stock> stocks(Dynamics dynamics, double[] held) {
        Optional<Budget> budget = dynamics.budget(0, held);
        return dynamics.web()
                .nodes()
                .mapToObj(node -> new Stock(
                        dynamics.web().name(node),
                        held[node],
                        state.isMeasured(node) && !state.isPartOfSplit(node),
                        budget.isPresent() && dynamics.isPopulation(node)
                                ? budget.get().growth()[node]
                                : Double.NaN,
                        budget.isPresent() ? "the model" : "",
                        Double.NaN))
                .toList();
    }
}
