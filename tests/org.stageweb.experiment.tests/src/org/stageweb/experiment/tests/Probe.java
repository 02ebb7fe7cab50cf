package org.stageweb.experiment.tests;

import java.util.List;
import java.util.concurrent.Semaphore;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.stageweb.api.InputException;
import org.stageweb.api.Parameter;
import org.stageweb.api.Settings;
import org.stageweb.api.run.Analysis;
import org.stageweb.api.run.Findings;
import org.stageweb.api.run.Table;
import org.stageweb.api.run.Trajectory;

/** An analysis that misbehaves on request, in the ways that a plug-in can. */
@NonNullByDefault
public final class Probe implements Analysis {
    static final String HOSTILE = "=Cod, \"adult\" é <script>alert(1)</script>";

    private static final Parameter<String> DOES =
            Parameter.choice("does", "report", "refuse", "refuse-some", "crash-some", "hang");

    /** Released by the test that asked for a hang. */
    static final Semaphore HANGING = new Semaphore(0);

    @Override
    public String description() {
        return "For tests.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(DOES);
    }

    @Override
    public void analyse(Trajectory run, Settings settings, Findings findings) {
        int links = run.web().linkCount();
        boolean odd = links % 2 == 1;
        String does = settings.get(DOES);
        if ("refuse".equals(does) || odd && "refuse-some".equals(does)) {
            throw new InputException("the probe refuses this web");
        }
        if (odd && "crash-some".equals(does)) {
            throw new IllegalStateException("line one\nline two");
        }
        if ("hang".equals(does)) {
            HANGING.acquireUninterruptibly();
        }
        findings.metric(odd ? "only_odd" : "only_even", links);
        findings.metric("links", links);
        findings.metric(
                "connectance",
                links / (double) (run.web().nodeCount() * run.web().nodeCount()));
        findings.metric("odd", odd);
        findings.verdict("parity", odd ? HOSTILE : "even");
        findings.add(new Table(
                "../Summary",
                List.of("replicate", odd ? "a" : "b"),
                List.of(List.of("x", HOSTILE), List.of("y", "1.5"))));
    }
}
