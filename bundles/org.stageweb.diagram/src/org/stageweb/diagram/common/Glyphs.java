package org.stageweb.diagram.common;

import java.util.Locale;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.osgi.framework.FrameworkUtil;
import org.stageweb.workbench.widgets.Icons;
import org.stageweb.workbench.widgets.Widgets;

/** The editor's own icons. */
public enum Glyphs {
    SELECT,
    PRODUCER,
    CONSUMER,
    DETRITUS,
    STAGED,
    STAGE,
    LINK,
    LAYOUT,
    VIEW,
    ZOOM_IN,
    ZOOM_OUT,
    PANE,
    SWAP;

    /** The shared image, which must not be disposed. */
    public Image image() {
        String path = "icons/" + name().toLowerCase(Locale.ROOT) + ".svg";
        return JFaceResources.getResources()
                .create(ImageDescriptor.createFromURL(
                        FrameworkUtil.getBundle(Glyphs.class).getEntry(path)));
    }

    public ToolItem tool(ToolBar bar, String tip, Runnable action) {
        ToolItem item = Widgets.tool(bar, Icons.FIT, tip, action);
        item.setImage(image());
        return item;
    }
}
