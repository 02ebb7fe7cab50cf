package org.stageweb.events;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import org.stageweb.api.Numbers;
import org.stageweb.api.run.Event;
import org.stageweb.api.run.Run;

/**
 * Steers the values at addresses along all the courses of one run. A run has one glide at a time, so events that each
 * set their own would undo one another. Courses of the same parameter build on each other, in the scenario's order.
 */
final class Steering {
    /** Values must not refer to their run, or it would never be let go. */
    private static final Map<Run, Steering> BY_RUN = Collections.synchronizedMap(new WeakHashMap<>());

    private record Steered(Forced parameter, Course course) {}

    private final List<Steered> steered = new ArrayList<>();

    /** The addresses that have left their own value. The others are not set, so that a derived trait stays derived. */
    private final Set<String> moved = new HashSet<>();

    private Steering() {}

    static Steering of(Run run) {
        return BY_RUN.computeIfAbsent(run, _ -> new Steering());
    }

    /** Adds a course, and returns the schedule that stops the run at its knots. */
    Event.Schedule follow(Forced parameter, Course course) {
        steered.add(new Steered(parameter, course));
        return Timing.schedule(course::nextKnot, this::steer, course::forcing);
    }

    /** Sets the parameters for the present, and has them glide to the next knot of any course. */
    void steer(Run run) {
        double now = run.time();
        double knot = steered.stream()
                .mapToDouble(one -> one.course().nextKnot(now))
                .min()
                .orElse(Timing.NEVER);
        Map<String, Double> present = values(now, Timing.justAfter(now));
        Map<String, Double> arrival = knot == Timing.NEVER ? present : values(knot, Timing.justAfter(now));
        for (Steered one : steered) {
            String name = one.parameter().name();
            Double base = one.parameter().base();
            if (!base.equals(present.get(name)) || !base.equals(arrival.get(name))) {
                moved.add(name);
            }
        }
        run.set(texts(present));
        if (!arrival.equals(present)) {
            run.glide(texts(arrival), knot);
        }
    }

    private Map<String, Double> values(double time, double inside) {
        Map<String, Double> numbers = new LinkedHashMap<>();
        for (Steered one : steered) {
            Forced parameter = one.parameter();
            numbers.put(
                    parameter.name(),
                    one.course().value(time, inside, numbers.getOrDefault(parameter.name(), parameter.base())));
        }
        return numbers;
    }

    private Map<String, String> texts(Map<String, Double> numbers) {
        Map<String, String> texts = new LinkedHashMap<>();
        numbers.forEach((name, value) -> {
            if (moved.contains(name)) {
                texts.put(name, value.isNaN() ? "" : Numbers.text(value));
            }
        });
        return texts;
    }
}
