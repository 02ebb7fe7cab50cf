package org.stageweb.comparison;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.stageweb.api.InputException;
import org.stageweb.api.Numbers;
import org.stageweb.api.Parameter;
import org.stageweb.api.Spelling;
import org.stageweb.api.numerics.Lanes;
import org.stageweb.api.run.Findings;
import org.stageweb.api.web.Web;
import org.stageweb.engine.Progress;

/**
 * Runs one web with and without life stages under each of the four papers' models. Immutable; start from {@link #of}.
 *
 * @param length the length of the runs, as a multiple of the usual
 * @param settings parameter values by key; each goes to the models that know it
 */
public record Comparison(Web web, int replicates, long seed, int threads, double length, Map<String, String> settings) {
    /** The name of the report in the results folder. */
    public static final String REPORT = "report.html";

    public static final int USUAL_REPLICATES = 10;

    private static final int MAX_REPLICATES = 100_000;
    private static final double MAX_LENGTH = 1000;

    public Comparison {
        if (replicates < 2 || replicates > MAX_REPLICATES) {
            throw new InputException("replicates must be from 2 to " + MAX_REPLICATES + ", not " + replicates);
        }
        if (threads < 1) {
            throw new InputException("threads must be at least 1, not " + threads);
        }
        if (!(length > 0 && length <= MAX_LENGTH)) {
            throw new InputException(
                    "length must be above 0 and at most " + Numbers.text(MAX_LENGTH) + ", not " + Numbers.text(length));
        }
        settings = Collections.unmodifiableMap(new LinkedHashMap<>(settings));
    }

    /** The comparison at its usual size, on all cores. */
    public static Comparison of(Web web) {
        return new Comparison(web, USUAL_REPLICATES, 1, Runtime.getRuntime().availableProcessors(), 1, Map.of());
    }

    public Comparison withReplicates(int count) {
        return new Comparison(web, count, seed, threads, length, settings);
    }

    public Comparison withSeed(long other) {
        return new Comparison(web, replicates, other, threads, length, settings);
    }

    public Comparison withThreads(int count) {
        return new Comparison(web, replicates, seed, count, length, settings);
    }

    /** The number of runs, if all four models can be applied. */
    public int runCount() {
        return 2 * replicates * Paper.values().length;
    }

    /** The web without the producers that nothing eats, each of which would take all of a shared capacity. */
    Web linkedWeb() {
        return web.restrictedTo(node -> web.speciesOf(node).stages().stream()
                .anyMatch(stage -> !web.isProducer(stage)
                        || Arrays.stream(web.predators(stage)).anyMatch(predator -> predator != stage)));
    }

    /**
     * Runs it, and writes the report, its figures and its tables into a folder.
     *
     * @param progress called on the calling thread
     * @return a verdict for each model and measure, the table of effects, the main figures, and what needs attention
     * @throws InputException if no model can run the web, or the folder holds something else or cannot be written
     * @throws CancellationException if the progress says stop
     */
    public Findings run(Path folder, Progress progress) {
        ComparisonReport.requireUsable(folder);
        if (web.nodes().noneMatch(web::eatsOthers)) {
            throw new InputException("the web has no feeding links, so there is nothing to compare");
        }
        List<Study> studies = Arrays.stream(Paper.values())
                .map(paper -> new Study(paper, this))
                .toList();
        requireKnownKeys(studies);
        if (studies.stream().allMatch(study -> study.obstacle().isPresent())) {
            throw new InputException(studies.getFirst().obstacle().orElseThrow());
        }
        Lanes.engage();
        List<Function<Progress, Pair>> tasks = new ArrayList<>();
        for (Study study : studies) {
            for (int number = 1; number <= replicates && study.obstacle().isEmpty(); number++) {
                int replicate = number;
                tasks.add(watcher -> study.run(replicate, watcher));
            }
        }
        List<Pair> pairs = Workers.runAll(tasks, threads, progress);
        List<Evidence> evidence = studies.stream()
                .map(study -> new Evidence(
                        study,
                        pairs.stream()
                                .filter(pair -> pair.paper() == study.paper())
                                .toList()))
                .toList();
        return new ComparisonReport(this, evidence).write(folder);
    }

    private void requireKnownKeys(List<Study> studies) {
        for (String key : settings.keySet()) {
            if (studies.stream().allMatch(study -> study.plan().find(key).isEmpty())) {
                throw Spelling.unknown(
                        "parameter",
                        key,
                        studies.stream()
                                .flatMap(study -> study.plan().model().settings().parameters().stream())
                                .map(Parameter::name)
                                .toList());
            }
        }
    }
}
