package org.stageweb.papers;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.stageweb.api.run.Figure;
import org.stageweb.api.run.Table;
import org.stageweb.api.study.Report;

/** The part of a report into which a paper puts its figures. */
record Pages(Report report) {
    void section(String heading, List<Figure> figures) {
        if (!figures.isEmpty()) {
            report.heading(heading);
            figures.forEach(report::show);
        }
    }

    void table(List<String> columns, List<List<String>> rows) {
        report.show(new Table("values", columns, rows));
    }

    /** Values by group, in the order given. */
    static Map<String, double[]> groups(List<String> names, Function<String, double[]> values) {
        Map<String, double[]> groups = new LinkedHashMap<>();
        names.forEach(name -> groups.put(name, values.apply(name)));
        return groups;
    }

    /** A series for each name, coloured by its place. */
    static List<Figure.Series> series(List<String> names, BiFunction<String, Integer, Figure.Series> series) {
        return IntStream.range(0, names.size())
                .mapToObj(place -> series.apply(names.get(place), place))
                .toList();
    }

    static Figure titled(String title, Figure figure) {
        return figure.withWords(title, figure.caption());
    }
}
