package org.stageweb.comparison;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.stageweb.api.Address;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.Trait;
import org.stageweb.api.run.Findings;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.solver.RunFailure;
import org.stageweb.api.study.Setup;
import org.stageweb.api.web.BodyMasses;
import org.stageweb.api.web.Species;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;

/** The user's web with and without stages, under one model. */
final class Contrast {
    /** Each replicate multiplies a species' masses by up to this, or divides them. */
    static final double MASS_FACTOR = 2;
    /** The same for its starting total. */
    static final double START_FACTOR = 3;

    private static final int DIGITS = 12;
    private static final double MASS_RATIO = 100;
    private static final long SEED_STRIDE = 1_000_003;

    private final Protocol protocol;
    private final Question question;

    private final boolean drawnStages;
    private final Map<String, Integer> speciesByName = new HashMap<>();
    private final Notes notes = new Notes();
    private Setup setup;
    private Web weighed;
    private Optional<String> obstacle = Optional.empty();

    /** @param asked the scenario's run under this model, whose events and solver are kept */
    Contrast(Setup asked, Question question) {
        this.question = question;
        Web web = question.linkedWeb();
        setup = withUsersValues(asked.withFinishedWeb(web).withoutAnalyses(), false);
        protocol = Protocol.of(setup);
        drawnStages = protocol != Protocol.DE_ROOS && web.species().stream().anyMatch(Species::isStaged);
        web.species().forEach(species -> speciesByName.put(species.name(), speciesByName.size()));
        weighed = web;
        try {
            Web prepared = setup.prepare(notes).web();
            protocol.settings(prepared, question.length(), notes)
                    .forEach((key, value) -> setup = setup.set(key, Numbers.text(value, DIGITS)));
            weighed = withTraitsOf(prepared, web);
        } catch (InputException e) {
            obstacle = Optional.of(String.valueOf(e.getMessage()));
        }
        setup = withUsersValues(setup, true);
        try {
            for (Setup arm : obstacle.isEmpty() ? arms(weighed, notes) : List.<Setup>of()) {
                arm.web(notes);
                arm.prepare(new Notes());
            }
        } catch (InputException e) {
            obstacle = Optional.of(String.valueOf(e.getMessage()));
        }
    }

    /** Traits wait until the usual ones have been derived, or a factor would count twice. */
    private Setup withUsersValues(Setup usual, boolean withTraits) {
        Setup changed = usual;
        for (Map.Entry<String, String> value : question.values().entrySet()) {
            if ((withTraits || !Address.parse(value.getKey()).isTrait()) && usual.knows(value.getKey())) {
                changed = changed.set(value.getKey(), value.getValue());
            }
        }
        return changed;
    }

    Protocol protocol() {
        return protocol;
    }

    /** The part of the user's web that is run. */
    Web web() {
        return weighed;
    }

    /** The model and its settings, before any stage structure. */
    Setup setup() {
        return setup;
    }

    /** What the model and the stage structure assume of this web. */
    Notes notes() {
        return notes;
    }

    /** Why this model cannot be asked of this web, if it cannot. */
    Optional<String> obstacle() {
        return obstacle;
    }

    String inWords() {
        return drawnStages
                ? "The stages drawn in your web, against one node for each species with its adult's traits and the links"
                        + " of all its stages."
                : protocol.contrast();
    }

    /** Masses and metabolic types are derived once, or the two arms would each derive their own from different links. */
    private static Web withTraitsOf(Web prepared, Web web) {
        double[] usual = BodyMasses.of(web, MASS_RATIO, new Notes());
        WebBuilder filled = web.toBuilder();
        web.nodes().forEach(node -> {
            int heir = prepared.find(web.name(node))
                    .orElse(prepared.species().get(web.speciesIndex(node)).adult());
            double mass = prepared.nodeTraits().number(Trait.BODY_MASS, heir, usual[node]);
            filled.nodeTraits().set(Trait.BODY_MASS, node, web.nodeTraits().number(Trait.BODY_MASS, node, mass));
            if (web.nodeTraits().text(Trait.METABOLIC_TYPE, node).isEmpty()) {
                filled.nodeTraits()
                        .set(Trait.METABOLIC_TYPE, node, prepared.nodeTraits().text(Trait.METABOLIC_TYPE, heir));
            }
        });
        if (!BodyMasses.anyKnown(web)) {
            filled.properties().remove(Web.MASS_UNIT);
        }
        return filled.build();
    }

