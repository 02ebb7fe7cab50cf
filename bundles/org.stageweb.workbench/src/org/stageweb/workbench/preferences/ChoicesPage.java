package org.stageweb.workbench.preferences;

import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.preference.BooleanFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.IntegerFieldEditor;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;

/** StageWeb's page of Window, Preferences. */
public final class ChoicesPage extends FieldEditorPreferencePage implements IWorkbenchPreferencePage {
    private static final int MOST_THREADS = 1024;

    public ChoicesPage() {
        super(GRID);
    }

    @Override
    public void init(@Nullable IWorkbench workbench) {
        setPreferenceStore(Choices.STORE);
    }

    @Override
    protected void createFieldEditors() {
        addField(new BooleanFieldEditor(
                Choices.LIVE, "Start in &live mode, where the plot follows every edit", getFieldEditorParent()));
        addField(new BooleanFieldEditor(Choices.REOPEN, "Start with the &files of last time", getFieldEditorParent()));
        IntegerFieldEditor threads =
                new IntegerFieldEditor(Choices.THREADS, "&Threads for studies and experiments", getFieldEditorParent());
        threads.setValidRange(1, MOST_THREADS);
        addField(threads);
    }
}
