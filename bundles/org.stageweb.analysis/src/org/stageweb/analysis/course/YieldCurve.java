package org.stageweb.analysis.course;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.stageweb.api.Numbers;
import org.stageweb.api.Settings;
import org.stageweb.api.run.Rerun;

/**
 * The yield of a scenario against its harvest rate. Each point is a run of the whole scenario, so a state that is not
 * stable is never on the curve.
 */
final class YieldCurve {
    private static final String RATE = "harvestRate";
    private static final int MOST_DOUBLINGS = 40;
    /** The curve is followed both ways until the yield is below this share of the greatest. */
    private static final double FOOT = 0.15;
    /** Or upwards for this many doublings after the yield has stopped rising. */
    private static final int PAST_THE_PEAK = 4;

    private static final double RISE = 1.001;
    private static final int REFINEMENTS = 8;
    private static final double GOLDEN = 0.3819660112501051;
    private static final int EVEN_POINTS = 12;

    private final Rerun rerun;
    private final Settings settings;
    private final boolean scales;
    /** By the level of the harvest: a factor on the scenario's rates or, where those are 0, the rate itself. */
    private final NavigableMap<Double, Fishing> points = new TreeMap<>();

    /** @param scales whether the scenario has a harvest above 0, whose ratios among events the curve keeps */
    YieldCurve(Rerun rerun, Settings settings, boolean scales) {
        this.rerun = rerun;
        this.settings = settings;
        this.scales = scales;
    }

    Fishing at(double level) {
        return points.computeIfAbsent(
                level,
                _ -> Fishing.of(
                        rerun.set(scales && level > 0 ? "factor:" + RATE : RATE, Numbers.text(level))
                                .run(),
                        settings));
    }

    Fishing unfished() {
        return at(0);
    }

    /** Finds the peak and both feet of the curve, from a level near which to look first. */
    YieldCurve search(double start) {
        unfished();
        int stalled = 0;
        for (int step = 0; step < MOST_DOUBLINGS && stalled < PAST_THE_PEAK; step++) {
            double best = peak().total();
            double found = at(Math.scalb(start, step)).total();
            stalled = found > RISE * best ? 0 : found < FOOT * best || found == 0 ? PAST_THE_PEAK : stalled + 1;
        }
        for (int step = 1;
                step < MOST_DOUBLINGS && !isFoot(points.higherEntry(0.0).getValue());
                step++) {
            at(Math.scalb(start, -step));
        }
        for (int step = 0; step < REFINEMENTS && hasPeak(); step++) {
            double level = peakLevel();
            double below = Objects.requireNonNull(points.lowerKey(level)) - level;
            double above = Objects.requireNonNull(points.higherKey(level)) - level;
            at(level + GOLDEN * (above > -below ? above : below));
        }
        return this;
    }

    /** A low yield from a stock that is hardly touched, or no catch at all from it. */
    private boolean isFoot(Fishing lightest) {
        return lightest.total() <= FOOT * peak().total()
                && !(lightest.stock() < unfished().stock() / 2);
    }

    /** Adds evenly spaced points, up to where the curve has fallen to its foot. */
    void smooth() {
        double end = points.tailMap(peakLevel(), false).entrySet().stream()
                .filter(point -> point.getValue().total() < FOOT * peak().total())
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(points.lastKey());
        points.tailMap(end, false).clear();
        for (int point = 1; point < EVEN_POINTS; point++) {
            at(end * point / EVEN_POINTS);
        }
    }

    double peakLevel() {
        return points.entrySet().stream()
                .max(Comparator.comparingDouble(point -> point.getValue().total()))
                .orElseThrow()
                .getKey();
    }

    Fishing peak() {
        return at(peakLevel());
    }

    /** False if nothing is caught at any rate, or the yield never falls. */
    boolean hasPeak() {
        return peak().total() > RISE * at(points.lastKey()).total() && peakLevel() > 0;
    }

    /** In order of rate. */
    List<Fishing> points() {
        return List.copyOf(points.values());
    }
}
