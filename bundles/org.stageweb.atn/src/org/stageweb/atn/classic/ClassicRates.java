package org.stageweb.atn.classic;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.stageweb.api.Notes;
import org.stageweb.api.Settings;
import org.stageweb.api.Trait;
import org.stageweb.api.web.BodyMasses;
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
        double[] preference) {

    static ClassicRates derive(Web web, Settings settings, Notes notes) {
        TraitFiller traits = new TraitFiller(web);
        boolean needsMass = web.nodes()
                .anyMatch(node -> Double.isNaN(web.nodeTraits().number(ClassicModel.METABOLIC_RATE, node))
                        || web.isProducer(node)
                                && Double.isNaN(web.nodeTraits().number(ClassicModel.GROWTH_RATE, node)));
        double[] mass = BodyMasses.of(web, settings.get(ClassicModel.MASS_RATIO), needsMass ? notes : new Notes());
        web.nodes().forEach(node -> traits.nodeTraits().set(Trait.BODY_MASS, node, mass[node]));
        List<String> untyped = web.names(node -> !web.isProducer(node)
                && web.nodeTraits().text(Trait.METABOLIC_TYPE, node).isEmpty());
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
        double[] growth = traits.fill(ClassicModel.GROWTH_RATE, web::isProducer, pace);
        double[] metabolism = traits.fill(
                ClassicModel.METABOLIC_RATE,
                node -> pace.applyAsDouble(node)
                        * settings.get(
                                web.isProducer(node)
                                        ? ClassicModel.PRODUCER_METABOLISM
                                        : web.isVertebrate(node)
                                                ? ClassicModel.VERTEBRATE_METABOLISM
                                                : ClassicModel.INVERTEBRATE_METABOLISM));
        double[] maxFeeding = traits.fill(
                ClassicModel.MAX_FEEDING,
                node -> !web.isProducer(node),
                node -> settings.get(
                        web.isVertebrate(node) ? ClassicModel.VERTEBRATE_FEEDING : ClassicModel.INVERTEBRATE_FEEDING));
        double[] efficiency = traits.fill(
                ClassicModel.EFFICIENCY,
                node -> settings.get(
                        web.isProducer(node) ? ClassicModel.PLANT_ASSIMILATION : ClassicModel.ANIMAL_ASSIMILATION));
        return new ClassicRates(
                traits.finish(notes), initial, growth, metabolism, maxFeeding, efficiency, preferences(web));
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
