package org.stageweb.model.io;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.stageweb.api.InputException;
import org.stageweb.api.web.Columns;
import org.stageweb.api.web.Role;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;
import org.stageweb.api.web.WebRules;
import org.stageweb.model.foodweb.DeclaredRole;
import org.stageweb.model.foodweb.FeedingLink;
import org.stageweb.model.foodweb.FoodWeb;
import org.stageweb.model.foodweb.FoodWebFactory;
import org.stageweb.model.foodweb.Species;
import org.stageweb.model.foodweb.Stage;
import org.stageweb.model.foodweb.TraitValue;

/** Converts between the editable EMF web and the immutable {@link Web}, losing nothing either way. */
public final class FoodWebs {
    private static final FoodWebFactory FACTORY = FoodWebFactory.eINSTANCE;
    private static final String X = Web.POSITION.get(0);
    private static final String Y = Web.POSITION.get(1);

    private FoodWebs() {}

    /** The stages in the order of the nodes of {@link #toWeb}. Links keep their order too. */
    public static List<Stage> nodes(FoodWeb model) {
        return model.getSpecies().stream()
                .flatMap(species -> species.getStages().stream())
                .sorted(Comparator.comparingInt(stage -> stage.getRow() > 0 ? stage.getRow() : Integer.MAX_VALUE))
                .toList();
    }

    /**
     * A snapshot, safe to hand to another thread. Check it with {@link WebRules}.
     *
     * @throws InputException if names clash or a link lacks an end
     */
    public static Web toWeb(FoodWeb model) {
        WebBuilder web = new WebBuilder(model.getTitle());
        model.getProperties().forEach(property -> web.properties().put(property.getName(), property.getValue()));
        Set<String> speciesNames = new HashSet<>();
        for (Species species : model.getSpecies()) {
            if (!speciesNames.add(species.getName())) {
                throw new InputException("two species are named '" + species.getName() + "'");
            }
            if (species.getColour() >= 0) {
                web.setColour(species.getName(), species.getColour());
            }
            if (species.getStages().isEmpty()) {
                throw new InputException("species '" + species.getName() + "' has no stage");
            }
        }
        Map<Stage, Integer> nodeOf = new IdentityHashMap<>();
        for (Stage stage : nodes(model)) {
            Species species = stage.getSpecies();
            int node = web.addStage(
                    stage.getName(), species.getName(), species.getStages().indexOf(stage) + 1);
            nodeOf.put(stage, node);
            web.setIds(node, stage.getId(), species.getId());
            if (stage.getRole() == DeclaredRole.DETRITUS) {
                web.setDetritus(node);
            } else if (stage.getRole() != DeclaredRole.DERIVED) {
                web.setRole(node, stage.getRole() == DeclaredRole.PRODUCER ? Role.PRODUCER : Role.CONSUMER);
            }
            setTraits(web.nodeTraits(), node, stage.getTraits());
            if (stage.getX() != null && stage.getY() != null) {
                web.nodeTraits().set(X, node, stage.getX());
                web.nodeTraits().set(Y, node, stage.getY());
            }
        }
        for (FeedingLink link : model.getLinks()) {
            if (!nodeOf.containsKey(link.getConsumer()) || !nodeOf.containsKey(link.getResource())) {
                throw new InputException("link " + (web.linkCount() + 1) + " lacks its consumer or its resource");
            }
            int number = web.addLink(nodeOf.get(link.getConsumer()), nodeOf.get(link.getResource()));
            setTraits(web.linkTraits(), number, link.getTraits());
        }
        WebExtras.toWeb(model, nodeOf, web);
        return web.build();
    }

    private static void setTraits(Columns columns, int row, List<TraitValue> traits) {
        for (TraitValue trait : traits) {
            columns.set(trait.getName(), row, trait.getValue());
            if (trait.isCalibrated() && !columns.isText(trait.getName(), row)) {
                columns.setCalibrated(trait.getName(), row, columns.number(trait.getName(), row));
            }
        }
    }

    public static FoodWeb toModel(Web web) {
        FoodWeb model = FACTORY.createFoodWeb();
        if (!web.title().isEmpty()) {
            model.setTitle(web.title());
        }
        web.properties().forEach((name, value) -> model.getProperties().add(traitValue(name, value)));
        List<Stage> stages = web.nodes().mapToObj(node -> toStage(web, node)).toList();
        web.species().forEach(original -> {
            Species species = FACTORY.createSpecies();
            species.setName(original.name());
            if (web.colour(original.adult()) != web.speciesIndex(original.adult())) {
                species.setColour(web.colour(original.adult()));
            }
            if (!web.speciesId(original.adult()).equals(original.name())) {
                species.setId(web.speciesId(original.adult()));
            }
            original.stages().forEach(node -> species.getStages().add(stages.get(node)));
            model.getSpecies().add(species);
        });
        if (!nodes(model).equals(stages)) {
            web.nodes().forEach(node -> stages.get(node).setRow(node + 1));
        }
        List<FeedingLink> links = new ArrayList<>();
        for (int number = 0; number < web.linkCount(); number++) {
            FeedingLink link = FACTORY.createFeedingLink();
            link.setConsumer(stages.get(web.consumer(number)));
            link.setResource(stages.get(web.resource(number)));
            link.getTraits().addAll(traitValues(web.linkTraits(), number));
            links.add(link);
        }
        model.getLinks().addAll(links);
        WebExtras.toModel(web, stages, model);
        return model;
    }

    private static Stage toStage(Web web, int node) {
        Stage stage = FACTORY.createStage();
        stage.setName(web.name(node));
        web.declaredRole(node).ifPresent(role -> stage.setRole(DeclaredRole.get(role.label())));
        if (web.isDetritus(node)) {
            stage.setRole(DeclaredRole.DETRITUS);
        }
        if (!web.id(node).equals(web.name(node))) {
            stage.setId(web.id(node));
        }
        double x = web.nodeTraits().number(X, node);
        double y = web.nodeTraits().number(Y, node);
        if (!Double.isNaN(x + y)) {
            stage.setX(x);
            stage.setY(y);
        }
        stage.getTraits().addAll(traitValues(web.nodeTraits(), node));
        return stage;
    }

    private static List<TraitValue> traitValues(Columns columns, int row) {
        return columns.names().stream()
                .filter(name ->
                        !Web.POSITION.contains(name) && !columns.text(name, row).isEmpty())
                .map(name -> {
                    TraitValue trait = traitValue(name, columns.text(name, row));
                    trait.setCalibrated(columns.isCalibrated(name, row));
                    return trait;
                })
                .toList();
    }

    public static TraitValue traitValue(String name, String value) {
        TraitValue trait = FACTORY.createTraitValue();
        trait.setName(name);
        trait.setValue(value);
        return trait;
    }
}
