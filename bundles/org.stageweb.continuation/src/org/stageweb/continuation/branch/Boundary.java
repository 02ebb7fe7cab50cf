package org.stageweb.continuation.branch;

import java.util.List;

/**
 * A special point followed in two parameters.
 *
 * @param nodes those that are lost or can invade across it
 */
public record Boundary(Kind kind, int[] nodes, List<Mark> marks, Ending first, Ending last) {
    /**
     * A point of it, by the positions of the two varied values.
     *
     * @param matters whether nothing else grows there, so that it borders on a stable state
     */
    public record Mark(double first, double second, boolean matters, double[] state) {}
}
