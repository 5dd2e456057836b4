package org.scanline.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class ProseTest {
    @Test
    void onlyOneIsSingular() {
        assertEquals("0 glyphs", Prose.count(0, "glyph"));
        assertEquals("1 glyph", Prose.count(1, "glyph"));
    }

    @Test
    void aListIsCutOnlyPastItsLimit() {
        assertEquals("a, b", Prose.firstOf(List.of("a", "b"), 2));
        assertEquals("a, b and 1 more", Prose.firstOf(List.of("a", "b", "c"), 2));
    }
}
