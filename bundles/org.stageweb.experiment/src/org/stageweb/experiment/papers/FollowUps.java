package org.stageweb.experiment.papers;

import java.util.Arrays;
import java.util.List;
import org.stageweb.api.InputException;
import org.stageweb.api.Parameter;
import org.stageweb.api.Range;
import org.stageweb.api.Settings;
import org.stageweb.api.Source;
import org.stageweb.api.run.Analysis;
import org.stageweb.api.run.Findings;
import org.stageweb.api.run.Rerun;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.web.Species;
import org.stageweb.api.web.Web;

/** The three follow-up runs of de Roos (2021), which ask what keeps a stable community together. */
public final class FollowUps implements Analysis {
    private static final Parameter<Double> DURATION = Parameter.number("followUpTime", 20_000, Range.POSITIVE)
            .unit("time")
            .help("The length of each follow-up run.")
            .source(Source.ourChoice("long enough for the largest species to starve"));

    /** Started right at an unstable equilibrium, a run would leave it only through rounding errors. */
    private static final double NUDGE = 1e-6;

    @Override
    public String description() {
        return "Runs a stable two-stage community on with frozen juvenile fractions, with frozen maturation, and with every"
                + " density halved, and counts the consumers left. For model de-roos-2021, after analysis stability.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(DURATION);
    }

    @Override
    public void analyse(Trajectory run, Settings settings, Findings findings) {
        if (run.modelSettings().find("frozen").isEmpty() || !findings.metrics().containsKey("stable")) {
            throw new InputException("the follow-ups need model de-roos-2021, and analysis stability before them");
        }
        Web web = run.web();
        boolean applies = findings.metrics().get("stable") == 1 && web.species().size() < web.nodeCount();
        double[] end = run.finalState();
        double[] nudged = end.clone();
        int turn = 0;
        for (Species species : web.species()) {
            double factor = lives(species, end) && turn++ % 2 == 0 ? 1 + NUDGE : 1 - NUDGE;
            species.stages().forEach(node -> nudged[node] *= factor);
        }
        String duration = settings.text(DURATION);
        Rerun later = run.rerun()
                .withoutEvents()
                .set("until", duration)
                .set("every", duration)
                .set("quietTime", duration)
                .set("extinctionStart", "0");
        findings.metric("size_before", applies ? consumers(run) : Double.NaN);
        for (String frozen : List.of("fractions", "maturation")) {
            findings.metric(
                    "size_frozen_" + frozen,
                    applies ? consumers(later.set("frozen", frozen).from(nudged).run()) : Double.NaN);
        }
        double[] halved = Arrays.stream(end).map(density -> density / 2).toArray();
        findings.metric("size_halved", applies ? consumers(later.from(halved).run()) : Double.NaN);
    }

    private static boolean lives(Species species, double[] state) {
        return species.stages().stream().anyMatch(node -> state[node] > 0);
    }

    private static double consumers(Trajectory run) {
        double[] end = run.finalState();
        return run.web().species().stream()
                .filter(species -> !run.web().isProducer(species.adult()) && lives(species, end))
                .count();
    }
}
