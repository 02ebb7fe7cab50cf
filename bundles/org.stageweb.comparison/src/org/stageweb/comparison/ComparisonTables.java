package org.stageweb.comparison;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.stageweb.api.Numbers;
import org.stageweb.api.run.Table;
import org.stageweb.api.web.Web;

/** The comparison's tidy tables, with all their digits. */
final class ComparisonTables {
    private ComparisonTables() {}

    /** @param text how numbers are written */
    static Table effects(List<Evidence> evidence, DoubleFunction<String> text) {
        List<List<String>> rows = new ArrayList<>();
        for (Measure measure : Measure.values()) {
            for (Evidence one : evidence) {
                Estimate effect = one.effect(measure);
                rows.add(List.of(
                        one.protocol().model(),
                        measure.label(),
                        text.apply(one.mean(measure, Pair::without).value()),
                        text.apply(one.mean(measure, Pair::with).value()),
                        text.apply(effect.value()),
                        text.apply(effect.low()),
                        text.apply(effect.high()),
                        one.verdict(measure),
                        Integer.toString(one.whole().size())));
            }
        }
        return new Table(
                "effects",
                List.of("model", "measure", "without", "with", "effect", "low", "high", "verdict", "replicates"),
                rows);
    }

    static Table replicates(List<Evidence> evidence) {
        return new Table(
                "replicates",
                List.of("model", "replicate", "stages", "persistence", "variability", "regime", "failure"),
                evidence.stream()
                        .flatMap(one -> one.pairs().stream()
                                .flatMap(pair -> Stream.of(
                                        row(one, pair, "without", pair.without()),
                                        row(one, pair, "with", pair.with()))))
                        .toList());
    }

    private static List<String> row(Evidence one, Pair pair, String stages, Pair.Arm arm) {
        return List.of(
                one.protocol().model(),
                Integer.toString(pair.replicate()),
                stages,
                Numbers.text(arm.persistence()),
                Numbers.text(arm.variability()),
                arm.failure().isEmpty() ? arm.regime() : "NA",
                arm.failure().isEmpty() ? "NA" : arm.failure());
    }

    /** The share of replicates in which each species survived. */
    static Table species(Web web, List<Evidence> evidence) {
        List<List<String>> rows = new ArrayList<>();
        for (Evidence one : evidence) {
            for (int species = 0; species < web.species().size(); species++) {
                rows.add(List.of(
                        one.protocol().model(),
                        web.species().get(species).name(),
                        Numbers.text(one.survival(Pair::without, species)),
                        Numbers.text(one.survival(Pair::with, species))));
            }
        }
        return new Table("species", List.of("model", "species", "survival_without", "survival_with"), rows);
    }
}
