package org.scanline.terminal.linux;

import org.scanline.terminal.internal.Ascii;

/** Turns the bytes outside of sequences into characters, and prints those that are no controls. */
final class Printer {

    static final int NO_CONTROL = -1;

    /** The codes below the space that are controls, one bit each. */
    private static final int ALWAYS_CONTROLS = bits(0x00, 0x08, 0x0A, 0x0C, 0x0D, 0x0E, 0x0F, 0x1B);

    private static final int USUAL_CONTROLS = ALWAYS_CONTROLS | bits(0x07, 0x09, 0x0B, 0x18, 0x1A);

    private final Utf8Decoder decoder = new Utf8Decoder();
    private final Page page;
    private final Pen pen;
    private final Modes modes;
    private final CharacterSets sets;

    Printer(Page page, Pen pen, Modes modes, CharacterSets sets) {
        this.page = page;
        this.pen = pen;
        this.modes = modes;
        this.sets = sets;
    }

    boolean isBetweenCharacters() {
        return decoder.isIdle();
    }

    /** Whether ASCII stands for itself and overwrites, so that {@link #printRun} may be used. */
    boolean takesRuns() {
        return modes.isDecoding() && !modes.has(LinuxMode.INSERT);
    }

    int printRun(byte[] bytes, int from, int to) {
        return page.printRun(bytes, from, to, pen.attribute());
    }

    /** Returns the control that the byte completes, or {@link #NO_CONTROL}. */
    int read(int code) {
        return modes.isDecoding() ? decode(code) : translate(code);
    }

    private int decode(int code) {
        if (decoder.isInterruptedBy(code)) {
            page.print(Characters.REPLACEMENT, pen.attribute());
        }
        int codePoint = decoder.read(code);
        if (codePoint == Utf8Decoder.INCOMPLETE) {
            return NO_CONTROL;
        }
        if (codePoint < Ascii.SPACE || codePoint == Ascii.DEL || codePoint == Ascii.CSI) {
            return codePoint;
        }
        if (takesCell(codePoint)) {
            page.print(codePoint, pen.attribute());
            if (Characters.isWide(codePoint)) {
                page.printSecondHalf(codePoint, pen.attribute());
            }
        }
        return NO_CONTROL;
    }

    private int translate(int code) {
        boolean displaysControls = modes.has(LinuxMode.DISPLAY_CONTROLS);
        int controls = displaysControls ? ALWAYS_CONTROLS : USUAL_CONTROLS;
        boolean isControl = code < Ascii.SPACE
                ? (controls >>> code & 1) != 0
                : code == Ascii.CSI || code == Ascii.DEL && !displaysControls;
        if (isControl) {
            return code;
        }
        int codePoint = sets.translate(modes.has(LinuxMode.SET_HIGH_BIT) ? code | 0x80 : code);
        if (takesCell(codePoint)) {
            page.print(Characters.translated(code, codePoint), pen.attribute());
        }
        return NO_CONTROL;
    }

    /** Even combining marks take a cell. */
    private static boolean takesCell(int codePoint) {
        return codePoint >= Ascii.SPACE && (codePoint < 0x200B || codePoint > 0x200F) && codePoint != 0xFEFF;
    }

    private static int bits(int... codes) {
        int bits = 0;
        for (int code : codes) {
            bits |= 1 << code;
        }
        return bits;
    }
}
