package org.stageweb.papers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.stageweb.api.Numbers;
import org.stageweb.api.Range;

/** Collects the claims of a paper, and works out each verdict from its ranges. */
final class Claims {
    static final Range ABOVE_ZERO = Range.above(0);
    static final Range BELOW_ZERO = below(0);

    /** A difference counts once it is this many standard errors. */
    static final int CLEAR_ERRORS = 3;

    private final List<Draft> drafts = new ArrayList<>();
    private int replicates;
    private boolean enough;
    private Claim.Basis basis = Claim.Basis.TEST;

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

    /** Whether the claims that follow rest on a second reading of the paper. */
    void secondReading(boolean second) {
        basis = second ? Claim.Basis.SECOND_READING : Claim.Basis.TEST;
    }

    /** The standard error of the difference between our percentage and one that was published for some webs. */
    double errorOfShare(double percent, int publishedWebs) {
        return Math.sqrt(percent * (100 - percent) * (1.0 / publishedWebs + 1.0 / Math.max(1, replicates)));
    }

    Draft add(String id, String statement, double measured) {
        drafts.add(new Draft(id, statement, measured, replicates, enough).as(basis));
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
        private Claim.Basis basis = Claim.Basis.TEST;
        private Optional<Range> rule = Optional.empty();
        private List<Double> wrong = List.of();
        private Claim.Check agrees = Claim.Check.NONE;
        private Claim.Check inRange = Claim.Check.NONE;

        private Draft(String id, String statement, double measured, int replicates, boolean enough) {
            this.id = id;
            this.statement = statement;
            this.measured = measured;
            this.replicates = replicates;
            judged = enough && Double.isFinite(measured);
        }

        /** Each rule names at least one wrong result, and a test sees that it rejects them all. */
        Draft published(String text, Range range, double wrongResult, double... moreWrong) {
            published = text;
            agrees = check(range);
            rule = Optional.of(range).filter(_ -> !agrees.range().isEmpty());
            wrong = DoubleStream.concat(DoubleStream.of(wrongResult), DoubleStream.of(moreWrong))
                    .boxed()
                    .toList();
            return this;
        }

        /** Within a tolerance of the published value, and nearer to it than to any wrong result. */
        Draft published(double value, double tolerance, double wrongResult, double... moreWrong) {
            double low = value - tolerance;
            double high = value + tolerance;
            for (double other : DoubleStream.concat(DoubleStream.of(wrongResult), DoubleStream.of(moreWrong))
                    .toArray()) {
                low = other < value ? Math.max(low, (value + other) / 2) : low;
                high = other > value ? Math.min(high, (value + other) / 2) : high;
            }
            return published(Numbers.text(value), Range.between(low, high), wrongResult, moreWrong);
        }

        /** A difference that must stand clear of its noise. A weaker one in the right direction is left open. */
        Draft direction(String text, int sign, double standardError) {
            return direction(text, sign, standardError, 0);
        }

        /** @param least a smaller difference would count as none */
        Draft direction(String text, int sign, double standardError, double least) {
            double clear = Math.max(CLEAR_ERRORS * standardError, least);
            return published(text, sign > 0 ? Range.above(clear) : below(-clear), 0, -sign * 2 * clear)
                    .undecided(sign > 0 ? new Range(0, false, clear, true) : new Range(-clear, true, 0, false));
        }

        /** A mean that the paper bounds. One that misses by less than its noise is left open. */
        Draft bounded(String text, Range range, double standardError, double wrongResult) {
            double noise = CLEAR_ERRORS * standardError;
            published(text, range, wrongResult);
            return range.contains(measured) ? this : undecided(Range.between(range.min() - noise, range.max() + noise));
        }

        Draft as(Claim.Basis other) {
            basis = other;
            return this;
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
            boolean open = !basis.canConfirm() && agrees.is(true);
            return new Claim(
                    id,
                    statement,
                    published,
                    measured,
                    replicates,
                    open ? new Claim.Check(agrees.range(), Optional.empty()) : agrees,
                    inRange,
                    basis,
                    rule,
                    wrong);
        }
    }
}
