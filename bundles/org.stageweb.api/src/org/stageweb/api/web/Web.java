package org.stageweb.api.web;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stageweb.api.InputException;
import org.stageweb.api.Spelling;
import org.stageweb.api.Trait;

/**
 * A food web as plug-ins see it: numbered nodes and links with their traits. A node is one life stage of one species.
 * Nodes come in any order, so use {@link #species()} to find stages. Immutable; make one with a {@link WebBuilder}.
 */
public final class Web {
    /** The property that names the model in whose units the web's rates are. */
    public static final String RATES_MODEL = "ratesModel";
    /** The property that holds the unit of body masses, such as {@code g} or {@code kg}. */
    public static final String MASS_UNIT = "massUnit";
    /** The property that holds the unit of measured biomasses, such as {@code t/km2}. */
    public static final String BIOMASS_UNIT = "biomassUnit";

    /** The property that holds the unit of time of the web's flows and rates, in the singular, such as {@code year}. */
    public static final String TIME_UNIT = "timeUnit";

    /** The property that holds the connectance for which the niche model drew the web's feeding ranges. */
    public static final String NICHE_CONNECTANCE = "nicheConnectance";
    /** Properties that start with this are default run settings, as in {@code run.properties}: {@code run.until}. */
    public static final String RUN_PREFIX = "run.";
    /** The node columns that hold a place on the diagram. */
    public static final List<String> POSITION = List.of("diagram_x", "diagram_y");

    private final String title;
    private final Map<String, String> properties;
    private final List<WebBuilder.Entry> nodes;
    private final Map<String, Integer> nodeByName;
    private final List<Species> species;
    private final int[] speciesOfNode;
    private final int[] consumers;
    private final int[] resources;
    private final int[][] dietLinks;
    private final int[][] predatorLinks;
    private final Columns nodeTraits;
    private final Columns linkTraits;
    private final boolean[] producer;
    private final Map<String, Integer> colours;
    private final List<Fleet> fleets;
    private final List<Interaction> interactions;

    Web(WebBuilder builder) {
        title = builder.title();
        properties = Collections.unmodifiableMap(new LinkedHashMap<>(builder.properties()));
        nodes = builder.entries();
        nodeByName = builder.names();
        species = builder.species();
        colours = builder.colours();
        fleets = List.copyOf(builder.fleets());
        interactions = List.copyOf(builder.interactions());
        fleets.forEach(fleet -> fleet.catches().forEach(taken -> Objects.checkIndex(taken.node(), nodes.size())));
        interactions.forEach(link -> Objects.checkIndex(Math.max(link.source(), link.target()), nodes.size()));
        consumers = builder.consumers();
        resources = builder.resources();
        nodeTraits = new Columns(builder.nodeTraits(), true);
        linkTraits = new Columns(builder.linkTraits(), true);
        dietLinks = linksByNode(consumers);
        predatorLinks = linksByNode(resources);
        speciesOfNode = new int[nodes.size()];
        producer = new boolean[nodes.size()];
        for (int s = 0; s < species.size(); s++) {
            List<Integer> stages = species.get(s).stages();
            for (int node : stages) {
                speciesOfNode[node] = s;
                Optional<Role> declared = declaredRole(node);
                producer[node] = declared.isPresent()
                        ? declared.get() == Role.PRODUCER
                        : stages.stream().noneMatch(this::showsAnimal);
            }
        }
    }

    private int[][] linksByNode(int[] ends) {
        int[] counts = new int[nodes.size()];
        for (int node : ends) {
            counts[node]++;
        }
        int[][] links = new int[nodes.size()][];
        Arrays.setAll(links, node -> new int[counts[node]]);
        for (int link = ends.length - 1; link >= 0; link--) {
            links[ends[link]][--counts[ends[link]]] = link;
        }
        return links;
    }

    private boolean showsAnimal(int node) {
        return eatsOthers(node)
                || nodeTraits.text(Trait.METABOLIC_TYPE, node).endsWith("vertebrate")
                || declaredRole(node).equals(Optional.of(Role.CONSUMER));
    }

    /** What the web is of; may be empty. */
    public String title() {
        return title;
    }

    /** Facts about the whole web, such as {@link #MASS_UNIT}. */
    public Map<String, String> properties() {
        return properties;
    }

    /** The number of nodes. Each life stage counts. */
    public int nodeCount() {
        return nodes.size();
    }

    /** The node numbers, from 0. */
    public IntStream nodes() {
        return IntStream.range(0, nodes.size());
    }

    /** The node's name, unique in the web. */
    public String name(int node) {
        return nodes.get(node).name();
    }

    WebBuilder.Entry entry(int node) {
        return nodes.get(node);
    }

    /** The node's identity, which outlasts a change of its name. It is the name until the node is first renamed. */
    public String id(int node) {
        return entry(node).id().isEmpty() ? name(node) : entry(node).id();
    }

    /** The like identity of the node's species. */
    public String speciesId(int node) {
        return entry(node).speciesId().isEmpty()
                ? entry(node).species()
                : entry(node).speciesId();
    }

    /** The names of the nodes that pass a test. */
    public List<String> names(IntPredicate test) {
        return nodes().filter(test).mapToObj(this::name).toList();
    }

    /** The node of exactly this name, if there is one. */
    public OptionalInt find(String name) {
        return nodeByName.containsKey(name) ? OptionalInt.of(nodeByName.get(name)) : OptionalInt.empty();
    }

