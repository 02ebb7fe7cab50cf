package org.stageweb.workbench.widgets;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Display;
import org.stageweb.api.run.Palette;

/** The workbench's colours. Text colours have a light and a dark form, to suit the desktop's theme. */
public final class Colours {
    private static final boolean DARK = Display.getDefault()
                    .getSystemColor(SWT.COLOR_LIST_BACKGROUND)
                    .getRGB()
                    .getHSB()[2]
            < 0.5;

    /** The ground of forms. */
    public static final Color PAPER = Display.getDefault().getSystemColor(SWT.COLOR_LIST_BACKGROUND);

    public static final Color MUTED = of(DARK ? 0xA8AFB7 : 0x5F6771);
    public static final Color ERROR = of(DARK ? 0xFF8A80 : 0xB3261E);
    public static final Color WARNING = of(DARK ? 0xF0B95B : 0x9A5B00);
    public static final Color ACCENT = of(DARK ? 0x7CC4F2 : 0x00609A);

    private Colours() {}

    /** The colour of the species at this place in its web. */
    public static Color species(int index) {
        return of(Palette.rgb(index));
    }

    public static Color of(int rgb) {
        return new Color(rgb >> 16 & 0xFF, rgb >> 8 & 0xFF, rgb & 0xFF);
    }

    /** The colour that lies a share of the way from one to another. */
    public static Color mix(Color from, Color to, double share) {
        return new Color(
                (int) Math.round(from.getRed() + share * (to.getRed() - from.getRed())),
                (int) Math.round(from.getGreen() + share * (to.getGreen() - from.getGreen())),
                (int) Math.round(from.getBlue() + share * (to.getBlue() - from.getBlue())));
    }
}
