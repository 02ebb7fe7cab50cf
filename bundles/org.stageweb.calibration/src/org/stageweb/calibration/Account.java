package org.stageweb.calibration;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.dynamics.Model;
import org.stageweb.api.run.Figure;
import org.stageweb.api.run.Metric;
import org.stageweb.api.run.Table;
import org.stageweb.api.study.Answer;
import org.stageweb.api.study.Report;
import org.stageweb.calibration.Calibration.Move;
import org.stageweb.calibration.Calibration.Stock;
import org.stageweb.calibration.flows.FlowMethod;

/** Tells of a calibration: what moved and how far, what was estimated or left out, and what the data cannot fix. */
record Account(Calibration found, String model, Model.Scales scales, Report report) {
    private static final int MOVES_SHOWN = 25;
    /** A smaller factor is rounding. */
    private static final double NOTICEABLE = 1.005;

    void write() {
        List<Move> moves = found.moves().stream()
                .sorted(Comparator.comparingDouble(Move::factor).reversed())
                .toList();
        summarise(moves);
        answer();
        if (found.share().isPresent()) {
            whatIsNotFixed(found.share().getAsDouble());
        }
        stocks();
        moves(moves);
        if (!found.leftOut().isEmpty()) {
            report.heading("Left out");
            report.paragraph(
                    "These have no food path to a producer or a pool: " + String.join(", ", found.leftOut()) + ".");
        }
        report.method(
                found.share().isPresent()
                        ? "The flows of the web were balanced by the least change, in logarithms and weighted by their certainty,"
                                + " from measured values and allometric rules. The traits of model atn were then solved so that"
                                + " the balanced state is an equilibrium, at an interference share of "
                                + Numbers.text(found.share().getAsDouble())
                                + ". Its stability was checked by the eigenvalues"
                                + " of the Jacobian, and by a run from 90% of every biomass."
                        : "The freed values of model " + model
                                + " were changed as little as possible, in logarithms, so that"
                                + " the measured state repeats. Its stability was read from the eigenvalues of the Jacobian.");
    }

    private static String brief(double value) {
        return Double.isNaN(value) ? "" : Numbers.text(value, 3);
    }

    private String time(double value) {
        String unit = scales.unit(Metric.TIME);
        return brief(value) + " " + (unit.equals(Metric.TIME) || unit.contains("scaled") ? "time units" : unit);
    }

    private void summarise(List<Move> moves) {
        long estimated =
                found.stocks().stream().filter(stock -> !stock.measured()).count();
        report.say("Model " + model + " now holds the biomasses of "
                + Notes.count(found.stocks().size(), "node")
                + (estimated > 0 ? ", " + estimated + " of them estimated" : "") + " (residual "
                + Numbers.text(found.residual(), 1) + ").");
        report.say(
                found.stable()
                        ? "The state is stable: the slowest disturbance halves in "
                                + time(-StrictMath.log(2) / found.eigenvalue()) + "."
                        : "The state is "
                                + (found.eigenvalue() < 0 ? "too weakly damped to count as stable" : "not stable")
                                + " (dominant eigenvalue " + brief(found.eigenvalue()) + "), so a run need not"
                                + " return to it after a disturbance.");
        moves.stream()
                .filter(move -> found.share().isEmpty() || !"max_feeding".equals(move.what()))
                .findFirst()
                .ifPresent(most -> report.say(
                        most.factor() < NOTICEABLE
                                ? "No flow or rate had to move from its first guess."
                                : "The largest move from a first guess is " + brief(most.factor()) + "-fold: "
                                        + most.what() + (most.where().isEmpty() ? "" : " of " + most.where()) + "."));
        List<Stock> growing = growing();
        if (!growing.isEmpty()) {
            report.say("Doubling times run from " + time(growing.getFirst().doublingTime()) + " ("
                    + growing.getFirst().node() + ") to "
                    + brief(growing.getLast().doublingTime()) + " ("
                    + growing.getLast().node() + ").");
        }
        found.share()
                .ifPresent(
                        share -> report.say("Biomasses do not fix the interference share (here " + Numbers.text(share)
                                + "), and it decides the yield. Results on this web show the range over it."));
    }

    /** The living nodes that produce, fastest first. */
    private List<Stock> growing() {
        return found.stocks().stream()
                .filter(stock -> Double.isNaN(stock.supply()) && stock.doublingTime() > 0)
                .sorted(Comparator.comparingDouble(Stock::doublingTime))
                .toList();
    }

    private void answer() {
        Answer answer = report.answer()
                .put("residual", found.residual())
                .put("stable", found.stable())
                .put("dominantEigenvalue", found.eigenvalue())
                .put("model", model)
                .put("method", found.share().isPresent() ? "flows" : "general")
                .put("interferenceShare", found.share().orElse(Double.NaN))
                .put("time", scales.time())
                .put("nodes", found.stocks().size())
                .putTexts("leftOut", found.leftOut());
        Answer estimated = new Answer();
        found.stocks().stream()
                .filter(stock -> !stock.measured())
                .forEach(stock -> estimated.put(stock.node(), stock.biomass()));
        answer.put("estimated", estimated);
    }

