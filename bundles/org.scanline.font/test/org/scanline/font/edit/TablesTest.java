package org.scanline.font.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.scanline.font.edit.Art.font;
import static org.scanline.font.edit.Art.order;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.scanline.font.BitmapFont;
import org.scanline.formats.CodePage;

class TablesTest {
    private final BitmapFont raw = BitmapFont.blank(8, 8, 256).withCodePage(CodePage.CP437);

    @Test
    void sequencesAreKeptApartFromAlternatives() {
        TableEntry entry = TableEntry.parse("Å U+0041, U+030A u+212b , e\u0301");
        assertEquals(new TableEntry(List.of(0xC5, 0x212B, 0x2C), List.of("A\u030A", "e\u0301")), entry);
        assertEquals(entry, TableEntry.parse(entry.toString()));
        assertThrows(IllegalArgumentException.class, () -> TableEntry.parse("AB"));
        assertThrows(IllegalArgumentException.class, () -> TableEntry.parse("U+41,"));
    }

    @Test
    void characterMovesToTheSlotThatGainsIt() {
        BitmapFont font = Tables.assign(font("abc"), 2, TableEntry.parse("a c"));
        assertEquals("_ba", order(font));
        assertEquals(2, font.slotOf('c'));
    }

    @Test
    void firstEditWritesOutTheCodePage() {
        assertSame(raw, Tables.assign(raw, 'A', TableEntry.parse("A")));
        BitmapFont font = Tables.assign(raw, 'A', TableEntry.parse("A U+0391"));
        assertEquals('A', font.slotOf(0x391));
        assertEquals(0x82, font.slotOf('é'));
    }

    @Test
    void codePageIsAssignedToSomeSlotsOrReplacesTheTable() {
        BitmapFont font = Tables.assign(raw, List.of(0xE9), CodePage.LATIN_1);
        assertEquals(0xE9, font.slotOf('é'));
        assertEquals(List.of(), font.codePointsOf(0x82));
        BitmapFont plain = Tables.replaceBy(font, CodePage.LATIN_1);
        assertFalse(plain.hasTable());
        assertEquals(0xE4, plain.slotOf('ä'));
    }

    @Test
    void slotsLoseTheirCharacters() {
        assertEquals("a_c", order(Tables.unassign(font("abc"), List.of(1))));
    }
}
