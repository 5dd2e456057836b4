package org.scanline.font.ui.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scanline.ui.testing.Keys;
import org.scanline.ui.testing.Mouse;
import org.scanline.ui.testing.Parts;
import org.scanline.ui.testing.Widgets;

/** The tools of the pixel grid, by mouse and by keyboard. */
class ToolsTest extends FontFixture {
    @BeforeEach
    void start() throws Exception {
        openLetters();
    }

    @ParameterizedTest
    @CsvSource({
        "Pencil, @... .@.. ..@@ ....",
        "Line, @... .@@. ...@ ....",
        "Rectangle, @@@@ @..@ @@@@ ....",
        "Filled Rectangle, @@@@ @@@@ @@@@ ....",
        "Fill, @@@@ @@@@ @@@@ @@@@"
    })
    void aDragDrawsInEverySelectedGlyph(String tool, String expected) {
        choose('C', 'D');
        take(tool);
        oneStep(() -> drag(0, 0, 2, 2, 3, 2));
        assertEquals(
                List.of(A, B, expected, expected), List.of(picture('A'), picture('B'), picture('C'), picture('D')));
    }

    @Test
    void thePencilErasesFromInkAndWithTheRightButton() {
        oneStep(() -> drag(1, 0, 3, 0));
        assertEquals("@... @... .... ....", picture('A'));
        oneStep(() -> Mouse.drag(grid, Mouse.RIGHT, SWT.NONE, grid.centreOf(3, 1), grid.centreOf(0, 1)));
        assertEquals("@... .... .... ....", picture('A'));
    }

    @Test
    void theEraserNeverDraws() {
        take("Eraser");
        drag(3, 3);
        assertFalse(editor.isDirty());
        oneStep(() -> drag(3, 0, 0, 0));
        assertEquals(".... @... .... ....", picture('A'));
    }

    @Test
    void fillStopsAtInk() {
        choose('C');
        drag(1, 0, 1, 3);
        take("Fill");
        oneStep(() -> drag(3, 1));
        assertEquals(".@@@ .@@@ .@@@ .@@@", picture('C'));
    }

    @Test
    void selectedPixelsMoveOverOthersWithoutATrail() {
        take("Select");
        drag(0, 0, 1, 0);
        press(grid, SWT.MOD1 | SWT.ARROW_DOWN);
        oneStep(() -> drag(0, 1, 2, 3));
        assertEquals(".... @... .... ..@@", picture('A'));
    }

    @Test
    void aTransformKeepsToTheSelectedPixels() {
        take("Select");
        drag(0, 0, 1, 1);
        oneStep(() -> run("invert"));
        assertEquals(".... .@.. .... ....", picture('A'));
    }

    @Test
    void theKeyboardAloneDraws() {
        Keys.type(chart, "C\n");
        assertTrue(grid.isFocusControl());
        oneStep(() -> press(grid, SWT.ARROW_RIGHT, ' '));
        oneStep(() -> press(grid, 'l', SWT.ARROW_DOWN, ' ', SWT.END, ' '));
        assertEquals(".@.. .@.. ..@. ...@", picture('C'));
        assertTrue(Widgets.accessibleName(grid).contains("column 3, row 3, set; Line"));
        press(grid, SWT.ESC);
        assertTrue(chart.isFocusControl());
    }

    @Test
    void escapeTakesBackAStrokeUnderWay() {
        press(grid, 'b', ' ', SWT.END);
        assertEquals("@@@@ @@@@ @@@@ @@@@", picture('A'));
        press(grid, SWT.ESC);
        assertEquals(A, picture('A'));
        assertFalse(editor.isDirty());
    }

    @Test
    void pixelsCanBeTypedInReadingOrder() {
        Keys.type(grid, "0.110#");
        assertEquals("..@@ .@.. .... ....", picture('A'));
    }

    private static void take(String tool) {
        ToolBar bar = Widgets.named(Parts.shell(), ToolBar.class, "Drawing tools");
        Mouse.click(
                Widgets.find(bar, ToolItem.class, item -> item.getToolTipText().startsWith(tool + " (")));
    }
}
