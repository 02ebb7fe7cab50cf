package org.stageweb.api.web;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.stageweb.api.Numbers;

/** Carries a web's fleets and interactions over to a web whose nodes were dropped, merged or split. */
final class Heirs {
    private Heirs() {}

    /** Amounts are added up over merged nodes, and shared out equally over split ones. */
    static void inherit(Web old, IntFunction<List<Integer>> heirs, WebBuilder web) {
        web.fleets().clear();
        web.interactions().clear();
        old.fleets().forEach(fleet -> web.fleets().add(new Fleet(fleet.name(), fleet.traits(), catches(fleet, heirs))));
        Map<String, Interaction> merged = new LinkedHashMap<>();
        for (Interaction link : old.interactions()) {
            List<Integer> sources = heirs.apply(link.source());
            List<Integer> targets = heirs.apply(link.target());
            for (int source : sources) {
                for (int target : targets) {
                    String key = link.kind() + " " + source + " " + target;
                    double flow = link.number(Interaction.FLOW) / (sources.size() * targets.size());
                    double earlier = merged.containsKey(key) ? merged.get(key).number(Interaction.FLOW) : 0;
                    Map<String, String> traits = new LinkedHashMap<>(link.traits());
                    if (!Double.isNaN(flow + earlier)) {
                        traits.put(Interaction.FLOW, Numbers.text(flow + earlier));
                    }
                    merged.put(key, new Interaction(link.kind(), source, target, traits));
                }
            }
        }
        web.interactions().addAll(merged.values());
    }

    private static List<Fleet.Catch> catches(Fleet fleet, IntFunction<List<Integer>> heirs) {
        Map<Integer, Fleet.Catch> byNode = new LinkedHashMap<>();
        for (Fleet.Catch taken : fleet.catches()) {
            List<Integer> nodes = heirs.apply(taken.node());
            for (int node : nodes) {
                Fleet.Catch earlier = byNode.getOrDefault(node, new Fleet.Catch(node, 0, 0, Map.of()));
                byNode.put(
                        node,
                        new Fleet.Catch(
                                node,
                                earlier.landings() + taken.landings() / nodes.size(),
                                earlier.discards() + taken.discards() / nodes.size(),
                                taken.traits()));
            }
        }
        return List.copyOf(byNode.values());
    }
}
