package org.stageweb.calibration;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.stageweb.api.Numbers;
import org.stageweb.api.Parameter;
import org.stageweb.api.Settings;
import org.stageweb.api.Trait;
import org.stageweb.api.study.Setup;
import org.stageweb.api.web.Calibrated;
import org.stageweb.api.web.Columns;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;

/** How a calibration is kept in a web: as cells marked calibrated, and as properties. */
public final class Storage {
    /** Marks a web whose stages were merged after the balance, which cannot be repeated from it. */
    public static final String TWIN = Calibrated.PREFIX + "twin";

    private static final String MODEL = Web.RUN_PREFIX + "model";
    /** Lists the run settings that calibration chose, and so may choose again. */
    private static final String CHOSEN = Calibrated.PREFIX + "settings";

    private static final String THRESHOLD = "extinctionThreshold";
    private static final String TOLERANCE = "absoluteTolerance";
    /** Another step may have estimated these, and they are this one's data. */
    private static final List<String> DATA = List.of(Trait.BIOMASS.name(), "PB", "QB", "EE", "PQ");

    private static final double RETURN_TIMES = 10;

    private Storage() {}

    /** The web without the cells and the properties of an earlier calibration. */
    public static WebBuilder cleared(Web web) {
        WebBuilder plain = web.toBuilder();
        clear(plain.nodeTraits(), web.nodeCount());
        clear(plain.linkTraits(), web.linkCount());
        plain.properties().keySet().removeIf(key -> key.startsWith(Calibrated.PREFIX));
        return plain;
    }

    private static void clear(Columns columns, int rows) {
        for (String name : columns.names()) {
            int[] calibrated = IntStream.range(0, DATA.contains(name) ? 0 : rows)
                    .filter(row -> columns.isCalibrated(name, row))
                    .toArray();
            Arrays.stream(calibrated).forEach(row -> columns.set(name, row, Double.NaN));
            if (calibrated.length > 0
                    && IntStream.range(0, rows)
                            .allMatch(row -> columns.text(name, row).isEmpty())) {
                columns.remove(name);
            }
        }
    }

    /**
     * Writes the settings under which a calibrated web runs as it is.
     *
     * @param kept the model's parameters that still matter
     * @param least the least biomass
     */
    public static void writeSettings(
            WebBuilder web, Setup setup, Settings options, Predicate<Parameter<?>> kept, double least) {
        Map<String, String> properties = web.properties();
        Map<String, String> before = setup.givenWeb().map(Web::properties).orElse(Map.of());
        Map<String, String> given = setup.givenValues();
        if (!setup.modelId().equals(properties.getOrDefault(MODEL, setup.modelId()))) {
            properties
                    .keySet()
                    .removeIf(key -> key.startsWith(Web.RUN_PREFIX)
                            && !given.containsKey(key.substring(Web.RUN_PREFIX.length())));
        }
        properties.remove(Web.RUN_PREFIX + "structure");
        properties.remove(Web.RUN_PREFIX + "useDietShares");
        properties.put(MODEL, setup.modelId());
        properties.put(Web.RATES_MODEL, setup.modelId());
        Settings model = setup.modelSettings();
        for (Parameter<?> parameter : model.parameters()) {
            properties.remove(Web.RUN_PREFIX + parameter.name());
            if (model.isGiven(parameter) && kept.test(parameter)) {
                properties.put(Web.RUN_PREFIX + parameter.name(), model.text(parameter));
            }
        }
        List<String> chosen = new ArrayList<>();
        for (String key : List.of(THRESHOLD, TOLERANCE)) {
            boolean own = before.getOrDefault(CHOSEN, "").contains(key)
                    && before.getOrDefault(Web.RUN_PREFIX + key, "").equals(given.get(key));
            if (given.containsKey(key) && !own) {
                properties.put(Web.RUN_PREFIX + key, given.get(key));
            } else if (setup.knows(key)) {
                properties.put(Web.RUN_PREFIX + key, Numbers.text(least * (THRESHOLD.equals(key) ? 1e-6 : 1e-12), 3));
                chosen.add(key);
            }
        }
        properties.put(CHOSEN, String.join(" ", chosen));
        for (Parameter<?> option : List.of(Options.SHARE, Options.SPAWN_RATIO, Options.FREE)) {
            if (options.isGiven(option)) {
                properties.put(Calibrated.PREFIX + option.name(), options.text(option));
            }
        }
        if (!options.get(Options.TIME_UNIT).isEmpty()) {
            properties.put(Web.TIME_UNIT, options.get(Options.TIME_UNIT).replaceAll("(?<=\\p{L}{3})s$", ""));
        }
    }

    /** Makes the usual run long enough for a disturbance to fade. */
    public static Web withHorizon(Web web, double eigenvalue) {
        return web.withProperty(
                Calibrated.PREFIX + "horizon",
                Numbers.text(new BigDecimal(-RETURN_TIMES / eigenvalue)
                        .round(new MathContext(1, RoundingMode.UP))
                        .doubleValue()));
    }

    /** The run on a calibrated web, under the parameters that it stores. */
    public static Setup runOn(Web calibrated, Setup setup) {
        Setup changed = setup.withFinishedWeb(calibrated);
        List<String> keys = new ArrayList<>(List.of(TOLERANCE));
        setup.modelSettings().parameters().forEach(parameter -> keys.add(parameter.name()));
        // Nodes that the model adds, such as nutrients, have their starting values here.
        calibrated.properties().keySet().stream()
                .filter(key -> key.startsWith(Web.RUN_PREFIX + Trait.INITIAL.name() + "["))
                .forEach(key -> keys.add(key.substring(Web.RUN_PREFIX.length())));
        for (String key : keys) {
            if (calibrated.properties().containsKey(Web.RUN_PREFIX + key)) {
                changed = changed.set(key, calibrated.properties().get(Web.RUN_PREFIX + key));
            }
        }
        return changed;
    }

    /** The options that were given when a web was calibrated; empty if it never was. */
    static Optional<Map<String, String>> options(Web web) {
        if (!Calibrated.is(web) || web.properties().containsKey(TWIN)) {
            return Optional.empty();
        }
        Map<String, String> values = new LinkedHashMap<>();
        for (Parameter<?> option : Options.ALL) {
            if (web.properties().containsKey(Calibrated.PREFIX + option.name())) {
                values.put(option.name(), web.properties().get(Calibrated.PREFIX + option.name()));
            }
        }
        return Optional.of(values);
    }
}
