package org.scanline.terminal.linux;

/** What a {@link LinuxTerminal} asks of its driver. Every request is ignored unless it is overridden. */
public interface LinuxHost {

    /** Sends an answer to the program, as if it had been typed. */
    default void reply(byte[] bytes) {}

    default void bell(int hertz, int millis) {}

    /** Gives a colour of this console, from 0 to 15 in ANSI order, a new look. */
    default void setColour(int colour, int rgb) {}

    default void resetPalette() {}

    /** Makes the lamps show one of 0 none, 1 Scroll, 2 Num and 3 Caps, whatever the locks are. */
    default void setLamp(int lamp) {}

    /** The terminal was reset, which also releases its console's locks and lamps. */
    default void resetKeyboard() {}

    /** Asks for the console with this number, counted from 0. */
    default void switchTo(int number) {}

    default void switchToPrevious() {}

    /** Sets how long the screen stays lit without a key press; 0 is for ever. */
    default void setBlankMinutes(int minutes) {}

    default void unblank() {}
}
