package org.stageweb.model.io;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.stageweb.api.InputException;
import org.stageweb.api.web.Fleet;
import org.stageweb.api.web.Interaction;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;
import org.stageweb.model.foodweb.Catch;
import org.stageweb.model.foodweb.FoodWeb;
import org.stageweb.model.foodweb.FoodWebFactory;
import org.stageweb.model.foodweb.Stage;
import org.stageweb.model.foodweb.TraitValue;

/** Converts fleets and interactions. Those whose stage was deleted are left out, and come back with an undo. */
final class WebExtras {
    private static final FoodWebFactory FACTORY = FoodWebFactory.eINSTANCE;

    private WebExtras() {}

    static void toWeb(FoodWeb model, Map<Stage, Integer> nodeOf, WebBuilder web) {
        Set<String> names = new HashSet<>();
        for (var fleet : model.getFleets()) {
            if (!names.add(fleet.getName())) {
                throw new InputException("two fleets are named '" + fleet.getName() + "'");
            }
            List<Fleet.Catch> catches = new ArrayList<>();
            for (Catch taken : fleet.getCatches()) {
                if (nodeOf.containsKey(taken.getStage())) {
                    catches.add(new Fleet.Catch(
                            nodeOf.get(taken.getStage()),
                            taken.getLandings(),
                            taken.getDiscards(),
                            byName(taken.getTraits())));
                }
            }
            web.fleets().add(new Fleet(fleet.getName(), byName(fleet.getTraits()), catches));
        }
        for (var link : model.getInteractions()) {
            if (nodeOf.containsKey(link.getSource()) && nodeOf.containsKey(link.getTarget())) {
                web.interactions()
                        .add(new Interaction(
                                link.getKind(),
                                nodeOf.get(link.getSource()),
                                nodeOf.get(link.getTarget()),
                                byName(link.getTraits())));
            }
        }
    }

    static void toModel(Web web, List<Stage> stages, FoodWeb model) {
        for (Fleet original : web.fleets()) {
            var fleet = FACTORY.createFleet();
            fleet.setName(original.name());
            addAll(original.traits(), fleet.getTraits());
            for (Fleet.Catch amounts : original.catches()) {
                Catch taken = FACTORY.createCatch();
                taken.setStage(stages.get(amounts.node()));
                taken.setLandings(amounts.landings());
                taken.setDiscards(amounts.discards());
                addAll(amounts.traits(), taken.getTraits());
                fleet.getCatches().add(taken);
            }
            model.getFleets().add(fleet);
        }
        for (Interaction original : web.interactions()) {
            var link = FACTORY.createInteraction();
            link.setKind(original.kind());
            link.setSource(stages.get(original.source()));
            link.setTarget(stages.get(original.target()));
            addAll(original.traits(), link.getTraits());
            model.getInteractions().add(link);
        }
    }

    /** For a copy that is about to be saved. */
    static void dropOrphans(FoodWeb model) {
        Set<Stage> stages = new HashSet<>(FoodWebs.nodes(model));
        model.getFleets().forEach(fleet -> fleet.getCatches().removeIf(taken -> !stages.contains(taken.getStage())));
        model.getInteractions()
                .removeIf(link -> !stages.contains(link.getSource()) || !stages.contains(link.getTarget()));
    }

    private static Map<String, String> byName(List<TraitValue> traits) {
        Map<String, String> values = new LinkedHashMap<>();
        traits.forEach(trait -> values.put(trait.getName(), trait.getValue()));
        return values;
    }

    private static void addAll(Map<String, String> values, List<TraitValue> traits) {
        values.forEach((name, value) -> traits.add(FoodWebs.traitValue(name, value)));
    }
}
