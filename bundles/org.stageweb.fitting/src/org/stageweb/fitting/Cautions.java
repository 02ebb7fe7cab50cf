package org.stageweb.fitting;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.fitting.Evidence.Use;
import org.stageweb.fitting.search.Profile;
import org.stageweb.fitting.search.Search;

/** What a reader must know before trusting a fit, in plain words. */
final class Cautions {
    private static final double TIED = 0.99;

    private final Fit fit;
    private final List<String> found = new ArrayList<>();

    private Cautions(Fit fit) {
        this.fit = fit;
    }

    static List<String> of(Fit fit) {
        Cautions cautions = new Cautions(fit);
        cautions.ofValues();
        cautions.ofSearch();
        cautions.ofResiduals();
        return cautions.found;
    }

    private void add(List<String> names, String before, String after) {
        if (!names.isEmpty()) {
            found.add(before + Notes.list(names) + after);
        }
    }

    private List<String> withStatus(String status) {
        return IntStream.range(0, fit.size())
                .filter(i -> status.equals(fit.status(i)))
                .mapToObj(fit::address)
                .toList();
    }

    private void ofValues() {
        List<String> idle = new ArrayList<>();
        for (List<Integer> group : fit.linear().confounded()) {
            List<String> names = group.stream().map(fit::address).toList();
            if (names.size() == 1) {
                idle.addAll(names);
            } else {
                add(
                        names,
                        "The data cannot tell these apart: ",
                        ". A change in one is undone by the others, so their estimates are one choice among many. Fix"
                                + " one of them.");
            }
        }
        add(idle, "The data say nothing about ", ": a small change alters no prediction.");
        add(
                withStatus("at_bound"),
                "On a bound of its range: ",
                ". The data would push it further, so its interval is rough. Widen the range, or fix the value.");
        add(
                withStatus("weak"),
                "The data hardly constrain ",
                ": the interval spans the whole range, or more than a factor of 100.");
        List<String> pairs = new ArrayList<>();
        for (int i = 0; i < fit.size(); i++) {
            for (int j = i + 1; j < fit.size(); j++) {
                double r = fit.linear().correlation(i, j);
                if (Math.abs(r) > TIED) {
                    pairs.add(fit.address(i) + " from " + fit.address(j) + " (correlation " + Numbers.text(r, 4) + ")");
                }
            }
        }
        add(pairs, "The data can hardly tell ", ".");
    }

    private void ofSearch() {
        Search.Result search = fit.search();
        if (!fit.best().converged()) {
            found.add(
                    "The search was still gaining a little when it ran out of steps. Fit again from fitted.scenario.");
        }
        if (!search.confirmed() && search.basins().getFirst().points().size() < search.starts()) {
            found.add("Only " + search.basins().getFirst().points().size() + " of " + search.starts()
                    + " starts reached the best fit, so a better one may exist. Raise starts to look further.");
        }
        double threshold = Profile.threshold(fit.best(), fit.linear());
        long close = Rival.of(fit).stream()
                .filter(rival -> rival.sumOfSquares() < threshold)
                .count();
        if (close > 0) {
            found.add("Values outside the intervals fit about as well, at " + Notes.count(close, "other point")
                    + "; see minima.csv.");
        }
    }

    private void ofResiduals() {
        Evidence evidence = fit.evidence();
        add(
                IntStream.range(0, evidence.series.size())
                        .filter(s -> fit.curves().get(s).vanished())
                        .mapToObj(s -> evidence.series.get(s).name())
                        .toList(),
                "The fitted model has next to nothing where something was observed of ",
                ". Such a prediction counts as " + Numbers.text(Evidence.FLOOR)
                        + " of the series' smallest value, so the sum of squares and the intervals mean little.");
        double products = 0;
        double squares = 0;
        for (int s = 0; s < evidence.series.size(); s++) {
            double previous = 0;
            for (int i : evidence.places(s, Use.FITTED).toArray()) {
                double residual =
                        fit.residual(s, i) * Math.sqrt(evidence.series.get(s).weights()[i]);
                products += previous * residual;
                squares += residual * residual;
                previous = residual;
            }
        }
        double r = products / squares;
        if (r > Math.max(0.3, 2 / Math.sqrt(evidence.count())) && fit.linear().variance() > 1e-8) {
            found.add("Successive residuals are alike (autocorrelation " + Numbers.text(r, 2)
                    + "), so the model misses something and the intervals are too narrow.");
        }
    }
}
