package org.stageweb.equations.run;

import java.util.Comparator;
import java.util.List;
import org.stageweb.api.Numbers;
import org.stageweb.api.solver.RunFailure;
import org.stageweb.equations.kernel.Evaluation;
import org.stageweb.equations.meaning.Blueprint;
import org.stageweb.equations.syntax.Statement;
import org.stageweb.equations.terms.Op;
import org.stageweb.equations.terms.Term;

/** A file's jumps. The engine steps at one interval, so that is the longest of which every period is a multiple. */
final class Jumps {
    private static final int MAX_DIVISOR = 1000;
    private static final double ROUNDING = 1e-9;

    private record Timed(Blueprint.Jump jump, double period) {}

    private final Setting setting;
    private final List<Timed> timed;
    private final double interval;

    Jumps(Setting setting) {
        this.setting = setting;
        timed = setting.model().blueprint().jumps().stream()
                .map(jump -> new Timed(
                        jump, setting.positive(jump.period(), jump.statements().getFirst(), "the period")))
                .sorted(Comparator.comparingDouble(Timed::period))
                .toList();
        interval = timed.isEmpty() ? Double.POSITIVE_INFINITY : commonInterval();
    }

    private double commonInterval() {
        for (int divisor = 1; divisor <= MAX_DIVISOR; divisor++) {
            double candidate = timed.getFirst().period() / divisor;
            if (timed.stream().allMatch(jump -> isWhole(jump.period() / candidate))) {
                return candidate;
            }
        }
        throw setting.fault(
                timed.getLast().jump().statements().getFirst(),
                "the periods of the jumps must all be multiples of one step, no shorter than a thousandth of the"
                        + " shortest: "
                        + String.join(
                                ", ",
                                timed.stream()
                                        .map(jump -> Numbers.text(jump.period()))
                                        .toList()));
    }

    private static boolean isWhole(double ratio) {
        return Math.abs(ratio - Math.rint(ratio)) <= ROUNDING * ratio;
    }

    double interval() {
        return interval;
    }

    /** Makes the jumps that are due, those of the shortest period first. */
    void step(Moment moment, double time, double[] state) {
        for (Timed due : timed) {
            if (Math.round(time / interval) % Math.round(due.period() / interval) == 0) {
                Evaluation before = moment.at(time, state);
                due.jump().values().forEach((leaf, values) -> {
                    check(due.jump(), leaf, moment, before, time);
                    moment.assign(leaf, before, values, state);
                });
            }
        }
    }

    private void check(Blueprint.Jump jump, Term leaf, Moment moment, Evaluation before, double time) {
        Term values = jump.values().get(leaf);
        for (int place = 0; place < setting.layout().count(leaf.scope()); place++) {
            double value = before.at(values, place);
            // A share of a species that is gone is 0 / 0, and it stays gone.
            boolean gone = Double.isNaN(value)
                    && leaf.op() != Op.POOL
                    && moment.isEmpty(setting.layout().web().speciesOf(place).stages());
            if (!Double.isFinite(value) && !gone) {
                Statement statement = jump.statements().stream()
                        .filter(candidate -> candidate.name().equals(leaf.name()))
                        .findFirst()
                        .orElseThrow();
                Culprit.Spot spot = new Culprit.Spot(values, leaf.scope(), place);
                throw new RunFailure(
                        Culprit.of(setting.model(), before, statement, "the jump of " + leaf.name(), spot, time));
            }
            if (value < 0 && leaf.op() != Op.MEMORY) {
                setting.notes()
                        .warn("A jump takes " + leaf.name() + " below 0"
                                + setting.layout().place(leaf.scope(), place) + ", so it is set to 0.");
            }
        }
    }
}
