package org.stageweb.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.Trait;
import org.stageweb.api.web.Structure;
import org.stageweb.api.web.Web;
import org.stageweb.edit.scene.Ranking;
import org.stageweb.edit.scene.Spacing;
import org.stageweb.edit.scene.Spot;
import org.stageweb.engine.Configured;
import org.stageweb.engine.Kind;
import org.stageweb.engine.Replicate;
import org.stageweb.engine.RunPlan;
import org.stageweb.model.foodweb.FeedingLink;
import org.stageweb.model.foodweb.FoodWeb;
import org.stageweb.model.foodweb.FoodWebFactory;
import org.stageweb.model.foodweb.Species;
import org.stageweb.model.foodweb.Stage;
import org.stageweb.model.io.FoodWebs;

/** Gives species life stages, and takes them away. Growth and reproduction follow from the order of the stages. */
public final class Stages {
    /** What holds for a species at any age. Sizes, rates and biomasses do not. */
    private static final Set<String> LIFELONG = Set.of(Trait.METABOLIC_TYPE.name(), Trait.LIFESTYLE.name());

    private Stages() {}

    /** Makes a node the adult of several stages. The younger ones start with its prey and predators. */
    public static void split(Stage adult, int count) {
        Species species = adult.getSpecies();
        FoodWeb web = Nodes.webOf(adult);
        if (species.getStages().size() > 1) {
            throw new InputException("'" + species.getName() + "' has stages already");
        }
        List<String> ages = switch (count) {
            case 2 -> List.of("juvenile", "adult");
            case 3 -> List.of("larva", "juvenile", "adult");
            default ->
                IntStream.rangeClosed(1, count).mapToObj(age -> "stage " + age).toList();
        };
        List<FeedingLink> links = web.getLinks().stream()
                .filter(link -> link.getConsumer() == adult != (link.getResource() == adult))
                .toList();
        for (int age = 0; age < count - 1; age++) {
            Stage young = insertLike(adult, species.getName() + " " + ages.get(age), age);
            for (FeedingLink link : links) {
                boolean eats = link.getConsumer() == adult;
                Links.create(web, eats ? young : link.getConsumer(), eats ? link.getResource() : young)
                        .getTraits()
                        .addAll(EcoreUtil.copyAll(link.getTraits()));
            }
        }
        adult.setName(Names.free(web, species.getName() + " " + ages.getLast()));
        lineUp(species, middle(species));
    }

    /** Adds a stage without links. The index is its place in development, from 0. */
    public static Stage add(Species species, int index) {
        List<Stage> stages = species.getStages();
        Optional<Spot> middle = middle(species);
        String age = "stage " + (index + 1);
        if (stages.size() == 1 && stages.getFirst().getName().equals(species.getName())) {
            age = index == 0 ? "juvenile" : "adult";
            stages.getFirst()
                    .setName(Names.free(
                            Nodes.webOf(species), species.getName() + (index == 0 ? " adult" : " juvenile")));
        }
        Stage stage = insertLike(stages.getLast(), species.getName() + " " + age, index);
        lineUp(species, middle);
        return stage;
    }

    private static Stage insertLike(Stage original, String name, int index) {
        Stage stage = FoodWebFactory.eINSTANCE.createStage();
        stage.setName(Names.free(Nodes.webOf(original), name));
        stage.setRole(original.getRole());
        stage.setRow(original.getRow());
        Nodes.spotOf(original).ifPresent(spot -> Nodes.place(stage, spot));
        original.getTraits().stream()
                .filter(trait -> LIFELONG.contains(trait.getName()))
                .forEach(trait -> stage.getTraits().add(EcoreUtil.copy(trait)));
        original.getSpecies().getStages().add(index, stage);
        return stage;
    }

    /** Makes nodes the stages of one species: lightest first if all have a typed mass, otherwise from left to right. */
    public static Species group(List<Stage> nodes) {
        FoodWeb web = Nodes.webOf(nodes.getFirst());
        Function<Stage, OptionalDouble> mass =
                stage -> Numbers.parse(Values.get(stage.getTraits(), Trait.BODY_MASS.name()));
        boolean weighed = nodes.stream().map(mass).allMatch(OptionalDouble::isPresent);
        List<Stage> stages = nodes.stream()
                .sorted(Comparator.comparingDouble(stage -> weighed
                        ? mass.apply(stage).orElseThrow()
                        : Nodes.spotOf(stage).map(Spot::x).orElse(0.0)))
                .toList();
        String shared = sharedWords(stages);
        String name = shared.isEmpty() ? "Species" : shared;
        Species species = Nodes.addSpecies(web, "");
        species.getStages().addAll(stages);
        Nodes.dropEmptySpecies(web);
        species.setName(
                stages.stream().anyMatch(stage -> stage.getName().equals(name))
                                && web.getSpecies().stream()
                                        .noneMatch(other -> other.getName().equals(name))
                        ? name
                        : Names.free(web, name));
        lineUp(species, middle(species));
        return species;
    }

