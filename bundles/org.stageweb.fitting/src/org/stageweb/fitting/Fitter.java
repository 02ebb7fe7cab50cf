package org.stageweb.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.observed.ObservedSeries;
import org.stageweb.api.observed.ObservedSeries.Quantity;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.solver.RunFailure;
import org.stageweb.api.study.Evaluator;
import org.stageweb.api.study.Setup;
import org.stageweb.fitting.Evidence.Use;
import org.stageweb.fitting.search.Minimum;
import org.stageweb.fitting.search.Problem;
import org.stageweb.fitting.search.Profile;
import org.stageweb.fitting.search.Search;
import org.stageweb.fitting.search.Slopes;
import org.stageweb.fitting.search.Uncertainty;
import org.stageweb.fitting.search.Workers;

/** Fits one candidate: joins its runs to the search, and has the evaluator make them. */
final class Fitter {
    /** A run that takes this many times the work of the first has gone astray, and counts as failed. */
    static final int MOST_WORK = 100;

    private static final String WORK_LIMIT = "maxEvaluations";
    private static final String KEPT = "result";
    private static final int CURVE_POINTS = 200;
    /** Without a range, far starts lie within a factor of 10 of the first guess. */
    private static final double REACH = 2.303;

    private final Candidate candidate;
    private final Evidence evidence;
    private final Evaluator evaluator;
    private final Notes notes;
    private final Map<Double, Sampler> samplers = new ConcurrentHashMap<>();
    private final Problem problem;
    private final Setup limited;
    private double before = Double.POSITIVE_INFINITY;
    private String firstFailure = "";

    /** Makes the run at today's values, which shows up bad input before the search starts. */
    Fitter(Candidate candidate, Evidence evidence, Evaluator evaluator, Notes notes) {
        this.candidate = candidate;
        this.evidence = evidence;
        this.evaluator = evaluator;
        this.notes = notes;
        problem = new Problem(
                this::residuals,
                each(free -> free.toSearch(free.today())),
                each(free -> free.toSearch(free.low())),
                each(free -> free.toSearch(free.high())),
                each(free -> free.ranged() ? Double.POSITIVE_INFINITY : REACH));
        Setup setup = candidate.setup().withoutAnalyses();
        double work = 1e7;
        try {
            Trajectory run = sampler(1).run(candidate.at(setup, problem.start()));
            before = Arrays.stream(evidence.residuals(sampler(1).read(run)))
                    .map(residual -> residual * residual)
                    .sum();
            work = Math.max(1e5, (double) MOST_WORK * run.evaluations());
        } catch (RunFailure failure) {
            firstFailure = String.valueOf(failure.getMessage());
        }
        limited = setup.givenValues().containsKey(WORK_LIMIT) ? setup : setup.set(WORK_LIMIT, work);
    }

    private double[] each(ToDoubleFunction<FreeValue> number) {
        return candidate.free().stream().mapToDouble(number).toArray();
    }

    private Sampler sampler(double horizon) {
        return samplers.computeIfAbsent(
                horizon, _ -> new Sampler(evidence.series, evidence.times(horizon), evidence.clock));
    }

    /** No series at all if the run fails, or the model refuses the values. */
    private double[][] predict(Sampler sampler, double[] point) {
        try {
            return sampler.read(sampler.run(candidate.at(limited, point)));
        } catch (RunFailure | InputException _) {
            return new double[0][];
        }
    }

    private double[] residuals(double[] point, double horizon) {
        double[] residuals = evidence.residuals(predict(sampler(horizon), point));
        for (double residual : residuals) {
            if (!Double.isFinite(residual)) {
                return new double[0];
            }
        }
        return residuals;
    }

    private Workers workers(String stage) {
        return (count, task) ->
                evaluator.evaluate(stage, count, (index, findings) -> findings.keep(KEPT, task.apply(index))).stream()
                        .map(result -> {
                            if (result.hasFailed()) {
                                throw new RunFailure(result.failure());
                            }
                            return result.findings().kept().getOrDefault(KEPT, new double[0]);
                        })
                        .toList();
    }

    /** @throws RunFailure if no run succeeds */
    Fit fit(int starts, boolean profiled, long seed) {
        Search search = new Search(
                problem,
                seed,
                workers("searching"),
                better -> evaluator.show(() -> FitFigures.progress(candidate.name(), evidence, better)));
        Search.Result found = search.run(starts);
        if (found.basins().isEmpty()) {
            throw new RunFailure("all " + found.runs() + " runs failed; at today's values: " + firstFailure);
        }
        Fit fit = withIdleAtToday(describe(found, found.best()));
        for (int round = 0; profiled && fit.profiles().isEmpty(); round++) {
            List<Profile> profiles = Profile.all(problem, fit.best(), fit.linear(), workers("profiling"));
            Minimum lowest = profiles.stream()
                    .map(Profile::lowest)
                    .min(Comparator.comparingDouble(Minimum::sumOfSquares))
                    .orElseThrow();
            boolean beaten = lowest.sumOfSquares()
                    < fit.best().sumOfSquares() - 0.05 * fit.linear().variance() - 1e-9;
            if (beaten && round < 3) {
                fit = describe(found, search.polish(lowest.point()));
            } else {
                if (beaten) {
                    notes.warn("The profiles keep finding better fits, so the best has not been reached.");
                }
                fit = new Fit(candidate, evidence, before, found, fit.best(), fit.linear(), profiles, fit.curves());
            }
        }
        return fit;
    }

