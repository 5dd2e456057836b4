package org.scanline.console.internal.linux;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scanline.console.Configuration;
import org.scanline.console.Console;
import org.scanline.console.ConsoleListener;
import org.scanline.console.MouseEvent;
import org.scanline.console.Setting;
import org.scanline.console.Setup;
import org.scanline.console.Size;
import org.scanline.font.Bitmap;
import org.scanline.font.BitmapFont;
import org.scanline.font.Glyph;
import org.scanline.formats.CodePage;
import org.scanline.formats.FormatException;
import org.scanline.hardware.BlinkPhase;
import org.scanline.hardware.Cursor;
import org.scanline.hardware.Rasteriser;
import org.scanline.hardware.Tone;
import org.scanline.hardware.keyboard.Key;
import org.scanline.hardware.keyboard.KeyEvent;
import org.scanline.hardware.keyboard.Led;
import org.scanline.palette.TextColour;
import org.scanline.screenmap.Translation;

class LinuxDriverTest implements ConsoleListener {
    private static final Configuration VGA = Configuration.DEFAULT.with(Setting.DRIVER, "linux");
    private static final Configuration PANEL = VGA.with(Setting.ADAPTER, "framebuffer");
    private static final int GREY = 0xAAAAAA;
    private static final int WHITE = 0xFFFFFF;

    private final List<String> heard = new ArrayList<>();
    private long now;
    private Console console;

    @Override
    public void input(int screen, byte[] bytes) {
        heard.add(screen + ":" + new String(bytes, StandardCharsets.UTF_8));
    }

    @Override
    public void resized(int screen, Size size) {
        heard.add(screen + ":" + size);
    }

    @Override
    public void bell(Tone tone) {
        heard.add(tone.hertz() + " Hz");
    }

    private void start(Setup setup) throws FormatException {
        console = Console.powerOn(setup, this, () -> now);
    }

    private void start(Configuration configuration, BitmapFont... fonts) throws FormatException {
        start(Setup.of(configuration).withFonts(List.of(fonts)));
    }

    private void print(String text) {
        console.write(0, text.replace('^', '\033').getBytes(StandardCharsets.UTF_8));
    }

    private void press(Key... chord) {
        for (Key key : chord) {
            console.key(new KeyEvent(key, true));
        }
        console.releaseKeys();
    }

    private int pixel(int x, int y) {
        Rasteriser rasteriser = new Rasteriser();
        console.inspect((adapter, keyboard) -> rasteriser.render(adapter, new BlinkPhase(true, false)));
        return rasteriser.frame().pixels()[y * rasteriser.frame().width() + x];
    }

    private Cursor cursor() {
        return console.inspect((adapter, keyboard) -> adapter.cursor());
    }

    /** Each slot shows the code point of its number; only those in {@code inked} have a dot, at the top left. */
    private static BitmapFont font(int width, int height, int size, Integer... inked) {
        Bitmap blank = Bitmap.blank(width, height);
        return BitmapFont.of(
                width,
                height,
                IntStream.range(0, size)
                        .mapToObj(
                                slot -> Glyph.of(blank.with(0, 0, List.of(inked).contains(slot)), slot))
                        .toList());
    }

    @Test
    void fontOf512GlyphsCostsVgaItsBrightColours() throws FormatException {
        start(VGA, font(8, 16, 512, (int) 'a', (int) 'ā'));
        print("^[1maā");
        assertEquals(List.of(GREY, GREY), List.of(pixel(0, 0), pixel(9, 0)));
        assertEquals('ā', console.snapshot(0).slot(0, 1));
    }

    @Test
    void fontOf512GlyphsCostsTheFrameBufferItsBrightBackgrounds() throws FormatException {
        start(PANEL, font(8, 16, 256));
        print("^[1;5maā");
        assertEquals(0x555555, pixel(1, 0));
        assertTrue(console.update(console.setup().withFonts(List.of(font(8, 16, 512, (int) 'ā')))));
        assertEquals(List.of(0, WHITE), List.of(pixel(1, 0), pixel(8, 0)));
    }

    @Test
    void fontFarAbove512GlyphsIsDrawnWholeAndFollowsAnEdit() throws FormatException {
        Bitmap wide = Bitmap.blank(16, 16).with(9, 2, true);
        BitmapFont font = font(8, 16, 0x5000, 0x3B1).withBitmap('中', wide).withBitmap('☃', wide);
        start(Setup.forFont(font, "hex"));
        print("α中☃");
        assertEquals(List.of(GREY, GREY, GREY), List.of(pixel(0, 0), pixel(17, 2), pixel(28, 2)));
        assertEquals('中', console.snapshot(0).slot(0, 2));
        console.update(console.setup().withFonts(List.of(font.withBitmap('中', wide.with(9, 2, false)))));
        assertEquals(0, pixel(17, 2));
    }

    @Test
    void fontInAnotherOrderLeavesErasedCellsEmpty() throws FormatException {
        Bitmap full = Bitmap.of(6, 12, (x, y) -> true);
        List<Glyph> letters =
                IntStream.range('A', 'z').mapToObj(code -> Glyph.of(full, code)).toList();
        start(Setup.forFont(BitmapFont.of(6, 12, letters), "bdf"));
        print("A B");
        assertEquals(List.of(GREY, 0, GREY, 0), List.of(pixel(0, 0), pixel(6, 0), pixel(12, 0), pixel(18, 0)));
    }

