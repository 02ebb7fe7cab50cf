package org.stageweb.deroos;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.Settings;
import org.stageweb.api.Trait;
import org.stageweb.api.web.BodyMasses;
import org.stageweb.api.web.Regrouping;
import org.stageweb.api.web.Role;
import org.stageweb.api.web.Species;
import org.stageweb.api.web.TraitFiller;
import org.stageweb.api.web.TrophicLevels;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;

/**
 * A web in the model's terms: every species has the model's stages, which share one diet and one set of rates.
 *
 * @param web with those stages, and derived traits filled in
 * @param species the same web with one node for each species, in the order of {@code web.species()}
 * @param initial by node of {@code web}
 */
record Community(Web web, Web species, double[] initial) {
    private static final double MASS_RATIO = 100;
    /** How far the producers' rates may lie from those of the paper's basal species before the user is told. */
    private static final double FAR = 5;

    static Community of(Web given, List<String> stageNames, Settings settings, Notes notes) {
        Web species = withRates(merged(given), settings, notes);
        int stages = stageNames.size();
        boolean fits = given.species().stream().allMatch(one -> one.stages().size() == stages);
        Regrouping regrouping = new Regrouping(given);
        if (fits) {
            given.nodes().forEach(regrouping::keep);
        } else {
            given.species().forEach(one -> restage(regrouping, one, stageNames));
            notes.assume(
                    stages == 1
                            ? "Each species is one node."
                            : "Every species has the stages " + String.join(", ", stageNames) + ".");
        }
        WebBuilder staged = regrouping.nodes();
        Web bare = staged.build();
        for (int node = 0; node < bare.nodeCount(); node++) {
            int i = bare.speciesIndex(node);
            staged.setRole(node, species.role(i));
            for (Trait trait : speciesTraits()) {
                staged.nodeTraits().set(trait, node, species.nodeTraits().number(trait, i));
            }
        }
        link(staged, bare, species);
        if (given.species().size() < given.nodeCount() && (!fits || staged.linkCount() != given.linkCount())) {
            notes.assume(
                    "The stages of a species share one diet and its adult's rates, so each gets the links of all.");
        }
        TraitFiller traits = new TraitFiller(staged.build());
        double initial = settings.get(DeRoosParameters.INITIAL_DENSITY) / stages;
        double[] start = traits.fill(Trait.INITIAL, _ -> initial);
        traits.onlyFills(Trait.INITIAL, _ -> true, settings, DeRoosParameters.INITIAL_DENSITY);
        return new Community(traits.finish(notes), species, start);
    }

    private static List<Trait> speciesTraits() {
        return Stream.concat(
                        Stream.of(Trait.BODY_MASS, DeRoosParameters.HALF_SATURATION),
                        Arrays.stream(Allometry.values()).map(Allometry::trait))
                .toList();
    }

    private static void restage(Regrouping regrouping, Species species, List<String> stageNames) {
        if (species.stages().size() == stageNames.size()) {
            species.stages().forEach(regrouping::keep);
            return;
        }
        for (int stage = 1; stage <= stageNames.size(); stage++) {
            regrouping.add(stageNames.get(stage - 1), stage, species.stages());
        }
    }

    private static void link(WebBuilder staged, Web nodes, Web species) {
        for (int link = 0; link < species.linkCount(); link++) {
            if (!species.isProducer(species.consumer(link))) {
                double preference = species.linkTraits().number(Trait.WEIGHT, link);
                for (int consumer : nodes.species().get(species.consumer(link)).stages()) {
                    for (int resource :
                            nodes.species().get(species.resource(link)).stages()) {
                        staged.linkTraits().set(Trait.WEIGHT, staged.addLink(consumer, resource), preference);
                    }
                }
            }
        }
    }

    private static Web merged(Web web) {
        if (web.species().size() == web.nodeCount()) {
            return web;
        }
        Regrouping merged = new Regrouping(web);
        web.species().forEach(one -> merged.add("", 1, one.stages()));
        WebBuilder result = merged.linked();
        // An adult that does not feed, such as a mayfly, must not turn its species into a producer.
        for (int i = 0; i < web.species().size(); i++) {
            result.setRole(
                    i,
                    web.species().get(i).stages().stream().allMatch(web::isProducer) ? Role.PRODUCER : Role.CONSUMER);
        }
        return result.build();
    }

