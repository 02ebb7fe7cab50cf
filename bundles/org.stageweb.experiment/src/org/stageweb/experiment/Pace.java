package org.stageweb.experiment;

/** Tells the time left from the later part of a sitting, since its first runs are slow until Java has compiled them. */
final class Pace {
    private static final double FIRST_ESTIMATE_SECONDS = 1;

    private record Mark(double seconds, double work) {}

    private final long start = System.nanoTime();
    private Mark older;
    private Mark newer;

    Pace(double workDone) {
        older = new Mark(0, workDone);
        newer = older;
    }

    /** NaN until it can be told. */
    double secondsLeft(double work, double total) {
        double seconds = (System.nanoTime() - start) / 1e9;
        if (seconds > Math.max(FIRST_ESTIMATE_SECONDS, 2 * newer.seconds())) {
            older = newer;
            newer = new Mark(seconds, work);
        }
        // A sliver of the first run says nothing about thousands.
        return older.seconds() > 0 && work - older.work() > Math.min(2, total / 100)
                ? (seconds - older.seconds()) * (total - work) / (work - older.work())
                : Double.NaN;
    }
}
