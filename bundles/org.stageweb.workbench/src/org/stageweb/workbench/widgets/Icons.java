package org.stageweb.workbench.widgets;

import java.net.URL;
import java.util.Locale;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.osgi.framework.FrameworkUtil;

/** The SVG icons of this bundle, which are sharp at any zoom. */
public enum Icons {
    ADD,
    ANALYSE,
    COMPARE,
    CONSUMER,
    EXPORT,
    FIT,
    FOLDER,
    FILE,
    GENERATE,
    IMPORT,
    KEEP,
    LIVE,
    NEW,
    OPEN,
    PAUSE,
    PIN,
    PLAY,
    PRODUCER,
    REFRESH,
    REMOVE,
    RESET,
    RESULTS,
    RUN,
    SCENARIO,
    STOP,
    TABLE,
    UP,
    WEB,
    WELCOME;

    public URL url() {
        return FrameworkUtil.getBundle(Icons.class).getEntry("icons/" + name().toLowerCase(Locale.ROOT) + ".svg");
    }

    public ImageDescriptor descriptor() {
        return ImageDescriptor.createFromURL(url());
    }

    /** The shared image, which must not be disposed. */
    public Image image() {
        ImageRegistry images = JFaceResources.getImageRegistry();
        String key = Icons.class.getName() + name();
        if (images.getDescriptor(key) == null) {
            images.put(key, descriptor());
        }
        return images.get(key);
    }
}
