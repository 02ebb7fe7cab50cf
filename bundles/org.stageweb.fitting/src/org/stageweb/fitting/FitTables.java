package org.stageweb.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.stageweb.api.Numbers;
import org.stageweb.api.observed.ObservedSeries;
import org.stageweb.api.run.Table;
import org.stageweb.fitting.Evidence.Use;
import org.stageweb.fitting.search.Profile;

/** The files of a fit. Each holds all treatments, the best first, and names them in its last column. */
final class FitTables {
    /** Rows of text and then numbers. */
    private static final class Rows {
        private final List<List<String>> rows = new ArrayList<>();
        private String treatment = "";

        void add(List<String> before, double[] numbers, String... after) {
            List<String> row = new ArrayList<>(before);
            Arrays.stream(numbers).mapToObj(Numbers::text).forEach(row::add);
            row.addAll(List.of(after));
            row.add(treatment);
            rows.add(row);
        }
    }

    private FitTables() {}

    /** The tables that have rows. */
    static List<Table> of(List<Fit> fits) {
        return Stream.of(
                        table(
                                "estimates",
                                "address,value,low,high,start,lower_bound,upper_bound,standard_error,scale,status",
                                fits,
                                FitTables::estimates),
                        table(
                                "residuals",
                                "series,time,run_time,observed,predicted,residual,weight,use",
                                fits,
                                FitTables::residuals),
                        table(
                                "fitted",
                                "series,time,run_time,fitted,low,high,new_low,new_high",
                                fits,
                                FitTables::curves),
                        table(
                                "series",
                                "series,target,quantity,index,scale,observations,sum_of_squares",
                                fits,
                                FitTables::series),
                        table("correlations", "address,other,correlation", fits, FitTables::correlations),
                        table("minima", "address,value,minimum,sum_of_squares,starts", fits, FitTables::minima),
                        table("profiles", "address,value,sum_of_squares", fits, FitTables::profiles),
                        table(
                                "forecast",
                                "series,observations,sum_of_squares,no_change,skill",
                                fits,
                                FitTables::forecast))
                .filter(table -> !table.rows().isEmpty())
                .toList();
    }

    private static Table table(String name, String columns, List<Fit> fits, BiConsumer<Fit, Rows> filler) {
        Rows rows = new Rows();
        for (Fit fit : fits) {
            rows.treatment = fit.candidate().name();
            filler.accept(fit, rows);
        }
        return new Table(name, List.of((columns + ",treatment").split(",")), rows.rows);
    }

    private static void estimates(Fit fit, Rows rows) {
        for (int i = 0; i < fit.size(); i++) {
            FreeValue free = fit.candidate().free().get(i);
            double[] numbers = {
                fit.value(i),
                fit.limit(i, -1),
                fit.limit(i, 1),
                free.today(),
                free.low(),
                free.high(),
                fit.linear().standardError(i)
            };
            rows.add(List.of(free.address()), numbers, free.scale(), fit.status(i));
        }
    }

    private static void residuals(Fit fit, Rows rows) {
        Evidence evidence = fit.evidence();
        for (int s = 0; s < evidence.series.size(); s++) {
            ObservedSeries one = evidence.series.get(s);
            for (int i = 0; i < one.times().length; i++) {
                double time = one.times()[i];
                double predicted = StrictMath.exp(fit.curves().get(s).atObservations()[i]);
                double[] numbers = {
                    time, evidence.clock.runTime(time), one.values()[i], predicted, fit.residual(s, i), one.weights()[i]
                };
                rows.add(List.of(one.name()), numbers, evidence.use(s, i).word);
            }
        }
    }

