package org.scanline.hardware;

/** A beep of the PC speaker. */
public record Tone(int hertz, int millis) {
    /** The clock that the timer chip divides to make a pitch. */
    public static final int TIMER_HERTZ = 1_193_182;

    public static Tone ofDivisor(int divisor, int millis) {
        return new Tone(divisor <= 0 ? 0 : TIMER_HERTZ / divisor, millis);
    }

    public boolean isSilent() {
        return hertz <= 0 || millis <= 0;
    }
}
