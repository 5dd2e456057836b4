package org.scanline.terminal.syscons;

/** What a {@link SysconsTerminal} asks of its driver. Every request is ignored unless it is overridden. */
public interface SysconsHost {

    /** Rings this virtual terminal's bell. */
    default void bell() {}

    /** Sets this virtual terminal's bell: the timer's divisor, and the duration in units of 10 ms. */
    default void setBell(int divisor, int duration) {}

    /** Sets this virtual terminal's border to a colour from 0 to 255. */
    default void setBorder(int colour) {}

    /** Sets the cursor type of all virtual terminals: bit 0 asks for blinking, bit 1 for the custom shape. */
    default void setCursorType(int type) {}

    /** Sets the custom cursor shape of all virtual terminals, in scan lines from 0 to 31 counted from the top. */
    default void setCursorShape(int firstLine, int lastLine) {}

    /** Asks for the virtual terminal with this number, counted from 0. Comes at the end of a write. */
    default void switchTo(int number) {}

    /** The screen was cleared or has scrolled, which unmarks a mouse selection. Comes for every scrolled line. */
    default void unmarkSelection() {}
}
