package org.scanline.terminal.linux;

/** Which switches are on, as bits: they are consulted for every run of text. */
final class Modes {

    private static final int INITIAL =
            bit(LinuxMode.UTF_8) | bit(LinuxMode.AUTOWRAP) | bit(LinuxMode.CURSOR_VISIBLE) | bit(LinuxMode.KEY_REPEAT);
    private static final int DECODING_BITS = bit(LinuxMode.UTF_8) | bit(LinuxMode.DISPLAY_CONTROLS);
    private static final int DECODING = bit(LinuxMode.UTF_8);

    private int initial = INITIAL;
    private int bits = INITIAL;

    void reset() {
        bits = initial;
    }

    void setUtf8ByDefault(boolean on) {
        initial = on ? INITIAL : INITIAL & ~bit(LinuxMode.UTF_8);
        set(LinuxMode.UTF_8, on);
    }

    boolean has(LinuxMode mode) {
        return (bits & bit(mode)) != 0;
    }

    void set(LinuxMode mode, boolean on) {
        bits = on ? bits | bit(mode) : bits & ~bit(mode);
    }

    /** Whether bytes are read as UTF-8 rather than through a character table. */
    boolean isDecoding() {
        return (bits & DECODING_BITS) == DECODING;
    }

    private static int bit(LinuxMode mode) {
        return 1 << mode.ordinal();
    }
}
