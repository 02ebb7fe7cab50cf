package org.stageweb.edit;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.stageweb.api.web.Web;
import org.stageweb.engine.References;
import org.stageweb.model.foodweb.FoodWeb;
import org.stageweb.model.foodweb.FoodWebPackage;
import org.stageweb.model.foodweb.Species;
import org.stageweb.model.foodweb.Stage;
import org.stageweb.model.io.FoodWebs;

/** Sees to it that a node or species keeps its identity and colour through an edit, and that a new one gets nobody else's. */
final class Identities {
    private static final int LENGTH = 8;

    private Identities() {}

    static void keep(Snapshot before, FoodWeb model) {
        Web web = before.web();
        Map<EObject, String> stages = new HashMap<>();
        Map<EObject, String> species = new HashMap<>();
        web.nodes().forEach(node -> stages.put(before.stages().get(node), web.id(node)));
        IntStream.range(0, before.species().size())
                .forEach(index -> species.put(
                        before.species().get(index),
                        web.speciesId(web.species().get(index).adult())));
        FoodWebPackage types = FoodWebPackage.eINSTANCE;
        keep(stages, FoodWebs.nodes(model), types.getStage_Name(), types.getStage_Id());
        keep(species, model.getSpecies(), types.getSpecies_Name(), types.getSpecies_Id());
        keepColours(web, model);
    }

    /** A species without a colour of its own has that of its place, which changes as others come and go. */
    private static void keepColours(Web before, FoodWeb model) {
        Map<String, Integer> colours = new HashMap<>();
        before.nodes().forEach(node -> colours.put(before.speciesId(node), before.colour(node)));
        List<Species> all =
                FoodWebs.nodes(model).stream().map(Stage::getSpecies).distinct().toList();
        Function<Species, String> identity = species -> species.getId().isEmpty() ? species.getName() : species.getId();
        BitSet used = new BitSet();
        all.stream()
                .mapToInt(species -> species.getColour() >= 0
                        ? species.getColour()
                        : colours.getOrDefault(identity.apply(species), -1))
                .filter(colour -> colour >= 0)
                .forEach(used::set);
        for (int place = 0; place < all.size(); place++) {
            Species species = all.get(place);
            if (species.getColour() < 0) {
                int colour = colours.getOrDefault(identity.apply(species), used.nextClearBit(0));
                used.set(colour);
                if (colour != place) {
                    species.setColour(colour);
                }
            }
        }
    }

    /** A part that takes the place of another within one edit, as when a calibrated web is adopted, may be the same. */
    private static void keep(
            Map<EObject, String> known, List<? extends EObject> parts, EAttribute name, EAttribute id) {
        Set<String> vacated = new HashSet<>(known.values());
        parts.stream().map(known::get).forEach(vacated::remove);
        for (EObject part : parts) {
            String claimed = (String) part.eGet(part.eIsSet(id) ? id : name);
            String identity = Objects.requireNonNullElseGet(
                    known.get(part),
                    () -> vacated.remove(claimed)
                            ? claimed
                            : References.UNNAMED + UUID.randomUUID().toString().substring(0, LENGTH));
            String stored = identity.equals(part.eGet(name)) ? "" : identity;
            if (!stored.equals(part.eGet(id))) {
                part.eSet(id, stored);
            }
        }
    }
}
