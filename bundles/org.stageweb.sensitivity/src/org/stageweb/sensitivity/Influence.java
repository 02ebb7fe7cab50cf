package org.stageweb.sensitivity;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stageweb.api.Numbers;
import org.stageweb.api.run.Figure;
import org.stageweb.api.run.Figure.Series;
import org.stageweb.api.run.Table;
import org.stageweb.api.study.Answer;
import org.stageweb.sensitivity.design.Design.Estimate;

/**
 * How much each input matters to one metric in one treatment.
 *
 * @param estimates by input and measure
 */
record Influence(Plan plan, String treatment, String metric, String label, List<List<Estimate>> estimates) {
    private static final int BARS = 20;

    /** The inputs whose influence is defined, the greatest first. */
    List<Integer> ranking() {
        return IntStream.range(0, estimates.size())
                .filter(input -> !Double.isNaN(estimates.get(input).getLast().value()))
                .boxed()
                .sorted(Comparator.comparingDouble(
                        input -> -Math.abs(estimates.get(input).getLast().value())))
                .toList();
    }

    /** The inputs that matter most, with their measures, for as long as their intervals exclude 0. */
    String leaders() {
        List<String> addresses = plan.inputs().addresses();
        return ranking().stream()
                .limit(3)
                .takeWhile(input -> estimates.get(input).getLast().low() > 0
                        || estimates.get(input).getLast().high() < 0)
                .map(input -> addresses.get(input) + " ("
                        + Numbers.text(estimates.get(input).getLast().value(), 2) + ")")
                .reduce((one, other) -> one + ", " + other)
                .orElse(ranking().isEmpty() ? "" : "nothing clearly");
    }

    static Table table(Plan plan, List<Influence> all) {
        List<String> addresses = plan.inputs().addresses();
        List<List<String>> rows = new ArrayList<>();
        for (Influence one : all) {
            for (int input = 0; input < addresses.size(); input++) {
                List<String> row = new ArrayList<>(List.of(one.metric, addresses.get(input)));
                one.estimates.get(input).stream()
                        .flatMap(estimate -> Stream.of(estimate.value(), estimate.low(), estimate.high()))
                        .forEach(number -> row.add(Numbers.text(number)));
                if (plan.arms().size() > 1) {
                    row.add(one.treatment);
                }
                rows.add(row);
            }
        }
        List<String> columns = new ArrayList<>(List.of("metric", "address"));
        plan.design().measures().forEach(name -> columns.addAll(List.of(name, name + "_low", name + "_high")));
        if (plan.arms().size() > 1) {
            columns.add("treatment");
        }
        return new Table("indices", columns, rows);
    }

    Answer answer() {
        Answer answer = new Answer();
        List<String> addresses = plan.inputs().addresses();
        for (int input = 0; input < addresses.size(); input++) {
            Answer measures = new Answer();
            for (int m = 0; m < plan.design().measures().size(); m++) {
                String name = plan.design().measures().get(m);
                Estimate estimate = estimates.get(input).get(m);
                measures.put(name, estimate.value())
                        .put(name + "_low", estimate.low())
                        .put(name + "_high", estimate.high());
            }
            answer.put(addresses.get(input), measures);
        }
        return answer;
    }

    Figure figure(Method method, String suffix) {
        List<Integer> shown = ranking().stream().limit(BARS).toList();
        List<String> addresses = plan.inputs().addresses();
        List<Series> bars = new ArrayList<>();
        for (int bar = 0; bar < method.bars.size(); bar++) {
            int measure = plan.design().measures().size() - 1 - bar;
            List<Estimate> own = shown.stream()
                    .map(input -> estimates.get(input).get(measure))
                    .toList();
            bars.add(Series.of(
                            method.bars.get(bar),
                            Figure.Style.BARS,
                            bar,
                            IntStream.range(0, shown.size()).asDoubleStream().toArray(),
                            own.stream().mapToDouble(Estimate::value).toArray())
                    .withIntervals(
                            own.stream().mapToDouble(Estimate::low).toArray(),
                            own.stream().mapToDouble(Estimate::high).toArray()));
        }
        return Figure.ranked(
                "What matters to " + label + suffix,
                method.caption + " Lines are 95% intervals."
                        + (addresses.size() > BARS
                                ? " These are the first " + shown.size() + " of " + addresses.size() + "."
                                : ""),
                method.axis,
                shown.stream().map(addresses::get).toList(),
                bars);
    }
}
