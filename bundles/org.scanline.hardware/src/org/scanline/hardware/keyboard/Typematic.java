package org.scanline.hardware.keyboard;

import java.util.Objects;

/**
 * An AT keyboard's auto-repeat setting.
 *
 * @param delayCode 0 to 3, for 250 to 1000 ms before the first repeat
 * @param rateCode 0 to 31, for 30 down to 2 repeats a second
 */
public record Typematic(int delayCode, int rateCode) {
    /** The power-on setting: 500 ms, 10.9 a second. */
    public static final Typematic DEFAULT = new Typematic(1, 11);

    private static final int DELAY_STEP_MILLIS = 250;
    private static final double TICKS_PER_SECOND = 240;

    public Typematic {
        Objects.checkIndex(delayCode, 4);
        Objects.checkIndex(rateCode, 32);
    }

    /** From the byte that the keyboard is sent: bits 5-6 the delay, bits 0-4 the rate. */
    public static Typematic of(int value) {
        return new Typematic(value >> 5 & 3, value & 31);
    }

    public int value() {
        return delayCode << 5 | rateCode;
    }

    public int delayMillis() {
        return (delayCode + 1) * DELAY_STEP_MILLIS;
    }

    /** The rate code is a tiny floating-point period: three bits of mantissa and two of exponent. */
    public double perSecond() {
        return TICKS_PER_SECOND / (8 + (rateCode & 7) << (rateCode >> 3));
    }

    public int intervalMillis() {
        return (int) Math.round(1000 / perSecond());
    }
}
