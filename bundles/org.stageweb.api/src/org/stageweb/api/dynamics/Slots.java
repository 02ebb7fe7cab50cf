package org.stageweb.api.dynamics;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.stageweb.api.numerics.BlockMatrix;
import org.stageweb.api.numerics.Lanes;
import org.stageweb.api.web.Web;

/** The nodes that a set of {@link Equations} covers, in the order of its slots. It helps a model drop the extinct. */
public final class Slots {
    private final int[] nodes;
    private final int[] slotOfNode;

    /**
     * Slots for some of the nodes of a web.
     *
     * @param nodes by slot
     */
    public Slots(int nodeCount, int[] nodes) {
        this.nodes = nodes.clone();
        slotOfNode = new int[nodeCount];
        Arrays.fill(slotOfNode, -1);
        for (int slot = 0; slot < nodes.length; slot++) {
            slotOfNode[nodes[slot]] = slot;
        }
    }

    /** The number of slots, without padding. */
    public int size() {
        return nodes.length;
    }

    /** The node that a slot holds. */
    public int node(int slot) {
        return nodes[slot];
    }

    /** The node's slot, or -1. */
    public int slot(int node) {
        return slotOfNode[node];
    }

    /** Values by node as a padded array by slot. */
    public double[] gather(double[] byNode) {
        double[] bySlot = new double[Lanes.padded(nodes.length)];
        for (int slot = 0; slot < nodes.length; slot++) {
            bySlot[slot] = byNode[nodes[slot]];
        }
        return bySlot;
    }

    /** The links of a web whose two ends have slots. */
    public Links links(Web web) {
        int[] numbers = new int[web.linkCount()];
        int count = 0;
        for (int link = 0; link < numbers.length; link++) {
            // A producer's link to itself is in some published webs, and means nothing to a model.
            if (slotOfNode[web.consumer(link)] >= 0
                    && slotOfNode[web.resource(link)] >= 0
                    && !web.isProducer(web.consumer(link))) {
                numbers[count++] = link;
            }
        }
        Links links = new Links(Arrays.copyOf(numbers, count), new int[count], new int[count], nodes.length);
        for (int i = 0; i < count; i++) {
            links.consumers()[i] = slotOfNode[web.consumer(numbers[i])];
            links.resources()[i] = slotOfNode[web.resource(numbers[i])];
        }
        return links;
    }

    /**
     * Whether equations on these slots still suit a state: they cover all that lives, and few slots are wasted. Setting
     * equations up anew takes as long as many evaluations, so it is not worth it for each death in a large web.
     */
    public boolean suit(IntPredicate living) {
        int count = 0;
        for (int node = 0; node < slotOfNode.length; node++) {
            if (living.test(node)) {
                if (slotOfNode[node] < 0) {
                    return false;
                }
                count++;
            }
        }
        return nodes.length - count <= Math.max(nodes.length / 16, Math.min(3, count / 4));
    }

    /**
     * Links among slots.
     *
     * @param numbers each link's number in the web
     * @param consumers each link's consumer slot
     * @param resources each link's resource slot
     */
    public record Links(int[] numbers, int[] consumers, int[] resources, int slotCount) {
        /** The number of these links. */
        public int count() {
            return numbers.length;
        }

        /** A value for each of these links, from a function of its number in the web. */
        public double[] values(IntToDoubleFunction valueOfLink) {
            double[] values = new double[numbers.length];
            for (int i = 0; i < values.length; i++) {
                values[i] = valueOfLink.applyAsDouble(numbers[i]);
            }
            return values;
        }

        /** The matrix whose product with a vector sums, for each consumer, over its prey. */
        public BlockMatrix overPrey(double[] values) {
            return new BlockMatrix(slotCount, consumers, resources, values);
        }

        /** The matrix whose product with a vector sums, for each resource, over its predators. */
        public BlockMatrix overPredators(double[] values) {
            return new BlockMatrix(slotCount, resources, consumers, values);
        }
    }
}
