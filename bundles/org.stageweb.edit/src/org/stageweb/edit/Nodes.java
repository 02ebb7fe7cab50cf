package org.stageweb.edit;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.stageweb.api.InputException;
import org.stageweb.api.Trait;
import org.stageweb.api.web.BodyMasses;
import org.stageweb.edit.scene.Area;
import org.stageweb.edit.scene.Layering;
import org.stageweb.edit.scene.Ranking;
import org.stageweb.edit.scene.Spot;
import org.stageweb.model.foodweb.DeclaredRole;
import org.stageweb.model.foodweb.FeedingLink;
import org.stageweb.model.foodweb.FoodWeb;
import org.stageweb.model.foodweb.FoodWebFactory;
import org.stageweb.model.foodweb.FoodWebPackage;
import org.stageweb.model.foodweb.Species;
import org.stageweb.model.foodweb.Stage;
import org.stageweb.model.io.FoodWebs;

/** Adds, moves and deletes nodes. Like all edits, these throw {@link InputException} when they are refused. */
public final class Nodes {
    private Nodes() {}

    public static FoodWeb webOf(EObject part) {
        return (FoodWeb) EcoreUtil.getRootContainer(part);
    }

    /** The stages among some objects, and all stages of the species among them. */
    public static List<Stage> stagesOf(Collection<? extends EObject> objects) {
        return objects.stream()
                .flatMap(object -> switch (object) {
                    case Stage stage -> Stream.of(stage);
                    case Species species -> species.getStages().stream();
                    default -> Stream.<Stage>empty();
                })
                .distinct()
                .toList();
    }

    public static Optional<Stage> find(FoodWeb web, String name) {
        return web.getSpecies().stream()
                .flatMap(species -> species.getStages().stream())
                .filter(stage -> stage.getName().equals(name))
                .findFirst();
    }

    /** Adds a species of one stage, with no place yet. */
    public static Stage add(FoodWeb web, String name, DeclaredRole role) {
        Stage stage = FoodWebFactory.eINSTANCE.createStage();
        stage.setName(Names.checked(web, name, List.of()));
        stage.setRole(role);
        addSpecies(web, stage.getName()).getStages().add(stage);
        return stage;
    }

    /** Adds a species of one stage at a spot, under a name that says its role. */
    public static Stage add(FoodWeb web, DeclaredRole role, Spot spot) {
        String name = switch (role) {
            case DETRITUS -> "Detritus";
            case PRODUCER -> "Producer";
            case CONSUMER -> "Consumer";
            case DERIVED -> "Prey";
        };
        markIfNew(web);
        Stage stage = add(web, Names.free(web, name), role);
        place(stage, spot);
        return stage;
    }

    /** Adds a vertebrate with a larva, a juvenile and an adult. */
    public static Species addFish(FoodWeb web, Spot spot) {
        markIfNew(web);
        Stage adult = add(web, Names.free(web, "Fish"), DeclaredRole.CONSUMER);
        place(adult, spot);
        Values.put(adult.getTraits(), Trait.METABOLIC_TYPE.name(), "vertebrate");
        Stages.split(adult, 3);
        return adult.getSpecies();
    }

    /** A web that is drawn from nothing gets masses that respect who eats whom. Stored webs keep their numbers. */
    private static void markIfNew(FoodWeb web) {
        if (web.getSpecies().isEmpty()) {
            Values.put(web.getProperties(), BodyMasses.RULE, BodyMasses.BY_DIET);
        }
    }

    static Species addSpecies(FoodWeb web, String name) {
        Species species = FoodWebFactory.eINSTANCE.createSpecies();
        species.setName(name);
        web.getSpecies().add(species);
        return species;
    }

