package org.stageweb.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Trait;
import org.stageweb.api.dynamics.Dynamics;
import org.stageweb.api.dynamics.Model;
import org.stageweb.api.run.Analysis;
import org.stageweb.api.run.Findings;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.solver.RunFailure;
import org.stageweb.api.web.Columns;
import org.stageweb.api.web.Generator;
import org.stageweb.api.web.UnsuitableWebException;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;
import org.stageweb.api.web.WebRules;

/**
 * One replicate of a plan: web, stage structure, model, solver and events, analyses. A single run is replicate 1.
 * Bad input throws {@link InputException}; a run that cannot go on throws {@link RunFailure}.
 *
 * @param number from 1
 */
public record Replicate(RunPlan plan, long seed, int number) {
    private static final long SEED_STRIDE = 1_000_003;
    private static final int MAX_REDRAWS = 1000;

    RandomGenerator newStream() {
        return new SplittableRandom(seed * SEED_STRIDE + number);
    }

    /** The web after its stage structure and, if it is generated and {@code withTraits}, the model's random traits. */
    public Web web(boolean withTraits, Notes notes) {
        return web(newStream(), withTraits, notes);
    }

    /** The model set up on the web, without running it. Its {@link Dynamics#web()} shows the derived traits. */
    public Dynamics prepare(Notes notes) {
        Web web = modelWeb(newStream(), notes);
        return plan.model()
                .plugin()
                .call(model -> model.prepare(web, plan.model().settings(), notes));
    }

    /**
     * Runs it and its analyses.
     *
     * @param detailed whether a person will look at this very run: it then checks the web for warnings and makes figures
     */
    public RunResult run(boolean detailed, Notes notes, Progress progress) {
        RandomGenerator random = newStream();
        Web web = modelWeb(random, notes);
        if (detailed) {
            WebRules.check(web).forEach(problem -> notes.warn(problem.message()));
        }
        Trajectory trajectory = new Repetition(this, progress).simulate(web, random, notes);
        Findings findings = new Findings(detailed);
        for (Configured<Analysis> analysis : plan.analyses()) {
            analysis.plugin().call(instance -> {
                instance.analyse(trajectory, analysis.settings(), findings);
                return findings;
            });
        }
        return new RunResult(plan, trajectory, findings, notes);
    }

    /** The web as the model gets it, drawn from the given stream. */
    Web modelWeb(RandomGenerator random, Notes notes) {
        return forModel(web(random, true, notes), notes);
    }

    private Web web(RandomGenerator random, boolean withTraits, Notes notes) {
        if (plan.web().isPresent()) {
            Web web = plan.web().get();
            refuse(web, WebRules.errors(web));
            return structured(web, random, notes);
        }
        Configured<Generator> generator = plan.generator().orElseThrow();
        for (int draw = 1; ; draw++) {
            Notes ofDraw = new Notes();
            try {
                Web drawn =
                        generator.plugin().call(instance -> instance.generate(generator.settings(), random, ofDraw));
                Web web = structured(drawn, random, ofDraw);
                notes.addAll(ofDraw);
                return withTraits ? withDrawnTraits(web, random) : web;
            } catch (UnsuitableWebException e) {
                if (draw == MAX_REDRAWS) {
                    throw e.within("none of " + MAX_REDRAWS + " generated webs suited the stage structure");
                }
            }
        }
    }

    private Web withDrawnTraits(Web web, RandomGenerator random) {
        Plugin<Model> model = plan.model().plugin();
        Web drawn = model.call(instance -> instance.drawTraits(web, plan.model().settings(), random));
        return drawn == web ? web : drawn.withProperty(Web.RATES_MODEL, model.id());
    }

    private Web structured(Web web, RandomGenerator random, Notes notes) {
        return plan.structure()
                .map(part -> part.plugin().call(structure -> structure.apply(web, part.settings(), random, notes)))
                .orElse(web);
    }

    private Web forModel(Web original, Notes notes) {
        Web web = withoutForeignRates(original, notes);
        if (plan.settings().get(RunSettings.USE_DIET_SHARES)) {
            web = withDietShares(web, notes);
        }
        boolean checked = plan.web().filter(given -> given == original).isPresent();
        if (!checked) {
            refuse(web, WebRules.errors(web));
        }
        refuse(web, WebRules.traitFaults(web, plan.model().plugin().instance().traits()));
        return web;
    }

    private static void refuse(Web web, List<WebRules.Problem> errors) {
        if (!errors.isEmpty()) {
            InputException fault = new InputException(errors.getFirst().message());
            throw web.title().isEmpty() ? fault : fault.within(web.title());
        }
    }

    private Web withoutForeignRates(Web web, Notes notes) {
        Plugin<Model> model = plan.model().plugin();
        String owner = web.properties().getOrDefault(Web.RATES_MODEL, model.id());
        if (owner.equals(model.id()) || Plans.isInFamily(owner, model)) {
            return web;
        }
        WebBuilder plain = web.toBuilder();
        Set<String> setAside = new LinkedHashSet<>();
        Stream.concat(Plugins.find(Kind.MODEL, owner).stream(), Stream.of(model))
                .flatMap(plugin -> plugin.instance().traits().stream())
                .filter(Trait::rate)
                .forEach(rate -> {
                    Columns columns = rate.onLinks() ? plain.linkTraits() : plain.nodeTraits();
                    if (columns.has(rate)) {
                        setAside.add(rate.name());
                        columns.remove(rate.name());
                    }
                });
        if (!setAside.isEmpty()) {
            notes.assume("The web's rates are in the units of model " + owner + ", so they are set aside and "
                    + model.id() + " derives its own: " + Notes.list(setAside) + ".");
        }
        return plain.build();
    }

    private static Web withDietShares(Web web, Notes notes) {
        WebBuilder weighted = web.toBuilder();
        List<String> incomplete = new ArrayList<>();
        for (int node = 0; node < web.nodeCount(); node++) {
            int[] diet = web.dietLinks(node);
            if (Arrays.stream(diet).allMatch(link -> web.linkTraits().number(Trait.DIET_SHARE, link) > 0)) {
                for (int link : diet) {
                    weighted.linkTraits()
                            .set(Trait.WEIGHT, link, web.linkTraits().number(Trait.DIET_SHARE, link));
                }
            } else {
                incomplete.add(web.name(node));
            }
        }
        if (!incomplete.isEmpty()) {
            notes.warn("Diet shares are not used for consumers that lack one on some link: " + Notes.list(incomplete)
                    + ".");
        }
        return weighted.build();
    }
}
