package org.scanline.hardware;

/** Whether blinking text and the cursor are showing at one moment. */
public record BlinkPhase(boolean text, boolean cursor) {
    /** Everything showing, as on a screenshot. */
    public static final BlinkPhase ON = new BlinkPhase(true, true);

    /** The cursor changes after this many frames, and text after twice as many. */
    private static final int CURSOR_FRAMES = 8;

    public static BlinkPhase at(long millis, AdapterType type) {
        long step = millis / stepMillis(type);
        return new BlinkPhase((step & 2) == 0, (step & 1) == 0);
    }

    /** The time for which a phase lasts. */
    public static int stepMillis(AdapterType type) {
        return Math.round(CURSOR_FRAMES * 1000f / type.framesPerSecond());
    }
}
