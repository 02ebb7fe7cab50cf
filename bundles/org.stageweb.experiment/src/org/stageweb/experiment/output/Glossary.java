package org.stageweb.experiment.output;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stageweb.api.Spelling;
import org.stageweb.api.dynamics.Model;
import org.stageweb.api.run.Analysis;
import org.stageweb.api.run.Metric;
import org.stageweb.engine.Kind;
import org.stageweb.engine.Plugins;
import org.stageweb.engine.RunMetrics;
import org.stageweb.experiment.results.Design;
import org.stageweb.experiment.results.Manifest;
import org.stageweb.experiment.results.SweepAxis;

/** The labels and units of an experiment's numbers, as its plug-ins declared them. */
public final class Glossary {
    private static final String MEASURED = "_measured";

    private final List<Metric> metrics = new ArrayList<>();
    private final Model.Scales scales;

    /** A folder of the first format holds no declarations, so the plug-ins that are installed are asked. */
    Glossary(Manifest manifest) {
        boolean old = manifest.format() == 1;
        if (old) {
            ids(manifest, Kind.ANALYSIS)
                    .flatMap(id -> Plugins.find(Kind.ANALYSIS, id).stream())
                    .forEach(analysis -> metrics.addAll(analysis.call(Analysis::metrics)));
        }
        metrics.addAll(manifest.metrics());
        List<String> models = ids(manifest, Kind.MODEL).toList();
        List<Model.Scales> installed = old || models.size() > 1
                ? models.stream()
                        .flatMap(id -> Plugins.find(Kind.MODEL, id).stream())
                        .map(model -> model.call(Model::scales))
                        .map(own -> new Model.Scales(own.time(), own.quantity(), 0, 0))
                        .distinct()
                        .toList()
                : List.of();
        // Where the treatments' models disagree, no one's units are right.
        scales = installed.size() > 1
                ? new Model.Scales("time", "biomass", 0, 0)
                : old && !installed.isEmpty() ? installed.getFirst() : manifest.scales();
    }

    private static Stream<String> ids(Manifest manifest, Kind<?> kind) {
        return manifest.treatments().stream()
                .flatMap(arm -> arm.parts().stream())
                .filter(part -> part.kind().equals(kind.noun()))
                .map(Manifest.Part::id)
                .distinct();
    }

    /** A declared unit in the model's terms. */
    public String unit(String declared) {
        return scales.unit(declared);
    }

    /** A column's declaration, in the model's units. One without any is an amount. */
    public Metric metric(String column) {
        boolean renamed = column.endsWith(MEASURED)
                && metrics.stream().noneMatch(metric -> metric.name().equals(column));
        Metric declared =
                Metric.among(metrics, renamed ? column.substring(0, column.length() - MEASURED.length()) : column);
        return new Metric(column, declared.label(), declared.definition(), unit(declared.unit()), declared.kind());
    }

    /** The declaration of one of the {@link Biomasses#STATISTICS}. A model may count densities instead. */
    Metric biomass(String statistic) {
        Metric declared = RunMetrics.OF_NODES.get(Biomasses.STATISTICS.indexOf(statistic));
        return Metric.amount(
                declared.name().replace("[*", ""),
                scales.quantity().startsWith("density")
                        ? declared.label().replace("biomass", "density")
                        : declared.label(),
                unit(declared.unit()),
                declared.definition());
    }

    public static String label(SweepAxis sweep) {
        return sweep.title().isEmpty() ? Spelling.inWords(sweep.key()) : sweep.title();
    }

    /** A sweep's label with its unit. */
    public String labelled(SweepAxis sweep) {
        return Plots.labelled(label(sweep), unit(sweep.unit()));
    }

    /** One of a sweep's values in words, such as "harvest rate 0.05 per day". */
    String value(SweepAxis sweep, int place) {
        String unit = sweep.number(place) == 0 || sweep.unit().isEmpty() ? "" : " " + unit(sweep.unit());
        return Plots.lower(label(sweep)) + (label(sweep).contains(",") ? " = " : " ") + sweep.shortText(place) + unit;
    }

    /** A point's values in the sweeps that pass a test. */
    String point(Design design, int point, IntPredicate shown) {
        return IntStream.range(0, design.sweeps().size())
                .filter(shown)
                .mapToObj(sweep -> value(design.sweeps().get(sweep), design.place(point, sweep)))
                .collect(Collectors.joining(" and "));
    }

    /** What sets a condition apart from the others, in words; empty if it is the only one. */
    public String condition(Design design, int condition) {
        String point = point(design, design.pointOf(condition), _ -> true);
        String treatment = design.treatments().get(design.treatmentOf(condition));
        return design.treatments().size() == 1 ? point : point.isEmpty() ? treatment : point + " (" + treatment + ")";
    }
}
