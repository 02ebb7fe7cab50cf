package org.stageweb.ecopath.ecosim;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Function;
import org.stageweb.api.Numbers;
import org.stageweb.api.Settings;
import org.stageweb.api.run.Event;
import org.stageweb.api.run.Run;

/** All the timetables of one run. Those that drive the same address build on each other, and on its own value. */
final class Drivers {
    /** How a forced value meets the one that is there. */
    enum Rule {
        FACTOR,
        ADDED,
        REPLACING;

        double apply(double value, double forced) {
            return switch (this) {
                case FACTOR -> value * forced;
                case ADDED -> value + forced;
                case REPLACING -> forced;
            };
        }
    }

    /** Values must not refer to their run, or it would never be let go. */
    private static final Map<Run, Drivers> BY_RUN = Collections.synchronizedMap(new WeakHashMap<>());

    private final List<Driver> drivers = new ArrayList<>();

    /** By address: its value without any driver, and what the drivers last made of it. */
    private final Map<String, Double> own = new LinkedHashMap<>();

    private final Map<String, Double> driven = new HashMap<>();

    private Drivers() {}

    /** @param timetable reads the event's settings, which another event may change */
    static Event.Schedule drive(
            Run run, List<String> addresses, Rule rule, Settings settings, Function<Settings, Timetable> timetable) {
        Drivers all = BY_RUN.computeIfAbsent(run, _ -> new Drivers());
        Driver driver = all.new Driver(addresses, rule, timetable, timetable.apply(settings));
        all.drivers.add(driver);
        return driver;
    }

    private void steer(Run run, List<String> addresses) {
        List<Driver> acting = drivers.stream()
                .filter(driver -> !Double.isNaN(driver.timetable.at(run.time())))
                .toList();
        Map<String, String> changes = new LinkedHashMap<>();
        for (String address : addresses) {
            Double present = run.value(address);
            if (!present.equals(driven.get(address))) {
                own.put(address, present);
            }
            double value = own.getOrDefault(address, present);
            for (Driver driver : acting) {
                value = driver.addresses.contains(address)
                        ? driver.rule.apply(value, driver.timetable.at(run.time()))
                        : value;
            }
            driven.put(address, value);
            if (!present.equals(value)) {
                changes.put(address, Double.isNaN(value) ? "" : Numbers.text(value));
            }
        }
        run.set(changes);
    }

    private final class Driver implements Event.Schedule {
        private final List<String> addresses;
        private final Rule rule;
        private final Function<Settings, Timetable> reader;
        private Timetable timetable;

        Driver(List<String> addresses, Rule rule, Function<Settings, Timetable> reader, Timetable timetable) {
            this.addresses = addresses;
            this.rule = rule;
            this.reader = reader;
            this.timetable = timetable;
        }

        @Override
        public double nextTime(double after) {
            return timetable.nextChange(after);
        }

        @Override
        public void act(Run run) {
            steer(run, addresses);
        }

        @Override
        public boolean change(Run run, Settings settings) {
            timetable = reader.apply(settings);
            act(run);
            return true;
        }
    }
}
