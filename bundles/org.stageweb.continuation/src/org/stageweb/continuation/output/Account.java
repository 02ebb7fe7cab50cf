package org.stageweb.continuation.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.web.Species;
import org.stageweb.continuation.branch.Diagram;
import org.stageweb.continuation.branch.Diagram.Stretch;
import org.stageweb.continuation.branch.Kind;
import org.stageweb.continuation.branch.Special;
import org.stageweb.continuation.branch.Subject;
import org.stageweb.continuation.branch.Varied;

/** What a diagram means for someone who moves the value slowly: only the points that border on a stable state count. */
final class Account {
    private static final int MOST_SENTENCES = 6;
    /** How far beyond a tipping point to look for the state that takes over, as a share of the range. */
    private static final double BEYOND = 1e-6;

    private static final double COLLAPSE = 0.5;

    /** A stable state ends at a point, and another may take over. */
    private record Tip(Special point, boolean above, Optional<Stretch> landing, double[] ratios) {
        double deepestFall() {
            return landing.isEmpty()
                    ? 1
                    : Arrays.stream(ratios)
                            .filter(ratio -> !Double.isNaN(ratio))
                            .min()
                            .orElse(1);
        }
    }

    private final Subject subject;
    private final Varied varied;
    private final Diagram diagram;
    private final List<Species> species;

    Account(Subject subject, Diagram diagram) {
        this.subject = subject;
        this.diagram = diagram;
        varied = subject.varied().getFirst();
        species = subject.web().species().stream()
                .filter(one -> subject.run().dynamics().isPopulation(one.adult()))
                .toList();
    }

    /** The gravest first. */
    List<String> sentences() {
        List<Tip> tips = new ArrayList<>();
        List<String> swings = new ArrayList<>();
        List<String> losses = new ArrayList<>();
        for (Special point : diagram.specials()) {
            List<Stretch> sides = diagram.stableFrom(point);
            // What lies beyond a point at which the work broke off is not known, and a warning says so.
            if (sides.isEmpty()
                    || diagram.branches().stream()
                            .flatMap(branch -> branch.looseEnds().stream())
                            .anyMatch(point::isAt)) {
                continue;
            }
            if (point.kind() != Kind.FOLD && point.kind() != Kind.BRANCH) {
                swings.add(swing(point, !sides.getFirst().rises()));
            } else if (isSmooth(sides)) {
                losses.add(loss(point, sides));
            } else {
                tips.add(tip(point, !sides.getFirst().rises()));
            }
        }
        List<String> all = new ArrayList<>();
        tips.sort(Comparator.comparingDouble(Tip::deepestFall));
        while (!tips.isEmpty()) {
            Tip tip = tips.removeFirst();
            Optional<Special> back = tip.landing()
                    .flatMap(landing -> endOf(landing.rises() == tip.above() ? landing.reversed() : landing));
            tips.removeIf(other -> back.filter(point -> point == other.point()).isPresent());
            all.add(tipping(tip, back));
        }
        all.addAll(swings);
        all.addAll(losses);
        List<String> distinct = all.stream().distinct().toList();
        List<String> shown = new ArrayList<>(distinct.subList(0, Math.min(MOST_SENTENCES, distinct.size())));
        if (distinct.size() > shown.size()) {
            shown.add("The table has " + Notes.count(distinct.size() - shown.size(), "more such point") + ".");
        }
        if (shown.isEmpty()) {
            shown.add(calm());
        }
        if (!diagram.isComplete()) {
            shown.add("A branch could not be followed to its end, so there may be more.");
        }
        return shown;
    }

    private static boolean isSmooth(List<Stretch> sides) {
        return sides.stream().anyMatch(Stretch::rises) && !sides.stream().allMatch(Stretch::rises);
    }

    private String state() {
        return subject.isPeriodic() ? "repeating state" : "equilibrium";
    }

    private String calm() {
        int count = diagram.stableAt(0.5).size();
        String range = " between " + Words.phrase(varied, Numbers.text(varied.low(), 6)) + " and "
                + Numbers.text(varied.high(), 6);
        if (count == 0) {
            return "No stable " + state() + " was found" + range + ".";
        }
        if (count > 1) {
            return "No tipping point was found" + range + ", but there are " + count + " alternative states.";
        }
        double[] state = diagram.stableAt(0.5).getFirst().stateAt(0.5);
        List<String> absent = species.stream()
                .filter(one -> Words.total(one.stages(), state) == 0)
                .map(Species::name)
                .toList();
        return "No tipping point was found" + range
                + (absent.isEmpty() ? "." : "; the stable state lacks " + Notes.list(absent) + ".");
    }

