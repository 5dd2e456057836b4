package org.scanline.hardware;

/** Changes colours on their way to the frame, to simulate an eye or to single one colour out. */
@FunctionalInterface
public interface ColourFilter {
    ColourFilter NONE = (colour, rgb) -> rgb;

    /** Passed as the colour of the border and of graphics. */
    int NO_TEXT_COLOUR = -1;

    /** What to show for this text colour (0 to 15, numbered as in an attribute), which the monitor shows as {@code rgb}. */
    int apply(int colour, int rgb);
}
