package org.scanline.check.ui.internal;

import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.commands.IElementUpdater;
import org.eclipse.ui.menus.UIElement;
import org.scanline.ui.Documents;

/** The tool bar's button that counts the findings of the file in front, and opens them. */
@NonNullByDefault({})
public final class SummaryHandler extends FindingsHandler implements IElementUpdater {
    static final String COMMAND = "org.scanline.check.ui.summary";

    @Override
    public void updateElement(UIElement element, Map parameters) {
        Documents.active().map(FindingsDialog::summaryOf).ifPresent(element::setText);
    }
}
