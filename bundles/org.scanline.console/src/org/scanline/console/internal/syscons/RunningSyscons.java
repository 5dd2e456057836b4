package org.scanline.console.internal.syscons;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.scanline.console.MouseEvent;
import org.scanline.console.Setup;
import org.scanline.console.Size;
import org.scanline.console.Snapshot;
import org.scanline.console.internal.RunningDriver;
import org.scanline.console.internal.syscons.tools.Kbdcontrol;
import org.scanline.console.internal.syscons.tools.Vidcontrol;
import org.scanline.console.internal.tool.Tool;
import org.scanline.console.syscons.SysconsDevice;
import org.scanline.formats.CodePage;
import org.scanline.hardware.keyboard.KeyEvent;
import org.scanline.terminal.Cells;
import org.scanline.terminal.Screen;
import org.scanline.terminal.Terminal;

/** Presents syscons as any other driver. */
final class RunningSyscons implements RunningDriver {
    private final Syscons sc;
    private final Loader loader;

    RunningSyscons(Syscons sc, Setup setup) {
        this.sc = sc;
        this.loader = new Loader(sc, setup);
    }

    @Override
    public int screenCount() {
        return sc.terminals.count();
    }

    @Override
    public int frontScreen() {
        return sc.switcher.front();
    }

    @Override
    public void open(int screen) {
        sc.terminals.get(screen).setOpen(true);
    }

    @Override
    public void close(int screen) {
        VirtualTerminal terminal = sc.terminals.get(screen);
        terminal.setOpen(false);
        sc.switcher.makeAutomatic(terminal);
    }

    @Override
    public void switchTo(int screen) {
        sc.switcher.request(screen);
    }

    @Override
    public Size size(int screen) {
        return sc.terminals.get(screen).size();
    }

    @Override
    public String deviceName(int screen) {
        return "/dev/ttyv" + Integer.toString(screen, 32);
    }

    @Override
    public String terminalName() {
        return "cons25";
    }

    @Override
    public int eraseCharacter() {
        return sc.keys.backspace();
    }

    @Override
    public Optional<CodePage> codePage() {
        return Optional.of(loader.textCodePage());
    }

    @Override
    public void write(int screen, byte[] bytes, int from, int to) {
        sc.terminals.get(screen).write(bytes, from, to);
    }

    @Override
    public void kernelMessage(byte[] bytes) {
        sc.terminals.get(0).writeKernelMessage(bytes);
    }

    @Override
    public boolean isHeld(int screen) {
        return sc.terminals.get(screen).isScrollLocked() || screen == frontScreen() && sc.bell.isFlashing();
    }

    @Override
    public void showCells(int screen, char[] cells) {
        Screen target = sc.terminals.get(screen).emulator().screen();
        for (int at = 0; at < Math.min(cells.length, target.rows() * target.columns()); at++) {
            target.row(at / target.columns())[at % target.columns()] = cells[at];
        }
    }

    @Override
    public Snapshot snapshot(int screen) {
        VirtualTerminal terminal = sc.terminals.get(screen);
        LoadedFont font = sc.fonts.shown(terminal.layout().fontHeight());
        char[] cells = terminal.view();
        int[] characters = new int[cells.length];
        int[] slots = new int[cells.length];
        Arrays.setAll(characters, at -> font.characters()[Cells.glyph(cells[at])]);
        Arrays.setAll(slots, at -> font.slots()[Cells.glyph(cells[at])]);
        Terminal emulator = terminal.emulator();
        return new Snapshot(terminal.size(), cells, characters, slots, emulator.cursorRow(), emulator.cursorColumn());
    }

    @Override
    public void refresh() {
        sc.display.refresh();
    }

    @Override
    public boolean update(Setup next) {
        return loader.update(next);
    }

    @Override
    public void key(KeyEvent event) {
        sc.keys.receive(event);
    }

    @Override
    public boolean keyNumber(int number, boolean down) {
        return sc.keys.receive(number, down);
    }

    @Override
    public boolean hasMouse() {
        return sc.mouse.isOn();
    }

    @Override
    public void mouse(MouseEvent event) {
        sc.mouse.follow(event);
    }

    @Override
    public String selection() {
        return loader.textCodePage().decode(sc.mouse.cutText()).replace('\r', '\n');
    }

    @Override
    public List<Tool> tools() {
        return List.of(new Vidcontrol(this::device), new Kbdcontrol(this::device, loader::textCodePage));
    }

    @Override
    public SysconsDevice device(int screen) {
        open(screen);
        return new Device(sc, sc.terminals.get(screen));
    }
}
