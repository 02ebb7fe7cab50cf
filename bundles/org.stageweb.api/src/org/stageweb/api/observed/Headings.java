package org.stageweb.api.observed;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.stageweb.api.Address;
import org.stageweb.api.InputException;
import org.stageweb.api.Spelling;
import org.stageweb.api.observed.ObservedSeries.Quantity;
import org.stageweb.api.table.Tables;
import org.stageweb.api.web.Web;

/** Finds the node or species that a heading names, and what else it says: "Cod catch", "cod (CPUE)", "count[Cod]". */
final class Headings {
    private static final Set<String> INDEX = Set.of("index", "indices", "relative", "cpue", "bpue");
    private static final Set<String> CATCH = Set.of("catch", "catches", "yield", "harvest");
    private static final Set<String> COUNT = Set.of("count", "counts", "number", "numbers", "individuals");
    private static final Set<String> PLAIN =
            Set.of("biomass", "absolute", "observed", "obs", "total", "of", "density", "abundance", "value");

    private final Tables tables = Tables.reader();
    private final Set<String> names = new LinkedHashSet<>();
    /** Targets that the user gave, by the key of the heading. */
    private final Map<String, String> given = new LinkedHashMap<>();

    private final Map<String, String> unusedGiven = new LinkedHashMap<>();

    /** The present names of nodes and species that were renamed, by their first ones. */
    private final Map<String, String> renamed = new LinkedHashMap<>();

    private final Set<String> present;
    private final Path file;

    Headings(Path file, Web web, List<String> columns) {
        this.file = file;
        names.addAll(web.names(_ -> true));
        web.species().forEach(species -> names.add(species.name()));
        present = Set.copyOf(names);
        web.nodes().forEach(node -> renamed.put(web.id(node), web.name(node)));
        web.nodes()
                .forEach(node -> renamed.putIfAbsent(
                        web.speciesId(node), web.speciesOf(node).name()));
        renamed.entrySet().removeIf(entry -> entry.getKey().equals(entry.getValue()));
        for (String column : columns) {
            Address.Assignment pair = Address.split(column);
            if (match(pair.value(), pair.value()).isEmpty()) {
                throw pair.value().isEmpty()
                        ? new InputException("write column as HEADING=NODE, not '" + column + "'")
                        : Spelling.unknown("node or species", pair.value(), names);
            }
            given.put(key(pair.address()), pair.value());
            unusedGiven.put(key(pair.address()), pair.address());
        }
        names.addAll(renamed.keySet());
    }

    String key(String heading) {
        return tables.key(heading);
    }

    /** The headings that the user gave a target and no table had. */
    List<String> unmet() {
        return List.copyOf(unusedGiven.values());
    }

    /** A heading for a message, with the name that it may be a slip for. */
    String withNearest(String heading) {
        return "'" + heading + "'"
                + Spelling.nearest(heading, names)
                        .filter(name -> key(heading).contains(key(name))
                                || LevenshteinDistance.getDefaultInstance().apply(key(heading), key(name))
                                        <= Math.max(2, name.length() / 3))
                        .map(name -> " (nearest: " + name + ")")
                        .orElse("");
    }

    /** Whether a text names something in the web. */
    boolean knows(String text) {
        return given.containsKey(key(text)) || match(text, text).isPresent();
    }

    /** An empty series for a heading, if it names something in the web. */
    Optional<Draft> draft(String heading) {
        unusedGiven.remove(key(heading));
        String target = given.get(key(heading));
        return target != null
                ? match(heading, target).map(draft -> {
                    // "Cod catch=Cod adult" is still a catch.
                    match(heading, heading).ifPresent(own -> {
                        draft.index |= own.index;
                        draft.quantity = draft.quantity == Quantity.BIOMASS ? own.quantity : draft.quantity;
                    });
                    return draft;
                })
                : match(heading, heading).map(this::followed);
    }

    /** A table may be older than a change of name, and must never land on another node. */
    private Draft followed(Draft draft) {
        String now = renamed.get(draft.target);
        if (now == null) {
            return draft;
        }
        if (present.contains(draft.target)) {
            throw InputException.in(
                    file,
                    "'" + draft.heading + "' could be today's " + draft.target + ", or " + now
                            + ", which once had that name; set column to " + draft.heading + "=" + draft.target + " or "
                            + draft.heading + "=" + now);
        }
        Draft moved = new Draft(draft.heading, now);
        moved.quantity = draft.quantity;
        moved.index = draft.index;
        return moved;
    }

    private Optional<Draft> match(String heading, String text) {
        Optional<String> whole = find(text);
        if (whole.isPresent()) {
            return Optional.of(new Draft(heading, whole.get()));
        }
        String withoutUnit = text.replaceFirst("\\s*(\\([^()]*\\)|\\[[^\\[\\]]*\\])\\s*$", "");
        for (String candidate : List.of(text, withoutUnit)) {
            List<String> words = words(candidate);
            for (int length = words.size(); length > 0; length--) {
                for (int from = 0; from + length <= words.size(); from++) {
                    List<String> rest = new ArrayList<>(words);
                    List<String> name = rest.subList(from, from + length);
                    Optional<String> target = find(String.join(" ", name));
                    name.clear();
                    if (target.isPresent() && rest.stream().allMatch(Headings::isQualifier)) {
                        Draft draft = new Draft(heading, target.get());
                        rest.addAll(words(text.substring(candidate.length())));
                        rest.forEach(word -> qualify(draft, word));
                        return Optional.of(draft);
                    }
                }
            }
        }
        // "Prey (Eotetranychus sexmaculatus)"
        return Optional.of(withoutUnit)
                .filter(label -> label.matches("(?i)prey|predator"))
                .flatMap(label -> find(text.substring(label.length())))
                .map(target -> new Draft(heading, target));
    }

    /** The exact name, or the only one that differs just in case and punctuation, or else in a plural's s. */
    private Optional<String> find(String text) {
        if (names.contains(text)) {
            return Optional.of(text);
        }
        String key = key(text);
        List<String> alike = names.stream()
                .filter(name -> !key.isEmpty() && key(name).equals(key))
                .toList();
        if (alike.isEmpty() && key.length() > 2) {
            alike = names.stream()
                    .filter(name -> key.equals(key(name) + "s") || key(name).equals(key + "s"))
                    .toList();
        }
        return alike.size() == 1 ? Optional.of(alike.getFirst()) : Optional.empty();
    }

    static List<String> words(String text) {
        return Arrays.stream(text.toLowerCase(Locale.ROOT).split("[^\\p{L}\\p{N}]+", 40))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    static boolean isQualifier(String word) {
        return INDEX.contains(word) || CATCH.contains(word) || COUNT.contains(word) || PLAIN.contains(word);
    }

    /** Applies a word such as "index" or "catch". Others change nothing. */
    static void qualify(Draft draft, String word) {
        draft.index |= INDEX.contains(word);
        if (CATCH.contains(word)) {
            draft.quantity = Quantity.CATCH;
        } else if (COUNT.contains(word) && draft.quantity == Quantity.BIOMASS) {
            draft.quantity = Quantity.COUNT;
        }
    }
}
