package org.scanline.terminal.pcvt;

import org.scanline.terminal.Screen;
import org.scanline.terminal.Terminal;

/** One virtual screen of pcvt. It starts blank, displayed, 80 columns wide and with eight pages of scrollback. */
public final class PcvtTerminal implements Terminal {

    private final Vt220 vt;
    private final Page page;
    private final Parser parser;

    /**
     * A screen as it is at power-on. The host is not called before the constructor returns.
     *
     * @param emulation what this screen shares with the driver's others
     * @param number the screen's number, counted from 0, which the HP status line shows
     * @param rows the physical rows
     * @param force24 whether only 24 rows are used where there would be 25
     */
    public PcvtTerminal(PcvtEmulation emulation, int number, int rows, boolean force24, PcvtHost host) {
        page = new Page(emulation, rows, force24);
        vt = new Vt220(emulation, page, number, host);
        parser = new Parser(vt);
    }

    @Override
    public void write(byte[] bytes, int from, int to) {
        parser.write(bytes, from, to);
    }

    /** Obeys whole sequences, even under display functions, without disturbing one that a program is in the middle of. */
    public void interject(byte[] sequences) {
        boolean showing = vt.displaysFunctions();
        if (showing) {
            vt.toggleDisplayFunctions();
        }
        new Parser(vt).write(sequences, 0, sequences.length);
        if (showing) {
            vt.toggleDisplayFunctions();
        }
    }

    /** Writes a kernel message, which has colours of its own. */
    public void writeKernelMessage(byte[] bytes, int from, int to) {
        vt.pen().setKernelMessage(true);
        parser.write(bytes, from, to);
        vt.pen().setKernelMessage(false);
    }

    /** All physical rows, the labels included. Browse its history with {@link #usableRows()} as the height. */
    @Override
    public Screen screen() {
        return page.screen();
    }

    @Override
    public int cursorRow() {
        return page.row();
    }

    @Override
    public int cursorColumn() {
        return page.column();
    }

    public boolean isCursorVisible() {
        return vt.isCursorVisible();
    }

    /** Whether a line feed would scroll, which is where Scroll Lock stops a writer. */
    public boolean isAboutToScroll() {
        return page.isAboutToScroll();
    }

    /** The rows that a program has, and that the tty reports. */
    public int usableRows() {
        return page.rows();
    }

    public boolean isForce24() {
        return page.isForce24();
    }

    /** Whether three rows are reserved for labels and the HP sequences are understood. */
    public boolean isHpMode() {
        return page.hasLabels();
    }

    public PcvtKeyboard keyboard() {
        return vt.keyboard();
    }

    public HpLabels labels() {
        return vt.labels();
    }

    /** Sets a size, keeping the cursor's row in view. As in the driver, this ends traditional mode on all screens. */
    public void setSize(int rows, boolean force24) {
        vt.emulation().setTraditional(false);
        layOut(rows, force24, isHpMode());
    }

    /** Takes on the rows of a font slot whose attributes were changed: margins and cursor are clipped, no more. */
    public void adoptRows(int rows) {
        page.clipTo(rows);
        vt.labels().redraw();
        vt.host().sizeChanged();
    }

    /** Enters or leaves HP mode. Traditional mode, which is the whole driver's, is left as it is. */
    public void setHpMode(boolean on) {
        if (on != isHpMode()) {
            layOut(screen().rows(), isForce24(), on);
        }
    }

    /** Switches to 132 or to 80 columns, which clears the screen, if the adapter allows it. */
    public void setWide(boolean wide) {
        if (vt.switchColumns(wide)) {
            parser.reset();
        }
    }

    /** Tells the screen that it has come to the front or has left it. Either way its scrollback starts afresh. */
    public void setDisplayed(boolean displayed) {
        screen().history().clear();
        vt.labels().setDisplayed(displayed);
    }

    /** Sets the scrollback in screenfuls, the visible one included, from 2 to 100, and drops what it held. */
    public void setScrollbackPages(int pages) {
        page.setScrollbackPages(pages);
    }

    /** Does what a function key does while the system labels are current. */
    public void perform(SystemFunction function) {
        switch (function) {
            case COLUMNS -> setWide(!page.isWide());
            case RESET -> {
                vt.hardReset();
                parser.reset();
            }
            case FORCE_24 -> {
                setSize(screen().rows(), !isForce24());
                labels().setStar(function, isForce24());
            }
            case BELL -> labels().setStar(function, vt.toggleBell());
            case EIGHT_BIT -> labels().setStar(function, vt.toggleEightBit());
            case DISPLAY_FUNCTIONS -> labels().setStar(function, vt.toggleDisplayFunctions());
            case AUTOWRAP -> vt.setAutowrap(!page.autowraps());
            case UNUSED -> {
                // F4 has no function.
            }
        }
    }

    private void layOut(int rows, boolean force24, boolean hpMode) {
        page.layOut(rows, force24, hpMode);
        parser.reset();
        vt.followNewSize();
    }
}
