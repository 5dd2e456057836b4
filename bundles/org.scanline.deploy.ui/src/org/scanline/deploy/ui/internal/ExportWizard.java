package org.scanline.deploy.ui.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IExportWizard;
import org.eclipse.ui.IWorkbench;

/** Exports a configuration, or the files that are open, for a system. Unsaved edits are included. */
public final class ExportWizard extends PlanWizard implements IExportWizard {
    @Override
    @NonNullByDefault({})
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        start(new ExportPage(Candidate.all(selection)));
    }
}
