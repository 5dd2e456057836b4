package org.scanline.font.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.scanline.font.BitmapFont;
import org.scanline.formats.CodePage;

class CoverageTest {
    @Test
    void escapeSequencesAreNotCharacters() {
        assertEquals(
                "ab",
                drawn("\u001B[1;38;5;200ma\u001B]0;title\u0007\u001BP1$qq\u001B\\\u001B(B\u001B=b\r\n\u001B[?25"));
        assertEquals("z", drawn("\u001B]P0112233\u001B]Rz\u001B]P1"));
    }

    @Test
    void theGraphicsSetDrawsLines() {
        assertEquals("┌─q│x", drawn("\u001B(0lq\u001B(Bq\u001B)0\u000Ex\u000Fx"));
    }

    @Test
    void theMostFrequentCharacterComesFirst() {
        assertEquals("b𝄞a", drawn("abb𝄞b𝄞"));
    }

    @Test
    void aCaptureThatWasCutOffStaysUtf8() {
        byte[] whole = "жук".getBytes(StandardCharsets.UTF_8);
        assertEquals("жу", Characters.decode(Arrays.copyOf(whole, whole.length - 1)));
        assertEquals("café", Characters.decode("café".getBytes(StandardCharsets.ISO_8859_1)));
    }

    @Test
    void aBlankSlotIsMissingUnlessItIsASpace() {
        assertEquals(
                List.of((int) 'a'),
                Coverage.ofText(BitmapFont.blank(8, 8, 256), "a ").missing());
    }

    @Test
    void blocksAreNamedAndCounted() {
        List<Coverage> blocks = Coverage.ofBlocks(BuiltInFonts.of(CodePage.LATIN_1, 16));
        assertEquals(
                List.of("Basic Latin", "Latin-1 Supplement"),
                blocks.stream().map(Coverage::name).toList());
        assertEquals(List.of(95, 96), blocks.stream().map(Coverage::total).toList());
        assertTrue(blocks.get(1).isComplete());
    }

    private static String drawn(String output) {
        return Characters.in(output).stream().map(Character::toString).collect(Collectors.joining());
    }
}
