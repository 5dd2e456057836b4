package org.scanline.terminal.linux;

/** The kernel's UTF-8 reader, which takes the obsolete forms of five and six bytes too and judges only whole ones. */
final class Utf8Decoder {

    /** More bytes are expected. */
    static final int INCOMPLETE = -1;

    /** The least value of a form with one, two and up to five continuation bytes. */
    private static final int[] LEAST = {0, 0x80, 0x800, 0x1_0000, 0x20_0000, 0x400_0000};

    private int continuations;
    private int expected;
    private int value;

    /** Whether this byte breaks a character off. If so the fragment is dropped, and the byte is still to be read. */
    boolean isInterruptedBy(int code) {
        if (expected == 0 || isContinuation(code)) {
            return false;
        }
        expected = 0;
        return true;
    }

    boolean isIdle() {
        return expected == 0;
    }

    /** The code point that this byte completes, or {@link #INCOMPLETE}. */
    int read(int code) {
        if (code < 0x80) {
            return code;
        }
        if (expected > 0) {
            value = value << 6 | code & 0x3F;
            return --expected > 0 ? INCOMPLETE : judged();
        }
        if (isContinuation(code) || code >= 0xFE) {
            return Characters.REPLACEMENT;
        }
        continuations = Integer.numberOfLeadingZeros(~(code << 24)) - 1;
        expected = continuations;
        value = code & 0x3F >> continuations;
        return INCOMPLETE;
    }

    private int judged() {
        boolean valid = value >= LEAST[continuations]
                && value <= Character.MAX_CODE_POINT
                && (value < Character.MIN_SURROGATE || value > Character.MAX_SURROGATE)
                && value != 0xFFFE
                && value != 0xFFFF;
        return valid ? value : Characters.REPLACEMENT;
    }

    private static boolean isContinuation(int code) {
        return (code & 0xC0) == 0x80;
    }
}
