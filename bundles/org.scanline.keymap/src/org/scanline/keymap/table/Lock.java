package org.scanline.keymap.table;

/** Which locks swap a key's plain and shifted meanings. The order is that of syscons' binary flags. */
public enum Lock {
    NONE,
    CAPS,
    NUM,
    BOTH;

    public static Lock of(boolean caps, boolean num) {
        return values()[(caps ? 1 : 0) + (num ? 2 : 0)];
    }

    public boolean caps() {
        return this == CAPS || this == BOTH;
    }

    public boolean num() {
        return this == NUM || this == BOTH;
    }
}
