package org.scanline.formats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextTest {
    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "ISO-8859-1,false"
    })
    void everyUsualEncodingReadsAlikeAndIsKept(String charset, boolean mark) {
        byte[] bytes = ((mark ? "\uFEFF" : "") + "caf\u00e9\r\nau lait").getBytes(Charset.forName(charset));
        Text text = Text.decode(bytes);
        assertEquals(
                List.of("caf\u00e9", "au lait"),
                text.lines().stream().map(Text.Line::text).toList());
        assertEquals("\r\n", text.style().lineEnd());
        assertArrayEquals(bytes, text.style().encode(text.content()));
    }

    @Test
    void anyBytesComeBack() {
        Random random = new Random(2);
        for (int i = 0; i < 2000; i++) {
            byte[] bytes = new byte[random.nextInt(8)];
            for (int at = 0; at < bytes.length; at++) {
                bytes[at] = (byte) new int[] {0, 'a', 0xFF, 0xFE, 0xD8, 0xC3, 0xA9}[random.nextInt(7)];
            }
            Text text = Text.decode(bytes);
            assertArrayEquals(bytes, text.style().encode(text.content()));
        }
    }

    @Test
    void placesCountEveryKindOfLineEnd() {
        Text text = new Text("a\r\nb\rc\nde", TextStyle.PLAIN);
        assertEquals(Place.line(1, 2), text.placeOf(1));
        assertEquals(Place.line(4, 2), text.placeOf(8));
    }
}
