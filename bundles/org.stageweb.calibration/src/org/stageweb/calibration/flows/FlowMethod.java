package org.stageweb.calibration.flows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.Parameter;
import org.stageweb.api.Range;
import org.stageweb.api.Settings;
import org.stageweb.api.Trait;
import org.stageweb.api.solver.RunFailure;
import org.stageweb.api.study.Setup;
import org.stageweb.api.web.BodyMasses;
import org.stageweb.api.web.Calibrated;
import org.stageweb.api.web.Species;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;
import org.stageweb.calibration.Calibration;
import org.stageweb.calibration.Measured;
import org.stageweb.calibration.Options;
import org.stageweb.calibration.Storage;

/**
 * Calibrates atn: guesses the flows, balances them, solves for the traits, and raises the interference share until the
 * web is stable. It draws no random numbers.
 */
public final class FlowMethod {
    /** What it reads beside the model's own traits. */
    public static final List<Trait> MEASUREMENTS = List.of(
            Trait.BIOMASS,
            measured("N", "individuals", "Density. Times body_mass, it stands in for a missing biomass."),
            measured(Names.PB, "per unit time", "Production over biomass; for a stage, its death rate."),
            measured(Names.QB, "per unit time", "Consumption over biomass."),
            measured(Names.RESPIRATION, "biomass per unit time", "What the node respires."),
            measured(Names.IMPORT, "biomass per unit time", "A producer's gross production."),
            measured("export", "biomass per unit time", "What leaves the web from this node. It counts as catch."),
            measured("catch", "biomass per unit time", "Today's catch, where no fleet gives it."),
            measured(Names.FIRST_MONTH, "months", "The age at which a stage begins."),
            measured("vbgf_k", "per year", "K of the von Bertalanffy growth of a stage's species."),
            measured("vbgf_d", "", "The exponent of that growth; 2/3 by default."),
            Trait.ofLinks(
                    Names.FLOW,
                    "biomass per unit time",
                    Range.NOT_NEGATIVE,
                    "What the resource loses along the link."));

    /** As the share nears 1 each flow depends on its resource alone, which is stable in a web without life cycles. */
    private static final double[] LADDER = {0.1, 0.2, 0.36, 0.5, 0.6, 0.7, 0.8, 0.9, 0.99, 0.999};
    /** Each node gets its own value of these. */
    private static final List<String> REPLACED = List.of("carryingCapacity", "halfSaturation", "interference");

    private static final double LOOSEST_RESIDUAL = 1e-9;

    private final Setup setup;
    private final Settings options;
    private final Notes notes;
    private final Runnable checkCancelled;
    /** Whether the scenario's structure makes each species one node, so that the unstaged twin is wanted. */
    private final boolean merges;

    public FlowMethod(Setup setup, Settings options, Notes notes, Runnable checkCancelled) {
        Web structured = setup.web(new Notes());
        merges = hasLifeCycle(setup.givenWeb().orElseThrow())
                && structured.species().stream().noneMatch(Species::isStaged);
        this.setup = merges ? setup.withStructure("none") : setup;
        this.options = options;
        this.notes = notes;
        this.checkCancelled = checkCancelled;
    }

    private static Trait measured(String name, String unit, String help) {
        return Trait.ofNodes(name, unit, Range.NOT_NEGATIVE, help);
    }

    /** Whether calibration joins the stages of some species of a web. */
    public static boolean hasLifeCycle(Web web) {
        return web.species().stream().anyMatch(species -> Site.hasCycle(web, species));
    }

    public Calibration calibrate() {
        Survey survey = Survey.of(setup.web(notes), setup.givenWeb().orElseThrow(), notes);
        Measured.require(survey.web(), notes);
        Settings model = setup.modelSettings();
        Site site = new Site(
                survey.web(),
                new Site.Rules(
                        web -> setup.model().prepare(web, model, new Notes()).web(),
                        setup.value("hillExponent"),
                        setup.value("producerCompetition")));
        FirstGuess first = new FirstGuess(site, notes);
        explain(first);
        Budgets budgets = Balance.of(first, checkCancelled);
        List<Balanced> versions = new ArrayList<>(List.of(new Balanced(site, budgets, DeadMatter.of(first, budgets))));
        if (!site.cycles().isEmpty()) {
            versions.add(versions.getFirst().twin());
        }
        double asked = options.get(Options.SHARE);
        for (double share : DoubleStream.concat(
                        DoubleStream.of(asked), Arrays.stream(LADDER).filter(rung -> rung > asked))
                .toArray()) {
            List<Trial> trials = stableTrials(versions, share, first.intake().isTimed());
            if (trials.size() == versions.size()) {
                if (share > asked) {
                    notes.warn("Stable only from an interference share of " + Numbers.text(share) + ". Yields will be"
                            + " higher for it.");
                }
                return result(new Ledger(first, budgets, trials.getFirst().web()), trials, share, survey);
            }
        }
        throw new RunFailure("No stable equilibrium was found.");
    }

