package org.scanline.console;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scanline.console.syscons.SysconsDevice;
import org.scanline.font.BitmapFont;
import org.scanline.font.design.BuiltInFonts;
import org.scanline.formats.CodePage;
import org.scanline.formats.FormatException;
import org.scanline.formats.Formats;
import org.scanline.formats.Loaded;
import org.scanline.formats.Options;
import org.scanline.formats.Source;
import org.scanline.hardware.keyboard.Key;
import org.scanline.hardware.keyboard.KeyEvent;
import org.scanline.palette.Palette;
import org.scanline.palette.TextColour;

class ConsoleTest {
    @Test
    void anIdleConsoleNeedsNoTimer() throws FormatException {
        assertTrue(Rig.with().write("hello").press(Key.A).console.nextDeadline().isEmpty());
    }

    @Test
    void aHeldKeyRepeatsAtTheKeyboardsRate() throws FormatException {
        Rig rig = Rig.with("key_repeat=250.100");
        rig.console.hold(Key.A);
        rig.console.hold(Key.A);
        rig.pass(460);
        rig.console.releaseKeys();
        rig.pass(1000);
        assertEquals("aaaa", rig.typed());
    }

    @Test
    void aNewFontOrPaletteKeepsTheScreen() throws FormatException {
        BitmapFont font = Rig.stripes(16);
        Setup setup = Setup.forFont(font, "raw");
        Rig rig = new Rig(setup).write("A");
        assertEquals(0, rig.pixels()[0]);
        BitmapFont edited = font.withBitmap('A', font.glyph('A').bitmap().with(0, 0, true));
        Palette green = Palette.VGA.with(TextColour.LIGHT_GREY, 0x00FF00);

        assertTrue(rig.console.update(setup.withFonts(List.of(edited)).withPalette(green)));

        assertEquals(0x00FF00, rig.pixels()[0]);
        assertEquals(green, rig.console.palette());
        assertEquals("A", rig.row(0));
    }

    @Test
    void onlyLiveKeysChangeWithoutANewConsole() throws FormatException {
        Rig rig = Rig.with();
        assertTrue(rig.console.update(Setup.of(Rig.configuration("mouse=true", "target=freebsd-sc"))));
        assertTrue(rig.console.hasMouse());
        assertFalse(rig.console.update(Setup.of(Rig.configuration("size=80x50"))));
        assertFalse(rig.console.update(Setup.of(Rig.configuration("driver=linux"))));
    }

    @Test
    void aLoneRawFontIsShownInAModeOfItsHeight() throws FormatException {
        for (int height : new int[] {8, 14, 16}) {
            Rig rig = new Rig(Setup.forFont(Rig.stripes(height), "raw"));
            assertEquals("cons25", rig.console.terminalName());
            assertEquals(height, (int) rig.adapter(adapter -> adapter.mode().cellHeight()));
            assertEquals('x', (int) rig.adapter(adapter -> adapter.fonts().glyph(0, 'x', 1)[0]));
        }
        assertEquals(
                "linux",
                Setup.forFont(BuiltInFonts.unicode(16), "psf").configuration().driver());
    }

    @Test
    void everyDriverStartsOnEveryAdapterInEverySizeThatItOffers() throws FormatException {
        for (String driver :
                Configuration.DEFAULT.setting("driver").orElseThrow().choices()) {
            Configuration base = Rig.configuration("driver=" + driver);
            for (String adapter : base.setting("adapter").orElseThrow().choices()) {
                for (String size : base.override("adapter", adapter)
                        .setting("size")
                        .orElseThrow()
                        .choices()) {
                    Rig rig = Rig.with("driver=" + driver, "adapter=" + adapter, "size=" + size)
                            .write("Hi");
                    String name = driver + " " + adapter + " " + size;
                    assertEquals(size, rig.console.size(0).toString(), name);
                    assertTrue(Arrays.stream(rig.pixels()).anyMatch(pixel -> pixel != 0), name);
                }
            }
        }
    }

    @Test
    void theResolverStandsInForFiles() throws FormatException {
        Resolver unsaved = new Resolver() {
            @Override
            public <T> Loaded<T> load(Path file, Formats<T> formats, Options options) throws FormatException {
                return formats.read(Source.of(file.toString(), new byte[2048]).with(options));
            }
        };
        Setup setup = Setup.load(Rig.configuration("font=nowhere.fnt", "charset=koi8-r"), unsaved);
        assertEquals(List.of(Path.of("nowhere.fnt")), setup.files());
        assertEquals(CodePage.named("koi8-r"), setup.fonts().get(0).codePage());
        assertThrows(FormatException.class, () -> Setup.load(setup.configuration()));
    }

