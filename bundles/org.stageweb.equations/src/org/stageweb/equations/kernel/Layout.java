package org.stageweb.equations.kernel;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.stageweb.api.dynamics.Slots;
import org.stageweb.api.numerics.Lanes;
import org.stageweb.api.web.Web;
import org.stageweb.equations.terms.Relation;
import org.stageweb.equations.terms.Scope;

/** A web as flat arrays. Its links are those that models see, which leaves out a producer's link to itself. */
public final class Layout {
    /** For each place, the members of its set: those from {@code starts[place]} to {@code starts[place + 1]}. */
    public record Sets(int[] starts, int[] members) {
        void sum(double[] values, double[] sums) {
            for (int place = 0; place < starts.length - 1; place++) {
                double sum = 0;
                for (int i = starts[place]; i < starts[place + 1]; i++) {
                    sum += values[members[i]];
                }
                sums[place] = sum;
            }
        }

        public int[] of(int place) {
            return Arrays.copyOfRange(members, starts[place], starts[place + 1]);
        }
    }

    private final Web web;
    private final boolean knowsDetritus;
    private final Slots.Links links;
    private final Map<Relation, Sets> sets = new EnumMap<>(Relation.class);

    /** @param knowsDetritus whether detritus is apart from the producers */
    public Layout(Web web, boolean knowsDetritus) {
        this.web = web;
        this.knowsDetritus = knowsDetritus;
        links = new Slots(web.nodeCount(), upTo(web.nodeCount())).links(web);
    }

    private static int[] upTo(int count) {
        int[] numbers = new int[count];
        for (int i = 0; i < count; i++) {
            numbers[i] = i;
        }
        return numbers;
    }

    public Web web() {
        return web;
    }

    public Slots.Links links() {
        return links;
    }

    public boolean isProducer(int node) {
        return web.isProducer(node) && !isDetritus(node);
    }

    public boolean isDetritus(int node) {
        return knowsDetritus && web.isDetritus(node);
    }

    public int count(Scope scope) {
        return scope == Scope.WEB ? 1 : scope == Scope.NODE ? web.nodeCount() : links.count();
    }

    /** An array for a term's values. That of nodes is padded for the vector kernels. */
    public double[] array(Scope scope) {
        return new double[scope == Scope.NODE ? Lanes.padded(web.nodeCount()) : count(scope)];
    }

    /** By link, the node at one end. */
    public int[] ends(Relation end) {
        return end == Relation.CONSUMER ? links.consumers() : links.resources();
    }

    /** The node or link in words that follow a value, with a space in front; nothing for the web. */
    public String place(Scope scope, int place) {
        return switch (scope) {
            case WEB -> "";
            case NODE -> " at node '" + web.name(place) + "'";
            case LINK ->
                " where '" + web.name(links.consumers()[place]) + "' eats '" + web.name(links.resources()[place]) + "'";
        };
    }

    public Sets sets(Relation relation) {
        Sets known = sets.get(relation);
        if (known == null) {
            known = find(relation);
            sets.put(relation, known);
        }
        return known;
    }

    private Sets find(Relation relation) {
        return switch (relation) {
            case NODES -> nodes(_ -> true);
            case PRODUCERS -> nodes(this::isProducer);
            case CONSUMERS -> nodes(node -> !web.isProducer(node));
            case DETRITUS -> nodes(this::isDetritus);
            case LINKS -> new Sets(new int[] {0, links.count()}, upTo(links.count()));
            case PREY, PREDATORS -> byEnd(ends(relation.ownEnd()));
            case CONSUMER, RESOURCE -> new Sets(upTo(links.count() + 1), ends(relation));
            case STAGES, FIRST, LAST, PREVIOUS, NEXT -> stages(relation);
        };
    }

    private Sets nodes(IntPredicate test) {
        int[] members = web.nodes().filter(test).toArray();
        return new Sets(new int[] {0, members.length}, members);
    }

    private Sets byEnd(int[] ends) {
        int[] starts = new int[web.nodeCount() + 1];
        for (int node : ends) {
            starts[node + 1]++;
        }
        for (int node = 0; node < web.nodeCount(); node++) {
            starts[node + 1] += starts[node];
        }
        int[] next = starts.clone();
        int[] members = new int[ends.length];
        for (int link = 0; link < ends.length; link++) {
            members[next[ends[link]]++] = link;
        }
        return new Sets(starts, members);
    }

    private Sets stages(Relation relation) {
        int[] starts = new int[web.nodeCount() + 1];
        for (int node = 0; node < web.nodeCount(); node++) {
            starts[node + 1] = starts[node] + reached(relation, node).size();
        }
        int[] members = new int[starts[web.nodeCount()]];
        for (int node = 0, i = 0; node < web.nodeCount(); node++) {
            for (int stage : reached(relation, node)) {
                members[i++] = stage;
            }
        }
        return new Sets(starts, members);
    }

    private List<Integer> reached(Relation relation, int node) {
        List<Integer> stages = web.speciesOf(node).stages();
        int place = switch (relation) {
            case FIRST -> 0;
            case LAST -> stages.size() - 1;
            case PREVIOUS -> web.stage(node) - 2;
            default -> web.stage(node);
        };
        if (relation == Relation.STAGES) {
            return stages;
        }
        return place >= 0 && place < stages.size() ? stages.subList(place, place + 1) : List.of();
    }
}