    /** A trial of each version, up to the first that is not stable. */
    private List<Trial> stableTrials(List<Balanced> versions, double share, boolean timed) {
        List<Trial> trials = new ArrayList<>();
        for (Balanced version : versions) {
            checkCancelled.run();
            double[] state = version.budgets().biomass();
            WebBuilder web = Traits.of(version, share, options.get(Options.SPAWN_RATIO));
            Storage.writeSettings(
                    web,
                    setup,
                    options,
                    parameter -> !REPLACED.contains(parameter.name()),
                    Arrays.stream(state).min().orElseThrow());
            if (!timed) {
                web.properties().put(Calibrated.PREFIX + "time", "scaled");
            }
            Trial trial = new Trial(web.build(), state, setup);
            if (!(trial.residual() < LOOSEST_RESIDUAL)) {
                throw new RunFailure("The traits that were found do not hold the biomasses: the residual is "
                        + Numbers.text(trial.residual(), 2) + ".");
            }
            if (!trial.isStable()) {
                break;
            }
            trials.add(trial);
        }
        return trials;
    }

    private Calibration result(Ledger ledger, List<Trial> trials, double share, Survey survey) {
        ledger.warn(notes);
        Trial chosen = merges ? trials.getLast() : trials.getFirst();
        // Both versions run for the same time.
        Web web = Storage.withHorizon(
                chosen.web(),
                trials.stream().mapToDouble(Trial::eigenvalue).max().orElseThrow());
        if (merges) {
            web = web.withProperty(Storage.TWIN, "true");
            notes.assume(
                    "Each species with a life cycle is one node, with the summed biomasses and flows of its stages,"
                            + " so it fits the same data.");
        }
        return new Calibration(
                Calibrated.seal(web),
                chosen.residual(),
                chosen.eigenvalue(),
                true,
                OptionalDouble.of(share),
                ledger.moves(),
                ledger.stocks(),
                survey.leftOut());
    }

    private void explain(FirstGuess first) {
        Site site = first.site();
        Web web = site.web();
        if (web.nodes()
                .anyMatch(node ->
                        !web.isDetritus(node) && !first.isKnown(node) && !site.has(Names.METABOLIC_RATE, node))) {
            BodyMasses.of(web, setup.value("massRatio"), notes);
            notes.assume(
                    "Where no production is measured, the first guess of a rate follows body mass, and a consumer of"
                            + " unknown metabolic type is an invertebrate.");
        }
        if (!first.intake().isTimed() && !options.get(Options.TIME_UNIT).isEmpty()) {
            throw new InputException(
                    "timeUnit names the unit of the web's flows and rates, but it has none; give one node"
                            + " a PB, QB, growth_rate or metabolic_rate");
        }
        if (!first.intake().isTimed()) {
            notes.assume(
                    "No flow or rate is known, so time stays the model's scaled time. One node's PB would give it a unit.");
        }
        for (Parameter<?> parameter : setup.modelSettings().parameters()) {
            if (REPLACED.contains(parameter.name()) && setup.modelSettings().isGiven(parameter)) {
                notes.warn(parameter.name() + " has no effect: calibration gives each node its own value.");
            }
        }
        if (options.isGiven(Options.SPAWN_RATIO) && site.cycles().isEmpty()) {
            notes.warn("spawnRatio has no effect: no species has a life cycle.");
        }
        List<String> elsewhere = web.names(node -> site.has(Trait.INITIAL.name(), node)
                && site.given(Trait.INITIAL.name(), node) != first.budgets().biomass()[node]);
        Measured.warnOfTypedStarts(elsewhere, notes);
    }
}
