package org.stageweb.formats.assembly;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stageweb.api.Trait;
import org.stageweb.api.web.Web;
import org.stageweb.formats.export.WebTable;
import org.stageweb.formats.table.Header;
import org.stageweb.formats.text.Words;

/** Which headings mean a trait that models read. */
public final class TraitNames {
    /** The columns of {@code nodes.csv} that are not traits. */
    public static final List<String> NODE_FIELDS = List.of("node", "species", "stage", "role");
    /** The columns of {@code links.csv} that are not traits. */
    public static final List<String> LINK_FIELDS = List.of("consumer", "resource");

    /** Values in a model's own units, which nobody else's file can mean. */
    private static final List<String> MODEL_VALUES = List.of(
            "initial",
            "weight",
            "metabolic_rate",
            "growth_rate",
            "max_feeding",
            "assimilation_efficiency",
            "interference",
            "ingestion_rate",
            "assimilation_rate",
            "maintenance_rate",
            "mortality_rate",
            "half_saturation",
            "body_length");

    /** Names that mean something only when spelt exactly so. */
    private static final Set<String> TAKEN_BY_MODELS = Set.of(
            "biomass",
            "flow",
            "carrying_capacity",
            "consumer_interference",
            "growth_share",
            "supply",
            "death_share",
            WebTable.CALIBRATED,
            WebTable.ID,
            WebTable.SPECIES_ID,
            WebTable.COLOUR);

    private static final Map<String, String> NAME_BY_KEY = Stream.of(
                    MODEL_VALUES,
                    Web.POSITION,
                    Trait.COMMON.stream().map(Trait::name).toList())
            .flatMap(List::stream)
            .distinct()
            .collect(Collectors.toMap(Words::key, name -> name));

    private static final Map<String, String> SYNONYMS = Map.of(
            "initialbiomass", "initial",
            "dietfraction", "diet_share",
            "dietproportion", "diet_share",
            "diet", "diet_share");

    private TraitNames() {}

    /** The trait that a heading of a web folder means: {@code Body Mass} is {@code body_mass}. */
    public static String own(String heading) {
        String key = Words.key(heading);
        return NAME_BY_KEY.getOrDefault(key, SYNONYMS.getOrDefault(key, heading));
    }

    /**
     * The same, where a heading with a unit, such as {@code Biomass (g/m2)}, may also name a measure. A symbol stays as
     * it is, since typed equations may mean it.
     */
    public static String own(Header header, int column) {
        String heading = header.name(column);
        return Stream.of(Quantity.BIOMASS, Quantity.PB, Quantity.QB)
                .filter(quantity -> quantity.find(header) == column
                        && !header.row().cells().contains(quantity.trait())
                        && (quantity == Quantity.BIOMASS ? heading.length() > 5 : !heading.matches("\\w+")))
                .map(Quantity::trait)
                .findFirst()
                .orElseGet(() -> own(heading));
    }

    /** Whether a column of this name must hold numbers. */
    static boolean isNumeric(String name) {
        return NAME_BY_KEY.containsValue(name)
                && common(name).map(trait -> trait.choices().isEmpty()).orElse(true);
    }

    static Optional<Trait> common(String name) {
        return Trait.COMMON.stream().filter(trait -> trait.name().equals(name)).findFirst();
    }

    static boolean isModelValue(String heading) {
        return MODEL_VALUES.contains(own(heading)) || "carrying_capacity".equals(heading);
    }

    /** The name under which a column of someone else's file is kept without a model or a web folder taking it up. */
    static String foreign(String heading) {
        return isOwn(heading) ? "file_" + heading : heading;
    }

    /** Whether a heading means something in a web folder. */
    public static boolean isOwn(String heading) {
        String key = Words.key(heading);
        return NAME_BY_KEY.containsKey(key)
                || SYNONYMS.containsKey(key)
                || NODE_FIELDS.contains(key)
                || LINK_FIELDS.contains(key)
                || TAKEN_BY_MODELS.contains(heading);
    }
}
