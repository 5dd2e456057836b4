package org.scanline.font.ui.internal.wizards;

import org.eclipse.jface.wizard.Wizard;
import org.scanline.font.BitmapFont;
import org.scanline.ui.Document;

/** Squeezes a large font into a new file of 256 or 512 slots. */
public final class FitWizard extends Wizard {
    private final FitPage page;

    public FitWizard(Document<BitmapFont> source) {
        setWindowTitle(FitPage.TITLE);
        page = new FitPage(source.value(), source.path());
    }

    @Override
    public void addPages() {
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        return page.finish();
    }
}
