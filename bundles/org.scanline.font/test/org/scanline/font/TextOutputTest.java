package org.scanline.font;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.scanline.font.internal.Hex;
import org.scanline.font.internal.TextOutput;
import org.scanline.formats.TextStyle;

class TextOutputTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 9, 10, 99, 100, -1, Integer.MAX_VALUE, Integer.MIN_VALUE})
    void writesDecimalNumbers(int number) {
        TextOutput out = new TextOutput(TextStyle.PLAIN, Hex.UPPER, 0);
        assertEquals(number + " ", out.decimal(number).ascii(' ').toString());
    }

    @Test
    void keepsTheEncodingAndLineEndsOfItsStyle() {
        TextOutput out = new TextOutput(new TextStyle(StandardCharsets.UTF_16LE, true, "\r\n"), Hex.LOWER, 0);
        out.append("é😀").finishLine().finishLine().code(0x1F600).rows(Bitmap.parse("@.@.", "@@@@"), true);
        assertArrayEquals("\uFEFFé😀\r\n1f600a0\r\nf0\r\n".getBytes(StandardCharsets.UTF_16LE), out.encoded());
    }
}
