package org.stageweb.report;

/** One thing on a {@link Drawing}. Lengths are in the drawing's units, and y runs down. */
public sealed interface Shape {
    /**
     * A colour to draw with.
     *
     * @param rgb as 0xRRGGBB
     * @param opacity from 0 to 1
     */
    record Paint(int rgb, double opacity) {
        public static final Paint INK = of(0x222222);
        public static final Paint PAPER = of(0xFFFFFF);
        static final Paint QUIET = of(0x777777);

        public static Paint of(int rgb) {
            return new Paint(rgb, 1);
        }

        public Paint faded(double factor) {
            return new Paint(rgb, opacity * factor);
        }
    }

    /** The patterns of a line, in the order of {@link org.stageweb.api.run.Figure.Look#pattern}. */
    enum Dash {
        SOLID,
        DASH(5, 3),
        DOT(1.5, 2.5),
        DASH_DOT(7, 2.5, 1.5, 2.5),
        DASH_DOT_DOT(7, 2, 1.5, 2, 1.5, 2);

        private final double[] lengths;

        Dash(double... lengths) {
            this.lengths = lengths;
        }

        /** Patterns beyond the last start again at the first dash. */
        public static Dash of(int pattern) {
            return values()[pattern <= 0 ? 0 : 1 + (pattern - 1) % (values().length - 1)];
        }

        /** Drawn and left out in turn. */
        public double[] lengths() {
            return lengths.clone();
        }
    }

    /** Which part of a text lies at its x. */
    enum Anchor {
        START(0),
        MIDDLE(0.5),
        END(1);

        private final double share;

        Anchor(double share) {
            this.share = share;
        }

        /** How much of the text lies before its x. */
        public double share() {
            return share;
        }
    }

    /** @param points x and y in turn */
    record Line(double[] points, Paint paint, double width, Dash dash) implements Shape {}

    /** @param points x and y in turn */
    record Polygon(double[] points, Paint paint) implements Shape {}

    /**
     * A rectangle with round corners. A square whose radius is half its side is a disc.
     *
     * @param outline the width of its outline, or 0 to fill it
     */
    record Box(double left, double top, double width, double height, double radius, Paint paint, double outline)
            implements Shape {}

    /**
     * One line of text.
     *
     * @param y of its baseline
     * @param degrees how far it is turned clockwise about x and y
     */
    record Text(String text, double x, double y, Anchor anchor, double size, boolean bold, int degrees, Paint paint)
            implements Shape {}

    /** Another drawing, scaled and then moved. */
    record Inset(Drawing drawing, double left, double top, double scale) implements Shape {}
}
