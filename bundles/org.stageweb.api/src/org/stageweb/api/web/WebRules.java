package org.stageweb.api.web;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.stageweb.api.Notes;
import org.stageweb.api.Trait;

/** The one set of rules for a sound web, shared by the editors, the importers and the engine. */
public final class WebRules {
    /** An error stops a run; a warning does not. */
    public enum Severity {
        /** The web cannot be run. */
        ERROR,
        /** The web runs, but may not be what was meant. */
        WARNING
    }

    /**
     * A broken rule.
     *
     * @param rule a lasting key, for tools that offer a fix
     * @param nodes the names of the nodes concerned
     */
    public record Problem(Severity severity, String rule, String message, List<String> nodes) {}

    private WebRules() {}

    /** Why this link may not be added, if it may not. */
    public static Optional<String> linkFault(Web web, int consumer, int resource) {
        if (web.declaredRole(consumer).equals(Optional.of(Role.PRODUCER))) {
            return Optional.of("'" + web.name(consumer) + "' is a producer, and producers do not eat");
        }
        return web.eats(consumer, resource)
                ? Optional.of("'" + web.name(consumer) + "' already eats '" + web.name(resource) + "'")
                : Optional.empty();
    }

    /** Every problem of the web, errors first. */
    public static List<Problem> check(Web web) {
        List<Problem> problems = new ArrayList<>(errors(web));
        double[] chain = TrophicLevels.chainsFrom(web, web::isProducer);
        IntPredicate isolated = node -> !web.speciesOf(node).isStaged()
                && !web.eatsOthers(node)
                && Arrays.stream(web.predators(node)).allMatch(predator -> predator == node);
        // A stage that does not feed, such as a pupa, lives on what the other stages ate.
        IntPredicate unfed =
                node -> web.speciesOf(node).stages().stream().allMatch(stage -> Double.isNaN(chain[stage]));
        report(problems, Severity.WARNING, "isolated", "no link to any other node", web.names(isolated));
        report(
                problems,
                Severity.WARNING,
                "no-food-path",
                "no food path to a producer, so bound to decline",
                web.names(unfed));
        if (Calibrated.isStale(web)) {
            problems.add(new Problem(
                    Severity.WARNING,
                    "stale-calibration",
                    "the web has changed since it was calibrated, so its calibrated values are stale and its biomasses"
                            + " may be no equilibrium; calibrate it again",
                    List.of()));
        }
        return problems;
    }

    /** The problems that stop a run. */
    public static List<Problem> errors(Web web) {
        List<Problem> problems = new ArrayList<>();
        if (web.nodes().noneMatch(web::isProducer)) {
            List<String> all = web.names(_ -> true);
            String message = all.isEmpty()
                    ? "the web has no nodes"
                    : "the web has no producer, so there is no food path for " + Notes.list(all);
            problems.add(new Problem(Severity.ERROR, "no-producer", message, all));
        }
        List<String> eating = web.names(node -> web.isProducer(node) && web.eatsOthers(node));
        report(problems, Severity.ERROR, "producer-eats", "a producer cannot eat other nodes", eating);
        problems.addAll(traitFaults(web, Trait.COMMON));
        return problems;
    }

    /** The cells that these traits do not accept, as errors. */
    public static List<Problem> traitFaults(Web web, List<Trait> traits) {
        List<Problem> problems = new ArrayList<>();
        for (Trait trait : traits) {
            Columns columns = trait.onLinks() ? web.linkTraits() : web.nodeTraits();
            int rows = !columns.has(trait) ? 0 : trait.onLinks() ? web.linkCount() : web.nodeCount();
            for (int row = 0; row < rows; row++) {
                if (!trait.choices().isEmpty() || !trait.range().contains(columns.number(trait, row))) {
                    int faulty = row;
                    trait.fault(columns.text(trait, row))
                            .ifPresent(fault -> problems.add(traitProblem(web, trait, faulty, fault)));
                }
            }
        }
        return problems;
    }

    private static Problem traitProblem(Web web, Trait trait, int row, String fault) {
        String node = web.name(trait.onLinks() ? web.consumer(row) : row);
        String place = trait.onLinks()
                ? "link '" + node + "' eats '" + web.name(web.resource(row)) + "'"
                : "node '" + node + "'";
        return new Problem(Severity.ERROR, "trait-value", place + ": " + fault, List.of(node));
    }

    private static void report(
            List<Problem> problems, Severity severity, String rule, String what, List<String> nodes) {
        if (!nodes.isEmpty()) {
            problems.add(new Problem(severity, rule, what + ": " + Notes.list(nodes), nodes));
        }
    }

    /** Whether the nodes form one piece, links taken without direction. */
    public static boolean isOnePiece(Web web) {
        BitSet seen = new BitSet();
        Deque<Integer> open = new ArrayDeque<>();
        web.nodes().limit(1).forEach(open::add);
        while (!open.isEmpty()) {
            int node = open.poll();
            if (!seen.get(node)) {
                seen.set(node);
                Arrays.stream(web.prey(node)).filter(other -> !seen.get(other)).forEach(open::add);
                Arrays.stream(web.predators(node))
                        .filter(other -> !seen.get(other))
                        .forEach(open::add);
            }
        }
        return seen.cardinality() == web.nodeCount();
    }
}
