package org.stageweb.events;

import org.stageweb.api.run.Forcing;

/** The path of one of a run's numbers through time: a chain of short pieces that meet at knots. */
interface Course {
    /** The first knot later than a time; infinite if there is none. */
    double nextKnot(double after);

    /**
     * The value at either end of a piece.
     *
     * @param inside a time within the piece, which tells the two sides of a jump apart
     * @param base the value that the parameter would have without this course
     */
    double value(double time, double inside, double base);

    /** How it forces a run with this end. */
    Forcing forcing(double end);

    /** A share of the way from one value to another, and never beyond either. */
    static double between(double from, double to, double share) {
        return share >= 1 ? to : from + Math.max(0, share) * (to - from);
    }
}
