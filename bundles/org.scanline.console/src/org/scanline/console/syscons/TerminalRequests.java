package org.scanline.console.syscons;

import org.scanline.console.IoctlException;
import org.scanline.console.Size;

/** The requests about text: screen map, cursor, bell, history, saver and dumps. */
public interface TerminalRequests {
    int CONS_BLINK_CURSOR = 1;
    int CONS_CHAR_CURSOR = 2;
    int CONS_VISUAL_BELL = 1;
    int CONS_QUIET_BELL = 2;
    int CONS_NO_SAVER = -1;
    int CONS_LKM_SAVER = 0;
    int CONS_USR_SAVER = 1;

    /**
     * The answer to CONS_GETINFO.
     *
     * @param front the terminal in front, from 0; the other fields are this terminal's
     * @param normal an attribute byte; so is {@code reverse}
     */
    record Info(
            int front,
            int fontHeight,
            int row,
            int column,
            Size size,
            int normal,
            int reverse,
            int border,
            int locks) {}

    /** The answer to CONS_GETTERM. */
    record Emulator(String name, String description, int flags) {}

    /** GIO_SCRNMAP. */
    byte[] screenMap();

    /** PIO_SCRNMAP: one map for all terminals. */
    void setScreenMap(byte[] map) throws IoctlException;

    /** GIO_ATTR. */
    int attribute();

    /** CONS_GETINFO. */
    Info info();

    /** CONS_GETVERS. */
    int version();

    /** CONS_CURSORTYPE. */
    void setCursorType(int type);

    /** CONS_BELLTYPE. */
    void setBellType(int type);

    /** KDMKTONE: the timer's divisor in the low 16 bits and milliseconds above; 0 rings this terminal's own bell. */
    void makeTone(int tone);

    /** CONS_HISTORY. */
    void setHistorySize(int rows) throws IoctlException;

    /** CONS_CLRHIST. */
    void clearHistory() throws IoctlException;

    /** CONS_BLANKTIME; 0 is never. */
    void setBlankTime(int seconds) throws IoctlException;

    /** CONS_IDLE. */
    boolean isIdle();

    /** CONS_SAVERMODE. */
    void setSaverMode(int mode) throws IoctlException;

    /** CONS_SAVERSTART: true acts as if the blank time had run out, false counts as activity. */
    void startSaver(boolean start);

    /** Stands for {@code kldload NAME_saver}: ENOENT if unknown, ENODEV if the adapter cannot show it, else EBUSY if one is loaded. */
    void loadSaver(String name) throws IoctlException;

    /** Stands for {@code kldunload}. */
    void unloadSaver();

    /** CONS_SCRSHOT: the cells, row after row. The size must be the screen's. */
    char[] screenshot(Size size) throws IoctlException;

    /** CONS_GETTERM: 0 is this terminal's emulator, 1 the first registered. */
    Emulator emulator(int index) throws IoctlException;

    /** CONS_SETTERM; {@code *} is any. */
    void setEmulator(String name) throws IoctlException;
}
