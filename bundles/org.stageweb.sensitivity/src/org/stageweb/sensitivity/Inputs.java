package org.stageweb.sensitivity;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stageweb.api.Address;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.study.Setup;
import org.stageweb.api.study.Span;

/** The values that vary, in the order of a design's coordinates. Every treatment gets the same coordinates. */
final class Inputs {
    /** By address, how each treatment that has it draws it. A percentage is of that treatment's own value. */
    private final Map<String, Map<String, Distribution>> inputs = new LinkedHashMap<>();

    private final Map<String, String> owners = new HashMap<>();
    private final Map<String, Setup> treatments;
    private final Notes notes;

    Inputs(Map<String, Setup> treatments, Notes notes) {
        this.treatments = treatments;
        this.notes = notes;
    }

    /**
     * Adds {@code ADDRESS=RANGE}.
     *
     * @param yields whether it gives way to an input that has its address already, as the pedigree does
     */
    void vary(String text, boolean yields) {
        Address.Assignment given = Address.split(text);
        boolean relative = Span.isRelative(given.value());
        knowing(given.address()).forEach((name, setup) -> {
            List<String> matches = setup.expand(given.address());
            if (matches.isEmpty() && relative) {
                throw new InputException(
                        given.address() + " has no value to take " + given.value() + " of; write LOW..HIGH");
            }
            if (yields && matches.stream().anyMatch(match -> owners.containsKey(name + "\n" + match))) {
                return;
            }
            claim(name, matches, given.address());
            // A factor is one value, so that it keeps the ratios.
            boolean each = relative
                    && matches.size() > 1
                    && !Address.parse(given.address()).factor();
            for (String address : each ? matches : List.of(given.address())) {
                inputs.computeIfAbsent(address, _ -> new LinkedHashMap<>())
                        .put(
                                name,
                                Distribution.parse(
                                        address,
                                        given.value(),
                                        setup.value(address),
                                        setup.declaration(address),
                                        notes));
            }
        });
        if (!relative
                && knowing(given.address()).values().stream()
                                .map(setup -> setup.value(given.address()))
                                .distinct()
                                .count()
                        > 1) {
            notes.warn(
                    "The treatments differ in " + given.address() + ", but each draw gives all the same value. To keep"
                            + " their difference, vary it by a percentage.");
        }
    }

    /** Adds an address whose coordinate is its value. */
    void list(String address) {
        knowing(address).forEach((name, setup) -> {
            claim(name, setup.expand(address), address);
            inputs.computeIfAbsent(address, _ -> new LinkedHashMap<>())
                    .put(name, new Distribution("as listed", value -> value));
        });
    }

    private void claim(String treatment, List<String> matches, String address) {
        for (String match : Address.parse(address).factor() ? List.of(address) : matches) {
            String owner = owners.put(treatment + "\n" + match, address);
            if (owner != null) {
                throw new InputException(match + " varies twice: as " + owner + " and as " + address);
            }
        }
    }

    private Map<String, Setup> knowing(String address) {
        Map<String, Setup> knowing = new LinkedHashMap<>(treatments);
        knowing.values().removeIf(setup -> !setup.knows(address));
        if (knowing.isEmpty()) {
            // This throws, with the nearest address.
            treatments.values().forEach(setup -> setup.declaration(address));
        } else if (knowing.size() < treatments.size()) {
            notes.assume(
                    address + " varies only in the treatments that have it: " + Notes.list(knowing.keySet()) + ".");
        }
        return knowing;
    }

    int size() {
        return inputs.size();
    }

    List<String> addresses() {
        return List.copyOf(inputs.keySet());
    }

    /** How each is drawn, in the first treatment that has it. */
    List<String> distributions() {
        return inputs.values().stream()
                .map(drawn -> drawn.values().iterator().next().text())
                .toList();
    }

    /** A treatment's values at a point; NaN for those that it lacks. */
    double[] values(String treatment, double[] point) {
        List<Map<String, Distribution>> all = new ArrayList<>(inputs.values());
        double[] values = new double[point.length];
        for (int i = 0; i < values.length; i++) {
            double coordinate = point[i];
            values[i] = Optional.ofNullable(all.get(i).get(treatment))
                    .map(drawn -> drawn.quantile().applyAsDouble(coordinate))
                    .orElse(Double.NaN);
        }
        return values;
    }

    /** A treatment's run at a point. */
    Setup at(String treatment, Setup setup, double[] point) {
        double[] values = values(treatment, point);
        Setup moved = setup;
        int i = 0;
        for (String address : inputs.keySet()) {
            moved = Double.isNaN(values[i]) ? moved : moved.set(address, values[i]);
            i++;
        }
        return moved;
    }
}
