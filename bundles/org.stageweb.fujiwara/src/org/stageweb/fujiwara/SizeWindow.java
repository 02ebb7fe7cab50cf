package org.stageweb.fujiwara;

import org.stageweb.api.InputException;
import org.stageweb.api.Numbers;
import org.stageweb.api.Settings;
import org.stageweb.api.Trait;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;

/** Who eats whom: a consumer takes every node of another species whose size lies strictly within a window. */
record SizeWindow(double minRatio, double maxRatio, boolean byMass) {
    static SizeWindow of(Settings settings) {
        double min = settings.get(FujiwaraParameters.MIN_PREY_RATIO);
        double max = settings.get(FujiwaraParameters.MAX_PREY_RATIO);
        if (min >= max) {
            throw new InputException(
                    "minPreyRatio (" + Numbers.text(min) + ") must be below maxPreyRatio (" + Numbers.text(max) + ")");
        }
        return new SizeWindow(min, max, "mass".equals(settings.get(FujiwaraParameters.SIZE_TRAIT)));
    }

    /** The length of a drawn size. */
    double length(double size) {
        return byMass ? StrictMath.cbrt(size) : size;
    }

    /** The nodes of a web, with these lengths and the links that follow from them. */
    Web link(Web nodes, double[] length) {
        WebBuilder web = WebBuilder.unlinked(nodes);
        double[] size = new double[length.length];
        for (int node = 0; node < length.length; node++) {
            web.setRole(node, nodes.role(node));
            double mass = length[node] * length[node] * length[node];
            web.nodeTraits().set(FujiwaraParameters.BODY_LENGTH, node, length[node]);
            web.nodeTraits().set(Trait.BODY_MASS, node, mass);
            size[node] = byMass ? mass : length[node];
        }
        for (int i = 0; i < size.length; i++) {
            for (int j = 0; j < size.length && !nodes.isProducer(i); j++) {
                if (size[j] > minRatio * size[i]
                        && size[j] < maxRatio * size[i]
                        && nodes.speciesIndex(i) != nodes.speciesIndex(j)) {
                    web.addLink(i, j);
                }
            }
        }
        return web.build();
    }
}
