package org.scanline.keymap.ui.internal.editing;

import org.eclipse.swt.widgets.Control;
import org.scanline.keymap.Keymap;

/** One of the editor's tabs. */
public interface Page {
    String title();

    Control control();

    void setFocus();

    /** Whether the page has anything to offer for this keymap. */
    default boolean suits(Keymap keymap) {
        return true;
    }
}