    private void whatIsNotFixed(double share) {
        report.heading("What biomasses cannot tell");
        report.warning("Biomasses do not fix the interference share φ, and φ decides the yield. With constant food, the"
                + " greatest yield of a predator that nothing eats is x B (1 − √(1 − φ))² / φ. That is "
                + brief(yieldShare(share)) + " x B here, at φ = " + Numbers.text(share) + ", but "
                + brief(yieldShare(0.05))
                + " x B at 0.05 and " + brief(yieldShare(0.9))
                + " x B at 0.9. All of them fit the site exactly, though a"
                + " low share may not be stable.");
        if (FlowMethod.hasLifeCycle(found.web())) {
            report.warning("Nor do they fix the spawn ratio, which can decide whether life stages matter.");
        }
        report.paragraph(
                "A sweep of these, of the Hill exponent or of any measurement must calibrate again at each point:"
                        + " give its scenario the preparation calibrate.");
    }

    private static double yieldShare(double share) {
        double root = 1 + Math.sqrt(1 - share);
        return share / (root * root);
    }

    private void stocks() {
        report.heading("Nodes");
        report.paragraph("Check the doubling times against what you know of each species: an absurd one means a wrong"
                + " biomass, mass or diet. It is the time in which production would double a node if nothing were lost."
                + " A production that comes from respiration is too high wherever more"
                + " is egested than the model's efficiencies allow.");
        report.save(new Table(
                "nodes",
                List.of(
                        "node",
                        "biomass",
                        "biomass_source",
                        "production_per_biomass",
                        "production_source",
                        "doubling_time",
                        "supply"),
                stockRows(Numbers::text)));
        report.show(new Table(
                "nodes",
                List.of(
                        "Node",
                        scales.labelled("Biomass", Metric.BIOMASS),
                        "It is",
                        "P/B",
                        "P/B is from",
                        "Doubling " + scales.time(),
                        "Supply"),
                stockRows(Account::brief)));
        List<Stock> growing = growing();
        if (!growing.isEmpty()) {
            Figure.Series points = Figure.Series.of(
                    "",
                    Figure.Style.POINTS,
                    1,
                    growing.stream().mapToDouble(Stock::biomass).toArray(),
                    growing.stream().mapToDouble(Stock::doublingTime).toArray());
            report.show(new Figure(
                    "Doubling times",
                    "Each point is a living node.",
                    Figure.Axis.log(scales.quantity()),
                    Figure.Axis.log("doubling " + scales.time()),
                    List.of(points.withLabels(growing.stream().map(Stock::node).toList()))));
        }
    }

    private List<List<String>> stockRows(DoubleFunction<String> text) {
        return found.stocks().stream()
                .map(stock -> List.of(
                        stock.node(),
                        text.apply(stock.biomass()),
                        stock.measured() ? "measured" : "estimated",
                        text.apply(stock.production() / stock.biomass()),
                        stock.basis(),
                        text.apply(stock.doublingTime()),
                        text.apply(stock.supply())))
                .toList();
    }

    private void moves(List<Move> moves) {
        report.heading("What moved");
        Map<String, List<Move>> byKind = found.moves().stream()
                .collect(Collectors.groupingBy(Move::what, LinkedHashMap::new, Collectors.toList()));
        List<List<String>> kinds = new ArrayList<>();
        byKind.forEach((what, ofKind) -> {
            double[] factors =
                    ofKind.stream().mapToDouble(Move::factor).sorted().toArray();
            double median = (factors[factors.length / 2] + factors[(factors.length - 1) / 2]) / 2;
            kinds.add(List.of(what, "" + factors.length, brief(median), brief(factors[factors.length - 1])));
        });
        report.show(new Table("moves_by_kind", List.of("What", "Values", "Median factor", "Largest factor"), kinds));
        report.save(new Table(
                "moves", List.of("what", "where", "first_guess", "value", "ratio"), moveRows(moves, Numbers::text)));
        List<Move> largest = moves.stream()
                .filter(move -> move.factor() >= NOTICEABLE)
                .limit(MOVES_SHOWN)
                .toList();
        if (!largest.isEmpty()) {
            report.paragraph("The largest moves follow, and moves.csv has all."
                    + (found.share().isPresent()
                            ? " Only the product of max_feeding and metabolic_rate acts, so a large max_feeding is no fault."
                            : ""));
            report.show(new Table(
                    "moves",
                    List.of("What", "Of", "First guess", "Value", "Ratio"),
                    moveRows(largest, Account::brief)));
        }
    }

    private static List<List<String>> moveRows(List<Move> moves, DoubleFunction<String> text) {
        return moves.stream()
                .map(move -> List.of(
                        move.what(),
                        move.where(),
                        text.apply(move.guess()),
                        text.apply(move.value()),
                        text.apply(move.ratio())))
                .toList();
    }
}
