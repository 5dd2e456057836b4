package org.scanline.terminal.syscons;

import org.scanline.terminal.internal.Ascii;

/** What the controls and sequences of cons25 mean. The program and the kernel each have their own. */
final class Commands {

    private static final int NONE = -1;
    private static final int SCAN_LINE_MASK = 0x1F;
    private static final int CURSOR_TYPE_MASK = 0b11;

    private final Page page;
    private final Pen pen;
    private final SysconsHost host;
    private int savedRow = NONE;
    private int savedColumn;
    private int wantedTerminal = NONE;

    Commands(Page page, Pen pen, SysconsHost host) {
        this.page = page;
        this.pen = pen;
        this.host = host;
    }

    void reinitialise() {
        savedRow = NONE;
        pen.returnToNormalColours();
    }

    void endOfWrite() {
        int wanted = wantedTerminal;
        if (wanted != NONE) {
            wantedTerminal = NONE;
            host.switchTo(wanted);
        }
    }

    int print(byte[] bytes, int from, int to) {
        return page.print(bytes, from, to, pen.attribute());
    }

    void control(int code) {
        switch (code) {
            case Ascii.BEL -> host.bell();
            case Ascii.BS -> page.backspace();
            case Ascii.HT -> page.tab(pen.attribute());
            case Ascii.LF -> page.lineFeed(pen.attribute());
            case Ascii.FF -> page.clear(pen.attribute());
            case Ascii.CR -> page.moveTo(page.row(), 0);
            default -> {
                // A vertical tab does nothing.
            }
        }
    }

    void escape(int selector) {
        switch (selector) {
            case '7' -> savePosition();
            case '8' -> restorePosition();
            case 'M' -> page.reverseLineFeed(pen.attribute());
            case 'c' -> {
                pen.returnToDefaults();
                page.clear(pen.attribute());
            }
            default -> {
                // Swallowed.
            }
        }
    }

    void controlSequence(int selector, Parameters parameters) {
        switch (selector) {
            case 'm' -> pen.selectRenditions(parameters);
            case 'H', 'f' -> position(parameters);
            case 'A' -> page.moveTo(page.row() - parameters.count(), page.column());
            case 'B', 'e' -> page.moveTo(page.row() + parameters.count(), page.column());
            case 'C', 'a' -> page.moveTo(page.row(), page.column() + parameters.count());
            case 'D' -> page.moveTo(page.row(), page.column() - parameters.count());
            default -> rarerSequence(selector, parameters);
        }
    }

    private void rarerSequence(int selector, Parameters parameters) {
        int count = parameters.count();
        switch (selector) {
            case 'E' -> page.moveTo(page.row() + count, 0);
            case 'F' -> page.moveTo(page.row() - count, 0);
            case '`' -> page.moveTo(page.row(), count - 1);
            case 'd' -> page.moveTo(count - 1, page.column());
            case 'Z' -> page.tabBack(count);
            case 's' -> savePosition();
            case 'u' -> restorePosition();
            case 'x' -> pen.selectColours(parameters.get(0, 0), parameters.get(1, 1));
            case 'z' -> wantedTerminal = parameters.size() == 1 ? parameters.get(0) : wantedTerminal;
            default -> edit(selector, parameters);
        }
    }

    private void edit(int selector, Parameters parameters) {
        int count = parameters.count();
        int attribute = pen.attribute();
        switch (selector) {
            case 'J' -> page.eraseInDisplay(parameters.get(0, 0), attribute);
            case 'K' -> page.eraseInLine(parameters.get(0, 0), attribute);
            case 'X' -> page.eraseCells(count, attribute);
            case '@' -> page.insertCells(count, attribute);
            case 'P' -> page.deleteCells(count, attribute);
            case 'L' -> page.insertRows(page.row(), count, attribute);
            case 'M' -> page.deleteRows(page.row(), count, attribute);
            case 'S' -> page.deleteRows(0, count, attribute);
            case 'T' -> page.insertRows(0, count, attribute);
            default -> {
                // Swallowed.
            }
        }
    }

    /** The sequences with an equals sign, each of which demands an exact number of parameters. */
    void consoleSequence(int selector, Parameters parameters) {
        if (parameters.size() == 1) {
            consoleSetting(selector, parameters.get(0));
        } else if (parameters.size() == 2 && selector == 'B') {
            host.setBell((char) parameters.get(0), (char) parameters.get(1));
        } else if (parameters.size() == 2 && selector == 'C') {
            host.setCursorShape(parameters.get(0) & SCAN_LINE_MASK, parameters.get(1) & SCAN_LINE_MASK);
        }
    }

    private void consoleSetting(int selector, int value) {
        switch (selector) {
            case 'A' -> host.setBorder(value & 0xFF);
            case 'C' -> host.setCursorType(value & CURSOR_TYPE_MASK);
            case 'F' -> pen.setNormalForeground(value);
            case 'G' -> pen.setNormalBackground(value);
            case 'H' -> pen.setReverseForeground(value);
            case 'I' -> pen.setReverseBackground(value);
            default -> {
                // Swallowed.
            }
        }
    }

    /** A row without a column, or the other way round, is ignored. */
    private void position(Parameters parameters) {
        if (parameters.size() == 2) {
            page.moveTo(parameters.get(0) - 1, parameters.get(1) - 1);
        } else if (parameters.size() == 0) {
            page.moveTo(0, 0);
        }
    }

    private void savePosition() {
        savedRow = page.row();
        savedColumn = page.column();
    }

    private void restorePosition() {
        if (savedRow != NONE) {
            page.moveTo(savedRow, savedColumn);
        }
    }
}
