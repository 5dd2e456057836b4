package org.scanline.keymap.ui.internal.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.scanline.keymap.Binding;
import org.scanline.keymap.BuiltInLayout;
import org.scanline.keymap.Chord;
import org.scanline.keymap.Keymap;
import org.scanline.keymap.KeymapSystem;

class WordingTest {
    @Test
    void everyByteSurvivesBeingSpeltOutEvenBeforeADigit() {
        for (char code = 0; code < 0x100; code++) {
            assertEquals(code + "1", Wording.unescape(Wording.escape(code + "1")));
        }
    }

    @ParameterizedTest
    @EnumSource(KeymapSystem.class)
    void whatTheFieldShowsMeansTheSameWhenItIsEntered(KeymapSystem system) {
        Keymap keymap = BuiltInLayout.FRENCH.keymap(system);
        for (Chord chord : Chord.all(keymap)) {
            Binding binding = chord.bindingIn(keymap);
            assertEquals(binding.label(), keymap.parse(Wording.input(binding)).label(), chord.label());
        }
    }

    @ParameterizedTest
    @CsvSource({"eacu, é", "Eacu, É", "U+00df, ß", "small th, þ", "scr03, Scr 3"})
    void theFirstCompletionIsTheClosest(String typed, String label) {
        Keymap keymap = BuiltInLayout.US.keymap(KeymapSystem.SYSCONS);

        assertEquals(label, Completions.of(keymap, typed).get(0).binding().label());
    }

    @Test
    void noCharacterIsOfferedThatTheKeymapCannotHold() {
        assertEquals(List.of(), Completions.of(BuiltInLayout.US.keymap(KeymapSystem.SYSCONS), "cyrillic"));
    }
}
