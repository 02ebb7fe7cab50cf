package org.stageweb.api.web;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.stageweb.api.Notes;
import org.stageweb.api.Trait;

/** Completes a web's traits by a model's rules, keeps the given ones, and reports what it filled in. */
public final class TraitFiller {
    private final Web web;
    /** Made at the first change: a web that lacks nothing is not copied. */
    private @Nullable WebBuilder filled;

    private final List<String> derived = new ArrayList<>();

    /** Starts from a web, which stays as it is. */
    public TraitFiller(Web web) {
        this.web = web;
    }

    private WebBuilder filled() {
        WebBuilder copy = filled;
        if (copy == null) {
            copy = web.toBuilder();
            filled = copy;
        }
        return copy;
    }

    /**
     * A trait's values, by node or by link.
     *
     * @param applies the nodes or links that need it; the others get 0
     * @param rule gives a missing value; it is asked in order
     */
    public double[] fill(Trait trait, IntPredicate applies, IntToDoubleFunction rule) {
        Columns columns = trait.onLinks() ? web.linkTraits() : web.nodeTraits();
        double[] values = new double[trait.onLinks() ? web.linkCount() : web.nodeCount()];
        int missing = 0;
        for (int row = 0; row < values.length; row++) {
            if (applies.test(row)) {
                values[row] = columns.number(trait, row);
                if (Double.isNaN(values[row])) {
                    values[row] = rule.applyAsDouble(row);
                    (trait.onLinks() ? filled().linkTraits() : nodeTraits()).set(trait, row, values[row]);
                    missing++;
                }
            }
        }
        if (missing > 0) {
            derived.add(trait.name() + " (" + Notes.count(missing, trait.onLinks() ? "link" : "node") + ")");
        }
        return values;
    }

    /** A trait that every node or link needs. */
    public double[] fill(Trait trait, IntToDoubleFunction rule) {
        return fill(trait, _ -> true, rule);
    }

    /** The node traits of the web being completed, for values that were derived and reported elsewhere. */
    public Columns nodeTraits() {
        return filled().nodeTraits();
    }

    /** The completed web. */
    public Web finish(Notes notes) {
        if (!derived.isEmpty()) {
            notes.assume("The model's default rules, which are no fit to the site, give " + String.join(", ", derived)
                    + ".");
        }
        return filled == null ? web : filled().build();
    }
}