    /**
     * The node of this name, or else all stages of the species of this name.
     *
     * @throws InputException if there is neither, with the nearest name
     */
    public List<Integer> select(String name) {
        if (nodeByName.containsKey(name)) {
            return List.of(nodeByName.get(name));
        }
        return species.stream()
                .filter(candidate -> candidate.name().equals(name))
                .findFirst()
                .orElseThrow(() -> Spelling.unknown(
                        "node or species",
                        name,
                        Stream.concat(species.stream().map(Species::name), names(_ -> true).stream())
                                .toList()))
                .stages();
    }

    /** The species, in the order of their first nodes. */
    public List<Species> species() {
        return species;
    }

    /** The place of the node's species in {@link #species()}. */
    public int speciesIndex(int node) {
        return speciesOfNode[node];
    }

    /** The species of which the node is a stage. */
    public Species speciesOf(int node) {
        return species.get(speciesOfNode[node]);
    }

    /** The node's place in its species' development, from 1. */
    public int stage(int node) {
        return nodes.get(node).stage();
    }

    /** The role that the user or the file gave, if any. */
    public Optional<Role> declaredRole(int node) {
        return nodes.get(node).role();
    }

    /**
     * The declared role; failing that, a producer unless some stage of its species eats another node or is known to be
     * an animal.
     */
    public Role role(int node) {
        return producer[node] ? Role.PRODUCER : Role.CONSUMER;
    }

    /** Whether the node's {@link #role} is that of a producer. */
    public boolean isProducer(int node) {
        return producer[node];
    }

    /**
     * Whether the node is a pool of dead matter, which does not grow. It is basal, so its {@link #role} is that of a
     * producer, and a model without pools runs it as one.
     */
    public boolean isDetritus(int node) {
        return entry(node).detritus();
    }

    /** The place in the palette of the node's species: the one pinned to it, or else its index. */
    public int colour(int node) {
        return colours.getOrDefault(entry(node).species(), speciesIndex(node));
    }

    Map<String, Integer> colours() {
        return colours;
    }

    /** The fleets that take from the web. */
    public List<Fleet> fleets() {
        return fleets;
    }

    /** The links that are not feeding. */
    public List<Interaction> interactions() {
        return interactions;
    }

    /** Whether the node is a consumer whose {@link Trait#METABOLIC_TYPE} is vertebrate. */
    public boolean isVertebrate(int node) {
        return !producer[node] && "vertebrate".equals(nodeTraits.text(Trait.METABOLIC_TYPE, node));
    }

    /** The number of feeding links, which are numbered from 0. */
    public int linkCount() {
        return consumers.length;
    }

    /** The node that eats along a link. */
    public int consumer(int link) {
        return consumers[link];
    }

    /** The node that is eaten along a link. */
    public int resource(int link) {
        return resources[link];
    }

    /** The links on which this node is the consumer. */
    public int[] dietLinks(int node) {
        return dietLinks[node].clone();
    }

    /** The links on which this node is eaten. */
    public int[] predatorLinks(int node) {
        return predatorLinks[node].clone();
    }

    /** The nodes that this one eats, itself included if it is a cannibal. */
    public int[] prey(int node) {
        return ends(dietLinks[node], resources);
    }

    /** The nodes that eat this one. */
    public int[] predators(int node) {
        return ends(predatorLinks[node], consumers);
    }

    private static int[] ends(int[] links, int[] endOfLink) {
        int[] ends = new int[links.length];
        for (int i = 0; i < links.length; i++) {
            ends[i] = endOfLink[links[i]];
        }
        return ends;
    }

    /** Whether a link joins these two nodes, in this direction. */
    public boolean eats(int consumer, int resource) {
        for (int link : dietLinks[consumer]) {
            if (resources[link] == resource) {
                return true;
            }
        }
        return false;
    }

    /** Whether the node has a resource other than itself. */
    public boolean eatsOthers(int node) {
        int[] diet = dietLinks[node];
        return diet.length > 1 || diet.length == 1 && resources[diet[0]] != node;
    }

    /** The nodes' traits, read-only. A row is a node's number. */
    public Columns nodeTraits() {
        return nodeTraits;
    }

    /** The links' traits, read-only. A row is a link's number. */
    public Columns linkTraits() {
        return linkTraits;
    }

    /** A builder that holds a copy of this web, with the same node and link numbers. */
    public WebBuilder toBuilder() {
        return new WebBuilder(this, true);
    }

    /** A copy with one property set. */
    public Web withProperty(String key, String value) {
        WebBuilder copy = toBuilder();
        copy.properties().put(key, value);
        return copy.build();
    }

    /** The web of the nodes that pass a test, in their order. Stages are numbered anew, and roles stay as they are. */
    public Web restrictedTo(IntPredicate kept) {
        WebBuilder part = WebBuilder.emptyLike(this);
        int[] number = new int[nodeCount()];
        for (int node = 0; node < number.length; node++) {
            number[node] = -1;
            if (kept.test(node)) {
                int stage = 1;
                for (int younger : speciesOf(node).stages().subList(0, stage(node) - 1)) {
                    stage += kept.test(younger) ? 1 : 0;
                }
                number[node] = part.addStageLike(
                        this, node, name(node), speciesOf(node).name(), stage);
                part.setRole(number[node], role(node));
            }
        }
        for (int link = 0; link < consumers.length; link++) {
            if (number[consumers[link]] >= 0 && number[resources[link]] >= 0) {
                int copy = part.addLink(number[consumers[link]], number[resources[link]]);
                part.linkTraits().copyRow(linkTraits, link, copy);
            }
        }
        Heirs.inherit(this, node -> number[node] < 0 ? List.of() : List.of(number[node]), part);
        return part.build();
    }
}
