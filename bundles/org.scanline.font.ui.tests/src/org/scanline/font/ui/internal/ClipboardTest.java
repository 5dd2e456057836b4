package org.scanline.font.ui.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.scanline.font.FontFormats;
import org.scanline.ui.testing.Menus;
import org.scanline.ui.testing.Parts;
import org.scanline.ui.testing.Widgets;

/** Cut, copy and paste of pixels and glyphs, within a font, between fonts and as text art. */
class ClipboardTest extends FontFixture {
    private static final int COPY = SWT.MOD1 | 'c';
    private static final int PASTE = SWT.MOD1 | 'v';

    private Clipboard clipboard;

    @BeforeEach
    void start() throws Exception {
        openLetters();
        clipboard = new Clipboard(chart.getDisplay());
    }

    @AfterEach
    void releaseClipboard() {
        clipboard.dispose();
    }

    @Test
    void aRangeIsCutAndPastedFromOneCellOn() {
        press(chart, SWT.SHIFT | SWT.ARROW_RIGHT);
        oneStep(() -> press(chart, SWT.MOD1 | 'x'));
        choose('C');
        oneStep(() -> press(chart, PASTE));
        assertEquals(List.of(EMPTY, EMPTY, A, B), List.of(picture('A'), picture('B'), picture('C'), picture('D')));
    }

    @Test
    void theEditMenuWorksOnGlyphs() {
        Menus.choose("Edit", "Copy");
        Menus.choose("Edit", "Select All");
        oneStep(() -> Menus.choose("Edit", "Paste"));
        assertEquals(A, picture('D'));
        oneStep(() -> Menus.choose("Edit", "Delete"));
        assertEquals(EMPTY, picture('A'));
        Menus.choose("Edit", "Find/Replace...");
        assertTrue(Widgets.named("Find glyph").isFocusControl());
    }

    @Test
    void aGlyphIsCopiedAsTextArt() {
        press(chart, COPY);
        assertEquals("U+0041:\n@@..\n@...\n....\n....\n", clipboard.getContents(TextTransfer.getInstance()));
    }

    @Test
    void textArtFromElsewhereIsPasted() {
        put("  #--#\r\n  -##-\r\n  -##-\r\n  #--#");
        oneStep(() -> press(chart, PASTE));
        assertEquals("@..@ .@@. .@@. @..@", picture('A'));
    }

    @Test
    void otherTextChangesNothing() {
        put("Dear reader");
        press(chart, PASTE);
        assertFalse(editor.isDirty());
        awaitText(Parts.shell(), "The clipboard holds no glyphs");
    }

    @Test
    void pixelsArePastedAtTheCursor() {
        press(grid, 's');
        drag(0, 0, 1, 1);
        press(grid, COPY);
        choose('C');
        oneStep(() -> press(grid, SWT.END, PASTE));
        assertEquals(".... .... ..@@ ..@.", picture('C'));
    }

    @Test
    void pasteOverAddsInkToEveryGlyph() {
        press(chart, COPY);
        choose('B', 'C');
        oneStep(() -> run("pasteOver"));
        assertEquals(List.of("@@.. @@.. .@.. .@@.", A), List.of(picture('B'), picture('C')));
    }

    @Test
    void glyphsFindTheirCharactersInAnotherFont() throws Exception {
        press(chart, SWT.MOD1 | 'a', COPY);
        open("other.bdf", FontFormats.BDF, letters(EMPTY));
        oneStep(() -> run("pasteByCharacter"));
        assertEquals(List.of(A, B), List.of(picture('A'), picture('B')));
    }

    private void put(String text) {
        clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
    }
}
