package org.stageweb.formats.table;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stageweb.formats.Limits;
import org.stageweb.formats.text.Words;

/** The words by which people head the columns that make a web, as {@link Words#key} has them, likeliest first. */
public final class Headings {
    /** Two columns: the consumer's and the resource's, or an arc's source and target. */
    public record Ends(int first, int second) {}

    private static final List<String> CONSUMER = spellings(
            "consumer", "predator", "pred", "con", "eater", "parasite", "parasitoid", "herbivore", "recipient");
    private static final List<String> RESOURCE = spellings("resource", "prey", "res", "food", "host", "plant", "donor");
    /** The same and more, in several languages, for headings of several words. */
    private static final Pattern CONSUMER_WORD = Pattern.compile(
            "consumers?|predators?|pred|cons?|eaters?|grazers?|r(ä|ae|a)uber"
                    + "|konsument(en)?|pr[eé]dateurs?|consommateurs?|d?e?predador(es)?|consumidor(es)?|predatore|consumatore|roofdier");

    private static final Pattern RESOURCE_WORD = Pattern.compile(
            "res+ources?|preys?|res|foods?|diets?|eats|eaten|beute|nahrung|proies?|presas?|recursos?|alimentos?|preda|risorsa|prooi");
    private static final Pattern SOURCE_WORD = Pattern.compile("source|from|src|origin|subject");
    private static final Pattern TARGET_WORD = Pattern.compile("target|to|dst|tgt|dest|destination|sink|object");
    /** What may stand beside such a word in the heading of names or ids, likeliest first. */
    private static final List<Pattern> NAMING = Stream.of(
                    "|s",
                    "(species|sp|taxon|taxa|node|scientific|sci|latin|original)*(name|taxonomy)?",
                    "(common|group|item|guild|category|family|genus|type)+(name)?",
                    "(species|sp|taxon|node|group)?(id|code|num|number|no|index|key)")
            .map(Pattern::compile)
            .toList();

    private static final Pattern WORD_BREAK = Pattern.compile("[^\\p{L}\\d]++|(?<=\\p{Ll})(?=\\p{Lu})");
    /** The ends of an arc, which do not say who eats. */
    private static final List<String> SOURCE = List.of(
            "source", "from", "tail", "node1", "v1", "species1", "sp1", "sourceid", "fromid", "sourcetaxonname");

    private static final List<String> TARGET =
            List.of("target", "to", "head", "node2", "v2", "species2", "sp2", "targetid", "toid", "targettaxonname");
    public static final List<String> NODE_ID = List.of("nodeid", "id", "nodenumber", "code");
    public static final List<String> NODE_NAME = List.of(
            "node",
            "nodename",
            "workingname",
            "name",
            "label",
            "taxon",
            "taxonname",
            "taxa",
            "taxonomy",
            "speciesname",
            "species",
            "trophicspecies",
            "scientificname",
            "commonname",
            "groupname",
            "group",
            "functionalgroup",
            "nodes",
            "names",
            "organism",
            "compartment",
            "originalname",
            "latinname",
            "guilddescription",
            "sp",
            "spp",
            "art",
            "espèce",
            "especie",
            "espécie");

    private Headings() {}

    private static List<String> spellings(String... words) {
        return Arrays.stream(words)
                .flatMap(word -> Stream.of(
                                "nodeid",
                                "",
                                "s",
                                "node",
                                "name",
                                "taxonomy",
                                "taxon",
                                "taxonname",
                                "id",
                                "species",
                                "speciesname",
                                "sp",
                                "group",
                                "item",
                                "code")
                        .map(ending -> word + ending))
                .toList();
    }

    /** The columns of the consumer and the resource, if the headings name both. */
    public static Optional<Ends> feeding(Header header) {
        return namesFeedingPlainly(header)
                ? Optional.of(new Ends(header.find(CONSUMER), header.find(RESOURCE)))
                : both(consumer(header), resource(header));
    }

    /** The columns of an arc's source and target, if the headings name both. */
    public static Optional<Ends> arcs(Header header) {
        // Names say more than ids, of which GloBI often has none.
        return both(header.find("sourcetaxonname"), header.find("targettaxonname"))
                .or(() -> both(header.find(SOURCE), header.find(TARGET)))
                .or(() -> both(worded(header, SOURCE_WORD), worded(header, TARGET_WORD)));
    }

    private static Optional<Ends> both(int first, int second) {
        return first == Header.NONE || second == Header.NONE || first == second
                ? Optional.empty()
                : Optional.of(new Ends(first, second));
    }

    /** The column that is headed as that of consumers, or {@link Header#NONE}. */
    public static int consumer(Header header) {
        int worded = worded(header, CONSUMER_WORD);
        return worded != Header.NONE ? worded : header.find(CONSUMER);
    }

    /** The column that is headed as that of resources, or {@link Header#NONE}. */
    public static int resource(Header header) {
        int worded = worded(header, RESOURCE_WORD);
        return worded != Header.NONE ? worded : header.find(RESOURCE);
    }

    /** The likeliest column whose heading has one of these words, and otherwise only words for a name or an id. */
    private static int worded(Header header, Pattern side) {
        int best = Header.NONE;
        int bestRank = NAMING.size();
        for (int column = 0; column < Math.min(header.size(), Limits.COLUMNS); column++) {
            List<String> words = header.name(column).length() > 60
                    ? List.of()
                    : WORD_BREAK
                            .splitAsStream(header.name(column))
                            .map(Words::key)
                            .toList();
            String rest =
                    words.stream().filter(side.asMatchPredicate().negate()).collect(Collectors.joining());
            if (words.stream().anyMatch(side.asMatchPredicate())) {
                for (int rank = 0; rank < bestRank; rank++) {
                    if (NAMING.get(rank).matcher(rest).matches()) {
                        best = column;
                        bestRank = rank;
                    }
                }
            }
        }
        return best;
    }

    /** Whether the headings name a consumer and a resource in the words that a web folder takes. */
    public static boolean namesFeedingPlainly(Header header) {
        return header.find(CONSUMER) != Header.NONE && header.find(RESOURCE) != Header.NONE;
    }

    public static boolean namesEnds(Header header) {
        return feeding(header).isPresent() || arcs(header).isPresent();
    }

    public static boolean namesNodes(Header header) {
        return header.find(NODE_NAME) != Header.NONE || header.find(NODE_ID) != Header.NONE;
    }

    static boolean namesLinksOrNodes(Header header) {
        return namesEnds(header) || header.row().filled() > 1 && namesNodes(header);
    }
}
