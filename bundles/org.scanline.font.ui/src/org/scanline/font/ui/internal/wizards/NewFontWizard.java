package org.scanline.font.ui.internal.wizards;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;

/** File &gt; New &gt; Font. */
public final class NewFontWizard extends Wizard implements INewWizard {
    private Optional<NewFontPage> page = Optional.empty();

    @Override
    @NonNullByDefault({})
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("New Font");
        page = Optional.of(new NewFontPage(selection));
    }

    @Override
    public void addPages() {
        page.ifPresent(this::addPage);
    }

    @Override
    public boolean performFinish() {
        return page.filter(FontFilePage::finish).isPresent();
    }
}
