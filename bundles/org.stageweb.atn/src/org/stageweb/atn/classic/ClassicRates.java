package org.stageweb.atn.classic;

import static org.stageweb.atn.classic.ClassicTraits.EFFICIENCY;
import static org.stageweb.atn.classic.ClassicTraits.GROWTH_RATE;
import static org.stageweb.atn.classic.ClassicTraits.MAX_FEEDING;
import static org.stageweb.atn.classic.ClassicTraits.METABOLIC_RATE;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.stageweb.api.Notes;
import org.stageweb.api.Parameter;
import org.stageweb.api.Settings;
import org.stageweb.api.Trait;
import org.stageweb.api.web.BodyMasses;
import org.stageweb.api.web.Calibrated;
import org.stageweb.api.web.TraitFiller;
import org.stageweb.api.web.Web;

/**
 * A web with all that the equations need, by node.
 *
 * @param preference w, by link: each consumer's sum to 1, and stay as they are when a resource dies out
 */
record ClassicRates(
        Web web,
        double[] initial,
        double[] growth,
        double[] metabolism,
        double[] maxFeeding,
        double[] efficiency,
        double[] capacity,
        double[] halfSaturation,
        double[] interference,
        double[] growthShare,
        double[] preference,
        Pools pools,
        LifeCycles cycles) {

    static ClassicRates derive(Web web, Settings settings, Notes notes) {
        TraitFiller traits = new TraitFiller(web);
        IntPredicate plant = node -> web.isProducer(node) && !web.isDetritus(node);
        IntPredicate consumer = node -> !web.isProducer(node);
        boolean needsMass = traits.lacks(METABOLIC_RATE, _ -> true) || traits.lacks(GROWTH_RATE, plant);
        double[] mass = BodyMasses.of(web, settings.get(ClassicModel.MASS_RATIO), needsMass ? notes : new Notes());
        web.nodes().forEach(node -> traits.nodeTraits().set(Trait.BODY_MASS, node, mass[node]));
        List<String> untyped = web.names(consumer.and(
                node -> web.nodeTraits().text(Trait.METABOLIC_TYPE, node).isEmpty()));
        if (needsMass && !untyped.isEmpty()) {
            notes.assume("Consumers of unknown metabolic type are invertebrates (" + Notes.count(untyped.size(), "node")
                    + ").");
        }

        // Time is scaled so that the lightest producer has growth rate 1.
        double lightest = web.nodes()
                .filter(web::isProducer)
                .mapToDouble(node -> mass[node])
                .min()
                .orElseThrow();
        double exponent = settings.get(ClassicModel.MASS_EXPONENT);
        IntToDoubleFunction pace = node -> StrictMath.pow(mass[node] / lightest, exponent);
        double[] initial = traits.fill(Trait.INITIAL, _ -> 1);
        double[] growth = traits.fill(GROWTH_RATE, plant, pace);
        double[] metabolism =
                traits.fill(METABOLIC_RATE, node -> pace.applyAsDouble(node) * settings.get(metabolism(web, node)));
        double[] maxFeeding = traits.fill(MAX_FEEDING, consumer, node -> settings.get(maxFeeding(web, node)));
        // A calibrated web was fitted with these two parameters, so they are no guess.
        IntToDoubleFunction assimilation = node -> settings.get(assimilation(web, node));
        double[] efficiency = Calibrated.is(web)
                ? traits.fillQuietly(EFFICIENCY, _ -> true, assimilation)
                : traits.fill(EFFICIENCY, assimilation);
        double[] capacity = inherit(traits, ClassicTraits.CAPACITY, plant, settings.get(ClassicModel.CAPACITY));
        double[] halfSaturation =
                inherit(traits, ClassicTraits.HALF_SATURATION, consumer, settings.get(ClassicModel.HALF_SATURATION));
        double[] interference =
                inherit(traits, ClassicTraits.INTERFERENCE, consumer, settings.get(ClassicModel.INTERFERENCE));
        double[] growthShare = inherit(traits, ClassicTraits.GROWTH_SHARE, consumer, 1);
        Pools pools = Pools.derive(web, traits, metabolism, settings.get(ClassicModel.CAPACITY), notes);
        LifeCycles cycles = LifeCycles.derive(web, traits, mass, metabolism, notes);
        nameIdleValues(web, settings, traits, needsMass);
        return new ClassicRates(
                traits.finish(notes),
                initial,
                growth,
                metabolism,
                maxFeeding,
                efficiency,
                capacity,
                halfSaturation,
                interference,
                growthShare,
                preferences(web),
                pools,
                cycles);
    }

    private static double[] inherit(TraitFiller traits, Trait trait, IntPredicate applies, double common) {
        return traits.fillQuietly(trait, applies, _ -> common);
    }

    private static Parameter<Double> metabolism(Web web, int node) {
        if (web.isProducer(node)) {
            return ClassicModel.PRODUCER_METABOLISM;
        }
        return web.isVertebrate(node) ? ClassicModel.VERTEBRATE_METABOLISM : ClassicModel.INVERTEBRATE_METABOLISM;
    }

    private static Parameter<Double> maxFeeding(Web web, int node) {
        return web.isVertebrate(node) ? ClassicModel.VERTEBRATE_FEEDING : ClassicModel.INVERTEBRATE_FEEDING;
    }

    private static Parameter<Double> assimilation(Web web, int node) {
        return web.isProducer(node) ? ClassicModel.PLANT_ASSIMILATION : ClassicModel.ANIMAL_ASSIMILATION;
    }

    private static void nameIdleValues(Web web, Settings settings, TraitFiller traits, boolean needsMass) {
        IntPredicate consumer = node -> !web.isProducer(node);
        IntPredicate eaten = node -> web.predatorLinks(node).length > 0;
        for (Parameter<Double> constant : List.of(
                ClassicModel.PRODUCER_METABOLISM,
                ClassicModel.INVERTEBRATE_METABOLISM,
                ClassicModel.VERTEBRATE_METABOLISM)) {
            traits.onlyFills(METABOLIC_RATE, node -> metabolism(web, node) == constant, settings, constant);
        }
        for (Parameter<Double> top : List.of(ClassicModel.INVERTEBRATE_FEEDING, ClassicModel.VERTEBRATE_FEEDING)) {
            traits.onlyFills(MAX_FEEDING, consumer.and(node -> maxFeeding(web, node) == top), settings, top);
        }
        for (Parameter<Double> share : List.of(ClassicModel.PLANT_ASSIMILATION, ClassicModel.ANIMAL_ASSIMILATION)) {
            traits.onlyFills(EFFICIENCY, eaten.and(node -> assimilation(web, node) == share), settings, share);
        }
        traits.onlyFills(ClassicTraits.HALF_SATURATION, consumer, settings, ClassicModel.HALF_SATURATION);
        traits.onlyFills(ClassicTraits.INTERFERENCE, consumer, settings, ClassicModel.INTERFERENCE);
        if (!traits.lacks(ClassicTraits.SUPPLY, web::isDetritus)) {
            traits.onlyFills(
                    ClassicTraits.CAPACITY,
                    node -> web.isProducer(node) && !web.isDetritus(node),
                    settings,
                    ClassicModel.CAPACITY);
        }
        if (needsMass) {
            traits.onlyFills(Trait.BODY_MASS, _ -> true, settings, ClassicModel.MASS_RATIO);
        } else {
            traits.onlyFills(METABOLIC_RATE, _ -> true, settings, ClassicModel.MASS_EXPONENT, ClassicModel.MASS_RATIO);
        }
        // A full column is a table's habit. One that skips the prey is the mistake of taking e for the eater's.
        if (traits.lacks(EFFICIENCY, eaten)) {
            traits.nameUnused(EFFICIENCY, eaten.negate());
        }
    }

    private static double[] preferences(Web web) {
        double[] preference = new double[web.linkCount()];
        double[] total = new double[web.nodeCount()];
        for (int link = 0; link < preference.length; link++) {
            preference[link] = web.linkTraits().number(Trait.WEIGHT, link, 1);
            total[web.consumer(link)] += preference[link];
        }
        Arrays.setAll(preference, link -> preference[link] / total[web.consumer(link)]);
        return preference;
    }
}
