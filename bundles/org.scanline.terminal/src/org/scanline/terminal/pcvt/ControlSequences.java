package org.scanline.terminal.pcvt;

/** What the sequences with parameters or an intermediate byte mean. */
final class ControlSequences {

    private static final int IRM = 4;
    private static final int LNM = 20;
    private static final int DECCKM = 1;
    private static final int DECCOLM = 3;
    private static final int DECOM = 6;
    private static final int DECAWM = 7;
    private static final int DECARM = 8;
    private static final int DECTCEM = 25;
    private static final int VT100_LEVEL = 61;
    private static final int ALL_TAB_STOPS = 3;

    private final Vt220 vt;
    private final Page page;
    private final Editor editor;
    private final Parameters parameters;

    ControlSequences(Vt220 vt, Parameters parameters) {
        this.vt = vt;
        this.parameters = parameters;
        page = vt.page();
        editor = vt.editor();
    }

    void execute(int selector) {
        switch (selector) {
            case 'm' -> vt.pen().select(parameters);
            case 'H', 'f' -> page.address(parameters.get(0), parameters.get(1));
            case 'A' -> page.moveUp(parameters.count());
            case 'B' -> page.moveDown(parameters.count());
            case 'C' -> page.moveToColumn(page.column() + parameters.count());
            case 'D' -> page.moveToColumn(page.column() - parameters.count());
            default -> executeRarer(selector, parameters.get(0), parameters.count());
        }
    }

    private void executeRarer(int selector, int first, int count) {
        switch (selector) {
            case 'J' -> editor.eraseInDisplay(first, false);
            case 'K' -> editor.eraseInLine(first, false);
            case '@' -> editor.insertCells(count);
            case 'P' -> editor.deleteCells(count);
            case 'X' -> editor.eraseCells(count);
            case 'L', 'M' -> page.shiftRows(first, selector == 'L');
            case 'S' -> page.scrollUp(Math.min(count, page.rows() - 1));
            case 'T' -> page.scrollDown(Math.min(count, page.rows() - 1));
            case 'r' -> page.setMargins(first, parameters.get(1));
            case 'g' -> clearTabStops(first);
            case 'h', 'l' -> setMode(first, selector == 'h');
            case 's' -> vt.saveCursor();
            case 'u' -> vt.restoreCursor();
            case 'c' -> Reports.identity(vt.host());
            case 'n' -> Reports.status(vt.host(), first, page);
            case 'x' -> Reports.lineSettings(vt.host());
            case 'y' -> vt.eraseSoftGlyphs();
            default -> {
                // Swallowed.
            }
        }
    }

    /** The sequences with a question mark. */
    void executePrivate(int selector) {
        int first = parameters.get(0);
        switch (selector) {
            case 'h', 'l' -> setPrivateMode(first, selector == 'h');
            case 'J' -> editor.eraseInDisplay(first, true);
            case 'K' -> editor.eraseInLine(first, true);
            case 'n' -> Reports.status(vt.host(), first, page);
            default -> {
                // Swallowed.
            }
        }
    }

    void execute(int intermediate, int selector) {
        if (intermediate == '#' && selector == '8') {
            editor.showAlignmentPattern();
        } else if (intermediate == '!' && selector == 'p') {
            vt.softReset();
        } else if (intermediate == '"' && selector == 'p') {
            vt.setConformance(parameters.get(0) == VT100_LEVEL, parameters.get(1) == 1);
        } else if (intermediate == '"' && selector == 'q') {
            editor.setProtecting(parameters.get(0) == 1);
        }
    }

    private void clearTabStops(int which) {
        if (which == 0) {
            vt.tabStops().set(page.column(), false);
        } else if (which == ALL_TAB_STOPS) {
            vt.tabStops().clearAll();
        }
    }

    private void setMode(int mode, boolean on) {
        if (mode == IRM) {
            editor.setInserting(on);
        } else if (mode == LNM) {
            vt.keyboard().setNewlineMode(on);
        }
    }

    private void setPrivateMode(int mode, boolean on) {
        switch (mode) {
            case 0, DECCKM -> vt.keyboard().setApplicationCursorKeys(on);
            case DECCOLM -> vt.switchColumns(on);
            case DECOM -> page.setOriginMode(on);
            case DECAWM -> vt.setAutowrap(on);
            case DECARM -> vt.host().setKeyRepeat(on);
            case DECTCEM -> vt.setCursorVisible(on);
            default -> {
                // VT52 mode, smooth scrolling and the reverse screen do not exist.
            }
        }
    }
}