    @Test
    void theFontsHeightDecidesTheRowsOnVga() throws FormatException {
        start(VGA.with("linux.consoles", "1"));
        print("kept");
        assertTrue(console.update(console.setup().withFonts(List.of(font(8, 12, 256)))));
        assertEquals(List.of("0:80x33"), heard);
        assertEquals("kept", console.snapshot(0).text().strip());
    }

    @Test
    void vgaRefusesAWideCellAndSaysWhatTakesIt() {
        FormatException refusal = assertThrows(FormatException.class, () -> start(VGA, font(12, 24, 256)));
        assertTrue(refusal.getMessage().contains("'framebuffer'"), refusal.getMessage());
    }

    @Test
    void eachConsoleHasItsOwnPaletteAndLocks() throws FormatException {
        start(PANEL);
        print("^]P1123456");
        press(Key.CAPS_LOCK);
        assertEquals(0x123456, console.palette().colour(TextColour.ofAnsi(1)));
        press(Key.LEFT_ALT, Key.F2);
        press(Key.A);
        assertEquals(0xAA0000, console.palette().colour(TextColour.ofAnsi(1)));
        press(Key.LEFT_ALT, Key.LEFT);
        press(Key.A);
        assertEquals(List.of("1:a", "0:A"), heard);
        assertEquals(Set.of(Led.CAPS), console.inspect((adapter, keyboard) -> keyboard.leds()));
    }

    @Test
    void cursorShapesDifferBetweenTheBackEnds() throws FormatException {
        start(VGA.with(Setting.CURSOR, "block"));
        assertEquals(Cursor.blinking(0, 0, 1, 15), cursor());
        print("^[?2c");
        assertEquals(Cursor.blinking(0, 0, 13, 14), cursor());
        start(PANEL);
        assertEquals(Cursor.blinking(0, 0, 14, 15), cursor());
        print("^[?25l");
        assertEquals(Cursor.HIDDEN, cursor());
    }

    @Test
    void scrollbackGoesByHalfScreensAndEndsWithOutput() throws FormatException {
        start(VGA);
        IntStream.range(0, 50).forEach(line -> print(line + "\r\n"));
        press(Key.LEFT_SHIFT, Key.PAGE_UP);
        assertEquals("14", console.snapshot(0).row(0).strip());
        print("x");
        assertEquals("26", console.snapshot(0).row(0).strip());
        press(Key.SCROLL_LOCK);
        assertTrue(console.isHeld(0));
    }

    @Test
    void screenMapMakesAConsoleOfSingleBytes() throws FormatException {
        CodePage russian = CodePage.named("koi8-r").orElseThrow();
        start(Setup.of(PANEL).withScreenMap(Translation.toUnicode(russian)).withFonts(List.of(font(8, 16, 0x500))));
        console.write(0, russian.encode("\033cя"));
        assertEquals('я', console.snapshot(0).slot(0, 0));
        assertEquals(Optional.of(russian), console.codePage());
    }

    @Test
    void bellRingsOrFlashesAndTheScreenBlanksUntilAKey() throws FormatException {
        start(VGA.with(Setting.BLANK_TIME, "60").with(Setting.BACKGROUND, "blue"));
        print("\007");
        console.update(console.setup()
                .withConfiguration(console.setup().configuration().with(Setting.BELL, "visual")));
        print("\007");
        assertEquals(List.of("750 Hz"), heard);
        assertEquals(GREY, pixel(0, 0));
        now = 60_000;
        console.tick();
        assertEquals(0, pixel(0, 0));
        press(Key.LEFT_SHIFT);
        assertEquals(0x0000AA, pixel(0, 0));
    }

    @Test
    void mouseIsReportedOnlyOnRequest() throws FormatException {
        start(VGA);
        assertFalse(console.hasMouse());
        print("^[?1000h");
        console.mouse(new MouseEvent(10, 40, 1, 1));
        console.mouse(new MouseEvent(10, 40, 1, 0));
        assertEquals(List.of("0:\033[M \"#", "0:\033[M#\"#"), heard);
    }

    @Test
    void cellsKeepTheirGlyphsAndReadAsText() throws FormatException {
        start(VGA);
        console.showCells(0, new char[] {0x1FC9, 0x0700});
        assertArrayEquals(
                new char[] {0x1FC9, 0x0700}, Arrays.copyOf(console.snapshot(0).cells(), 2));
        assertEquals('╔', console.snapshot(0).character(0, 0));
    }

    @Test
    void toolsSwitchAndLoad(@TempDir Path folder) throws FormatException, IOException {
        Path file = Files.write(folder.resolve("small.fnt"), new byte[256 * 8]);
        start(VGA.at(folder.resolve("my.console")));
        assertEquals(0, console.run(0, "chvt 3").status());
        assertEquals(2, console.frontScreen());
        assertEquals(
                "chvt: there is no console '7'; use 1 to 6\n",
                console.run(0, "chvt 7").errors());
        assertEquals("", console.run(0, "setfont " + file.getFileName()).errors());
        assertEquals(new Size(80, 50), console.size(0));
    }
}
