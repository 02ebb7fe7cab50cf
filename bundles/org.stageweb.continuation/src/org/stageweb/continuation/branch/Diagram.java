package org.stageweb.continuation.branch;

import java.util.ArrayList;
import java.util.List;
import org.stageweb.continuation.curve.Vectors;

/** The equilibria along one varied value, with the special points in order of position. */
public record Diagram(List<Branch> branches, List<Special> specials) {
    /** A stretch of a branch, seen from one of its two stations. */
    public record Stretch(Branch branch, int from, int to) {
        public Station start() {
            return branch.stations().get(from);
        }

        public Station end() {
            return branch.stations().get(to);
        }

        public boolean rises() {
            return end().position() > start().position();
        }

        public boolean holds() {
            return Math.min(from, to) >= 0
                    && Math.max(from, to) < branch.stations().size()
                    && branch.holds(Math.min(from, to));
        }

        /** The one after it, which may lie beyond the branch. */
        public Stretch next() {
            return new Stretch(branch, to, 2 * to - from);
        }

        public Stretch reversed() {
            return new Stretch(branch, to, from);
        }

        public double[] stateAt(double position) {
            double share = (position - start().position()) / (end().position() - start().position());
            return Vectors.plus(Vectors.times(1 - share, start().state()), share, end().state());
        }
    }

    /** The stable stretches that pass a position. */
    public List<Stretch> stableAt(double position) {
        List<Stretch> found = new ArrayList<>();
        for (Branch branch : branches) {
            for (int i = 1; i < branch.stations().size(); i++) {
                Stretch stretch = new Stretch(branch, i - 1, i);
                if (stretch.start().position() < position != stretch.end().position() < position && stretch.holds()) {
                    found.add(stretch);
                }
            }
        }
        return found;
    }

    /** The stable stretches that lead away from a special point. */
    public List<Stretch> stableFrom(Special special) {
        List<Stretch> found = new ArrayList<>();
        for (Branch branch : branches) {
            for (int i = 0; i < branch.stations().size(); i++) {
                if (special.isAt(branch.stations().get(i))) {
                    found.add(new Stretch(branch, i, i - 1));
                    found.add(new Stretch(branch, i, i + 1));
                }
            }
        }
        return found.stream().filter(Stretch::holds).toList();
    }

    /** Whether something was found, and every branch was followed to its end. */
    public boolean isComplete() {
        return !branches.isEmpty()
                && branches.stream().allMatch(branch -> branch.looseEnds().isEmpty());
    }
}
