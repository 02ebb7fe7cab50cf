package org.stageweb.formats.assembly;

import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.stageweb.formats.table.Header;
import org.stageweb.formats.text.Words;

/** What is measured of a node, and the headings under which people give it. */
public enum Quantity {
    MASS(
            "body_mass",
            "(?:wet|dry|fresh|adult|ind|individual|species)*(?:body(?:mass|weight|wt)(?:es|s)?|mass(?:es)?|(?:bodysize|weight)(?=.)"
                    + "|(?<=.)weight|masse|masa|peso|poids|gewicht|k(?:ö|oe)rper(?:masse|gewicht))(?:mean|avg)?"
                    + "(?:in)?(?<unit>[kmnpu\u00B5\u03BC]?g|t|(?:kilo|milli)?gramm?e?s?)?(?:c|dw|ww|fw)?"),
    BIOMASS(
            "biomass",
            "(?:total|measured|observed|wet|dry)?(?:biomass(?:es|e|a)?|biomasa|standing(?:stock|crop)|(?<=mean)b)(?:density|mean|avg)?"
                    + "(?:in)?(?:(?<unit>[kmu\u00B5\u03BC]?g|t)(?<of>c|ww|dw)?(?:per)?(?<space>k?m[23]?|ha|l)?)?"),
    /** Ecopath's, which counts only where a group lives. */
    HABITAT_BIOMASS("biomass", "biomassinhabitat(?:area)?"),
    HABITAT_SHARE("", "hab(?:itat)?area(?:fraction|proportion)?"),
    DENSITY(
            "",
            "(?:numerical|population)?(?:density|densities|abundances?)(?:mean)?(?:ind|no|n)?(?:per)?(?<space>k?m[23]|ha|l)?"),
    PB("PB", "(?:pb|productionbiomass|productiontobiomass)(?:ratio)?(?:per)?(?<unit>years?|yr|y|days?|d)?1?"),
    QB("QB", "(?:qb|consumptionbiomass|consumptiontobiomass)(?:ratio)?(?:per)?(?<unit>years?|yr|y|days?|d)?1?"),
    RESPIRATION("respiration", "respirations?"),
    IMPORT("import", "imports?|inputs?"),
    EXPORT("export", "exports?"),
    CATCH("catch", "catch(?:es)?|landings|yield");

    /** Other facts about a node, which a matrix may hold beside its cells. */
    private static final Pattern OTHER_FACTS = Pattern.compile(
            "(is)?(alive|living)|trophic(level|position|height)|tl|ee|ecotrophicefficiency|outputs?|(body)?(size|length)"
                    + "|(org|node|metabolic|met)?types?|role|category|kingdom|phylum|class|order|family|genus|guild|habitat"
                    + "|(functional|trophic)?group|description|(common|scientific|latin)?name|id|code|(in|out)?degree"
                    + "|generality|vulnerability|n(umber|o)?(of)?(prey|predators|links)|efficienc(y|ies)|losses|prodcons"
                    + "|bioacc|unassim|detinput|production|consumption|mortality|remarks|notes|comments|references?"
                    + "|numberofhostssampled|samplesize");

    private final String trait;
    private final Pattern heading;

    Quantity(String trait, String heading) {
        this.trait = trait;
        this.heading = Pattern.compile("(?:mean|average|avg|median)?(?:" + heading + ")");
    }

    /** The trait that it becomes; empty if it only serves to work out another. */
    public String trait() {
        return trait;
    }

    /** The quantity that a heading names. */
    public static Optional<Quantity> of(String heading) {
        return Arrays.stream(values())
                .filter(quantity -> quantity.match(heading).isPresent())
                .findFirst();
    }

    /** Whether a heading names a fact about nodes, and so no node. */
    public static boolean namesFact(String heading) {
        return of(heading).isPresent()
                || OTHER_FACTS.matcher(Words.key(Units.bare(heading))).matches();
    }

    private Optional<Matcher> match(String text) {
        // What follows a mass in brackets may make it another thing, as in "Weight (%)" or "Mass (log10)".
        String key = Words.key(this == MASS ? text : Units.bare(text));
        return Optional.of(heading.matcher(key))
                .filter(Matcher::matches)
                .filter(_ ->
                        !text.contains("%") && !Words.key(Units.bracketed(text)).startsWith("log"));
    }

    /** The first column that holds it, or {@link Header#NONE}. One that bears the trait's very name comes first. */
    int find(Header header) {
        int exact = this == MASS || this == BIOMASS ? header.find(Words.key(trait)) : Header.NONE;
        return exact != Header.NONE
                ? exact
                : IntStream.range(0, header.size())
                        .filter(column -> match(header.name(column)).isPresent())
                        .findFirst()
                        .orElse(Header.NONE);
    }

    /** The unit that a heading of this quantity gives; empty if it gives none. */
    public String unit(String text) {
        if (this == MASS) {
            return Units.mass(group(text, "unit").isEmpty() ? Units.bracketed(text) : group(text, "unit"));
        }
        if (!Units.bracketed(text).isEmpty()) {
            return Units.bracketed(text);
        }
        String space = group(text, "space");
        return group(text, "unit") + group(text, "of").toUpperCase(Locale.ROOT) + (space.isEmpty() ? "" : "/" + space);
    }

    private String group(String text, String name) {
        return match(text)
                .filter(_ -> heading.namedGroups().containsKey(name))
                .map(found -> Objects.toString(found.group(name), ""))
                .orElse("");
    }
}
