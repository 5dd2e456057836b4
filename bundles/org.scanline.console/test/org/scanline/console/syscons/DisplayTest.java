package org.scanline.console.syscons;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.scanline.console.syscons.Ioctls.ask;
import static org.scanline.console.syscons.Ioctls.assertFails;
import static org.scanline.console.syscons.Ioctls.tell;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.scanline.console.Configuration;
import org.scanline.console.Errno;
import org.scanline.console.MouseEvent;
import org.scanline.console.Rig;
import org.scanline.console.Setup;
import org.scanline.console.Size;
import org.scanline.formats.FormatException;
import org.scanline.hardware.Adapter;
import org.scanline.hardware.Cursor;
import org.scanline.hardware.VideoMode;
import org.scanline.hardware.keyboard.Key;

class DisplayTest {
    @Test
    void theFourCursorTypes() throws FormatException {
        Rig rig = new Rig(Setup.forFont(Rig.stripes(16), "raw"));
        assertEquals(0x7020, rig.shown(0, 0));
        assertEquals(Cursor.blinking(0, 0, 0, 15), rig.write("\033[=1C").adapter(Adapter::cursor));
        assertEquals(Cursor.blinking(0, 0, 13, 14), rig.write("\033[=3C").adapter(Adapter::cursor));
        assertEquals(0x0707, rig.write("\033[=2C\033[=1;1C").shown(0, 0));
        assertArrayEquals(
                new byte[] {0x20, ~0x20, 0x20},
                rig.adapter(adapter -> adapter.fonts().glyph(0, 7, 3)));
        assertEquals(0x0720, rig.write("\033[=9;2C").shown(0, 0));
        assertEquals(7, (int)
                rig.write("\033[=0C").adapter(adapter -> adapter.fonts().glyph(0, 7, 3)[1]));
    }

    @Test
    void coloursComeFromOptionsAndKeys() throws FormatException {
        assertEquals(0x1220, Rig.with("options.SC_NORM_ATTR=(FG_GREEN|BG_BLUE)").shown(9, 9));
        Rig rig = Rig.with("colours.foreground=yellow", "colours.reverse_background=red", "colours.border=blue");
        assertEquals(List.of(0x0E61, 0x4062), List.of(rig.write("a\033[7mb").shown(0, 0), rig.shown(0, 1)));
        assertEquals(0x0000AA, (int) rig.adapter(Adapter::borderRgb));
    }

    @Test
    void aModeNeedsItsFontAndTellsTheTty() throws Exception {
        Rig rig = new Rig(Setup.forFont(Rig.stripes(16), "raw")).write("gone");
        assertFails(Errno.EINVAL, rig, 0, device -> device.video().setMode(30));
        assertFails(Errno.ENXIO, rig, 0, device -> device.video().font(8));
        assertFails(Errno.ENODEV, rig, 0, device -> device.video().setMode(25));
        tell(rig, 0, device -> {
            device.video().loadFont(8, new byte[2048]);
            device.video().setMode(30);
        });
        assertEquals(List.of(new Size(80, 50)), rig.sizes);
        assertEquals(new Size(80, 25), rig.console.size(1));
        assertEquals("", rig.row(0));
        assertEquals("gone", rig.press(Key.SCROLL_LOCK).press(Key.PAGE_UP).row(25));
    }

    @Test
    void eachModeHasItsAdaptersGeometry() throws FormatException {
        for (String line : List.of(
                "vga 80x25 720x400",
                "vga 80x43 640x344",
                "vga 90x60 720x480",
                "vga 132x25 1056x400",
                "vga 40x25 720x400",
                "vga 100x37 800x600",
                "ega 80x25 640x350",
                "cga 40x25 320x200",
                "mda 80x25 720x350")) {
            String[] words = line.split(" ");
            VideoMode mode = Rig.with("adapter=" + words[0], "size=" + words[1]).adapter(Adapter::mode);
            assertEquals(words[2], mode.width() + "x" + mode.height(), line);
        }
    }

    @Test
    void rasterTextNeedsItsOptionAndASuitableMode() throws Exception {
        assertFails(Errno.ENOTTY, Rig.with(), 0, device -> device.video().enterRasterText(0, 0, 0));
        Rig rig = Rig.with("options.SC_PIXEL_MODE=1");
        assertFails(Errno.ENODEV, rig, 0, device -> device.video().enterRasterText(0, 0, 0));
        tell(rig, 0, device -> device.video().setMode(260));
        assertFails(Errno.ENODEV, rig, 0, device -> device.video().enterRasterText(0, 0, 0));
        assertFails(Errno.EOPNOTSUPP, rig, 0, device -> device.terminal().screenshot(Size.STANDARD));
        assertFails(Errno.EINVAL, rig, 0, device -> device.video().setDisplayMode(VideoRequests.KD_TEXT));
        assertEquals(
                0, rig.run("vidcontrol -g 80x99 VESA_800x600 white lightblue").status());
        assertEquals(VideoMode.raster(800, 600, 80, 37, 16), rig.adapter(Adapter::mode));
        assertFails(Errno.EINVAL, rig, 0, device -> device.video().enterRasterText(101, 0, 0));
        assertEquals(
                new Size(100, 37),
                Rig.with("options.SC_PIXEL_MODE=1", "options.VESA800X600=1")
                        .console
                        .size(0));
    }

