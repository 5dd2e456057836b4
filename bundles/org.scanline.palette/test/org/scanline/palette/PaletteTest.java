package org.scanline.palette;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PaletteTest {
    @Test
    void theTwoOrdersExchangeRedAndBlue() {
        assertEquals(
                List.of(0, 4, 2, 6, 1, 5, 3, 7, 8, 12, 10, 14, 9, 13, 11, 15),
                TextColour.ALL.stream().map(TextColour::vga).toList());
        TextColour.ALL.forEach(colour -> assertEquals(colour, TextColour.ofVga(colour.vga())));
    }

    @Test
    void entriesAreInVgaOrder() {
        assertEquals(0x0000AA, Palette.VGA.entry(1));
        assertEquals(0xAA0000, Palette.VGA.colour(TextColour.ofAnsi(1)));
        assertEquals(0xAA5500, Palette.VGA.colour(TextColour.BROWN));
        assertEquals(0xFFFF55, Palette.VGA.entry(14));
    }

    @Test
    void everySixBitLevelSurvivesWidening() {
        IntStream.range(0, 64).forEach(level -> assertEquals(level, Rgb.narrow(Rgb.widen(level))));
        assertEquals(255, Rgb.widen(63));
    }

    @Test
    void theBiosDacHasTheTextColoursAmongTheEgaColours() {
        int[] dac =
                Palette.VGA.with(TextColour.BROWN, 1).with(TextColour.WHITE, 2).biosDac();
        assertEquals(List.of(0xAAAA00, 1, 2, 0), List.of(dac[6], dac[20], dac[63], dac[64]));
    }

    @Test
    void aWholeDacComesBackFromItsPalette() {
        int[] dac = new Random(1).ints(256, 0, 1 << 24).toArray();
        assertArrayEquals(dac, Palette.ofBiosDac(dac).biosDac());
        assertEquals(dac[20], Palette.ofBiosDac(dac).colour(TextColour.BROWN));
    }

    @Test
    void themeColoursMoveIntoEntriesZeroAndSeven() {
        Palette theme = Palette.VGA.withBackground(0xFFFFF0).withForeground(0x202020);
        Palette moved = theme.withThemeColoursMoved();
        assertTrue(theme.hasSeparateThemeColours());
        assertFalse(moved.hasSeparateThemeColours());
        assertEquals(List.of(0xFFFFF0, 0x202020), List.of(moved.entry(0), moved.entry(7)));
    }

    @Test
    void targetsRoundAsTheirHardwareDoes() {
        assertEquals(0xA800FF, Depth.WHOLE_PERCENTS.shown(0xAA02FF));
        assertEquals(0xAA00FF, Depth.VGA_DAC.shown(0xA803FC));
        assertEquals(0x0055FF, Depth.EGA.shown(0x2A2BE0));
    }
}
