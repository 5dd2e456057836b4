package org.scanline.console.pcvt;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.scanline.console.Console;
import org.scanline.console.ConsoleProcess;
import org.scanline.console.IoctlException;

/** The requests that an X server makes. <strong>Screens count from 1 here.</strong> */
public interface UslIoctls {
    int VT_AUTO = 0;
    int VT_PROCESS = 1;
    int VT_FALSE = 0;
    int VT_TRUE = 1;
    int VT_ACKACQ = 2;
    int KD_TEXT = 0;
    int KD_GRAPHICS = 1;
    int K_RAW = 0;
    int K_XLATE = 1;
    int LED_CAP = 1;
    int LED_NUM = 2;
    int LED_SCR = 4;

    /** Who decides when a screen is left, and the signals that a process gets for it. */
    record SwitchMode(int mode, int waitv, int releaseSignal, int acquireSignal, int forcedSignal) {
        public static final SwitchMode AUTO = new SwitchMode(VT_AUTO, 0, 0, 0, 0);
    }

    /**
     * A key as syscons would describe it.
     *
     * @param codes for the eight sums of Shift 1, Ctrl 2 and Alt 4, in code page 437
     * @param special the codes that are actions, the first in bit 7
     * @param locks 1 if Caps Lock shifts the key, 2 if Num Lock does
     */
    record KeymapRow(List<Integer> codes, int special, int locks) {
        public KeymapRow {
            codes = List.copyOf(codes);
        }
    }

    /** VT_OPENQRY. EAGAIN if all screens are open. */
    int firstClosedScreen() throws IoctlException;

    /** VT_GETACTIVE. */
    int activeScreen();

    /** VT_ACTIVATE. EINVAL out of range; EAGAIN while a switch to another screen is pending. */
    void activate(int screen) throws IoctlException;

    /** VT_WAITACTIVE; 0 waits for any switch. Wait for the result after {@link Console#ioctl} has returned. */
    CompletableFuture<Integer> whenActive(int screen) throws IoctlException;

    /** VT_GETMODE, of the displayed screen. */
    SwitchMode switchMode();

    /** VT_SETMODE. EPERM unless the own screen is displayed, or if another process set the mode; EBUSY if one holds it. */
    void setSwitchMode(ConsoleProcess caller, SwitchMode mode) throws IoctlException;

    /** VT_RELDISP. EPERM unless the caller holds the displayed screen; EINVAL if no such answer is awaited. */
    void releaseDisplay(ConsoleProcess caller, int answer) throws IoctlException;

    /** KDSETMODE. EINVAL on CGA and EGA. */
    void setDisplayMode(int mode) throws IoctlException;

    /** KDGKBMODE. */
    int keyboardMode();

    /** KDSKBMODE. */
    void setKeyboardMode(int mode) throws IoctlException;

    /** KDGETLED. */
    int leds();

    /** KDSETLED, which sets the locks too. */
    void setLeds(int leds);

    /** KDSETRAD. */
    void setRepeatRate(int typematic);

    /** KDMKTONE: hertz in the low 16 bits and milliseconds in the high; 0 is the bell. */
    void makeTone(int tone);

    /** KDENABIO. EPERM unless the caller is root and the secure level at most 1. */
    void enablePorts(boolean root) throws IoctlException;

    /** KDDISABIO. */
    void disablePorts();

    /** Whether {@link #enablePorts} is in force for the own screen. */
    boolean hasPorts();

    /** GIO_KEYMAP: a row for each of 89 scan codes. */
    List<KeymapRow> keymap();

    /** CONSOLE_X_MODE_ON: ports, graphics and a raw keyboard. This and the next two need {@code XSERVER}. */
    void enterXMode(boolean root) throws IoctlException;

    /** CONSOLE_X_MODE_OFF. */
    void leaveXMode() throws IoctlException;

    /** CONSOLE_X_BELL. */
    void ringXBell(int hertz, int millis) throws IoctlException;
}
