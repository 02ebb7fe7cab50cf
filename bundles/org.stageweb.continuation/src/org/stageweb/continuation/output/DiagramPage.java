package org.stageweb.continuation.output;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.run.Table;
import org.stageweb.api.study.Answer;
import org.stageweb.api.study.Report;
import org.stageweb.api.web.Web;
import org.stageweb.continuation.branch.Branch;
import org.stageweb.continuation.branch.Cycles;
import org.stageweb.continuation.branch.Diagram;
import org.stageweb.continuation.branch.Ending;
import org.stageweb.continuation.branch.Kind;
import org.stageweb.continuation.branch.Special;
import org.stageweb.continuation.branch.Station;
import org.stageweb.continuation.branch.Subject;
import org.stageweb.continuation.branch.Varied;

/** Reports a diagram: its sentences, its figure, its tables and its JSON. */
public final class DiagramPage {
    private static final double SAME_POSITION = 1e-7;

    /** The special points of one kind at one value, which may lie on several branches. */
    private record Listed(Kind kind, double value, List<String> species, double period, boolean matters) {}

    private final Subject subject;
    private final Varied varied;
    private final Web web;
    private final Diagram diagram;
    private final List<Cycles> cycles;

    public DiagramPage(Subject subject, Diagram diagram, List<Cycles> cycles) {
        this.subject = subject;
        this.diagram = diagram;
        this.cycles = cycles;
        varied = subject.varied().getFirst();
        web = subject.web();
    }

    /** @param plotted names of species or stages; none leaves the choice to the figure */
    public void write(List<String> plotted, Report report) {
        List<String> sentences = new Account(subject, diagram).sentences();
        sentences.forEach(report::say);
        new DiagramFigure(subject, diagram, cycles).show(plotted, report);
        List<Listed> points = listed();
        if (!points.isEmpty()) {
            report.heading("Special points");
            report.show(points(points, 7));
            report.print(points(points, 7));
        }
        report.save(points(points, 17));
        report.save(branches());
        if (!cycles.isEmpty()) {
            report.save(cycles());
        }
        report.answer()
                .put("vary", varied.address())
                .put("from", varied.low())
                .put("to", varied.high())
                .put("points", points.stream().map(DiagramPage::answer).toList())
                .putTexts("account", sentences)
                .put("complete", diagram.isComplete());
        endings(report);
    }

    private List<Listed> listed() {
        List<List<Special>> groups = new ArrayList<>();
        for (Special special : diagram.specials()) {
            groups.stream()
                    .filter(group -> group.getFirst().kind() == special.kind()
                            && special.position() - group.getFirst().position()
                                    < SAME_POSITION * (subject.isPeriodic() ? 10 : 1))
                    .findFirst()
                    .ifPresentOrElse(group -> group.add(special), () -> groups.add(new ArrayList<>(List.of(special))));
        }
        return groups.stream().map(this::listed).toList();
    }

    private Listed listed(List<Special> group) {
        Special first = group.getFirst();
        int[] nodes = group.stream()
                .flatMapToInt(special -> IntStream.of(special.nodes()))
                .distinct()
                .sorted()
                .toArray();
        return new Listed(
                first.kind(),
                varied.value(first.position()),
                Words.names(web, nodes),
                first.kind() == Kind.FOLD || first.kind() == Kind.BRANCH ? Double.NaN : 2 * Math.PI / first.frequency(),
                group.stream().anyMatch(special -> !diagram.stableFrom(special).isEmpty()));
    }

    private static Answer answer(Listed point) {
        return new Answer()
                .put("kind", point.kind().word())
                .put("value", point.value())
                .putTexts("species", point.species())
                .put("period", point.period())
                .put("bordersStable", point.matters());
    }

    private static Table points(List<Listed> points, int digits) {
        boolean forPeople = digits < 17;
        return new Table(
                "points",
                List.of("kind", "value", "species", "period", forPeople ? "beside a stable state" : "borders_stable"),
                points.stream()
                        .map(point -> List.of(
                                point.kind().word(),
                                Numbers.text(point.value(), digits),
                                String.join("; ", point.species()),
                                forPeople && Double.isNaN(point.period())
                                        ? ""
                                        : Numbers.text(point.period(), forPeople ? 4 : digits),
                                forPeople ? (point.matters() ? "yes" : "no") : flag(point.matters())))
                        .toList());
    }

