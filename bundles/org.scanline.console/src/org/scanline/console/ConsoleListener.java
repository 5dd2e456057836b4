package org.scanline.console;

import org.scanline.hardware.Tone;

/**
 * Hears what a console sends to the world. Calls come in order, on the thread that caused them and with the console
 * locked: they may call the console, but must not block. Screens count from 0.
 */
public interface ConsoleListener {
    /** Bytes for the program on a screen's tty: keys, pastes and replies. */
    default void input(int screen, byte[] bytes) {}

    default void resized(int screen, Size size) {}

    default void bell(Tone tone) {}

    /** A sentence about something that a real machine would do now, such as a reboot. */
    default void notice(String message) {}
}