    /** A value without effect ends wherever the winning start began, which would pass for a finding. */
    private Fit withIdleAtToday(Fit fit) {
        Minimum best = fit.best();
        double[] point = best.point().clone();
        Arrays.setAll(point, i -> fit.linear().isIdle(i) ? problem.start()[i] : point[i]);
        if (Arrays.equals(point, best.point())
                || !Arrays.equals(best.residuals(), workers("intervals").one(() -> residuals(point, 1)))) {
            return fit;
        }
        return describe(
                fit.search(), new Minimum(point, best.residuals(), best.converged(), best.runs(), best.failures()));
    }

    private Fit describe(Search.Result found, Minimum best) {
        Course course = new Course(evidence.last, best.point());
        if (course.here.length == 0 && evidence.cut < evidence.last) {
            notes.warn("The fitted run fails in the period that is held back, so there is no forecast.");
            course = new Course(evidence.cut, best.point());
        }
        if (course.here.length == 0) {
            throw new RunFailure("the run with the fitted values fails when it is repeated for the figure");
        }
        List<double[]> slopes = Slopes.of(course::at, problem, best.point(), course.here, true, workers("intervals"));
        int count = best.residuals().length;
        Uncertainty linear = new Uncertainty(
                problem,
                best,
                slopes.stream()
                        .map(slope -> Arrays.copyOf(slope, Math.min(count, slope.length)))
                        .toList(),
                count - problem.size() - evidence.indices());
        return new Fit(candidate, evidence, before, found, best, linear, List.of(), course.curves(slopes, linear));
    }

    /**
     * The residuals and then, for each series, the logarithms of its predictions at its observations and along its
     * curve. One set of slopes thus gives both the intervals and the bands.
     */
    private final class Course {
        private final int[] known;
        private final double[][] times;
        private final Sampler sampler;
        private final double[][] predicted;
        private final double[] here;

        Course(double end, double[] point) {
            List<ObservedSeries> series = evidence.series;
            known = series.stream()
                    .mapToInt(one -> (int) Arrays.stream(one.times())
                            .filter(time -> time <= end)
                            .count())
                    .toArray();
            times = new double[known.length][];
            Arrays.setAll(
                    times,
                    s -> DoubleStream.concat(
                                    Arrays.stream(series.get(s).times(), 0, known[s]), grid(series.get(s), end))
                            .toArray());
            sampler = new Sampler(series, times, evidence.clock);
            predicted = predict(sampler, point);
            here = join(predicted);
        }

        private DoubleStream grid(ObservedSeries one, double end) {
            double start = evidence.clock.start();
            return one.quantity() == Quantity.CATCH
                    ? Arrays.stream(one.times()).filter(time -> time <= end).distinct()
                    : IntStream.rangeClosed(0, CURVE_POINTS)
                            .mapToDouble(i -> start + (end - start) * i / CURVE_POINTS)
                            .distinct();
        }

        double[] at(double[] point) {
            return join(predict(sampler, point));
        }

        private double[] join(double[][] values) {
            double[][] observed = new double[values.length][];
            Arrays.setAll(observed, s -> Arrays.copyOf(values[s], known[s]));
            return DoubleStream.concat(
                            Arrays.stream(evidence.residuals(observed)),
                            IntStream.range(0, values.length)
                                    .boxed()
                                    .flatMapToDouble(
                                            s -> Arrays.stream(evidence.logPredictions(s, values[s], known[s]))))
                    .toArray();
        }

        List<Curve> curves(List<double[]> slopes, Uncertainty linear) {
            List<Curve> curves = new ArrayList<>();
            int from = evidence.count();
            for (int s = 0; s < known.length; s++) {
                curves.add(curve(s, from, slopes, linear));
                from += times[s].length;
            }
            return curves;
        }

        private Curve curve(int s, int from, List<double[]> slopes, Uncertainty linear) {
            ObservedSeries one = evidence.series.get(s);
            double[] atObservations = new double[one.times().length];
            Arrays.setAll(atObservations, i -> i < known[s] ? here[from + i] : Double.NaN);
            double weights = evidence.places(s, Use.FITTED)
                    .mapToDouble(i -> one.weights()[i])
                    .sum();
            double ofScale = one.index() ? linear.variance() / weights : 0;
            double[] variances = IntStream.range(from + known[s], from + times[s].length)
                    .mapToDouble(row -> ofScale
                            + linear.varianceOf(slopes.stream()
                                    .mapToDouble(slope -> slope.length == 0 ? 0 : slope[row])
                                    .toArray()))
                    .toArray();
            double scale = evidence.places(s, Use.FITTED)
                    .boxed()
                    .max(Comparator.comparingDouble(i -> predicted[s][i]))
                    .map(i -> StrictMath.exp(atObservations[i]) / predicted[s][i])
                    .orElse(Double.NaN);
            return new Curve(
                    atObservations,
                    Arrays.copyOfRange(times[s], known[s], times[s].length),
                    Arrays.copyOfRange(here, from + known[s], from + times[s].length),
                    variances,
                    one.index() ? scale : 1,
                    evidence.places(s, Use.FITTED)
                            .anyMatch(i ->
                                    predicted[s][i] <= 0 || atObservations[i] < StrictMath.log(one.values()[i]) - 18));
        }
    }
}
