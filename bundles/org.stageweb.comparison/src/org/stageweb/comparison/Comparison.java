package org.stageweb.comparison;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stageweb.api.Address;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Parameter;
import org.stageweb.api.Range;
import org.stageweb.api.Settings;
import org.stageweb.api.Source;
import org.stageweb.api.Spelling;
import org.stageweb.api.numerics.Lanes;
import org.stageweb.api.solver.RunFailure;
import org.stageweb.api.study.Evaluator;
import org.stageweb.api.study.Inquiry;
import org.stageweb.api.study.Report;
import org.stageweb.api.study.Setup;
import org.stageweb.api.study.Study;
import org.stageweb.api.web.Calibrated;
import org.stageweb.api.web.Species;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;

/** The study {@code compare}: one web with and without life stages, under each of some models. */
public final class Comparison implements Study {
    private static final int USUAL_REPLICATES = 10;
    private static final int MAX_REPLICATES = 100_000;

    private static final Parameter<List<String>> MODELS = Parameter.list("model")
            .meaning(Parameter.Meaning.MODEL)
            .label("Models")
            .help(
                    "A model to ask, by id or file. By default those of the four papers, and calibrated atn if a web with stages has biomasses; for a web from Ecopath, ecosim and calibrated atn.")
            .source(Source.ourChoice(""));
    private static final Parameter<Double> LENGTH = Parameter.number("length", 1, new Range(0, false, 1000, true))
            .label("Length of the runs")
            .help("Make the runs this many times as long as usual.")
            .source(Source.ourChoice(""));

    private static final Parameter<List<String>> SPECIES = Parameter.nodes("species")
            .label("Species to fish")
            .help(
                    "A species to ask about where both versions fit the site. By default, up to six with the most biomass.")
            .source(Source.ourChoice("each takes about 250 runs"));

    @Override
    public String description() {
        return "Run a web with and without life stages under each of the four papers' models, or under others."
                + " With measured biomasses, both versions also fit the site.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(MODELS, LENGTH, SPECIES);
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
        Web structured = structured(inquiry.setup(), web);
        List<Contrast> contrasts = new ArrayList<>();
        List<Site> sites = new ArrayList<>();
        List<String> obstacles = new ArrayList<>();
        for (String model : models(settings, web, structured, report.notes())) {
            Setup setup = inquiry.setup().withModel(inquiry.file(model).toString());
            if (!Site.fits(setup.modelId(), web)) {
                contrasts.add(new Contrast(setup, question));
                continue;
            }
            try {
                sites.add(new Site(withStages(setup, structured, report.notes()), question, settings.get(SPECIES)));
            } catch (InputException | RunFailure e) {
                obstacles.add(setup.modelId() + " cannot fit the site: " + e.getMessage());
            }
        }
        boolean impossible = sites.isEmpty()
                && contrasts.stream().allMatch(contrast -> contrast.obstacle().isPresent());
        if (impossible && !obstacles.isEmpty()) {
            throw new InputException(obstacles.getFirst());
        }
        refuseUnknownValues(
                question,
                Stream.concat(
                                contrasts.stream().map(Contrast::setup),
                                sites.stream().map(Site::setup))
                        .toList());
        if (impossible) {
            throw new InputException(contrasts.getFirst().obstacle().orElseThrow());
        }
        obstacles.forEach(report.notes()::warn);
        if (structured != web && !contrasts.isEmpty()) {
            report.notes()
                    .warn("The stage structure is used only where both versions fit the site. The other models split"
                            + " species by their own protocols.");
        }
        if (sites.isEmpty() && !settings.get(SPECIES).isEmpty()) {
            report.notes().warn("species has no effect: no model fits the site here.");
        }
        run(inquiry.evaluator(), question, contrasts, sites).fill(report);
    }

