package org.stageweb.engine;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.web.Web;
import org.stageweb.model.scenario.Reference;
import org.stageweb.model.scenario.Scenario;
import org.stageweb.model.scenario.ScenarioFactory;

/**
 * Keeps the names in a scenario on the nodes and species that they meant. A {@link Reference} ties a name to a lasting
 * identity. A name without one was written by hand or before there were identities, when a node's was its name.
 */
public final class References {
    /** What starts an identity that was never a name. */
    public static final String UNNAMED = "#";

    private static final String DELETED = " (deleted)";

    /**
     * A name that may not mean what it meant.
     *
     * @param candidates the present names of what it could mean
     * @param stopsRuns false if one reading is by far the likeliest
     */
    public record Doubt(String name, String message, List<String> candidates, boolean stopsRuns) {}

    private record Identity(String id, boolean species) {}

    private final Scenario scenario;
    private final Map<Identity, String> names = new HashMap<>();
    private final Map<String, Identity> identities = new HashMap<>();

    public References(Scenario scenario, Web web) {
        this.scenario = scenario;
        web.nodes().forEach(node -> {
            Identity own = new Identity(web.id(node), false);
            Identity species = new Identity(web.speciesId(node), true);
            String speciesName = web.speciesOf(node).name();
            names.put(own, web.name(node));
            names.put(species, speciesName);
            identities.putIfAbsent(speciesName, species);
            // The name of a species of one stage goes on meaning all of it, when it gains stages.
            if (web.speciesOf(node).isStaged() || !speciesName.equals(web.name(node))) {
                identities.put(web.name(node), own);
            }
        });
    }

    /**
     * Brings a scenario's names up to date for a run.
     *
     * @throws InputException if one of them has lost its node, or could mean two
     */
    public static void require(Scenario scenario, Web web, Notes notes) {
        References references = new References(scenario, web);
        Map<String, String> renamed = references.follow();
        for (Doubt doubt : references.doubts()) {
            if (doubt.stopsRuns()) {
                throw new InputException(
                        doubt.message() + "; open the scenario in the workbench to say which node it means");
            }
            notes.warn(doubt.message() + ".");
        }
        renamed.forEach((old, name) -> notes.assume("The scenario's '" + old + "' is now called '" + name + "'."));
    }

    /**
     * Rewrites each name as its node is called now, or marks it as deleted.
     *
     * @return from old name to new
     */
    public Map<String, String> follow() {
        Map<String, String> renamed = new LinkedHashMap<>();
        Set<String> mentioned = Mentions.in(scenario);
        scenario.getReferences().removeIf(reference -> !mentioned.contains(reference.getName()));
        for (String name : mentioned) {
            if (reference(name).isEmpty() && !identities.containsKey(name)) {
                formerly(name).ifPresent(identity -> add(name, identity));
            }
        }
        Set<String> taken = new HashSet<>(identities.keySet());
        for (Reference reference : scenario.getReferences()) {
            String name = nameOf(reference).orElseGet(() -> lostName(reference.getName(), taken));
            if (!name.equals(reference.getName())) {
                renamed.put(reference.getName(), name);
                reference.setName(name);
            }
        }
        Mentions.rename(scenario, name -> renamed.getOrDefault(name, name));
        return renamed;
    }

    /** A species that shares its name with one of several stages cannot be named, since the name finds the stage. */
    private Optional<String> nameOf(Reference reference) {
        Identity identity = new Identity(reference.getId(), reference.isSpecies());
        return Optional.ofNullable(names.get(identity))
                .filter(name -> !identity.species() || identity.equals(identities.get(name)));
    }

    private static String lostName(String old, Set<String> taken) {
        String name = old.endsWith(DELETED) ? old : old + DELETED;
        while (!taken.add(name)) {
            name += DELETED;
        }
        return name;
    }

    /** Ties each name to what it names now, unless it is tied already or is in doubt. */
    public void bind() {
        Set<String> mentioned = Mentions.in(scenario);
        doubts().forEach(doubt -> mentioned.remove(doubt.name()));
        bind(mentioned);
    }

    /** Ties these names to what they name now, unless they are tied already. */
    public void bind(Set<String> meant) {
        meant.stream()
                .filter(name -> reference(name).isEmpty() && identities.containsKey(name))
                .forEach(name -> add(name, identities.get(name)));
    }

    /** Rewrites names that were meant in one web as they are in a later form of it. */
    public static void carry(Scenario scenario, Web then, Web now) {
        new References(scenario, then).bind(Mentions.in(scenario));
        new References(scenario, now).follow();
    }

    /** Takes the user's word for what a name in doubt means. */
    public void settle(String name, String meant) {
        scenario.getReferences().removeIf(reference -> reference.getName().equals(name));
        Mentions.rename(scenario, other -> other.equals(name) ? meant : other);
        bind(Set.of(meant));
    }

    /** The names in doubt, after {@link #follow}. One that the web never had is left for the run to refuse. */
    public List<Doubt> doubts() {
        return Mentions.in(scenario).stream()
                .flatMap(name -> doubt(name).stream())
                .toList();
    }

    private Optional<Doubt> doubt(String name) {
        Optional<Reference> reference = reference(name);
        if (reference.isPresent()) {
            String old = name.replace(DELETED, "");
            return nameOf(reference.get()).isPresent()
                    ? Optional.empty()
                    : Optional.of(new Doubt(
                            name,
                            "The scenario names '" + old + "', which was deleted from the web"
                                    + (identities.containsKey(old) ? " (another node has that name now)" : ""),
                            identities.containsKey(old) ? List.of(old) : List.of(),
                            true));
        }
        Identity present = identities.get(name);
        if (present == null || present.id().equals(name)) {
            return Optional.empty();
        }
        Optional<String> other = formerly(name).map(names::get).filter(former -> !former.equals(name));
        if (other.isPresent()) {
            return Optional.of(new Doubt(
                    name,
                    "The scenario's '" + name + "' may be the node that is now called '" + other.get()
                            + "', or the one that has taken its name",
                    List.of(other.get(), name),
                    true));
        }
        return present.id().startsWith(UNNAMED)
                ? Optional.empty()
                : Optional.of(new Doubt(
                        name,
                        "The scenario's '" + name + "' is taken to be the node that was once called '" + present.id()
                                + "'",
                        List.of(name),
                        false));
    }

    /** What had this name first. */
    private Optional<Identity> formerly(String name) {
        return Stream.of(new Identity(name, true), new Identity(name, false))
                .filter(names::containsKey)
                .findFirst();
    }

    private Optional<Reference> reference(String name) {
        return scenario.getReferences().stream()
                .filter(reference -> reference.getName().equals(name))
                .findFirst();
    }

    private void add(String name, Identity identity) {
        Reference reference = ScenarioFactory.eINSTANCE.createReference();
        reference.setName(name);
        reference.setId(identity.id());
        reference.setSpecies(identity.species());
        scenario.getReferences().add(reference);
    }
}
