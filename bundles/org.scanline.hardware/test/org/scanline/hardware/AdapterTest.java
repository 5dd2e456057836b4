package org.scanline.hardware;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AdapterTest {
    @ParameterizedTest
    @EnumSource(names = {"VGA", "EGA", "CGA", "FRAMEBUFFER"})
    void colourAdaptersStartWithTheCgaColours(AdapterType type) {
        Adapter adapter = new Adapter(type);
        assertEquals(
                List.of(0x0000AA, 0xAA5500, 0x555555, 0xFFFF55),
                Stream.of(1, 6, 8, 14).map(adapter::textRgb).toList());
    }

    @Test
    void aVgaColourPassesThePaletteTheColourSelectAndTheMask() {
        Adapter adapter = new Adapter(AdapterType.VGA);
        assertEquals(0x3E, adapter.dacEntry(14));
        adapter.attributes().setColourSelect(0b1001, true);
        assertEquals(0x9E, adapter.dacEntry(14));
        adapter.dac().setMask(0x7F);
        assertEquals(0x1E, adapter.dacEntry(14));
    }

    @Test
    void anEgaTakesTheNearestOfItsColours() {
        Adapter adapter = new Adapter(AdapterType.EGA);
        adapter.setTextRgb(1, 0xF06010);
        assertEquals(0xFF5500, adapter.textRgb(1));
    }

    @Test
    void theBorderBypassesTheAttributeController() {
        Adapter adapter = new Adapter(AdapterType.VGA);
        adapter.setBorder(6);
        assertEquals(0xAAAA00, adapter.borderRgb());
    }

    @Test
    void shortenedPicturesKeepTheirPixelShape() {
        assertEquals(20.0 / 27, AdapterType.VGA.textMode(80, 28, 14).pixelAspect(), 1e-9);
        assertEquals(35.0 / 48, AdapterType.EGA.textMode(80, 43, 8).pixelAspect(), 1e-9);
    }
}
