package org.scanline.font.ui.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.scanline.font.BitmapFont;
import org.scanline.font.edit.GlyphRef;
import org.scanline.ui.testing.Keys;
import org.scanline.ui.testing.Parts;
import org.scanline.ui.testing.Widgets;

/** The commands of the Glyph menu. */
class TransformsTest extends FontFixture {
    /** The cursor is in column 1 and row 1. */
    private static final List<String> TRANSFORMS = List.of(
            "shiftLeft     @..@ ...@ .... ....  .... @... @... @@..",
            "shiftRight    .@@. .@.. .... ....  .... ..@. ..@. ..@@",
            "shiftUp       @... .... .... @@..  .@.. .@.. .@@. ....",
            "shiftDown     .... @@.. @... ....  .@@. .... .@.. .@..",
            "mirror        ..@@ ...@ .... ....  .... ..@. ..@. .@@.",
            "flip          .... .... @... @@..  .@@. .@.. .@.. ....",
            "rotateRight   ..@@ ...@ .... ....  .... @@@. @... ....",
            "rotateLeft    .... .... @... @@..  .... ...@ .@@@ ....",
            "invert        ..@@ .@@@ @@@@ @@@@  @@@@ @.@@ @.@@ @..@",
            "embolden      @@@. @@.. .... ....  .... .@@. .@@. .@@@",
            "clear         .... .... .... ....  .... .... .... ....",
            "setAll        @@@@ @@@@ @@@@ @@@@  @@@@ @@@@ @@@@ @@@@",
            "insertRow     @@.. .... @... ....  .... .... .@.. .@..",
            "deleteRow     @@.. .... .... ....  .... .@.. .@@. ....",
            "setRow        @@.. @@@@ .... ....  .... @@@@ .@.. .@@.",
            "clearRow      @@.. .... .... ....  .... .... .@.. .@@.",
            "insertColumn  @.@. @... .... ....  .... ..@. ..@. ..@@",
            "deleteColumn  @... @... .... ....  .... .... .... .@..",
            "setColumn     @@.. @@.. .@.. .@..  .@.. .@.. .@.. .@@.",
            "clearColumn   @... @... .... ....  .... .... .... ..@.");

    @BeforeEach
    void start() throws Exception {
        openLetters();
    }

    @Test
    void eachTransformChangesAllSelectedGlyphsInOneStep() {
        choose('A', 'B');
        press(grid, SWT.ARROW_RIGHT, SWT.ARROW_DOWN);
        for (String line : TRANSFORMS) {
            List<String> expected = List.of(line.split("  +"));
            oneStep(() -> run(expected.get(0)));
            assertEquals(expected, List.of(expected.get(0), picture('A'), picture('B')));
            assertEquals(EMPTY, picture('C'));
            Parts.run(IWorkbenchCommandConstants.EDIT_UNDO);
        }
    }

    @Test
    void keysOfTheChartAreNotThoseOfTheGrid() {
        oneStep(() -> press(chart, SWT.MOD1 | 'i'));
        BitmapFont inverted = font();
        Keys.type(chart, "h");
        assertEquals(inverted, font());
        assertEquals(GlyphRef.character('h'), state().selection().lead());
    }

    @Test
    void slotsAreInsertedAndRemoved() {
        choose('B', 'C');
        oneStep(() -> run("insertSlots"));
        assertEquals(3, font().slotOf('B'));
        choose('A');
        oneStep(() -> run("removeSlots"));
        assertEquals(List.of(5, BitmapFont.NO_SLOT), List.of(font().size(), font().slotOf('A')));
    }

    @Test
    void glyphsChangePlaces() {
        oneStepIn("exchange", "Exchange Glyphs", dialog -> {
            fill(dialog, "Find glyph", "#3");
            awaitMatch(dialog, "LETTER D");
        });
        assertEquals(List.of(3, 0), List.of(font().slotOf('A'), font().slotOf('D')));
    }

    @Test
    void aGlyphBecomesWideAndNarrowAgain() {
        oneStep(() -> run("widen"));
        drag(7, 3);
        assertEquals("@@...... @....... ........ .......@", picture('A'));
        oneStep(() -> run("narrow"));
        assertEquals(A, picture('A'));
    }

    @Test
    void revertBringsBackOneSavedGlyph() {
        choose('A', 'B');
        run("clear");
        choose('B');
        assertTrue(Widgets.accessibleName(chart).endsWith("changed"));
        oneStep(() -> run("revert"));
        assertFalse(Widgets.accessibleName(chart).endsWith("changed"));
        assertEquals(List.of(EMPTY, B), List.of(picture('A'), picture('B')));
    }

    @Test
    void theBoldFaceIsEditedApart() {
        run("boldFace");
        oneStep(() -> drag(3, 3));
        assertEquals(A, picture('A'));
        assertTrue(font().glyph(0).bold().orElseThrow().get(3, 3));
    }

    @Test
    void undoGoesToAGlyphThatIsOutOfSight() {
        drag(3, 3);
        choose('D');
        Parts.run(IWorkbenchCommandConstants.EDIT_UNDO);
        assertTrue(Widgets.accessibleName(chart).contains("LETTER A"));
    }
}
