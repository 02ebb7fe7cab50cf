package org.stageweb.analysis.course;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stageweb.analysis.Rows;
import org.stageweb.api.dynamics.Scheme;
import org.stageweb.api.dynamics.Scheme.Haul;
import org.stageweb.api.run.Figure;
import org.stageweb.api.run.Findings;
import org.stageweb.api.run.Metric;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.web.Fleet;

/** The catches of a model with fleets: by year, fleet and node. Only whole years count. */
final class FleetCatches {
    private static final String BY_FLEET = "landings[";

    static final List<Metric> METRICS = List.of(
            Metric.amount("landings", "Landings", Yield.PER_TIME, "The catch that is kept, in the last whole year."),
            Metric.amount("discards", "Discards", Yield.PER_TIME, "The dead discards of the last whole year."),
            Metric.amount(BY_FLEET + "*", "Landings", Yield.PER_TIME, "One fleet's, in the last whole year."));

    /** What events take belongs to no fleet. */
    private static final String NO_FLEET = "harvest";

    private FleetCatches() {}

    static void report(Trajectory run, Findings findings) {
        if (run.dynamics().scheme().isEmpty()) {
            return;
        }
        double end = run.time(run.rowCount() - 1);
        int years = (int) Math.floor(end + 1e-9);
        List<Haul> hauls = run.dynamics().scheme().map(Scheme::hauls).orElseThrow().stream()
                .filter(haul -> haul.year() <= years)
                .toList();
        List<Haul> last = hauls.stream().filter(haul -> haul.year() == years).toList();
        double none = years == 0 ? Double.NaN : 0;
        findings.metric(
                "landings", none + last.stream().mapToDouble(Haul::landings).sum());
        findings.metric(
                "discards", none + last.stream().mapToDouble(Haul::discards).sum());
        for (Fleet fleet : run.web().fleets()) {
            double landed = last.stream()
                    .filter(haul -> haul.fleet().equals(fleet.name()))
                    .mapToDouble(Haul::landings)
                    .sum();
            findings.metric(BY_FLEET + fleet.name() + "]", none + landed);
        }
        if (findings.isDetailed() && end > years + 1e-9) {
            findings.notes().assume("The run ends within a year, whose catch is left out of those by year and fleet.");
        }
        if (findings.isDetailed() && !hauls.isEmpty()) {
            tabulate(run, hauls, years, findings);
            findings.add(figure(run, hauls, years));
        }
    }

    private static String fleet(Haul haul) {
        return haul.fleet().isEmpty() ? NO_FLEET : haul.fleet();
    }

    private static <K> Map<K, List<Haul>> grouped(List<Haul> hauls, Function<Haul, K> key) {
        return hauls.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    }

    private static double total(List<Haul> hauls, int year) {
        return hauls.stream()
                .filter(haul -> haul.year() == year)
                .mapToDouble(haul -> haul.landings() + haul.discards())
                .sum();
    }

    private static void tabulate(Trajectory run, List<Haul> hauls, int years, Findings findings) {
        Rows totals = new Rows("yield_by_fleet", "fleet", "node", "landings", "discards", "first_year", "last_year");
        grouped(hauls, haul -> List.of(fleet(haul), run.web().name(haul.node())))
                .forEach((key, own) -> totals.text(key.getFirst(), key.getLast())
                        .numbers(
                                own.stream().mapToDouble(Haul::landings).sum(),
                                own.stream().mapToDouble(Haul::discards).sum(),
                                total(own, 1),
                                total(own, years)));
        findings.add(totals.table());
        Rows rows = new Rows("catch", "year", "fleet", "node", "landings", "discards", "catch");
        hauls.forEach(haul -> rows.numbers(haul.year())
                .text(fleet(haul), run.web().name(haul.node()))
                .numbers(haul.landings(), haul.discards(), haul.landings() + haul.discards()));
        findings.add(rows.table());
    }

    private static Figure figure(Trajectory run, List<Haul> hauls, int years) {
        List<Figure.Series> series = new ArrayList<>();
        grouped(hauls, FleetCatches::fleet)
                .forEach((fleet, own) -> series.add(Figure.Series.of(
                        fleet,
                        years > 1 ? Figure.Style.LINE : Figure.Style.POINTS,
                        series.size(),
                        IntStream.rangeClosed(1, years).asDoubleStream().toArray(),
                        IntStream.rangeClosed(1, years)
                                .mapToDouble(year -> total(own, year))
                                .toArray())));
        return new Figure(
                "Catch by fleet",
                "Landings and dead discards of each year. Year 1 ends at time 1.",
                Figure.Axis.linear("year"),
                Figure.Axis.linear(run.scales().labelled("catch", Yield.PER_TIME)),
                series);
    }
}
