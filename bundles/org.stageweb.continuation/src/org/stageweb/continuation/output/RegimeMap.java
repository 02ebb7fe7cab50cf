package org.stageweb.continuation.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.run.Figure;
import org.stageweb.api.run.Table;
import org.stageweb.api.study.Answer;
import org.stageweb.api.study.Report;
import org.stageweb.api.web.Web;
import org.stageweb.continuation.branch.Boundary;
import org.stageweb.continuation.branch.Diagram;
import org.stageweb.continuation.branch.Ending;
import org.stageweb.continuation.branch.Kind;
import org.stageweb.continuation.branch.Subject;
import org.stageweb.continuation.branch.Varied;

/** Reports which states are stable over two varied values, and the curves of special points that part the regimes. */
public final class RegimeMap {
    private static final String TITLE = "Map of regimes";
    private static final int COLUMNS = 100;
    /** With more regimes than colours, they are told apart by how many species live, and not by which. */
    private static final int MOST_NAMED = 9;

    private static final int[] COLOURS = {10, 4, 6, 8, 7};

    private record Cell(double first, double second, List<double[]> states, boolean sure) {}

    private final Subject subject;
    private final Web web;
    private final Varied across;
    private final Varied up;
    private final List<Boundary> boundaries;
    private final List<Cell> cells = new ArrayList<>();

