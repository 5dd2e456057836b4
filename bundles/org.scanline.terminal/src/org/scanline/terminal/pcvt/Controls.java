package org.scanline.terminal.pcvt;

import org.scanline.terminal.internal.Ascii;

/** What the control codes and the two-byte escape sequences mean. */
final class Controls {

    private static final int IND = 0x84;
    private static final int NEL = 0x85;
    private static final int HTS = 0x88;
    private static final int RI = 0x8D;
    private static final int SS2 = 0x8E;
    private static final int SS3 = 0x8F;
    private static final int C1_TO_ESCAPE = 0x40;

    private final Vt220 vt;
    private final Page page;
    private final CharacterSets sets;

    Controls(Vt220 vt) {
        this.vt = vt;
        page = vt.page();
        sets = vt.sets();
    }

    void execute(int code) {
        switch (code) {
            case Ascii.BEL -> vt.ring();
            case Ascii.BS -> page.moveToColumn(page.column() - 1);
            case Ascii.HT -> page.moveToColumn(vt.tabStops().after(page.column(), page.columns() - 1));
            case Ascii.LF, Ascii.VT, Ascii.FF -> lineFeed();
            case Ascii.CR -> page.moveToColumn(0);
            case Ascii.SO -> sets.shiftLeft(1);
            case Ascii.SI -> sets.shiftLeft(0);
            case IND, NEL, HTS, RI, SS2, SS3 -> escape(code - C1_TO_ESCAPE);
            default -> {
                // Ignored.
            }
        }
    }

    void escape(int selector) {
        switch (selector) {
            case '7' -> vt.saveCursor();
            case '8' -> vt.restoreCursor();
            case 'D' -> page.index();
            case 'E' -> {
                page.index();
                page.moveToColumn(0);
            }
            case 'M' -> page.reverseIndex();
            case 'H' -> vt.tabStops().set(page.column(), true);
            case 'N' -> sets.shiftOnce(2);
            case 'O' -> sets.shiftOnce(3);
            case 'n' -> sets.shiftLeft(2);
            case 'o' -> sets.shiftLeft(3);
            case '~' -> sets.shiftRight(1);
            case '}' -> sets.shiftRight(2);
            case '|' -> sets.shiftRight(3);
            case '=', '>' -> vt.keyboard().setNumericKeypad(selector == '>');
            case 'Z' -> Reports.identity(vt.host());
            case 'c' -> vt.hardReset();
            case 'd' -> vt.pen().storeInColourTable();
            default -> {
                // Swallowed.
            }
        }
    }

    private void lineFeed() {
        page.lineFeed();
        if (vt.keyboard().newlineMode()) {
            page.moveToColumn(0);
        }
    }
}
