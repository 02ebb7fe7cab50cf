package org.stageweb.edit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.stageweb.api.InputException;
import org.stageweb.model.foodweb.FoodWeb;
import org.stageweb.model.foodweb.Species;
import org.stageweb.model.foodweb.Stage;

/** Names nodes and species. No two share a name, but for a species and one of its own stages. */
public final class Names {
    private Names() {}

    /** The names of all nodes and species. */
    public static Set<String> taken(FoodWeb web) {
        Set<String> names = new HashSet<>();
        web.getSpecies().forEach(species -> {
            names.add(species.getName());
            species.getStages().forEach(stage -> names.add(stage.getName()));
        });
        return names;
    }

    /** The wanted name or, if that is taken, the same with a number after it. */
    public static String free(FoodWeb web, String wanted) {
        return free(taken(web), wanted);
    }

    public static String free(Set<String> taken, String wanted) {
        String stem = wanted.replaceFirst(" \\d{1,3}$", "");
        String name = wanted;
        for (int number = 2; taken.contains(name); number++) {
            name = stem + " " + number;
        }
        return name;
    }

    /** Renames a stage, and its species with it if it is the only one. */
    public static void rename(Stage stage, String typed) {
        Species species = stage.getSpecies();
        String name = checked(Nodes.webOf(stage), typed, List.of(stage, species));
        if (species.getStages().size() == 1 && species.getName().equals(stage.getName())) {
            species.setName(name);
        }
        stage.setName(name);
    }

    /** Renames a species, and those of its stages that are named after it. */
    public static void rename(Species species, String typed) {
        FoodWeb web = Nodes.webOf(species);
        List<EObject> own = new ArrayList<>(species.getStages());
        own.add(species);
        String old = species.getName();
        String name = checked(web, typed, own);
        species.setName(name);
        for (Stage stage : species.getStages()) {
            if ((stage.getName() + " ").startsWith(old + " ")) {
                stage.setName(checked(web, name + stage.getName().substring(old.length()), own));
            }
        }
    }

    /** The name without stray white space, unless it is empty or belongs to anything but the given objects. */
    static String checked(FoodWeb web, String typed, List<? extends EObject> own) {
        String name = typed.replaceAll("[\\p{Cntrl}\\uFFFE\\uFFFF]+", " ").strip();
        if (name.isEmpty()) {
            throw new InputException("a name cannot be empty");
        }
        for (Species species : web.getSpecies()) {
            if (species.getName().equals(name) && !own.contains(species)
                    || species.getStages().stream()
                            .anyMatch(stage -> stage.getName().equals(name) && !own.contains(stage))) {
                throw new InputException("the name '" + name + "' is taken");
            }
        }
        return name;
    }
}
