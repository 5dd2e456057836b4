package org.scanline.screenmap.ui.internal;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;

/** Makes a screen map from two code pages. */
public final class NewScreenMapWizard extends Wizard implements INewWizard {
    private Optional<NewScreenMapPage> page = Optional.empty();

    @Override
    @NonNullByDefault({})
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("New Screen Map");
        page = Optional.of(new NewScreenMapPage(selection));
        page.ifPresent(this::addPage);
    }

    @Override
    public boolean performFinish() {
        return page.filter(NewScreenMapPage::finish).isPresent();
    }
}
