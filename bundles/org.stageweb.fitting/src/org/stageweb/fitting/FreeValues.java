package org.stageweb.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.stageweb.api.Address;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.Parameter;
import org.stageweb.api.Range;
import org.stageweb.api.study.Setup;
import org.stageweb.api.study.Span;

/** Turns what the user set free into values with bounds. */
final class FreeValues {
    private static final double FOLD = 1000;

    private final Setup setup;
    private final Notes notes;

    FreeValues(Setup setup, Notes notes) {
        this.setup = setup;
        this.notes = notes;
    }

    /** @param split how an address with several matches is cut up: block, consumer or match */
    List<FreeValue> read(List<String> texts, String split) {
        List<FreeValue> values = new ArrayList<>();
        Map<String, String> owners = new HashMap<>();
        for (String text : texts) {
            Address.Assignment given = Address.split(text);
            Parameter<?> declared = setup.declaration(given.address());
            if (declared.type() != Parameter.Type.NUMBER) {
                throw new InputException(given.address() + " cannot be fitted: it takes "
                        + (declared.type() == Parameter.Type.INTEGER ? "only whole numbers" : declared.accepts()));
            }
            boolean each = Span.isRelative(given.value())
                    && !Address.parse(given.address()).factor();
            for (String address : blocks(given.address(), each ? "match" : split)) {
                for (String match : Address.parse(address).factor() ? List.of(address) : matches(address)) {
                    String owner = owners.put(match, given.address());
                    if (owner != null) {
                        throw new InputException(match + " is free twice: as " + owner + " and as " + given.address());
                    }
                }
                values.add(bounded(address, given.value(), declared.range()));
            }
        }
        return values;
    }

    private List<String> matches(String address) {
        List<String> matches = setup.expand(address);
        if (matches.isEmpty()) {
            throw new InputException(address + " cannot be fitted: the model does not use it");
        }
        return matches;
    }

    private List<String> blocks(String text, String split) {
        Address address = Address.parse(text);
        if ("block".equals(split) || !address.isTrait() || matches(text).size() == 1) {
            return List.of(text);
        }
        if ("match".equals(split) || !address.isOnLinks()) {
            return matches(text);
        }
        return matches(text).stream()
                .map(match -> Address.parse(match).names().getFirst())
                .distinct()
                .map(consumer -> new Address(
                                address.factor(),
                                address.key(),
                                List.of(consumer, address.names().getLast()))
                        .toString())
                .toList();
    }

    private double today(String address) {
        double value = setup.value(address);
        if (!Double.isNaN(value)) {
            return value;
        }
        double[] all = matches(address).stream()
                .mapToDouble(setup::value)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        if (all.length == 0) {
            return value;
        }
        double median = all[all.length / 2];
        if (Arrays.stream(all).anyMatch(other -> other != median)) {
            notes.assume(address + " now has several values, and is fitted as one, from their median. To keep their"
                    + " ratios, free factor:" + address + ".");
        }
        return median;
    }

    private FreeValue bounded(String address, String rangeText, Range allowed) {
        double today = today(address);
        double floor = allowed.min() > 0 && !allowed.includesMin() ? allowed.min() : 0;
        if (rangeText.isEmpty()) {
            if (!(today > floor)) {
                throw new InputException(
                        address + (Double.isNaN(today) ? " has no value" : " is " + Numbers.text(today))
                                + ", so it needs a range: write " + address + "=LOW..HIGH");
            }
            double low = Math.max(allowed.min(), floor + (today - floor) / FOLD);
            double high = Math.min(top(allowed, today), floor + (today - floor) * FOLD);
            return new FreeValue(address, today, low, high, floor, 0, false);
        }
        Span span = Span.parse(address, rangeText, today);
        if (!Span.isRelative(rangeText)
                && (span.from() > span.to() || span.low() < allowed.min() || span.high() > allowed.max())) {
            throw new InputException("the range " + span + " of " + address + " must "
                    + (span.from() > span.to() ? "rise" : "be " + allowed));
        }
        double high = Math.min(span.high(), top(allowed, Math.max(span.low(), allowed.min())));
        double low = Math.max(span.low(), allowed.min());
        if (!allowed.contains(low)) {
            low += 1e-6 * ((today > low && today < high ? today : high) - low);
        }
        if (span.low() < allowed.min() || span.high() > allowed.max()) {
            notes.assume("The range of " + address + " is cut to what it accepts: " + allowed + ".");
        }
        return ranged(address, today, low, high, floor);
    }

    private FreeValue ranged(String address, double today, double low, double high, double floor) {
        boolean logarithmic = low > floor;
        double start = today;
        if (!(today >= low && today <= high)) {
            start = logarithmic ? floor + Math.sqrt((low - floor) * (high - floor)) : (low + high) / 2;
            notes.assume("The search for " + address + " starts in the middle of its range, as it "
                    + (Double.isNaN(today) ? "has no value." : "is now " + Numbers.text(today, 6) + "."));
        }
        double width = high - low;
        double unit = start == 0 ? width / 10 : Math.clamp(Math.abs(start), width / FOLD, width) / 4;
        return new FreeValue(address, start, low, high, floor, logarithmic ? 0 : unit, true);
    }

    /** The greatest value that is accepted, just short of an open end. */
    private static double top(Range allowed, double below) {
        return allowed.includesMax() || Double.isInfinite(allowed.max())
                ? allowed.max()
                : allowed.max() - 1e-6 * (allowed.max() - below);
    }
}
