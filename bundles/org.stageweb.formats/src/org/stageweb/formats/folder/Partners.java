package org.stageweb.formats.folder;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells by their names which files make one web, such as pond_matrix_A1.csv and pond_spAttributes_A1.csv. */
final class Partners {
    private static final String OF_NODES =
            "nodes?|vertices|vertex|species|spp|taxa|taxon(omy)?|attributes?|attrs?|traits?|info(rmation)?"
                    + "|labels?|names|groups|(bio|body)?mass(es)?|(body)?sizes?|param(eter)?s|abundances?|model|base|ids|sp|key|codes|especies|espèces|arten|nodos";
    private static final String OF_LINKS =
            "links?|edges?|diets?|interactions?|matrix|adjacency|adj|mat|network|(meta|food)?web"
                    + "|trophic|feeding|flows?|pred(ator)?s?|prey|relations?|arcs|fw|interacciones|matriz|matrice";
    private static final Pattern NODE_WORD = Pattern.compile(OF_NODES);
    private static final Pattern ROLE_WORD = Pattern.compile(OF_NODES + "|" + OF_LINKS + "|lista?|liste|table|data");
    /** Words that are often written together with others. */
    private static final Pattern GLUED = Pattern.compile("nodes?|edges?|links|species|matrix|foodweb|list(?![ae])");

    private static final Pattern BREAK = Pattern.compile("[^\\p{L}\\d]++|(?<=\\p{Ll})(?=\\p{Lu})");
    private static final int MOST = 20;

    private Partners() {}

    private static List<String> words(Path file) {
        String spaced = BREAK.matcher(Folder.title(file)).replaceAll(" ").toLowerCase(Locale.ROOT);
        return Stream.of(GLUED.matcher(spaced).replaceAll(" $0 ").split(" +"))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    /** What is left of a name without the words that tell what kind of table it is. */
    static String site(Path file) {
        return words(file).stream()
                .filter(ROLE_WORD.asMatchPredicate().negate())
                .collect(Collectors.joining());
    }

    private static boolean isOfNodes(Path file) {
        return words(file).stream().anyMatch(NODE_WORD.asMatchPredicate());
    }

    /** The tables beside a table of links that are named as those of its nodes, or as those of any web's nodes. */
    static List<Path> ofLinks(Path links) {
        String site = site(links);
        List<Path> tables = Folder.beside(links).tables().stream()
                .filter(file -> !Folder.title(file).equals(Folder.title(links)) && isOfNodes(file))
                .toList();
        List<Path> own = tables.stream().filter(file -> site(file).equals(site)).toList();
        return (own.isEmpty() ? tables.stream().filter(file -> site(file).isEmpty()) : own.stream())
                .limit(MOST)
                .toList();
    }

    /** The tables beside a table of nodes that may hold its links. */
    static List<Path> ofNodes(Path nodes) {
        String site = site(nodes);
        return !isOfNodes(nodes)
                ? List.of()
                : Folder.beside(nodes).tables().stream()
                        .filter(file -> !Folder.title(file).equals(Folder.title(nodes))
                                && site(file).equals(site))
                        .limit(MOST)
                        .toList();
    }
}
