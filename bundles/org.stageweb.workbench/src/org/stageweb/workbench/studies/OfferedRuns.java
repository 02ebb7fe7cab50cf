package org.stageweb.workbench.studies;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.stageweb.api.Notes;
import org.stageweb.api.run.Figure;
import org.stageweb.api.study.Report;
import org.stageweb.engine.Replicate;
import org.stageweb.engine.RunPlan;
import org.stageweb.workbench.documents.Documents;
import org.stageweb.workbench.documents.ScenarioDocument;
import org.stageweb.workbench.files.Editors;
import org.stageweb.workbench.running.Runner;
import org.stageweb.workbench.running.Runs;

/** Starts the run that a study offers at a point of a figure, and shows it in the plot. */
final class OfferedRuns {
    private OfferedRuns() {}

    /** The offer that lies nearest to a click, as the figure is drawn. */
    static Report.Offer nearest(List<Report.Offer> offers, Figure figure, double x, double y) {
        ToDoubleFunction<Report.Offer> across =
                distance(offers, Report.Offer::x, figure.x().logarithmic(), x);
        ToDoubleFunction<Report.Offer> up =
                distance(offers, Report.Offer::y, figure.y().logarithmic(), y);
        return offers.stream()
                .min(Comparator.comparingDouble(
                        offer -> StrictMath.hypot(across.applyAsDouble(offer), up.applyAsDouble(offer))))
                .orElseThrow();
    }

    /** Along one axis, as a share of the stretch that the offers cover. */
    private static ToDoubleFunction<Report.Offer> distance(
            List<Report.Offer> offers, ToDoubleFunction<Report.Offer> value, boolean logarithmic, double click) {
        DoubleUnaryOperator place = logarithmic ? StrictMath::log : number -> number;
        DoubleSummaryStatistics all = offers.stream()
                .mapToDouble(value)
                .map(place)
                .filter(Double::isFinite)
                .summaryStatistics();
        double span = all.getMax() > all.getMin() ? all.getMax() - all.getMin() : 1;
        return offer -> (place.applyAsDouble(value.applyAsDouble(offer)) - place.applyAsDouble(click)) / span;
    }

    static void start(StudyHead.Question question, Report.Offer offer) {
        String title = offer.values().entrySet().stream()
                .sorted(Map.Entry.comparingByKey())
                .map(value -> value.getKey() + " = " + ReportPane.rounded(value.getValue()))
                .collect(Collectors.joining(", ", "From the point at ", ""));
        Optional<Path> web = question.recipe()
                .flatMap(recipe -> Documents.get()
                        .subject()
                        .filter(document -> document.file().equals(recipe.file())))
                .flatMap(ScenarioDocument::webFile);
        Editors.reveal(Runs.PLOT_VIEW);
        Runs.get()
                .runner()
                .start(new Runner.Request(
                        title,
                        web,
                        _ -> {
                            Replicate base = question.experiment().firstRun(new Notes());
                            RunPlan plan = base.plan();
                            for (Map.Entry<String, String> value :
                                    offer.values().entrySet()) {
                                plan = plan.set(value.getKey(), value.getValue());
                            }
                            return new Replicate(plan, base.seed(), base.number());
                        },
                        false,
                        Optional.of(offer.state())));
    }
}
