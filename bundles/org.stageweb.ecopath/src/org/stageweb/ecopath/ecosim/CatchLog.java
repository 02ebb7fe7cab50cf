package org.stageweb.ecopath.ecosim;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.stageweb.api.dynamics.Scheme;
import org.stageweb.ecopath.balance.Balance;
import org.stageweb.ecopath.balance.Basics;

/** The catches of a run, added up by year. It passes from one set-up of the model to the next. */
final class CatchLog {
    /** The part of the memory that holds a month's catches, summed over the months of a year under the same takes. */
    private record Tally(int year, Balance balance, double[] sums) {}

    private record Key(int year, String fleet, int node) {}

    private final List<Tally> tallies = new ArrayList<>();

    void add(double time, Balance balance, Memory memory) {
        int year = (int) Math.round(time * 12) / 12 + 1;
        if (tallies.isEmpty() || tallies.getLast().year != year || !takesAgree(tallies.getLast().balance, balance)) {
            tallies.add(new Tally(year, balance, new double[memory.ages - memory.harvested]));
        }
        double[] sums = tallies.getLast().sums;
        for (int i = 0; i < sums.length; i++) {
            sums[i] += memory.values[memory.harvested + i];
        }
    }

    private static boolean takesAgree(Balance one, Balance other) {
        return one == other || one.basics.takes.equals(other.basics.takes);
    }

    List<Scheme.Haul> hauls() {
        Map<Key, Scheme.Haul> hauls = new LinkedHashMap<>();
        for (Tally tally : tallies) {
            List<Basics.Take> takes = tally.balance.basics.takes;
            int nodes = tally.balance.basics.size;
            for (int i = 0; i < takes.size(); i++) {
                if (takes.get(i).total() > 0) {
                    Key key = new Key(
                            tally.year,
                            tally.balance.web.fleets().get(takes.get(i).fleet()).name(),
                            takes.get(i).node());
                    add(hauls, key, tally.sums[nodes + i], tally.sums[nodes + takes.size() + i]);
                }
            }
            for (int node = 0; node < nodes; node++) {
                if (tally.sums[node] > 0) {
                    add(hauls, new Key(tally.year, "", node), tally.sums[node], 0);
                }
            }
        }
        return List.copyOf(hauls.values());
    }

    private static void add(Map<Key, Scheme.Haul> hauls, Key key, double landings, double discards) {
        Scheme.Haul earlier = hauls.getOrDefault(key, new Scheme.Haul(0, "", 0, 0, 0));
        hauls.put(
                key,
                new Scheme.Haul(
                        key.year, key.fleet, key.node, earlier.landings() + landings, earlier.discards() + discards));
    }
}
