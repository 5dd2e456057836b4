package org.scanline.console.pcvt;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.scanline.console.Setup;
import org.scanline.console.Size;
import org.scanline.console.Snapshot;
import org.scanline.font.Bitmap;
import org.scanline.font.BitmapFont;
import org.scanline.font.Glyph;
import org.scanline.formats.FormatException;
import org.scanline.hardware.Adapter;
import org.scanline.hardware.CellLook;
import org.scanline.hardware.Cursor;
import org.scanline.hardware.VideoMode;
import org.scanline.hardware.keyboard.Key;
import org.scanline.hardware.keyboard.KeyEvent;
import org.scanline.hardware.keyboard.Led;
import org.scanline.palette.TextColour;

class PcvtConsoleTest {
    private static BitmapFont solid(int height, int size) {
        return BitmapFont.of(8, height, Collections.nCopies(size, Glyph.of(Bitmap.of(8, height, (x, y) -> true))));
    }

    private static int topLine(Bench bench, int column) {
        return bench.rig.adapter(adapter -> {
            CellLook look = adapter.look(0, column);
            return adapter.fonts().glyph(look.fontSlot(), look.glyph(), 1)[0] & 0xFF;
        });
    }

    @Test
    void everySizeOfEveryAdapterFillsItsScreen() throws FormatException {
        for (String adapter :
                Bench.configuration().setting("adapter").orElseThrow().choices()) {
            for (String size : Bench.configuration("adapter=" + adapter)
                    .setting("size")
                    .orElseThrow()
                    .choices()) {
                VideoMode mode = new Bench("adapter=" + adapter, "size=" + size).rig.adapter(Adapter::mode);
                assertEquals(size, mode.columns() + "x" + mode.rows());
                assertTrue(Set.of(200, 344, 350, 392, 400).contains(mode.height()), adapter + " " + size);
            }
        }
    }

    @Test
    void impossibleConfigurationsSayWhy() {
        Map.of(
                        "pcvt.chipset=generic size=132x25", "80x50",
                        "adapter=cga pcvt.high_font=builtin", "ROM",
                        "mouse=true", "PCVT_EMU_MOUSE",
                        "blank_time=5 options.PCVT_SCREENSAVER=false", "PCVT_SCREENSAVER",
                        "options.PCVT_NSCREEN=4", "PCVT_NSCREENS")
                .forEach((settings, cause) -> {
                    String message = assertThrows(FormatException.class, () -> new Bench(settings.split(" ")))
                            .getMessage();
                    assertTrue(message.contains(cause), message);
                });
    }

    @Test
    void boldComesFromTheUsersFontAtAnySizeAndFollowsEdits() throws FormatException {
        Setup setup = Setup.of(Bench.configuration("size=80x28"));
        Bench bench = new Bench(setup.withFonts(List.of(solid(14, 256))));
        bench.write("\033[1m ");
        assertEquals(0xFF, topLine(bench, 0));
        assertTrue(bench.console.update(setup.withFonts(List.of(BitmapFont.blank(8, 14, 256)))));
        assertEquals(0, topLine(bench, 0));
        bench.run("scon -s 25");
        assertEquals(
                List.of(2, 16),
                bench.rig.adapter(adapter ->
                        List.of(adapter.fonts().lowSlot(), adapter.mode().cellHeight())));
    }

    @Test
    void aSoftFontIsDownloadedAndFollowsEditsInTheMiddleOfASequence() throws FormatException {
        Setup setup = Setup.forFont(BitmapFont.blank(8, 10, 96), "decdld");
        Bench bench = new Bench(setup);
        bench.write("A\033[3");
        assertEquals(0, topLine(bench, 0));
        assertTrue(bench.console.update(setup.withFonts("pcvt.soft_font", List.of(solid(10, 96)))));
        bench.write("C~");
        assertEquals(List.of(0xFF, 0xFF), List.of(topLine(bench, 0), topLine(bench, 4)));
    }

