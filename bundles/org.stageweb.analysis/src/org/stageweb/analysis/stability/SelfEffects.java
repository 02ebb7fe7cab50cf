package org.stageweb.analysis.stability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.stageweb.analysis.Plots;
import org.stageweb.analysis.Rows;
import org.stageweb.api.equilibrium.Equilibrium;
import org.stageweb.api.run.Findings;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.web.Species;
import org.stageweb.api.web.Web;

/** The diagonal of the community matrix: how a species' total acts on its own growth. */
record SelfEffects(List<Entry> entries) {
    static final SelfEffects NONE = new SelfEffects(List.of());

    enum Position {
        BASAL,
        INTERMEDIATE,
        TOP
    }

    record Entry(String species, Position position, double effect) {}

    static SelfEffects of(Trajectory run, Equilibrium equilibrium, List<Species> species, double[][] community) {
        Web web = run.web();
        double[] state = equilibrium.state();
        List<Entry> entries = new ArrayList<>();
        for (int i = 0; i < community.length; i++) {
            Species one = species.get(i);
            boolean eaten = one.stages().stream()
                    .flatMapToInt(node -> Arrays.stream(web.predators(node)))
                    .anyMatch(predator -> state[predator] > 0);
            Position consumer = eaten ? Position.INTERMEDIATE : Position.TOP;
            if (run.dynamics().isPopulation(one.adult())) {
                entries.add(new Entry(
                        one.name(), web.isProducer(one.adult()) ? Position.BASAL : consumer, community[i][i]));
            }
        }
        return new SelfEffects(entries);
    }

    private DoubleStream at(Position position) {
        return entries.stream().filter(entry -> entry.position() == position).mapToDouble(Entry::effect);
    }

    void report(Findings findings) {
        findings.metric("self_effect_basal_max", at(Position.BASAL).max().orElse(Double.NaN));
        findings.metric(
                "self_effect_top_max_abs", at(Position.TOP).map(Math::abs).max().orElse(Double.NaN));
        findings.metric("self_effect_other_min", at(Position.INTERMEDIATE).min().orElse(Double.NaN));
        if (findings.isDetailed() && !entries.isEmpty()) {
            Rows rows = new Rows("self_effects", "species", "position", "self_effect");
            entries.forEach(
                    entry -> rows.text(entry.species(), entry.position().name().toLowerCase(Locale.ROOT))
                            .numbers(entry.effect()));
            findings.add(rows.table());
            findings.add(Plots.bars(
                    "Self-effects",
                    "The diagonal of the community matrix. A species below 0 limits itself; one above 0 grows faster"
                            + " the more there is of it.",
                    entries.stream().map(Entry::species).toList(),
                    "self-effect, per unit time",
                    entries.stream().mapToDouble(Entry::effect).toArray()));
        }
    }
}
