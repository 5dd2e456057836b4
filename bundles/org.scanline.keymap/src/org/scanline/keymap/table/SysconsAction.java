package org.scanline.keymap.table;

/** What an entry of a syscons keymap does. The names are those of {@code .kbd} files. */
public enum SysconsAction {
    /** Not an action: the entry's value is a character. */
    CHARACTER(0),
    NOP(0x00),
    LSHIFT(0x02),
    RSHIFT(0x03),
    CLOCK(0x04),
    NLOCK(0x05),
    SLOCK(0x06),
    LALT(0x07),
    BTAB(0x08),
    LCTRL(0x09),
    NSCR(0x0A),
    /** The entry's value is the screen, from 1 to 16. */
    SCR(0x0A),
    /** The entry's value is the string, from 1 to 96. */
    FKEY(0x1A),
    RCTRL(0x80),
    RALT(0x81),
    ALOCK(0x82),
    ASHIFT(0x83),
    META(0x84),
    BOOT(0x85),
    DEBUG(0x86),
    SUSP(0x87),
    SAVER(0x88),
    /** The entry's value is the accent, from 0 to 14. */
    ACCENT(0x89),
    PSCR(0x99),
    PANIC(0x9A),
    LSHIFTA(0x9B),
    RSHIFTA(0x9C),
    LCTRLA(0x9D),
    RCTRLA(0x9E),
    LALTA(0x9F),
    RALTA(0xA0),
    HALT(0xA1),
    PDWN(0xA2),
    PASTE(0xA3);

    private final int code;

    SysconsAction(int code) {
        this.code = code;
    }

    int code() {
        return code;
    }
}
