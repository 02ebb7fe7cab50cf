package org.stageweb.fujiwara;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Predicate;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.Settings;
import org.stageweb.api.Trait;
import org.stageweb.api.numerics.Powers;
import org.stageweb.api.web.BodyMasses;
import org.stageweb.api.web.Regrouping;
import org.stageweb.api.web.Species;
import org.stageweb.api.web.TraitFiller;
import org.stageweb.api.web.Web;

/**
 * A web in the model's terms: a producer is one node, and a consumer one or two. The arrays are by node.
 *
 * @param mass w, the cube of the length
 * @param maintenance E = μ w^q
 */
record Bodies(Web web, double[] initial, double[] length, double[] mass, double[] maintenance, double[] growth) {
    private static final double MASS_RATIO = 100;
    /** The length of a juvenile that the masses would make as long as its adult: half the mass. */
    private static final double JUVENILE_LENGTH = StrictMath.cbrt(0.5);

    static Bodies of(Web given, Settings settings, Notes notes) {
        Web web = withTwoStagesAtMost(given, notes);
        boolean complete = web.nodes()
                .allMatch(node -> !Double.isNaN(web.nodeTraits().number(FujiwaraParameters.BODY_LENGTH, node)));
        double[] derived =
                complete ? new double[0] : lengthsFromMass(web, settings.get(EnergyBudgetModel.MIN_LENGTH), notes);
        double halfDensity = settings.get(FujiwaraParameters.MAX_INITIAL_DENSITY) / 2;
        double halfGrowth = settings.get(FujiwaraParameters.MAX_GROWTH_RATE) / 2;
        TraitFiller traits = new TraitFiller(web);
        double[] length = traits.fill(FujiwaraParameters.BODY_LENGTH, node -> derived[node]);
        double[] initial = traits.fill(Trait.INITIAL, _ -> halfDensity);
        double[] growth = traits.fill(FujiwaraParameters.GROWTH_RATE, web::isProducer, _ -> halfGrowth);
        if (!TraitFiller.wasDrawn(web)) {
            traits.onlyFills(FujiwaraParameters.BODY_LENGTH, _ -> true, settings, EnergyBudgetModel.MIN_LENGTH);
            traits.onlyFills(Trait.INITIAL, _ -> true, settings, FujiwaraParameters.MAX_INITIAL_DENSITY);
            traits.onlyFills(
                    FujiwaraParameters.GROWTH_RATE, web::isProducer, settings, FujiwaraParameters.MAX_GROWTH_RATE);
        }
        for (Species species : web.species()) {
            int juvenile = species.stages().getFirst();
            if (species.isStaged() && length[juvenile] >= length[species.adult()]) {
                throw new InputException("the body_length of '" + web.name(juvenile)
                        + "' must be below that of its adult, '" + web.name(species.adult()) + "'");
            }
        }
        double rate = settings.get(EnergyBudgetModel.MAINTENANCE);
        double exponent = settings.get(EnergyBudgetModel.MAINTENANCE_EXPONENT);
        double[] mass = Arrays.stream(length).map(l -> l * l * l).toArray();
        double[] maintenance =
                Arrays.stream(mass).map(w -> rate * Powers.pow(w, exponent)).toArray();
        return new Bodies(traits.finish(notes), initial, length, mass, maintenance, growth);
    }

    private static Web withTwoStagesAtMost(Web web, Notes notes) {
        Predicate<Species> plant = species -> species.stages().stream().anyMatch(web::isProducer);
        Predicate<Species> tooMany =
                species -> species.stages().size() > 2 || species.isStaged() && plant.test(species);
        if (web.species().stream().noneMatch(tooMany)) {
            return web;
        }
        Regrouping regrouping = new Regrouping(web);
        for (Species species : web.species()) {
            if (!tooMany.test(species)) {
                species.stages().forEach(regrouping::keep);
            } else if (plant.test(species)) {
                regrouping.add("", 1, species.stages());
                notes.assume("A species with a producer stage is one node.");
            } else {
                regrouping.add(
                        "young", 1, species.stages().subList(0, species.stages().size() - 1));
                regrouping.add("adult", 2, List.of(species.adult()));
                notes.assume(
                        "A species with more than two stages keeps its last as the adult; the others merge into one juvenile.");
            }
        }
        return regrouping.linked().build();
    }

    /** A power of mass, scaled so that the largest node has length 1: the cube root, unless that spreads too far. */
    private static double[] lengthsFromMass(Web web, double minLength, Notes notes) {
        double[] mass = BodyMasses.of(web, MASS_RATIO, notes);
        DoubleSummaryStatistics masses = Arrays.stream(mass).summaryStatistics();
        double fitting = StrictMath.log(minLength) / StrictMath.log(masses.getMin() / masses.getMax());
        double power = fitting > 0 ? Math.min(fitting, 1 / 3.0) : 1 / 3.0;
        if (power < 1 / 3.0) {
            notes.assume("Lengths keep the order of the masses, but are squeezed to lie between "
                    + Numbers.text(minLength) + " and 1 (minLength).");
        }
        double[] length = web.nodes()
                .mapToDouble(node -> web.nodeTraits()
                        .number(
                                FujiwaraParameters.BODY_LENGTH,
                                node,
                                StrictMath.pow(mass[node] / masses.getMax(), power)))
                .toArray();
        for (Species species : web.species()) {
            int juvenile = species.stages().getFirst();
            if (species.isStaged() && length[juvenile] >= length[species.adult()]) {
                length[juvenile] = JUVENILE_LENGTH * length[species.adult()];
                notes.assume("A juvenile that is no lighter than its adult is given half the adult's mass.");
            }
        }
        return length;
    }
}
