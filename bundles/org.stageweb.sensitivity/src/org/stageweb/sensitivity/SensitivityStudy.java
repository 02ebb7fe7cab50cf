package org.stageweb.sensitivity;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Parameter;
import org.stageweb.api.Parameter.Meaning;
import org.stageweb.api.Range;
import org.stageweb.api.Settings;
import org.stageweb.api.solver.RunFailure;
import org.stageweb.api.study.Evaluator;
import org.stageweb.api.study.Inquiry;
import org.stageweb.api.study.Report;
import org.stageweb.api.study.Setup;
import org.stageweb.api.study.Study;
import org.stageweb.sensitivity.design.Design;
import org.stageweb.sensitivity.design.LatinHypercube;
import org.stageweb.sensitivity.design.Morris;
import org.stageweb.sensitivity.design.Sobol;

/** Would the conclusion survive other values, and which of them matter? */
public final class SensitivityStudy implements Study {
    private static final int MOST_INPUTS = 3000;
    private static final long MOST_RUNS = 2_000_000;
    private static final long MOST_COORDINATES = 30_000_000;
    /** The numbers of trajectories that are held for the bands. */
    private static final long BAND_NUMBERS = 6_000_000;

    private static final Parameter<List<String>> VARY = Parameter.list("vary")
            .label("Values to vary")
            .meaning(Meaning.ADDRESS)
            .help("ADDRESS=LOW..HIGH, ADDRESS=20%, or a distribution: loguniform(low, high), normal(mean, sd),"
                    + " lognormal(median, sdlog), triangular(low, mode, high), beta(a, b), gamma(shape, scale).");
    private static final Parameter<Boolean> PEDIGREE = Parameter.flag("pedigree", false)
            .label("Vary by the pedigree")
            .help("Vary each value of an Ecopath model within the range that its pedigree gives.");
    private static final Parameter<String> DRAWS = Parameter.text("draws", "")
            .label("Draws of a fit")
            .meaning(Meaning.FILE)
            .help("A table with a column for each address and a row for each draw, such as a fit's draws.csv.");
    private static final Parameter<List<String>> METRIC = Parameter.list("metric")
            .label("Results")
            .meaning(Meaning.METRIC)
            .help("The results to explain. By default, those of the analyses and the mean biomass of each species.");
    private static final Parameter<String> METHOD = Parameter.choice(
                    "method", "automatic", Method.SOBOL.word, Method.LATIN_HYPERCUBE.word, Method.MORRIS.word)
            .help("sobol shares out the variance, latin-hypercube is the cheapest way to bands, and morris screens"
                    + " hundreds of values. automatic is sobol, but latin-hypercube for a pedigree or a fit's draws.");
    private static final Parameter<Integer> SAMPLES = Parameter.integer("samples", 0, Range.between(0, MOST_RUNS))
            .help("N. For k values, sobol makes N(k + 2) runs, latin-hypercube N, and morris N(k + 1) + 200. With 0 it"
                    + " is 1,024, 1,000 (at least 2k) or 20.");
    private static final Parameter<List<String>> KEEP = Parameter.list("keep")
            .label("Keep only")
            .help("A test that a draw must pass under the first treatment: " + Filter.PERSISTING
                    + ", for every species persisting, or a comparison such as final_biomass[Pike]>0.1.");

    @Override
    public String description() {
        return "Draws uncertain values, and gives bands on the results and a ranking of the values that matter.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(VARY, METRIC, METHOD, SAMPLES, KEEP, PEDIGREE, DRAWS);
    }

    @Override
    public boolean isPlannedAhead(Settings settings) {
        return true;
    }

    @Override
    public void conduct(Inquiry inquiry, Settings settings, Report report) {
        Notes notes = report.notes();
        Map<String, Setup> treatments = new LinkedHashMap<>(inquiry.treatments());
        if (inquiry.setup().givenWeb().isEmpty()) {
            notes.assume("Every draw runs on the same generated web, that of the first replicate.");
        }
        Inputs inputs = new Inputs(treatments, notes);
        settings.get(VARY).forEach(text -> inputs.vary(text, false));
        if (settings.get(PEDIGREE)) {
            Pedigree.ranges(inquiry.setup(), notes).forEach(text -> inputs.vary(text, true));
            treatments.replaceAll((_, setup) -> Pedigree.withWholeDiets(setup, notes));
        }
        int ranged = inputs.size();
        ListedDraws listed = listed(inquiry, settings, inputs, notes);
        Method method = method(settings);
        int samples = samples(settings, method, inputs, listed, notes);
        requireRoom(method, inputs.size(), samples, treatments.size());
        Design design = switch (method) {
            case SOBOL -> new Sobol(ranged, samples, inquiry.seed());
            case LATIN_HYPERCUBE -> new LatinHypercube(ranged, samples, inquiry.seed(), listed.rows());
            case MORRIS -> new Morris(ranged, samples, inquiry.seed());
        };
        List<Filter> filters = settings.get(KEEP).stream().map(Filter::parse).toList();
        List<String> tested =
                filters.stream().flatMap(filter -> filter.metric().stream()).toList();
        Plan plan = plan(
                design,
                inputs,
                Pilot.arms(inquiry.observations(), treatments, settings.get(METRIC), tested, inputs, design, notes),
                filters);
        Evaluator evaluator = inquiry.evaluator();
        List<Outcomes> outcomes = Outcomes.of(
                plan,
                evaluator.evaluate(
                        "drawing",
                        plan.tasks(),
                        plan::compute,
                        first -> evaluator.show(() -> Bands.progress(Outcomes.of(
                                        plan,
                                        first.subList(
                                                0,
                                                Math.min(
                                                        first.size(),
                                                        plan.banded()
                                                                * plan.arms().size())))
                                .getFirst()))));
        Outcomes control = outcomes.getFirst();
        if (control.count(Outcomes.Fate.KEPT) == 0) {
            throw new RunFailure("no draw is left: " + control.count(Outcomes.Fate.REJECTED) + " were rejected and "
                    + control.failures.size() + " failed"
                    + (control.failures.isEmpty() ? "" : ", the first because " + control.failures.getFirst()));
        }
        new SensitivityReport(plan, method, outcomes, report).write(samples, evaluator);
    }

