package org.stageweb.fitting;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.stageweb.fitting.search.Search.Basin;

/** Another minimum that some starts ended in. */
record Rival(double sumOfSquares, int starts, double[] point) {
    /** Those that lie outside the best fit's intervals, best first. The first may predict just what the best does. */
    static List<Rival> of(Fit fit) {
        List<Rival> rivals = new ArrayList<>();
        for (Basin basin : fit.search().basins()) {
            List<double[]> outside = basin.points().stream()
                    .filter(point -> isOutside(fit, point))
                    .toList();
            if (!outside.isEmpty()) {
                rivals.add(new Rival(basin.minimum().sumOfSquares(), outside.size(), outside.getFirst()));
            }
        }
        return rivals;
    }

    private static boolean isOutside(Fit fit, double[] point) {
        return IntStream.range(0, point.length).anyMatch(i -> {
            double value = fit.candidate().free().get(i).fromSearch(point[i]);
            return Math.abs(point[i] - fit.best().point()[i]) > 0.1
                    && (value < fit.limit(i, -1) || value > fit.limit(i, 1));
        });
    }
}
