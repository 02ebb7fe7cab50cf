package org.stageweb.edit;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.stageweb.api.web.Columns;
import org.stageweb.api.web.Web;
import org.stageweb.edit.scene.Emphasis;
import org.stageweb.edit.scene.SavedView;
import org.stageweb.edit.scene.Scene;
import org.stageweb.model.foodweb.FeedingLink;
import org.stageweb.model.foodweb.FoodWeb;
import org.stageweb.model.foodweb.Species;
import org.stageweb.model.foodweb.Stage;
import org.stageweb.model.io.FoodWebs;

/** A web between two edits: its immutable form and its geometry, with the model object behind each number. */
public final class Snapshot {
    private final Scene scene;
    private final List<Stage> stages;
    private final List<Species> species;
    private final List<FeedingLink> links;
    private final List<SavedView> views;
    private final Map<EObject, Integer> numbers = new IdentityHashMap<>();

    public Snapshot(FoodWeb model) {
        this(model, Scene::of);
    }

    Snapshot(FoodWeb model, Function<Web, Scene> layout) {
        scene = layout.apply(FoodWebs.toWeb(model));
        stages = FoodWebs.nodes(model);
        species = stages.stream().map(Stage::getSpecies).distinct().toList();
        links = List.copyOf(model.getLinks());
        views = SavedView.all(model);
        for (List<? extends EObject> objects : List.of(stages, species, links)) {
            for (int i = 0; i < objects.size(); i++) {
                numbers.put(objects.get(i), i);
            }
        }
    }

    public Web web() {
        return scene.web();
    }

    public Scene scene() {
        return scene;
    }

    /** The stages, by node number. */
    public List<Stage> stages() {
        return stages;
    }

    public List<Species> species() {
        return species;
    }

    public List<FeedingLink> links() {
        return links;
    }

    public boolean has(EObject object) {
        return numbers.containsKey(object);
    }

    /** The number of a stage, species or link in {@link #web()}. */
    public int number(EObject object) {
        return numbers.get(object);
    }

    /** The stages with these names, in the order of the web. */
    public List<Stage> named(Collection<String> names) {
        Set<String> wanted = Set.copyOf(names);
        return stages.stream().filter(stage -> wanted.contains(stage.getName())).toList();
    }

    /** The stages whose name or species holds some text, in any letter case; those that start with it first. */
    public List<Stage> matching(String text) {
        String part = text.strip().toLowerCase(Locale.ROOT);
        return stages.stream()
                .filter(stage -> (stage.getName() + '\n' + stage.getSpecies().getName())
                        .toLowerCase(Locale.ROOT)
                        .contains(part))
                .sorted(Comparator.comparing(
                        stage -> !stage.getName().toLowerCase(Locale.ROOT).startsWith(part)))
                .toList();
    }

    public Emphasis emphasis(Collection<? extends EObject> selection) {
        return new Emphasis(
                numbers(Nodes.stagesOf(selection), Stage.class),
                numbers(selection, Species.class),
                numbers(selection, FeedingLink.class));
    }

    private Set<Integer> numbers(Collection<? extends EObject> objects, Class<? extends EObject> type) {
        return objects.stream().filter(type::isInstance).map(this::number).collect(Collectors.toSet());
    }

    /** Whether the two would run alike, and are drawn alike. */
    public boolean looksTheSameAs(Snapshot other) {
        return meansTheSameAs(other) && scene.spots().equals(other.scene.spots()) && views.equals(other.views);
    }

    /** Whether the two would run alike: they differ in nothing but the places of their nodes. */
    public boolean meansTheSameAs(Snapshot other) {
        Web a = web();
        Web b = other.web();
        return stages.equals(other.stages)
                && links.equals(other.links)
                && a.title().equals(b.title())
                && a.properties().equals(b.properties())
                && a.species().equals(b.species())
                && a.fleets().equals(b.fleets())
                && a.interactions().equals(b.interactions())
                && a.nodes()
                        .allMatch(node -> a.name(node).equals(b.name(node))
                                && a.isDetritus(node) == b.isDetritus(node)
                                && a.colour(node) == b.colour(node)
                                && a.declaredRole(node).equals(b.declaredRole(node))
                                && Arrays.equals(a.prey(node), b.prey(node))
                                && Arrays.equals(a.dietLinks(node), b.dietLinks(node)))
                && sameCells(a.nodeTraits(), b.nodeTraits(), a.nodeCount())
                && sameCells(a.linkTraits(), b.linkTraits(), a.linkCount());
    }

    private static boolean sameCells(Columns a, Columns b, int rows) {
        return Stream.concat(a.names().stream(), b.names().stream())
                .distinct()
                .filter(column -> !Web.POSITION.contains(column))
                .allMatch(column -> IntStream.range(0, rows)
                        .allMatch(row -> a.text(column, row).equals(b.text(column, row))
                                && a.isCalibrated(column, row) == b.isCalibrated(column, row)));
    }
}