    private static String sharedWords(List<Stage> stages) {
        List<String> words = new ArrayList<>(List.of(stages.getFirst().getName().split(" ")));
        stages.forEach(stage -> words.retainAll(List.of(stage.getName().split(" "))));
        return String.join(" ", words).strip();
    }

    /** Makes nodes stages of a species, or moves them within it. The index counts its other stages, from 0. */
    public static void moveInto(Species species, List<Stage> nodes, int index) {
        FoodWeb web = Nodes.webOf(species);
        Optional<Spot> middle = middle(species);
        species.getStages().removeAll(nodes);
        species.getStages().addAll(Math.min(index, species.getStages().size()), nodes);
        Nodes.dropEmptySpecies(web);
        lineUp(species, middle);
    }

    /** Makes a node the last stage of the species of a name, which is new if the web has none. */
    public static void moveInto(String speciesName, Stage stage) {
        FoodWeb web = Nodes.webOf(stage);
        Optional<Species> known = web.getSpecies().stream()
                .filter(species -> species.getName().equals(speciesName))
                .findFirst();
        if (known.isEmpty() && stage.getSpecies().getStages().size() == 1) {
            stage.getSpecies().setName(Names.checked(web, speciesName, List.of(stage)));
        } else if (known.isEmpty()) {
            Nodes.addSpecies(web, Names.checked(web, speciesName, List.of(stage)))
                    .getStages()
                    .add(stage);
            Nodes.move(List.of(stage), new Spot(0, 110));
        } else if (known.get() != stage.getSpecies()) {
            moveInto(known.get(), List.of(stage), known.get().getStages().size());
        }
    }

    /** Makes a node the stage that follows another. */
    public static void growInto(Stage younger, Stage older) {
        if (younger == older) {
            throw new InputException("'" + younger.getName() + "' cannot grow into itself");
        }
        List<Stage> others = new ArrayList<>(younger.getSpecies().getStages());
        others.remove(older);
        moveInto(younger.getSpecies(), List.of(older), others.indexOf(younger) + 1);
    }

    /** Puts the stages of a species in the order of their numbers. A stage without one keeps its present number. */
    public static void number(Species species, Map<Stage, Integer> numbers) {
        List<Stage> old = List.copyOf(species.getStages());
        ToIntFunction<Stage> number = stage -> numbers.getOrDefault(stage, old.indexOf(stage) + 1);
        List<Stage> sorted =
                old.stream().sorted(Comparator.comparingInt(number)).toList();
        for (int i = 0; i < sorted.size(); i++) {
            if (number.applyAsInt(sorted.get(i)) != i + 1) {
                throw new InputException("the stages of '" + species.getName()
                        + "' must be numbered 1, 2, 3 from the youngest, each once");
            }
        }
        if (!sorted.equals(old)) {
            moveInto(species, sorted, 0);
        }
    }

    /** Makes a stage a species of its own, just under its old one. */
    public static void detach(Stage stage) {
        Species old = stage.getSpecies();
        if (old.getStages().size() > 1) {
            if (old.getName().equals(stage.getName())) {
                old.setName(Names.free(Nodes.webOf(old), old.getName()));
            }
            moveInto(stage.getName(), stage);
            lineUp(old, middle(old));
            lineUp(stage.getSpecies(), middle(stage.getSpecies()));
        }
    }

    /** Makes every stage of a species a species of its own, where it stands. */
    public static void ungroup(Species species) {
        FoodWeb web = Nodes.webOf(species);
        List.copyOf(species.getStages())
                .forEach(stage ->
                        Nodes.addSpecies(web, stage.getName()).getStages().add(stage));
        Nodes.dropEmptySpecies(web);
    }

    /** The index at which a stage dropped at a spot would join a species. */
    public static int indexAt(Species species, Spot spot) {
        return (int) species.getStages().stream()
                .filter(stage ->
                        Nodes.spotOf(stage).filter(own -> own.x() < spot.x()).isPresent())
                .count();
    }

    /** What a stage-structure plug-in makes of a web, laid out anew. This may take long, and may run on any thread. */
    public static FoodWeb structured(Web web, Configured<Structure> structure, long seed, Notes notes) {
        RunPlan plan = RunPlan.of(
                        web, Configured.of(Kind.MODEL, RunChoices.model(web).id()))
                .withStructure(Optional.of(structure));
        FoodWeb result = FoodWebs.toModel(new Replicate(plan, seed, 1).web(false, notes));
        Nodes.layOut(result, Ranking.TROPHIC_LEVEL);
        return result;
    }

    private static Optional<Spot> middle(Species species) {
        return Nodes.middle(species.getStages());
    }

    private static void lineUp(Species species, Optional<Spot> middle) {
        middle.ifPresent(spot -> {
            Snapshot now = new Snapshot(Nodes.webOf(species));
            Nodes.place(now.stages(), Spacing.tidied(now.scene(), now.number(species), spot));
        });
    }
}
