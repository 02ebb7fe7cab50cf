package org.stageweb.sensitivity;

import java.util.List;
import java.util.stream.IntStream;
import org.stageweb.api.Notes;
import org.stageweb.api.run.Findings;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.study.Setup;
import org.stageweb.sensitivity.design.Design;

/**
 * The runs of a study: each point of the design under each treatment.
 *
 * @param banded how many points, the first ones, keep their trajectories
 */
record Plan(Design design, Inputs inputs, List<Arm> arms, List<Filter> filters, int banded) {
    static final String METRICS = "metrics";
    static final String STATES = "states";
    /** The place of the first filter that the run does not pass. */
    static final String REJECTED = "rejected";
    /** The first warning of the run. */
    static final String WARNING = "warning";

    int tasks() {
        return design.size() * arms.size();
    }

    /** Makes one run. Only the first treatment is filtered: what the others do to a plausible web is the question. */
    void compute(int task, Findings kept) {
        int point = task / arms.size();
        Arm arm = arms.get(task % arms.size());
        Setup setup = inputs.at(arm.name(), arm.setup(), design.point(point));
        Findings findings = new Findings(false);
        Trajectory run = setup.run(findings);
        kept.keep(METRICS, arm.measure(setup, run, findings));
        findings.notes().all().stream()
                .filter(note -> note.kind() == Notes.Kind.WARNING)
                .findFirst()
                .ifPresent(note -> kept.verdict(WARNING, note.text()));
        if (task % arms.size() == 0) {
            IntStream.range(0, filters.size())
                    .filter(i -> !filters.get(i).passes(setup, run, findings))
                    .findFirst()
                    .ifPresent(i -> kept.metric(REJECTED, i));
        }
        if (point < banded && !kept.metrics().containsKey(REJECTED)) {
            kept.keep(STATES, arm.states(run));
        }
    }
}
