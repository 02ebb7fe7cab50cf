package org.stageweb.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.stageweb.workbench.Perspective;
import org.stageweb.workbench.files.Editors;
import org.stageweb.workbench.tests.driver.Bench;

/** Views stay as they were left, until the layout is reset. */
class LayoutTest extends WorkbenchCase {
    private static final String OUTLINE = "org.stageweb.workbench.outline";
    private static final String FILES = "org.stageweb.workbench.files";

    private static List<Boolean> open() {
        return Bench.get(() -> Stream.of(OUTLINE, FILES)
                .map(id -> Editors.page().findViewReference(id) != null)
                .toList());
    }

    @Test
    void aLayoutIsMadeAgainAsItWasLeft() {
        try {
            Bench.ui(() -> {
                Editors.reveal(OUTLINE);
                Editors.page().hideView(Editors.page().findViewReference(FILES));
                Perspective.remember();
                // This lays the window out as a start does.
                Editors.page().resetPerspective();
            });
            assertEquals(List.of(true, false), open());
        } finally {
            Bench.ui(Perspective::reset);
        }
        assertEquals(List.of(false, true), open());
    }
}