    @Test
    void eachScreenHasItsOwnPaletteLocksAndSize() throws FormatException {
        Bench bench = new Bench();
        bench.chord(Key.CAPS_LOCK);
        bench.run("scon -p brown,63,0,0");
        bench.run("scon -c 1 -s 50");
        assertEquals(0xAA5500, bench.console.palette().colour(TextColour.BROWN));
        assertEquals(Set.of(Led.NUM), bench.console.inspect((adapter, keyboard) -> keyboard.leds()));
        bench.chord(Key.LEFT_CTRL, Key.LEFT_ALT, Key.F1);
        assertEquals(0xFF0000, bench.console.palette().colour(TextColour.BROWN));
        assertEquals("A", bench.chord(Key.A));
        assertEquals(
                List.of(25, 50),
                List.of(bench.console.size(0).rows(), bench.console.size(1).rows()));
    }

    @Test
    void leavingTraditionalModeLeavesEightColours() throws FormatException {
        Bench bench = new Bench();
        assertEquals(0xFFFFFF, bench.console.palette().colour(TextColour.WHITE));
        bench.run("scon -f on");
        assertEquals(0xAAAAAA, bench.console.palette().colour(TextColour.WHITE));
        assertEquals(List.of(new Size(80, 24)), bench.rig.sizes);
    }

    @Test
    void scrollbackGoesByPagesAndEndsAtAnyOtherKey() throws FormatException {
        Bench bench = new Bench("pcvt.scrollback_pages=2");
        IntStream.range(0, 100).forEach(line -> bench.write("\r\n" + line));
        assertEquals("", bench.chord(Key.LEFT_SHIFT, Key.PAGE_UP));
        assertEquals("51", bench.rig.row(0));
        assertEquals(Cursor.HIDDEN, bench.rig.adapter(Adapter::cursor));
        bench.chord(Key.LEFT_SHIFT, Key.PAGE_UP);
        assertEquals("50", bench.rig.row(0));
        assertEquals("a", bench.chord(Key.A));
        assertEquals("75", bench.rig.row(0));
    }

    @Test
    void scrollLockHoldsAWriterThatIsAboutToScroll() throws FormatException {
        Bench bench = new Bench();
        bench.chord(Key.SCROLL_LOCK);
        assertFalse(bench.console.isHeld(0));
        bench.write("\033[25H");
        assertTrue(bench.console.isHeld(0));
    }

    @Test
    void theSaverShowsOneStarAndWakesForTheDisplayedScreenOnly() throws FormatException {
        Bench bench = new Bench("blank_time=2", "options.PCVT_PRETTYSCRNS=true");
        Supplier<String> shown = () -> bench.rig.adapter(adapter -> new String(adapter.cells())
                .chars()
                .mapToObj(cell -> Character.toString(cell & 0xFF))
                .collect(Collectors.joining())
                .strip());
        bench.write("text");
        bench.rig.pass(2000);
        assertEquals("text", shown.get());
        bench.rig.pass(100);
        bench.console.write(1, new byte[] {'x'});
        assertEquals("*", shown.get());
        assertEquals("a", bench.chord(Key.A));
        assertEquals("text", shown.get());
        assertEquals(0xAAAAAA, bench.console.palette().colour(TextColour.LIGHT_GREY));
    }

    @Test
    void hpModeHasLabelsSystemFunctionsAndAStatusLine() throws FormatException {
        Bench bench = new Bench("pcvt.mode=hpvt", "options.PCVT_SHOWKEYS=true");
        bench.write("\033[5;7H");
        bench.rig.pass(100);
        assertEquals("05  07", bench.rig.row(22).substring(37, 43));
        assertEquals("", bench.chord(Key.F1));
        assertEquals(List.of(new Size(132, 22)), bench.rig.sizes);
        bench.chord(Key.LEFT_ALT, Key.F10);
        assertEquals("\033[17~", bench.chord(Key.F1));
        assertTrue(bench.rig.row(24).contains("3b bb"), bench.rig.row(24));
        bench.chord(Key.LEFT_ALT, Key.F11);
        assertEquals(new Size(132, 25), bench.console.size(0));
    }

