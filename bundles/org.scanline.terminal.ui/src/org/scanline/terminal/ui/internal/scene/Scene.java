package org.scanline.terminal.ui.internal.scene;

/** Something to show in place of a program. */
public interface Scene {
    String title();

    /** Draws on a cleared screen. */
    void draw(Stage stage);

    /** Whether drawing takes too long to be done at each edit, or on the UI thread. */
    default boolean isLong() {
        return false;
    }
}