    static String flag(boolean value) {
        return value ? "1" : "0";
    }

    private Table branches() {
        List<List<String>> rows = new ArrayList<>();
        for (int number = 0; number < diagram.branches().size(); number++) {
            List<Station> stations = diagram.branches().get(number).stations();
            for (int step = 0; step < stations.size(); step++) {
                Station station = stations.get(step);
                String[] cells = {
                    Integer.toString(number + 1),
                    Integer.toString(step + 1),
                    Numbers.text(varied.value(station.position())),
                    "",
                    "",
                    "",
                    flag(station.verdict() == Station.Verdict.STABLE),
                    station.verdict().word(),
                    Numbers.text(station.growth()),
                    Numbers.text(station.frequency()),
                    Numbers.text(station.invasion()),
                    diagram.specials().stream()
                            .filter(point -> point.isAt(station))
                            .map(point -> point.kind().word())
                            .findFirst()
                            .orElse("")
                };
                for (int node = 0; node < web.nodeCount(); node++) {
                    cells[3] = web.name(node);
                    cells[4] = web.speciesOf(node).name();
                    cells[5] = Numbers.text(station.state()[node]);
                    rows.add(List.of(cells));
                }
            }
        }
        return new Table(
                "branches",
                List.of(
                        "branch",
                        "step",
                        "value",
                        "node",
                        "species",
                        "biomass",
                        "stable",
                        "stability",
                        "eigenvalue_real",
                        "eigenvalue_imaginary",
                        "invasion_rate",
                        "point"),
                rows);
    }

    private Table cycles() {
        List<List<String>> rows = new ArrayList<>();
        for (int number = 0; number < cycles.size(); number++) {
            List<Cycles.Loop> loops = cycles.get(number).loops();
            for (int step = 0; step < loops.size(); step++) {
                Cycles.Loop loop = loops.get(step);
                for (int node = 0; node < web.nodeCount(); node++) {
                    rows.add(List.of(
                            Integer.toString(number + 1),
                            Integer.toString(step + 1),
                            Numbers.text(varied.value(loop.position())),
                            web.name(node),
                            web.speciesOf(node).name(),
                            Numbers.text(loop.low()[node]),
                            Numbers.text(loop.high()[node]),
                            Numbers.text(loop.period()),
                            flag(loop.stable())));
                }
            }
        }
        return new Table(
                "cycles",
                List.of("cycle", "step", "value", "node", "species", "minimum", "maximum", "period", "stable"),
                rows);
    }

    /** Every end goes into the JSON, and one that came too soon to the user as well. */
    private void endings(Report report) {
        List<Answer> branches = new ArrayList<>();
        for (Branch branch : diagram.branches()) {
            String name = "Branch " + (branches.size() + 1);
            branches.add(new Answer()
                    .put("steps", branch.stations().size())
                    .put(
                            "ends",
                            List.of(
                                    end(name, branch.stations().getFirst().position(), branch.first(), report.notes()),
                                    end(name, branch.stations().getLast().position(), branch.last(), report.notes()))));
        }
        List<Answer> loops = new ArrayList<>();
        for (Cycles some : cycles) {
            double born = varied.value(some.loops().getFirst().position());
            String name = "The branch of cycles from " + Numbers.text(born, 6);
            double last = some.loops().getLast().position();
            loops.add(new Answer().put("from", born).put("end", end(name, last, some.ending(), report.notes())));
            if (!some.ending().premature()) {
                report.paragraph(name + " ends at " + Numbers.text(varied.value(last), 6) + ": "
                        + some.ending().reason() + ".");
            }
        }
        report.answer().put("branches", branches).put("cycles", loops);
        if (diagram.branches().stream()
                .flatMap(branch -> branch.stations().stream())
                .anyMatch(station -> station.verdict() == Station.Verdict.NEUTRAL)) {
            report.notes()
                    .warn(
                            "Some equilibria are neutral: certain disturbances neither grow nor fade. They are drawn as stable.");
        }
    }

    private Answer end(String name, double position, Ending ending, Notes notes) {
        double value = varied.value(position);
        if (ending.premature()) {
            notes.warn(name + " could not be followed beyond " + varied.address() + " = " + Numbers.text(value, 6)
                    + ": " + ending.reason() + ". What was found up to there is kept.");
        }
        return new Answer().put("value", value).put("reason", ending.reason());
    }
}
