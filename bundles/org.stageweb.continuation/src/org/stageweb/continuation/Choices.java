package org.stageweb.continuation;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.stageweb.api.Address;
import org.stageweb.api.InputException;
import org.stageweb.api.Parameter;
import org.stageweb.api.Range;
import org.stageweb.api.Settings;
import org.stageweb.api.Source;
import org.stageweb.api.study.Inquiry;
import org.stageweb.api.study.Setup;
import org.stageweb.api.study.Span;
import org.stageweb.continuation.branch.Scope;
import org.stageweb.continuation.branch.Special;
import org.stageweb.continuation.branch.Subject;
import org.stageweb.continuation.branch.Varied;

/** The study's parameters, and what they come to for a web of a given size. */
final class Choices {
    private static final Source OURS = Source.ourChoice("");
    private static final String AUTO = "auto";

    static final Parameter<List<String>> VARY = Parameter.list("vary")
            .label("What varies")
            .meaning(Parameter.Meaning.ADDRESS)
            .help(
                    "ADDRESS=FROM..TO, or ADDRESS=20% for that far either side of today's value. Give two for a map of regimes.")
            .source(OURS);
    static final Parameter<List<String>> PLOTTED = Parameter.nodes("plotted")
            .label("Species to plot")
            .help("The species or stages to plot. By default, the four that change most.")
            .source(OURS);
    static final Parameter<String> SPACING = Parameter.choice("spacing", AUTO, "linear", "logarithmic")
            .label("Scale of the range")
            .help(
                    "How steps and axes are spaced. 'auto' is logarithmic where one end is at least 1,000 times the other.")
            .source(OURS);
    static final Parameter<String> BRANCHES = Parameter.choice("branches", AUTO, "all", "uninvadable")
            .label("Branches to follow")
            .help(
                    "'uninvadable' leaves out the equilibria that an absent species could invade. 'auto' does so above five species.")
            .source(Source.ourChoice("a web has a branch for nearly every set of its species"));
    static final Parameter<String> CYCLES = Parameter.choice("cycles", AUTO, "yes", "no")
            .label("Follow cycles")
            .help(
                    "Whether to follow the cycles that are born at Hopf points. With 'auto', those beside a stable equilibrium of up"
                            + " to 30 nodes, and all in a web of up to five species.")
            .source(Source.ourChoice("each cycle takes a run for every living node"));
    static final Parameter<OptionalDouble> STEPS = Parameter.optionalNumber("fewestSteps", Range.between(5, 10_000))
            .label("Fewest steps across the range")
            .help(
                    "By default 50, or 24 for over 30 nodes or over 5 with a period. Steps shorten where a branch bends. Two"
                            + " points within one step can be missed if they undo each other.")
            .source(OURS);
    static final Parameter<OptionalDouble> STARTS = Parameter.optionalNumber("starts", Range.between(0, 10_000))
            .label("Further starts")
            .help(
                    "From how many random states to look for branches that meet no other within the range. By default 40 for"
                            + " up to 30 nodes, 10 for up to 5 nodes with a period, and otherwise none.")
            .source(OURS);
    static final Parameter<Integer> MOST_POINTS = Parameter.integer("mostPoints", 20_000, Range.between(10, 1e6))
            .label("Most points")
            .help("The work limit: a diagram ends after this many steps, and keeps what it has.")
            .source(OURS);
    static final Parameter<OptionalDouble> MOST_CYCLES = Parameter.optionalNumber("mostCycles", Range.between(1, 1e5))
            .label("Most cycles")
            .help(
                    "The most cycles that are computed from one Hopf point. By default 250 for up to 6 nodes, and otherwise 30.")
            .source(OURS);
    static final Parameter<OptionalDouble> ROWS = Parameter.optionalNumber("mapRows", Range.between(2, 400))
            .label("Rows of the map")
            .help(
                    "A map of regimes takes one diagram for each row. By default 40, or 12 with a period or over 30 nodes.")
            .source(OURS);

