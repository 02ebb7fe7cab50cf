package org.stageweb.api.run;

import java.util.Collection;
import java.util.Optional;
import org.stageweb.api.Spelling;

/**
 * A number that is measured on a run, declared once. Tables, axes and intervals all derive from this.
 *
 * @param name its column, in snake_case. One that ends in {@code *} stands for all names that start so
 * @param label the few words that people see
 * @param unit empty for a pure number; it may hold {@link #BIOMASS} and {@link #TIME}, which stand for the model's units
 */
public record Metric(String name, String label, String definition, String unit, Kind kind) {
    /** In a unit, stands for the unit of the model's state. */
    public static final String BIOMASS = "the model's unit";

    /** In a unit, stands for the unit of the model's time. */
    public static final String TIME = "model time";

    /** What sort of number it is, which decides its statistics. */
    public enum Kind {
        /** Any number. */
        AMOUNT,
        /** A whole number of things. */
        COUNT,
        /** From 0 to 1 within each run, such as the share of species left. */
        SHARE,
        /** 1 or 0, whose mean is a share of runs. */
        YES_OR_NO
    }

    /** Any number, with its unit. */
    public static Metric amount(String name, String label, String unit, String definition) {
        return new Metric(name, label, definition, unit, Kind.AMOUNT);
    }

    /** A whole number of things. */
    public static Metric count(String name, String label, String definition) {
        return new Metric(name, label, definition, "", Kind.COUNT);
    }

    /** A share within one run. */
    public static Metric share(String name, String label, String definition) {
        return new Metric(name, label, definition, "", Kind.SHARE);
    }

    /** A yes or no. */
    public static Metric yesOrNo(String name, String label, String definition) {
        return new Metric(name, label, definition, "", Kind.YES_OR_NO);
    }

    /** The declaration of a name among some, or else that of an amount with its name in words. */
    public static Metric among(Collection<Metric> declared, String name) {
        return declared.stream()
                .filter(metric -> metric.name.equals(name))
                .findFirst()
                .or(() -> declared.stream()
                        .flatMap(metric -> metric.member(name).stream())
                        .findFirst())
                .orElseGet(() -> amount(name, Spelling.inWords(name), "", ""));
    }

    private Optional<Metric> member(String other) {
        if (!name.endsWith("*") || !other.startsWith(name.substring(0, name.length() - 1))) {
            return Optional.empty();
        }
        String rest = other.substring(name.length() - 1).replaceAll("\\]$", "");
        return Optional.of(new Metric(other, label + ": " + rest, definition, unit, kind));
    }
}
