package org.scanline.console.pcvt;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.scanline.console.pcvt.VideoIoctls.UNSET;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.scanline.console.IoctlException;
import org.scanline.console.Size;
import org.scanline.console.pcvt.KeyboardIoctls.KeyDefinition;
import org.scanline.console.pcvt.VideoIoctls.ScreenChange;
import org.scanline.formats.FormatException;
import org.scanline.hardware.Tone;
import org.scanline.hardware.keyboard.Key;

/** The ioctls that no test of a whole feature reaches. */
class PcvtRequestsTest {
    private static final int FIFTY_ROWS = 5;

    private Bench bench;

    @BeforeEach
    void start() throws FormatException {
        bench = new Bench("options.XSERVER=1");
    }

    @Test
    void aResetRestoresMapAndRateButTurnsNumLockOff() throws IoctlException {
        bench.tell(0, device -> {
            device.keyboard().setKey(new KeyDefinition(31, 6, "x", "", "", "", false));
            device.usl().setRepeatRate(0xFF);
            device.keyboard().setRepeats(false);
            device.usl().setLeds(UslIoctls.LED_CAP | UslIoctls.LED_NUM);
        });
        assertEquals(List.of(0x7F, false, 6), keyboardState());
        assertEquals("X", bench.chord(Key.A));
        bench.tell(0, device -> device.keyboard().reset());
        assertEquals(List.of(0x2C, false, 0), keyboardState());
        assertEquals("a", bench.chord(Key.A));
    }

    private List<Object> keyboardState() throws IoctlException {
        return bench.ask(
                0,
                device -> List.of(
                        device.keyboard().typematic(),
                        device.keyboard().repeats(),
                        device.keyboard().locks()));
    }

    @Test
    void configuringAScreenBringsItToTheFront() throws IoctlException {
        bench.tell(1, device -> device.video().setScreen(new ScreenChange(UNSET, 3, UNSET, FIFTY_ROWS, UNSET)));
        assertEquals(4, (int) bench.ask(0, device -> device.usl().activeScreen()));
        assertEquals(
                List.of(25, 50),
                List.of(bench.console.size(1).rows(), bench.console.size(3).rows()));

        // Any screen number sends the size to the caller's own screen.
        bench.tell(1, device -> device.video().setScreen(new ScreenChange(7, 2, 0, FIFTY_ROWS, UNSET)));
        assertEquals(
                new VideoIoctls.ScreenInfo(4, true, 8, 8, 1, 2, false, FIFTY_ROWS, false, 1, 1, true),
                bench.ask(1, device -> device.video().screen()));
        assertEquals(
                List.of(47, 25),
                List.of(bench.console.size(1).rows(), bench.console.size(2).rows()));

        bench.tell(0, device -> {
            device.video().setScreen(new ScreenChange(UNSET, 8, UNSET, FIFTY_ROWS, UNSET));
            device.video().setScreen(new ScreenChange(UNSET, -2, UNSET, FIFTY_ROWS, UNSET));
            device.video().setWindowSize(new Size(1, 1));
        });
        assertEquals(2, bench.console.frontScreen());
        assertEquals(Size.STANDARD, bench.console.size(0));
    }

    @Test
    void aCharacterIsClampedIntoTheSlotsAndLoadsNoSlot() throws IoctlException {
        bench.tell(0, device -> device.video().loadCharacter(99, 999, 2, new byte[] {1, 2, 3}));
        assertArrayEquals(
                new byte[] {1, 2, 0},
                bench.rig.adapter(adapter -> adapter.fonts().glyph(7, 255, 3)));
        assertFalse(bench.ask(0, device -> device.video().fontAttributes(7)).loaded());
    }

    @Test
    void traditionalModeTogglesOnlyWithTwentyFiveRows() throws FormatException {
        Bench tall = new Bench("size=80x50");
        for (Bench each : List.of(bench, tall)) {
            each.tell(0, device -> device.video().toggleTraditional());
            each.write("\033[1mx");
        }
        assertEquals(List.of(0x1778, 0x0F78), List.of(bench.rig.shown(0, 0), tall.rig.shown(0, 0)));
    }

    @Test
    void aNewScrollbackSizeDropsTheHistory() {
        bench.write("first" + "\r\n".repeat(25));
        bench.chord(Key.LEFT_SHIFT, Key.PAGE_UP);
        assertEquals("first", bench.rig.row(0));
        bench.tell(0, device -> device.video().setScrollbackPages(2));
        assertEquals("", bench.rig.row(0));
    }

    @Test
    void theFirstClosedScreenCountsFromOne() throws IoctlException {
        assertEquals(2, (int) bench.ask(0, device -> device.usl().firstClosedScreen()));
        for (int screen = 1; screen < bench.console.screenCount(); screen++) {
            bench.console.open(screen);
        }
        assertEquals("EAGAIN", bench.tell(0, device -> device.usl().firstClosedScreen()));
    }

    @Test
    void portsNeedRootAndALowSecureLevel() throws Exception {
        assertEquals("EPERM", bench.tell(0, device -> device.usl().enablePorts(false)));
        assertEquals(
                "EPERM",
                new Bench("pcvt.securelevel=2").tell(0, device -> device.usl().enablePorts(true)));
        bench.tell(0, device -> device.usl().enterXMode(true));
        assertTrue((boolean) bench.ask(0, device -> device.usl().hasPorts()));
        bench.tell(0, device -> device.usl().leaveXMode());
        assertEquals(
                List.of(false, UslIoctls.K_XLATE, UslIoctls.SwitchMode.AUTO),
                bench.ask(
                        0,
                        device -> List.of(
                                device.usl().hasPorts(),
                                device.usl().keyboardMode(),
                                device.usl().switchMode())));
    }

    @Test
    void tonesAreInHertzAndMilliseconds() {
        bench.tell(0, device -> {
            device.usl().makeTone(30 << 16 | 440);
            device.usl().makeTone(0);
            device.usl().ringXBell(880, 60);
        });
        assertEquals(List.of(new Tone(440, 30), new Tone(1500, 250), new Tone(880, 60)), bench.rig.tones);
    }

    @Test
    void theBuildTellsOfForcedOptionsAndCorrectsATinyBuffer() throws Exception {
        Bench built = new Bench(
                "options.XSERVER=1",
                "options.PCVT_NULLCHARS=0",
                "options.PCVT_BACKUP_FONTS=0",
                "options.PCVT_KBD_FIFO_SZ=8",
                "options.PCVT_PCBURST=64",
                "options.PCVT_SCANSET=2");
        assertEquals(
                new VideoIoctls.Identity("pcvt", 3, 32),
                built.ask(0, device -> device.video().identity()));
        assertEquals(
                new VideoIoctls.BuildInfo(2, 200_005, 8, 2, 1_193_182, 64, 256, 0x2140F12),
                built.ask(0, device -> device.video().buildInfo()));
    }
}
