package org.stageweb.diagram.canvas;

import org.stageweb.diagram.common.Glyphs;

/** The tools of the palette. */
public enum Tool {
    SELECT(
            "Select",
            Glyphs.SELECT,
            "Drag a node to move it, or its + to link it. Drag with the right button to pan; Ctrl and the wheel zoom."),
    PRODUCER("Producer", Glyphs.PRODUCER, "Click to add a plant or alga (key P). Hold Shift to add several."),
    CONSUMER("Consumer", Glyphs.CONSUMER, "Click to add an animal of one stage (key C). Hold Shift to add several."),
    DETRITUS("Detritus", Glyphs.DETRITUS, "Click to add a pool of dead matter (key D). Hold Shift to add several."),
    STAGED("Staged species", Glyphs.STAGED, "Click to add a fish with a larva, a juvenile and an adult (key F)."),
    STAGE("Stage", Glyphs.STAGE, "Click a species to give it another life stage at that place (key S)."),
    LINK(
            "Feeding link",
            Glyphs.LINK,
            "Drag from the food to its eater, or click one and then the other (key L). Esc puts the tool away.");

    private final String label;
    private final Glyphs glyph;
    private final String hint;

    Tool(String label, Glyphs glyph, String hint) {
        this.label = label;
        this.glyph = glyph;
        this.hint = hint;
    }

    String label() {
        return label;
    }

    Glyphs glyph() {
        return glyph;
    }

    String hint() {
        return hint;
    }
}
