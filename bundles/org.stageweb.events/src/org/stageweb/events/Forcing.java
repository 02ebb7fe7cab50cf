package org.stageweb.events;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.stageweb.api.Numbers;
import org.stageweb.api.Parameter;
import org.stageweb.api.Settings;
import org.stageweb.api.run.Event;
import org.stageweb.api.run.Run;

/**
 * Steers the model's parameters along all the courses of one run. A run has one glide at a time, so events that each
 * set their own would undo one another. Courses of the same parameter build on each other, in the scenario's order.
 */
final class Forcing {
    /** Values must not refer to their run, or it would never be let go. */
    private static final Map<Run, Forcing> BY_RUN = Collections.synchronizedMap(new WeakHashMap<>());

    private record Steered(Forced parameter, Course course) {}

    private final List<Steered> steered = new ArrayList<>();

    private Forcing() {}

    static Forcing of(Run run) {
        return BY_RUN.computeIfAbsent(run, _ -> new Forcing());
    }

    /** Adds a course, and returns the schedule that stops the run at its knots. */
    Event.Schedule follow(Forced parameter, Course course) {
        steered.add(new Steered(parameter, course));
        return Timing.schedule(course::nextKnot, this::steer);
    }

    /** Sets the parameters for the present, and has them glide to the next knot of any course. */
    void steer(Run run) {
        double now = run.time();
        double knot = steered.stream()
                .mapToDouble(one -> one.course().nextKnot(now))
                .min()
                .orElse(Timing.NEVER);
        Map<String, String> present = values(now, Timing.justAfter(now));
        Settings settings = with(run.modelSettings(), present);
        if (settings != run.modelSettings()) {
            run.setModelSettings(settings);
        }
        if (knot != Timing.NEVER) {
            Settings arrival = with(settings, values(knot, Timing.justAfter(now)));
            if (arrival != settings) {
                run.glideTo(arrival, knot);
            }
        }
    }

    private Map<String, String> values(double time, double inside) {
        Map<String, Double> numbers = new HashMap<>();
        Map<String, String> texts = new LinkedHashMap<>();
        for (Steered one : steered) {
            Forced parameter = one.parameter();
            double value = one.course().value(time, inside, numbers.getOrDefault(parameter.name(), parameter.base()));
            numbers.put(parameter.name(), value);
            texts.put(parameter.name(), Double.isNaN(value) ? "" : Numbers.text(value));
        }
        return texts;
    }

    /** The same object if nothing changes, which spares the model a new set-up. */
    private static Settings with(Settings settings, Map<String, String> values) {
        Settings changed = settings;
        for (Map.Entry<String, String> entry : values.entrySet()) {
            Parameter<?> parameter = settings.find(entry.getKey()).orElseThrow();
            if (!parameter.read(entry.getValue()).equals(settings.get(parameter))) {
                changed = changed.with(entry.getKey(), entry.getValue());
            }
        }
        return changed;
    }
}
