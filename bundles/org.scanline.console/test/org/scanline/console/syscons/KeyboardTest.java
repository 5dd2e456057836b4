package org.scanline.console.syscons;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.scanline.console.syscons.Ioctls.ask;
import static org.scanline.console.syscons.Ioctls.assertFails;
import static org.scanline.console.syscons.Ioctls.tell;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.scanline.console.Errno;
import org.scanline.console.Rig;
import org.scanline.formats.FormatException;
import org.scanline.hardware.keyboard.Key;
import org.scanline.keymap.table.SysconsTable;

class KeyboardTest {
    private static Rig scrolled(String... settings) throws FormatException {
        Rig rig = Rig.with(settings);
        IntStream.range(0, 300).forEach(line -> rig.write("\r\n" + line));
        return rig.press(Key.SCROLL_LOCK);
    }

    @Test
    void scrollLockBrowsesSeventyFiveRowsWithHomeAndEndExchanged() throws FormatException {
        Rig rig = scrolled();
        assertEquals("274", rig.press(Key.UP).row(0));
        assertEquals("249", rig.press(Key.PAGE_UP).row(0));
        assertEquals("200", rig.press(Key.END).row(0));
        assertEquals(List.of(), rig.tones);
        assertEquals(1, rig.press(Key.UP).tones.size());
        assertEquals("275", rig.press(Key.HOME).row(0));
        assertEquals("a", rig.press(Key.PAGE_UP).press(Key.A).typed());
        assertFails(Errno.EBUSY, rig, 0, device -> device.terminal().setHistorySize(200));
        assertEquals("275", rig.press(Key.SCROLL_LOCK).row(0));
    }

    @Test
    void theHistoryCanBeLongerOrAbsent() throws FormatException {
        assertEquals("100", scrolled("history=200").press(Key.END).row(0));
        assertEquals(
                "150", scrolled("options.SC_HISTORY_SIZE=150").press(Key.END).row(0));
        Rig without = scrolled("options.SC_NO_HISTORY=1");
        assertEquals("\033[A", without.press(Key.UP).typed());
        assertTrue(without.console.isHeld(0));
        assertFails(Errno.ENOTTY, without, 0, device -> device.terminal().clearHistory());
    }

    @Test
    void terminalsShareOnePoolOfHistory() throws Exception {
        Rig rig = Rig.with();
        tell(rig, 0, device -> device.terminal().setHistorySize(14_500));
        assertFails(Errno.EINVAL, rig, 1, device -> device.terminal().setHistorySize(101));
        assertFails(Errno.EINVAL, rig, 0, device -> device.terminal().setHistorySize(Integer.MAX_VALUE));
    }

    @Test
    void aKernelMessageEndsScrollLockAndHasItsOwnColours() throws FormatException {
        Rig rig = scrolled("options.SC_KERNEL_CONS_ATTR=(FG_YELLOW|BG_RED)").press(Key.END);
        rig.console.kernelMessage("\n!");
        assertFalse(rig.console.isHeld(0));
        assertEquals(0x4E21, rig.shown(24, 0));
    }

    @Test
    void rawAndCodeModesBypassTheKeymap() throws Exception {
        Rig rig = Rig.with();
        tell(rig, 0, device -> device.keyboard().setMode(KeyboardRequests.K_RAW));
        assertEquals("\u00E0\u0048\u00E0\u00C8", rig.press(Key.UP).typed());
        tell(rig, 0, device -> device.keyboard().setMode(KeyboardRequests.K_CODE));
        assertEquals("\u005F\u00DF", rig.press(Key.UP).typed());
        rig.console.close(0);
        assertEquals("\033[A", rig.press(Key.UP).typed());
    }

    @Test
    void systemKeysAreOnlyReported() throws FormatException {
        Rig rig = Rig.with("options.DDB=1", "syscons.panic_key=1");
        Rig disabled = Rig.with("options.SC_DISABLE_REBOOT=1", "options.SC_DISABLE_DDBKEY=1");
        for (Rig each : List.of(rig, disabled)) {
            each.press(Key.LEFT_CTRL, Key.LEFT_ALT, Key.DELETE).press(Key.LEFT_CTRL, Key.LEFT_ALT, Key.ESCAPE);
            each.press(Key.LEFT_CTRL, Key.LEFT_ALT, Key.LEFT_SHIFT, Key.ESCAPE);
        }
        assertEquals(3, rig.notices.size());
        assertEquals(List.of(), disabled.notices);
        assertEquals(
                "No debugger in kernel",
                Rig.with().press(Key.LEFT_CTRL, Key.PRINT_SCREEN).row(0));
    }

    @Test
    void repeatIsRoundedDown() throws Exception {
        Rig rig = Rig.with();
        for (var named : Map.of("slow", "1000 472", "normal", "500 118", "fast", "250 34")
                .entrySet()) {
            rig.run("kbdcontrol -r " + named.getKey());
            KeyboardRequests.Repeat repeat =
                    ask(rig, 0, device -> device.keyboard().repeat());
            assertEquals(named.getValue(), repeat.delay() + " " + repeat.interval());
        }
    }

    @Test
    void aReleasedKeyboardIsFoundAgainOnlyWithTheFlag() throws FormatException {
        for (boolean detects : new boolean[] {false, true}) {
            Rig rig = Rig.with("options.AUTODETECT_KBD=" + detects);
            assertEquals(
                    "kbd0\n    atkbd0, type:AT 101/102 (2)\n",
                    rig.run("kbdcontrol -K").text());
            rig.press(Key.A).pass(1000);
            assertEquals(detects ? "b" : "", rig.press(Key.B).typed());
            rig.run("kbdcontrol -k /dev/kbd0");
            assertEquals("c", rig.press(Key.C).typed());
        }
    }

    @Test
    void requestsAreValidated() throws Exception {
        Rig rig = Rig.with();
        assertFails(Errno.EINVAL, rig, 0, device -> device.keyboard().functionKey(96));
        assertFails(Errno.EINVAL, rig, 0, device -> device.keyboard().setMode(3));
        assertFails(Errno.EINVAL, rig, 0, device -> device.keyboard().setLocks(16));
        assertFails(Errno.EINVAL, rig, 0, device -> device.keyboard().setLeds(8));
        assertFails(Errno.EINVAL, rig, 0, device -> device.keyboard().attach(1));
        tell(rig, 0, device -> device.keyboard().setKeymap(SysconsTable.US));
        assertEquals(Map.of(), ask(rig, 0, device -> device.keyboard().keymap().accents()));
        assertFails(
                Errno.ENODEV,
                Rig.with("options.KBD_DISABLE_KEYMAP_LOAD=1"),
                0,
                device -> device.keyboard().setKeymap(SysconsTable.US));
    }
}
