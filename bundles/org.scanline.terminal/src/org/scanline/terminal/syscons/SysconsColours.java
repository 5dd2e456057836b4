package org.scanline.terminal.syscons;

/**
 * The attribute bytes of plain and of reversed text.
 *
 * @param normal foreground in the low nibble, background in the high one
 * @param reverse the same, for reverse video
 */
public record SysconsColours(int normal, int reverse) {

    /** The defaults of {@code SC_NORM_ATTR} and {@code SC_NORM_REV_ATTR}. */
    public static final SysconsColours USER = new SysconsColours(0x07, 0x70);

    /** The defaults of {@code SC_KERNEL_CONS_ATTR} and {@code SC_KERNEL_CONS_REV_ATTR}. */
    public static final SysconsColours KERNEL = new SysconsColours(0x0F, 0x70);

    public SysconsColours {
        if ((normal | reverse) >>> Byte.SIZE != 0) {
            throw new IllegalArgumentException("An attribute is one byte, unlike " + normal + " or " + reverse);
        }
    }
}