    private static ComparisonReport run(
            Evaluator evaluator, Question question, List<Contrast> contrasts, List<Site> sites) {
        int replicates = question.replicates();
        List<Contrast> possible = contrasts.stream()
                .filter(contrast -> contrast.obstacle().isEmpty())
                .toList();
        List<Site.Probe> probes =
                sites.stream().flatMap(site -> site.probes().stream()).toList();
        int pairs = possible.size() * replicates;
        List<Evaluator.Result> results =
                evaluator.evaluate("pairs of runs", pairs + probes.size(), (index, findings) -> {
                    Lanes.engage();
                    if (index < pairs) {
                        possible.get(index / replicates)
                                .run(index % replicates + 1)
                                .write(findings);
                    } else {
                        probes.get(index - pairs).measure(findings);
                    }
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
        Map<Site.Probe, Evaluator.Result> measured = new HashMap<>();
        IntStream.range(0, probes.size()).forEach(i -> measured.put(probes.get(i), results.get(pairs + i)));
        return new ComparisonReport(question, evidence, new SiteReport(sites, measured));
    }

    private static boolean hasStages(Web web) {
        return web.species().stream().anyMatch(Species::isStaged);
    }

    /** On the web with its own stages, or those of the scenario's structure, or else with juveniles and adults. */
    private static Setup withStages(Setup setup, Web structured, Notes notes) {
        if (!hasStages(structured) && Site.CALIBRATED.equals(setup.modelId())) {
            notes.assume("The web has no stages, so each consumer is split into a juvenile and an adult.");
            return setup.withFinishedWeb(structured(setup.withStructure("juvenile-adult"), structured));
        }
        return structured == setup.givenWeb().orElseThrow()
                ? setup.withStructure(Protocol.NO_STRUCTURE)
                : setup.withFinishedWeb(structured);
    }

    /** The web after the run's stage structure, if that changes its stages; else the very same web. */
    private static Web structured(Setup setup, Web web) {
        WebBuilder plain = Calibrated.withoutStart(web).toBuilder();
        plain.properties().keySet().removeIf(key -> key.startsWith(Calibrated.PREFIX));
        Setup own = setup.withModel(Site.CALIBRATED).withWeb(plain.build());
        try {
            own.withStructure(Protocol.NO_STRUCTURE).web(new Notes());
        } catch (InputException e) {
            // The fault is not the structure's, and each model will say whether it minds.
            return web;
        }
        Web after = own.web(new Notes());
        return after.names(_ -> true).equals(web.names(_ -> true))
                        && after.species().equals(web.species())
                ? web
                : after;
    }

    private static List<String> models(Settings settings, Web web, Web structured, Notes notes) {
        List<String> named = settings.get(MODELS).stream().distinct().toList();
        if (!named.isEmpty()) {
            return named;
        }
        if (hasStages(web) && Site.BALANCED.equals(web.properties().get(Web.RUN_PREFIX + "model"))) {
            return List.of(Site.BALANCED, Site.CALIBRATED);
        }
        List<String> usual =
                new ArrayList<>(Protocol.OF_PAPERS.stream().map(Protocol::model).toList());
        if (Site.fits(Site.CALIBRATED, web) && hasStages(structured)) {
            usual.add(Site.CALIBRATED);
        } else if (Site.fits(Site.CALIBRATED, web)) {
            notes.assume(
                    "The web has biomasses but no stages. --model atn gives it some, with both versions fitting the site.");
        }
        return usual;
    }

    private static void refuseUnknownValues(Question question, List<Setup> setups) {
        for (String key : question.values().keySet()) {
            if (setups.stream().noneMatch(setup -> setup.knows(key))) {
                if (Address.parse(key).isTrait()) {
                    setups.getFirst().declaration(key);
                }
                throw Spelling.unknown(
                        "parameter",
                        key,
                        setups.stream()
                                .flatMap(setup -> setup.modelSettings().parameters().stream())
                                .map(Parameter::name)
                                .toList());
            }
        }
    }
}