    @Test
    void textFollowsTheCharacterSet() throws FormatException {
        Rig rig = Rig.with("charset=koi8-r").write("\u00D1");
        rig.console.paste("я\r\n");
        assertEquals("я", rig.row(0));
        assertEquals("\u00D1\r", rig.typed());
    }

    @Test
    void aFontThatTheDriverCannotLoadIsRefused() {
        Setup setup = Setup.DEFAULT.withFonts(List.of(BitmapFont.blank(12, 24, 256)));
        assertTrue(assertThrows(FormatException.class, () -> Console.powerOn(setup))
                .getMessage()
                .contains("12x24"));
    }

    @Test
    void aListenerMayEchoAndSubscribersHearOnce() throws FormatException {
        AtomicReference<Console> console = new AtomicReference<>();
        ConsoleListener echo = new ConsoleListener() {
            @Override
            public void input(int screen, byte[] bytes) {
                console.get().write(screen, bytes);
            }
        };
        console.set(Console.powerOn(Setup.DEFAULT, echo, () -> 0));
        AtomicInteger changes = new AtomicInteger();
        try (Subscription subscription = console.get().onChange(changes::incrementAndGet)) {
            console.get().key(new KeyEvent(Key.A, true));
        }
        console.get().key(new KeyEvent(Key.B, true));
        assertEquals(1, changes.get());
        assertEquals("ab", console.get().snapshot(0).text().strip());
    }

    @Test
    void aWriterWaitsForScrollLock() throws Exception {
        Rig rig = Rig.with().press(Key.SCROLL_LOCK);
        Thread writer = new Thread(() -> {
            try {
                rig.console.awaitOutput(0);
                rig.write("late");
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        });
        writer.start();
        while (writer.isAlive() && writer.getState() != Thread.State.WAITING) {
            Thread.yield();
        }
        assertEquals("", rig.row(0));
        rig.press(Key.SCROLL_LOCK);
        writer.join();
        assertEquals("late", rig.row(0));
    }

    @Test
    void commandLinesAreSplitButNothingIsExpandedOrStarted() throws FormatException {
        Rig rig = Rig.with("startup=kbdcontrol -f 1 'a $(b)'\"\\\"\"\\ c # comment");
        assertEquals("a $(b)\" c", rig.press(Key.F1).typed());
        assertEquals(127, rig.run("sh -c true").status());
        assertTrue(rig.run("vidcontrl").errors().contains("did you mean 'vidcontrol'?"));
        assertEquals(2, rig.run("kbdcontrol 'open").status());
        assertTrue(rig.run("help vidcontrol").text().startsWith("usage: vidcontrol"));
    }

    @Test
    void aCommandRunsOnTheScreenThatItsInputNames() throws FormatException {
        Rig rig = Rig.with("startup=vidcontrol 80x50 < /dev/ttyva");
        assertEquals(List.of(Size.STANDARD, new Size(80, 50)), List.of(rig.console.size(0), rig.console.size(10)));
        assertEquals(
                "cannot open /dev/ttyvg; the screens are /dev/ttyv0 to /dev/ttyvf\n",
                rig.run("vidcontrol -C </dev/ttyvg").errors());
        assertEquals(2, rig.run("vidcontrol -P > dump").status());
        assertEquals(2, rig.run("vidcontrol -C <").status());
        assertEquals(List.of("/dev/ttyv3"), rig.console.complete("vidcontrol -C < /dev/ttyv3"));
        rig.run("kbdcontrol -f 1 '<'");
        assertEquals("<", rig.press(Key.F1).typed());
        assertEquals(
                new Size(80, 40),
                Rig.with("driver=pcvt", "startup=scon -s 40 < /dev/ttyC2")
                        .console
                        .size(2));
    }

    @Test
    void completesToolsOptionsAndFiles(@TempDir Path folder) throws Exception {
        Files.createFile(folder.resolve("thin.fnt"));
        Console console = Console.powerOn(Setup.of(Configuration.DEFAULT.at(folder.resolve("a.console"))));
        assertEquals(List.of("vidcontrol"), console.complete("vid"));
        assertEquals(List.of("blink"), console.complete("vidcontrol -c b"));
        assertEquals(List.of("thin.fnt"), console.complete("vidcontrol -f 8x16 "));
    }

    @Test
    void ioctlsNeedTheRightDriverAndAScreen() throws FormatException {
        Console console = Rig.with().console;
        assertEquals(
                Errno.ENOTTY,
                assertThrows(IoctlException.class, () -> console.ioctl(Runnable.class, 0, device -> 0))
                        .errno());
        assertEquals(
                Errno.ENXIO,
                assertThrows(IoctlException.class, () -> console.ioctl(SysconsDevice.class, 16, device -> 0))
                        .errno());
    }
}
