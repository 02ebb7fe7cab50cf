package org.stageweb.authoring;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Parameter;
import org.stageweb.api.dynamics.Model;
import org.stageweb.api.web.Web;
import org.stageweb.engine.Plugin;
import org.stageweb.engine.Replicate;
import org.stageweb.engine.RunPlan;
import org.stageweb.engine.RunSettings;

/** A run of a model that is text, as a script that needs only R and deSolve. */
public final class RExport {
    private static final int MAX_ROWS = 100_000;
    /** A last interval shorter than this share of the others is rounding, not a row. */
    private static final double SLIVER = 1e-9;

    private RExport() {}

    /** @throws InputException if the model is no text, or the run has events */
    public static String script(Replicate replicate, Notes notes) {
        RunPlan plan = replicate.plan();
        Plugin<Model> model = plan.model().plugin();
        InputException refusal = new InputException(model + " cannot be written in R; only a model typed as equations"
                + " can, such as those in examples/equations");
        if (model.text().isEmpty()) {
            throw refusal;
        }
        if (!plan.events().isEmpty()) {
            throw new InputException("the script cannot hold events; leave them out, or put them into the equations");
        }
        warnOfUnused(plan, notes);
        Web web = replicate.modelWeb(notes);
        model.call(instance -> instance.prepare(web, plan.model().settings(), notes));
        return model.text()
                .orElseThrow()
                .language()
                .call(language ->
                        language.script(model.instance(), web, plan.model().settings(), times(plan)))
                .orElseThrow(() -> refusal);
    }

    private static void warnOfUnused(RunPlan plan, Notes notes) {
        List<String> unused = new ArrayList<>();
        for (Parameter<?> setting : RunSettings.ALL) {
            if (plan.settings().isGiven(setting)
                    && !List.of(RunSettings.UNTIL, RunSettings.EVERY, RunSettings.USE_DIET_SHARES)
                            .contains(setting)) {
                unused.add(setting.name());
            }
        }
        if (!"auto".equals(plan.solver().plugin().id())) {
            unused.add(plan.solver().plugin().toString());
        }
        plan.analyses().forEach(analysis -> unused.add(analysis.plugin().toString()));
        if (!unused.isEmpty()) {
            notes.warn("The script only solves the equations, with deSolve's lsodar. It leaves out: "
                    + String.join(", ", unused) + ".");
        }
    }

    private static double[] times(RunPlan plan) {
        double until = RunSettings.until(plan.settings(), plan.scales());
        double every = RunSettings.every(plan.settings(), plan.scales());
        if (until / every > MAX_ROWS) {
            throw new InputException("a script may have " + MAX_ROWS + " rows of output at most; raise every");
        }
        DoubleStream before = IntStream.range(0, (int) Math.ceil(until / every - SLIVER))
                .mapToDouble(row -> BigDecimal.valueOf(every)
                        .multiply(BigDecimal.valueOf(row))
                        .doubleValue());
        return DoubleStream.concat(before, DoubleStream.of(until)).toArray();
    }
}
