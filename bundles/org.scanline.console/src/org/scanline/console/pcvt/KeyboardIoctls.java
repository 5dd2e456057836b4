package org.scanline.console.pcvt;

import org.scanline.console.IoctlException;

/** The requests of group K. The map and the repeat are the whole driver's; the locks are the displayed screen's. */
public interface KeyboardIoctls {
    int SCROLL_LOCK = 1;
    int NUM_LOCK = 2;
    int CAPS_LOCK = 4;

    /** Added to the type of a key that has an overlay. */
    int OVERLAID = 0x8000;

    /**
     * A key's definition. Each character of a string is a byte.
     *
     * @param type a code from 0 (NONE) to 14 (RETURN), and perhaps {@link #OVERLAID}
     * @param builtInAction whether the key runs a function of the driver instead of sending its strings
     */
    record KeyDefinition(
            int number, int type, String normal, String shift, String ctrl, String altGr, boolean builtInAction) {}

    /** KBDRESET: removes the overlays, restores the typematic value and turns the locks off. */
    void reset();

    /** KBDGTPMAT: the delay in bits 5-6 and the rate in bits 0-4. */
    int typematic();

    /** KBDSTPMAT. */
    void setTypematic(int value);

    /** KBDGREPSW. */
    boolean repeats();

    /** KBDSREPSW. */
    void setRepeats(boolean on);

    /** KBDGLOCK. */
    int locks();

    /** KBDSLOCK. */
    void setLocks(int locks);

    /** KBDGCKEY. EINVAL above 127; key 0 is an empty definition. */
    KeyDefinition currentKey(int number) throws IoctlException;

    /** KBDSCKEY. EINVAL outside 1 to 127 and for the types BREAK, CURSOR and RETURN; ENOSPC for a 65th overlay. */
    void setKey(KeyDefinition key) throws IoctlException;

    /** KBDGOKEY. EINVAL outside 1 to 127. */
    KeyDefinition originalKey(int number) throws IoctlException;

    /** KBDRMKEY. EINVAL outside 1 to 127. */
    void removeKey(int number) throws IoctlException;

    /** KBDDEFAULT. */
    void removeAllKeys();
}