    private static Web withRates(Web species, Settings settings, Notes notes) {
        settings.requireOrdered(DeRoosParameters.MIN_HALF_SATURATION, DeRoosParameters.MAX_HALF_SATURATION);
        boolean complete = Arrays.stream(Allometry.values())
                .allMatch(rate -> species.nodes()
                        .noneMatch(i -> Double.isNaN(species.nodeTraits().number(rate.trait(), i))));
        OptionalDouble unit = BodyMasses.gramsPerUnit(species);
        double[] mass = masses(species, settings, complete ? new Notes() : notes);
        if (!complete && BodyMasses.anyKnown(species) && unit.isEmpty()) {
            notes.assume("Body masses are in grams.");
        }
        double toGrams = BodyMasses.anyKnown(species) ? unit.orElse(1) : 1;
        TraitFiller traits = new TraitFiller(species);
        species.nodes().forEach(i -> traits.nodeTraits().set(Trait.BODY_MASS, i, mass[i]));
        for (Allometry rate : Allometry.values()) {
            double constant = settings.get(rate.constant());
            traits.fill(rate.trait(), i -> Allometry.atMass(constant, toGrams * mass[i]));
        }
        double half = (settings.get(DeRoosParameters.MIN_HALF_SATURATION)
                        + settings.get(DeRoosParameters.MAX_HALF_SATURATION))
                / 2;
        traits.fill(DeRoosParameters.HALF_SATURATION, i -> !species.isProducer(i), _ -> half);
        if (!TraitFiller.wasDrawn(species)) {
            for (Allometry rate : Allometry.values()) {
                traits.onlyFills(rate.trait(), _ -> true, settings, rate.constant());
            }
            traits.onlyFills(
                    DeRoosParameters.HALF_SATURATION,
                    i -> !species.isProducer(i),
                    settings,
                    DeRoosParameters.MIN_HALF_SATURATION,
                    DeRoosParameters.MAX_HALF_SATURATION);
            traits.onlyFills(
                    Trait.BODY_MASS, _ -> true, settings, DeRoosParameters.MIN_MASS, DeRoosParameters.MAX_MASS);
        }
        double producerMass = toGrams
                * BodyMasses.geometricMean(
                                species.nodes().filter(species::isProducer).mapToDouble(i -> mass[i]))
                        .orElse(1);
        double pace = Allometry.atMass(1, producerMass / settings.get(DeRoosParameters.MIN_MASS));
        if (!complete && !settings.isGiven(DeRoosParameters.PRODUCTIVITY) && (pace > FAR || pace < 1 / FAR)) {
            notes.warn("The producers' rates are " + Numbers.text(pace, 2)
                    + " times those for which productivity and turnoverRate"
                    + " were chosen. Multiply both by that to give the producers their usual density.");
        }
        if (species.nodes().filter(species::isProducer).count() > 1) {
            notes.assume("Each producer is a basal species with a resource of its own.");
        }
        return traits.finish(notes);
    }

    /** With no mass known, the trophic levels are spread over the model's range of masses. */
    private static double[] masses(Web species, Settings settings, Notes notes) {
        if (BodyMasses.anyKnown(species)) {
            return BodyMasses.of(species, MASS_RATIO, notes);
        }
        settings.requireOrdered(DeRoosParameters.MIN_MASS, DeRoosParameters.MAX_MASS);
        double lightest = settings.get(DeRoosParameters.MIN_MASS);
        double steps = Arrays.stream(TrophicLevels.preyAveraged(species))
                        .filter(level -> level > 2)
                        .max()
                        .orElse(2)
                - 1;
        // The generator's largest ratio bounds a step, or the consumers of a short chain would be 10^12 times their
        // prey.
        double ratio = Math.min(
                StrictMath.pow(10, 2.5), StrictMath.pow(settings.get(DeRoosParameters.MAX_MASS) / lightest, 1 / steps));
        return Arrays.stream(BodyMasses.of(species, ratio, notes))
                .map(relative -> relative * lightest)
                .toArray();
    }

    /** One trait of every species; 0 where it has none. */
    double[] bySpecies(Trait trait) {
        return species.nodes()
                .mapToDouble(i -> species.nodeTraits().number(trait, i, 0))
                .toArray();
    }
}
