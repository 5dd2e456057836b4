package org.scanline.terminal.ui.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ScrollBar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.scanline.console.GlyphOrigin;
import org.scanline.console.Snapshot;
import org.scanline.font.Bitmap;
import org.scanline.font.BitmapFont;
import org.scanline.terminal.ui.internal.scene.Scenes;
import org.scanline.ui.DocumentEditor;
import org.scanline.ui.testing.Menus;
import org.scanline.ui.testing.Parts;
import org.scanline.ui.testing.Pictures;
import org.scanline.ui.testing.Wait;

class PictureTest extends PreviewFixture {
    private static final RGB GREY = new RGB(0xAA, 0xAA, 0xAA);

    @Test
    void anUnsavedEditShowsAndUndoTakesItAway() throws IOException {
        Path file = Files.write(folder.resolve("blank-8x16.fnt"), new byte[256 * 16]);
        DocumentEditor<?> editor = (DocumentEditor<?>) Parts.open(file);
        Wait.until("the preview follows", () -> live.subject().equals(Optional.of(file)));
        choose("Show", "Glyph chart");
        assertTrue(greyPixels() < 1000);
        editor.document()
                .orElseThrow()
                .as(BitmapFont.class)
                .orElseThrow()
                .edit("Fill", font -> font.withBitmap(' ', Bitmap.of(8, 16, (x, y) -> true)));
        Wait.until("the blanks are lit", () -> greyPixels() > 10_000);
        Parts.showView(PreviewView.ID);
        Parts.run("org.eclipse.ui.edit.undo");
        Wait.until("they are dark again", () -> greyPixels() < 1000);
    }

    @ParameterizedTest
    @ValueSource(strings = {"syscons", "pcvt", "linux"})
    void everySceneReplacesTheLastAndLeavesNoPieceOfASequence(String driver) {
        useDriver(driver);
        Set<String> seen = new HashSet<>();
        for (Scenes scene : Scenes.values()) {
            choose("Show", scene.title());
            assertTrue(screen().strip().length() > 100, scene.title());
            assertFalse(
                    Pattern.compile("\\[[0-9;]*m|25h|Scanline  ")
                            .matcher(screen())
                            .find(),
                    screen());
            assertTrue(seen.add(screen()), scene.title());
        }
    }

    @Test
    void aSoftFontShowsInScenesAndItsCellsLeadToItsGlyphs() throws IOException {
        Path file = Files.writeString(folder.resolve("soft.dld"), "\033P1;33;1;0;0;0;0;0{ @~~~~~~~~/NNNNNNNN\033\\");
        Parts.open(file);
        Wait.until("the preview follows", () -> live.subject().equals(Optional.of(file)));
        choose("Show", "Character chart");
        Snapshot chart = live.console().snapshot(0);
        BitmapFont font = live.console().setup().fonts("pcvt.soft_font").get(0);
        // The chart's row 40, column 1.
        assertEquals(
                new GlyphOrigin("pcvt.soft_font", font.slotOf('A')),
                live.console().originOf(chart.slot(5, 7)));
        assertFalse(font.glyph(font.slotOf('A')).bitmap().isBlank());
    }

    @Test
    void zoomScrollsAPictureThatDoesNotFit() {
        ScrollBar bar = ((Canvas) canvas).getHorizontalBar();
        assertFalse(bar.getVisible());
        Menus.choose("Console", "Zoom 400%");
        assertTrue(bar.getVisible());
        assertEquals(4 * 720, bar.getMaximum());
    }

    @Test
    void aScreenshotHasTheAdaptersOwnPixels() throws InterruptedException {
        choose("Show", "Colour chart");
        Composite elsewhere = new Composite(Parts.shell(), SWT.NONE);
        Monitor monitor = new Monitor(live, new ScreenCanvas(elsewhere, new Look(2, true, true)));
        Path file = folder.resolve("shot.png");
        Screenshots.save(monitor.screenshot(), file).join();
        elsewhere.dispose();
        ImageData picture = new ImageData(file.toString());
        assertEquals(new Point(720, 400), new Point(picture.width, picture.height));
        assertEquals(new RGB(0xAA, 0, 0), picture.palette.getRGB(picture.getPixel(22 * 9 + 1, 16)));
    }

    private long greyPixels() {
        ImageData picture = Pictures.of(canvas);
        int[] pixels = new int[picture.width * picture.height];
        picture.getPixels(0, 0, pixels.length, pixels, 0);
        return Arrays.stream(pixels)
                .filter(pixel -> picture.palette.getRGB(pixel).equals(GREY))
                .count();
    }
}
