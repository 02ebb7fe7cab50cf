package org.stageweb.report;

import java.util.Arrays;

/** The colours of a heat map: dark to light, or blue through white to red where values have both signs. */
public record ColourRamp(double min, double max) {
    /** Five stops of the viridis map, which survives colour blindness and grey print. */
    private static final int[] RISING = {0x440154, 0x3B528B, 0x21918C, 0x5EC962, 0xFDE725};

    private static final int[] SIGNED = {0x2166AC, 0x92C5DE, 0xF7F7F7, 0xF4A582, 0xB2182B};
    private static final int UNDEFINED = 0xDDDDDD;

    /** The ramp that spans the finite values. */
    public static ColourRamp covering(double[] values) {
        var seen = Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
        if (seen.getCount() == 0) {
            return new ColourRamp(0, 1);
        }
        double reach = Math.max(-seen.getMin(), seen.getMax());
        return seen.getMin() < 0 && seen.getMax() > 0
                ? new ColourRamp(-reach, reach)
                : new ColourRamp(seen.getMin(), seen.getMax());
    }

    /** The colour as 0xRRGGBB; grey for an undefined value. */
    public int rgb(double value) {
        if (!Double.isFinite(value)) {
            return UNDEFINED;
        }
        int[] stops = min < 0 && max > 0 ? SIGNED : RISING;
        double place = (max > min ? Math.clamp((value - min) / (max - min), 0, 1) : 0.5) * (stops.length - 1);
        int below = Math.min((int) place, stops.length - 2);
        return mix(stops[below], stops[below + 1], place - below);
    }

    /** One colour with a share of another mixed in. */
    static int mix(int first, int second, double share) {
        int rgb = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            int from = first >> shift & 0xFF;
            rgb |= (int) Math.round(from + share * ((second >> shift & 0xFF) - from)) << shift;
        }
        return rgb;
    }
}
