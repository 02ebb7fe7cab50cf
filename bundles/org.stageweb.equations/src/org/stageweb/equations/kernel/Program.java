package org.stageweb.equations.kernel;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.stageweb.equations.terms.Arithmetic;
import org.stageweb.equations.terms.Op;
import org.stageweb.equations.terms.Scope;
import org.stageweb.equations.terms.Term;

/** Compiled code that works out some terms, on any web and under any parameters. */
public final class Program {
    private final Schedule schedule;
    private final Kernel kernel;

    public Program(List<Term> outputs) {
        schedule = new Schedule(outputs);
        kernel = Bytecode.compile(schedule);
    }

    /** The program with the arrays of one run. It serves one thread. */
    public final class Frame {
        private final Layout layout;
        private final double[][] values = new double[schedule.slots().size()][];
        private final Runnable[] gatherings = new Runnable[schedule.steps().size()];
        private final int nodeCount;

        /** @param states gives the live arrays of the time and the states */
        public Frame(Evaluation constants, Function<Term, double[]> states) {
            layout = constants.layout();
            nodeCount = layout.count(Scope.NODE);
            schedule.slots()
                    .forEach((term, slot) -> values[slot] = !term.varies()
                            ? constants.of(term)
                            : term.op().isLeaf() ? states.apply(term) : layout.array(term.scope()));
            Map<Integer, LinkProduct> matrices = new HashMap<>();
            for (int i = 0; i < gatherings.length; i++) {
                if (schedule.steps().get(i).gathers()) {
                    gatherings[i] = gathering(schedule.steps().get(i).terms().getFirst(), matrices);
                }
            }
        }

        private Runnable gathering(Term term, Map<Integer, LinkProduct> matrices) {
            double[] first = of(term.argument(0));
            double[] last = of(term.arguments().getLast());
            double[] result = of(term);
            if (term.op() == Op.POWER) {
                return () -> Arithmetic.raise(first, last[0], result, nodeCount);
            }
            if (term.op() == Op.SUM) {
                Layout.Sets sets = layout.sets(term.relation());
                return () -> sets.sum(first, result);
            }
            LinkProduct matrix = matrices.computeIfAbsent(
                    2 * term.argument(0).id() + term.relation().ordinal() % 2,
                    _ -> new LinkProduct(layout, term.relation(), first));
            return () -> matrix.multiply(last, result);
        }

        /** The live array of an output. */
        public double[] of(Term output) {
            return values[schedule.slot(output)];
        }

        public void run() {
            kernel.run(
                    values,
                    gatherings,
                    layout.links().consumers(),
                    layout.links().resources(),
                    nodeCount);
        }
    }
}
