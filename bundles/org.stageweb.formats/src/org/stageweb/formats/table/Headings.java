package org.stageweb.formats.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.stageweb.formats.text.Words;

/** The words by which people head the columns that make a web, as {@link Words#key} has them, likeliest first. */
public final class Headings {
    public static final List<String> CONSUMER = spellings(
            "consumer", "predator", "pred", "con", "eater", "parasite", "parasitoid", "herbivore", "recipient");
    public static final List<String> RESOURCE = spellings("resource", "prey", "res", "food", "host", "plant", "donor");
    /** The ends of an arc, which do not say who eats. */
    public static final List<String> SOURCE = List.of(
            "source", "from", "tail", "node1", "v1", "species1", "sp1", "sourceid", "fromid", "sourcetaxonname");

    public static final List<String> TARGET =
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
            "compartment");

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

    /** Whether the headings name a consumer and a resource. */
    public static boolean namesFeeding(Header header) {
        return header.find(CONSUMER) != Header.NONE && header.find(RESOURCE) != Header.NONE;
    }

    /** Whether the headings name the two ends of an arc. */
    public static boolean namesArcs(Header header) {
        return header.find(SOURCE) != Header.NONE && header.find(TARGET) != Header.NONE;
    }

    public static boolean namesEnds(Header header) {
        return namesFeeding(header) || namesArcs(header);
    }

    public static boolean namesNodes(Header header) {
        return header.find(NODE_NAME) != Header.NONE || header.find(NODE_ID) != Header.NONE;
    }

    static boolean namesLinksOrNodes(Header header) {
        return namesEnds(header) || header.row().filled() > 1 && namesNodes(header);
    }
}
