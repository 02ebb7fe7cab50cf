package org.stageweb.equations.tests;

import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes models that use every form of the language, and whose values are finite at positive states. */
final class RandomModel {
    private static final Pattern HOLE = Pattern.compile("[@NLW]\\?");
    /** In these, @? is a part at the same place, and N?, L? and W? one at a node, a link and the web. */
    private static final List<String> FORMS = List.of(
            "(@? + @?)",
            "(@? - @?)",
            "@? * @?",
            "@? * @? * @?",
            "@? / (1.5 + tanh(@?))",
            "-@?",
            "sin(@?)",
            "cos(@?)",
            "exp(tanh(@?))",
            "log(1 + (@?) ^ 2)",
            "sqrt(2 + sin(@?))",
            "abs(@?)",
            "min(@?, @? + 0.123)",
            "max(@?, 0.456, @? - 0.0789)",
            "(1.1 + sin(@?)) ^ p",
            "(1.1 + cos(@?)) ^ sin(@?)",
            "log1p(abs(@?))",
            "expm1(sin(@?))",
            "log10(2 + sin(@?))",
            "if(@? > 0.377 or not @? < 0.611, @?, @?)",
            "if(t > 0 and p != 0, @?, log(-1 - abs(@?)))",
            "sum(nodes, N?) / 9",
            "sum(producers, N?)",
            "sum(consumers, N?) / 9",
            "sum(links, L?) / 99");

    private static final List<String> AT_NODE = List.of(
            "sum(prey, L?) / 3",
            "sum(predators, L?) / 3",
            "sum(stages, N?)",
            "sum(prey, L? * L? - L?) / 3",
            "sum(predators, L? * L? / (1 + consumer.B)) / 3");
    private static final List<String> OF_WEB = List.of("t", "p", "Q", "0.7");
    private static final List<String> OF_NODE =
            List.of("B", "B", "m", "stage", "is_adult", "level", "previous.B", "next.B", "first.m", "last.B");
    private static final List<String> OF_LINK = List.of("a", "weight", "consumer.B", "resource.B", "resource.m");

    private final SplittableRandom random;
    private boolean named;

    private RandomModel(long seed) {
        random = new SplittableRandom(seed);
    }

    /** The rate of B is the node quantity {@code change}. */
    static String text(long seed) {
        RandomModel model = new RandomModel(seed);
        String first = "parameter p = 1.3\ntrait m = 1 / level\nlink trait a = consumer.m * weight\npool Q = 1\n"
                + "node x = " + model.part('N', 3) + "\nlink f = " + model.part('L', 2) + "\n";
        model.named = true;
        return first + "node change = " + model.part('N', 3) + " + sum(prey, " + model.part('L', 2) + ")\nB' = change\n"
                + "Q' = " + model.part('W', 3) + "\n";
    }

    private String any(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private String part(char place, int depth) {
        if (depth == 0 || random.nextInt(6) == 0) {
            if (place == 'W' || random.nextInt(5) == 0) {
                return any(OF_WEB);
            }
            if (named && random.nextInt(3) == 0) {
                return any(place == 'N' ? List.of("x", "previous.x") : List.of("f", "consumer.x", "resource.x"));
            }
            return any(place == 'N' ? OF_NODE : OF_LINK);
        }
        String form = any(place == 'N' && random.nextInt(3) == 0 ? AT_NODE : FORMS);
        return HOLE.matcher(form).replaceAll(hole -> {
            char where = hole.group().charAt(0);
            return Matcher.quoteReplacement("(" + part(where == '@' ? place : where, depth - 1) + ")");
        });
    }
}
