package org.stageweb.api.web;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stageweb.api.Notes;
import org.stageweb.api.Trait;

/** Fills in the body masses that a web lacks. It draws no random numbers, and never changes a known mass. */
public final class BodyMasses {
    /**
     * The property of a web that names its rule for missing masses. With {@link #BY_DIET} an eater outweighs its prey;
     * without it, masses follow from trophic level alone.
     */
    public static final String RULE = "massRule";

    /** The {@link #RULE} of webs that are drawn from nothing. */
    public static final String BY_DIET = "diet";

    /** A derived stage is at least this much heavier than the one before it. */
    private static final double STAGE_GAIN = 2;
    /** The level given to a node with no food chain down to level 1. */
    private static final double UNROOTED_LEVEL = 2;

    private final Web web;
    private final double[] mass;
    private final boolean[] known;

    private BodyMasses(Web web) {
        this.web = web;
        mass = web.nodes()
                .mapToDouble(node -> web.nodeTraits().number(Trait.BODY_MASS, node))
                .toArray();
        known = new boolean[mass.length];
        web.nodes().forEach(node -> known[node] = mass[node] > 0);
    }

    /** Every node's mass, with one ratio of mass between trophic levels. */
    public static double[] of(Web web, double massRatio, Notes notes) {
        return of(web, _ -> massRatio, notes);
    }

    /**
     * Every node's mass. A missing one is M1 times Z^(level - 1), where M1 fits the known masses and is 1 when there
     * are none. Parasites are then made lighter than their hosts, and masses made to rise through a species' stages.
     *
     * @param massRatio Z, by node
     */
    public static double[] of(Web web, IntToDoubleFunction massRatio, Notes notes) {
        BodyMasses masses = new BodyMasses(web);
        long missing = web.nodes().filter(node -> !masses.known[node]).count();
        if (missing > 0) {
            masses.fromLevels(massRatio);
            masses.belowHosts(massRatio, notes);
            web.species().stream().filter(Species::isStaged).forEach(masses::makeRising);
            if (followDiets(web)) {
                masses.abovePrey(notes);
            }
            notes.assume("Body mass is derived from trophic level for " + missing + " of "
                    + Notes.count(web.nodeCount(), "node") + ".");
            if (missing < web.nodeCount() && 2 * missing > web.nodeCount()) {
                notes.warn("Most body masses are derived, so the rates are only a rough guide.");
            }
        }
        return masses.mass;
    }

    /** Whether a web asks that its derived masses respect who eats whom. */
    public static boolean followDiets(Web web) {
        return BY_DIET.equals(web.properties().get(RULE));
    }

    /** Whether any node has a mass of its own. */
    public static boolean anyKnown(Web web) {
        return web.nodes().anyMatch(node -> web.nodeTraits().number(Trait.BODY_MASS, node) > 0);
    }

    /** The grams in the unit of a web's masses; empty if it names no unit, or an unknown one. */
    public static OptionalDouble gramsPerUnit(Web web) {
        return switch (web.properties().getOrDefault(Web.MASS_UNIT, "")) {
            case "t" -> OptionalDouble.of(1e6);
            case "kg" -> OptionalDouble.of(1e3);
            case "g" -> OptionalDouble.of(1);
            case "mg" -> OptionalDouble.of(1e-3);
            case "µg", "ug" -> OptionalDouble.of(1e-6);
            default -> OptionalDouble.empty();
        };
    }

    /** The geometric mean of some positive values; empty if there are none. */
    public static OptionalDouble geometricMean(DoubleStream values) {
        // Sorted, so that the order of the rows does not show in the last bit.
        return values.map(StrictMath::log).sorted().average().stream()
                .map(StrictMath::exp)
                .findAny();
    }

    private void fromLevels(IntToDoubleFunction massRatio) {
        double[] level = TrophicLevels.preyAveraged(web);
        IntToDoubleFunction relative = node -> StrictMath.pow(
                massRatio.applyAsDouble(node), (Double.isNaN(level[node]) ? UNROOTED_LEVEL : level[node]) - 1);
        double atLevelOne = geometricMean(web.nodes()
                        .filter(node -> known[node])
                        .mapToDouble(node -> mass[node] / relative.applyAsDouble(node)))
                .orElse(1);
        OptionalDouble ofProducers = geometricMean(
                web.nodes().filter(node -> known[node] && web.isProducer(node)).mapToDouble(node -> mass[node]));
        web.nodes()
                .filter(node -> !known[node])
                .forEach(node -> mass[node] = web.isProducer(node) && ofProducers.isPresent()
                        ? ofProducers.getAsDouble()
                        : atLevelOne * relative.applyAsDouble(node));
    }

