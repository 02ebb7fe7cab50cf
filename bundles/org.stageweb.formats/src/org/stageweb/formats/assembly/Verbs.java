package org.stageweb.formats.assembly;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.stageweb.formats.Limits;
import org.stageweb.formats.table.Header;
import org.stageweb.formats.table.Row;
import org.stageweb.formats.text.Words;

/** What the word for an interaction says: whether it is feeding, and sometimes who eats. The verbs are GloBI's. */
public final class Verbs {
    private static final String PARASITE = "(ecto|endo|klepto|hyper|hemi|root)?parasit(e|oid)";
    private static final Pattern ACTIVE = Pattern.compile("eats?|ate|preys?(up)?on|consumes?|feeds?(up)?on|grazes?(on)?"
            + "|predates?(on)?|hunts?|kills|scavenges(on)?|browses(on)?|(is)?(" + PARASITE
            + "|predator|consumer|pathogen)of"
            + "|parasiti[sz]es|hashost|frisst|mange|come|.*ro0002(470|439|444|208|454)");
    private static final Pattern PASSIVE = Pattern.compile(
            "(is|are|was)?(eaten|preyed(up)?on|consumed|grazed|predated|hunted|killed|parasiti[sz]ed|fed(up)?on)by"
                    + "|(is)?(prey|food|host)(of|for)|has(" + PARASITE
                    + "|predator|pathogen)|.*ro0002(471|458|445|209|453)");
    private static final Pattern FEEDING = Pattern.compile(
            "predation|herbivory|detritivory|carnivory|omnivory|parasitism|scaveng(er|ing)|grazing|feeding|trophic|consumption");
    private static final Pattern NOT_FEEDING = Pattern.compile(
            "con(current|comitant)predation.*|trophictransmission"
                    + "|nontrophic.*|nonfeeding|compet(ition|eswith|itive)|mutualis(m|tic|tof)|facilitat(ion|es)|pollinat(ion|es|edby|or)"
                    + "|(seed)?dispers(al|es)|.*habitat.*|cooccur.*|(flowers)?visit.*|commensal(ism|istof)|amensalism|neutral(ism)?"
                    + "|symbio(sis|ntof)|epi(biont|phyte)of|interactswith|adjacentto|lives(on|in|inside|near|under)(of)?|.*vector(of)?");

    private Verbs() {}

    /** Whether the word says that the first of two nodes eats the second. */
    static boolean isActive(String word) {
        return ACTIVE.matcher(Words.key(word)).matches();
    }

    /** Whether the word says that the first of two nodes is eaten by the second. */
    static boolean isPassive(String word) {
        return PASSIVE.matcher(Words.key(word)).matches();
    }

    /** @param amongVerbs whether its column marks feeding with verbs, so that an unknown word is something else */
    static boolean deniesFeeding(String word, boolean amongVerbs) {
        String key = Words.key(word);
        return amongVerbs
                ? !key.isEmpty()
                        && !isActive(word)
                        && !isPassive(word)
                        && !FEEDING.matcher(key).matches()
                : NOT_FEEDING.matcher(key).matches();
    }

    /** The column that holds verbs, or {@link Header#NONE}. Words are preferred to their ids. */
    public static int column(List<Row> rows) {
        int width = Math.min(
                Limits.COLUMNS, rows.stream().mapToInt(Row::width).max().orElse(0));
        return IntStream.range(0, width)
                .filter(column -> {
                    List<String> words = rows.stream()
                            .map(row -> row.cell(column))
                            .filter(cell -> !cell.isEmpty() && cell.length() < 80)
                            .toList();
                    long verbs = words.stream()
                            .filter(word -> isActive(word) || isPassive(word))
                            .count();
                    long others = words.stream()
                            .filter(word -> deniesFeeding(word, false))
                            .count();
                    return verbs > 0 && 3 * (verbs + others) >= words.size();
                })
                .boxed()
                .min(Comparator.comparing(
                        column -> rows.stream().anyMatch(row -> row.cell(column).contains("0002"))))
                .orElse(Header.NONE);
    }
}
