package org.stageweb.comparison;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stageweb.api.Address;
import org.stageweb.api.InputException;
import org.stageweb.api.Parameter;
import org.stageweb.api.Range;
import org.stageweb.api.Settings;
import org.stageweb.api.Source;
import org.stageweb.api.Spelling;
import org.stageweb.api.numerics.Lanes;
import org.stageweb.api.study.Evaluator;
import org.stageweb.api.study.Inquiry;
import org.stageweb.api.study.Report;
import org.stageweb.api.study.Study;
import org.stageweb.api.web.Web;

/** The study {@code compare}: one web with and without life stages, under each of some models. */
public final class Comparison implements Study {
    private static final int USUAL_REPLICATES = 10;
    private static final int MAX_REPLICATES = 100_000;

    private static final Parameter<List<String>> MODELS = Parameter.list("model")
            .meaning(Parameter.Meaning.MODEL)
            .label("Models")
            .help("A model to ask, by id or file. By default, those of the four papers.")
            .source(Source.ourChoice(""));
    private static final Parameter<Double> LENGTH = Parameter.number("length", 1, new Range(0, false, 1000, true))
            .label("Length of the runs")
            .help("Make the runs this many times as long as usual.")
            .source(Source.ourChoice(""));

    @Override
    public String description() {
        return "Run a web with and without life stages under each of the four papers' models, or under others.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(MODELS, LENGTH);
    }

    @Override
    public boolean isPlannedAhead(Settings settings) {
        return true;
    }

    @Override
    public int usualReplicates() {
        return USUAL_REPLICATES;
    }

    @Override
    public Optional<String> replacesFolderWith() {
        return Optional.of("species.csv");
    }

    @Override
    public void conduct(Inquiry inquiry, Settings settings, Report report) {
        int replicates = inquiry.replicates();
        if (replicates < 2 || replicates > MAX_REPLICATES) {
            throw new InputException("replicates must be from 2 to " + MAX_REPLICATES + ", not " + replicates);
        }
        Web web = inquiry.setup()
                .givenWeb()
                .orElseThrow(() -> new InputException("compare needs a web, and this scenario has a generator"));
        if (web.nodes().noneMatch(web::eatsOthers)) {
            throw new InputException("the web has no feeding links, so there is nothing to compare");
        }
        Question question = new Question(web, replicates, inquiry.seed(), settings.get(LENGTH), inquiry.values());
        List<Contrast> contrasts = models(settings).stream()
                .map(model -> new Contrast(
                        inquiry.setup().withModel(inquiry.file(model).toString()), question))
                .toList();
        refuseUnknownValues(question, contrasts);
        List<Contrast> possible = contrasts.stream()
                .filter(contrast -> contrast.obstacle().isEmpty())
                .toList();
        if (possible.isEmpty()) {
            throw new InputException(contrasts.getFirst().obstacle().orElseThrow());
        }
        List<Evaluator.Result> results = inquiry.evaluator()
                .evaluate("pairs of runs", possible.size() * replicates, (index, findings) -> {
                    Lanes.engage();
                    possible.get(index / replicates).run(index % replicates + 1).write(findings);
                });
        List<Evidence> evidence = new ArrayList<>();
        for (Contrast contrast : contrasts) {
            int first = possible.indexOf(contrast) * replicates;
            evidence.add(new Evidence(
                    contrast,
                    IntStream.range(0, first < 0 ? 0 : replicates)
                            .mapToObj(i -> Pair.read(i + 1, results.get(first + i)))
                            .toList()));
        }
        new ComparisonReport(question, evidence).fill(report);
    }

    private static List<String> models(Settings settings) {
        List<String> named = settings.get(MODELS).stream().distinct().toList();
        return named.isEmpty()
                ? Protocol.OF_PAPERS.stream().map(Protocol::model).toList()
                : named;
    }

    private static void refuseUnknownValues(Question question, List<Contrast> contrasts) {
        for (String key : question.values().keySet()) {
            if (contrasts.stream().noneMatch(contrast -> contrast.setup().knows(key))) {
                if (Address.parse(key).isTrait()) {
                    contrasts.getFirst().setup().declaration(key);
                }
                throw Spelling.unknown(
                        "parameter",
                        key,
                        contrasts.stream()
                                .flatMap(contrast -> contrast.setup().modelSettings().parameters().stream())
                                .map(Parameter::name)
                                .toList());
            }
        }
    }
}
