package org.stageweb.equations.run;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.stageweb.api.dynamics.Slots;
import org.stageweb.equations.kernel.Evaluation;
import org.stageweb.equations.kernel.Jacobian;
import org.stageweb.equations.kernel.Program;
import org.stageweb.equations.meaning.Blueprint;
import org.stageweb.equations.syntax.Statement;
import org.stageweb.equations.terms.Scope;
import org.stageweb.equations.terms.Term;

/** Runs the compiled rates and Jacobian of one run, and remembers where they were last not finite. */
final class CompiledRates {
    /** A NaN further back than one step's evaluations was a trial that the solver has got past. */
    private static final int RECENT = 60;

    private final Setting setting;
    private final Moment moment;
    private final Program.Frame frame;
    private final double[][] outputs;
    private final int nodes;
    private Optional<Jacobian.Frame> slopes = Optional.empty();
    private final BitSet held = new BitSet();

    private long finiteSinceFault = RECENT;
    private double faultyTime;
    private int faultyNode;
    private final double[] faultyState;

    CompiledRates(Setting setting, Moment moment) {
        this.setting = setting;
        this.moment = moment;
        Compilation.Rates compiled = setting.model().compilation().rates();
        frame = compiled.program().new Frame(setting.constants(), moment::array);
        outputs = new double[compiled.outputs().size()][];
        Arrays.setAll(outputs, state -> frame.of(compiled.outputs().get(state)));
        nodes = setting.layout().count(Scope.NODE);
        faultyState = new double[moment.size()];
    }

    /** A solver's trial state can be just below 0. Where a root or a power cannot take that, it counts as 0. */
    void rates(double time, Slots slots, double[] state, double[] rates) {
        moment.load(time, slots, state);
        if (run(slots, state, rates) || moment.liftToZero() && run(slots, state, rates)) {
            finiteSinceFault++;
        } else {
            remember(time, slots, rates);
        }
    }

    private boolean run(Slots slots, double[] state, double[] rates) {
        frame.run();
        double[] ofNodes = outputs[0];
        int living = slots.size() - (outputs.length - 1);
        if (living == nodes) {
            System.arraycopy(ofNodes, 0, rates, 0, living);
        } else {
            for (int slot = 0; slot < living; slot++) {
                rates[slot] = ofNodes[slots.node(slot)];
            }
        }
        for (int pool = 1; pool < outputs.length; pool++) {
            rates[living + pool - 1] = outputs[pool][0];
        }
        boolean finite = true;
        for (int slot = 0; slot < slots.size(); slot++) {
            if (!Double.isFinite(rates[slot] + state[slot])) {
                finite = false;
            } else if (state[slot] == 0 && rates[slot] < 0) {
                rates[slot] = 0;
                reportHeld(slots.node(slot));
            }
        }
        return finite;
    }

    private void reportHeld(int node) {
        if (!held.get(node)) {
            held.set(node);
            String name = node < nodes
                    ? setting.layout().web().name(node)
                    : setting.model()
                            .compilation()
                            .moving()
                            .get(node - nodes + 1)
                            .name();
            setting.notes()
                    .warn("The equations would take '" + name + "' below 0, so it is held at 0. Its losses go on"
                            + " feeding whatever they fed: make them vanish with it.");
        }
    }

    private void remember(double time, Slots slots, double[] rates) {
        int slot = 0;
        while (slot < slots.size() && Double.isFinite(rates[slot])) {
            slot++;
        }
        // The later stages of a step only inherit the NaN.
        if (slot < slots.size() && moment.copyIfFinite(faultyState)) {
            faultyNode = slots.node(slot);
            faultyTime = time;
            finiteSinceFault = 0;
        }
    }

    Optional<String> fault() {
        if (finiteSinceFault >= RECENT) {
            return Optional.empty();
        }
        Compilation compilation = setting.model().compilation();
        int which = Math.max(0, faultyNode - nodes + 1);
        Blueprint.State state = compilation.moving().get(which);
        Term rate = compilation.plainRates().get(which);
        Culprit.Spot spot = new Culprit.Spot(rate, state.leaf().scope(), which == 0 ? faultyNode : 0);
        Evaluation values = moment.at(faultyTime, faultyState);
        List<Statement> statements = setting.model().blueprint().statements().stream()
                .filter(statement -> statement.kind() == Statement.Kind.RATE
                        && statement.name().equals(state.name())
                        && (which > 0
                                || setting.rateOf(faultyNode).orElseThrow()
                                        == statement.clauses().group()))
                .toList();
        return Double.isFinite(values.at(rate, spot.place()))
                ? Optional.empty()
                : Optional.of(Culprit.of(
                        setting.model(), values, statements.getFirst(), state.name() + "'", spot, faultyTime));
    }

    /** False, with the matrix left at 0, where a slope is infinite, as that of a square root is at 0. */
    boolean jacobian(double time, Slots slots, double[] state, double[][] jacobian) {
        if (slopes.isEmpty()) {
            slopes = setting.model()
                    .compilation()
                    .jacobian()
                    .map(compiled -> compiled.new Frame(setting.constants(), moment::array));
        }
        if (slopes.isEmpty()) {
            return false;
        }
        moment.load(time, slots, state);
        for (boolean worthTrying = true; worthTrying; worthTrying = moment.liftToZero()) {
            if (slopes.get().write(slots, jacobian)) {
                return true;
            }
            for (double[] row : jacobian) {
                Arrays.fill(row, 0);
            }
        }
        return false;
    }
}
