package org.scanline.console.internal.syscons;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Set;
import org.scanline.console.Errno;
import org.scanline.console.IoctlException;
import org.scanline.console.syscons.KeyboardRequests;
import org.scanline.hardware.keyboard.Led;
import org.scanline.keymap.syscons.SysconsTranslator;
import org.scanline.keymap.table.SysconsAccent;
import org.scanline.keymap.table.SysconsTable;

/** Validates and performs the requests about the keyboard. */
record KeyboardDevice(Syscons sc, VirtualTerminal own) implements KeyboardRequests {
    private static final int ALL_LOCKS = 0x0F;
    private static final Info ONLY_KEYBOARD = new Info(0, "atkbd", 0, 2);

    @Override
    public SysconsTable keymap() throws IoctlException {
        return attached().translator().table();
    }

    @Override
    public void setKeymap(SysconsTable table) throws IoctlException {
        changeable().load(new SysconsTable(table.rows(), Map.of(), table.codePage()));
    }

    @Override
    public void setAccents(Map<Integer, SysconsAccent> accents) throws IoctlException {
        changeable().load(new SysconsTable(keymap().rows(), accents, keymap().codePage()));
    }

    @Override
    public byte[] functionKey(int key) throws IoctlException {
        return attached().translator().string(checked(key) + 1).getBytes(StandardCharsets.ISO_8859_1);
    }

    @Override
    public void setFunctionKey(int key, byte[] string) throws IoctlException {
        String kept = new String(string, 0, Math.min(string.length, MAX_STRING), StandardCharsets.ISO_8859_1);
        changeable().translator().setString(checked(key) + 1, kept);
    }

    @Override
    public int mode() {
        return own.keyboardMode();
    }

    @Override
    public void setMode(int mode) throws IoctlException {
        Errno.EINVAL.when(mode < K_RAW || mode > K_CODE);
        own.setKeyboardMode(mode);
    }

    @Override
    public int locks() {
        return own.locks();
    }

    @Override
    public void setLocks(int locks) throws IoctlException {
        Errno.EINVAL.when((locks & ~ALL_LOCKS) != 0);
        own.setLocks(locks);
    }

    @Override
    public int leds() {
        if (!own.isInFront()) {
            return sc.keys.leds(own.locks());
        }
        Set<Led> lit = sc.machine.keyboard().leds();
        return (lit.contains(Led.CAPS) ? SysconsTranslator.CAPS_LOCK : 0)
                | (lit.contains(Led.NUM) ? SysconsTranslator.NUM_LOCK : 0)
                | (lit.contains(Led.SCROLL) ? SysconsTranslator.SCROLL_LOCK : 0);
    }

    @Override
    public void setLeds(int leds) throws IoctlException {
        Errno.EINVAL.when((leds & ~Keys.ALL_LEDS) != 0);
        if (own.isInFront()) {
            sc.keys.showLeds(leds);
        }
    }

    @Override
    public Repeat repeat() throws IoctlException {
        return attached().repeat();
    }

    @Override
    public void setRepeat(Repeat repeat) throws IoctlException {
        attached().setRepeat(repeat);
    }

    @Override
    public Info info() throws IoctlException {
        attached();
        return ONLY_KEYBOARD;
    }

    @Override
    public void attach(int index) throws IoctlException {
        Errno.EINVAL.when(index != ONLY_KEYBOARD.index());
        sc.keys.setAttached(true);
    }

    @Override
    public void release() {
        sc.keys.setAttached(false);
    }

    private Keys attached() throws IoctlException {
        Errno.ENODEV.when(!sc.keys.isAttached());
        return sc.keys;
    }

    private Keys changeable() throws IoctlException {
        Errno.ENODEV.when(sc.options.on("KBD_DISABLE_KEYMAP_LOAD"));
        return attached();
    }

    private static int checked(int key) throws IoctlException {
        Errno.EINVAL.when(key < 0 || key >= SysconsTable.FUNCTION_KEYS);
        return key;
    }
}
