package org.scanline.console.syscons;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.scanline.console.syscons.Ioctls.ask;
import static org.scanline.console.syscons.Ioctls.assertFails;
import static org.scanline.console.syscons.Ioctls.tell;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.scanline.console.Errno;
import org.scanline.console.IoctlException;
import org.scanline.console.Rig;
import org.scanline.console.Size;
import org.scanline.formats.FormatException;
import org.scanline.hardware.Adapter;
import org.scanline.hardware.Tone;
import org.scanline.hardware.keyboard.Key;

/** The ioctls that no test of a whole feature reaches. */
class RequestsTest {
    private Rig rig;

    @BeforeEach
    void start() throws FormatException {
        rig = Rig.with();
    }

    @Test
    void eachAdapterDescribesItself() throws Exception {
        Map<String, List<Object>> expected = Map.of(
                "mda", List.of(1, false, 7, 0x70000, 0xB0000),
                "hercules", List.of(2, false, 7, 0x70000, 0xB0000),
                "cga", List.of(3, true, 3, 0x70041, 0xB8000),
                "ega", List.of(4, true, 22, 0x7005B, 0xB8000),
                "vga-mono", List.of(5, false, 25, 0x7007E, 0xB0000),
                "vga", List.of(5, true, 24, 0x700FF, 0xB8000));
        for (String adapter : expected.keySet()) {
            assertEquals(
                    expected.get(adapter),
                    ask(Rig.with("adapter=" + adapter), 0, device -> {
                        VideoRequests video = device.video();
                        AdapterInfo info = video.adapterInfo(video.adapterIndex());
                        return List.of(
                                video.adapterType(),
                                video.isColour(),
                                video.mode(),
                                info.flags(),
                                info.mode().window());
                    }),
                    adapter);
        }
        assertFails(Errno.ENODEV, rig, 0, device -> device.video().adapterInfo(1));
        assertFails(Errno.ENODEV, rig, 0, device -> device.video().modeInfo(25));
    }

    @Test
    void onlyAVesaModeInFrontHasABankWindow() throws IoctlException {
        assertFails(Errno.ENODEV, rig, 0, device -> device.video().setWindowOrigin(0));
        tell(rig, 0, device -> device.video().setMode(257));
        tell(rig, 1, device -> device.video().setMode(257));
        assertFails(Errno.ENODEV, rig, 1, device -> device.video().setWindowOrigin(0));
        tell(rig, 0, device -> device.video().setWindowOrigin(0x21234));
        assertEquals(0x20000, (int)
                ask(rig, 0, device -> device.video().adapterInfo(-1).windowOrigin()));
        assertEquals(VideoRequests.KD_GRAPHICS, (int)
                ask(rig, 0, device -> device.video().displayMode()));
        assertFails(Errno.EOPNOTSUPP, rig, 0, device -> device.terminal().screenshot(Size.STANDARD));
        assertFails(Errno.EINVAL, rig, 0, device -> device.video().setDisplayMode(VideoRequests.KD_TEXT));
    }

    @Test
    void infoTellsOfThisTerminalButNamesTheOneInFront() throws IoctlException {
        tell(rig, 2, device -> {
            device.write("\033[=14F\033[=1G\033[3;5H\033[5m".getBytes());
            device.video().setBorder(0x104);
            device.keyboard().setLocks(2);
        });
        assertEquals(
                new TerminalRequests.Info(0, 16, 2, 4, Size.STANDARD, 0x1E, 0x70, 4, 2),
                ask(rig, 2, device -> device.terminal().info()));
        assertEquals(
                List.of(0x9E, 0x200, 1, 3, 2),
                ask(
                        rig,
                        2,
                        device -> List.of(
                                device.terminal().attribute(),
                                device.terminal().version(),
                                device.switching().active(),
                                device.switching().index(),
                                device.keyboard().locks())));
        assertEquals(0, (int) rig.adapter(Adapter::border));
    }

    @Test
    void theOnlyEmulatorCanBeChosenAgainWhichClearsTheScreen() throws IoctlException {
        assertEquals(
                new TerminalRequests.Emulator("sc", "syscons terminal", 0),
                ask(rig, 0, device -> device.terminal().emulator(1)));
        assertFails(Errno.EINVAL, rig, 0, device -> device.terminal().emulator(2));
        assertFails(Errno.EINVAL, rig, 0, device -> device.terminal().setEmulator("dumb"));
        tell(rig.write("text\033["), 0, device -> device.terminal().setEmulator("*"));
        assertEquals("2J", rig.write("2J").row(0));
    }

    @Test
    void aToneHasItsOwnPitchOrTheTerminals() throws IoctlException {
        tell(rig.write("\033[=1000;20B"), 0, device -> {
            device.terminal().makeTone(70 << 16 | 2000);
            device.terminal().makeTone(0);
            device.terminal().setBellType(TerminalRequests.CONS_VISUAL_BELL);
            device.terminal().makeTone(0);
        });
        assertEquals(List.of(new Tone(596, 70), new Tone(1193, 200)), rig.tones);
        assertEquals(0x7020, rig.shown(5, 5));
    }

    @Test
    void aUserProgramCanTakeTheSaversPlace() throws IoctlException {
        tell(rig, 0, device -> {
            device.terminal().loadSaver("blank");
            device.terminal().startSaver(true);
        });
        assertFalse(rig.adapter(Adapter::isDisplayOn));
        tell(rig, 0, device -> {
            device.terminal().setSaverMode(TerminalRequests.CONS_USR_SAVER);
            device.terminal().startSaver(true);
        });
        assertTrue(rig.adapter(Adapter::isDisplayOn));
        assertTrue((boolean) ask(rig, 0, device -> device.terminal().isIdle()));
        assertFails(Errno.EBUSY, rig, 0, device -> device.terminal().loadSaver("star"));
        tell(rig, 0, device -> {
            device.terminal().unloadSaver();
            device.terminal().loadSaver("star");
        });
    }

    @Test
    void aFunctionKeysStringIsCutToSixteenBytes() throws IoctlException {
        tell(rig, 0, device -> device.keyboard().setFunctionKey(0, "abcdefghijklmnopqrst".getBytes()));
        assertArrayEquals(
                "abcdefghijklmnop".getBytes(),
                ask(rig, 0, device -> device.keyboard().functionKey(0)));
        assertEquals("abcdefghijklmnop", rig.press(Key.F1).typed());
    }

    @Test
    void loadingAKeymapEmptiesTheAccentsUntilTheyAreLoadedToo() throws IoctlException {
        var table = ask(rig, 0, device -> device.keyboard().keymap());
        tell(rig, 0, device -> device.keyboard().setKeymap(table));
        assertEquals(Map.of(), ask(rig, 0, device -> device.keyboard().keymap().accents()));
        tell(rig, 0, device -> device.keyboard().setAccents(table.accents()));
        assertEquals(table, ask(rig, 0, device -> device.keyboard().keymap()));
    }

    @Test
    void thePointerStaysWithinTheText() throws IoctlException {
        tell(rig, 0, device -> {
            device.mouse().show();
            device.mouse().moveBy(Integer.MAX_VALUE, -100);
            device.mouse().hide();
        });
        assertEquals(
                new MouseRequests.Info(639, 100, 0),
                ask(rig, 0, device -> device.mouse().info()));
        assertFails(Errno.EINVAL, rig, 0, device -> device.mouse().hide());
    }
}
