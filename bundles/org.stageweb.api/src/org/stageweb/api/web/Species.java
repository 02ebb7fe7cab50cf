package org.stageweb.api.web;

import java.util.List;

/**
 * A species of a {@link Web}.
 *
 * @param name unique among the web's species
 * @param stages its nodes' numbers, youngest first
 */
public record Species(String name, List<Integer> stages) {
    /** Copies the stages. */
    public Species {
        stages = List.copyOf(stages);
    }

    /** Whether it has more than one stage. */
    public boolean isStaged() {
        return stages.size() > 1;
    }

    /** The node of its last stage. */
    public int adult() {
        return stages.getLast();
    }
}
