package org.stageweb.sensitivity;

import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stageweb.api.InputException;
import org.stageweb.api.Numbers;
import org.stageweb.api.run.Findings;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.study.Setup;

/**
 * A test that a draw must pass to be kept.
 *
 * @param metric empty for the test that every species persists
 */
record Filter(String text, Optional<String> metric, DoublePredicate test) {
    static final String PERSISTING = "persisting";
    private static final Pattern COMPARISON = Pattern.compile("(.*[^<>=\\s])\\s*(<=|>=|==|<|>|=)\\s*([^<>=\\]]+)");

    static Filter parse(String text) {
        if (PERSISTING.equalsIgnoreCase(text)) {
            return new Filter("every species persists", Optional.empty(), _ -> true);
        }
        Matcher parts = COMPARISON.matcher(text);
        if (!parts.matches()) {
            throw new InputException("keep takes " + PERSISTING + ", or a comparison such as 'final_biomass[Pike]>0.1';"
                    + " not '" + text + "'");
        }
        double limit = Numbers.typed("the limit in " + text, String.valueOf(parts.group(3)));
        return new Filter(
                text,
                Optional.ofNullable(parts.group(1)),
                switch (String.valueOf(parts.group(2))) {
                    case "<" -> value -> value < limit;
                    case "<=" -> value -> value <= limit;
                    case ">" -> value -> value > limit;
                    case ">=" -> value -> value >= limit;
                    default -> value -> value == limit;
                });
    }

    boolean passes(Setup setup, Trajectory run, Findings findings) {
        return metric.isPresent() ? test.test(setup.measure(metric.get(), run, findings)) : allPersist(run);
    }

    /**
     * A model without a rule of extinction never reaches 0, so a species that has fallen to a millionth of its start is
     * lost too.
     */
    private static boolean allPersist(Trajectory run) {
        double[] start = run.initialState();
        double[] end = run.finalState();
        return run.web().species().stream().allMatch(species -> {
            double before =
                    species.stages().stream().mapToDouble(node -> start[node]).sum();
            double after =
                    species.stages().stream().mapToDouble(node -> end[node]).sum();
            boolean lost =
                    run.extinctions().stream().anyMatch(loss -> species.stages().contains(loss.node()));
            return !run.dynamics().isPopulation(species.adult()) || after > 1e-6 * before || before == 0 && !lost;
        });
    }
}
