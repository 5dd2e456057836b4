package org.scanline.terminal;

/** Turns a program's output into cells. A terminal belongs to one thread at a time. */
public interface Terminal {

    /** Interprets {@code bytes[from]} to {@code bytes[to - 1]}. A stream may be cut into writes anywhere. */
    void write(byte[] bytes, int from, int to);

    /** Interprets all of {@code bytes}. */
    default void write(byte[] bytes) {
        write(bytes, 0, bytes.length);
    }

    /** The live screen: the same object for the terminal's whole life, also across changes of size. */
    Screen screen();

    /** The cursor's row, counted from 0. */
    int cursorRow();

    /** The cursor's column, counted from 0; the last column while a wrap is pending. */
    int cursorColumn();
}
