package org.stageweb.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Gatherers;
import org.stageweb.api.Numbers;
import org.stageweb.api.run.Table;

/** Collects the rows of a {@link Table}, cell by cell. */
public final class Rows {
    private final String name;
    private final List<String> columns;
    private final List<String> cells = new ArrayList<>();

    public Rows(String name, String... columns) {
        this.name = name;
        this.columns = List.of(columns);
    }

    public Rows text(String... texts) {
        cells.addAll(List.of(texts));
        return this;
    }

    public Rows numbers(double... values) {
        Arrays.stream(values).mapToObj(Numbers::text).forEach(cells::add);
        return this;
    }

    public Table table() {
        return new Table(
                name,
                columns,
                cells.stream().gather(Gatherers.windowFixed(columns.size())).toList());
    }
}
