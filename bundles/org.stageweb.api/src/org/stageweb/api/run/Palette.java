package org.stageweb.api.run;

/** Colours that colour-blind readers can tell apart. A species has the colour that its web gives it, everywhere. */
public final class Palette {
    /** The number of colours. */
    public static final int SIZE = 12;

    /** The place of grey, for what belongs to no species or treatment. */
    public static final int GREY = 10;

    /** Okabe and Ito's set without its yellow, which is lost on white, then Paul Tol's muted set. */
    private static final int[] COLOURS = {
        0x009E73, 0x0072B2, 0xE69F00, 0xCC79A7, 0xD55E00, 0x56B4E9, 0x332288, 0x999933, 0x882255, 0x44AA99, 0x555555,
        0xAA4499
    };

    private Palette() {}

    /** The colour as 0xRRGGBB. Colours repeat after twelve. */
    public static int rgb(int index) {
        return COLOURS[Math.floorMod(index, SIZE)];
    }
}