    /** Deletes stages, species and links, with the links and catches of those stages and the species that have none left. */
    public static void delete(FoodWeb web, Collection<? extends EObject> objects) {
        Set<EObject> gone = new HashSet<>(objects);
        gone.addAll(stagesOf(objects));
        web.getLinks()
                .removeAll(web.getLinks().stream()
                        .filter(link -> gone.contains(link)
                                || gone.contains(link.getConsumer())
                                || gone.contains(link.getResource()))
                        .collect(Collectors.toSet()));
        web.getFleets()
                .forEach(fleet -> fleet.getCatches()
                        .removeAll(fleet.getCatches().stream()
                                .filter(taken -> gone.contains(taken.getStage()))
                                .toList()));
        web.getInteractions()
                .removeAll(web.getInteractions().stream()
                        .filter(link -> gone.contains(link.getSource()) || gone.contains(link.getTarget()))
                        .toList());
        web.getSpecies().forEach(species -> species.getStages().removeAll(gone));
        dropEmptySpecies(web);
    }

    static void dropEmptySpecies(FoodWeb web) {
        web.getSpecies()
                .removeAll(web.getSpecies().stream()
                        .filter(species -> species.getStages().isEmpty())
                        .toList());
    }

    public static void setRole(Stage stage, DeclaredRole role) {
        if (role == DeclaredRole.PRODUCER || role == DeclaredRole.DETRITUS) {
            for (FeedingLink link : webOf(stage).getLinks()) {
                if (link.getConsumer() == stage && link.getResource() != stage) {
                    throw new InputException("'" + stage.getName() + "' eats '"
                            + link.getResource().getName()
                            + "', and " + (role == DeclaredRole.DETRITUS ? "detritus does" : "producers do")
                            + " not eat; delete its feeding links first");
                }
            }
        }
        stage.setRole(role);
    }

    static Optional<Spot> spotOf(Stage stage) {
        return stage.getX() == null || stage.getY() == null
                ? Optional.empty()
                : Optional.of(new Spot(stage.getX(), stage.getY()));
    }

    /** Places are whole numbers, to keep files tidy. */
    public static void place(Stage stage, Spot spot) {
        if (!spotOf(stage).equals(Optional.of(spot))) {
            stage.setX((double) Math.round(spot.x()));
            stage.setY((double) Math.round(spot.y()));
        }
    }

    public static void place(List<Stage> stages, List<Spot> spots) {
        for (int i = 0; i < stages.size(); i++) {
            place(stages.get(i), spots.get(i));
        }
    }

    public static void move(List<Stage> stages, Spot step) {
        stages.forEach(stage -> spotOf(stage).ifPresent(spot -> place(stage, spot.plus(step))));
    }

    /** Moves stages together, so that their middle is at a spot. */
    public static void moveTo(List<Stage> stages, Spot spot) {
        middle(stages).ifPresent(now -> move(stages, spot.minus(now)));
    }

    static Optional<Spot> middle(List<Stage> stages) {
        return stages.stream()
                .flatMap(stage -> spotOf(stage).stream())
                .map(spot -> Area.around(spot, 0))
                .reduce(Area::union)
                .map(Area::centre);
    }

    /** Puts stages on one line, side by side or else one above the other. */
    public static void align(List<Stage> stages, boolean inRow) {
        middle(stages)
                .ifPresent(mean -> stages.forEach(stage -> spotOf(stage)
                        .ifPresent(spot ->
                                place(stage, inRow ? new Spot(spot.x(), mean.y()) : new Spot(mean.x(), spot.y())))));
    }

    public static void layOut(FoodWeb web, Ranking ranking) {
        place(FoodWebs.nodes(web), Layering.of(FoodWebs.toWeb(web), ranking));
    }

    /** Replaces all that a web holds, such as by what a stage structure made of it. */
    public static void replaceAll(FoodWeb web, FoodWeb other) {
        // Saved views change no result, so a web that was worked out has none.
        Contents.replace(
                web,
                other,
                feature -> !feature.isTransient() && feature != FoodWebPackage.eINSTANCE.getFoodWeb_Views());
    }
}
