package org.stageweb.formats.assembly;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.stageweb.api.web.Species;
import org.stageweb.api.web.Web;
import org.stageweb.formats.text.Words;

/** Finds species whose stages show only in node names, such as "Juvenile hake" and "Adult hake". */
final class StageNames {
    private static final Pattern STAGE_FIRST = Pattern.compile("([\\p{L}-]++)[\\s_.:]++(.+)");
    private static final Pattern STAGE_LAST =
            Pattern.compile("(.*[^\\s_.,:(-])[\\s_.,:(-]++(\\p{L}++(?:[ _]?\\d++)?)[.)]*+");
    /** "Small fish" and "Large fish" are more often two guilds than two stages, and plants' seeds a food of their own. */
    private static final Set<String> DOUBTFUL = Set.of("small", "medium", "large", "seed", "seeds");

    private static final int LONGEST_NAME = 200;

    private record Member(int node, String species, int rank) {}

    private StageNames() {}

    /** The nodes of each such species, youngest first, by the species' name. */
    static Map<String, List<Integer>> find(Web web) {
        Map<String, List<Member>> groups = new LinkedHashMap<>();
        web.nodes()
                .filter(node ->
                        !web.speciesOf(node).isStaged() && web.name(node).length() < LONGEST_NAME)
                .forEach(node -> {
                    Member member = split(node, web.name(node));
                    groups.computeIfAbsent(Words.spelling(member.species()), _ -> new ArrayList<>())
                            .add(member);
                });
        Set<String> staged = web.species().stream()
                .filter(Species::isStaged)
                .map(Species::name)
                .collect(Collectors.toSet());
        Map<String, List<Integer>> species = new LinkedHashMap<>();
        for (List<Member> members : groups.values()) {
            if (members.size() > 1
                    && members.stream().map(Member::rank).distinct().count() == members.size()) {
                members.sort(Comparator.comparingInt(Member::rank));
                if (!staged.contains(members.getLast().species())) {
                    species.put(
                            members.getLast().species(),
                            members.stream().map(Member::node).toList());
                }
            }
        }
        return species;
    }

    /** A name without a stage word, beside "Cod larvae", is the adult's. */
    private static Member split(int node, String name) {
        Matcher first = STAGE_FIRST.matcher(name);
        if (first.matches() && isStage(first.group(1))) {
            return member(node, first.group(2), first.group(1));
        }
        Matcher last = STAGE_LAST.matcher(name);
        if (last.matches() && isStage(last.group(2).replaceAll("[ _\\d]", ""))) {
            return member(node, last.group(1), last.group(2));
        }
        return member(node, name, "adult");
    }

    private static Member member(int node, String species, String stage) {
        return new Member(node, species, Development.rank(stage).orElse(Development.UNKNOWN));
    }

    private static boolean isStage(String word) {
        return Development.isStageWord(word) && !DOUBTFUL.contains(Words.key(word));
    }
}
