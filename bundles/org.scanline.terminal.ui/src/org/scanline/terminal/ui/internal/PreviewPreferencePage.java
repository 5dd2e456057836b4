package org.scanline.terminal.ui.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.preference.BooleanFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.StringFieldEditor;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;

/** The preferences of the Console Preview. */
public final class PreviewPreferencePage extends FieldEditorPreferencePage implements IWorkbenchPreferencePage {
    public PreviewPreferencePage() {
        super(GRID);
    }

    @Override
    @NonNullByDefault({})
    public void init(IWorkbench workbench) {
        setPreferenceStore(Preferences.STORE);
        setDescription(
                "Without a program, the preview runs your own shell. A change applies to the next shell that starts.");
    }

    @Override
    protected void createFieldEditors() {
        addField(new StringFieldEditor(Preferences.PROGRAM, "&Program and arguments:", getFieldEditorParent()));
        addField(new BooleanFieldEditor(
                Preferences.HUSH, "&Leave out the greeting above the first shell", getFieldEditorParent()));
        addField(new BooleanFieldEditor(Preferences.MUTE, "&Mute the bell", getFieldEditorParent()));
    }
}
