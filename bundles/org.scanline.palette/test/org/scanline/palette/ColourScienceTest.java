package org.scanline.palette;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ColourScienceTest {
    @Test
    void contrastFollowsWcag() {
        assertEquals(21, Contrast.ratio(0, 0xFFFFFF), 1e-9);
        assertEquals(4.54, Contrast.ratio(0xFFFFFF, 0x767676), 0.005);
        assertEquals(1.58, Contrast.ratio(0x0000AA, 0), 0.005);
    }

    @Test
    void redHasItsPublishedLightnessChromaAndHue() {
        Lch red = Lch.of(0xFF0000);
        assertEquals(0.628, red.lightness(), 0.001);
        assertEquals(0.258, red.chroma(), 0.001);
        assertEquals(29.2, red.hue(), 0.1);
    }

    @Test
    void everyColourComesBackFromLch() {
        IntStream.concat(
                        new Random(1).ints(2000, 0, 1 << 24),
                        IntStream.range(0, 64).map(Rgb::ega))
                .forEach(rgb -> assertEquals(rgb, Lch.of(rgb).rgb()));
    }

    @Test
    void aColourOutOfReachKeepsItsLightnessAndHue() {
        Lch shown = Lch.of(new Lch(0.8, 0.33, 260).rgb());
        assertEquals(0.8, shown.lightness(), 0.005);
        assertEquals(260, shown.hue(), 1);
    }

    @Test
    void dichromatsSeeGreysAsTheyAreAndConfuseRedWithGreen() {
        for (ColourBlindness kind : ColourBlindness.values()) {
            assertEquals(0xAAAAAA, kind.seen(0xAAAAAA));
        }
        for (ColourBlindness kind : List.of(ColourBlindness.PROTANOPIA, ColourBlindness.DEUTERANOPIA)) {
            assertEquals(
                    Lch.of(kind.seen(0xAA0000)).hue(),
                    Lch.of(kind.seen(0x00AA00)).hue(),
                    6);
        }
    }

    @Test
    void theHighContrastPaletteEarnsItsName() {
        for (int entry = 1; entry < TextColour.COUNT; entry++) {
            int rgb = BuiltInPalettes.HIGH_CONTRAST.entry(entry);
            assertTrue(Contrast.ratio(rgb, 0) >= 7, Rgb.hex(rgb));
            assertEquals(Rgb.hex(rgb), Rgb.hex(Depth.VGA_DAC.shown(rgb)));
        }
    }
}
