package org.stageweb.edit.scene;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stageweb.api.run.Palette;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebRules;

/** How strongly each node and link of a scene is drawn, given the selection, the problems and the moment of a run. */
public final class Look {
    private static final double DIMMED = 0.2;
    private static final double EXTINCT = 0.25;
    private static final int MOST_ARROWS_IN_A_HAZE = 500;
    private static final int STRONGEST_FLOWS = 60;

    private final Scene scene;
    private final Web web;
    private final Emphasis emphasis;
    private final Optional<Replay.Moment> moment;
    private final Shading shading;
    private final Map<String, WebRules.Severity> marks = new HashMap<>();
    private final BitSet litNodes = new BitSet();
    private final BitSet litLinks = new BitSet();
    private final BitSet arrows = new BitSet();

    public Look(Scene scene, Emphasis emphasis, List<WebRules.Problem> problems, Optional<Replay.Moment> moment) {
        this(scene, emphasis, problems, moment, Shading.NONE);
    }

    public Look(
            Scene scene,
            Emphasis emphasis,
            List<WebRules.Problem> problems,
            Optional<Replay.Moment> moment,
            Shading shading) {
        this.shading = shading;
        this.scene = scene;
        this.web = scene.web();
        this.emphasis = emphasis;
        this.moment = moment;
        problems.forEach(problem -> problem.nodes().forEach(name -> marks.putIfAbsent(name, problem.severity())));
        emphasis.nodes().forEach(litNodes::set);
        links().filter(link -> emphasis.lights(web, link)).forEach(link -> {
            litLinks.set(link);
            litNodes.set(web.consumer(link));
            litNodes.set(web.resource(link));
        });
        if (!scene.isDense()) {
            arrows.set(0, web.linkCount());
        } else if (litNodes.isEmpty()) {
            links().filter(link -> flowShare(link) > 0)
                    .boxed()
                    .sorted(Comparator.comparingDouble(link -> -flowShare(link)))
                    .limit(STRONGEST_FLOWS)
                    .forEach(arrows::set);
        } else if (litLinks.cardinality() <= MOST_ARROWS_IN_A_HAZE) {
            arrows.or(litLinks);
        }
    }

    /** The scene with nothing selected, marked or replayed. */
    public static Look plain(Scene scene) {
        return new Look(scene, Emphasis.NONE, List.of(), Optional.empty());
    }

    private IntStream links() {
        return IntStream.range(0, web.linkCount());
    }

    public Scene scene() {
        return scene;
    }

    public Emphasis emphasis() {
        return emphasis;
    }

    public Optional<Replay.Moment> moment() {
        return moment;
    }

    public Shading shading() {
        return shading;
    }

    public Ink nodeInk(int node) {
        return shading.ink(node).orElse(Ink.of(Palette.rgb(web.colour(node))));
    }

    /** The colour of the frame round a node's species: grey while colours mean something else. */
    Ink frameInk(int node) {
        return shading.ink(node).isPresent() ? Ink.QUIET : nodeInk(node);
    }

    Optional<WebRules.Severity> mark(int node) {
        return Optional.ofNullable(marks.get(web.name(node)));
    }

    /** Whether a node is selected, or is a prey or predator of one that is. */
    public boolean isLit(int node) {
        return litNodes.get(node);
    }

    /** A selection without links dims nothing: a web being drawn would otherwise grey out at every new node. */
    public boolean isDimmed(int node) {
        return !litLinks.isEmpty() && !litNodes.get(node);
    }

    private double biomass(int node) {
        return moment.isPresent() ? moment.get().biomass()[node] : Double.NaN;
    }

    public boolean isExtinct(int node) {
        return biomass(node) == 0;
    }

    public double opacity(int node) {
        return isDimmed(node) ? DIMMED : isExtinct(node) ? EXTINCT : 1;
    }

    /** In a replay it follows the fourth root of biomass, so that rare and common nodes both show their changes. */
    public double radius(int node) {
        if (Double.isNaN(biomass(node))) {
            return shading.radius(node).orElse(scene.radius(node));
        }
        return isExtinct(node)
                ? 7
                : 3
                        + 17
                                * Math.sqrt(Math.sqrt(
                                        biomass(node) / moment.orElseThrow().mostBiomass()));
    }

    /** The cube root of a link's flow over the largest; NaN outside a replay. */
    public double flowShare(int link) {
        if (moment.isEmpty()) {
            return Double.NaN;
        }
        double flow = moment.get().flow()[link];
        return flow <= 0 ? 0 : StrictMath.cbrt(flow / moment.get().mostFlow());
    }

    /** Whether a link is drawn as an arrow of its own, and not as part of the haze. */
    public boolean isArrow(int link) {
        return arrows.get(link);
    }

    /** The links drawn as arrows, those that belong on top last. */
    IntStream arrows() {
        return IntStream.concat(
                arrows.stream().filter(link -> !litLinks.get(link)),
                arrows.stream().filter(litLinks::get));
    }

    public double width(int link) {
        double share = flowShare(link);
        if (!Double.isNaN(share)) {
            return 0.6 + 5 * share;
        }
        return emphasis.links().contains(link) ? 2.8 : litLinks.get(link) && !scene.isDense() ? 1.9 : 1.3;
    }

    Ink ink(int link) {
        double alive = isExtinct(web.consumer(link)) || isExtinct(web.resource(link)) ? EXTINCT : 1;
        if (emphasis.links().contains(link)) {
            return Ink.SELECTED;
        }
        if (litLinks.get(link)) {
            return (emphasis.nodes().contains(web.consumer(link)) ? Ink.PREY : Ink.PREDATOR).faded(0.85 * alive);
        }
        return Ink.QUIET.faded(litLinks.isEmpty() ? 0.85 * alive : DIMMED);
    }

    /** How much a link darkens the haze, from 0 to 1. */
    double hazeWeight(int link) {
        if (isArrow(link)) {
            return 0;
        }
        double share = flowShare(link);
        return (Double.isNaN(share) ? 1 : share) * (litLinks.isEmpty() || litLinks.get(link) ? 1 : DIMMED);
    }
}
