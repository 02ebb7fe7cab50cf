package org.stageweb.papers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.stageweb.api.Numbers;
import org.stageweb.api.Range;

/** Collects the claims of a paper, and works out each verdict from its ranges. */
final class Claims {
    static final Range ABOVE_ZERO = Range.above(0);
    static final Range BELOW_ZERO = below(0);

    private final List<Draft> drafts = new ArrayList<>();
    private int replicates;
    private boolean enough;

    static Range near(double centre, double tolerance) {
        return Double.isFinite(centre + tolerance) ? Range.between(centre - tolerance, centre + tolerance) : Range.ANY;
    }

    /** Our reading of a paper's "about". */
    static Range about(double value) {
        return near(value, 0.15 * Math.abs(value));
    }

    static Range below(double max) {
        return new Range(Double.NEGATIVE_INFINITY, false, max, false);
    }

    /** The claims that follow rest on these studies, and can be judged if each has this many replicates. */
    void basedOn(int needed, Evidence... studies) {
        replicates = Stream.of(studies).mapToInt(Evidence::replicates).min().orElse(0);
        enough = replicates >= needed && Stream.of(studies).allMatch(Evidence::isSound);
    }

    Draft add(String id, String statement, double measured) {
        drafts.add(new Draft(id, statement, measured, replicates, enough));
        return drafts.getLast();
    }

    List<Claim> all() {
        return drafts.stream()
                .map(Draft::claim)
                .sorted(Comparator.comparingInt(
                        claim -> Integer.parseInt(claim.id().split("\\.")[0].substring(1))))
                .toList();
    }

    /** A claim whose ranges are still being given. */
    static final class Draft {
        private final String id;
        private final String statement;
        private final double measured;
        private final int replicates;
        private final boolean judged;
        private String published = "";
        private Claim.Check agrees = Claim.Check.NONE;
        private Claim.Check inRange = Claim.Check.NONE;

        private Draft(String id, String statement, double measured, int replicates, boolean enough) {
            this.id = id;
            this.statement = statement;
            this.measured = measured;
            this.replicates = replicates;
            judged = enough && Double.isFinite(measured);
        }

        Draft published(String text, Range range) {
            published = text;
            agrees = check(range);
            return this;
        }

        Draft published(double value, double tolerance) {
            return published(Numbers.text(value), near(value, tolerance));
        }

        /** The paper gives nothing that could be compared. */
        Draft published(String text) {
            published = text;
            return this;
        }

        /** Leaves the agreement open where the value is in this range: it leans the paper's way, but within noise. */
        Draft undecided(Range range) {
            agrees = range.contains(measured) ? new Claim.Check(agrees.range(), Optional.empty()) : agrees;
            return this;
        }

        Draft independent(Range range) {
            inRange = check(range);
            return this;
        }

        Draft independent(double value, double tolerance) {
            return independent(near(value, tolerance));
        }

        private Claim.Check check(Range range) {
            if (Range.ANY.equals(range) || Double.isNaN(range.min()) || Double.isNaN(range.max())) {
                return Claim.Check.NONE;
            }
            Range shown =
                    new Range(rounded(range.min()), range.includesMin(), rounded(range.max()), range.includesMax());
            return new Claim.Check(shown.toString(), judged ? Optional.of(range.contains(measured)) : Optional.empty());
        }

        private static double rounded(double bound) {
            return Numbers.parse(Numbers.text(bound, 4)).orElse(bound);
        }

        private Claim claim() {
            return new Claim(id, statement, published, measured, replicates, agrees, inRange);
        }
    }
}