    /** The runs with and without stages. */
    private List<Setup> arms(Web web, Notes assumptions) {
        Setup own = setup.withWeb(web);
        if (protocol == Protocol.DE_ROOS) {
            return List.of(own.set("stages", "2"), own.set("stages", "1"));
        }
        if (drawnStages) {
            return List.of(own, own.withStructure("collapse"));
        }
        Web staged = own.withStructure(protocol.structure()).web(assumptions);
        if (staged.species().stream().noneMatch(Species::isStaged)) {
            throw new InputException("the web has no species to which this model could give stages");
        }
        return List.of(own.withFinishedWeb(staged), own);
    }

    /** Safe on any thread. Every model sees the same random factors in the same replicate. */
    Pair run(int replicate) {
        RandomGenerator random = new SplittableRandom(question.seed() * SEED_STRIDE + replicate);
        double[] massFactors = factors(MASS_FACTOR, random);
        double[] startFactors = factors(START_FACTOR, random);
        WebBuilder varied = weighed.toBuilder();
        weighed.nodes()
                .forEach(node -> varied.nodeTraits()
                        .set(
                                Trait.BODY_MASS,
                                node,
                                weighed.nodeTraits().number(Trait.BODY_MASS, node)
                                        * massFactors[weighed.speciesIndex(node)]));
        List<Setup> arms = arms(varied.build(), new Notes()).stream()
                .map(arm -> arm.replicate(replicate))
                .toList();
        List<Trajectory> starts =
                arms.stream().map(arm -> arm.set("run.until", 0).run()).toList();
        double[] totals = bySpecies(starts.getLast().web(), starts.getLast().initialState());
        Arrays.setAll(totals, species -> totals[species] * startFactors[species]);
        return new Pair(
                replicate,
                measure(arms.getFirst(), starts.getFirst(), totals),
                measure(arms.getLast(), starts.getLast(), totals));
    }

    /** One for each species, spread evenly in the logarithm. */
    private double[] factors(double widest, RandomGenerator random) {
        return random.doubles(speciesByName.size(), -1, 1)
                .map(power -> StrictMath.pow(widest, power))
                .toArray();
    }

    /** The species of the user's web from which a simulated node stems; -1 for a pool that the model added. */
    private int origin(Web simulated, int node) {
        return speciesByName.getOrDefault(simulated.speciesOf(node).name(), -1);
    }

    private double[] bySpecies(Web simulated, double[] state) {
        double[] totals = new double[speciesByName.size()];
        simulated
                .nodes()
                .filter(node -> origin(simulated, node) >= 0)
                .forEach(node -> totals[origin(simulated, node)] += state[node]);
        return totals;
    }

    private Pair.Arm measure(Setup arm, Trajectory start, double[] totals) {
        Web web = start.web();
        double[] state = start.initialState();
        double[] own = bySpecies(web, state);
        Arrays.setAll(
                state,
                node -> state[node] == 0 || origin(web, node) < 0
                        ? state[node]
                        : state[node] * totals[origin(web, node)] / own[origin(web, node)]);
        try {
            Findings findings = new Findings(false);
            Trajectory run = arm.withAnalysis("variability")
                    .set("variability.transientShare", 0.667)
                    .from(state)
                    .run(findings);
            double[] left = bySpecies(web, run.finalState());
            BitSet alive = new BitSet();
            IntStream.range(0, left.length).filter(species -> left[species] > 0).forEach(alive::set);
            return new Pair.Arm(
                    "",
                    alive,
                    alive.cardinality()
                            / (double) Arrays.stream(totals)
                                    .filter(total -> total > 0)
                                    .count(),
                    findings.metrics().getOrDefault("cv_species", Double.NaN),
                    findings.verdicts().getOrDefault("regime", ""));
        } catch (RunFailure e) {
            return Pair.Arm.failed(e);
        }
    }
}
