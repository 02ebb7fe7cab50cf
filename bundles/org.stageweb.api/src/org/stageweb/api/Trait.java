package org.stageweb.api;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A value that a node or link may carry: a column of {@code nodes.csv} or {@code links.csv}.
 *
 * @param name the column's name
 * @param onLinks whether links carry it, not nodes
 * @param unit empty for a pure number or a word
 * @param range the numbers accepted
 * @param choices the words accepted; empty for a number
 * @param help its meaning, and how it is derived when missing
 * @param rate whether it is in one model's own units, so that another model must not reuse it
 */
public record Trait(
        String name, boolean onLinks, String unit, Range range, List<String> choices, String help, boolean rate) {

    /** The mass of one individual, in the unit that {@code Web.MASS_UNIT} names. */
    public static final Trait BODY_MASS = ofNodes(
            "body_mass", "the web's mass unit", Range.POSITIVE, "Mass of one individual. Derived from trophic level.");
    /** The state of a node at time 0. */
    public static final Trait INITIAL =
            ofNodes("initial", "the model's unit", Range.NOT_NEGATIVE, "Biomass or density at time 0.");
    /** What was measured at the site. No run starts from it unless it was calibrated to it. */
    public static final Trait BIOMASS =
            ofNodes("biomass", "the web's biomass unit", Range.NOT_NEGATIVE, "The biomass measured at the site.");

    /** One of producer, invertebrate and vertebrate. */
    public static final Trait METABOLIC_TYPE = ofWords(
            "metabolic_type",
            "Sets the metabolic constants. Fish are vertebrates.",
            "producer",
            "invertebrate",
            "vertebrate");
    /** One of free-living, parasite and detritus. */
    public static final Trait LIFESTYLE = ofWords(
            "lifestyle",
            "A parasite's derived mass lies below its hosts'. Detritus grows like a producer.",
            "free-living",
            "parasite",
            "detritus");
    /** A generated node's place on the niche axis. */
    public static final Trait NICHE_VALUE =
            ofNodes("niche_value", "", Range.ANY, "Place on the niche axis of a generated web.");
    /** The middle of a generated node's feeding range. */
    public static final Trait NICHE_CENTRE =
            ofNodes("niche_centre", "", Range.ANY, "Middle of the feeding range on the niche axis.");
    /** The width of a generated node's feeding range. */
    public static final Trait NICHE_RANGE =
            ofNodes("niche_range", "", Range.ANY, "Width of the feeding range on the niche axis.");
    /** On links: the consumer's preference for the resource. */
    public static final Trait WEIGHT =
            ofLinks("weight", "", Range.POSITIVE, "The consumer's preference for this resource; 1 when missing.");
    /** On links: the observed share of the consumer's diet. */
    public static final Trait DIET_SHARE = ofLinks(
            "diet_share", "", Range.NOT_NEGATIVE, "Observed share of the diet. Counts only with useDietShares=true.");

    /** The traits that mean the same under every model. */
    public static final List<Trait> COMMON = List.of(
            BODY_MASS, INITIAL, METABOLIC_TYPE, LIFESTYLE, NICHE_VALUE, NICHE_CENTRE, NICHE_RANGE, WEIGHT, DIET_SHARE);

    /** Copies the choices. {@link #ofNodes}, {@link #ofLinks} and {@link #ofWords} are shorter ways to make one. */
    public Trait {
        choices = List.copyOf(choices);
    }

    /** A number on nodes. */
    public static Trait ofNodes(String name, String unit, Range range, String help) {
        return new Trait(name, false, unit, range, List.of(), help, false);
    }

    /** A number on links. */
    public static Trait ofLinks(String name, String unit, Range range, String help) {
        return new Trait(name, true, unit, range, List.of(), help, false);
    }

    /** A word on nodes. */
    public static Trait ofWords(String name, String help, String... choices) {
        return new Trait(name, false, "", Range.ANY, List.of(choices), help, false);
    }

    /** The same trait, marked as being in its model's own units. */
    public Trait asRate() {
        return new Trait(name, onLinks, unit, range, choices, help, true);
    }

    /** What is wrong with this text as a value, if anything. Empty text is a missing value, which is fine. */
    public Optional<String> fault(String text) {
        if (text.isEmpty()) {
            return Optional.empty();
        }
        if (!choices.isEmpty()) {
            return choices.contains(text)
                    ? Optional.empty()
                    : Optional.of(name + " must be one of " + String.join(", ", choices) + "; not '" + text + "'");
        }
        OptionalDouble value = Numbers.parse(text);
        if (value.isEmpty()) {
            return Optional.of(name + " must be a number, not '" + text + "'");
        }
        return range.contains(value.getAsDouble())
                ? Optional.empty()
                : Optional.of(name + " must be " + range + ", not " + text);
    }
}