    @Test
    void adaptersWithoutFontMemoryRefuseFontsAndModes() throws Exception {
        Rig rig = Rig.with("adapter=cga");
        assertFails(Errno.ENXIO, rig, 0, device -> device.video().font(8));
        assertFails(Errno.ENODEV, rig, 0, device -> device.video().setMode(1));
        assertFails(
                Errno.ENOTTY,
                Rig.with("options.SC_NO_FONT_LOADING=1"),
                0,
                device -> device.video().font(16));
        assertFails(
                Errno.ENOTTY,
                Rig.with("options.SC_NO_MODE_CHANGE=1"),
                0,
                device -> device.video().setMode(24));
    }

    @Test
    void findModeTakesTheFirstMatch() throws Exception {
        assertEquals(2, (int) ask(
                Rig.with(),
                0,
                device -> device.video()
                        .findMode(new ModeInfo(0, 0, 80, 25, 0, 0, 0, 0, 0))
                        .number()));
        assertFails(
                Errno.ENODEV,
                Rig.with(),
                0,
                device -> device.video().findMode(new ModeInfo(0, 0, 81, 0, 0, 0, 0, 0, 0)));
    }

    @Test
    void aPaletteSetOnTheAdapterIsLostAtKdText() throws Exception {
        for (boolean kept : new boolean[] {false, true}) {
            Rig rig = Rig.with("options.SC_NO_PALETTE_LOADING=" + kept);
            tell(rig, 0, device -> device.video().setPalette(7, 0xFF0000));
            assertFails(Errno.ENODEV, rig, 1, device -> device.video().palette(0, 1));
            assertFails(Errno.EINVAL, rig, 0, device -> device.video().palette(250, 7));
            tell(rig, 0, device -> device.video().setDisplayMode(VideoRequests.KD_TEXT));
            assertEquals(kept ? 0xFF0000 : 0xAAAAAA, rig.console.palette().entry(7));
        }
    }

    @Test
    void everySaverStartsAfterTheBlankTimeAndPutsEverythingBack() throws FormatException {
        List<String> savers =
                Configuration.DEFAULT.setting("saver").orElseThrow().choices();
        assertEquals(13, savers.size());
        for (String saver : savers.subList(1, savers.size())) {
            Rig rig = Rig.with("saver=" + saver, "blank_time=5").write("\033[44mwork");
            int[] before = rig.pixels();
            rig.pass(5900);
            assertArrayEquals(before, rig.pixels(), saver);
            rig.pass(3000);
            assertFalse(Arrays.equals(before, rig.pixels()), saver);
            boolean dark = List.of("apm", "blank", "green").contains(saver);
            assertEquals(dark, Arrays.stream(rig.pixels()).allMatch(pixel -> pixel == 0), saver);
            assertEquals("b", rig.press(Key.A).press(Key.B).typed(), saver);
            assertArrayEquals(before, rig.pixels(), saver);
        }
    }

    @Test
    void theSaverKeyAndRequests() throws Exception {
        Rig rig = Rig.with("saver=blank").press(Key.LEFT_SHIFT, Key.PAUSE);
        assertFalse(rig.adapter(Adapter::isDisplayOn).booleanValue());
        tell(rig, 0, device -> device.mouse().motion(5, 5));
        assertEquals(true, ask(rig, 0, device -> device.terminal().isIdle()));
        assertFails(Errno.EBUSY, rig, 0, device -> device.terminal().loadSaver("star"));
        assertFails(Errno.EINVAL, rig, 0, device -> device.terminal().setBlankTime(604_801));
        tell(rig, 0, device -> device.terminal().setSaverMode(TerminalRequests.CONS_USR_SAVER));
        rig.pass(400_000);
        assertTrue(rig.adapter(Adapter::isDisplayOn).booleanValue());
        assertEquals(true, ask(rig, 0, device -> device.terminal().isIdle()));
    }

    @Test
    void noMixOfOutputKeysMouseAndToolsBreaksTheDriver() throws FormatException {
        List<String> commands = List.of(
                "80x50",
                "VGA_40x25",
                "-g 1x1 VESA_800x600",
                "VESA_800x600",
                "MODE_28",
                "MODE_4",
                "132x60",
                "-h 30",
                "-C",
                "-m on",
                "-M 250",
                "-s 2",
                "-s 1",
                "-c destructive",
                "-P",
                "show");
        List<String> output =
                List.of("text ", "\n", "\033[=2C", "\033[=0;31C", "\007", "\033[99;199H", "\f", "\033[1z");
        Random random = new Random(3);
        Rig rig = Rig.with("options.SC_PIXEL_MODE=1", "mouse=true", "saver=snake", "blank_time=1", "bell=visual");
        for (int step = 0; step < 6000; step++) {
            int screen = random.nextInt(2);
            switch (random.nextInt(12)) {
                case 0 -> rig.console.run(screen, "vidcontrol " + commands.get(random.nextInt(commands.size())));
                case 1, 2 -> rig.console.keyNumber(random.nextInt(128), random.nextBoolean());
                case 3 -> rig.pass(random.nextInt(2500));
                case 4, 5, 6, 7 ->
                    rig.console.mouse(new MouseEvent(
                            random.nextInt(1200) - 50, random.nextInt(700) - 50, random.nextInt(4), random.nextInt(4)));
                default ->
                    rig.console.write(
                            screen, output.get(random.nextInt(output.size())).getBytes(StandardCharsets.US_ASCII));
            }
            VideoMode mode = rig.adapter(Adapter::mode);
            Size size = rig.console.size(rig.console.frontScreen());
            assertEquals(size, new Size(mode.columns(), mode.rows()));
        }
    }
}
