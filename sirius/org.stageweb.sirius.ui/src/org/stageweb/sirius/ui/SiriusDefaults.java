package org.stageweb.sirius.ui;

import java.util.Map;
import org.eclipse.core.runtime.preferences.DefaultScope;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.ui.IWorkbenchPreferenceConstants;

/** Sirius's preferences, as this edition needs them. */
final class SiriusDefaults {
    private static final Map<String, Map<String, Boolean>> BY_BUNDLE = Map.of(
            "org.eclipse.sirius",
            Map.of("PREF_AUTO_REFRESH", true),
            "org.eclipse.sirius.ui",
            Map.of(
                    "PREF_REFRESH_ON_REPRESENTATION_OPENING", false,
                    "PREF_SAVE_WHEN_NO_EDITOR", false,
                    "PREF_RELOAD_ON_LAST_EDITOR_CLOSE", false),
            "org.eclipse.sirius.diagram",
            Map.of("PREF_DISPLAY_GENERIC_EDGE_CREATION_TOOL", false),
            "org.eclipse.sirius.diagram.ui",
            Map.of(
                    "PREF_SHOW_SYNCHRONIZE_STATUS_DECORATOR", false,
                    "Global.showConnectionHandles", false,
                    "Global.showPopupBars", false),
            "org.eclipse.ui",
            Map.of(IWorkbenchPreferenceConstants.PROMPT_WHEN_SAVEABLE_STILL_OPEN, false));

    private static final int PALETTE_WIDTH = 185;

    private SiriusDefaults() {}

    static void apply() {
        BY_BUNDLE.forEach((bundle, values) -> values.forEach(InstanceScope.INSTANCE.getNode(bundle)::putBoolean));
        DefaultScope.INSTANCE
                .getNode("org.eclipse.gmf.runtime.diagram.ui")
                .putInt("org.eclipse.gmf.psize", PALETTE_WIDTH);
    }
}
