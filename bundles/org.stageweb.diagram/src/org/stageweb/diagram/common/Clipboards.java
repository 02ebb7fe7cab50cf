package org.stageweb.diagram.common;

import java.util.Optional;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;

/** The desktop's clipboard. */
public final class Clipboards {
    private Clipboards() {}

    public static void put(String text) {
        if (!text.isEmpty()) {
            Clipboard clipboard = new Clipboard(Display.getCurrent());
            clipboard.setContents(new String[] {text}, new Transfer[] {TextTransfer.getInstance()});
            clipboard.dispose();
        }
    }

    public static Optional<String> text() {
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        Optional<String> text = Optional.ofNullable((String) clipboard.getContents(TextTransfer.getInstance()));
        clipboard.dispose();
        return text;
    }
}
