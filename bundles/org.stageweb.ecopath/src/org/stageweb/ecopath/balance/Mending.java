package org.stageweb.ecopath.balance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stageweb.api.Address;
import org.stageweb.api.InputException;
import org.stageweb.api.Numbers;
import org.stageweb.api.Trait;
import org.stageweb.api.web.Fleet;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;

/**
 * Changes of inputs that bring EE down to 1. Each is tried on the whole balance, so what it does to estimated biomasses
 * and to other stanzas counts. A diet keeps its sum: what one prey loses, the others gain in proportion.
 *
 * @param changes largest first
 * @param balance the balance with them made
 */
public record Mending(List<Change> changes, Balance balance) {
    /**
     * One input, before and after.
     *
     * @param size the logarithm of the factor, over the range that the pedigree allows
     */
    public record Change(Lever lever, String input, double from, double to, double size) {
        /** In words. */
        public String text() {
            return (to > from ? "raise " : "lower ") + input + " from " + Numbers.text(from, 4) + " to "
                    + Numbers.text(to, 4) + " (" + percent() + ")";
        }

        /** The change, such as +12%. */
        public String percent() {
            return (to > from ? "+" : "") + Numbers.text(100 * (to / from - 1), 3) + "%";
        }
    }

    /** Changes aim a little below 1, so that they still do when rounded to four digits. */
    private static final double AIM = 0.999;

    /** In logarithms: the largest change that is tried, the largest in one round, and the least worth making. */
    private static final double FURTHEST = 7;

    private static final double STRIDE = 0.7;
    private static final double SLIGHT = 0.005;
    private static final double NUDGE = 1e-6;
    private static final int ROUNDS = 40;
    private static final int SWEEPS = 200;
    private static final int BISECTIONS = 24;

    /** The given biomass, PB and QB of a group; for a stanza, also those that lead it. */
    static List<Lever> leversOf(Basics basics, int node) {
        List<Integer> kin = basics.isStanza(node) ? basics.web.speciesOf(node).stages() : List.of(node);
        Stream<Lever> own = Stream.of(new Lever(Lever.Kind.PB, node));
        Stream<Lever> shared = kin.stream()
                .flatMap(stage -> Stream.of(new Lever(Lever.Kind.BIOMASS, stage), new Lever(Lever.Kind.QB, stage)));
        return Stream.concat(shared, own)
                .filter(lever -> basics.isLiving(node) && lever.value(basics) > 0)
                .toList();
    }

