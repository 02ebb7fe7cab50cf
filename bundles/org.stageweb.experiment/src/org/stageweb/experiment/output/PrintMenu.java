package org.stageweb.experiment.output;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.stageweb.api.Parameter;
import org.stageweb.experiment.results.SweepAxis;

/**
 * What a form can offer for a panel: values of its settings, each with its label.
 *
 * @param finished those of {@code shown} that are figures, and no measures
 */
public record PrintMenu(
        Map<String, String> shown,
        Set<String> finished,
        Map<String, String> against,
        Map<String, String> controls,
        List<SweepAxis> sweeps) {
    /** It reads the results, so call it in a job. */
    public static PrintMenu of(PrintFigures figures) {
        Map<String, String> shown = figures.choices();
        Map<String, String> against = new LinkedHashMap<>();
        Map<String, String> controls = new LinkedHashMap<>(Map.of("", "Nothing"));
        List<SweepAxis> sweeps =
                figures.measures().map(all -> all.design().sweeps()).orElse(List.of());
        for (SweepAxis sweep : sweeps) {
            against.put(against.isEmpty() ? "" : Parameter.nodesText(List.of(sweep.key())), Glossary.label(sweep));
        }
        for (int second = 1; second < sweeps.size(); second++) {
            for (SweepAxis first : sweeps.subList(0, second)) {
                against.put(
                        Parameter.nodesText(
                                List.of(first.key(), sweeps.get(second).key())),
                        Glossary.label(first) + " and " + Plots.lower(Glossary.label(sweeps.get(second))));
            }
        }
        against.put(against.isEmpty() ? "" : MeasurePanel.TREATMENT, "Treatment, as bars");
        against.put(MeasurePanel.REPLICATE, "Replicate, as a histogram");
        figures.measures().ifPresent(all -> {
            Control.usual(all).ifPresent(usual -> controls.put(Control.USUAL, "Control: " + usual.label()));
            Control.offered(all).forEach(control -> controls.put(control.key(), Plots.title(control.label())));
        });
        Set<String> finished = shown.keySet().stream()
                .filter(name -> figures.measures()
                        .filter(all -> !all.find(name).isEmpty())
                        .isEmpty())
                .collect(Collectors.toSet());
        return new PrintMenu(shown, finished, against, controls, sweeps);
    }

    /** What a further panel starts with. */
    public String next() {
        return shown.containsKey(Measures.EVERY_SPECIES)
                ? Measures.EVERY_SPECIES
                : shown.keySet().iterator().next();
    }
}