    private String beyond(Special point, boolean above, double... others) {
        return (above ? "above " : "below ") + Words.phrase(varied, Words.rounded(varied, point.position(), others));
    }

    private String swing(Special point, boolean above) {
        String where = beyond(point, above);
        return switch (point.kind()) {
            case PERIOD_DOUBLING ->
                "The repeating state gives way to swings from one period to the next " + where + ".";
            case TORUS ->
                "The repeating state gives way to swings over about "
                        + Numbers.text(2 * Math.PI / point.frequency() / subject.period(), 2) + " periods " + where
                        + ".";
            default ->
                "The equilibrium gives way to cycles " + where + ", with a period of "
                        + Numbers.text(2 * Math.PI / point.frequency(), 3) + " at first.";
        };
    }

    private String loss(Special point, List<Stretch> sides) {
        if (point.nodes().length == 0) {
            return "The stable state passes smoothly to another branch at "
                    + Words.phrase(varied, Words.rounded(varied, point.position())) + ".";
        }
        List<String> names = Words.names(subject.web(), point.nodes());
        boolean lostAbove =
                sides.stream().anyMatch(side -> side.rises() && side.end().state()[point.nodes()[0]] == 0);
        return Words.capital(beyond(point, lostAbove)) + " the web loses " + Notes.list(names) + ", which can invade "
                + (lostAbove ? "below" : "above") + " that.";
    }

    private Tip tip(Special point, boolean above) {
        double position = point.position() + (above ? BEYOND : -BEYOND);
        Optional<Stretch> landing = diagram.stableAt(position).stream()
                .min(Comparator.comparingDouble(stretch -> distance(point.state(), stretch.stateAt(position))));
        double[] after = landing.map(stretch -> stretch.stateAt(position)).orElse(point.state());
        return new Tip(
                point,
                above,
                landing,
                species.stream()
                        .mapToDouble(one -> Words.total(one.stages(), after) / Words.total(one.stages(), point.state()))
                        .toArray());
    }

    private static double distance(double[] one, double[] other) {
        return IntStream.range(0, one.length)
                .filter(node -> one[node] != other[node])
                .mapToDouble(node -> Math.abs(one[node] - other[node]) / (one[node] + other[node]))
                .sum();
    }

    /** The point at which a stable state ends, going on from a stretch; empty if it lasts to the end of its branch. */
    private Optional<Special> endOf(Stretch first) {
        Stretch stretch = first;
        for (int junctions = 0; junctions <= diagram.specials().size(); junctions++) {
            while (stretch.next().holds()) {
                stretch = stretch.next();
            }
            Stretch last = stretch;
            Optional<Special> end = diagram.specials().stream()
                    .filter(point -> point.isAt(last.end()))
                    .findFirst();
            Optional<Stretch> onward = end.flatMap(point -> diagram.stableFrom(point).stream()
                    .filter(side -> side.rises() == first.rises())
                    .findFirst());
            if (onward.isEmpty()) {
                return end;
            }
            stretch = onward.get();
        }
        return Optional.empty();
    }

    private String tipping(Tip tip, Optional<Special> back) {
        double[] other = back.stream().mapToDouble(Special::position).toArray();
        String where = beyond(tip.point(), tip.above(), other);
        if (tip.landing().isEmpty()) {
            String lead = tip.point().nodes().length > 0
                    ? Words.capital(Notes.list(
                                    Words.names(subject.web(), tip.point().nodes()))) + " can invade " + where
                    : "The stable state vanishes " + where;
            return lead + ", and no stable " + state() + " was found to take its place.";
        }
        double fall = tip.deepestFall();
        double rise = Arrays.stream(tip.ratios())
                .filter(ratio -> !Double.isNaN(ratio))
                .max()
                .orElse(1);
        boolean falls = fall < COLLAPSE || fall * rise < 1;
        List<String> names = IntStream.range(0, species.size())
                .filter(i -> tip.ratios()[i] == (falls ? fall : rise))
                .mapToObj(i -> species.get(i).name())
                .toList();
        String verb = falls ? (fall < COLLAPSE ? " collapse " : " drop abruptly ") : " jump up ";
        String reverse = falls ? "return" : "fall back";
        return Words.capital(names.isEmpty() ? "populations" : Notes.list(names)) + verb + where + ", and "
                + back.map(point -> point.kind() == Kind.FOLD || point.kind() == Kind.BRANCH
                                ? reverse + " only " + behind(tip, point)
                                : "stay so until swings set in " + behind(tip, point))
                        .orElse("do not " + reverse + " within the range")
                + ".";
    }

    private String behind(Tip tip, Special point) {
        return (tip.above() ? "below " : "above ")
                + Words.rounded(varied, point.position(), tip.point().position());
    }
}
