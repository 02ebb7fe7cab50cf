package org.stageweb.api.web;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.stageweb.api.Notes;
import org.stageweb.api.Parameter;
import org.stageweb.api.Settings;
import org.stageweb.api.Trait;

/**
 * Completes a web's traits by a model's rules and keeps the given ones. It reports what it filled in, and the given
 * values that have no effect.
 */
public final class TraitFiller {
    /** How generators name species. */
    private static final Pattern GENERATED = Pattern.compile("[a-z]+\\d+");

    private final Web web;
    /** Made at the first change: a web that lacks nothing is not copied. */
    private @Nullable WebBuilder filled;

    private final List<String> derived = new ArrayList<>();
    private final List<String> idle = new ArrayList<>();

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
     * @param applies the nodes or links that need it; the others get 0, and a value given for one is named as unused
     * @param rule gives a missing value; it is asked in order
     */
    public double[] fill(Trait trait, IntPredicate applies, IntToDoubleFunction rule) {
        double[] values = new double[rowCount(trait)];
        int missing = complete(trait, applies, rule, values);
        if (missing > 0) {
            derived.add(trait.name() + " (" + Notes.count(missing, trait.onLinks() ? "link" : "node") + ")");
        }
        return values;
    }

    /**
     * Like {@link #fill(Trait, IntPredicate, IntToDoubleFunction)}, for a trait whose rule is no assumption and is not
     * reported, such as one that overrides a parameter for single nodes.
     */
    public double[] fillQuietly(Trait trait, IntPredicate applies, IntToDoubleFunction rule) {
        double[] values = new double[rowCount(trait)];
        complete(trait, applies, rule, values);
        return values;
    }

    private int complete(Trait trait, IntPredicate applies, IntToDoubleFunction rule, double[] values) {
        Columns columns = given(trait);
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
        // A 0 where the trait does not apply says just that.
        nameUnused(trait, row -> !applies.test(row) && columns.number(trait, row) != 0);
        return missing;
    }

    private Columns given(Trait trait) {
        return trait.onLinks() ? web.linkTraits() : web.nodeTraits();
    }

    private int rowCount(Trait trait) {
        return trait.onLinks() ? web.linkCount() : web.nodeCount();
    }

    /** Names, as having no effect, the values of a trait that are given for these nodes or links. */
    public void nameUnused(Trait trait, IntPredicate rows) {
        if (!given(trait).has(trait)) {
            return;
        }
        List<String> names = IntStream.range(0, rowCount(trait))
                .filter(row -> !Double.isNaN(given(trait).number(trait, row)) && rows.test(row))
                .mapToObj(row -> trait.onLinks()
                        ? web.name(web.consumer(row)) + " on " + web.name(web.resource(row))
                        : web.name(row))
                .toList();
        if (!names.isEmpty()) {
            idle.add(trait.name() + " has no effect on " + Notes.list(names)
                    + (trait.help().isEmpty() ? "." : " (" + trait.help().replaceFirst("\\.( .*)?$", "") + ")."));
        }
    }

    /** Whether the given web lacks a trait on any of these nodes or links. */
    public boolean lacks(Trait trait, IntPredicate rows) {
        return IntStream.range(0, rowCount(trait))
                .anyMatch(row -> rows.test(row) && Double.isNaN(given(trait).number(trait, row)));
    }

    /**
     * Declares parameters that act only by filling a trait on some nodes or links. If none of those lacks it, each
     * parameter that the user gave is named as having no effect.
     */
    public void onlyFills(Trait trait, IntPredicate rows, Settings settings, Parameter<?>... parameters) {
        for (Parameter<?> parameter : parameters) {
            if (settings.isGiven(parameter) && !lacks(trait, rows) && !servedCalibration(parameter, settings)) {
                boolean any = IntStream.range(0, rowCount(trait))
                        .anyMatch(row ->
                                rows.test(row) && !Double.isNaN(given(trait).number(trait, row)));
                String kind = trait.onLinks() ? "link" : "node";
                idle.add(parameter.name() + " has no effect on the run: "
                        + (any
                                ? "it only fills " + trait.name() + ", and every " + kind + " that it applies to has"
                                        + " its own. To change those, use factor:" + trait.name()
                                        + (trait.onLinks() ? "[*>*]." : "[*].")
                                : "it applies to no " + kind + " that needs it."));
            }
        }
    }

    /**
     * Whether this web's traits may have been drawn at random, as those of a generated web are. The parameters of the draws then had their effect,
     * though no trait is missing.
     */
    public static boolean wasDrawn(Web web) {
        return web.properties().containsKey(Web.RATES_MODEL)
                && web.nodes()
                        .allMatch(node ->
                                GENERATED.matcher(web.speciesOf(node).name()).matches());
    }

    private boolean servedCalibration(Parameter<?> parameter, Settings settings) {
        return Calibrated.is(web)
                && settings.text(parameter).equals(web.properties().get(Web.RUN_PREFIX + parameter.name()));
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
        idle.forEach(notes::warn);
        return filled == null ? web : filled().build();
    }
}
