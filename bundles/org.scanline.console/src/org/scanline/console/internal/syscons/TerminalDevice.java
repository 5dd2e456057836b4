package org.scanline.console.internal.syscons;

import java.util.Optional;
import org.scanline.console.Errno;
import org.scanline.console.IoctlException;
import org.scanline.console.Size;
import org.scanline.console.internal.syscons.saver.Savers;
import org.scanline.console.syscons.TerminalRequests;
import org.scanline.formats.CodePage;
import org.scanline.terminal.syscons.SysconsTerminal;

/** Validates and performs the requests about text. */
record TerminalDevice(Syscons sc, VirtualTerminal own) implements TerminalRequests {
    private static final int VERSION = 0x200;
    private static final Emulator ONLY_EMULATOR = new Emulator("sc", "syscons terminal", 0);

    @Override
    public byte[] screenMap() {
        return sc.screenMap.toBytes();
    }

    @Override
    public void setScreenMap(byte[] map) throws IoctlException {
        Errno.EINVAL.when(map.length != CodePage.SIZE);
        sc.screenMap.load(map);
    }

    @Override
    public int attribute() {
        return own.emulator().attribute();
    }

    @Override
    public Info info() {
        SysconsTerminal emulator = own.emulator();
        return new Info(
                sc.switcher.front(),
                own.layout().fontHeight(),
                emulator.cursorRow(),
                emulator.cursorColumn(),
                own.size(),
                emulator.colours().normal(),
                emulator.colours().reverse(),
                own.border(),
                own.locks());
    }

    @Override
    public int version() {
        return VERSION;
    }

    @Override
    public void setCursorType(int type) {
        sc.display.setCursorType(type);
    }

    @Override
    public void setBellType(int type) {
        sc.bell.setType(type);
    }

    @Override
    public void makeTone(int tone) {
        if (tone == 0) {
            own.bell();
        } else {
            sc.bell.ring(own, tone & 0xFFFF, tone >>> 16);
        }
    }

    @Override
    public void setHistorySize(int rows) throws IoctlException {
        Errno.ENOTTY.when(!sc.options.history());
        Errno.EINVAL.when(rows <= 0);
        Errno.EBUSY.when(own.isScrollLocked());
        Errno.EINVAL.when(!sc.terminals.hasRoom(own, rows));
        own.setHistoryRows(rows);
    }

    @Override
    public void clearHistory() throws IoctlException {
        Errno.ENOTTY.when(!sc.options.history());
        own.emulator().clearHistory();
    }

    @Override
    public void setBlankTime(int seconds) throws IoctlException {
        Errno.EINVAL.when(seconds < 0 || seconds > Idle.LONGEST_SECONDS);
        sc.idle.setBlankTime(seconds);
    }

    @Override
    public boolean isIdle() {
        return sc.idle.isIdle();
    }

    @Override
    public void setSaverMode(int mode) throws IoctlException {
        Errno.EINVAL.when(mode < CONS_NO_SAVER || mode > CONS_USR_SAVER);
        sc.idle.setMode(mode);
    }

    @Override
    public void startSaver(boolean start) {
        if (start) {
            sc.idle.startNow();
        } else {
            sc.idle.activity();
        }
    }

    @Override
    public void loadSaver(String name) throws IoctlException {
        Errno.ENOENT.when(Savers.named(name).isEmpty());
        Errno.ENODEV.when(!Savers.namesFor(sc.machine.adapter().type()).contains(name));
        Errno.EBUSY.when(sc.idle.hasSaver());
        sc.idle.setSaver(Savers.named(name));
    }

    @Override
    public void unloadSaver() {
        sc.idle.setSaver(Optional.empty());
    }

    @Override
    public char[] screenshot(Size size) throws IoctlException {
        Errno.EOPNOTSUPP.when(own.isGraphics());
        Errno.EINVAL.when(!size.equals(own.size()));
        return own.view();
    }

    @Override
    public Emulator emulator(int index) throws IoctlException {
        Errno.EINVAL.when(index != 0 && index != 1);
        return ONLY_EMULATOR;
    }

    @Override
    public void setEmulator(String name) throws IoctlException {
        Errno.EINVAL.when(!name.equals("*") && !name.equals(ONLY_EMULATOR.name()));
        own.emulator().reinitialise();
    }
}
