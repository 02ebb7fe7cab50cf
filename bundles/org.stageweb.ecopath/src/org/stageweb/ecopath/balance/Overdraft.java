package org.stageweb.ecopath.balance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.web.Web;

/**
 * A group whose EE is above 1: who takes how much of it, and how one input would have to change to mend that.
 *
 * @param advice what to do other than change an input; or empty
 * @param takers largest first
 * @param remedies smallest first, measured by their pedigree; those that overdraw another group come last
 */
public record Overdraft(String group, double ee, List<Taker> takers, List<Remedy> remedies, String advice) {
    /** @param share of the group's production, or of a pool's inflow */
    public record Taker(String name, double amount, double share) {}

    /**
     * One changed input.
     *
     * @param harmed the groups that it overdraws
     */
    public record Remedy(Mending.Change change, List<String> harmed, Mending mending) {
        /** In words. */
        public String text() {
            return change.text() + (harmed.isEmpty() ? "" : ", which overdraws " + Notes.list(harmed));
        }
    }

    /** A search takes thousands of balances, and the time of each grows with the cube of the size. */
    private static final int MOST_SEARCHED = 250;

    private static final int TAKERS_TRIED = 4;
    private static final int SHOWN = 3;

    /** For each overdrawn group, worst first. */
    public static List<Overdraft> all(Balance balance) {
        return balance.overdrawn().stream()
                .map(node -> {
                    String advice = advice(balance, node);
                    return new Overdraft(
                            balance.web.name(node),
                            balance.ee[node],
                            takers(balance, node),
                            advice.isEmpty() ? remedies(balance, node) : List.of(),
                            advice);
                })
                .toList();
    }

    /** Empty where changing biomasses, rates and diets is the way to mend a group. */
    static String advice(Balance balance, int node) {
        if (balance.wholeEe(node) <= Balance.FULL) {
            return "Only Rpath's rules for pools overdraw it: with likeRpath=false its EE is "
                    + Numbers.text(balance.wholeEe(node), 4) + ", as in EwE.";
        }
        if (balance.basics.isLiving(node) && balance.basics.ee[node] >= 0) {
            return "That EE was given: give one of at most 1, or a biomass alone.";
        }
        if (Double.isInfinite(balance.ee[node])) {
            return balance.basics.isLiving(node)
                    ? "Give it a biomass and a PB above 0."
                    : "Send some group's waste or some fleet's discards to it.";
        }
        return balance.basics.size > MOST_SEARCHED
                ? "Remedies are sought only in models of up to " + MOST_SEARCHED + " groups."
                : "";
    }

    /** Who takes how much of any group, largest first. */
    public static List<Taker> takers(Balance balance, int node) {
        Web web = balance.web;
        double supply = balance.production(node);
        List<Taker> takers = new ArrayList<>();
        BiConsumer<String, Double> add = (name, amount) -> takers.add(new Taker(name, amount, amount / supply));
        Arrays.stream(web.predatorLinks(node))
                .forEach(link -> add.accept(web.name(web.consumer(link)), balance.flow[link]));
        if (balance.basics.isLiving(node)) {
            balance.basics.takes.stream()
                    .filter(take -> take.node() == node)
                    .forEach(take -> add.accept(web.fleets().get(take.fleet()).name(), take.total()));
            add.accept("its own accumulation", balance.accumulation(node));
            add.accept("net emigration", balance.emigration(node) - balance.basics.amount(Traits.IMMIGRATION, node));
        }
        return takers.stream()
                .filter(taker -> taker.amount != 0)
                .sorted(Comparator.comparingDouble(taker -> -taker.amount))
                .toList();
    }

    private static List<Remedy> remedies(Balance balance, int node) {
        Basics basics = balance.basics;
        Set<Lever> levers = new LinkedHashSet<>(Mending.leversOf(basics, node));
        Arrays.stream(balance.web.predatorLinks(node))
                .boxed()
                .sorted(Comparator.comparingDouble(link -> -balance.flow[link]))
                .limit(TAKERS_TRIED)
                .forEach(link -> {
                    levers.addAll(Mending.leversOf(basics, balance.web.consumer(link)));
                    levers.add(new Lever(Lever.Kind.DIET, link));
                });
        IntStream.range(0, basics.takes.size())
                .filter(take -> basics.takes.get(take).node() == node)
                .forEach(take -> levers.add(new Lever(Lever.Kind.CATCH, take)));
        List<Remedy> remedies = new ArrayList<>();
        for (Lever lever : levers) {
            Mending.alone(balance, node, lever).ifPresent(mending -> {
                List<String> harmed = balance.web.names(
                        other -> mending.balance().ee[other] > Balance.FULL && balance.ee[other] <= Balance.FULL);
                remedies.add(new Remedy(mending.changes().getFirst(), harmed, mending));
            });
        }
        remedies.sort(Comparator.<Remedy, Boolean>comparing(remedy -> !remedy.harmed.isEmpty())
                .thenComparingDouble(remedy -> remedy.change.size()));
        return List.copyOf(remedies);
    }

    /** The largest takers, each with its amount and its share of the production. */
    public String mainTakers() {
        return takers.stream()
                .limit(SHOWN)
                .map(taker -> taker.name + " (" + Numbers.text(taker.amount, 3) + " a year"
                        + (Double.isFinite(taker.share)
                                ? ", " + Numbers.text(100 * taker.share, 3) + "% of its production)"
                                : ")"))
                .collect(Collectors.joining(", "));
    }

    /** The main takers and remedies, in three sentences. */
    public String text() {
        String who = mainTakers();
        String mend = remedies.isEmpty()
                ? "No one input of it or its main predators can mend it."
                : "To mend it, "
                        + remedies.stream().limit(SHOWN).map(Remedy::text).collect(Collectors.joining("; or ")) + ".";
        return (Double.isFinite(ee) ? "The EE of " + group + " is " + Numbers.text(ee, 4) : "Nothing supplies " + group)
                + ". " + (who.isEmpty() ? "" : "The most is taken by " + who + ". ")
                + (advice.isEmpty() ? mend : advice);
    }
}