    @Test
    void theMouseEmulatorAcceleratesAndHasStickyButtons() throws FormatException {
        Bench bench = new Bench("options.PCVT_EMU_MOUSE=true");
        bench.tell(0, device -> device.mouse().open());
        assertEquals("9", bench.chord(Key.KEYPAD_9));
        bench.tell(0, device -> device.usl().setKeyboardMode(UslIoctls.K_RAW));
        assertEquals("\036\236", bench.chord(Key.A));
        Stream.of(Key.KEYPAD_9, Key.KEYPAD_9, Key.KEYPAD_2, Key.F1).forEach(bench::chord);
        bench.run("mcon -s yes /dev/ttyC8");
        bench.rig.pass(250);
        Stream.of(Key.F3, Key.KEYPAD_4, Key.F3).forEach(bench::chord);
        assertEquals(
                "8701010000 8704040000 8700fa0000 8300000000 8700000000 8600000000 86ff000000 8700000000",
                bench.console.mousePackets().stream()
                        .map(HexFormat.of()::formatHex)
                        .collect(Collectors.joining(" ")));
        assertEquals(List.of(1500, 1200, 1500, 1200), bench.pitches());
    }

    @Test
    void kernelOptionsChangeWhatHappens() throws FormatException {
        Bench bench = new Bench(
                "options.PCVT_NSCREENS=2",
                "options.PCVT_SW0CNOUTP=true",
                "options.PCVT_CTRL_ALT_DEL=true",
                "options.PCVT_SIGWINCH=false",
                "options.PCVT_SYSBEEPF=2386364",
                "options.PCVT_NO_LED_UPDATE=true");
        bench.chord(Key.LEFT_SHIFT, Key.F5);
        assertEquals(1, bench.console.frontScreen());
        bench.console.kernelMessage("panic\007");
        assertEquals("panic", bench.rig.row(0));
        bench.run("scon -s 50");
        bench.chord(Key.LEFT_CTRL, Key.LEFT_ALT, Key.DELETE);
        assertEquals(List.of(750), bench.pitches());
        assertEquals(List.of(), bench.rig.sizes);
        assertEquals(List.of("Ctrl+Alt+Del would reset the machine at once."), bench.rig.notices);
        assertEquals(Set.of(), bench.console.inspect((adapter, keyboard) -> keyboard.leds()));
        assertEquals("", new Bench("pcvt.key_lock=true").chord(Key.A));
        assertEquals("a", new Bench("pcvt.key_lock=true", "options.PCVT_USEKBDSEC=false").chord(Key.A));
    }

    @Test
    void noMixOfKeysToolsAndBytesBreaksThePicture() throws FormatException {
        List<String> tools = List.of(
                "scon -s 50",
                "scon -s 35",
                "scon -s 25",
                "scon -1",
                "scon -8",
                "scon -H",
                "scon -V",
                "scon -f on",
                "scon -o",
                "scon -b 2",
                "scon -c 1",
                "loadfont -c 0 -f vt220l.808",
                "loadfont -c 1 -f vt220h.816",
                "cursor -s 9 -e 2");
        for (String adapter : List.of("vga", "ega", "mda")) {
            Random random = new Random(3);
            Bench bench =
                    new Bench("adapter=" + adapter, "pcvt.mode=hpvt", "options.PCVT_SHOWKEYS=true", "blank_time=1");
            for (int step = 0; step < 600; step++) {
                bench.console.key(
                        new KeyEvent(Key.values()[random.nextInt(Key.values().length)], random.nextInt(3) == 0));
                bench.status(tools.get(random.nextInt(tools.size())));
                bench.write("\033[" + random.nextInt(60) + ";" + random.nextInt(60) + "rHm".charAt(random.nextInt(3))
                        + "x\n\033P1;1{@~~\033\\");
                bench.rig.pass(random.nextInt(1200));
                Snapshot shot = bench.console.snapshot(bench.console.frontScreen());
                assertEquals(shot.cells().length, (int) bench.rig.adapter(each -> each.cells().length));
                assertTrue(shot.cursorRow() < shot.size().rows());
            }
        }
    }
}
