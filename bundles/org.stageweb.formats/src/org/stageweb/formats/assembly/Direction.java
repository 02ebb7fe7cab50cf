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
        Optional<String> sign;
        if (onTop.size() > atBase) {
            sign = Optional.of("nothing eats " + Notes.list(onTop) + ", and yet they eat");
            if (mayTurn && onTop.size() > 3 * atBase) {
                reading.turn(sign.get());
            }
        } else if (atBase > 0 || reading.isConfirmed()) {
            sign = Optional.empty();
        } else {
            reading.doubt().filter(_ -> mayTurn && reading.isDoubtDecisive()).ifPresent(reading::turn);
            sign = reading.doubt().or(() -> byShape(web, mayTurn && !reading.isLiteral(), reading));
        }
        sign.ifPresent(
                text -> reading.notes().warn("The links look upside down: " + text + "; " + reading.howToReverse()));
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
