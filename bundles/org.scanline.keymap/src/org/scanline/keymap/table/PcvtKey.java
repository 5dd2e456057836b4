package org.scanline.keymap.table;

import java.util.List;

/**
 * pcvt's definition of a key. Each character of a string is a byte. As in C, a string cannot hold NUL: an empty one
 * stands for it.
 */
public record PcvtKey(Type type, String normal, String shift, String ctrl, String altGr) {
    public static final int MAX_STRING = 15;

    /** How the driver treats a key, in the order of its type codes. */
    public enum Type {
        NONE,
        SHIFT,
        META,
        NUM,
        CTL,
        CAPS,
        ASCII,
        SCROLL,
        FUNC,
        KP,
        BREAK,
        ALTGR,
        SHFTLOCK,
        CURSOR,
        RETURN
    }

    /** A key without strings. */
    public static PcvtKey of(Type type) {
        return new PcvtKey(type, "", "", "", "");
    }

    public PcvtKey withType(Type newType) {
        return new PcvtKey(newType, normal, shift, ctrl, altGr);
    }

    /** The normal, shift, ctrl and altgr strings. */
    public List<String> strings() {
        return List.of(normal, shift, ctrl, altGr);
    }
}