    private static ListedDraws listed(Inquiry inquiry, Settings settings, Inputs inputs, Notes notes) {
        if (settings.get(DRAWS).isEmpty()) {
            return ListedDraws.NONE;
        }
        Path file = inquiry.file(settings.get(DRAWS));
        ListedDraws listed = ListedDraws.read(file, notes);
        try {
            listed.addresses().forEach(inputs::list);
        } catch (InputException e) {
            throw e.within(file.toString());
        }
        return listed;
    }

    private static Method method(Settings settings) {
        boolean listed = !settings.get(DRAWS).isEmpty();
        if ("automatic".equals(settings.get(METHOD))) {
            return listed || settings.get(PEDIGREE) ? Method.LATIN_HYPERCUBE : Method.SOBOL;
        }
        Method method = Method.of(settings.get(METHOD));
        if (listed && method != Method.LATIN_HYPERCUBE) {
            throw new InputException(
                    "the method " + method.word + " moves values one by one, which would break the ties"
                            + " between listed draws; use " + Method.LATIN_HYPERCUBE.word);
        }
        return method;
    }

    private static int samples(Settings settings, Method method, Inputs inputs, ListedDraws listed, Notes notes) {
        int rows = listed.rows().size();
        int asked = settings.get(SAMPLES);
        if (asked == 1) {
            throw new InputException("samples must be at least 2");
        }
        if (listed.addresses().isEmpty()) {
            int usual = method == Method.LATIN_HYPERCUBE
                    ? Math.max(method.usualSamples, 2 * inputs.size())
                    : method.usualSamples;
            return asked > 0 ? asked : usual;
        }
        if (asked > rows && inputs.size() == listed.addresses().size()) {
            notes.warn("The table has only " + rows + " draws, so " + asked + " samples cannot be made.");
            return rows;
        }
        if (asked > 0 && asked < rows) {
            notes.assume("The first " + asked + " of the table's " + rows + " draws are run.");
        }
        return asked > 0 ? asked : rows;
    }

    private static void requireRoom(Method method, int inputs, int samples, int treatments) {
        if (inputs == 0) {
            throw new InputException(
                    "nothing varies; name each value, as in --vary K=5..20 or --vary 'body_mass[*]=20%'");
        }
        if (inputs > MOST_INPUTS) {
            throw new InputException(inputs + " values vary; the limit is " + MOST_INPUTS);
        }
        long runs = method.runs(inputs, samples) * treatments;
        if (runs > MOST_RUNS || (long) inputs * samples > MOST_COORDINATES) {
            throw new InputException(samples + " samples of " + Notes.count(inputs, "value") + " take " + runs
                    + " runs; the limits are " + MOST_RUNS + " runs, and " + MOST_COORDINATES
                    + " for samples times values."
                    + " Lower samples"
                    + (method == Method.SOBOL ? ", or screen the values with the method morris" : ""));
        }
    }

    /** Long runs keep fewer of their times for the bands, and very many draws do not all keep theirs. */
    private static Plan plan(Design design, Inputs inputs, List<Arm> arms, List<Filter> filters) {
        long nodes = arms.stream().mapToLong(arm -> arm.web().nodeCount()).sum();
        int times = Math.clamp(BAND_NUMBERS / nodes / design.draws(), 51, 201);
        List<Arm> thinned = arms.stream().map(arm -> arm.thinnedTo(times)).toList();
        long each = thinned.stream()
                .mapToLong(arm -> (long) arm.web().nodeCount() * arm.times().length)
                .sum();
        return new Plan(design, inputs, thinned, filters, (int) Math.min(design.draws(), 2 * BAND_NUMBERS / each));
    }
}
