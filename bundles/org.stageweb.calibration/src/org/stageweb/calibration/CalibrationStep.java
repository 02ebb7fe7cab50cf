package org.stageweb.calibration;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stageweb.api.Notes;
import org.stageweb.api.Parameter;
import org.stageweb.api.Settings;
import org.stageweb.api.Trait;
import org.stageweb.api.dynamics.Model;
import org.stageweb.api.study.Preparation;
import org.stageweb.api.study.Setup;
import org.stageweb.api.web.Calibrated;
import org.stageweb.api.web.Web;
import org.stageweb.calibration.flows.FlowMethod;

/** Calibration as a step of a scenario. */
public final class CalibrationStep implements Preparation {
    private record Outcome(Model model, Web web, Notes notes) {}

    private static final int MOST_REMEMBERED = 16;
    /**
     * By web and then by all else that counts. A sweep of an event asks for the same calibration at each point, and
     * remembering it changes no result.
     */
    private static final Map<Web, Map<String, Outcome>> REMEMBERED = Collections.synchronizedMap(new WeakHashMap<>());

    @Override
    public String description() {
        return "Makes the measured biomasses an equilibrium of the model before each run, so that every point of a sweep"
                + " and every draw of a study fits the site.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Options.ALL;
    }

    @Override
    public List<Trait> traits() {
        return FlowMethod.MEASUREMENTS;
    }

    @Override
    public Setup apply(Setup setup, Settings settings, Notes notes) {
        if (setup.givenWeb().isEmpty()) {
            throw Calibrator.noWeb();
        }
        Map<String, Outcome> known = REMEMBERED.computeIfAbsent(setup.givenWeb().get(), _ -> new ConcurrentHashMap<>());
        String key = key(setup, settings);
        Outcome outcome = known.get(key);
        if (outcome == null || outcome.model() != setup.model()) {
            Notes own = new Notes();
            outcome = new Outcome(
                    setup.model(),
                    Calibrator.calibrate(setup, settings, own, () -> {}).web(),
                    own);
            if (known.size() >= MOST_REMEMBERED) {
                known.clear();
            }
            known.put(key, outcome);
        }
        notes.addAll(outcome.notes());
        return Storage.runOn(outcome.web(), setup);
    }

    /** The structured web by its names and fingerprint, and the values that calibration reads. */
    private static String key(Setup setup, Settings settings) {
        Web web = setup.web(new Notes());
        Stream<String> values = setup.givenValues().entrySet().stream()
                .filter(value -> value.getKey().contains("[") || "absoluteTolerance".equals(value.getKey()))
                .map(Map.Entry::toString);
        return Stream.of(
                        Stream.of(
                                setup.modelId(),
                                Calibrated.seal(web).properties().toString()),
                        web.names(_ -> true).stream(),
                        values,
                        given(settings),
                        given(setup.modelSettings()))
                .flatMap(parts -> parts)
                .collect(Collectors.joining("\n"));
    }

    private static Stream<String> given(Settings settings) {
        return settings.parameters().stream()
                .filter(settings::isGiven)
                .map(parameter -> parameter.name() + "=" + settings.text(parameter));
    }

    @Override
    public Map<String, Map<String, String>> alternatives(Web web, Settings settings) {
        Map<String, Map<String, String>> others = new LinkedHashMap<>();
        boolean own = Calibrator.OWN_MODEL.equals(
                web.properties().getOrDefault(Web.RUN_PREFIX + "model", Calibrator.OWN_MODEL));
        if (own && Calibrator.withStored(web, settings).get(Options.FREE).isEmpty()) {
            Stream.of("0.05", "0.9").forEach(value -> add(others, Options.SHARE, value));
            if (FlowMethod.hasLifeCycle(web)) {
                Stream.of("0", "1").forEach(value -> add(others, Options.SPAWN_RATIO, value));
            }
        }
        return others;
    }

    private static void add(Map<String, Map<String, String>> others, Parameter<Double> option, String value) {
        others.put(option.label().toLowerCase(Locale.ROOT) + " " + value, Map.of(option.name(), value));
    }

    @Override
    public Optional<Map<String, String>> takenOn(Web web) {
        return Storage.options(web);
    }
}
