package org.stageweb.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.stageweb.api.Address;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.Parameter;
import org.stageweb.api.observed.Clock;
import org.stageweb.api.observed.Driver;
import org.stageweb.api.observed.Observations;
import org.stageweb.api.study.Setup;

/** The events that a fit adds to a run: the drivers of its tables, and anomalies of primary production. */
final class Forcings {
    /** A run with an event for each period, and the factors of those events. */
    record Anomalies(Setup setup, List<FreeValue> factors, double[] times) {}

    private static final String ECOSIM = "ecosim";
    private static final String FORCING = "forcing";
    private static final double MOST_ANOMALY = 10;
    private static final int MOST_PERIODS = 300;

    private Forcings() {}

    static Setup driven(Setup setup, Observations observed, Notes notes) {
        List<String> names = observed.drivers().stream().map(Driver::name).toList();
        if (names.isEmpty()) {
            return setup;
        }
        if (!ECOSIM.equals(setup.modelId())) {
            notes.warn("Only the model ecosim takes drivers, so " + setup.modelId() + " runs without these: "
                    + String.join(", ", names) + ".");
            return setup;
        }
        Setup driven = setup;
        for (Driver driver : observed.drivers()) {
            Map<String, String> values = values(driver, observed.clock());
            // A scenario that an earlier fit wrote has them already.
            if (setup.events().stream()
                    .map(Map.Entry::getValue)
                    .noneMatch(settings -> values.entrySet().stream()
                            .allMatch(value -> settings.find(value.getKey())
                                    .filter(parameter ->
                                            settings.text(parameter).equals(value.getValue()))
                                    .isPresent()))) {
                driven = driven.withEvent(FORCING, "", values);
            }
        }
        notes.assume("These series are imposed on the run, and not fitted: " + Notes.list(names) + ".");
        return driven;
    }

    private static Map<String, String> values(Driver driver, Clock clock) {
        int first = 0;
        while (first + 1 < driver.times().length && driver.times()[first + 1] <= clock.start()) {
            first++;
        }
        int count = driver.times().length;
        return new TreeMap<>(Map.of(
                "forced",
                switch (driver.kind()) {
                    case EFFORT -> "effort";
                    case FISHING_MORTALITY -> "fishingMortality";
                    case CATCH -> "catch";
                    case BIOMASS -> "biomass";
                },
                "targets",
                Parameter.nodesText(List.of(driver.target())),
                "times",
                Arrays.stream(driver.times(), first, count)
                        .mapToObj(time -> Numbers.text(Math.max(0, clock.runTime(time))))
                        .collect(Collectors.joining("; ")),
                "values",
                Arrays.stream(driver.values(), first, count)
                        .mapToObj(Numbers::text)
                        .collect(Collectors.joining("; "))));
    }

    /**
     * @param period in the table's time
     * @param of the address that they multiply; empty for the model's primary production
     * @param end the table's time at which the fitted observations end
     */
    static Anomalies anomalies(Setup setup, double period, String of, Clock clock, double end) {
        double count = Math.ceil((end - clock.start()) / period - 1e-9);
        if (count > MOST_PERIODS) {
            throw new InputException("anomalies of length " + Numbers.text(period) + " would be " + Numbers.text(count)
                    + " values; the limit is " + MOST_PERIODS);
        }
        boolean ecosim = of.isEmpty() && ECOSIM.equals(setup.modelId());
        String key = ecosim ? "forcingValue" : "newValue";
        Setup forced = setup;
        List<FreeValue> factors = new ArrayList<>();
        double[] times = new double[(int) count + 1];
        Arrays.setAll(times, i -> clock.start() + i * period);
        for (int i = 0; i < count; i++) {
            String name = "anomaly" + Numbers.text(times[i], 8).replaceAll("\\W", "_");
            String address = name + "." + key;
            double today = 1;
            if (setup.knows(address)) {
                today = Numbers.parse(setup.givenValues().getOrDefault(address, "1"))
                        .orElse(1);
            } else {
                Map<String, String> values = new TreeMap<>(
                        ecosim ? Map.of("forced", "production") : Map.of("parameter", factorOn(setup, of)));
                values.put(key, "1");
                values.put("start", Numbers.text(clock.runTime(times[i])));
                values.put("stop", Numbers.text(clock.runTime(times[i + 1])));
                forced = forced.withEvent(ecosim ? FORCING : "parameter-step", name, values);
            }
            factors.add(new FreeValue(address, today, 1 / MOST_ANOMALY, MOST_ANOMALY, 0, 0, false));
        }
        return new Anomalies(forced, factors, times);
    }

    private static String factorOn(Setup setup, String of) {
        Address address = Address.parse(
                of.isEmpty()
                        ? setup.model().parameters().stream()
                                .filter(parameter -> parameter.meaning() == Parameter.Meaning.PRODUCTIVITY)
                                .map(Parameter::name)
                                .findFirst()
                                .orElseThrow(() -> new InputException("the model " + setup.modelId()
                                        + " does not say what its productivity is; set anomaliesOf to its address"))
                        : of);
        return new Address(true, address.key(), address.names()).toString();
    }
}