    /** @param rows diagrams along the first value, at the {@link #middle} of each row */
    public RegimeMap(Subject subject, List<Diagram> rows, List<Boundary> boundaries) {
        this.subject = subject;
        this.boundaries = boundaries;
        web = subject.web();
        across = subject.varied().getFirst();
        up = subject.varied().getLast();
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < COLUMNS; column++) {
                double position = middle(column, COLUMNS);
                cells.add(new Cell(
                        across.value(position),
                        up.value(middle(row, rows.size())),
                        rows.get(row).stableAt(position).stream()
                                .map(stretch -> stretch.stateAt(position))
                                .toList(),
                        rows.get(row).isComplete()));
            }
        }
    }

    /** The position of one of some equal cells. */
    public static double middle(int cell, int cells) {
        return (cell + 0.5) / cells;
    }

    public void write(Report report) {
        List<String> names =
                cells.stream().map(cell -> regime(cell, this::byWho)).toList();
        List<String> drawn = names.stream().distinct().count() <= MOST_NAMED ? names : counted();
        Map<String, Long> shares =
                drawn.stream().collect(Collectors.groupingBy(name -> name, LinkedHashMap::new, Collectors.counting()));
        report.say("Over both ranges: "
                + shares.entrySet().stream()
                        .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                        .map(entry -> entry.getKey() + " (" + Numbers.text(100.0 * entry.getValue() / cells.size(), 2)
                                + "% of the map)")
                        .collect(Collectors.joining("; "))
                + ".");
        report.heading(TITLE);
        report.show(figure(drawn, List.copyOf(shares.keySet())));
        report.save(new Table(
                "regimes",
                List.of("value", "second_value", "stable_states", "regime"),
                IntStream.range(0, cells.size())
                        .mapToObj(i -> List.of(
                                Numbers.text(cells.get(i).first()),
                                Numbers.text(cells.get(i).second()),
                                Integer.toString(cells.get(i).states().size()),
                                names.get(i)))
                        .toList()));
        report.save(curves());
        report.answer()
                .put(
                        "second",
                        new Answer()
                                .put("vary", up.address())
                                .put("from", up.low())
                                .put("to", up.high())
                                .put("held", up.value(up.start())))
                .put(
                        "curves",
                        boundaries.stream()
                                .map(boundary -> answer(boundary, report.notes()))
                                .toList())
                .putTexts("regimes", names.stream().distinct().toList());
        if (cells.stream().anyMatch(cell -> !cell.sure())) {
            report.notes()
                    .warn(
                            "In some rows of the map a branch could not be followed to its end, so stable states may be missing there.");
        }
        for (Cell cell : cells) {
            cell.states().stream()
                    .findFirst()
                    .ifPresent(state -> report.offer(new Report.Offer(
                            TITLE,
                            cell.first(),
                            cell.second(),
                            Map.of(
                                    across.address(),
                                    Numbers.text(cell.first()),
                                    up.address(),
                                    Numbers.text(cell.second())),
                            state)));
        }
    }

    private String regime(Cell cell, Function<double[], String> name) {
        if (cell.states().isEmpty()) {
            return cell.sure()
                    ? (subject.isPeriodic() ? "no stable repeating state" : "no stable equilibrium")
                    : "not known";
        }
        List<String> states = cell.states().stream()
                .sorted(Comparator.<double[]>comparingInt(state -> absent(state).length)
                        .thenComparing(name))
                .map(name)
                .distinct()
                .toList();
        return String.join(", or ", states)
                + (states.size() < cell.states().size()
                        ? ", in " + cell.states().size() + " states"
                        : "");
    }

    private int[] absent(double[] state) {
        return web.nodes()
                .filter(node -> state[node] == 0 && subject.run().dynamics().isPopulation(node))
                .toArray();
    }

    private String byWho(double[] state) {
        int[] absent = absent(state);
        if (absent.length == 0) {
            return "all persist";
        }
        return Arrays.stream(state).allMatch(value -> value == 0)
                ? "none persist"
                : "without " + String.join(" and ", Words.names(web, absent));
    }

    /** Classes of the number of species in the richest stable state. */
    private List<String> counted() {
        int[] counts = cells.stream()
                .mapToInt(cell -> cell.states().stream()
                        .mapToInt(state -> (int) web.species().stream()
                                .filter(one -> Words.total(one.stages(), state) > 0)
                                .count())
                        .max()
                        .orElse(-1))
                .toArray();
        int least = Arrays.stream(counts).filter(count -> count >= 0).min().orElse(0);
        int width = (Arrays.stream(counts).max().orElse(0) - least) / (MOST_NAMED - 2) + 1;
        return IntStream.range(0, counts.length)
                .mapToObj(i -> {
                    int from = least + (counts[i] - least) / width * width;
                    return counts[i] < 0
                            ? regime(cells.get(i), this::byWho)
                            : from + (width > 1 ? " to " + (from + width - 1) : "") + " species";
                })
                .toList();
    }

    private Figure figure(List<String> drawn, List<String> kinds) {
        List<Figure.Series> series = new ArrayList<>();
        series.add(Figure.Series.cells(
                        "Stable states",
                        cells.stream().mapToDouble(Cell::first).toArray(),
                        cells.stream().mapToDouble(Cell::second).toArray(),
                        drawn.stream().mapToDouble(kinds::indexOf).toArray())
                .withLabels(kinds));
        for (Kind kind : Kind.values()) {
            for (boolean matters : new boolean[] {true, false}) {
                Strokes strokes = new Strokes();
                for (Boundary boundary : boundaries) {
                    List<Boundary.Mark> marks = boundary.marks();
                    strokes.add(
                            marks.size(),
                            i -> boundary.kind() == kind
                                    && (marks.get(i).matters()
                                                    || marks.get(i + 1).matters())
                                            == matters,
                            i -> across.value(marks.get(i).first()),
                            i -> up.value(marks.get(i).second()));
                }
                if (!strokes.isEmpty()) {
                    series.add(strokes.line(
                            kind.label() + (matters ? " points" : " points of unstable states"),
                            matters,
                            COLOURS[kind.ordinal()]));
                }
            }
        }
        return new Figure(
                TITLE,
                "Colours say which states are stable; with 'or', the outcome depends on history. The curves are the special"
                        + " points, followed exactly in both values.",
                Words.axis(across, subject.run().scales()),
                Words.axis(up, subject.run().scales()),
                series);
    }

    private Table curves() {
        List<List<String>> rows = new ArrayList<>();
        for (int number = 0; number < boundaries.size(); number++) {
            Boundary boundary = boundaries.get(number);
            for (Boundary.Mark mark : boundary.marks()) {
                rows.add(List.of(
                        Integer.toString(number + 1),
                        boundary.kind().word(),
                        String.join("; ", Words.names(web, boundary.nodes())),
                        Numbers.text(across.value(mark.first())),
                        Numbers.text(up.value(mark.second())),
                        DiagramPage.flag(mark.matters())));
            }
        }
        return new Table(
                "curves", List.of("curve", "kind", "species", "value", "second_value", "borders_stable"), rows);
    }

    private Answer answer(Boundary boundary, Notes notes) {
        return new Answer()
                .put("kind", boundary.kind().word())
                .putTexts("species", Words.names(web, boundary.nodes()))
                .put(
                        "ends",
                        List.of(
                                end(boundary, boundary.marks().getFirst(), boundary.first(), notes),
                                end(boundary, boundary.marks().getLast(), boundary.last(), notes)));
    }

    private Answer end(Boundary boundary, Boundary.Mark mark, Ending ending, Notes notes) {
        double first = across.value(mark.first());
        double second = up.value(mark.second());
        if (ending.premature()) {
            notes.warn("A curve of " + boundary.kind().label() + " points could not be followed beyond ("
                    + Numbers.text(first, 4) + ", " + Numbers.text(second, 4) + "): " + ending.reason() + ".");
        }
        return new Answer().put("value", first).put("secondValue", second).put("reason", ending.reason());
    }
}
