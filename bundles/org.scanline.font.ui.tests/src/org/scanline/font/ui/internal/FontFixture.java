package org.scanline.font.ui.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.scanline.font.Bitmap;
import org.scanline.font.BitmapFont;
import org.scanline.font.FontFormats;
import org.scanline.font.Glyph;
import org.scanline.font.edit.GlyphRef;
import org.scanline.font.ui.internal.canvas.GlyphChart;
import org.scanline.font.ui.internal.canvas.PixelGrid;
import org.scanline.font.ui.internal.commands.Operations;
import org.scanline.font.ui.internal.editing.EditorState;
import org.scanline.formats.Format;
import org.scanline.formats.Options;
import org.scanline.formats.Report;
import org.scanline.ui.Document;
import org.scanline.ui.testing.CleanWorkbench;
import org.scanline.ui.testing.Dialogs;
import org.scanline.ui.testing.Keys;
import org.scanline.ui.testing.Mouse;
import org.scanline.ui.testing.Parts;
import org.scanline.ui.testing.Wait;
import org.scanline.ui.testing.Widgets;

/** A font in its editor. Pictures are written on one line, with a blank between their rows. */
@ExtendWith(CleanWorkbench.class)
abstract class FontFixture {
    static final String EMPTY = ".... .... .... ....";
    static final String A = "@@.. @... .... ....";
    static final String B = ".... .@.. .@.. .@@.";

    @TempDir
    Path folder;

    Path file;
    FontEditor editor;
    Document<BitmapFont> document;
    GlyphChart chart;
    PixelGrid grid;

    /** Opens a font of 4x4 pixels that has A and B, and empty glyphs for C and D. The editor starts on A. */
    void openLetters() throws Exception {
        open("letters.bdf", FontFormats.BDF, letters(A, B, EMPTY, EMPTY));
    }

    void open(String name, Format<BitmapFont> format, BitmapFont font) throws Exception {
        Parts.open(Files.write(folder.resolve(name), format.write(font, Options.NONE, new Report(name))));
        useActiveEditor();
    }

    void useActiveEditor() {
        editor = (FontEditor) Parts.page().getActiveEditor();
        Wait.until("the font is read", () -> editor.document().isPresent());
        document = editor.document().orElseThrow();
        file = document.path();
        chart = Widgets.find(GlyphChart.class);
        grid = Widgets.find(PixelGrid.class);
    }

    static BitmapFont letters(String... pictures) {
        List<Glyph> glyphs = new ArrayList<>();
        for (String picture : pictures) {
            glyphs.add(Glyph.of(Bitmap.parse(picture.split(" ")), 'A' + glyphs.size()));
        }
        Bitmap first = glyphs.get(0).bitmap();
        return BitmapFont.of(first.width(), first.height(), glyphs);
    }

    BitmapFont font() {
        return document.value();
    }

    EditorState state() {
        return editor.state().orElseThrow();
    }

    String picture(int character) {
        return font().glyphFor(character)
                .orElseThrow()
                .bitmap()
                .toString()
                .strip()
                .replace('\n', ' ');
    }

    static void run(String command) {
        Parts.run(Operations.PREFIX + command);
    }

    /** Clicks one letter in the chart, and adds the others with Ctrl. */
    void choose(char first, char... others) {
        Mouse.click(chart, cellOf(first));
        for (char other : others) {
            Mouse.drag(chart, Mouse.LEFT, SWT.MOD1, cellOf(other));
        }
    }

    /** Drags through pixels, each given as its column and its row. */
    void drag(int... coordinates) {
        Mouse.drag(
                grid,
                IntStream.range(0, coordinates.length / 2)
                        .mapToObj(i -> grid.centreOf(coordinates[2 * i], coordinates[2 * i + 1]))
                        .toArray(Point[]::new));
    }

    static void press(Control control, int... keys) {
        for (int key : keys) {
            Keys.press(control, key);
        }
    }

    /** Does something that must change the font, and checks that one Undo takes it all back and one Redo repeats it. */
    void oneStep(Runnable edit) {
        BitmapFont before = font();
        boolean dirty = editor.isDirty();
        edit.run();
        BitmapFont after = font();
        assertNotEquals(before, after);
        assertTrue(editor.isDirty());
        Parts.run(IWorkbenchCommandConstants.EDIT_UNDO);
        assertEquals(before, font());
        assertEquals(dirty, editor.isDirty());
        Parts.run(IWorkbenchCommandConstants.EDIT_REDO);
        assertEquals(after, font());
    }

    /** Fills in the dialog that a command opens and presses OK, which must be one step. */
    void oneStepIn(String command, String title, Consumer<Shell> user) {
        oneStep(() -> Dialogs.answer(title, () -> run(command), dialog -> {
            user.accept(dialog);
            Dialogs.click(dialog, "OK");
        }));
    }

    static void fill(Shell dialog, String field, String text) {
        Widgets.named(dialog, Text.class, field).setText(text);
    }

    static void pick(Shell dialog, String list, String entry) {
        Mouse.choose(Widgets.named(dialog, Combo.class, list), entry);
    }

    static void awaitText(Shell shell, String part) {
        Wait.until("the window shows " + part, () -> Widgets.shows(shell, part));
    }

    /** Waits until a search has this glyph first. */
    static void awaitMatch(Shell dialog, String name) {
        Table matches = Widgets.named(dialog, Table.class, "Matches");
        Wait.until(
                name + " is found",
                () -> matches.getItemCount() > 0
                        && matches.getItem(0).getText(2).contains(name));
    }

    private Point cellOf(char letter) {
        return chart.centreOf(GlyphRef.slot(font().slotOf(letter)));
    }
}
