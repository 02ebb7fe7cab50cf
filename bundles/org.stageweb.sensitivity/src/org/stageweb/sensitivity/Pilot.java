package org.stageweb.sensitivity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stageweb.api.Address;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.observed.Observations;
import org.stageweb.api.run.Findings;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.solver.RunFailure;
import org.stageweb.api.study.Inquiry;
import org.stageweb.api.study.Setup;
import org.stageweb.sensitivity.design.Design;

/**
 * One run of a treatment before the many. It shows up bad input at once, and gives the nodes and the times.
 *
 * @param today whether it is at today's values; if that run fails, it is the first draw that does not
 */
record Pilot(String name, Setup setup, Trajectory run, Findings findings, boolean today) {
    private static final int TRIES = 50;

    /**
     * @param named the metrics that the user named; none for the usual ones
     * @param tested those that filters need
     */
    static List<Arm> arms(
            List<Inquiry.Observations> tables,
            Map<String, Setup> treatments,
            List<String> named,
            List<String> tested,
            Inputs inputs,
            Design design,
            Notes notes) {
        List<Pilot> pilots = new ArrayList<>();
        treatments.forEach((name, given) -> {
            Setup setup = given;
            for (String metric : pilots.isEmpty()
                    ? Stream.concat(named.stream(), tested.stream()).toList()
                    : named) {
                setup = setup.withMetric(metric);
            }
            pilots.add(fly(name, setup, inputs, design, notes));
        });
        Pilot first = pilots.getFirst();
        tested.forEach(metric -> first.setup.measure(metric, first.run, first.findings));
        List<String> metrics = named.isEmpty()
                ? first.usualMetrics().stream()
                        .filter(metric -> pilots.stream()
                                .allMatch(pilot -> pilot.usualMetrics().contains(metric)))
                        .toList()
                : named.stream().distinct().toList();
        Observations observed = first.read(tables, notes);
        return pilots.stream().map(pilot -> pilot.arm(metrics, observed)).toList();
    }

    private static Pilot fly(String name, Setup setup, Inputs inputs, Design design, Notes notes) {
        RuntimeException fault;
        try {
            Findings findings = new Findings(false);
            Pilot pilot = new Pilot(name, setup, setup.run(findings), findings, true);
            notes.addAll(findings.notes());
            return pilot;
        } catch (RunFailure | InputException e) {
            fault = e;
        }
        for (int draw = 0; draw < Math.min(TRIES, design.draws()); draw++) {
            try {
                Findings findings = new Findings(false);
                Trajectory run = inputs.at(name, setup, design.point(draw)).run(findings);
                notes.warn("The run at today's values fails: " + fault.getMessage());
                return new Pilot(name, setup, run, findings, false);
            } catch (RunFailure | InputException _) {
                continue;
            }
        }
        throw fault instanceof RunFailure
                ? new RunFailure(
                        "the run at today's values fails, and so do the first draws: " + fault.getMessage(), fault)
                : fault;
    }

    /** What the analyses found, the total biomass, and the mean biomass of each species. */
    private List<String> usualMetrics() {
        return Stream.concat(
                        findings.metrics().keySet().stream()
                                .filter(metric -> !metric.matches("end_time|surviving_nodes")),
                        run.web().species().stream()
                                .map(species -> Address.ofNode("mean_biomass", species.name())
                                        .toString()))
                .toList();
    }

    /** Observations only adorn the figures, so a fault in them does not stop the study. */
    private Observations read(List<Inquiry.Observations> tables, Notes notes) {
        try {
            return Observations.read(tables, run.web(), run.scales(), notes);
        } catch (InputException e) {
            notes.warn("The observations are not drawn: " + e.getMessage());
            return Observations.read(List.of(), run.web(), run.scales(), notes);
        }
    }

    private Arm arm(List<String> metrics, Observations observed) {
        double[] values = metrics.stream()
                .mapToDouble(metric -> setup.measure(metric, run, findings))
                .toArray();
        if (!today) {
            Arrays.fill(values, Double.NaN);
        }
        double[] times =
                IntStream.range(0, run.rowCount()).mapToDouble(run::time).toArray();
        return new Arm(name, setup, metrics, values, run.web(), times, observed.points(run), observed.clock());
    }
}
