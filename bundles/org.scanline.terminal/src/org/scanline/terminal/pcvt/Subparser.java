package org.scanline.terminal.pcvt;

/** Reads the rest of a sequence that has a syntax of its own. */
interface Subparser {

    /** Takes one byte, and returns whether the sequence goes on. */
    boolean accept(int code);

    /** Whether the next byte belongs to the sequence even if it is a control. */
    default boolean isRaw() {
        return false;
    }
}
