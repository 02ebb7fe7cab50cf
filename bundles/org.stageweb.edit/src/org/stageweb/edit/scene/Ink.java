package org.stageweb.edit.scene;

/**
 * A colour to draw with.
 *
 * @param rgb as 0xRRGGBB
 * @param opacity from 0 to 1
 */
public record Ink(int rgb, double opacity) {
    public static final Ink PAPER = of(0xFFFFFF);
    public static final Ink TEXT = of(0x1F2933);
    public static final Ink QUIET = of(0x6B7785);
    public static final Ink SELECTED = of(0x1A73E8);
    public static final Ink PREY = of(0x0072B2);
    public static final Ink PREDATOR = of(0xD55E00);
    public static final Ink ERROR = of(0xC62828);
    public static final Ink WARNING = of(0xC77700);

    public static Ink of(int rgb) {
        return new Ink(rgb, 1);
    }

    /** This colour with a share of another mixed in. */
    public Ink tinted(Ink other, double share) {
        int mixed = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            mixed |= (int) Math.round((rgb >> shift & 0xFF) * (1 - share) + (other.rgb >> shift & 0xFF) * share)
                    << shift;
        }
        return new Ink(mixed, opacity);
    }

    public Ink faded(double factor) {
        return new Ink(rgb, opacity * factor);
    }
}
