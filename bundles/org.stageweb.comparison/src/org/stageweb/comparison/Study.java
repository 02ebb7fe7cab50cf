package org.stageweb.comparison;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.Trait;
import org.stageweb.api.run.Analysis;
import org.stageweb.api.run.Findings;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.solver.RunFailure;
import org.stageweb.api.web.BodyMasses;
import org.stageweb.api.web.Species;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;
import org.stageweb.engine.Configured;
import org.stageweb.engine.Kind;
import org.stageweb.engine.Plans;
import org.stageweb.engine.Progress;
import org.stageweb.engine.Replicate;
import org.stageweb.engine.RunPlan;
import org.stageweb.engine.RunSettings;

/** The user's web with and without stages, under one paper's model. */
final class Study {
    /** Each replicate multiplies a species' masses by up to this, or divides them. */
    static final double MASS_FACTOR = 2;
    /** The same for its starting total. */
    static final double START_FACTOR = 3;

    private static final int DIGITS = 12;
    private static final double MASS_RATIO = 100;
    private static final long SEED_STRIDE = 1_000_003;

    private final Paper paper;
    private final Comparison comparison;

    private final boolean drawnStages;
    private final Map<String, Integer> speciesByName = new HashMap<>();
    private final Notes notes = new Notes();
    private RunPlan plan;
    private Web weighed;
    private Optional<String> obstacle = Optional.empty();

    Study(Paper paper, Comparison comparison) {
        this.paper = paper;
        this.comparison = comparison;
        Web web = comparison.linkedWeb();
        plan = withUsersSettings(RunPlan.of(web, Configured.of(Kind.MODEL, paper.model())));
        drawnStages = paper != Paper.DE_ROOS && web.species().stream().anyMatch(Species::isStaged);
        web.species().forEach(species -> speciesByName.put(species.name(), speciesByName.size()));
        weighed = web;
        try {
            Web prepared =
                    new Replicate(plan, comparison.seed(), 1).prepare(notes).web();
            paper.settings(prepared, comparison.length(), notes)
                    .forEach((key, value) -> plan = plan.set(key, Numbers.text(value, DIGITS)));
            plan = withUsersSettings(plan);
            weighed = withTraitsOf(prepared, web);
            for (RunPlan arm : arms(weighed, notes)) {
                Replicate first = new Replicate(arm, comparison.seed(), 1);
                first.web(false, notes);
                first.prepare(new Notes());
            }
        } catch (InputException e) {
            obstacle = Optional.of(String.valueOf(e.getMessage()));
        }
    }

    private RunPlan withUsersSettings(RunPlan usual) {
        RunPlan changed = usual;
        for (Map.Entry<String, String> setting : comparison.settings().entrySet()) {
            if (usual.find(setting.getKey()).isPresent()) {
                changed = changed.set(setting.getKey(), setting.getValue());
            }
        }
        return changed;
    }

    Paper paper() {
        return paper;
    }

    /** The part of the user's web that is run. */
    Web web() {
        return weighed;
    }

    /** The model and its settings, before any stage structure. */
    RunPlan plan() {
        return plan;
    }

    /** What the model and the stage structure assume of this web. */
    Notes notes() {
        return notes;
    }

    /** Why this model cannot be asked of this web, if it cannot. */
    Optional<String> obstacle() {
        return obstacle;
    }

    String contrast() {
        return drawnStages
                ? "The stages drawn in your web, against one node for each species with its adult's traits and the links"
                        + " of all its stages."
                : paper.contrast();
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

    /** The plans with and without stages. */
    private List<RunPlan> arms(Web web, Notes assumptions) {
        RunPlan own = plan.withWeb(web);
        if (paper == Paper.DE_ROOS) {
            return List.of(own.set("stages", "2"), own.set("stages", "1"));
        }
        if (drawnStages) {
            return List.of(own, own.withStructure(Plans.structure("collapse")));
        }
        Web staged = new Replicate(own.withStructure(Plans.structure(paper.structure())), comparison.seed(), 1)
                .web(false, assumptions);
        if (staged.species().stream().noneMatch(Species::isStaged)) {
            throw new InputException("the web has no species to which this model could give stages");
        }
        return List.of(own.withWeb(staged), own);
    }

    /** Safe on any thread. Every model sees the same random factors in the same replicate. */
    Pair run(int replicate, Progress progress) {
        RandomGenerator random = new SplittableRandom(comparison.seed() * SEED_STRIDE + replicate);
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
        List<Trajectory> starts;
        try {
            starts = arms(varied.build(), new Notes()).stream()
                    .map(arm -> new Replicate(arm.set("run.until", "0"), comparison.seed(), replicate)
                            .run(false, new Notes(), progress)
                            .trajectory())
                    .toList();
        } catch (InputException | RunFailure e) {
            return new Pair(paper, replicate, Pair.Arm.failed(e), Pair.Arm.failed(e));
        }
        double[] totals = bySpecies(starts.getLast().web(), starts.getLast().initialState());
        Arrays.setAll(totals, species -> totals[species] * startFactors[species]);
        return new Pair(paper, replicate, measure(starts.getFirst(), totals), measure(starts.getLast(), totals));
    }

    /** One for each species, spread evenly in the logarithm. */
    private double[] factors(double widest, RandomGenerator random) {
        return random.doubles(speciesByName.size(), -1, 1)
                .map(power -> StrictMath.pow(widest, power))
                .toArray();
    }

    /** The species of the user's web from which a simulated node stems. */
    private int origin(Web simulated, int node) {
        return Objects.requireNonNull(
                speciesByName.get(simulated.speciesOf(node).name()));
    }

    private double[] bySpecies(Web simulated, double[] state) {
        double[] totals = new double[speciesByName.size()];
        simulated.nodes().forEach(node -> totals[origin(simulated, node)] += state[node]);
        return totals;
    }

    private Pair.Arm measure(Trajectory start, double[] totals) {
        Web web = start.web();
        double[] state = start.initialState();
        double[] own = bySpecies(web, state);
        Arrays.setAll(
                state, node -> state[node] == 0 ? 0 : state[node] * totals[origin(web, node)] / own[origin(web, node)]);
        try {
            Trajectory run = start.rerun()
                    .set("run.until", plan.settings().text(RunSettings.UNTIL))
                    .from(state)
                    .run();
            Configured<Analysis> variability =
                    Configured.of(Kind.ANALYSIS, "variability").with("transientShare", "0.667");
            Findings findings = new Findings(false);
            variability.plugin().instance().analyse(run, variability.settings(), findings);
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
