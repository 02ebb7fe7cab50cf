package org.stageweb.workbench.preferences;

import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.ui.preferences.ScopedPreferenceStore;

/** The user's preferences, which Eclipse keeps in the state folder. */
public final class Choices {
    static final String LIVE = "live";
    static final String REOPEN = "reopen";
    static final String THREADS = "threads";
    static final IPreferenceStore STORE = store();

    private Choices() {}

    private static IPreferenceStore store() {
        IPreferenceStore store = new ScopedPreferenceStore(InstanceScope.INSTANCE, "org.stageweb.workbench");
        store.setDefault(LIVE, true);
        store.setDefault(REOPEN, true);
        store.setDefault(THREADS, Runtime.getRuntime().availableProcessors());
        return store;
    }

    /** Whether the window starts in live mode. */
    public static boolean isLive() {
        return STORE.getBoolean(LIVE);
    }

    /** Whether the window starts with the files of last time. */
    public static boolean reopens() {
        return STORE.getBoolean(REOPEN);
    }

    /** How many runs of a study are made at once. */
    public static int threads() {
        return Math.max(1, STORE.getInt(THREADS));
    }
}
