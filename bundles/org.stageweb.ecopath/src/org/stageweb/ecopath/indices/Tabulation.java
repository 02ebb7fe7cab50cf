package org.stageweb.ecopath.indices;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stageweb.api.Numbers;
import org.stageweb.api.run.Table;
import org.stageweb.api.study.Answer;
import org.stageweb.api.study.Report;

/** A table that is filled cell by cell, and then given exactly for files, rounded for people, or as JSON. */
public final class Tabulation {
    private static final int DIGITS = 4;

    private final String name;
    private final List<String> columns;
    private final List<Answer.Value> cells = new ArrayList<>();

    public Tabulation(String name, List<String> columns) {
        this.name = name;
        this.columns = columns;
    }

    public Tabulation text(String... texts) {
        Stream.of(texts).map(Answer.Text::new).forEach(cells::add);
        return this;
    }

    public Tabulation numbers(double... values) {
        Arrays.stream(values).mapToObj(Answer.Amount::new).forEach(cells::add);
        return this;
    }

    public Table exact() {
        return table(Numbers::text);
    }

    public Table rounded() {
        return table(value -> Numbers.text(value, DIGITS));
    }

    /** Saves it and shows it. */
    public void addTo(Report report) {
        report.save(exact());
        report.show(rounded());
    }

    public List<Answer> answers() {
        return rows().map(row -> {
                    Answer answer = new Answer();
                    IntStream.range(0, row.size()).forEach(column -> answer.put(columns.get(column), row.get(column)));
                    return answer;
                })
                .toList();
    }

    private Stream<List<Answer.Value>> rows() {
        int width = columns.size();
        return IntStream.range(0, cells.size() / width).mapToObj(row -> cells.subList(row * width, (row + 1) * width));
    }

    private Table table(DoubleFunction<String> spelling) {
        Function<Answer.Value, String> text = cell ->
                cell instanceof Answer.Amount(double value) ? spelling.apply(value) : ((Answer.Text) cell).value();
        return new Table(
                name,
                columns,
                rows().map(row -> row.stream().map(text).toList()).toList());
    }
}