    private static void curves(Fit fit, Rows rows) {
        double t = fit.linear().quantile();
        double scatter = fit.linear().variance();
        for (int s = 0; s < fit.curves().size(); s++) {
            Curve curve = fit.curves().get(s);
            List<double[]> columns = List.of(
                    curve.times(),
                    Arrays.stream(curve.times())
                            .map(fit.evidence().clock::runTime)
                            .toArray(),
                    curve.shifted(0, 0),
                    curve.shifted(-t, 0),
                    curve.shifted(t, 0),
                    curve.shifted(-t, scatter),
                    curve.shifted(t, scatter));
            for (int i = 0; i < curve.times().length; i++) {
                double[] numbers = new double[columns.size()];
                for (int column = 0; column < numbers.length; column++) {
                    numbers[column] = columns.get(column)[i];
                }
                rows.add(List.of(fit.evidence().series.get(s).name()), numbers);
            }
        }
    }

    private static void series(Fit fit, Rows rows) {
        for (int s = 0; s < fit.curves().size(); s++) {
            ObservedSeries one = fit.evidence().series.get(s);
            int count = 0;
            double sum = 0;
            for (int i = 0; i < one.times().length; i++) {
                Use use = fit.evidence().use(s, i);
                count += use.counts() ? 1 : 0;
                sum += use.counts() ? one.weights()[i] * fit.residual(s, i) * fit.residual(s, i) : 0;
            }
            rows.add(
                    List.of(one.name(), one.target(), one.quantity().name().toLowerCase(Locale.ROOT)),
                    new double[] {one.index() ? 1 : 0, fit.curves().get(s).scale(), count, sum});
        }
    }

    private static void correlations(Fit fit, Rows rows) {
        for (int i = 0; i < fit.size(); i++) {
            for (int j = 0; j < fit.size(); j++) {
                rows.add(
                        List.of(fit.address(i), fit.address(j)),
                        new double[] {fit.linear().correlation(i, j)});
            }
        }
    }

    /** The best fit, and then its rivals. */
    static List<Rival> minima(Fit fit) {
        List<Rival> minima = new ArrayList<>(Rival.of(fit));
        int reached = fit.search().basins().stream()
                        .mapToInt(basin -> basin.points().size())
                        .sum()
                - minima.stream().mapToInt(Rival::starts).sum();
        minima.addFirst(new Rival(fit.best().sumOfSquares(), reached, fit.best().point()));
        return minima;
    }

    private static void minima(Fit fit, Rows rows) {
        int number = 0;
        for (Rival rival : minima(fit)) {
            number++;
            for (int i = 0; i < fit.size(); i++) {
                double value = fit.candidate().free().get(i).fromSearch(rival.point()[i]);
                rows.add(List.of(fit.address(i)), new double[] {value, number, rival.sumOfSquares(), rival.starts()});
            }
        }
    }

    /** The rising values at which one was held, its estimate among them, and the sums of squares there. */
    static double[][] profile(Fit fit, int index) {
        Profile below = fit.profiles().get(2 * index);
        Profile above = fit.profiles().get(2 * index + 1);
        int middle = below.values().length;
        double[][] both = new double[2][middle + 1 + above.values().length];
        for (int i = 0; i < both[0].length; i++) {
            Profile side = i < middle ? below : above;
            int step = Math.abs(i - middle) - 1;
            double x = step < 0 ? fit.best().point()[index] : side.values()[step];
            both[0][i] = fit.candidate().free().get(index).fromSearch(x);
            both[1][i] = step < 0 ? fit.best().sumOfSquares() : side.sums()[step];
        }
        return both;
    }

    private static void profiles(Fit fit, Rows rows) {
        for (int i = 0; i < fit.profiles().size() / 2; i++) {
            double[][] profile = profile(fit, i);
            for (int step = 0; step < profile[0].length; step++) {
                rows.add(List.of(fit.address(i)), new double[] {profile[0][step], profile[1][step]});
            }
        }
    }

    private static void forecast(Fit fit, Rows rows) {
        for (Forecast one : Forecast.of(fit)) {
            rows.add(List.of(one.series()), new double[] {one.count(), one.model(), one.noChange(), one.skill()});
        }
    }

    /** Plausible sets of values, with a column for each address. */
    static Table draws(Fit fit, int count, long seed) {
        return new Table(
                "draws",
                fit.candidate().addresses(),
                fit.linear().draws(count, seed).stream()
                        .map(point -> List.copyOf(fit.candidate().values(point).values()))
                        .toList());
    }
}
