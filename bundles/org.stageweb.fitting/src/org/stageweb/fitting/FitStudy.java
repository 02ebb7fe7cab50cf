package org.stageweb.fitting;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.stageweb.api.Address;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Parameter;
import org.stageweb.api.Parameter.Meaning;
import org.stageweb.api.Range;
import org.stageweb.api.Settings;
import org.stageweb.api.observed.Observations;
import org.stageweb.api.observed.ObservedSeries;
import org.stageweb.api.solver.RunFailure;
import org.stageweb.api.study.Inquiry;
import org.stageweb.api.study.Report;
import org.stageweb.api.study.Setup;
import org.stageweb.api.study.Study;
import org.stageweb.api.web.Species;
import org.stageweb.api.web.Web;

/** Which values make the model match observed series, and how sure is that? */
public final class FitStudy implements Study {
    private static final int MOST_FREE = 500;

    private static final Parameter<String> OBSERVED = Parameter.text("observed", "")
            .label("Observed series")
            .meaning(Meaning.FILE)
            .help("A table with a column of times and one for each node or species, or in long form, or a time series"
                    + " of Ecopath with Ecosim. By default, the scenario's observations.");
    private static final Parameter<List<String>> FREE = Parameter.list("free")
            .label("Values to fit")
            .meaning(Meaning.ADDRESS)
            .help("ADDRESS or ADDRESS=LOW..HIGH. Without a range, a positive value may move 1,000-fold.");
    private static final Parameter<String> SPLIT = Parameter.choice("per", "block", "consumer", "match")
            .label("One value per")
            .help(
                    "Whether an address with several matches is one value, one for each consumer, or one for each match.");
    private static final Parameter<OptionalDouble> ANOMALIES = Parameter.optionalNumber("anomalies", Range.POSITIVE)
            .label("Length of an anomaly")
            .unit("the table's time")
            .help("Also fit a factor on primary production in each period of this length: 1 for yearly anomalies.");
    private static final Parameter<String> ANOMALIES_OF = Parameter.text("anomaliesOf", "")
            .meaning(Meaning.ADDRESS)
            .help("What the anomalies multiply. By default, the model's productivity.");
    private static final Parameter<String> ZEROS = Parameter.choice("zeros", "omit", "undetected")
            .help("A zero is left out, or stands for anything below half the smallest other value of its series.");
    private static final Parameter<Double> HOLD_BACK = Parameter.number("holdBack", 0, Range.NOT_NEGATIVE)
            .unit("the table's time")
            .help("Leave this much of the end out of the fit, and score the forecast of it against \"no change\".");
    private static final Parameter<Boolean> PROFILE = Parameter.flag("profile", false)
            .label("Profile likelihood")
            .help("Take the intervals from the profile likelihood: slower, and right where they are lopsided.");
    private static final Parameter<Boolean> WITHOUT_STAGES = Parameter.flag("withoutStages", false)
            .label("Also without stages")
            .help("Also fit with each species collapsed to one node, and rank the fits by AICc.");
    private static final Parameter<Integer> STARTS = Parameter.integer("starts", 0, Range.between(0, 10_000))
            .help("The number of starts of the search. With 0 it goes on until several agree on the best fit.");
    private static final Parameter<Integer> DRAWS = Parameter.integer("draws", 1000, Range.between(0, 100_000))
            .help("The number of plausible sets of values in draws.csv, which the study sensitivity can run.");

