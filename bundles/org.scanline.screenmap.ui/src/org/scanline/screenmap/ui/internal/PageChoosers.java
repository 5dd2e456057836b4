package org.scanline.screenmap.ui.internal;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.scanline.formats.CodePage;
import org.scanline.screenmap.Pages;
import org.scanline.ui.widgets.Controls;

/** Two labelled lists for {@link Pages}, as four cells of a grid. */
final class PageChoosers {
    private final Combo text;
    private final Combo font;

    PageChoosers(Composite grid, Pages initial, Runnable onChange) {
        text = list(grid, "&Text:", "Code page of the text", initial.text(), onChange);
        font = list(grid, "Font:", "Code page of the font", initial.font(), onChange);
    }

    Pages pages() {
        return new Pages(chosen(text), chosen(font));
    }

    private static CodePage chosen(Combo combo) {
        return CodePage.named(combo.getText()).orElseThrow();
    }

    private static Combo list(Composite grid, String label, String name, CodePage initial, Runnable onChange) {
        Controls.label(grid, label);
        Combo combo = Controls.named(new Combo(grid, SWT.READ_ONLY), name);
        combo.setToolTipText(name);
        combo.setItems(CodePage.names().toArray(String[]::new));
        combo.select(combo.indexOf(initial.name()));
        combo.addListener(SWT.Selection, event -> onChange.run());
        return combo;
    }
}
