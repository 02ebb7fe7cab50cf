package org.stageweb.formats.assembly;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.stageweb.api.Notes;
import org.stageweb.api.Trait;
import org.stageweb.api.web.Web;
import org.stageweb.formats.Reading;

/** Judges whether a web was read the right way up. What the file says of its nodes counts before the web's shape. */
final class Direction {
    private static final int FEWEST_WEIGHED_LINKS = 5;
    private static final int DECISIVE_LINKS = 50;
    private static final int MANY_BASAL = 10;

    private final boolean ofList;
    private final BitSet eaters = new BitSet();
    private final BitSet eaten = new BitSet();

    /** @param ofList false for a matrix, where many prey under one predator are common and so no sign */
    Direction(boolean ofList) {
        this.ofList = ofList;
    }

    /** Counts a link as the file has it, even one that will not be kept as feeding. */
    void see(int consumer, int resource) {
        if (consumer != resource) {
            eaters.set(consumer);
            eaten.set(resource);
        }
    }

    boolean eats(int node) {
        return eaters.get(node);
    }

    boolean isEaten(int node) {
        return eaten.get(node);
    }

    /**
     * Warns of a web that looks upside down, or has it read again.
     *
     * @param classed the nodes that the file calls producers or dead matter
     * @param mayTurn whether the direction is a guess, which clear signs overrule
     */
    void judge(Web web, IntPredicate classed, boolean mayTurn, Reading reading) {
        BitSet base = new BitSet();
        web.nodes()
                .filter(node -> classed.test(node) || Biology.namesBase(web.name(node)))
                .forEach(base::set);
        List<String> onTop = web.names(node -> base.get(node) && eats(node) && !isEaten(node));
        long atBase = base.stream().filter(node -> !eats(node) && isEaten(node)).count();
        if (mayTurn && hasNoDirection(web, reading)) {
            return;
        }
        Optional<String> sign;
        if (onTop.size() > atBase) {
            sign = Optional.of("nothing eats " + Notes.list(onTop) + ", and yet they eat");
            if (mayTurn && onTop.size() > 3 * atBase) {
                reading.turn(sign.get());
            }
        } else if (atBase > 0 || reading.isConfirmed()) {
            sign = Optional.empty();
        } else {
            if (mayTurn) {
                reading.doubt()
                        .filter(_ -> reading.isDoubtDecisive())
                        .or(() -> starvation(web))
                        .ifPresent(reading::turn);
            }
            sign = reading.doubt().or(() -> byShape(web, mayTurn && !reading.isLiteral(), reading));
        }
        if (mayTurn && atBase == 0 && sign.isEmpty()) {
            noteIfBlind(web, reading);
        }
        sign.ifPresent(
                text -> reading.notes().warn("The links look upside down: " + text + "; " + reading.howToReverse()));
    }

    /** A list that was saved from an undirected graph has its plants on both sides. The user is warned of one. */
    private boolean hasNoDirection(Web web, Reading reading) {
        IntPredicate plant = node -> Biology.namesPlant(web.name(node));
        // Plants take up nutrients and dead matter, so only their eating of consumers counts.
        List<String> eating = web.names(node -> plant.test(node)
                && Arrays.stream(web.prey(node)).anyMatch(prey -> prey != node && eats(prey) && !web.isDetritus(prey)));
        long plants = web.nodes().filter(plant).count();
        boolean mixed = !reading.keepsAll()
                && !eating.isEmpty()
                && 4L * eating.size() > plants
                && 4 * web.nodes().filter(plant.and(this::isEaten)).count() > plants;
        if (mixed) {
            reading.notes()
                    .warn("Whichever way the links are read, plants would eat (" + Notes.list(eating)
                            + "). The links may have no direction.");
        }
        return mixed;
    }

    /** A reading in which nothing is basal, or hunters are, cannot be right. With two levels they may be parasites' hosts. */
    private Optional<String> starvation(Web web) {
        IntPredicate basal = node -> !eats(node) && isEaten(node);
        IntPredicate top = node -> eats(node) && !isEaten(node);
        if (web.nodes().noneMatch(basal) && web.nodes().filter(top).count() > 1) {
            return Optional.of("every node eats, and none is basal");
        }
        List<String> idle = web.names(node -> basal.test(node) && Biology.namesHunter(web.name(node)));
        long hunting = web.nodes()
                .filter(node -> top.test(node) && Biology.namesHunter(web.name(node)))
                .count();
        return hunting == 0
                        && 4 * idle.size()
                                >= Math.max(1, web.nodes().filter(basal).count())
                        && eaters.intersects(eaten)
                ? Optional.of(Notes.list(idle) + " would be eaten and eat nothing")
                : Optional.empty();
    }

    private void noteIfBlind(Web web, Reading reading) {
        if (!reading.isConfirmed()
                && !reading.isTurned()
                && !reading.isLiteral()
                && !web.nodeTraits().has(Trait.BODY_MASS)) {
            List<String> top = web.names(node -> eats(node) && !isEaten(node));
            reading.notes()
                    .assume("Nothing in the file confirms who eats whom."
                            + (top.isEmpty() ? "" : " Check that these are top consumers: " + Notes.list(top) + "."));
        }
    }

    private Optional<String> byShape(Web web, boolean guessed, Reading reading) {
        int[] weighed = IntStream.range(0, web.linkCount())
                .filter(link -> !Biology.PARASITE.equals(web.nodeTraits().text(Trait.LIFESTYLE, web.consumer(link))))
                .filter(link -> massRatio(web, link) > 0 && massRatio(web, link) != 1)
                .toArray();
        if (weighed.length >= FEWEST_WEIGHED_LINKS) {
            long lighter = Arrays.stream(weighed)
                    .filter(link -> massRatio(web, link) < 1)
                    .count();
            // Trees outweigh their herbivores, so the links among animals have the last word.
            int animals = Arrays.stream(weighed)
                    .filter(link -> eats(web.resource(link)))
                    .map(link -> massRatio(web, link) < 1 ? -1 : 1)
                    .sum();
            Optional<String> sign = 4 * lighter > 3L * weighed.length && animals <= 0
                    ? Optional.of("in " + lighter + " of " + weighed.length + " links the consumer is the lighter")
                    : Optional.empty();
            sign.filter(_ -> guessed && animals < -DECISIVE_LINKS).ifPresent(reading::turn);
            return sign;
        }
        long basal = web.nodes().filter(node -> !eats(node)).count();
        boolean funnel = guessed
                && ofList
                && !reading.isTurned()
                && basal >= MANY_BASAL
                && 4 * basal > web.nodeCount()
                && web.nodes().filter(node -> eats(node) && !isEaten(node)).count() == 1;
        return funnel ? Optional.of(basal + " nodes eat nothing, and only one is eaten by nothing") : Optional.empty();
    }

    private static double massRatio(Web web, int link) {
        return web.nodeTraits().number(Trait.BODY_MASS, web.consumer(link))
                / web.nodeTraits().number(Trait.BODY_MASS, web.resource(link));
    }
}
