package org.stageweb.workbench.wizards;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.stageweb.api.web.TrophicLevels;
import org.stageweb.api.web.Web;
import org.stageweb.workbench.widgets.Colours;

/**
 * A thumbnail of a web, with each node at the height of its trophic level.
 *
 * @param x by node, from 0 at the left to 1
 * @param y by node, from 0 at the bottom to 1
 */
record WebSketch(Web web, double[] x, double[] y) {
    private static final int MARGIN = 14;
    private static final int MAX_LINKS = 1500;

    static WebSketch of(Web web) {
        double[] levels = Arrays.stream(TrophicLevels.preyAveraged(web))
                .map(level -> Double.isNaN(level) ? 1 : level)
                .toArray();
        double top = Math.max(2, Arrays.stream(levels).max().orElse(2));
        double[] x = new double[levels.length];
        web.nodes()
                .boxed()
                .collect(Collectors.groupingBy(node -> Math.round(2 * levels[node])))
                .values()
                .forEach(row -> {
                    for (int place = 0; place < row.size(); place++) {
                        x[row.get(place)] = (place + 0.5) / row.size();
                    }
                });
        return new WebSketch(
                web,
                x,
                Arrays.stream(levels).map(level -> (level - 1) / (top - 1)).toArray());
    }

    private Point place(int node, Point size) {
        return new Point((int) (MARGIN + x[node] * (size.x - 2 * MARGIN)), (int)
                (size.y - MARGIN - y[node] * (size.y - 2 * MARGIN)));
    }

    Optional<String> nameAt(int atX, int atY, Point size) {
        return web.nodes()
                .filter(node -> Math.abs(place(node, size).x - atX) < 6 && Math.abs(place(node, size).y - atY) < 6)
                .mapToObj(web::name)
                .findFirst();
    }

    void paint(GC gc, Point size) {
        gc.setAntialias(SWT.ON);
        gc.setForeground(Colours.MUTED);
        gc.setAlpha(web.linkCount() > 200 ? 30 : 90);
        for (int link = 0; link < web.linkCount(); link += 1 + web.linkCount() / MAX_LINKS) {
            Point from = place(web.resource(link), size);
            Point to = place(web.consumer(link), size);
            gc.drawLine(from.x, from.y, to.x, to.y);
        }
        gc.setAlpha(0xFF);
        int radius = web.nodeCount() > 60 ? 3 : 5;
        for (int node = 0; node < web.nodeCount(); node++) {
            Point at = place(node, size);
            gc.setBackground(Colours.species(web.colour(node)));
            gc.fillOval(at.x - radius, at.y - radius, 2 * radius, 2 * radius);
        }
    }
}
