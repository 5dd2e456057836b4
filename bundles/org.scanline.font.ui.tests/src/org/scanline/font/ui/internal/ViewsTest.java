package org.scanline.font.ui.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.scanline.font.Bitmap;
import org.scanline.font.BitmapFont;
import org.scanline.font.FontFormats;
import org.scanline.font.Glyph;
import org.scanline.font.design.BuiltInFonts;
import org.scanline.font.edit.GlyphRef;
import org.scanline.font.ui.internal.canvas.SampleLine;
import org.scanline.ui.Spot;
import org.scanline.ui.testing.Dialogs;
import org.scanline.ui.testing.Mouse;
import org.scanline.ui.testing.Parts;
import org.scanline.ui.testing.Pictures;
import org.scanline.ui.testing.Wait;
import org.scanline.ui.testing.Widgets;

/** Finding glyphs, coverage, and the aids that show a glyph. */
class ViewsTest extends FontFixture {
    @Test
    void aGlyphIsFoundByCharacterCodePointNameOrSlot() throws Exception {
        open("console.psf", FontFormats.PSF, BuiltInFonts.cp437(16).withTable());
        Map.of("é", "Slot 130", "U+2591", "Slot 176", "pound sign", "Slot 156", "#2", "Slot 2 ")
                .forEach((query, place) -> {
                    find(query);
                    Wait.until(
                            "the chart is at " + place,
                            () -> Widgets.accessibleName(chart).contains(place));
                });
    }

    @Test
    void drawingInAMissingCharacterAddsIt() throws Exception {
        openLetters();
        find("euro sign");
        awaitText(Parts.shell(), "U+20AC is missing");
        oneStep(() -> drag(1, 1));
        assertEquals(".... .@.. .... ....", picture('€'));
    }

    @Test
    void aLargeFontWithWideGlyphsIsChartedByCodePoint() throws Exception {
        Bitmap wide = Bitmap.blank(16, 16);
        open(
                "large.hex",
                FontFormats.HEX,
                BitmapFont.of(
                        8,
                        16,
                        IntStream.range(0x3400, 0xA000)
                                .mapToObj(character -> Glyph.of(wide, character))
                                .toList()));
        press(chart, SWT.MOD1 | SWT.END);
        assertTrue(Widgets.accessibleName(chart).contains("U+9FFF"));
        oneStep(() -> drag(15, 15));
        assertTrue(font().glyphFor(0x9FFF).orElseThrow().bitmap().get(15, 15));
    }

    @Test
    void coverageOfATextLeadsToWhatIsMissing() throws Exception {
        openLetters();
        run("coverage");
        pick(Parts.shell(), "Coverage of", "A text that you type or paste");
        fill(Parts.shell(), "Text to cover", "ABBA Ω");
        Table table = Widgets.named(Parts.shell(), Table.class, "Coverage table");
        Wait.until(
                "Ω is missing",
                () -> table.getItemCount() == 1 && table.getItem(0).getText(2).contains("Ω"));
        Dialogs.click(Parts.shell(), "Show in Chart");
        assertTrue(state().selection().contains(GlyphRef.character('Ω')));
    }

    @Test
    void theSampleLineShowsAStrokeAtEverySize() throws Exception {
        openLetters();
        Text text = Widgets.named(Parts.shell(), Text.class, "Sample text");
        String usual = text.getText();
        text.setText("AB");
        SampleLine line = Widgets.find(SampleLine.class);
        drag(3, 3);
        for (int scale = 1; scale <= 3; scale++) {
            RGB ink = Pictures.colourAt(line, line.pointOf(0, 0, scale));
            assertEquals(ink, Pictures.colourAt(line, line.pointOf(3, 3, scale)));
            assertNotEquals(ink, Pictures.colourAt(line, line.pointOf(2, 3, scale)));
        }
        Mouse.click(line, line.pointOf(5, 1, 3));
        text.setText(usual);
        assertTrue(Widgets.accessibleName(chart).contains("LETTER B"));
    }

    @Test
    void theNinthColumnRepeatsOnlyForLineGraphics() throws Exception {
        open(
                "solid.f08",
                FontFormats.RAW,
                BitmapFont.of(8, 8, Collections.nCopies(256, Glyph.of(Bitmap.of(8, 8, (x, y) -> y > 3)))));
        editor.goTo(new Spot.Slot(0xBF));
        assertEquals(colourOf(8, 0), colourOf(8, 7));
        editor.goTo(new Spot.Slot(0xC0));
        assertNotEquals(colourOf(8, 0), colourOf(8, 7));
    }

    @Test
    void anOnionSkinShinesThroughAndChangesNothing() throws Exception {
        openLetters();
        RGB paper = colourOf(2, 3);
        Dialogs.answer("Onion Skin", () -> run("onion"), dialog -> {
            fill(dialog, "Find glyph", "B");
            awaitMatch(dialog, "LETTER B");
            Dialogs.click(dialog, "OK");
        });
        assertNotEquals(paper, colourOf(2, 3));
        assertEquals(paper, colourOf(3, 3));
        run("onion");
        assertEquals(paper, colourOf(2, 3));
        assertFalse(editor.isDirty());
    }

    private RGB colourOf(int x, int y) {
        return Pictures.colourAt(grid, grid.centreOf(x, y));
    }

    private static void find(String query) {
        Text field = Widgets.named(Parts.shell(), Text.class, "Find glyph");
        field.setText(query);
        field.notifyListeners(SWT.DefaultSelection, new Event());
    }
}
