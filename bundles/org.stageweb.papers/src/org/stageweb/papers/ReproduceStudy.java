package org.stageweb.papers;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.stageweb.api.Parameter;
import org.stageweb.api.Range;
import org.stageweb.api.Settings;
import org.stageweb.api.Source;
import org.stageweb.api.solver.RunFailure;
import org.stageweb.api.study.Inquiry;
import org.stageweb.api.study.Report;
import org.stageweb.api.study.Study;
import org.stageweb.experiment.Overrides;
import org.stageweb.experiment.ScenarioInquiry;
import org.stageweb.experiment.results.Results;

/** The study {@code reproduce}. Each of a paper's experiments gets a results folder inside the study's. */
public final class ReproduceStudy implements Study {
    private static final Source OURS = Source.ourChoice("");
    private static final Parameter<String> PAPER = Parameter.choice(
                    "paper", Reproduction.ids().toArray(String[]::new))
            .help("The paper.")
            .source(OURS);
    private static final Parameter<Boolean> QUICK = Parameter.flag("quick", false)
            .help("Only the main experiment, at a size that takes about two minutes.")
            .source(OURS);
    private static final Parameter<OptionalDouble> REPLICATES = Parameter.optionalNumber("replicates", Range.atLeast(1))
            .help("The size of the main experiment. By default, the paper's.")
            .source(OURS);
    private static final Parameter<OptionalDouble> VARIANTS = Parameter.optionalNumber(
                    "variantReplicates", Range.NOT_NEGATIVE)
            .help("The size of every experiment but the main one; 0 leaves them out.")
            .source(OURS);

    @Override
    public String description() {
        return "Run a paper's experiments, draw its figures, and compare with its claims.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(PAPER, QUICK, REPLICATES, VARIANTS);
    }

    @Override
    public Optional<Parameter<?>> subject() {
        return Optional.of(PAPER);
    }

    @Override
    public Optional<String> replacesFolderWith() {
        return Optional.of(Reproduction.CLAIMS);
    }

    @Override
    public void conduct(Inquiry inquiry, Settings settings, Report report) {
        ScenarioInquiry asked = (ScenarioInquiry) inquiry;
        Reproduction reproduction = new Reproduction(
                settings.get(PAPER),
                asked.folder().path(),
                new Reproduction.Scope(settings.get(QUICK), whole(settings, VARIANTS)),
                new Overrides(
                        whole(settings, REPLICATES),
                        OptionalLong.of(inquiry.seed()),
                        asked.isExact(),
                        inquiry.values()),
                report.notes());
        List<Reproduction.Part> parts = reproduction.parts();
        reproduction.run(
                part -> {
                    String stage =
                            "experiment " + (parts.indexOf(part) + 1) + " of " + parts.size() + ", " + part.name();
                    Results results = asked.run(part.experiment(), part.folder(), stage, report.notes());
                    if (results.failedCount() == results.doneCount()) {
                        throw new RunFailure(
                                "every run of " + part.folder() + " failed; the first: " + results.cause(0));
                    }
                    return results;
                },
                report);
    }

    private static OptionalInt whole(Settings settings, Parameter<OptionalDouble> size) {
        return settings.get(size).stream()
                .mapToInt(_ -> Parameter.integer(size.name(), 1, size.range()).read(settings.text(size)))
                .findFirst();
    }
}
