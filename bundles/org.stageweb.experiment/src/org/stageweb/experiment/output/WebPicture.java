package org.stageweb.experiment.output;

import org.stageweb.api.web.Web;
import org.stageweb.edit.scene.Area;
import org.stageweb.edit.scene.Ink;
import org.stageweb.edit.scene.Look;
import org.stageweb.edit.scene.Pen;
import org.stageweb.edit.scene.Scene;
import org.stageweb.edit.scene.SvgPen;
import org.stageweb.report.ColourRamp;
import org.stageweb.report.Drawing;

/** The picture of a web in a report. */
final class WebPicture {
    /** A larger web's names cannot be read on a page. */
    private static final int MAX_NODES = 120;

    private static final ColourRamp DOUBLINGS = new ColourRamp(-1, 1);

    private WebPicture() {}

    static boolean isLegible(Web web) {
        return web.nodeCount() > 0 && web.nodeCount() <= MAX_NODES;
    }

    static Drawing plain(Web web, String caption) {
        return SvgPen.drawing(Look.plain(Scene.of(web)), "The web", caption, ink -> ink, _ -> {});
    }

    /** @param changes in percent, by node; NaN where there is none */
    static Drawing painted(Web web, double[] changes, String title, String caption) {
        Scene scene = Scene.of(web);
        return SvgPen.drawing(
                Look.plain(scene),
                title,
                caption,
                WebPicture::grey,
                pen -> web.nodes().forEach(node -> paint(pen, scene, node, changes[node])));
    }

    /** Species' own colours would compete with those of the changes. */
    private static Ink grey(Ink ink) {
        int rgb = ink.rgb();
        int level = (30 * (rgb >> 16 & 0xFF) + 59 * (rgb >> 8 & 0xFF) + 11 * (rgb & 0xFF)) / 100;
        return new Ink(level * 0x010101, ink.opacity());
    }

    private static void paint(Pen pen, Scene scene, int node, double change) {
        double doublings = Math.clamp(StrictMath.log(1 + change / 100) / StrictMath.log(2), -1, 1);
        double radius = Math.max(scene.radius(node), Scene.RADIUS) + 2;
        double corner = scene.web().isProducer(node) ? 0.3 * radius : radius;
        Area body = Area.around(scene.spot(node), radius);
        pen.fill(body, corner, Ink.of(DOUBLINGS.rgb(-doublings)));
        pen.outline(body, corner, Ink.QUIET, 1);
        String text = Plots.percent(change);
        pen.text(
                text,
                body.centre(),
                text.length() > 4 ? 9 : 10.5,
                true,
                Math.abs(doublings) > 0.7 ? Ink.PAPER : Ink.TEXT);
    }
}
