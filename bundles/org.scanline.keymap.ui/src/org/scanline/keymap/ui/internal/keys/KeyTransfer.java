package org.scanline.keymap.ui.internal.keys;

import org.scanline.hardware.keyboard.Key;
import org.scanline.keymap.ui.internal.editing.EditorState;

/** What can be done with two keys. */
enum KeyTransfer {
    SWAP("Swap Keys", "&With:"),
    COPY("Copy Key", "&To:");

    private final String title;
    private final String targetLabel;

    KeyTransfer(String title, String targetLabel) {
        this.title = title;
        this.targetLabel = targetLabel;
    }

    String title() {
        return title;
    }

    String targetLabel() {
        return targetLabel;
    }

    /** Edits the keymap, and chooses the key that the source's bindings went to. */
    void apply(EditorState state, Key source, Key target) {
        if (state.edit(title, keymap -> this == SWAP ? keymap.swap(source, target) : keymap.copy(source, target))) {
            state.choose(target);
        }
    }
}
