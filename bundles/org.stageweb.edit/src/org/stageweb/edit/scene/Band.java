package org.stageweb.edit.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A stripe across the diagram that holds all species of one rank. */
record Band(String label, double top, double bottom) {
    /** The bands, lowest first, for as long as the species stand in the order of a ranking; otherwise none. */
    static List<Band> of(Scene scene) {
        return Arrays.stream(Ranking.values())
                .map(ranking -> of(scene, ranking))
                .filter(bands -> bands.size() > 1)
                .findFirst()
                .orElse(List.of());
    }

    private static List<Band> of(Scene scene, Ranking ranking) {
        int[] ranks = ranking.ranks(scene.web());
        Map<Integer, Area> areas = new TreeMap<>();
        for (int species = 0; species < ranks.length; species++) {
            areas.merge(ranks[species], scene.frame(species), Area::union);
        }
        List<Band> bands = new ArrayList<>();
        for (Map.Entry<Integer, Area> rank : areas.entrySet()) {
            Area area = rank.getValue();
            if (!bands.isEmpty() && area.bottom() > bands.getLast().top) {
                return List.of();
            }
            bands.add(new Band(ranking.label(rank.getKey(), scene.web()), area.top(), area.bottom()));
        }
        return bands;
    }
}
