package org.stageweb.equations.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.stageweb.api.dynamics.Slots;
import org.stageweb.equations.terms.Op;
import org.stageweb.equations.terms.Scope;
import org.stageweb.equations.terms.Slopes;
import org.stageweb.equations.terms.Term;
import org.stageweb.equations.terms.Terms;

/**
 * The exact Jacobian. Compiled code gives the local {@link Slopes}; the chain rule then carries sparse rows from the
 * states through each sum to the rates. A slope of 0 is never followed, so a branch that is not taken has no effect.
 */
public final class Jacobian {
    private final Slopes slopes;
    private final List<Term> states;
    private final List<Term> rates;
    /** The terms whose rows are kept: sums, and what is read at the ends of links. */
    private final List<Term> kept = new ArrayList<>();

    private final Program program;

    private Jacobian(Slopes slopes, List<Term> states, List<Term> rates) {
        this.slopes = slopes;
        this.states = states;
        this.rates = rates;
        List<Term> outputs = new ArrayList<>();
        rates.forEach(rate -> outputs.addAll(slopes.of(rate).values()));
        for (Term term : Term.inOrder(rates, Term::varies)) {
            if ((term.op() == Op.SUM || term.op() == Op.AT) && !slopes.of(term).isEmpty()) {
                kept.add(term);
                outputs.addAll(slopes.of(term.argument(0)).values());
            }
        }
        program = new Program(outputs);
    }

    /**
     * Empty for a model with too many derivatives to compile.
     *
     * @param states B, and then the pools
     * @param rates theirs, in the same order
     */
    public static Optional<Jacobian> of(Terms terms, List<Term> states, List<Term> rates) {
        return Slopes.of(terms, rates).map(slopes -> new Jacobian(slopes, states, rates));
    }

    /** Sparse rows, one after the other. A column is a node, or a pool after the nodes. */
    private static final class Rows {
        private final int[] starts;
        private int[] columns;
        private double[] values;

        Rows(int count) {
            starts = new int[count + 1];
            columns = new int[count];
            values = new double[count];
        }

        static Rows identity(int count, int firstColumn) {
            Rows rows = new Rows(count);
            Arrays.setAll(rows.starts, row -> row);
            Arrays.setAll(rows.columns, row -> firstColumn + row);
            Arrays.fill(rows.values, 1);
            return rows;
        }
    }

    /**
     * A term's dependence on one anchor.
     *
     * @param slopeStep 1 if the slope has a value for each place, else 0; likewise {@code rowStep} for the rows
     * @param ends the row for each place, where that is not its own; else empty
     */
    private record Dependence(double[] slope, int slopeStep, Rows rows, int rowStep, int[] ends) {}

    private record Pass(Optional<Layout.Sets> sets, List<Dependence> dependences, Rows rows) {}

    /** The Jacobian with the arrays of one run. It serves one thread. */
    public final class Frame {
        private final Layout layout;
        private final Program.Frame frame;
        private final Map<Term, Rows> rowsOf = new HashMap<>();
        private final List<Pass> passes = new ArrayList<>();
        private final List<List<Dependence>> ofRates = new ArrayList<>();
        private final double[] row;
        private final boolean[] touched;
        private final int[] columns;
        private int width;

        public Frame(Evaluation constants, Function<Term, double[]> live) {
            layout = constants.layout();
            frame = program.new Frame(constants, live);
            int size = 0;
            for (Term state : states) {
                rowsOf.put(state, Rows.identity(layout.count(state.scope()), size));
                size += layout.count(state.scope());
            }
            row = new double[size];
            touched = new boolean[size];
            columns = new int[size];
            for (Term term : kept) {
                boolean sum = term.op() == Op.SUM;
                Term owner = sum ? term : term.argument(0);
                if (!rowsOf.containsKey(owner)) {
                    Rows rows = new Rows(layout.count(owner.scope()));
                    Optional<Layout.Sets> sets = sum ? Optional.of(layout.sets(term.relation())) : Optional.empty();
                    passes.add(new Pass(sets, dependences(term.argument(0)), rows));
                    rowsOf.put(owner, rows);
                }
            }
            rates.forEach(rate -> ofRates.add(dependences(rate)));
        }

        private List<Dependence> dependences(Term term) {
            List<Dependence> all = new ArrayList<>();
            slopes.of(term).forEach((anchor, slope) -> {
                boolean atEnd = anchor.op() == Op.AT;
                all.add(new Dependence(
                        frame.of(slope),
                        slope.scope() == Scope.WEB ? 0 : 1,
                        rowsOf.get(atEnd ? anchor.argument(0) : anchor),
                        anchor.scope() == Scope.WEB ? 0 : 1,
                        atEnd ? layout.ends(anchor.relation()) : new int[0]));
            });
            return all;
        }

        /** Writes the Jacobian at the live state into a matrix of zeros, and says whether all of it is finite. */
        public boolean write(Slots slots, double[][] jacobian) {
            frame.run();
            passes.forEach(this::fill);
            int nodes = layout.count(Scope.NODE);
            boolean finite = true;
            for (int slot = 0; slot < slots.size(); slot++) {
                int node = slots.node(slot);
                add(ofRates.get(Math.max(0, node - nodes + 1)), node < nodes ? node : 0);
                for (int i = 0; i < width; i++) {
                    double value = take(columns[i]);
                    if (slots.slot(columns[i]) >= 0) {
                        jacobian[slot][slots.slot(columns[i])] = value;
                        finite &= Double.isFinite(value);
                    }
                }
                width = 0;
            }
            return finite;
        }

        private void fill(Pass pass) {
            Rows rows = pass.rows();
            for (int place = 0; place < rows.starts.length - 1; place++) {
                if (pass.sets().isPresent()) {
                    Layout.Sets sets = pass.sets().get();
                    for (int i = sets.starts()[place]; i < sets.starts()[place + 1]; i++) {
                        add(pass.dependences(), sets.members()[i]);
                    }
                } else {
                    add(pass.dependences(), place);
                }
                int from = rows.starts[place];
                if (from + width > rows.columns.length) {
                    rows.columns = Arrays.copyOf(rows.columns, 2 * (from + width));
                    rows.values = Arrays.copyOf(rows.values, 2 * (from + width));
                }
                for (int i = 0; i < width; i++) {
                    rows.columns[from + i] = columns[i];
                    rows.values[from + i] = take(columns[i]);
                }
                rows.starts[place + 1] = from + width;
                width = 0;
            }
        }

        private void add(List<Dependence> dependences, int place) {
            for (Dependence on : dependences) {
                double slope = on.slope()[place * on.slopeStep()];
                if (slope != 0) {
                    Rows rows = on.rows();
                    int source = on.ends().length > 0 ? on.ends()[place] : place * on.rowStep();
                    for (int i = rows.starts[source]; i < rows.starts[source + 1]; i++) {
                        int column = rows.columns[i];
                        row[column] += slope * rows.values[i];
                        if (!touched[column]) {
                            touched[column] = true;
                            columns[width++] = column;
                        }
                    }
                }
            }
        }

        private double take(int column) {
            double value = row[column];
            row[column] = 0;
            touched[column] = false;
            return value;
        }
    }
}
