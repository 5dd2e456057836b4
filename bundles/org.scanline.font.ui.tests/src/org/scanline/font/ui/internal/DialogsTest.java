package org.scanline.font.ui.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.swt.widgets.Spinner;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.scanline.font.Bitmap;
import org.scanline.font.BitmapFont;
import org.scanline.font.FontFormats;
import org.scanline.font.Glyph;
import org.scanline.font.design.BuiltInFonts;
import org.scanline.font.design.OutlineFont;
import org.scanline.font.ui.internal.dialogs.TableFiles;
import org.scanline.ui.testing.Dialogs;
import org.scanline.ui.testing.Parts;
import org.scanline.ui.testing.Widgets;

/** The dialogs of the Font menu and of the Unicode table. */
class DialogsTest extends FontFixture {
    @Test
    void theCellIsResized() throws Exception {
        openLetters();
        oneStepIn("resize", "Resize Cell", dialog -> {
            Widgets.named(dialog, Spinner.class, "Width").setSelection(2);
            Widgets.named(dialog, Spinner.class, "Height").setSelection(6);
            awaitText(dialog, "Ink is cut off in 1 glyph");
        });
        assertEquals(".. @@ @. .. .. ..", picture('A'));
    }

    @Test
    void theFontIsScaled() throws Exception {
        openLetters();
        oneStepIn(
                "scale",
                "Scale Font",
                dialog -> Widgets.named(dialog, Spinner.class, "Times down").setSelection(1));
        assertEquals("@@@@.... @@...... ........ ........", picture('A'));
    }

    @Test
    void aSlotGetsAlternativesAndSequences() throws Exception {
        openLetters();
        oneStepIn("characters", "Edit Characters", dialog -> {
            fill(dialog, "Characters", "U+0041,U+030A");
            awaitText(dialog, "belongs in the second field");
            fill(dialog, "Characters", "A U+212B");
            fill(dialog, "Sequences", "U+0041,U+030A");
        });
        assertEquals(List.of(0x41, 0x212B), font().glyph(0).codePoints());
        assertEquals(List.of("A\u030A"), font().glyph(0).sequences());
        oneStep(() -> run("unassign"));
        assertFalse(font().glyph(0).isMapped());
    }

    @Test
    void lookAlikesTakeNoSlots() throws Exception {
        openLetters();
        oneStepIn("lookAlikes", "Add Look-alikes", dialog -> awaitText(dialog, "U+0410"));
        assertEquals(List.of(4, 0), List.of(font().size(), font().slotOf(0x410)));
    }

    @Test
    void aCodePageBecomesTheTable() throws Exception {
        openRaw();
        oneStepIn("codePage", "Assign Code Page", dialog -> pick(dialog, "Code page", "koi8-r"));
        assertEquals(List.of(0x430), font().glyph(0xC1).codePoints());
    }

    @Test
    void shapesAreGeneratedAtTheSizeOfTheCell() throws Exception {
        openLetters();
        oneStepIn("generate", "Generate Shapes", dialog -> Dialogs.click(dialog, "Braille patterns"));
        assertEquals("@@@@ @@@@ .... ....", picture('▀'));
        assertTrue(font().glyphFor('⣿').isPresent());
    }

    @Test
    void aFullCodePageGrowsToTakeComposedLetters() throws Exception {
        openRaw();
        oneStepIn("compose", "Compose Accented Letters", dialog -> {
            pick(dialog, "Characters", "Those of iso-8859-2");
            awaitText(dialog, "It gets a Unicode table");
        });
        assertEquals(512, font().size());
        assertNotEquals(picture('o'), picture('ő'));
    }

    @Test
    void missingGlyphsAreMergedFromAnOpenFont() throws Exception {
        openLetters();
        open("small.bdf", FontFormats.BDF, letters(B));
        oneStepIn("merge", "Merge from Another Font", dialog -> pick(dialog, "From", "letters.bdf"));
        assertEquals(List.of(B, B), List.of(picture('A'), picture('B')));
    }

    @Test
    void anInstalledFontIsRasterised() throws Exception {
        Assumptions.assumeFalse(OutlineFont.families().isEmpty());
        open("one.psf", FontFormats.PSF, BitmapFont.of(8, 16, List.of(Glyph.of(Bitmap.blank(8, 16), ' '))));
        oneStepIn("rasterise", "Rasterise", dialog -> pick(dialog, "Characters", "Those of cp437"));
        assertTrue(picture('H').contains("@"));
    }

    @Test
    void addedCharactersStartWithADrawing() throws Exception {
        open("console.psf", FontFormats.PSF, BuiltInFonts.cp437(16).withTable());
        oneStepIn("addCharacters", "Add Characters", dialog -> fill(dialog, "Characters", "€ U+0410"));
        assertTrue(picture('€').contains("@"));
        assertEquals(picture('A'), picture(0x410));
    }

    @Test
    void aCharacterThatGivesWayIsNamedBeforehand() throws Exception {
        openLetters();
        choose('B');
        oneStepIn("addCharacters", "Add Characters", dialog -> {
            fill(dialog, "Characters", "U+0410");
            pick(dialog, "Slots", "In place of the selected glyphs");
            awaitText(dialog, "The font loses B (U+0042).");
        });
        assertEquals(BitmapFont.NO_SLOT, font().slotOf('B'));
    }

    @Test
    void propertiesAreEdited() throws Exception {
        openLetters();
        oneStepIn("properties", "Font Properties", dialog -> {
            fill(dialog, "Name", "Tiny");
            fill(dialog, "Properties", "COPYRIGHT = Public domain");
        });
        assertEquals("Tiny", font().name());
        assertEquals(Map.of("COPYRIGHT", "Public domain"), font().properties());
    }

    @Test
    void theTableGoesToATextFileAndBack() throws Exception {
        openLetters();
        TableFiles tables = new TableFiles(Parts.shell(), state());
        Path text = folder.resolve("letters.uni");
        tables.save(text);
        Files.writeString(text, Files.readString(text).replace("U+0042", "U+03b2"));
        oneStep(() -> tables.load(text));
        assertEquals(B, picture('β'));
    }

    private void openRaw() throws Exception {
        open("cp437-8x16.fnt", FontFormats.RAW, BuiltInFonts.cp437(16));
    }
}
