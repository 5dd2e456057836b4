package org.scanline.font.ui.internal.canvas;

import static org.scanline.ui.live.DevicePixels.rgb;

import org.eclipse.swt.widgets.Control;
import org.scanline.formats.Severity;
import org.scanline.ui.widgets.Theme;

/** The theme's colours as 0xRRGGBB, which is what a {@link Raster} takes. */
record Shades(int desk, int paper, int ink, int accent, int guide, int onion, int warning, int error) {
    /** What a PC console starts with. */
    static final int CONSOLE_PAPER = 0x000000;

    static final int CONSOLE_INK = 0xC8C8C8;

    static Shades of(Control control) {
        Theme theme = Theme.of(control);
        return new Shades(
                mix(rgb(theme.surface()), rgb(theme.text()), 5),
                rgb(theme.surface()),
                rgb(theme.text()),
                rgb(theme.accent()),
                rgb(theme.pick(0x0B7F75, 0x34C4B4)),
                rgb(theme.pick(0xF08C1A, 0xE8892A)),
                rgb(theme.pick(0xE8A400, 0xF2C037)),
                rgb(theme.of(Severity.ERROR)));
    }

    /** For the lines between cells and pixels. */
    int rule() {
        return mix(paper, ink, 13);
    }

    /** For numbers in the margins. */
    int caption() {
        return mix(desk, ink, 62);
    }

    static int mix(int base, int other, int percent) {
        int mixed = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            int from = base >> shift & 0xFF;
            mixed |= from + ((other >> shift & 0xFF) - from) * percent / 100 << shift;
        }
        return mixed;
    }
}
