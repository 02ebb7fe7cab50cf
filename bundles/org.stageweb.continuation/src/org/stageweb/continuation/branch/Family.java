package org.stageweb.continuation.branch;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.stageweb.api.equilibrium.Motion;
import org.stageweb.api.equilibrium.PeriodMap;

/** The subject's motions along one of its varied values, or over both. It keeps the latest, so it is for one thread. */
public final class Family {
    private static final int KEPT = 8;

    private record Made(double[] positions, Motion motion) {}

    private final Subject subject;
    private final int axis;
    private final double[] held;
    private final boolean periodic;
    private final Deque<Made> latest = new ArrayDeque<>();

    /** @param held the positions of all that is varied; that of the axis is ignored */
    public Family(Subject subject, int axis, double[] held) {
        this.subject = subject;
        this.axis = axis;
        this.held = held.clone();
        periodic = subject.isPeriodic();
    }

    /** The same, for another thread. */
    public Family fresh() {
        return new Family(subject, axis, held);
    }

    public Subject subject() {
        return subject;
    }

    int axis() {
        return axis;
    }

    /** All positions, from that along the axis or from all. */
    double[] complete(double... positions) {
        if (positions.length == held.length) {
            return positions;
        }
        double[] all = held.clone();
        all[axis] = positions[0];
        return all;
    }

    Motion at(double... positions) {
        double[] all = complete(positions);
        for (Made made : latest) {
            if (Arrays.equals(made.positions(), all)) {
                return made.motion();
            }
        }
        Motion motion = subject.motion(all);
        latest.addFirst(new Made(all.clone(), motion));
        if (latest.size() > KEPT) {
            latest.removeLast();
        }
        return motion;
    }

    PeriodMap over(double time, double position) {
        return subject.over(time, complete(position));
    }

    boolean isPeriodic() {
        return periodic;
    }

    double[] usualState() {
        return subject.usualState();
    }
}
