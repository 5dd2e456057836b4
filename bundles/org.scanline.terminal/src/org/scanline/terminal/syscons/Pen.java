package org.scanline.terminal.syscons;

import static org.scanline.terminal.Cells.ansiColour;

/** The colours and renditions of one writer, and the attribute byte they come to. */
final class Pen {

    private static final int NIBBLE = 0x0F;
    private static final int BRIGHT = 0x08;
    private static final int BLINK = 0x80;

    private final SysconsColours defaults;
    // Three pairs of colours, each as an attribute byte.
    private int normal;
    private int reversed;
    private int current;
    private boolean bold;
    private boolean underline;
    private boolean blink;
    private boolean reverse;
    private boolean foregroundSet;
    private boolean backgroundSet;

    Pen(SysconsColours defaults) {
        this.defaults = defaults;
        returnToDefaults();
    }

    /** Bold and blink toggle their bits, so bold dims a bright colour. */
    int attribute() {
        return (reverse ? reverseColours() : current) ^ (bold | underline ? BRIGHT : 0) ^ (blink ? BLINK : 0);
    }

    /** The driver has the two tests crossed, so a foreground chosen for reversed text shows nowhere. */
    private int reverseColours() {
        int foreground = foregroundSet ? background(current) : foreground(reversed);
        int background = backgroundSet ? foreground(current) : background(reversed);
        return withBackground(foreground, background);
    }

    SysconsColours colours() {
        return new SysconsColours(normal, reversed);
    }

    void returnToDefaults() {
        normal = defaults.normal();
        reversed = defaults.reverse();
        plain();
    }

    void returnToNormalColours() {
        current = normal;
    }

    /** SGR. */
    void selectRenditions(Parameters parameters) {
        if (parameters.size() == 0) {
            plain();
        }
        for (int index = 0; index < parameters.size(); index++) {
            int value = parameters.get(index);
            if (value >= 30 && value <= 37) {
                current = withForeground(current, ansiColour(value - 30));
                foregroundSet = true;
            } else if (value >= 40 && value <= 47) {
                current = withBackground(current, ansiColour(value - 40));
                backgroundSet = true;
            } else {
                selectRendition(value);
            }
        }
    }

    private void selectRendition(int value) {
        switch (value) {
            case 0 -> plain();
            case 1, 22 -> bold = value == 1;
            case 4, 24 -> underline = value == 4;
            case 5, 25 -> blink = value == 5;
            case 7, 27 -> reverse = value == 7;
            case 39 -> {
                setNormalForeground(foreground(normal));
                bold = false;
            }
            case 49 -> setNormalBackground(background(normal));
            default -> {
                // Skipped singly, so the arguments of 38 and 48 act as renditions.
            }
        }
    }

    /** {@code CSI which ; value x}: single colours are in ANSI order, pairs are attribute bytes. */
    void selectColours(int which, int value) {
        switch (which) {
            case 0 -> returnToDefaults();
            case 1 -> setNormalBackground(ansiColour(value));
            case 2 -> setNormalForeground(ansiColour(value));
            case 3 -> {
                setNormalForeground(foreground(value));
                setNormalBackground(background(value));
            }
            case 5 -> setReverseBackground(ansiColour(value));
            case 6 -> setReverseForeground(ansiColour(value));
            case 7 -> reversed = value & 0xFF;
            default -> {
                // Swallowed.
            }
        }
    }

    void setNormalForeground(int colour) {
        normal = withForeground(normal, colour);
        current = withForeground(current, colour);
        foregroundSet = false;
    }

    void setNormalBackground(int colour) {
        normal = withBackground(normal, colour);
        current = withBackground(current, colour);
        backgroundSet = false;
    }

    void setReverseForeground(int colour) {
        reversed = withForeground(reversed, colour);
    }

    void setReverseBackground(int colour) {
        reversed = withBackground(reversed, colour);
    }

    private void plain() {
        current = normal;
        bold = false;
        underline = false;
        blink = false;
        reverse = false;
        foregroundSet = false;
        backgroundSet = false;
    }

    private static int foreground(int pair) {
        return pair & NIBBLE;
    }

    private static int background(int pair) {
        return pair >>> 4 & NIBBLE;
    }

    private static int withForeground(int pair, int colour) {
        return pair & ~NIBBLE | colour & NIBBLE;
    }

    private static int withBackground(int pair, int colour) {
        return pair & NIBBLE | (colour & NIBBLE) << 4;
    }
}
