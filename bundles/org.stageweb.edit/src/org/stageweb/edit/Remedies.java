package org.stageweb.edit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.stageweb.api.Numbers;
import org.stageweb.api.Trait;
import org.stageweb.api.dynamics.Model;
import org.stageweb.api.web.BodyMasses;
import org.stageweb.api.web.TrophicLevels;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebRules;
import org.stageweb.engine.Defaults;
import org.stageweb.engine.Kind;
import org.stageweb.engine.Plugin;
import org.stageweb.model.foodweb.DeclaredRole;
import org.stageweb.model.foodweb.FeedingLink;
import org.stageweb.model.foodweb.FoodWeb;
import org.stageweb.model.foodweb.Stage;
import org.stageweb.model.io.FoodWebs;

/** Edits that mend what {@link WebRules} finds. */
public final class Remedies {
    private static final double PYRAMID_STEP = 5;

    private Remedies() {}

    /** Makes a node a producer, and deletes the links on which it eats others. */
    public static void makeProducer(Stage stage) {
        Nodes.delete(
                Nodes.webOf(stage),
                diet(stage).stream().filter(link -> link.getResource() != stage).toList());
        Nodes.setRole(stage, DeclaredRole.PRODUCER);
    }

    /** Clears the values of a node, and of the links on which it eats, that a model does not accept. */
    public static void clearBadValues(Stage stage, Plugin<Model> model) {
        boolean ownsRates = Values.ownsRates(Values.get(Nodes.webOf(stage).getProperties(), Web.RATES_MODEL), model);
        List<Trait> own = ownsRates ? model.instance().traits() : List.of();
        Stream.concat(Trait.COMMON.stream(), own.stream()).forEach(trait -> {
            List<? extends EObject> owners = trait.onLinks() ? diet(stage) : List.of(stage);
            owners.stream()
                    .map(Values::of)
                    .filter(values ->
                            trait.fault(Values.get(values, trait.name())).isPresent())
                    .forEach(values -> Values.put(values, trait.name(), ""));
        });
    }

    /** Gives a web a pyramid of biomasses, and the default model, whose calibration also makes them stable. */
    public static void readyForCalibration(FoodWeb model) {
        givePyramid(model);
        RunChoices.setModel(model, Defaults.id(Kind.MODEL));
    }

    /**
     * Gives each node without a biomass one from a pyramid: each trophic level holds a fifth of the level below, shared
     * among its nodes. The pyramid is scaled to the biomasses that are known, or else has 10 at its base.
     */
    private static void givePyramid(FoodWeb model) {
        Web web = FoodWebs.toWeb(model);
        double[] levels = TrophicLevels.preyAveraged(web);
        double[] level = web.nodes()
                .mapToDouble(node -> web.isProducer(node) || levels[node] > 1 ? levels[node] : 2)
                .toArray();
        double[] share = Arrays.stream(level)
                .map(own -> StrictMath.pow(PYRAMID_STEP, 1 - own)
                        / Arrays.stream(level)
                                .filter(other -> Math.round(other) == Math.round(own))
                                .count())
                .toArray();
        double base = BodyMasses.geometricMean(web.nodes()
                        .mapToDouble(node -> web.nodeTraits().number(Trait.BIOMASS, node) / share[node])
                        .filter(ratio -> ratio > 0))
                .orElse(10);
        List<Stage> stages = FoodWebs.nodes(model);
        web.nodes()
                .filter(node -> web.nodeTraits().text(Trait.BIOMASS, node).isEmpty())
                .forEach(node -> Values.put(
                        stages.get(node).getTraits(), Trait.BIOMASS.name(), Numbers.text(base * share[node], 2)));
    }

    private static List<FeedingLink> diet(Stage stage) {
        return Nodes.webOf(stage).getLinks().stream()
                .filter(link -> link.getConsumer() == stage)
                .toList();
    }
}
