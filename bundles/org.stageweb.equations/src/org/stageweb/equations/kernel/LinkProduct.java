package org.stageweb.equations.kernel;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.stageweb.api.numerics.BlockMatrix;
import org.stageweb.equations.terms.Relation;
import org.stageweb.equations.terms.Scope;

/** For each node, the sum over its prey or predators of a constant of the link times a value of the far node. */
final class LinkProduct {
    /** Below this many links, the blocks are mostly padding. */
    private static final int LINKS_WORTH_BLOCKS = 100;

    private final Layout.Sets sets;
    private final int[] far;
    private final double[] weights;
    private final Optional<BlockMatrix> blocks;
    private final int[] farNodes;
    private final double[] factors;

    LinkProduct(Layout layout, Relation relation, double[] weights) {
        this.weights = weights;
        sets = layout.sets(relation);
        far = layout.ends(relation.farEnd());
        boolean large =
                far.length >= LINKS_WORTH_BLOCKS && Arrays.stream(weights).allMatch(Double::isFinite);
        blocks = large
                ? Optional.of(new BlockMatrix(layout.count(Scope.NODE), layout.ends(relation.ownEnd()), far, weights))
                : Optional.empty();
        BitSet used = new BitSet();
        for (int link = 0; large && link < far.length; link++) {
            used.set(far[link]);
        }
        farNodes = large ? used.stream().toArray() : new int[0];
        factors = layout.array(Scope.NODE);
    }

    void multiply(double[] values, double[] sums) {
        if (blocks.isPresent() && gatherIfFinite(values)) {
            blocks.get().multiply(factors, sums);
            return;
        }
        int[] starts = sets.starts();
        int[] links = sets.members();
        for (int node = 0; node < starts.length - 1; node++) {
            double sum = 0;
            for (int i = starts[node]; i < starts[node + 1]; i++) {
                sum += weights[links[i]] * values[far[links[i]]];
            }
            sums[node] = sum;
        }
    }

    /** A block multiplies its empty cells too, which would carry one node's NaN to nodes that have no link to it. */
    private boolean gatherIfFinite(double[] values) {
        boolean finite = true;
        for (int node : farNodes) {
            factors[node] = values[node];
            finite &= Double.isFinite(values[node]);
        }
        return finite;
    }
}
