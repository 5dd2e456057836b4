package org.scanline.console.pcvt;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.scanline.console.ConsoleProcess;
import org.scanline.console.Size;
import org.scanline.console.pcvt.KeyboardIoctls.KeyDefinition;
import org.scanline.console.pcvt.UslIoctls.SwitchMode;
import org.scanline.console.pcvt.VideoIoctls.FontAttributes;
import org.scanline.console.pcvt.VideoIoctls.Pel;
import org.scanline.formats.FormatException;
import org.scanline.hardware.Adapter;
import org.scanline.hardware.keyboard.Key;

class PcvtIoctlsTest {
    private static final int ASCII = 6;
    private static final SwitchMode PROCESS = new SwitchMode(UslIoctls.VT_PROCESS, 0, 30, 31, 0);

    private static String setKey(Bench bench, int number, int type) {
        return bench.tell(
                0,
                device -> device.keyboard()
                        .setKey(new KeyDefinition(number, type, "0123456789abcdefgh", "", "", "", false)));
    }

    @Test
    void overlaysAreValidatedCutAndLimited() throws Exception {
        Bench bench = new Bench();
        assertEquals(
                List.of("EINVAL", "EINVAL", "EINVAL", "EINVAL"),
                List.of(
                        setKey(bench, 0, ASCII),
                        setKey(bench, 128, ASCII),
                        setKey(bench, 1, 10),
                        setKey(bench, 1, 13)));
        IntStream.rangeClosed(1, 64).forEach(number -> assertEquals("ok", setKey(bench, number, ASCII)));
        assertEquals(List.of("ENOSPC", "ok"), List.of(setKey(bench, 65, ASCII), setKey(bench, 64, ASCII)));
        assertEquals("0123456789abcde", bench.chord(Key.A));
        assertEquals(
                0x8006, bench.ask(0, device -> device.keyboard().currentKey(31)).type());
        assertEquals(
                "a", bench.ask(0, device -> device.keyboard().originalKey(31)).normal());
        bench.tell(0, device -> device.keyboard().removeKey(31));
        assertEquals("a", bench.chord(Key.A));
    }

    @Test
    void theTwoGroupsNumberTheLocksDifferently() throws Exception {
        Bench bench = new Bench();
        bench.tell(3, device -> device.keyboard().setLocks(KeyboardIoctls.CAPS_LOCK));
        assertEquals(1, (int) bench.ask(0, device -> device.usl().leds()));
    }

    @Test
    void aFontSlotGetsTheLargestSizeThatFits() throws Exception {
        Bench bench = new Bench();
        bench.tell(0, device -> device.video().setFontAttributes(new FontAttributes(99, true, 5, 9, 999)));
        assertEquals(
                new FontAttributes(7, true, 3, 9, 223),
                bench.ask(0, device -> device.video().fontAttributes(7)));
        bench.tell(0, device -> device.video().setFontAttributes(new FontAttributes(0, true, 4, 7, 143)));
        assertEquals(List.of(new Size(80, 50)), bench.rig.sizes);
    }

    @Test
    void paletteLevelsAreKeptWholeButShownModulo64() throws Exception {
        Bench bench = new Bench();
        bench.tell(0, device -> device.video().writePel(new Pel(0, 256 + 127, 64, 0)));
        assertEquals(
                new Pel(0, 127, 64, 0), bench.ask(0, device -> device.video().readPel(0)));
        assertEquals(0xFF0000, bench.console.palette().entry(0));
    }

    @Test
    void whatTheMachineLacksIsRefused() throws FormatException {
        Bench cga = new Bench("adapter=cga", "options.PCVT_SCREENSAVER=false");
        assertEquals("ENOTTY", cga.tell(0, device -> device.video().fontAttributes(0)));
        assertEquals("ENOTTY", cga.tell(0, device -> device.video().readPel(0)));
        assertEquals("ENOTTY", cga.tell(0, device -> device.video().setScreenSaver(1)));
        assertEquals("ENOTTY", cga.tell(0, device -> device.usl().enterXMode(true)));
        assertEquals("EINVAL", cga.tell(0, device -> device.video().setColumns(132)));
        assertEquals("EINVAL", cga.tell(0, device -> device.usl().setDisplayMode(UslIoctls.KD_GRAPHICS)));
        assertEquals("ENXIO", cga.tell(0, PcvtDevice::mouse));
        assertEquals("ENXIO", cga.tell(8, PcvtDevice::video));
    }

    @Test
    void xModeLastsUntilTheDeviceIsClosed() throws FormatException {
        Bench bench = new Bench("options.XSERVER=true");
        assertEquals("EPERM", bench.tell(0, device -> device.usl().enterXMode(false)));
        assertEquals("ok", bench.tell(0, device -> device.usl().enterXMode(true)));
        assertEquals("EAGAIN", bench.tell(1, device -> device.video().setCursor(1, 0, 1)));
        assertFalse(bench.rig.adapter(Adapter::isDisplayOn));
        bench.console.close(0);
        bench.console.open(0);
        assertEquals("a", bench.chord(Key.A));
        assertTrue(bench.rig.adapter(Adapter::isDisplayOn));
    }

    @Test
    void aProcessIsAskedBeforeItsScreenIsLeft() throws Exception {
        Bench bench = new Bench();
        List<Integer> signals = new ArrayList<>();
        ConsoleProcess server = signals::add;
        assertEquals("EPERM", bench.tell(1, device -> device.usl().setSwitchMode(server, PROCESS)));
        assertEquals("ok", bench.tell(0, device -> device.usl().setSwitchMode(server, PROCESS)));
        assertEquals("EBUSY", bench.tell(0, device -> device.usl().setSwitchMode(number -> {}, PROCESS)));
        assertEquals("EINVAL", bench.tell(0, device -> device.usl().releaseDisplay(server, UslIoctls.VT_TRUE)));
        CompletableFuture<Integer> arrival = bench.ask(0, device -> device.usl().whenActive(3));

        bench.tell(0, device -> device.usl().activate(2));
        assertEquals("EAGAIN", bench.tell(0, device -> device.usl().activate(3)));
        bench.tell(0, device -> device.usl().releaseDisplay(server, UslIoctls.VT_FALSE));
        bench.tell(0, device -> device.usl().activate(3));
        assertFalse(arrival.isDone());
        bench.tell(0, device -> device.usl().releaseDisplay(server, UslIoctls.VT_TRUE));
        assertEquals(3, arrival.getNow(0));

        bench.console.switchTo(0);
        assertEquals("ok", bench.tell(0, device -> device.usl().releaseDisplay(server, UslIoctls.VT_ACKACQ)));
        assertEquals(List.of(30, 30, 31), signals);
    }

    @Test
    void theKeymapForXIsInCodePage437() throws Exception {
        Bench bench = new Bench();
        bench.tell(0, device -> device.keyboard().setKey(new KeyDefinition(31, ASCII, "\344", "\304", "", "", false)));
        List<UslIoctls.KeymapRow> rows = bench.ask(0, device -> device.usl().keymap());
        assertEquals(89, rows.size());
        assertEquals(List.of(0x84, 0x8E), rows.get(Key.A.scanCode()).codes().subList(0, 2));
    }
}
