package org.scanline.deploy.ui.internal;

import org.eclipse.jface.wizard.Wizard;

/** A wizard of one {@link PlanPage}. */
abstract class PlanWizard extends Wizard {
    final void start(PlanPage<?> page) {
        setWindowTitle(page.getName());
        addPage(page);
    }

    @Override
    public final boolean performFinish() {
        return getStartingPage() instanceof PlanPage<?> page && page.finish();
    }
}
