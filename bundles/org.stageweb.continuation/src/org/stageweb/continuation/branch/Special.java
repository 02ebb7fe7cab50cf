package org.stageweb.continuation.branch;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A point at which the equilibria change.
 *
 * @param nodes at a branch point, those that are lost or can invade; none where living branches cross
 * @param frequency of the disturbance that neither grows nor fades here, in radians per unit time
 */
public record Special(Kind kind, double position, double[] state, int[] nodes, double frequency) {
    private static final double SAME_POSITION = 1e-5;
    private static final double SAME_STATE = 1e-2;

    boolean isSameAs(Special other) {
        // In some models the residents jump when a species comes or goes, so there only who lives is compared.
        double allowed = nodes.length > 0 ? 1 - SAME_STATE : SAME_STATE;
        return kind == other.kind
                && Math.abs(position - other.position) < SAME_POSITION
                && Arrays.equals(nodes, other.nodes)
                && IntStream.range(0, state.length)
                        .allMatch(node -> Math.abs(state[node] - other.state[node])
                                <= allowed * Math.max(state[node], other.state[node]));
    }

    /** Whether this is a station of a branch. */
    public boolean isAt(Station station) {
        return station.verdict() == Station.Verdict.CRITICAL
                && isSameAs(new Special(kind, station.position(), station.state(), nodes, 0));
    }
}
