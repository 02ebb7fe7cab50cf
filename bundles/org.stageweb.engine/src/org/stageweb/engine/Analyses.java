package org.stageweb.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.stageweb.api.run.Analysis;
import org.stageweb.api.run.Figure;
import org.stageweb.api.run.Findings;
import org.stageweb.api.run.Table;
import org.stageweb.api.run.Trajectory;

/** Applies a run's analyses, so that none overwrites what another found. */
final class Analyses {
    private Analyses() {}

    /**
     * What stands before the dot in the names of an analysis's results: its name, or else its id, numbered if the id
     * is used twice. One without a name needs it only where a later analysis uses the same name.
     */
    static String qualifier(List<Configured<Analysis>> all, int place) {
        Configured<Analysis> analysis = all.get(place);
        Predicate<Configured<Analysis>> alike = other -> other.prefix().equals(analysis.prefix());
        return analysis.prefix()
                + (all.stream().filter(alike).count() > 1
                        ? Long.toString(
                                all.subList(0, place + 1).stream().filter(alike).count())
                        : "");
    }

    static void apply(List<Configured<Analysis>> all, Trajectory run, Findings findings) {
        List<Findings> each = new ArrayList<>();
        Findings soFar = findings.followedBy();
        for (Configured<Analysis> analysis : all) {
            Findings own = soFar.followedBy();
            soFar = own;
            each.add(analysis.plugin().call(instance -> {
                instance.analyse(run, analysis.settings(), own);
                return own.additions();
            }));
        }
        for (int place = 0; place < all.size(); place++) {
            boolean named = !all.get(place).name().isEmpty();
            List<Findings> later = IntStream.range(place + 1, all.size())
                    .filter(other -> all.get(other).name().isEmpty())
                    .mapToObj(each::get)
                    .toList();
            add(
                    each.get(place),
                    qualifier(all, place),
                    clash -> named || later.stream().anyMatch(clash),
                    findings);
        }
    }

    private static void add(Findings own, String qualifier, Predicate<Predicate<Findings>> needed, Findings all) {
        String prefix = qualifier + ".";
        own.metrics()
                .forEach((name, value) -> all.metric(
                        needed.test(other -> other.metrics().containsKey(name)) ? prefix + name : name, value));
        own.verdicts()
                .forEach((name, word) -> all.verdict(
                        needed.test(other -> other.verdicts().containsKey(name)) ? prefix + name : name, word));
        for (Table table : own.tables()) {
            boolean clashes = needed.test(
                    other -> other.tables().stream().map(Table::name).anyMatch(table.name()::equals));
            all.add(clashes ? new Table(prefix + table.name(), table.columns(), table.rows()) : table);
        }
        for (Figure figure : own.figures()) {
            boolean clashes = needed.test(
                    other -> other.figures().stream().map(Figure::title).anyMatch(figure.title()::equals));
            all.add(clashes ? figure.withWords(figure.title() + " (" + qualifier + ")", figure.caption()) : figure);
        }
        own.kept().forEach(all::keep);
        all.notes().addAll(own.notes());
    }
}
