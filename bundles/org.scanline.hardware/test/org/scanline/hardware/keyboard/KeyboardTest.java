package org.scanline.hardware.keyboard;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeyboardTest {
    @Test
    void aReleaseSetsTheTopBitAfterAnyPrefix() {
        assertEquals("9e", HexFormat.of().formatHex(Key.A.bytes(false)));
        assertEquals("e0c8", HexFormat.of().formatHex(Key.UP.bytes(false)));
        assertEquals("e11d45", HexFormat.of().formatHex(Key.PAUSE.bytes(true)));
    }

    @ParameterizedTest
    @CsvSource({"0x00,250,30.0", "0x2C,500,10.0", "0x4B,750,10.9", "0x7F,1000,2.0"})
    void typematicValuesGiveDelayAndRate(String value, int delay, double rate) {
        Typematic typematic = Typematic.of(Integer.decode(value));
        assertEquals(delay, typematic.delayMillis());
        assertEquals(rate, typematic.perSecond(), 0.05);
    }
}
