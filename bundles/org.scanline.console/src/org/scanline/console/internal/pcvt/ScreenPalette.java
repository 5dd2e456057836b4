package org.scanline.console.internal.pcvt;

import org.scanline.console.pcvt.VideoIoctls.Pel;
import org.scanline.hardware.Dac;
import org.scanline.palette.Rgb;

/** A screen's copy of the DAC. It keeps whole bytes, of which the DAC takes the low six bits. */
final class ScreenPalette {
    private static final int SIX_BITS = 0x3F3F3F;

    private final int[] levels = new int[Dac.ENTRIES];

    void copyFrom(Dac dac) {
        for (int index = 0; index < levels.length; index++) {
            levels[index] = dac.rgb(index) >> 2 & SIX_BITS;
        }
    }

    void copyTo(Dac dac) {
        for (int index = 0; index < levels.length; index++) {
            dac.setRgb(index, (levels[index] & SIX_BITS) << 2);
        }
    }

    Pel read(int index) {
        int entry = has(index) ? levels[index] : 0;
        return new Pel(index, Rgb.red(entry), Rgb.green(entry), Rgb.blue(entry));
    }

    void write(Pel pel) {
        if (has(pel.index())) {
            levels[pel.index()] = Rgb.of(pel.red() & Rgb.MAX, pel.green() & Rgb.MAX, pel.blue() & Rgb.MAX);
        }
    }

    private boolean has(int index) {
        return index >= 0 && index < levels.length;
    }
}
