package org.scanline.keymap.ui.internal.wizard;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;

/** Makes a keymap from a built-in layout or from a copy of another. */
public final class NewKeymapWizard extends Wizard implements INewWizard {
    @Override
    @NonNullByDefault({})
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("New Keymap");
        addPage(new NewKeymapPage(selection));
    }

    @Override
    public boolean performFinish() {
        return getStartingPage() instanceof NewKeymapPage page && page.finish();
    }
}