    @Override
    public String description() {
        return "Finds the values with which the model best matches observed series, and says how sure they are.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        List<Parameter<?>> reading = Observations.parameters();
        // What the series are is asked straight after where they are.
        return Stream.<List<Parameter<?>>>of(
                        List.of(OBSERVED, FREE),
                        reading.subList(0, 2),
                        List.of(
                                PROFILE,
                                HOLD_BACK,
                                WITHOUT_STAGES,
                                SPLIT,
                                ZEROS,
                                ANOMALIES,
                                ANOMALIES_OF,
                                STARTS,
                                DRAWS),
                        reading.subList(2, reading.size()))
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public void conduct(Inquiry inquiry, Settings settings, Report report) {
        Notes notes = report.notes();
        if (settings.get(ANOMALIES).isEmpty() && !settings.get(ANOMALIES_OF).isEmpty()) {
            throw new InputException("anomaliesOf needs anomalies, the length of each: 1 for yearly ones");
        }
        if (settings.get(FREE).isEmpty() && settings.get(ANOMALIES).isEmpty()) {
            throw new InputException(
                    "nothing is free; name each value to fit, as in --free K or --free 'm[Perch]=0.1..2'");
        }
        Map<String, Setup> treatments = treatments(inquiry, settings, notes);
        Map<String, Web> webs = new LinkedHashMap<>();
        treatments.forEach((name, setup) -> webs.put(name, setup.prepare(notes).web()));
        List<Inquiry.Observations> tables = tables(inquiry, settings);
        Observations observed = Observations.read(
                tables,
                webs.values().stream()
                        .max(Comparator.comparingInt(Web::nodeCount))
                        .orElseThrow(),
                inquiry.setup().scales(),
                notes);
        Evidence evidence =
                new Evidence(observed, "undetected".equals(settings.get(ZEROS)), settings.get(HOLD_BACK), notes);
        requireTargets(webs, evidence, notes);
        Map<String, Fitter> fitters = new LinkedHashMap<>();
        treatments.forEach((name, setup) -> {
            List<String> free = known(settings.get(FREE), name, treatments, notes);
            Candidate candidate =
                    candidate(name, Forcings.driven(setup, observed, notes), free, evidence, settings, notes);
            fitters.put(name, new Fitter(candidate, evidence, inquiry.evaluator(), notes));
        });
        List<Fit> fits = new ArrayList<>();
        List<String> failures = new ArrayList<>();
        fitters.forEach((name, fitter) -> {
            try {
                fits.add(fitter.fit(settings.get(STARTS), settings.get(PROFILE), inquiry.seed()));
            } catch (RunFailure failure) {
                failures.add((fitters.size() > 1 ? "'" + name + "'" : "the model") + " could not be fitted: "
                        + failure.getMessage());
            }
        });
        if (fits.isEmpty()) {
            throw new RunFailure(failures.getFirst());
        }
        failures.forEach(notes::warn);
        new FitReport(fits, report).write(tables, settings.get(DRAWS), inquiry.seed());
    }

    private static Map<String, Setup> treatments(Inquiry inquiry, Settings settings, Notes notes) {
        Map<String, Setup> given = inquiry.treatments();
        if (!settings.get(WITHOUT_STAGES)) {
            return given;
        }
        Map<String, Setup> both = new LinkedHashMap<>();
        given.forEach((name, setup) -> {
            Web web = setup.web(notes);
            if (web.species().stream().noneMatch(Species::isStaged)) {
                throw new InputException("withoutStages needs a web with life stages, and this one has none");
            }
            boolean drawn = setup.withStructure("none").web(new Notes()).species().stream()
                    .anyMatch(Species::isStaged);
            String prefix = given.size() > 1 ? name + ", " : "";
            both.put(prefix + "with stages", setup);
            both.put(prefix + "without stages", setup.withStructure(drawn ? "collapse" : "none"));
        });
        return both;
    }

    /** The study's own table, or else the scenario's; what the study says of reading them comes on top. */
    private static List<Inquiry.Observations> tables(Inquiry inquiry, Settings settings) {
        List<Inquiry.Observations> tables = settings.get(OBSERVED).isEmpty()
                ? inquiry.observations()
                : List.of(new Inquiry.Observations(inquiry.file(settings.get(OBSERVED)), Map.of()));
        if (tables.isEmpty()) {
            throw new InputException("there is nothing to fit to; name a table of series with --observed FILE");
        }
        return tables.stream()
                .map(table -> {
                    Map<String, String> values = new LinkedHashMap<>(table.settings());
                    Observations.parameters().stream()
                            .filter(settings::isGiven)
                            .forEach(parameter -> values.put(parameter.name(), settings.text(parameter)));
                    return new Inquiry.Observations(table.file(), values);
                })
                .toList();
    }

    private static void requireTargets(Map<String, Web> webs, Evidence evidence, Notes notes) {
        for (ObservedSeries series : evidence.series) {
            Address target = Address.ofNode("biomass", series.target());
            webs.forEach((treatment, web) -> {
                if (target.rows(web).length == 0) {
                    throw new InputException("'" + treatment + "' has no " + series.target() + ". Fits can only be"
                            + " ranked on the same series, so observe whole species");
                }
            });
            if (series.quantity() == ObservedSeries.Quantity.COUNT
                    && !series.index()
                    && webs.values().stream()
                                    .map(web -> target.rows(web).length)
                                    .distinct()
                                    .count()
                            > 1) {
                notes.warn(
                        series.name() + " is counted, and without stages all its individuals have one mass. That alone"
                                + " can decide the ranking, so make the series an index, or free that body_mass.");
            }
        }
    }

    /** The free values that a treatment has. One that no treatment has stays, and is refused with the nearest address. */
    private static List<String> known(List<String> free, String name, Map<String, Setup> treatments, Notes notes) {
        List<String> known = new ArrayList<>();
        for (String text : free) {
            String address = Address.split(text).address();
            List<String> knowing = treatments.entrySet().stream()
                    .filter(treatment -> treatment.getValue().knows(address))
                    .map(Map.Entry::getKey)
                    .toList();
            if (knowing.isEmpty() || knowing.contains(name)) {
                known.add(text);
            } else {
                notes.assume("'" + name + "' has no " + address + ", and is fitted without it.");
            }
        }
        return known;
    }

    private static Candidate candidate(
            String name, Setup setup, List<String> texts, Evidence evidence, Settings settings, Notes notes) {
        List<FreeValue> free = new ArrayList<>(new FreeValues(setup, notes).read(texts, settings.get(SPLIT)));
        Forcings.Anomalies anomalies = settings.get(ANOMALIES).isEmpty()
                ? new Forcings.Anomalies(setup, List.of(), new double[0])
                : Forcings.anomalies(
                        setup,
                        settings.get(ANOMALIES).getAsDouble(),
                        settings.get(ANOMALIES_OF),
                        evidence.clock,
                        evidence.fittedEnd());
        free.addAll(anomalies.factors());
        if (free.isEmpty()) {
            throw new InputException("'" + name + "' has none of the free values; free one that it has");
        }
        if (free.size() > MOST_FREE) {
            throw new InputException(free.size() + " values are free; the limit is " + MOST_FREE);
        }
        if (free.size() + evidence.indices() >= evidence.count()) {
            throw new InputException(Notes.count(evidence.count(), "observation") + " cannot fix "
                    + Notes.count(free.size() + (long) evidence.indices(), "value")
                    + (evidence.indices() > 0 ? ", counting the scales of indices" : "") + "; free fewer");
        }
        return new Candidate(
                name,
                settings.get(WITHOUT_STAGES) ? name.replaceFirst("(, )?with(out)? stages$", "") : name,
                anomalies.setup(),
                free,
                anomalies.times());
    }
}
