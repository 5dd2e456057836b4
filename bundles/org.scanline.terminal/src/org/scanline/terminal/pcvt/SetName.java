package org.scanline.terminal.pcvt;

/** Collects the name of a character set: up to two intermediate bytes and a final one, packed into a number. */
final class SetName {

    static final int NONE = 0;

    private static final int MOST_INTERMEDIATES = 2;

    private int packed;
    private int length;

    /** Adds a byte, and returns whether more must follow. */
    boolean add(int code) {
        packed = packed << Byte.SIZE | code;
        length++;
        return code >= ' ' && code < '0' && length <= MOST_INTERMEDIATES;
    }

    /** The name, or {@link #NONE} if its last byte is no final. The next byte begins another. */
    int take() {
        int last = packed & 0xFF;
        int name = last >= '0' && last <= '~' ? packed : NONE;
        packed = 0;
        length = 0;
        return name;
    }
}