    static final List<Parameter<?>> ALL =
            List.of(VARY, PLOTTED, SPACING, BRANCHES, CYCLES, STEPS, STARTS, MOST_POINTS, MOST_CYCLES, ROWS);

    private static final int FEW_SPECIES = 5;
    private static final int SMALL_WEB = 30;
    private static final double WIDE = 1000;

    private Choices() {}

    static List<Varied> varied(Setup setup, Settings settings) {
        List<String> typed = settings.get(VARY);
        if (typed.isEmpty() || typed.size() > 2) {
            throw new InputException("continue: give one range to vary, or two for a map, each as vary=ADDRESS=FROM..TO"
                    + (typed.isEmpty() ? "" : "; not " + typed.size()));
        }
        List<Varied> varied = typed.stream()
                .map(text -> varied(setup, text, settings.get(SPACING)))
                .toList();
        if (varied.size() == 2) {
            Varied first = varied.getFirst();
            Varied second = varied.getLast();
            double middle = first.value(0.382);
            if (setup.set(first.address(), middle)
                                    .set(second.address(), second.value(0.618))
                                    .value(first.address())
                            != middle
                    && setup.set(first.address(), middle).value(first.address()) == middle
                    && !Address.parse(second.address()).factor()) {
                throw new InputException("continue: " + second.address() + " overwrites " + first.address()
                        + "; to tell two events apart, give each a name and vary NAME.PARAMETER");
            }
        }
        return varied;
    }

    private static Varied varied(Setup setup, String text, String spacing) {
        Address.Assignment parts = Address.split(text);
        String address = parts.address();
        Parameter<?> declaration = setup.declaration(address);
        if (declaration.type() != Parameter.Type.NUMBER) {
            throw new InputException("continue: " + address + " cannot vary by degrees; use a sweep");
        }
        double today = setup.value(address);
        Span span = Span.parse(address, parts.value(), today);
        // Whatever is wrong with either end shows before the long work.
        setup.set(address, span.low()).set(address, span.high());
        if ("logarithmic".equals(spacing) && span.low() <= 0) {
            throw new InputException(
                    "continue: logarithmic spacing needs a range above 0, not " + address + "=" + span);
        }
        boolean wide = AUTO.equals(spacing) && span.low() > 0 && span.high() >= WIDE * span.low();
        return new Varied(address, declaration, span.low(), span.high(), today, wide || "logarithmic".equals(spacing));
    }

    static Scope scope(Subject subject, Settings settings, Inquiry inquiry) {
        int nodes = subject.web().nodeCount();
        String branches = settings.get(BRANCHES);
        boolean few = subject.web().species().size() <= FEW_SPECIES;
        boolean small = nodes <= (subject.isPeriodic() ? FEW_SPECIES : SMALL_WEB);
        int starts = !small ? 0 : subject.isPeriodic() ? 10 : 40;
        return new Scope(
                "all".equals(branches) || AUTO.equals(branches) && few,
                small,
                (int) settings.get(STEPS).orElse(small ? 50 : 24),
                (int) settings.get(STARTS).orElse(starts),
                settings.get(MOST_POINTS),
                inquiry.seed(),
                inquiry.evaluator()::checkCancelled);
    }

    static int rows(Subject subject, Settings settings) {
        return (int)
                settings.get(ROWS).orElse(subject.isPeriodic() || subject.web().nodeCount() > SMALL_WEB ? 12 : 40);
    }

    /** @param matters whether the point borders on a stable state, or every branch is wanted */
    static boolean followsCycles(Settings settings, Special hopf, boolean matters) {
        long living = Arrays.stream(hopf.state()).filter(value -> value > 0).count();
        return "yes".equals(settings.get(CYCLES))
                || AUTO.equals(settings.get(CYCLES)) && matters && living <= SMALL_WEB;
    }

    static int mostCycles(Subject subject, Settings settings) {
        return (int) settings.get(MOST_CYCLES).orElse(subject.web().nodeCount() <= FEW_SPECIES + 1 ? 250 : 30);
    }
}
