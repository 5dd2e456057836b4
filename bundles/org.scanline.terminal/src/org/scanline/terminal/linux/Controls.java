package org.scanline.terminal.linux;

import java.nio.charset.StandardCharsets;
import org.scanline.terminal.internal.Ascii;
import org.scanline.terminal.internal.TabStops;

/** What the control codes and the escape sequences without parameters do. */
final class Controls {

    private static final int TAB_COLUMNS = 256;
    private static final int BELL_HERTZ = 750;
    private static final int BELL_MILLIS = 125;

    private final Page page;
    private final Pen pen;
    private final Modes modes;
    private final CharacterSets sets;
    private final LinuxHost host;
    private final TabStops tabs = new TabStops(TAB_COLUMNS);
    private final CharacterSets savedSets = new CharacterSets();
    private int savedRow;
    private int savedColumn;
    private int bellHertz = BELL_HERTZ;
    private int bellMillis = BELL_MILLIS;
    private CursorStyle cursorStyle = CursorStyle.DEFAULT;

    Controls(Page page, Pen pen, Modes modes, CharacterSets sets, LinuxHost host) {
        this.page = page;
        this.pen = pen;
        this.modes = modes;
        this.sets = sets;
        this.host = host;
    }

    void control(int code) {
        switch (code) {
            case Ascii.BEL -> host.bell(bellHertz, bellMillis);
            case Ascii.BS -> page.backspace();
            case Ascii.HT -> page.tab(tabs);
            case Ascii.CR -> page.carriageReturn();
            case Ascii.SO, Ascii.SI -> {
                sets.select(code == Ascii.SO ? 1 : 0);
                modes.set(LinuxMode.DISPLAY_CONTROLS, code == Ascii.SO);
            }
            default -> {
                page.lineFeed();
                if (modes.has(LinuxMode.NEWLINE)) {
                    page.carriageReturn();
                }
            }
        }
    }

    void escape(int code) {
        switch (code) {
            case 'D' -> page.lineFeed();
            case 'E' -> {
                page.carriageReturn();
                page.lineFeed();
            }
            case 'M' -> page.reverseLineFeed();
            case 'H' -> setTabStop();
            case '7' -> saveCursor();
            case '8' -> restoreCursor();
            case 'c' -> reset();
            case 'Z' -> identify();
            case '=', '>' -> modes.set(LinuxMode.APPLICATION_KEYPAD, code == '=');
            default -> {
                // An unknown final byte only ends the sequence.
            }
        }
    }

    void escape(int selector, int code) {
        if (selector == '(' || selector == ')') {
            sets.designate(selector - '(', code);
        } else if (selector == '%' && (code == '@' || code == 'G' || code == '8')) {
            modes.set(LinuxMode.UTF_8, code != '@');
        } else if (selector == '#' && code == '8') {
            page.fillWithE();
        }
    }

    void setColour(int colour, int rgb) {
        host.setColour(colour, rgb);
    }

    void resetPalette() {
        host.resetPalette();
    }

    void setTabStop() {
        tabs.set(page.column(), true);
    }

    void clearTabStops() {
        tabs.clearAll();
    }

    void saveCursor() {
        savedRow = page.row();
        savedColumn = page.column();
        savedSets.copyFrom(sets);
        pen.save();
    }

    void restoreCursor() {
        page.moveTo(savedRow, savedColumn);
        sets.copyFrom(savedSets);
        pen.restore();
    }

    void setBellHertz(Parameters parameters) {
        bellHertz = parameters.size() > 1 ? parameters.get(1) : BELL_HERTZ;
    }

    /** A bell of two seconds or more is silent. */
    void setBellMillis(Parameters parameters) {
        int millis = parameters.size() > 1 ? parameters.get(1) : BELL_MILLIS;
        bellMillis = millis >= 0 && millis < 2000 ? millis : 0;
    }

    CursorStyle cursorStyle() {
        return cursorStyle;
    }

    void setCursorStyle(CursorStyle style) {
        cursorStyle = style;
    }

    void identify() {
        reply("?6c");
    }

    void reply(String afterCsi) {
        host.reply(("\033[" + afterCsi).getBytes(StandardCharsets.US_ASCII));
    }

    private void reset() {
        modes.reset();
        sets.reset(modes.has(LinuxMode.UTF_8));
        pen.reset();
        tabs.reset();
        bellHertz = BELL_HERTZ;
        bellMillis = BELL_MILLIS;
        cursorStyle = CursorStyle.DEFAULT;
        page.resetRegion();
        page.home();
        saveCursor();
        page.eraseInDisplay(2);
        host.resetKeyboard();
    }
}
