package org.stageweb.continuation.branch;

import java.util.ArrayList;
import java.util.List;

/** A curve of equilibria on which the same nodes live, with the reasons for which it ends at either end. */
public record Branch(List<Station> stations, Ending first, Ending last) {
    /** Whether each stretch between stations attracts, by its first station. */
    public boolean holds(int stretch) {
        return stations.get(stretch).holdsUpTo(stations.get(stretch + 1));
    }

    /** The ends beyond which it could not be followed. */
    public List<Station> looseEnds() {
        List<Station> ends = new ArrayList<>();
        if (first.premature()) {
            ends.add(stations.getFirst());
        }
        if (last.premature()) {
            ends.add(stations.getLast());
        }
        return ends;
    }
}