    private boolean isParasite(int node) {
        return "parasite".equals(web.nodeTraits().text(Trait.LIFESTYLE, node));
    }

    private void belowHosts(IntToDoubleFunction massRatio, Notes notes) {
        web.nodes()
                .filter(node -> !known[node] && isParasite(node))
                .forEach(node -> Arrays.stream(web.prey(node))
                        .filter(host -> web.speciesOf(host).stages().stream().noneMatch(this::isParasite))
                        .mapToDouble(host -> mass[host])
                        .min()
                        .ifPresent(lightest -> {
                            mass[node] = lightest / massRatio.applyAsDouble(node);
                            notes.assume(
                                    "A parasite without a mass is lighter than its lightest host by the mass ratio.");
                        }));
    }

    /**
     * Keeps each derived mass at least twice that of its prey on lower levels and of its earlier stage, and then, where
     * there is room, under the typed masses of its predators and later stages. Parasites are left as they are.
     */
    private void abovePrey(Notes notes) {
        double[] level = TrophicLevels.preyAveraged(web);
        List<List<Integer>> lighter =
                web.nodes().mapToObj(node -> lighterThan(node, level)).toList();
        List<Integer> order = new ArrayList<>();
        BitSet seen = new BitSet();
        web.nodes().forEach(node -> visit(node, lighter, seen, order));
        double[] ceiling = web.nodes()
                .mapToDouble(node -> known[node] ? mass[node] : Double.POSITIVE_INFINITY)
                .toArray();
        for (int node : order.reversed()) {
            lighter.get(node).stream()
                    .filter(other -> !known[other])
                    .forEach(other -> ceiling[other] = Math.min(ceiling[other], ceiling[node] / STAGE_GAIN));
        }
        for (int node : order) {
            if (!known[node] && !isParasite(node)) {
                double floor = lighter.get(node).stream()
                        .mapToDouble(other -> mass[other])
                        .max()
                        .orElse(0);
                double wanted = Math.max(mass[node], STAGE_GAIN * floor);
                mass[node] = ceiling[node] > floor ? Math.min(wanted, ceiling[node]) : wanted;
            }
        }
        web.species().stream().filter(Species::isStaged).forEach(this::makeRising);
        notes.assume("A derived mass is kept above those of the node's prey, as far as typed masses and loops allow.");
    }

    private List<Integer> lighterThan(int node, double[] level) {
        if (isParasite(node)) {
            return List.of();
        }
        return IntStream.concat(
                        web.speciesOf(node).stages().stream()
                                .limit(web.stage(node) - 1L)
                                .mapToInt(stage -> stage),
                        Arrays.stream(web.prey(node))
                                .filter(prey ->
                                        level[prey] < level[node] && web.speciesIndex(prey) != web.speciesIndex(node)))
                .boxed()
                .toList();
    }

    /** Lists a node after those that are to be lighter. A loop is broken where it is met again. */
    private static void visit(int node, List<List<Integer>> lighter, BitSet seen, List<Integer> order) {
        if (!seen.get(node)) {
            seen.set(node);
            lighter.get(node).forEach(other -> visit(other, lighter, seen, order));
            order.add(node);
        }
    }

    private void makeRising(Species species) {
        List<Integer> stages = species.stages();
        // Raising a parasite's mass could lift it above a host, so its stages are only ever lowered.
        boolean parasite = stages.stream().anyMatch(this::isParasite);
        for (int v = 1; v < stages.size(); v++) {
            int node = stages.get(v);
            double least = STAGE_GAIN * mass[stages.get(v - 1)];
            if (!known[node] && !web.eatsOthers(node)) {
                mass[node] = least;
            } else if (!known[node] && !parasite) {
                mass[node] = Math.max(mass[node], least);
            }
        }
        for (int v = stages.size() - 2; v >= 0; v--) {
            int node = stages.get(v);
            if (!known[node]) {
                double next = mass[stages.get(v + 1)];
                double knownBefore = stages.stream()
                        .limit(v)
                        .filter(stage -> known[stage])
                        .mapToDouble(stage -> mass[stage])
                        .max()
                        .orElse(0);
                mass[node] = Math.min(mass[node], next / STAGE_GAIN);
                if (mass[node] <= knownBefore && knownBefore < next) {
                    mass[node] = Math.sqrt(knownBefore * next);
                }
            }
        }
    }
}
