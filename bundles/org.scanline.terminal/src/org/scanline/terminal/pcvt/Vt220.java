package org.scanline.terminal.pcvt;

import org.eclipse.jdt.annotation.Nullable;
import org.scanline.terminal.Cells;
import org.scanline.terminal.internal.Ascii;
import org.scanline.terminal.internal.TabStops;

/** The parts and switches of one screen, and the operations that span several of them. */
final class Vt220 {

    private record SavedCursor(
            int row,
            int column,
            int attribute,
            int renditions,
            boolean autowrap,
            boolean originMode,
            boolean protecting) {}

    private static final int FIRST_SOFT_GLYPH = 0xA1;
    private static final int LAST_SOFT_GLYPH = 0xFE;

    private final PcvtEmulation emulation;
    private final PcvtHost host;
    private final Page page;
    private final Editor editor;
    private final Pen pen;
    private final CharacterSets sets;
    private final PcvtKeyboard keyboard;
    private final HpLabels labels;
    private final TabStops tabStops = new TabStops(Page.WIDE);
    private @Nullable SavedCursor saved;
    private boolean cursorVisible = true;
    private boolean bell = true;
    private boolean sevenBit;
    private boolean c1Controls;
    private boolean displayFunctions;

    Vt220(PcvtEmulation emulation, Page page, int number, PcvtHost host) {
        this.emulation = emulation;
        this.page = page;
        this.host = host;
        editor = new Editor(page);
        pen = new Pen(emulation);
        sets = new CharacterSets(emulation, host);
        keyboard = new PcvtKeyboard(emulation.options().inhibitNumLock());
        labels = new HpLabels(page, emulation, number);
        softReset();
    }

    PcvtEmulation emulation() {
        return emulation;
    }

    PcvtHost host() {
        return host;
    }

    Page page() {
        return page;
    }

    Editor editor() {
        return editor;
    }

    Pen pen() {
        return pen;
    }

    CharacterSets sets() {
        return sets;
    }

    PcvtKeyboard keyboard() {
        return keyboard;
    }

    HpLabels labels() {
        return labels;
    }

    TabStops tabStops() {
        return tabStops;
    }

    boolean isCursorVisible() {
        return cursorVisible;
    }

    void setCursorVisible(boolean on) {
        cursorVisible = on;
    }

    boolean isSevenBit() {
        return sevenBit;
    }

    boolean hasC1Controls() {
        return c1Controls;
    }

    boolean displaysFunctions() {
        return displayFunctions;
    }

    boolean toggleBell() {
        bell = !bell;
        return bell;
    }

    boolean toggleEightBit() {
        sevenBit = !sevenBit;
        return !sevenBit;
    }

    boolean toggleDisplayFunctions() {
        displayFunctions = !displayFunctions;
        return displayFunctions;
    }

    void setAutowrap(boolean on) {
        page.setAutowrap(on);
        labels.setStar(SystemFunction.AUTOWRAP, on);
    }

    void ring() {
        if (bell) {
            host.bell();
        }
    }

    /** Prints bytes from 0x20 to 0x7F, of which there is at least one. Returns the index of the first not taken. */
    int print(byte[] bytes, int from, int to) {
        if (editor.isInserting() || sets.isShiftedOnce()) {
            print(bytes[from]);
            return from + 1;
        }
        return editor.print(bytes, from, to, sets.left(), pen.ink());
    }

    /** Prints any byte. A line feed, which gets here under display functions, also starts a new line. */
    void print(int code) {
        editor.store(Cells.of(sets.glyph(code), pen.ink()));
        if (code >= Ascii.LF && code <= Ascii.FF) {
            page.moveToColumn(0);
            page.lineFeed();
        } else {
            page.advanceTo(page.column() + 1);
        }
    }

    void saveCursor() {
        saved = new SavedCursor(
                page.row(),
                page.column(),
                pen.attribute(),
                pen.renditions(),
                page.autowraps(),
                page.inOriginMode(),
                editor.isProtecting());
        sets.save();
    }

    /** A saved cursor serves only once. */
    void restoreCursor() {
        SavedCursor cursor = saved;
        if (cursor != null) {
            page.moveTo(cursor.row(), cursor.column());
            pen.set(cursor.attribute(), cursor.renditions());
            page.setAutowrap(cursor.autowrap());
            page.setOriginMode(cursor.originMode());
            editor.setProtecting(cursor.protecting());
            sets.restore();
            saved = null;
        }
    }

    /** DECSTR. */
    void softReset() {
        page.softReset();
        pen.reset();
        editor.setInserting(false);
        editor.dropProtection();
        tabStops.reset();
        sets.reset();
        keyboard.softReset();
        labels.reset(bell);
        saved = null;
        sevenBit = false;
        c1Controls = false;
        displayFunctions = false;
    }

    /** RIS. */
    void hardReset() {
        softReset();
        page.moveTo(0, 0);
        editor.eraseInDisplay(2, false);
        keyboard.setNewlineMode(false);
        keyboard.userKeys().clear();
        eraseSoftGlyphs();
    }

    /** DECSCL. */
    void setConformance(boolean vt100, boolean sevenBitControls) {
        softReset();
        sevenBit = vt100;
        c1Controls = !vt100 && !sevenBitControls;
    }

    void eraseSoftGlyphs() {
        if (host.highFontHeight() > 0) {
            host.eraseSoftGlyphs(FIRST_SOFT_GLYPH, LAST_SOFT_GLYPH);
        }
    }

    /** DECCOLM. Returns whether the adapter allowed it. */
    boolean switchColumns(boolean wide) {
        if (!emulation.grantColumnSwitch(wide)) {
            return false;
        }
        page.setColumns(wide ? Page.WIDE : Page.NARROW);
        editor.dropProtection();
        labels.setStar(SystemFunction.COLUMNS, wide);
        followNewSize();
        return true;
    }

    void followNewSize() {
        saved = null;
        labels.redraw();
        host.sizeChanged();
    }
}
