package org.stageweb.equations.ui;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.stageweb.equations.meaning.Blueprint;
import org.stageweb.equations.meaning.Builtin;
import org.stageweb.equations.meaning.Function;
import org.stageweb.equations.syntax.Lexer;
import org.stageweb.equations.syntax.Parser;
import org.stageweb.equations.terms.Relation;
import org.stageweb.equations.terms.Scope;

/** The words that can stand at a place in a text. */
public final class Completions {
    /** @param inserted takes the place of the letters typed so far */
    public record Word(String inserted, String shown) {}

    private Completions() {}

    static boolean isOfTheLanguage(String word) {
        return Builtin.named(word).isPresent()
                || Function.named(word).isPresent()
                || Arrays.stream(Relation.values())
                        .anyMatch(relation -> relation.word().equals(word));
    }

    /** Where the word that ends at an offset begins. */
    static int start(String text, int offset) {
        int start = offset;
        while (start > 0 && Lexer.isNamePart(text.charAt(start - 1))) {
            start--;
        }
        return start;
    }

    public static List<Word> at(String text, int offset, Blueprint blueprint) {
        int start = start(text, offset);
        String line = text.substring(text.lastIndexOf('\n', start - 1) + 1, start);
        String typed = text.substring(start, offset).toLowerCase(Locale.ROOT);
        return candidates(line, blueprint).stream()
                .filter(word -> word.inserted().toLowerCase(Locale.ROOT).startsWith(typed))
                .toList();
    }

    private static List<Word> candidates(String line, Blueprint blueprint) {
        List<Word> words = new ArrayList<>();
        if (line.contains("#")
                || line.chars().filter(letter -> letter == '"').count() % 2 == 1
                || line.matches(".*\\b\\d+\\.|.*\\.\\.")) {
            return words;
        }
        if (line.isEmpty()) {
            words.add(new Word("B' = ", "B' = rate of change"));
            Parser.KEYWORDS.forEach(keyword ->
                    words.add(new Word(keyword + ("extinct".equals(keyword) ? " below " : " "), keyword)));
        } else if (line.matches(".*\\bfor\\s+")) {
            List.of("producers", "consumers", "detritus").forEach(group -> words.add(new Word(group, group)));
        } else if (line.matches(".*\\b(sum|lowest|highest)\\(\\s*")) {
            relations(Relation::isSet, ", ", words);
        } else if (line.endsWith(".")) {
            names(blueprint, scope -> scope == Scope.NODE, words);
        } else {
            names(blueprint, _ -> true, words);
            relations(relation -> !relation.isSet(), ".", words);
            Arrays.stream(Function.values())
                    .forEach(function -> words.add(new Word(function.word() + "(", function.form())));
        }
        return words;
    }

    private static void relations(Predicate<Relation> test, String after, List<Word> words) {
        Arrays.stream(Relation.values())
                .filter(test)
                .forEach(relation ->
                        words.add(new Word(relation.word() + after, relation.word() + after.replace(", ", ""))));
    }

    private static void names(Blueprint blueprint, Predicate<Scope> wanted, List<Word> words) {
        blueprint.quantities().values().stream()
                .filter(quantity -> wanted.test(quantity.scope()))
                .forEach(quantity -> words.add(new Word(quantity.name(), Explanations.of(quantity))));
        Arrays.stream(Builtin.values())
                .filter(builtin ->
                        wanted.test(builtin.scope()) && !blueprint.quantities().containsKey(builtin.word()))
                .forEach(builtin -> words.add(new Word(builtin.word(), Explanations.of(builtin))));
    }
}
