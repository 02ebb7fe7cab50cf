package org.stageweb.experiment;

import org.stageweb.api.Notes;

/**
 * How far an experiment has come.
 *
 * @param done runs that have ended, with the failed ones and those of earlier sittings
 * @param share from 0 to 1, counting the runs under way in part
 * @param secondsLeft NaN until it can be told
 * @param stage what a study is at; the counts are then of the tasks of that stage
 */
public record Tally(int done, int failed, int total, double share, double secondsLeft, String stage) {
    public Tally(int done, int failed, int total, double share, double secondsLeft) {
        this(done, failed, total, share, secondsLeft, "");
    }

    public boolean isComplete() {
        return done == total;
    }

    /** Such as "120 of 4000 runs, 2 failed, 3 min 10 s left". */
    @Override
    public String toString() {
        if (total == 0 && !stage.isEmpty()) {
            return stage;
        }
        return (stage.isEmpty() ? "" : stage + ": ") + done + " of "
                + (stage.isEmpty() ? Notes.count(total, "run") : Integer.toString(total))
                + (failed > 0 ? ", " + failed + " failed" : "")
                + (Double.isFinite(secondsLeft) && !isComplete() ? ", " + duration(secondsLeft) + " left" : "");
    }

    /** A time in its two largest units. */
    public static String duration(double seconds) {
        long whole = (long) Math.ceil(seconds);
        if (whole >= 3600) {
            return whole / 3600 + " h " + whole % 3600 / 60 + " min";
        }
        return whole >= 60 ? whole / 60 + " min " + whole % 60 + " s" : whole + " s";
    }
}
