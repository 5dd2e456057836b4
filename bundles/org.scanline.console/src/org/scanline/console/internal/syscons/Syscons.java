package org.scanline.console.internal.syscons;

import org.scanline.console.Setup;
import org.scanline.console.internal.Machine;

/** The parts of a running syscons, through which they reach each other. */
final class Syscons {
    final Machine machine;
    final KernelOptions options;
    final Modes modes;
    final org.scanline.terminal.syscons.ScreenMap screenMap = new org.scanline.terminal.syscons.ScreenMap();
    final CursorStyle cursor;
    final Fonts fonts;
    final Terminals terminals;
    final Switcher switcher;
    final Display display;
    final Bell bell;
    final Idle idle;
    final Mouse mouse;
    final Keys keys;

    Syscons(Setup setup, Machine machine) {
        this.machine = machine;
        options = new KernelOptions(setup.configuration());
        modes = new Modes(machine.adapter().type(), options);
        cursor = new CursorStyle(machine.adapter().type());
        fonts = new Fonts(machine.adapter().type(), options);
        terminals = new Terminals(this, setup);
        switcher = new Switcher(this);
        display = new Display(this);
        bell = new Bell(this);
        idle = new Idle(this);
        mouse = new Mouse(this);
        keys = new Keys(this);
    }

    VirtualTerminal front() {
        return terminals.get(switcher.front());
    }
}
