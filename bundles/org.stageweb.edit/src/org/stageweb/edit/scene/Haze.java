package org.stageweb.edit.scene;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.stageweb.api.web.Web;

/**
 * The links of a dense web as a grey veil that darkens where many pass. Adding up coverage pixel by pixel is many times
 * faster than stroking each line, and never runs to black.
 */
public final class Haze {
    private static final double DARKEST = 0.55;

    private final double zoom;
    /** For each link that shows: x and y of both ends in pixels, and its weight. */
    private final double[] strands;

    public Haze(Look look, double zoom) {
        this.zoom = zoom;
        Scene scene = look.scene();
        Web web = scene.web();
        // Keeps the veil about as dark whatever the zoom and the number of links.
        double strength = Math.min(0.5, zoom * 800 / Math.max(1, web.linkCount()) * Math.sqrt(web.nodeCount() / 100.0));
        strands = IntStream.range(0, web.linkCount())
                .filter(link -> look.hazeWeight(link) > 0)
                .mapToObj(link -> {
                    Spot from = scene.spot(web.resource(link)).times(zoom);
                    Spot to = scene.spot(web.consumer(link)).times(zoom);
                    return new double[] {from.x(), from.y(), to.x(), to.y(), strength * look.hazeWeight(link)};
                })
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    /** Draws each link as a faint line, for formats that are not made of pixels. */
    void draw(Pen pen) {
        for (int i = 0; i < strands.length; i += 5) {
            Spot from = new Spot(strands[i], strands[i + 1]).times(1 / zoom);
            Spot to = new Spot(strands[i + 2], strands[i + 3]).times(1 / zoom);
            pen.line(List.of(from, to), Ink.QUIET.faded(DARKEST * strands[i + 4]), 1 / zoom, false);
        }
    }

    /** By pixel of a square, row by row, the opacity of {@link Ink#QUIET} from 0 to 255. Pixel 0, 0 is the origin. */
    public byte[] square(int left, int top, int side) {
        Cover level = new Cover(side);
        Cover steep = new Cover(side);
        for (int i = 0; i < strands.length; i += 5) {
            double x0 = strands[i] - left;
            double y0 = strands[i + 1] - top;
            double x1 = strands[i + 2] - left;
            double y1 = strands[i + 3] - top;
            if (Math.abs(x1 - x0) >= Math.abs(y1 - y0)) {
                level.add(x0, y0, x1, y1, (float) strands[i + 4]);
            } else {
                steep.add(y0, x0, y1, x1, (float) strands[i + 4]);
            }
        }
        byte[] opacity = new byte[side * side];
        for (int y = 0; y < side; y++) {
            for (int x = 0; x < side; x++) {
                float cover = level.at(x, y) + steep.at(y, x);
                opacity[y * side + x] = (byte) (255 * DARKEST * cover / (1 + cover));
            }
        }
        return opacity;
    }

    /** How much line lies on each pixel of a square, for lines that run more along its first axis than across it. */
    private static final class Cover {
        /** Spare rows on either side, so that a line at the edge needs no test. */
        private static final int SPARE = 2;

        private final int side;
        /** Not a power of two, or the pixels of a column would fight over one line of the processor's cache. */
        private final int stride;

        private final float[] cover;

        Cover(int side) {
            this.side = side;
            stride = side + 17;
            cover = new float[stride * (side + 2 * SPARE + 1)];
        }

        float at(int along, int across) {
            return cover[(across + SPARE) * stride + along];
        }

        /** Wu's line: one step along at a time, shared between the two pixels across it. */
        void add(double along0, double across0, double along1, double across1, float weight) {
            double first = Math.max(0, along0 < along1 ? along0 : along1);
            double last = Math.min(side - 1, along0 < along1 ? along1 : along0);
            if (first > last || along0 == along1 || across0 < -1 && across1 < -1 || across0 > side && across1 > side) {
                return;
            }
            double slope = (across1 - across0) / (along1 - along0);
            double atZero = across0 - slope * along0;
            if (slope != 0) {
                first = Math.max(first, ((slope > 0 ? -1 : side) - atZero) / slope);
                last = Math.min(last, ((slope > 0 ? side : -1) - atZero) / slope);
            }
            // The place across is kept in 65536ths of a pixel.
            int start = (int) Math.ceil(first);
            int end = (int) Math.floor(last);
            int place = (int) ((atZero + slope * start + SPARE) * 0x10000);
            int step = (int) Math.round(slope * 0x10000);
            for (int along = start; along <= end; along++, place += step) {
                int pixel = (place >> 16) * stride + along;
                float part = (place & 0xFFFF) * (weight / 0x10000);
                cover[pixel] += weight - part;
                cover[pixel + stride] += part;
            }
        }
    }
}
