package org.stageweb.workbench.plot;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.widgets.Widget;
import org.stageweb.api.Notes;
import org.stageweb.api.dynamics.Model;
import org.stageweb.api.observed.Observations;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.study.Inquiry;
import org.stageweb.workbench.documents.Documents;
import org.stageweb.workbench.documents.ScenarioDocument;
import org.stageweb.workbench.jobs.Latest;
import org.stageweb.workbench.running.ShownRun;

/** The observations that the scenario in hand names, read in a job and kept while previews come and go. */
final class Observed {
    /** All that a reading depends on. */
    private record Source(
            List<Inquiry.Observations> tables, List<Long> changed, List<String> nodes, String time, String quantity) {}

    private final Latest<Optional<Observations>> reading;
    private Optional<Source> source = Optional.empty();
    private Optional<Observations> observations = Optional.empty();
    private Optional<String> fault = Optional.empty();

    /** @param changed is called when a reading ends */
    Observed(Widget owner, Runnable changed) {
        reading = new Latest<>(
                "Reading observations",
                owner,
                read -> {
                    observations = read;
                    changed.run();
                },
                message -> {
                    fault = Optional.of("The observations are not shown: " + message);
                    changed.run();
                });
    }

    /** Reads them anew if this run needs others. */
    void follow(ShownRun shown) {
        List<Inquiry.Observations> tables = Documents.get()
                .subject()
                .filter(document -> document.webFile().equals(shown.webFile()))
                .map(Observed::tables)
                .orElse(List.of());
        Trajectory run = shown.result().trajectory();
        Model.Scales scales = run.scales();
        Optional<Source> wanted = Optional.of(new Source(
                tables,
                tables.stream()
                        .map(table -> table.file().toFile().lastModified())
                        .toList(),
                tables.isEmpty() ? List.of() : run.web().names(_ -> true),
                scales.time(),
                scales.quantity()));
        if (!wanted.equals(source)) {
            source = wanted;
            observations = Optional.empty();
            fault = Optional.empty();
            if (!tables.isEmpty() || reading.isBusy()) {
                reading.ask(() -> Optional.of(tables)
                        .filter(some -> !some.isEmpty())
                        .map(some -> Observations.read(some, run.web(), scales, new Notes())));
            }
        }
    }

    private static List<Inquiry.Observations> tables(ScenarioDocument document) {
        return document.scenario().getObservations().stream()
                .map(table -> {
                    Map<String, String> settings = new LinkedHashMap<>();
                    table.getSettings().forEach(setting -> settings.put(setting.getKey(), setting.getValue()));
                    return new Inquiry.Observations(document.file().resolveSibling(table.getFile()), settings);
                })
                .toList();
    }

    Optional<Observations> observations() {
        return observations;
    }

    Optional<String> fault() {
        return fault;
    }
}