    /** The least change of one input that mends one group, if any does. */
    static Optional<Mending> alone(Balance balance, int node, Lever lever) {
        List<Lever> levers = List.of(lever);
        DoubleFunction<Double> ee = log -> tried(balance, levers, new double[] {log})
                .map(other -> other.ee[node])
                .orElse(Double.NaN);
        double slope = ee.apply(NUDGE) - balance.ee[node];
        if (!(Math.abs(slope) > 1e-6 * NUDGE) || !(lever.value(balance.basics) > 0)) {
            return Optional.empty();
        }
        double near = 0;
        double far = -Math.signum(slope) / 16;
        while (!(ee.apply(far) <= AIM)) {
            near = far;
            far *= 2;
            if (Math.abs(near) > FURTHEST) {
                return Optional.empty();
            }
        }
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (near + far) / 2;
            boolean enough = ee.apply(middle) <= AIM;
            far = enough ? middle : far;
            near = enough ? near : middle;
        }
        return of(balance, levers, new double[] {far}).filter(mending -> !mending.changes.isEmpty());
    }

    /**
     * The changes that mend all groups at once with the least sum of squared {@link Change#size sizes}, if such are
     * found. Catches stay, and changes that do next to nothing are left out.
     */
    public static Optional<Mending> together(Balance balance) {
        if (balance.overdrawn().stream().allMatch(node -> isHopeless(balance, node))) {
            return Optional.empty();
        }
        Basics basics = balance.basics;
        Set<Lever> all = new LinkedHashSet<>();
        basics.web.nodes().forEach(node -> all.addAll(leversOf(basics, node)));
        for (int node : balance.overdrawn()) {
            Arrays.stream(basics.web.predatorLinks(node))
                    .filter(link -> balance.flow[link] > 0)
                    .forEach(link -> all.add(new Lever(Lever.Kind.DIET, link)));
        }
        List<Lever> levers = List.copyOf(all);
        double[] logs = least(balance, levers);
        List<Lever> main = IntStream.range(0, logs.length)
                .filter(i -> Math.abs(logs[i]) > SLIGHT)
                .mapToObj(levers::get)
                .toList();
        Predicate<Mending> mends =
                mending -> mending.balance.overdrawn().stream().allMatch(node -> isHopeless(balance, node));
        return of(balance, main, least(balance, main))
                .filter(mends)
                .or(() -> of(balance, levers, logs).filter(mends))
                .filter(mending -> !mending.changes.isEmpty());
    }

    /** Whether a group is overdrawn for a reason that lies in none of these inputs. */
    private static boolean isHopeless(Balance balance, int node) {
        return balance.ee[node] > Balance.FULL
                && !Overdraft.advice(balance, node).isEmpty();
    }

    /** Solves the linearised problem again and again. Its unknowns are the logarithms over their ranges. */
    private static double[] least(Balance balance, List<Lever> levers) {
        double[] ranges = levers.stream()
                .mapToDouble(lever -> lever.range(balance.basics))
                .toArray();
        double[] logs = new double[levers.size()];
        Set<Integer> watched = new TreeSet<>();
        Balance now = balance;
        for (int round = 0; round < ROUNDS; round++) {
            now.overdrawn().stream().filter(node -> !isHopeless(balance, node)).forEach(watched::add);
            double[] aim = project(now, balance, levers, logs, ranges, List.copyOf(watched));
            double longest = IntStream.range(0, logs.length)
                    .mapToDouble(i -> Math.abs(aim[i] - logs[i]))
                    .max()
                    .orElse(0);
            Optional<Balance> next = Optional.empty();
            double[] moved = new double[logs.length];
            for (double share = Math.min(round < ROUNDS / 2 ? 1 : 0.5, STRIDE / longest);
                    next.isEmpty() && share > NUDGE;
                    share /= 2) {
                for (int i = 0; i < logs.length; i++) {
                    moved[i] = logs[i] + share * (aim[i] - logs[i]);
                }
                next = tried(balance, levers, moved);
            }
            if (next.isEmpty() || longest < 1e-4) {
                break;
            }
            System.arraycopy(moved, 0, logs, 0, logs.length);
            now = next.get();
        }
        return logs;
    }

    /** The nearest point to no change at which the watched groups' ln EE, taken as linear, is at most the aim. */
    private static double[] project(
            Balance now, Balance original, List<Lever> levers, double[] logs, double[] ranges, List<Integer> watched) {
        double[][] slopes = new double[watched.size()][logs.length];
        double[] room = watched.stream()
                .mapToDouble(node -> now.ee[node] > 0 ? StrictMath.log(AIM / now.ee[node]) : FURTHEST)
                .toArray();
        for (int i = 0; i < logs.length; i++) {
            double[] nudged = logs.clone();
            nudged[i] += NUDGE;
            double[] ee = tried(original, levers, nudged).orElse(now).ee;
            for (int row = 0; row < room.length; row++) {
                double slope = (ee[watched.get(row)] / now.ee[watched.get(row)] - 1) / NUDGE;
                slopes[row][i] = Double.isFinite(slope) ? slope * ranges[i] : 0;
                room[row] += slopes[row][i] * logs[i] / ranges[i];
            }
        }
        // Hildreth's method: each constraint in turn gets the push, never a pull, that just meets it.
        double[] point = new double[logs.length];
        double[] pushes = new double[room.length];
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int row = 0; row < room.length; row++) {
                double norm = dot(slopes[row], slopes[row]);
                double push = norm > NUDGE ? Math.max(-pushes[row], (dot(slopes[row], point) - room[row]) / norm) : 0;
                pushes[row] += push;
                for (int i = 0; i < point.length; i++) {
                    point[i] -= push * slopes[row][i];
                }
            }
        }
        Arrays.setAll(point, i -> point[i] * ranges[i]);
        return point;
    }

    private static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int i = 0; i < one.length; i++) {
            sum += one[i] * other[i];
        }
        return sum;
    }

    /** Empty where the changed inputs have no balance. */
    private static Optional<Balance> tried(Balance balance, List<Lever> levers, double[] logs) {
        Web web = balance.web;
        Basics basics = balance.basics.copy();
        BitSet eaters = new BitSet();
        for (int i = 0; i < logs.length; i++) {
            levers.get(i).pull(basics, StrictMath.exp(logs[i]));
            if (levers.get(i).kind() == Lever.Kind.DIET && logs[i] != 0) {
                eaters.set(web.consumer(levers.get(i).index()));
            }
        }
        eaters.stream().mapToObj(web::dietLinks).forEach(links -> {
            double before = 0;
            double after = 0;
            for (int link : links) {
                before += balance.basics.diet[link];
                after += basics.diet[link];
            }
            for (int link : links) {
                basics.diet[link] *= before / after;
            }
        });
        try {
            return Optional.of(new Balance(basics, balance.likeRpath));
        } catch (InputException _) {
            return Optional.empty();
        }
    }

    private static Optional<Mending> of(Balance balance, List<Lever> levers, double[] logs) {
        return tried(balance, levers, logs).map(mended -> {
            List<Change> changes = new ArrayList<>();
            for (Lever lever : levers) {
                double from = lever.value(balance.basics);
                double to = lever.value(mended.basics);
                double size = Math.abs(StrictMath.log(to / from));
                if (size > NUDGE) {
                    changes.add(new Change(
                            lever, lever.label(balance.basics), from, to, size / lever.range(balance.basics)));
                }
            }
            changes.sort(Comparator.comparingDouble(change -> -change.size));
            return new Mending(List.copyOf(changes), mended);
        });
    }

    /** The changed values by address, with every share of a changed diet. A catch has no address. */
    public Map<String, String> values() {
        Web old = balance.web;
        Web mended = web();
        Map<String, String> values = new LinkedHashMap<>();
        for (Trait trait : List.of(Trait.BIOMASS, Traits.PB, Traits.QB)) {
            old.nodes()
                    .filter(node -> Math.abs(Traits.given(mended, trait, node) - Traits.given(old, trait, node)) > 0)
                    .forEach(node -> values.put(
                            Address.ofNode(trait.name(), old.name(node)).toString(),
                            mended.nodeTraits().text(trait, node)));
        }
        for (int link = 0; link < old.linkCount(); link++) {
            String share = mended.linkTraits().text(Trait.DIET_SHARE, link);
            if (!share.equals(old.linkTraits().text(Trait.DIET_SHARE, link))) {
                values.put(
                        Address.ofLink(
                                        Trait.DIET_SHARE.name(),
                                        old.name(old.consumer(link)),
                                        old.name(old.resource(link)))
                                .toString(),
                        share);
            }
        }
        return values;
    }

    /** The web with the changes typed in, and its estimates brought up to date. */
    public Web web() {
        Basics basics = balance.basics;
        Web old = basics.web;
        WebBuilder web = balance.withEstimates();
        for (Change change : changes) {
            int index = change.lever.index();
            switch (change.lever.kind()) {
                case BIOMASS -> web.nodeTraits().set(Trait.BIOMASS, index, change.to);
                case PB -> web.nodeTraits().set(Traits.PB, index, change.to);
                case QB -> web.nodeTraits().set(Traits.QB, index, change.to);
                case DIET ->
                    Arrays.stream(old.dietLinks(old.consumer(index)))
                            .forEach(link -> web.linkTraits().set(Trait.DIET_SHARE, link, basics.diet[link]));
                case CATCH -> scaleCatch(web, basics.takes.get(index), change.to / change.from);
            }
        }
        return web.build();
    }

    private static void scaleCatch(WebBuilder web, Basics.Take take, double factor) {
        Fleet fleet = web.fleets().get(take.fleet());
        List<Fleet.Catch> catches = fleet.catches().stream()
                .map(taken -> taken.node() == take.node()
                        ? new Fleet.Catch(
                                taken.node(), factor * taken.landings(), factor * taken.discards(), taken.traits())
                        : taken)
                .toList();
        web.fleets().set(take.fleet(), new Fleet(fleet.name(), fleet.traits(), catches));
    }
}
