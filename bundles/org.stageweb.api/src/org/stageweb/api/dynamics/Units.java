package org.stageweb.api.dynamics;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Puts a model's own units in place of the general words for them. */
final class Units {
    private static final Pattern BRACKETS = Pattern.compile("[^(]*\\((.+)\\)");
    private static final Pattern CALENDAR = Pattern.compile("(second|minute|hour|day|week|month|year)s");
    private static final Pattern GENERAL = Pattern.compile("(?<rate>\\bper (unit (of )?(model )?|model )time\\b)"
            + "|(?<time>\\bmodel time\\b|^time$)"
            + "|(?<amount>the model's unit|^(biomass|density)(?=$| per ))");

    private Units() {}

    static String resolve(String declared, Model.Scales scales) {
        Optional<String> time = bracketed(scales.time())
                .filter(unit -> !"scaled".equals(unit))
                .or(() -> Optional.of(scales.time()).filter(CALENDAR.asMatchPredicate()));
        return GENERAL.matcher(declared).replaceAll(found -> {
            Optional<String> own = found.group("amount") != null
                    ? bracketed(scales.quantity())
                            .or(() -> Optional.of("model units")
                                    .filter(_ -> found.group().startsWith("the")))
                    : time.map(unit ->
                            found.group("rate") == null ? unit : "per " + unit.replaceFirst("(?<=\\p{L}{3})s$", ""));
            return Matcher.quoteReplacement(own.orElse(found.group()));
        });
    }

    private static Optional<String> bracketed(String label) {
        Matcher matcher = BRACKETS.matcher(label.strip());
        return matcher.matches() ? Optional.of(matcher.group(1)) : Optional.empty();
    }
}
