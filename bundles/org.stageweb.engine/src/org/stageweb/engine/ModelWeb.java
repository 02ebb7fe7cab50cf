package org.stageweb.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stageweb.api.Address;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Trait;
import org.stageweb.api.dynamics.Dynamics;
import org.stageweb.api.dynamics.Model;
import org.stageweb.api.web.Columns;
import org.stageweb.api.web.Generator;
import org.stageweb.api.web.Structure;
import org.stageweb.api.web.UnsuitableWebException;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;
import org.stageweb.api.web.WebRules;

/** Makes the web that a model gets: drawn, structured, with the traits that were set by address, and checked. */
record ModelWeb(RunPlan plan, RandomGenerator random, Notes notes) {
    private static final int MAX_REDRAWS = 1000;

    /**
     * @param drawn before the stage structure
     * @param pending the adjustments that are still to be applied
     */
    record Stages(Web drawn, Web web, List<Adjustment> pending) {}

    /** After the stage structure and, if it is generated and {@code withTraits}, the model's random traits. */
    Stages structured(boolean withTraits) {
        if (plan.web().isPresent()) {
            Web web = plan.web().get();
            refuse(web, WebRules.errors(web));
            return structured(web, notes);
        }
        Configured<Generator> generator = plan.generator().orElseThrow();
        for (int draw = 1; ; draw++) {
            Notes ofDraw = new Notes();
            try {
                Web drawn =
                        generator.plugin().call(instance -> instance.generate(generator.settings(), random, ofDraw));
                Stages stages = structured(drawn, ofDraw);
                notes.addAll(ofDraw);
                return withTraits ? new Stages(drawn, withDrawnTraits(stages.web()), stages.pending()) : stages;
            } catch (UnsuitableWebException e) {
                if (draw == MAX_REDRAWS) {
                    throw e.within("none of " + MAX_REDRAWS + " generated webs suited the stage structure");
                }
            }
        }
    }

    private Web withDrawnTraits(Web web) {
        Plugin<Model> model = plan.model().plugin();
        Web drawn = model.call(instance -> instance.drawTraits(web, plan.model().settings(), random));
        return drawn == web ? web : drawn.withProperty(Web.RATES_MODEL, model.id());
    }

    private Stages structured(Web drawn, Notes ofDraw) {
        if (plan.structure().isEmpty()) {
            return new Stages(drawn, drawn, plan.adjustments());
        }
        Map<Boolean, List<Adjustment>> byTurn =
                plan.adjustments().stream().collect(Collectors.partitioningBy(one -> comesFirst(one, drawn)));
        Web before =
                byTurn.get(true).isEmpty() ? drawn : adjusted(withoutForeignRates(drawn, ofDraw), byTurn.get(true));
        Configured<Structure> part = plan.structure().get();
        Web after = part.plugin().call(structure -> structure.apply(before, part.settings(), random, ofDraw));
        Web amended = plan.model()
                .plugin()
                .call(model -> model.restructured(before, after, plan.model().settings(), ofDraw));
        return new Stages(before, amended, byTurn.get(false));
    }

    /**
     * A value counts as typed into the given web. A factor or a total waits for the stage structure, and so keeps the
     * ratios among the new stages, unless it names a stage that the structure may merge.
     */
    private boolean comesFirst(Adjustment adjustment, Web web) {
        Address address = adjustment.address();
        if (!TraitCells.match(address, web)
                || address.key().equals(Trait.WEIGHT.name()) && plan.settings().get(RunSettings.USE_DIET_SHARES)) {
            return false;
        }
        return !address.factor() && !adjustment.isStart()
                || address.names().stream()
                        .flatMapToInt(name -> web.find(name).stream())
                        .anyMatch(node -> web.speciesOf(node).isStaged());
    }

    /** The web as the model gets it. What is pending are starting values, of which some may be for nodes that it adds. */
    Stages finished() {
        Stages stages = structured(true);
        Web web = withoutForeignRates(stages.web(), notes);
        if (plan.settings().get(RunSettings.USE_DIET_SHARES)) {
            web = withDietShares(web, notes);
        }
        web = adjusted(web, stages.pending());
        if (!stages.pending().isEmpty()
                || plan.web().filter(given -> given == stages.web()).isEmpty()) {
            refuse(web, WebRules.errors(web));
        }
        Plugin<Model> model = plan.model().plugin();
        refuse(web, WebRules.traitFaults(web, model.instance().traits()));
        if (!model.instance().hasPools() && web.nodes().anyMatch(web::isDetritus)) {
            notes.assume("Model " + model.id() + " has no pools of dead matter, so detritus grows like a producer, and"
                    + " nothing is recycled into it: " + Notes.list(web.names(web::isDetritus)) + ".");
        }
        return new Stages(
                stages.drawn(),
                web,
                stages.pending().stream().filter(Adjustment::isStart).toList());
    }

    Web adjusted(Web web, List<Adjustment> adjustments) {
        if (adjustments.isEmpty()) {
            return web;
        }
        List<Adjustment> traits = adjustments.stream()
                .filter(one -> one.address().isTrait() && !one.isStart())
                .toList();
        Web typed = TraitCells.apply(web, traits, given -> prepare(given).web());
        return StartingValues.typedInto(
                typed, adjustments.stream().filter(Adjustment::isStart).toList(), this::prepare);
    }

    /** What it derives on the way is assumed of the run too. */
    private Dynamics prepare(Web web) {
        return plan.model()
                .plugin()
                .call(model -> model.prepare(web, plan.model().settings(), notes));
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
        plain.properties().put(Web.RATES_MODEL, model.id());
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
