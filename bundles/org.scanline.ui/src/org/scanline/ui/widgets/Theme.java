package org.scanline.ui.widgets;

import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;
import org.scanline.formats.Severity;

/** Colours for drawn controls, derived from a control's background so that they suit the light and the dark theme. */
public record Theme(Color background, boolean dark) {
    private static final int HALF_BRIGHT = 3 * 128;

    /** Ask at each paint: the theme reaches a control after it is made, and can change. */
    public static Theme of(Control control) {
        Color background = control.getBackground();
        return new Theme(background, background.getRed() + background.getGreen() + background.getBlue() < HALF_BRIGHT);
    }

    public static Color colour(int rgb) {
        return new Color(rgb >> 16 & 0xFF, rgb >> 8 & 0xFF, rgb & 0xFF);
    }

    /** The colour that lies this far, from 0 to 1, on the way from one colour to another. */
    public static Color mix(Color from, Color to, double part) {
        return new Color(
                (int) Math.round(from.getRed() + part * (to.getRed() - from.getRed())),
                (int) Math.round(from.getGreen() + part * (to.getGreen() - from.getGreen())),
                (int) Math.round(from.getBlue() + part * (to.getBlue() - from.getBlue())));
    }

    public Color text() {
        return pick(0x1F2328, 0xE6E8EB);
    }

    /** For text of lesser weight. */
    public Color muted() {
        return mix(background, text(), 0.66);
    }

    /** For grid lines and outlines. */
    public Color line() {
        return mix(background, text(), 0.2);
    }

    /** What cells and key caps are filled with. */
    public Color surface() {
        return pick(0xFFFFFF, 0x1E1F22);
    }

    /** For the selection and the focus. */
    public Color accent() {
        return pick(0x1769D6, 0x58A6FF);
    }

    public Color of(Severity severity) {
        return switch (severity) {
            case ERROR -> pick(0xCF222E, 0xFF7B72);
            case WARNING -> pick(0xB26A00, 0xE3B341);
            case INFO -> accent();
        };
    }

    /** A colour as a pale wash over the background. */
    public Color wash(Color colour) {
        return mix(background, colour, 0.18);
    }

    public Color pick(int onLight, int onDark) {
        return colour(dark ? onDark : onLight);
    }
}
