package org.scanline.console.syscons;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.scanline.console.syscons.Ioctls.ask;
import static org.scanline.console.syscons.Ioctls.assertFails;
import static org.scanline.console.syscons.Ioctls.tell;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.scanline.console.ConsoleProcess;
import org.scanline.console.Errno;
import org.scanline.console.IoctlException;
import org.scanline.console.Rig;
import org.scanline.formats.FormatException;
import org.scanline.hardware.Tone;
import org.scanline.hardware.keyboard.Key;
import org.scanline.hardware.keyboard.Led;

class SwitchingTest {
    private static final SwitchRequests.Mode PROCESS = new SwitchRequests.Mode(SwitchRequests.VT_PROCESS, 0, 30, 31, 1);

    private final List<Integer> signals = new ArrayList<>();
    private boolean alive = true;
    private final ConsoleProcess server = new ConsoleProcess() {
        @Override
        public void signal(int number) {
            signals.add(number);
        }

        @Override
        public boolean isAlive() {
            return alive;
        }
    };
    private Rig rig;

    @BeforeEach
    void openThreeTerminals() throws FormatException {
        rig = Rig.with();
        rig.console.open(1);
        rig.console.open(3);
    }

    private int front() {
        return rig.console.frontScreen();
    }

    @Test
    void keysAndSequencesReachOnlyOpenTerminals() throws IoctlException {
        rig.press(Key.LEFT_ALT, Key.F3);
        assertEquals(List.of(new Tone(1491, 50)), rig.tones);
        rig.press(Key.LEFT_ALT, Key.F2).press(Key.PRINT_SCREEN);
        assertEquals(3, front());
        rig.write("\033[1z");
        assertEquals(1, front());
        assertEquals(3, (int) ask(rig, 0, device -> device.switching().firstUnopened()));
    }

    @Test
    void eachTerminalHasItsOwnLocks() {
        rig.press(Key.CAPS_LOCK).press(Key.A).press(Key.LEFT_ALT, Key.F2).press(Key.A);
        assertEquals(Set.of(), rig.console.inspect((adapter, keyboard) -> keyboard.leds()));
        assertEquals("AaA", rig.press(Key.LEFT_ALT, Key.F1).press(Key.A).typed());
        assertEquals(Set.of(Led.CAPS), rig.console.inspect((adapter, keyboard) -> keyboard.leds()));
    }

    @Test
    void theLockAndUnownedGraphicsForbidSwitching() throws IoctlException {
        rig.run("vidcontrol -S off");
        assertFails(Errno.EPERM, rig, 0, device -> device.switching().activate(2));
        rig.run("vidcontrol -S on");
        tell(rig, 0, device -> device.video().setDisplayMode(VideoRequests.KD_GRAPHICS));
        assertFails(Errno.EINVAL, rig, 0, device -> device.switching().activate(2));
    }

    @Test
    void anOwnerIsAskedAndTold() throws IoctlException {
        tell(rig, 0, device -> device.switching().setMode(server, PROCESS));
        CompletableFuture<Integer> arrival =
                ask(rig, 1, device -> device.switching().whenActive(0));
        rig.console.switchTo(1);
        tell(rig, 0, device -> device.switching().releaseDisplay(server, SwitchRequests.VT_FALSE));
        assertFalse(arrival.isDone());
        rig.console.switchTo(1);
        assertFails(
                Errno.EPERM, rig, 0, device -> device.switching().releaseDisplay(signal -> {}, SwitchRequests.VT_TRUE));
        assertFails(
                Errno.EINVAL, rig, 0, device -> device.switching().releaseDisplay(server, SwitchRequests.VT_ACKACQ));
        tell(rig, 0, device -> device.switching().releaseDisplay(server, SwitchRequests.VT_TRUE));
        assertEquals(2, arrival.getNow(0));
        rig.console.switchTo(0);
        assertEquals(List.of(30, 30, 31), signals);
    }

    @Test
    void theFourthUnansweredRequestCountsAsARefusal() throws IoctlException {
        tell(rig, 0, device -> device.switching().setMode(server, PROCESS));
        rig.console.switchTo(1);
        for (int request = 0; request < 4; request++) {
            assertFails(Errno.EINVAL, rig, 0, device -> device.switching().activate(2));
        }
        assertEquals(List.of(30, 30), signals);
        assertEquals(3, rig.tones.size());
        assertFails(Errno.EINVAL, rig, 0, device -> device.switching().releaseDisplay(server, SwitchRequests.VT_TRUE));
    }

    @Test
    void theFourthRequestWithoutAcknowledgementProceeds() throws IoctlException {
        tell(rig, 1, device -> device.switching().setMode(server, PROCESS));
        rig.console.switchTo(1);
        IntStream.range(0, 4).forEach(request -> rig.console.switchTo(3));
        assertEquals(List.of(31, 31, 30), signals);
    }

    @Test
    void aDeadOwnerOrAClosedTerminalLetsGo() throws IoctlException {
        tell(rig, 0, device -> device.switching().setMode(server, PROCESS));
        rig.console.switchTo(1);
        rig.console.close(0);
        assertEquals(1, front());
        tell(rig, 1, device -> device.switching().setMode(server, PROCESS));
        rig.console.switchTo(3);
        alive = false;
        assertFails(Errno.EINVAL, rig, 0, device -> device.switching().activate(1));
        assertEquals(3, front());
        assertEquals(
                SwitchRequests.Mode.AUTO,
                ask(rig, 1, device -> device.switching().mode()));
    }

    @Test
    void takingATerminalNeedsThreeSignalsAndNoOtherOwner() throws IoctlException {
        assertFails(
                Errno.EINVAL,
                rig,
                0,
                device -> device.switching().setMode(server, new SwitchRequests.Mode(1, 0, 30, 31, 0)));
        tell(rig, 0, device -> device.switching().setMode(server, PROCESS));
        assertFails(Errno.EPERM, rig, 0, device -> device.switching().setMode(signal -> {}, SwitchRequests.Mode.AUTO));
    }

    @Test
    void aBackgroundBellIsAnOctaveLowerUnlessQuiet() {
        rig.run("kbdcontrol -b 100.1000");
        rig.console.switchTo(1);
        rig.write("\007").run("kbdcontrol -b quiet.100.1000");
        rig.write("\007");
        assertEquals(List.of(new Tone(500, 100)), rig.tones);
    }

    @Test
    void outputAndSwitchesWaitForAVisualBell() {
        rig.run("kbdcontrol -b visual");
        rig.write("x\007\033[1z");
        assertEquals(0x7078, rig.shown(0, 0));
        assertTrue(rig.console.isHeld(0));
        assertEquals(0, front());
        rig.pass(100);
        assertEquals(1, front());
        rig.write("\007").pass(150);
        assertEquals(0x0720, rig.shown(1, 0));
        rig.pass(100);
        assertEquals(0x7020, rig.shown(1, 0));
    }
}
