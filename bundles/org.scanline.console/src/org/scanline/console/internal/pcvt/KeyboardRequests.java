package org.scanline.console.internal.pcvt;

import org.scanline.console.Errno;
import org.scanline.console.IoctlException;
import org.scanline.console.pcvt.KeyboardIoctls;
import org.scanline.hardware.keyboard.Typematic;
import org.scanline.keymap.pcvt.PcvtTranslator;
import org.scanline.keymap.table.PcvtKey;
import org.scanline.keymap.table.PcvtKey.Type;
import org.scanline.keymap.table.PcvtTable;

/** Answers the requests of group K. */
final class KeyboardRequests implements KeyboardIoctls {
    static final Typematic DEFAULT_TYPEMATIC = Typematic.of(0x2C);

    private final Pcvt driver;
    private final PcvtTranslator translator;

    KeyboardRequests(Pcvt driver) {
        this.driver = driver;
        this.translator = driver.keys().translator();
    }

    @Override
    public void reset() {
        removeAllKeys();
        setTypematic(DEFAULT_TYPEMATIC.value());
        setLocks(0);
    }

    @Override
    public int typematic() {
        return driver.machine().keyboard().typematic().value();
    }

    @Override
    public void setTypematic(int value) {
        driver.machine().keyboard().setTypematic(Typematic.of(value));
    }

    @Override
    public boolean repeats() {
        return translator.repeats();
    }

    @Override
    public void setRepeats(boolean on) {
        translator.setRepeats(on);
    }

    @Override
    public int locks() {
        return driver.displayed().locks(CAPS_LOCK, NUM_LOCK, SCROLL_LOCK);
    }

    @Override
    public void setLocks(int locks) {
        driver.displayed().setLocks(locks, CAPS_LOCK, NUM_LOCK, SCROLL_LOCK);
    }

    @Override
    public KeyDefinition currentKey(int number) throws IoctlException {
        Errno.EINVAL.when(number < 0 || number > PcvtTable.LAST_KEY);
        return definition(number, translator.table());
    }

    @Override
    public void setKey(KeyDefinition key) throws IoctlException {
        int type = key.type() & ~OVERLAID;
        requireKey(key.number());
        Errno.EINVAL.when(type < 0 || type == Type.BREAK.ordinal() || type > Type.SHFTLOCK.ordinal());
        Errno.ENOSPC.when(!translator.table().hasRoomFor(key.number()));
        PcvtKey overlay = new PcvtKey(
                Type.values()[type], cut(key.normal()), cut(key.shift()), cut(key.ctrl()), cut(key.altGr()));
        translator.setTable(translator.table().with(key.number(), overlay));
    }

    @Override
    public KeyDefinition originalKey(int number) throws IoctlException {
        requireKey(number);
        return definition(number, PcvtTable.US);
    }

    @Override
    public void removeKey(int number) throws IoctlException {
        requireKey(number);
        translator.setTable(translator.table().without(number));
    }

    @Override
    public void removeAllKeys() {
        translator.setTable(PcvtTable.US);
    }

    private static void requireKey(int number) throws IoctlException {
        Errno.EINVAL.when(number < 1 || number > PcvtTable.LAST_KEY);
    }

    private static KeyDefinition definition(int number, PcvtTable table) {
        PcvtKey key = table.key(number);
        boolean overlaid = table.isOverlaid(number);
        return new KeyDefinition(
                number,
                key.type().ordinal() | (overlaid ? OVERLAID : 0),
                key.normal(),
                key.shift(),
                key.ctrl(),
                key.altGr(),
                !overlaid && PcvtTable.functionKey(number) > 0);
    }

    private static String cut(String string) {
        int end = string.indexOf('\0');
        return string.substring(0, Math.min(end < 0 ? string.length() : end, PcvtKey.MAX_STRING));
    }
}
