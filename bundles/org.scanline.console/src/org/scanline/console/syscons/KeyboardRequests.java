package org.scanline.console.syscons;

import java.util.Map;
import org.scanline.console.IoctlException;
import org.scanline.keymap.table.SysconsAccent;
import org.scanline.keymap.table.SysconsTable;

/** The requests about the keyboard. Those that must reach it fail with ENODEV while it is released. */
public interface KeyboardRequests {
    int K_RAW = 0;
    int K_XLATE = 1;
    int K_CODE = 2;

    /** The longest string of a function key, in bytes. */
    int MAX_STRING = 16;

    /** The delay before the first repeat and the interval between repeats, in milliseconds. */
    record Repeat(int delay, int interval) {}

    /** The answer to KDGKBINFO. */
    record Info(int index, String name, int unit, int type) {}

    /** GIO_KEYMAP and GIO_DEADKEYMAP. */
    SysconsTable keymap() throws IoctlException;

    /** PIO_KEYMAP: takes the table's rows and code page, and empties the accents. */
    void setKeymap(SysconsTable table) throws IoctlException;

    /** PIO_DEADKEYMAP. */
    void setAccents(Map<Integer, SysconsAccent> accents) throws IoctlException;

    /** GETFKEY; keys count from 0. */
    byte[] functionKey(int key) throws IoctlException;

    /** SETFKEY. */
    void setFunctionKey(int key, byte[] string) throws IoctlException;

    /** KDGKBMODE. */
    int mode();

    /** KDSKBMODE. */
    void setMode(int mode) throws IoctlException;

    /** KDGKBSTATE: 1 Caps, 2 Num, 4 Scroll, 8 AltGr. */
    int locks();

    /** KDSKBSTATE. */
    void setLocks(int locks) throws IoctlException;

    /** KDGETLED. */
    int leds();

    /** KDSETLED. */
    void setLeds(int leds) throws IoctlException;

    /** KDGETREPEAT. */
    Repeat repeat() throws IoctlException;

    /** KDSETREPEAT. Both times are rounded down to what the keyboard has. */
    void setRepeat(Repeat repeat) throws IoctlException;

    /** KDGKBINFO. */
    Info info() throws IoctlException;

    /** CONS_SETKBD. The machine has one keyboard, number 0. */
    void attach(int index) throws IoctlException;

    /** CONS_RELKBD. */
    void release();
}
