package org.scanline.keymap.ui.internal;

import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.scanline.keymap.Keymap;
import org.scanline.keymap.KeymapFormats;
import org.scanline.ui.Document;
import org.scanline.ui.DocumentEditor;
import org.scanline.ui.Spot;

/** The editor of keymaps of every system. */
public final class KeymapEditor extends DocumentEditor<Keymap> {
    private Optional<Pages> pages = Optional.empty();

    public KeymapEditor() {
        super(KeymapFormats.ALL);
    }

    @Override
    protected void createContent(Composite parent, Document<Keymap> document) {
        pages = Optional.of(new Pages(parent, getSite(), document));
    }

    @Override
    protected void focusContent() {
        pages.ifPresent(Pages::setFocus);
    }

    @Override
    protected void reveal(Spot spot) {
        pages.ifPresent(open -> open.reveal(spot));
    }

    /** Empty until the file has been read. */
    Optional<Pages> pages() {
        return pages;
    }
}
