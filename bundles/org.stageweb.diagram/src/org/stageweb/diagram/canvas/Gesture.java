package org.stageweb.diagram.canvas;

import org.stageweb.edit.scene.Spot;

/** What a drag of the mouse is doing. It changes the web only when it ends. */
interface Gesture {
    /** @param keys the modifier keys that are down */
    void move(Spot to, int keys);

    default void end() {}

    default void draw(ScreenPen pen) {}
}
