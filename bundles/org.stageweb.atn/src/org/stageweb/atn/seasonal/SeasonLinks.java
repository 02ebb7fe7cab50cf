package org.stageweb.atn.seasonal;

import org.stageweb.api.dynamics.Slots;
import org.stageweb.api.numerics.Lanes;

/** The links among a season's living nodes, sorted by resource, so that the rivals for a prey lie side by side. */
final class SeasonLinks {
    final int count;
    final int consumerCount;
    final boolean shared;
    /** By link: its number in the web, and the slots of its ends. */
    final int[] number;

    final int[] consumer;
    final int[] resource;
    /** By link: w, B0^h, and c B0^h. */
    final double[] preference;

    final double[] halfPower;
    final double[] hindrance;
    /** By resource slot, its first link; last, the number of links. */
    final int[] firstOn;
    /** p_ik at {@code k * stride + i}; empty unless interference is shared. */
    final double[] overlap;

    final int stride;

    SeasonLinks(SeasonConstants constants, Slots slots, int consumerCount, double[] preferenceInWeb) {
        Slots.Links links = slots.links(constants.web);
        this.consumerCount = consumerCount;
        count = links.count();
        shared = constants.sharedInterference;
        firstOn = new int[slots.size() + 1];
        for (int slot : links.resources()) {
            firstOn[slot + 1]++;
        }
        for (int slot = 0; slot < slots.size(); slot++) {
            firstOn[slot + 1] += firstOn[slot];
        }
        number = new int[count];
        consumer = new int[count];
        resource = new int[count];
        preference = new double[count];
        halfPower = new double[count];
        hindrance = new double[count];
        int[] next = firstOn.clone();
        for (int i = 0; i < count; i++) {
            int link = next[links.resources()[i]]++;
            number[link] = links.numbers()[i];
            consumer[link] = links.consumers()[i];
            resource[link] = links.resources()[i];
            preference[link] = preferenceInWeb[number[link]];
            halfPower[link] = constants.halfPower[number[link]];
            hindrance[link] = constants.hindrance[number[link]];
        }
        stride = Lanes.padded(consumerCount);
        overlap = new double[shared ? consumerCount * stride : 0];
        for (int k = 0; shared && k < consumerCount; k++) {
            for (int i = 0; i < consumerCount; i++) {
                overlap[k * stride + i] = constants.overlap(slots.node(i), slots.node(k));
            }
        }
    }

    /** The first of the links whose consumers interfere with this one. */
    int firstRival(int link) {
        return shared ? firstOn[resource[link]] : link;
    }

    int endOfRivals(int link) {
        return shared ? firstOn[resource[link] + 1] : link + 1;
    }

    /** p_ik c_kj B0_kj^h, for consumer slot i and the link on which k eats j. */
    double hindranceTo(int i, int rivalLink) {
        return hindrance[rivalLink] * (shared ? overlap[consumer[rivalLink] * stride + i] : 1);
    }
}
