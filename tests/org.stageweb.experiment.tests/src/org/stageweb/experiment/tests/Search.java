package org.stageweb.experiment.tests;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.stageweb.api.Numbers;
import org.stageweb.api.Parameter;
import org.stageweb.api.Range;
import org.stageweb.api.Settings;
import org.stageweb.api.run.Findings;
import org.stageweb.api.run.Table;
import org.stageweb.api.study.Evaluator;
import org.stageweb.api.study.Inquiry;
import org.stageweb.api.study.Report;
import org.stageweb.api.study.Setup;
import org.stageweb.api.study.Study;

/** A study in two batches, of which the second depends on the first. It can be stopped at a task. */
@NonNullByDefault
public final class Search implements Study {
    static final AtomicInteger COMPUTED = new AtomicInteger();
    static volatile int stopAt = -1;

    private static final Parameter<Integer> STEPS = Parameter.integer("gridSteps", 6, Range.atLeast(1));
    private static final Parameter<String> NOTE = Parameter.text("note", "").meaning(Parameter.Meaning.FILE);
    private static final Parameter<Boolean> AHEAD = Parameter.flag("ahead", false);

    @Override
    public String description() {
        return "For tests, 100% of them.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(STEPS, NOTE, AHEAD);
    }

    @Override
    public boolean isPlannedAhead(Settings settings) {
        return settings.get(AHEAD);
    }

    @Override
    public void conduct(Inquiry inquiry, Settings settings, Report report) {
        Setup setup = inquiry.setup();
        // A capacity of 0 is refused, so the first task fails.
        List<Evaluator.Result> coarse = inquiry.evaluator()
                .evaluate("coarse", settings.get(STEPS), (index, findings) -> measure(setup, index, findings));
        double best = coarse.getLast().findings().kept().get("state")[0];
        List<Evaluator.Result> fine =
                inquiry.evaluator().evaluate("fine", 3, (index, findings) -> measure(setup, best + index, findings));
        report.save(new Table(
                "tried",
                List.of("biomass", "failure"),
                Stream.concat(coarse.stream(), fine.stream())
                        .map(result -> List.of(
                                Numbers.text(result.findings().metrics().getOrDefault("total_biomass", Double.NaN)),
                                result.failure()))
                        .toList()));
        report.say(Probe.HOSTILE);
        report.answer().put("best", best);
        report.propose(new Report.Proposal(
                "best", setup.set("carryingCapacity", best), Map.of("carryingCapacity", Numbers.text(best))));
        if (!settings.get(NOTE).isEmpty()) {
            report.answer()
                    .put("bytes", inquiry.file(settings.get(NOTE)).toFile().length());
        }
    }

    private static void measure(Setup setup, double capacity, Findings findings) {
        if (COMPUTED.getAndIncrement() == stopAt) {
            throw new CancellationException();
        }
        findings.keep(
                "state", setup.set("carryingCapacity", capacity).run(findings).finalState());
    }
}
