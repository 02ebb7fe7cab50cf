package org.stageweb.api.web;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.stageweb.api.InputException;

/** Assembles a {@link Web}. Nodes and links are numbered from 0 in the order they are added. */
public final class WebBuilder {
    /** The identities are empty while they are the names. */
    record Entry(
            String name,
            String species,
            int stage,
            Optional<Role> role,
            boolean detritus,
            String id,
            String speciesId) {}

    private String title;
    private final Map<String, String> properties = new LinkedHashMap<>();
    private final List<Entry> nodes = new ArrayList<>();
    private final Map<String, Integer> nodeByName = new HashMap<>();
    private final List<BitSet> diets = new ArrayList<>();
    private int[] consumers = new int[16];
    private int[] resources = new int[16];
    private int linkCount;
    private final Map<String, Integer> colours = new HashMap<>();
    private final List<Fleet> fleets = new ArrayList<>();
    private final List<Interaction> interactions = new ArrayList<>();
    private final Columns nodeTraits;
    private final Columns linkTraits;
    /** Those of the web that this copies, until a node is added or moved; else empty. */
    private List<Species> knownSpecies = List.of();

    /** A builder with no nodes. */
    public WebBuilder(String title) {
        this.title = title;
        nodeTraits = new Columns();
        linkTraits = new Columns();
    }

    WebBuilder(Web web, boolean withLinks) {
        title = web.title();
        properties.putAll(web.properties());
        nodeTraits = new Columns(web.nodeTraits(), false);
        linkTraits = withLinks ? new Columns(web.linkTraits(), false) : new Columns();
        for (int node = 0; node < web.nodeCount(); node++) {
            add(web.entry(node));
        }
        colours.putAll(web.colours());
        fleets.addAll(web.fleets());
        interactions.addAll(web.interactions());
        knownSpecies = web.species();
        for (int link = 0; withLinks && link < web.linkCount(); link++) {
            addLink(web.consumer(link), web.resource(link));
        }
    }

    /** A builder with a copy of a web's nodes and their traits, and none of its links. */
    public static WebBuilder unlinked(Web web) {
        return new WebBuilder(web, false);
    }

    /** A builder with the title and properties of a web, and none of its nodes. */
    public static WebBuilder emptyLike(Web web) {
        WebBuilder builder = new WebBuilder(web.title());
        builder.properties.putAll(web.properties());
        builder.colours.putAll(web.colours());
        return builder;
    }

    /** What the web is of. */
    public String title() {
        return title;
    }

    /** Replaces the title. */
    public void setTitle(String title) {
        this.title = title;
    }

    /** The web's properties, to read or change. */
    public Map<String, String> properties() {
        return properties;
    }

    /** Adds a species of one stage, and returns the node's number. */
    public int addNode(String name) {
        return addStage(name, name, 1);
    }

    /**
     * Adds one stage of a species, and returns the node's number.
     *
     * @param stage its place in development, from 1
     * @throws InputException if the name is empty or taken
     */
    public int addStage(String name, String species, int stage) {
        return add(new Entry(name, species, stage, Optional.empty(), false, "", ""));
    }

    /** Adds a node with the declared role and the traits of a node of another web. */
    public int addStageLike(Web web, int original, String name, String species, int stage) {
        Entry like = web.entry(original);
        int node = add(new Entry(
                name,
                species,
                stage,
                like.role(),
                like.detritus(),
                name.equals(like.name()) ? like.id() : "",
                species.equals(like.species()) ? like.speciesId() : ""));
        nodeTraits.copyRow(web.nodeTraits(), original, node);
        return node;
    }

    private int add(Entry entry) {
        if (entry.name().isBlank() || entry.species().isBlank()) {
            throw new InputException("a node or its species has no name");
        }
        if (nodeByName.putIfAbsent(entry.name(), nodes.size()) != null) {
            throw new InputException("two nodes are named '" + entry.name() + "'");
        }
        nodes.add(entry);
        knownSpecies = List.of();
        diets.add(new BitSet(0));
        return nodes.size() - 1;
    }

    /** Makes a node a stage of another species, or moves it within its own. */
    public void setStage(int node, String species, int stage) {
        Entry old = nodes.get(node);
        nodes.set(
                node,
                new Entry(
                        old.name(),
                        species,
                        stage,
                        old.role(),
                        old.detritus(),
                        old.id(),
                        species.equals(old.species()) ? old.speciesId() : ""));
        knownSpecies = List.of();
    }

