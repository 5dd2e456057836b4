package org.scanline.terminal.internal;

/** The control codes by name, and the classes of bytes that the parsers tell apart. */
public final class Ascii {

    public static final int NUL = 0x00;
    public static final int BEL = 0x07;
    public static final int BS = 0x08;
    public static final int HT = 0x09;
    public static final int LF = 0x0A;
    public static final int VT = 0x0B;
    public static final int FF = 0x0C;
    public static final int CR = 0x0D;
    public static final int SO = 0x0E;
    public static final int SI = 0x0F;
    public static final int CAN = 0x18;
    public static final int SUB = 0x1A;
    public static final int ESC = 0x1B;
    public static final int SPACE = 0x20;
    public static final int DEL = 0x7F;
    public static final int CSI = 0x9B;

    private Ascii() {}

    public static boolean isDigit(int code) {
        return code >= '0' && code <= '9';
    }

    /** Whether ESC and a bracket stand at an index, both before {@code to}. */
    public static boolean isCsi(byte[] bytes, int at, int to) {
        return bytes[at] == ESC && at + 1 < to && bytes[at + 1] == '[';
    }

    /** The value of a hexadecimal digit in either case, or -1. */
    public static int hexValue(int code) {
        return code < DEL ? Character.digit(code, 16) : -1;
    }
}
