package org.scanline.keymap;

/** A keymap cannot say what was asked of it. The message tells the user why. */
public final class RefusedEdit extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    public RefusedEdit(String message) {
        super(message);
    }
}
