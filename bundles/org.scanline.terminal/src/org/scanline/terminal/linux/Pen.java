package org.scanline.terminal.linux;

import org.scanline.terminal.Cells;

/** The colours and renditions, and the attribute bytes that they come to. */
final class Pen {

    private static final int BOLD = 1;
    private static final int DIM = 2;
    private static final int ITALIC = 4;
    private static final int UNDERLINE = 8;
    private static final int BLINK = 16;
    private static final int REVERSE = 32;
    private static final int INTENSITY = BOLD | DIM;

    private static final int FOREGROUND = 0x0F;
    private static final int BACKGROUND = 0xF0;
    private static final int BRIGHT_BIT = 0x08;
    private static final int BLINK_BIT = 0x80;
    private static final int ITALIC_COLOUR = 2;

    private final Modes modes;
    private final CharacterSets sets;
    private final boolean monochrome;
    private int defaultColour = 0x07;
    private int underlineColour = 3;
    private int dimColour = 8;
    private int colour = defaultColour;
    private int renditions;
    private int attribute = defaultColour;
    private int savedColour = defaultColour;
    private int savedRenditions;

    Pen(Modes modes, CharacterSets sets, boolean monochrome) {
        this.modes = modes;
        this.sets = sets;
        this.monochrome = monochrome;
    }

    int attribute() {
        return attribute;
    }

    int eraseAttribute() {
        int erase = modes.has(LinuxMode.REVERSE_SCREEN) ? Cells.swapColours(colour) : colour;
        return has(BLINK) ? erase ^ BLINK_BIT : erase;
    }

    void reset() {
        colour = defaultColour;
        renditions = 0;
        update();
    }

    void save() {
        savedColour = colour;
        savedRenditions = renditions;
    }

    void restore() {
        colour = savedColour;
        renditions = savedRenditions;
        update();
    }

    void setUnderlineColour(int ansi) {
        underlineColour = Cells.ansiColour(ansi);
        update();
    }

    void setDimColour(int ansi) {
        dimColour = Cells.ansiColour(ansi);
        update();
    }

    void makeDefault() {
        defaultColour = attribute;
        reset();
    }

    void select(Parameters parameters) {
        for (int index = 0; index < parameters.size(); index++) {
            int code = parameters.get(index);
            if (code >= 30 && code <= 37) {
                setForeground(Cells.ansiColour(code - 30));
            } else if (code >= 40 && code <= 47) {
                setBackground(Cells.ansiColour(code - 40));
            } else if (code == 38 || code == 48) {
                index = selectRgb(parameters, index);
            } else {
                select(code);
            }
        }
        update();
    }

    private void select(int code) {
        switch (code) {
            case 0 -> {
                colour = defaultColour;
                renditions = 0;
            }
            case 1, 98, 99 -> setIntensity(BOLD);
            case 2 -> setIntensity(DIM);
            case 3 -> renditions |= ITALIC;
            case 4, 21 -> renditions |= UNDERLINE;
            case 5 -> renditions |= BLINK;
            case 7 -> renditions |= REVERSE;
            case 10, 11, 12 -> selectFont(code - 10);
            case 22 -> setIntensity(0);
            case 23 -> renditions &= ~ITALIC;
            case 24 -> renditions &= ~UNDERLINE;
            case 25 -> renditions &= ~BLINK;
            case 27 -> renditions &= ~REVERSE;
            case 39 -> setForeground(defaultColour & FOREGROUND);
            case 49 -> setBackground(defaultColour >> 4);
            case 90, 91, 92, 93, 94, 95, 96, 97 -> {
                setIntensity(BOLD);
                setForeground(Cells.ansiColour(code - 90));
            }
            case 100, 101, 102, 103, 104, 105, 106, 107 -> setBackground(Cells.ansiColour(code - 100));
            default -> {
                // The kernel ignores renditions that it lacks.
            }
        }
    }

    private void selectFont(int font) {
        if (font == 0) {
            sets.activateSelected();
        } else {
            sets.activateCodePage437();
        }
        modes.set(LinuxMode.DISPLAY_CONTROLS, font > 0);
        modes.set(LinuxMode.SET_HIGH_BIT, font == 2);
    }

    /** Returns the index of the last parameter that was consumed. */
    private int selectRgb(Parameters parameters, int start) {
        int kind = parameters.get(start + 1);
        int last = start + (kind == 5 ? 2 : 4);
        if (kind != 5 && kind != 2 || last >= parameters.size()) {
            return start + 1;
        }
        int rgb = kind == 5
                ? TrueColour.indexed(parameters.get(last))
                : TrueColour.of(parameters.get(last - 2), parameters.get(last - 1), parameters.get(last));
        if (parameters.get(start) == 48) {
            setBackground(TrueColour.background(rgb));
        } else {
            int nearest = TrueColour.foreground(rgb);
            setForeground(nearest & ~BRIGHT_BIT);
            setIntensity((nearest & BRIGHT_BIT) == 0 ? 0 : BOLD);
        }
        return last;
    }

    /** Works the attribute out again after a change of the pen or of the reverse screen. */
    void update() {
        int result = colour;
        if (has(ITALIC | UNDERLINE | DIM) && !monochrome) {
            result = result & BACKGROUND | (has(ITALIC) ? ITALIC_COLOUR : has(UNDERLINE) ? underlineColour : dimColour);
        }
        if (has(REVERSE) != modes.has(LinuxMode.REVERSE_SCREEN)) {
            result = Cells.swapColours(result);
        }
        result ^= (has(BLINK) ? BLINK_BIT : 0) | (renditions & BOLD) * BRIGHT_BIT;
        attribute = monochrome ? withMonochromeRenditions(result) : result;
    }

    private int withMonochromeRenditions(int plain) {
        if (has(ITALIC | UNDERLINE)) {
            return plain & ~0x07 | (has(ITALIC) ? 2 : 1);
        }
        return has(DIM) ? plain & BACKGROUND | BRIGHT_BIT : plain;
    }

    private boolean has(int anyOf) {
        return (renditions & anyOf) != 0;
    }

    private void setIntensity(int intensity) {
        renditions = renditions & ~INTENSITY | intensity;
    }

    private void setForeground(int value) {
        colour = colour & BACKGROUND | value;
    }

    private void setBackground(int value) {
        colour = colour & FOREGROUND | value << 4;
    }
}
