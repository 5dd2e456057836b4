package org.scanline.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class SuggestionsTest {
    @Test
    void aCloseNameIsOfferedAndAFarOneIsNot() {
        List<String> names = List.of("driver", "adapter", "size");
        assertEquals("; did you mean 'driver'?", Suggestions.hint("drvier", names));
        assertEquals("", Suggestions.hint("colour", names));
    }
}
