package org.scanline.console.internal.syscons;

import java.nio.charset.StandardCharsets;
import org.scanline.console.Size;
import org.scanline.console.syscons.KeyboardRequests;
import org.scanline.keymap.syscons.SysconsTranslator;
import org.scanline.terminal.syscons.SysconsHost;
import org.scanline.terminal.syscons.SysconsTerminal;

/** One virtual terminal: its emulator, and all else that the driver keeps for each. */
final class VirtualTerminal implements SysconsHost {
    private final Syscons sc;
    private final int number;
    private final SysconsTerminal emulator;
    private final Selection selection = new Selection();
    private final MousePointer pointer = new MousePointer();
    private final Ownership ownership = new Ownership();
    private Layout layout;
    private boolean open;
    private boolean leftToProgram;
    private int border;
    private int bellDivisor = Bell.DIVISOR;
    private int bellDuration = Bell.DURATION;
    private int keyboardMode = KeyboardRequests.K_XLATE;
    private int locks;
    private int historyRows;
    private int rowsBack;

    VirtualTerminal(Syscons sc, int number, Layout layout) {
        this.sc = sc;
        this.number = number;
        this.layout = layout;
        Size size = layout.size();
        this.emulator = new SysconsTerminal(
                size.columns(), size.rows(), sc.options.userColours(), sc.options.kernelColours(), sc.screenMap, this);
        pointer.centre(layout);
    }

    int number() {
        return number;
    }

    boolean isInFront() {
        return number == sc.switcher.front();
    }

    SysconsTerminal emulator() {
        return emulator;
    }

    Selection selection() {
        return selection;
    }

    MousePointer pointer() {
        return pointer;
    }

    Ownership ownership() {
        return ownership;
    }

    boolean isOpen() {
        return open;
    }

    void setOpen(boolean isOpen) {
        open = isOpen;
        if (!open) {
            keyboardMode = KeyboardRequests.K_XLATE;
        }
    }

    Layout layout() {
        return layout;
    }

    Size size() {
        return layout.size();
    }

    /** Whether the driver keeps off the screen: in a graphics mode, or after KD_GRAPHICS. */
    boolean isGraphics() {
        return leftToProgram || layout.isGraphics();
    }

    boolean isLeftToProgram() {
        return leftToProgram;
    }

    void setLeftToProgram(boolean left) {
        leftToProgram = left;
    }

    /** Sets a video mode. One with text starts the screen afresh. */
    void setLayout(Layout newLayout) {
        sc.idle.activity();
        Size old = size();
        layout = newLayout;
        leftToProgram = false;
        rowsBack = 0;
        selection.unmark();
        pointer.centre(layout);
        if (!layout.isGraphics()) {
            emulator.changeMode(size().columns(), size().rows());
            setHistoryRows(historyRows);
        }
        if (!size().equals(old)) {
            sc.machine.resized(number, size());
        }
        if (isInFront()) {
            sc.display.reloadFont();
        }
    }

    void write(byte[] bytes, int from, int to) {
        if (isInFront()) {
            sc.idle.activity();
        }
        emulator.write(bytes, from, to);
    }

    void writeKernelMessage(byte[] bytes) {
        if (isInFront()) {
            sc.idle.activity();
            setLocks(locks & ~SysconsTranslator.SCROLL_LOCK);
        }
        emulator.writeKernelMessage(bytes, 0, bytes.length);
    }

    /** A copy of the cells that are showing: the live ones, or the history while it is browsed. */
    char[] view() {
        char[] cells = new char[size().columns() * size().rows()];
        copyView(cells);
        return cells;
    }

    void copyView(char[] target) {
        emulator.screen().copyTo(target, rowsBack, size().rows());
    }

    int historyRows() {
        return historyRows;
    }

    void setHistoryRows(int rows) {
        historyRows = rows;
        emulator.setHistorySize(sc.options.history() ? Math.max(rows, size().rows()) : 0);
    }

    /** How far back one can see. The screen itself takes up part of the ring meanwhile. */
    int historyReach() {
        return Math.max(0, historyRows - size().rows());
    }

    /** Moves back through the history, or forward if negative; false if a limit cut that short. */
    boolean browse(int rows) {
        int wanted = rowsBack + rows;
        rowsBack = Math.max(0, Math.min(wanted, historyReach()));
        selection.unmark();
        return rowsBack == wanted;
    }

    int locks() {
        return locks;
    }

    void setLocks(int newLocks) {
        locks = newLocks;
        if (!isScrollLocked() && rowsBack > 0) {
            browse(-rowsBack);
        }
        if (isInFront()) {
            sc.keys.showLocks(locks);
        }
    }

    boolean isScrollLocked() {
        return (locks & SysconsTranslator.SCROLL_LOCK) != 0;
    }

    int keyboardMode() {
        return keyboardMode;
    }

    void setKeyboardMode(int mode) {
        keyboardMode = mode;
    }

    int border() {
        return border;
    }

    void setBell(SettingWords.BellStyle style) {
        emulator.writeKernelMessage(
                style.sequence().getBytes(StandardCharsets.US_ASCII),
                0,
                style.sequence().length());
    }

    @Override
    public void bell() {
        sc.bell.ring(this, bellDivisor, bellDuration * Bell.MILLIS_PER_UNIT);
    }

    @Override
    public void setBell(int divisor, int duration) {
        bellDivisor = divisor;
        bellDuration = duration;
    }

    @Override
    public void setBorder(int colour) {
        border = colour & 0xFF;
    }

    @Override
    public void setCursorType(int type) {
        sc.display.setCursorType(type);
    }

    @Override
    public void setCursorShape(int firstLine, int lastLine) {
        sc.cursor.setShape(firstLine, lastLine, layout.fontHeight());
    }

    @Override
    public void switchTo(int other) {
        sc.switcher.request(other);
    }

    @Override
    public void unmarkSelection() {
        selection.unmark();
    }
}
