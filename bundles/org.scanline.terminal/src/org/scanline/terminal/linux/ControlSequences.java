package org.scanline.terminal.linux;

/** What the sequences that start with CSI do. */
final class ControlSequences {

    private static final int COLOURS = 16;
    private static final int LONGEST_BLANK_MINUTES = 60;

    private final Page page;
    private final Pen pen;
    private final Modes modes;
    private final Controls controls;
    private final LinuxHost host;

    ControlSequences(Page page, Pen pen, Modes modes, Controls controls, LinuxHost host) {
        this.page = page;
        this.pen = pen;
        this.modes = modes;
        this.controls = controls;
        this.host = host;
    }

    void run(int selector, Parameters parameters) {
        if (selector == 'm') {
            pen.select(parameters);
            return;
        }
        int count = parameters.count(0);
        int row = page.row();
        int column = page.column();
        switch (selector) {
            case 'A' -> row -= count;
            case 'B', 'e' -> row += count;
            case 'C', 'a' -> column += count;
            case 'D' -> column -= count;
            case 'E', 'F' -> {
                row += selector == 'E' ? count : -count;
                column = 0;
            }
            case 'G', '`' -> column = count - 1;
            case 'd' -> row = page.origin() + count - 1;
            case 'H', 'f' -> {
                row = page.origin() + count - 1;
                column = parameters.count(1) - 1;
            }
            default -> {
                runOther(selector, parameters);
                return;
            }
        }
        page.moveTo(row, column);
    }

    private void runOther(int selector, Parameters parameters) {
        int first = parameters.get(0);
        int count = parameters.count(0);
        switch (selector) {
            case 'J' -> page.eraseInDisplay(first);
            case 'K' -> page.eraseInLine(first);
            case 'X' -> page.eraseCells(count);
            case '@' -> page.insertCells(count);
            case 'P' -> page.deleteCells(count);
            case 'L' -> page.insertRows(count);
            case 'M' -> page.deleteRows(count);
            case 'g' -> changeTabStops(first);
            case 'r' -> page.setRegion(count, parameters.get(1));
            case 's' -> controls.saveCursor();
            case 'u' -> controls.restoreCursor();
            case 'c', 'n' -> report(selector, first);
            case 'q' -> setLamp(first);
            case 'h', 'l' -> setModes(parameters, selector == 'h');
            case ']' -> setUp(parameters);
            default -> {
                // There is no scrolling by S and T, no repeat and no tabbing by count.
            }
        }
    }

    void runPrivate(int selector, Parameters parameters) {
        if (selector == 'h' || selector == 'l') {
            for (int index = 0; index < parameters.size(); index++) {
                setPrivateMode(parameters.get(index), selector == 'h');
            }
        } else if (selector == 'c') {
            controls.setCursorStyle(
                    parameters.get(0) == 0
                            ? CursorStyle.DEFAULT
                            : new CursorStyle(parameters.get(0), parameters.get(1), parameters.get(2)));
        }
    }

    /** Where a VT100 clears one stop, Linux sets it. */
    private void changeTabStops(int which) {
        if (which == 0) {
            controls.setTabStop();
        } else if (which == 3) {
            controls.clearTabStops();
        }
    }

    /** In origin mode the kernel adds the region's top to the row instead of subtracting it. */
    private void report(int selector, int which) {
        if (selector == 'c' && which == 0) {
            controls.identify();
        } else if (selector == 'n' && which == 5) {
            controls.reply("0n");
        } else if (selector == 'n' && which == 6) {
            controls.reply(page.row() + page.origin() + 1 + ";" + (page.column() + 1) + "R");
        }
    }

    private void setLamp(int lamp) {
        if (lamp >= 0 && lamp <= 3) {
            host.setLamp(lamp);
        }
    }

    private void setModes(Parameters parameters, boolean on) {
        for (int index = 0; index < parameters.size(); index++) {
            switch (parameters.get(index)) {
                case 3 -> modes.set(LinuxMode.DISPLAY_CONTROLS, on);
                case 4 -> modes.set(LinuxMode.INSERT, on);
                case 20 -> modes.set(LinuxMode.NEWLINE, on);
                default -> {
                    // The kernel has no other ANSI mode.
                }
            }
        }
    }

    private void setPrivateMode(int mode, boolean on) {
        switch (mode) {
            case 1 -> modes.set(LinuxMode.APPLICATION_CURSOR_KEYS, on);
            case 5 -> setReverseScreen(on);
            case 6 -> {
                modes.set(LinuxMode.ORIGIN, on);
                page.home();
            }
            case 7 -> modes.set(LinuxMode.AUTOWRAP, on);
            case 8 -> modes.set(LinuxMode.KEY_REPEAT, on);
            case 9, 1000 -> {
                modes.set(LinuxMode.REPORT_MOUSE_PRESSES, on);
                modes.set(LinuxMode.REPORT_MOUSE_RELEASES, on && mode == 1000);
            }
            case 25 -> modes.set(LinuxMode.CURSOR_VISIBLE, on);
            default -> {
                // Linux 6.1 has neither 132 columns nor an alternate screen.
            }
        }
    }

    private void setReverseScreen(boolean on) {
        if (modes.has(LinuxMode.REVERSE_SCREEN) != on) {
            modes.set(LinuxMode.REVERSE_SCREEN, on);
            page.grid().swapColours();
            pen.update();
        }
    }

    /** The private sequences that setterm sends. */
    private void setUp(Parameters parameters) {
        int value = parameters.get(1);
        boolean isColour = value >= 0 && value < COLOURS;
        switch (parameters.get(0)) {
            case 1 -> {
                if (isColour) {
                    pen.setUnderlineColour(value);
                }
            }
            case 2 -> {
                if (isColour) {
                    pen.setDimColour(value);
                }
            }
            case 8 -> pen.makeDefault();
            case 9 -> host.setBlankMinutes(value < 0 ? LONGEST_BLANK_MINUTES : Math.min(value, LONGEST_BLANK_MINUTES));
            case 10 -> controls.setBellHertz(parameters);
            case 11 -> controls.setBellMillis(parameters);
            case 12 -> {
                if (value > 0) {
                    host.switchTo(value - 1);
                }
            }
            case 13 -> host.unblank();
            case 15 -> host.switchToPrevious();
            default -> {
                // The monitor's power and the cursor's blink rate are not modelled.
            }
        }
    }
}
