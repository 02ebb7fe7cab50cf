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
        float[] cover = new float[side * side];
        for (int i = 0; i < strands.length; i += 5) {
            double x0 = strands[i] - left;
            double y0 = strands[i + 1] - top;
            double x1 = strands[i + 2] - left;
            double y1 = strands[i + 3] - top;
            if (Math.abs(x1 - x0) >= Math.abs(y1 - y0)) {
                add(cover, side, new double[] {x0, y0, x1, y1}, true, strands[i + 4]);
            } else {
                add(cover, side, new double[] {y0, x0, y1, x1}, false, strands[i + 4]);
            }
        }
        byte[] opacity = new byte[cover.length];
        for (int i = 0; i < cover.length; i++) {
            opacity[i] = (byte) (255 * DARKEST * cover[i] / (1 + cover[i]));
        }
        return opacity;
    }

    /** Wu's line: one step along the longer axis at a time, shared between the two pixels across it. */
    private static void add(float[] cover, int side, double[] ends, boolean level, double weight) {
        if (ends[0] == ends[2] || Math.max(ends[1], ends[3]) < -1 || Math.min(ends[1], ends[3]) > side) {
            return;
        }
        double slope = (ends[3] - ends[1]) / (ends[2] - ends[0]);
        double atZero = ends[1] - slope * ends[0];
        double first = Math.max(0, Math.min(ends[0], ends[2]));
        double last = Math.min(side - 1, Math.max(ends[0], ends[2]));
        if (slope != 0) {
            first = Math.max(first, ((slope > 0 ? -1 : side) - atZero) / slope);
            last = Math.min(last, ((slope > 0 ? side : -1) - atZero) / slope);
        }
        int alongStride = level ? 1 : side;
        int acrossStride = level ? side : 1;
        for (int along = (int) Math.ceil(first); along <= last; along++) {
            double exact = atZero + slope * along + 1;
            int across = (int) exact;
            float part = (float) ((exact - across) * weight);
            if (across < side) {
                cover[along * alongStride + across * acrossStride] += part;
            }
            if (across > 0 && across <= side) {
                cover[along * alongStride + (across - 1) * acrossStride] += (float) weight - part;
            }
        }
    }
}