    /** Declares a role. A node without one gets its role from its links: see {@link Web#role}. */
    public void setRole(int node, Role role) {
        Entry old = nodes.get(node);
        nodes.set(
                node,
                new Entry(
                        old.name(),
                        old.species(),
                        old.stage(),
                        Optional.of(role),
                        old.detritus() && role == Role.PRODUCER,
                        old.id(),
                        old.speciesId()));
    }

    /** Makes a node a pool of dead matter: see {@link Web#isDetritus}. */
    public void setDetritus(int node) {
        Entry old = nodes.get(node);
        nodes.set(
                node,
                new Entry(
                        old.name(),
                        old.species(),
                        old.stage(),
                        Optional.of(Role.PRODUCER),
                        true,
                        old.id(),
                        old.speciesId()));
    }

    /** Gives a node and its species their lasting identities: see {@link Web#id}. Empty text stands for the name. */
    public void setIds(int node, String id, String speciesId) {
        Entry old = nodes.get(node);
        nodes.set(node, new Entry(old.name(), old.species(), old.stage(), old.role(), old.detritus(), id, speciesId));
    }

    /** Pins a species to a place in the palette: see {@link Web#colour}. */
    public void setColour(String species, int colour) {
        colours.put(species, colour);
    }

    Map<String, Integer> colours() {
        return Map.copyOf(colours);
    }

    /** The fleets, to read or change. */
    public List<Fleet> fleets() {
        return fleets;
    }

    /** The links that are not feeding, to read or change. */
    public List<Interaction> interactions() {
        return interactions;
    }

    /** The number of nodes so far. */
    public int nodeCount() {
        return nodes.size();
    }

    /** The name under which a node was added. */
    public String name(int node) {
        return nodes.get(node).name();
    }

    /** The node of exactly this name, if there is one. */
    public OptionalInt find(String name) {
        return nodeByName.containsKey(name) ? OptionalInt.of(nodeByName.get(name)) : OptionalInt.empty();
    }

    /** Whether this link was added already. */
    public boolean hasLink(int consumer, int resource) {
        return diets.get(consumer).get(resource);
    }

    /**
     * Adds a feeding link, and returns its number.
     *
     * @throws InputException if the web has that link already
     */
    public int addLink(int consumer, int resource) {
        Objects.checkIndex(resource, nodes.size());
        if (hasLink(consumer, resource)) {
            throw new InputException("'" + name(consumer) + "' eats '" + name(resource) + "' twice");
        }
        diets.get(consumer).set(resource);
        if (linkCount == consumers.length) {
            consumers = Arrays.copyOf(consumers, 2 * linkCount);
            resources = Arrays.copyOf(resources, 2 * linkCount);
        }
        consumers[linkCount] = consumer;
        resources[linkCount] = resource;
        return linkCount++;
    }

    /** The number of links so far. */
    public int linkCount() {
        return linkCount;
    }

    /** The nodes' traits, to read or set. A row is a node's number. */
    public Columns nodeTraits() {
        return nodeTraits;
    }

    /** The links' traits, to read or set. A row is a link's number. */
    public Columns linkTraits() {
        return linkTraits;
    }

    /**
     * The web as it stands.
     *
     * @throws InputException if a species' stages are not numbered 1, 2, 3 and so on
     */
    public Web build() {
        return new Web(this);
    }

    List<Entry> entries() {
        return List.copyOf(nodes);
    }

    Map<String, Integer> names() {
        return new HashMap<>(nodeByName);
    }

    int[] consumers() {
        return Arrays.copyOf(consumers, linkCount);
    }

    int[] resources() {
        return Arrays.copyOf(resources, linkCount);
    }

    List<Species> species() {
        if (!knownSpecies.isEmpty()) {
            return knownSpecies;
        }
        Map<String, List<Integer>> members = new LinkedHashMap<>();
        for (int node = 0; node < nodes.size(); node++) {
            members.computeIfAbsent(nodes.get(node).species(), _ -> new ArrayList<>())
                    .add(node);
        }
        List<Species> species = new ArrayList<>();
        members.forEach((name, stages) -> {
            stages.sort(Comparator.comparingInt(node -> nodes.get(node).stage()));
            for (int expected = 1; expected <= stages.size(); expected++) {
                int found = nodes.get(stages.get(expected - 1)).stage();
                if (found != expected) {
                    String fault =
                            found == expected - 1 && found > 0 ? "stage " + found + " twice" : "no stage " + expected;
                    throw new InputException(
                            "species '" + name + "' has " + fault + "; number its stages 1, 2, 3 from the youngest");
                }
            }
            species.add(new Species(name, stages));
        });
        return List.copyOf(species);
    }
}
