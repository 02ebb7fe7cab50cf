package org.stageweb.edit.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.stageweb.api.web.Species;
import org.stageweb.api.web.Web;

/** Finds room on a diagram that already has a layout, moving as little of it as it can. */
public final class Spacing {
    private static final double GAP = 16;
    private static final double LEAST_STAGE_PITCH = 74;
    /** A place beyond this is a slip in the file, and counts as none. */
    private static final double FARTHEST = 1e5;

    private Spacing() {}

    /** For each node, its place when its species is drawn round the origin, youngest stage on the left. */
    static List<Spot> inRows(Web web) {
        double[] x = new double[web.nodeCount()];
        for (Species species : web.species()) {
            List<Integer> stages = species.stages();
            for (int i = 1; i < stages.size(); i++) {
                double labels = Caption.of(web, stages.get(i - 1)).width()
                        + Caption.of(web, stages.get(i)).width();
                x[stages.get(i)] = x[stages.get(i - 1)] + Math.max(LEAST_STAGE_PITCH, Math.rint(labels / 2 + 12));
            }
            double middle = Math.rint(x[species.adult()] / 2);
            stages.forEach(node -> x[node] -= middle);
        }
        return Arrays.stream(x).mapToObj(along -> new Spot(along, 0)).toList();
    }

    /** The stored places. Species with none go in rows under the rest, unless they are most of the web. */
    static List<Spot> complete(Web web) {
        List<Spot> spots = new ArrayList<>(web.nodes()
                .mapToObj(node -> new Spot(
                        web.nodeTraits().number(Web.POSITION.get(0), node),
                        web.nodeTraits().number(Web.POSITION.get(1), node)))
                .toList());
        IntPredicate placed = node -> spots.get(node).distance(new Spot(0, 0)) < FARTHEST;
        List<Species> homeless = web.species().stream()
                .filter(species -> !species.stages().stream().allMatch(placed::test))
                .toList();
        if (homeless.isEmpty()) {
            return spots;
        }
        if (2 * homeless.size() > web.species().size()) {
            return Layering.of(web, Ranking.TROPHIC_LEVEL);
        }
        Area taken = web.nodes()
                .filter(placed)
                .mapToObj(node -> Area.around(spots.get(node), Scene.RADIUS))
                .reduce(Area::union)
                .orElseThrow();
        Scene blocks = new Scene(web, inRows(web));
        Spot next = new Spot(taken.left(), taken.bottom() + 110);
        for (Species species : homeless) {
            Area frame = blocks.frame(web.speciesIndex(species.adult()));
            for (int node : species.stages()) {
                spots.set(node, next.plus(Math.rint(-frame.left()), 0).plus(blocks.spot(node)));
            }
            next = next.plus(Math.rint(frame.width() + GAP), 0);
            if (next.x() > Math.max(taken.right(), taken.left() + 600)) {
                next = new Spot(taken.left(), next.y() + 130);
            }
        }
        return spots;
    }

    /** Lines up the stages of one species round a spot, and pushes aside the species that are then in its way. */
    public static List<Spot> tidied(Scene scene, int species, Spot centre) {
        Web web = scene.web();
        List<Spot> spots = new ArrayList<>(scene.spots());
        List<Spot> row = inRows(web);
        web.species().get(species).stages().forEach(node -> spots.set(node, centre.plus(row.get(node))));
        Scene lined = new Scene(web, spots);
        List<Area> pushing = new ArrayList<>(List.of(lined.frame(species)));
        IntStream.range(0, web.species().size())
                .filter(other -> other != species)
                .boxed()
                .sorted(Comparator.comparingDouble(
                        other -> Math.abs(lined.frame(other).centre().x() - centre.x())))
                .forEach(other -> {
                    Area frame = lined.frame(other);
                    Spot step = new Spot(frame.centre().x() < centre.x() ? -GAP : GAP, 0);
                    int steps = 0;
                    while (pushing.stream()
                            .anyMatch(frame.moved(step.times(steps)).grown(GAP / 4)::overlaps)) {
                        steps++;
                    }
                    Spot shift = step.times(steps);
                    if (steps > 0) {
                        pushing.add(frame.moved(shift));
                        web.species()
                                .get(other)
                                .stages()
                                .forEach(node -> spots.set(node, spots.get(node).plus(shift)));
                    }
                });
        return spots;
    }

    /** The nearest spot beside the wanted one where a new node would cover nothing. */
    public static Spot freeSpot(Scene scene, Spot wanted) {
        return IntStream.iterate(0, step -> step > 0 ? -step : 1 - step)
                .mapToObj(step -> wanted.plus(step * 30, 0))
                .filter(spot -> IntStream.range(0, scene.web().species().size())
                        .mapToObj(scene::frame)
                        .noneMatch(new Area(-45, -36, 45, 20).moved(spot)::overlaps))
                .findFirst()
                .orElseThrow();
    }
}
