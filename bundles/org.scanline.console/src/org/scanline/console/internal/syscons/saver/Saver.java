package org.scanline.console.internal.syscons.saver;

/** A screen saver that has been started. It draws on the adapter, and the driver puts everything back afterwards. */
@FunctionalInterface
public interface Saver {
    /** Draws one tick's worth, and tells whether there is more to come. */
    boolean step();
}
