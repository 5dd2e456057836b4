package org.scanline.terminal.pcvt;

/** The state of one screen that decides what its keys send. Sequences change it, and so does the keyboard driver. */
public final class PcvtKeyboard {

    private final UserKeys userKeys = new UserKeys();
    private final boolean inhibitNumLock;
    private boolean applicationCursorKeys;
    private boolean newlineMode;
    private boolean numLock;
    private boolean capsLock;
    private boolean scrollLock;

    PcvtKeyboard(boolean inhibitNumLock) {
        this.inhibitNumLock = inhibitNumLock;
    }

    /** Whether Up sends {@code ESC O A} rather than {@code ESC [ A}. Unlike on a VT220, it does so after a reset. */
    public boolean applicationCursorKeys() {
        return applicationCursorKeys;
    }

    /** Whether Return sends CR LF. */
    public boolean newlineMode() {
        return newlineMode;
    }

    /** Num Lock, which is the same thing as the numeric keypad mode. */
    public boolean numLock() {
        return numLock;
    }

    public void setNumLock(boolean on) {
        numLock = on;
    }

    public boolean capsLock() {
        return capsLock;
    }

    public void setCapsLock(boolean on) {
        capsLock = on;
    }

    public boolean scrollLock() {
        return scrollLock;
    }

    public void setScrollLock(boolean on) {
        scrollLock = on;
    }

    /** Whether DECUDK has given a value to this key, numbered from 17 to 34. */
    public boolean hasUserKey(int key) {
        return userKeys.isDefined(key);
    }

    /** What a user-defined key sends: its value up to the first zero byte, or nothing if it has none. */
    public byte[] userKey(int key) {
        return userKeys.sentBy(key);
    }

    UserKeys userKeys() {
        return userKeys;
    }

    void setApplicationCursorKeys(boolean on) {
        applicationCursorKeys = on;
    }

    void setNewlineMode(boolean on) {
        newlineMode = on;
    }

    void setNumericKeypad(boolean numeric) {
        if (!inhibitNumLock) {
            numLock = numeric;
        }
    }

    void softReset() {
        applicationCursorKeys = true;
        numLock = !inhibitNumLock;
        capsLock = false;
        scrollLock = false;
    }
}
