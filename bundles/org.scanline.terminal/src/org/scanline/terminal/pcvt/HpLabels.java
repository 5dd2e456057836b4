package org.scanline.terminal.pcvt;

import java.util.Locale;
import org.scanline.terminal.Cells;
import org.scanline.terminal.Screen;
import org.scanline.terminal.internal.Ascii;

/** The function-key labels and the status line below the text. Their state is kept in every mode, and drawn in HP's. */
public final class HpLabels {

    static final int LENGTH = 16;

    private static final int COUNT = 8;
    private static final int HALF = LENGTH / 2;
    private static final int LABEL_ATTRIBUTE = 0x70;
    private static final int STATUS_ROW = 2;
    private static final int[] NARROW_STARTS = {0, 9, 18, 27, 45, 54, 63, 72};
    private static final int[] WIDE_STARTS = {0, 15, 30, 45, 79, 94, 109, 124};

    private final Page page;
    private final PcvtEmulation emulation;
    private final String indicator;
    private final String[] system = new String[COUNT];
    private final String[] user = new String[COUNT];
    private boolean systemSet = true;
    private boolean visible = true;
    private boolean displayed = true;

    HpLabels(Page page, PcvtEmulation emulation, int screenNumber) {
        this.page = page;
        this.emulation = emulation;
        indicator = "[" + (char) ('0' + screenNumber) + "]";
    }

    public boolean areVisible() {
        return visible;
    }

    /** Shows the current set, or turns the rows below the text black. */
    public void setVisible(boolean on) {
        visible = on;
        if (on) {
            draw();
        } else {
            fill(Cells.of(Ascii.SPACE, 0));
        }
    }

    /** Whether the system labels are current rather than the user's. */
    public boolean isSystemSet() {
        return systemSet;
    }

    /** Makes the system or the user labels current and shows them. */
    public void selectSet(boolean systemLabels) {
        systemSet = systemLabels;
        setVisible(true);
    }

    /** Writes the cursor's position between the labels, as the driver does some time after output. */
    public void showCursorPosition() {
        if (page.isWide()) {
            put(0, 63, digits(page.row() + 1, 2), emulation.attribute(0));
            put(0, 66, digits(page.column() + 1, 3), emulation.attribute(0));
        } else {
            put(0, 37, digits(page.row() + 1, 2), emulation.attribute(0));
            put(0, 41, digits(page.column() + 1, 2), emulation.attribute(0));
        }
    }

    /** Writes the load averages on the status line, as the driver does on screen 0. */
    public void showLoad(double oneMinute, double fiveMinutes, double fifteenMinutes) {
        showStatus(
                0,
                String.format(
                        Locale.ROOT,
                        "System Load: 1min: %.2f 5min: %.2f 15min: %.2f",
                        oneMinute,
                        fiveMinutes,
                        fifteenMinutes));
    }

    /** Writes Latin-1 text on the status line, from a column to the edge at most. */
    public void showStatus(int column, String text) {
        put(STATUS_ROW, column, text, emulation.attribute(0));
    }

    void setDisplayed(boolean on) {
        displayed = on;
        redraw();
    }

    /** Restores all sixteen texts. */
    void reset(boolean bell) {
        for (SystemFunction function : SystemFunction.values()) {
            system[function.ordinal()] = label(
                    function,
                    switch (function) {
                        case FORCE_24 -> page.isForce24();
                        case BELL -> bell;
                        case EIGHT_BIT, AUTOWRAP -> true;
                        case COLUMNS, RESET, UNUSED, DISPLAY_FUNCTIONS -> false;
                    });
            user[function.ordinal()] = padded("   f" + (function.ordinal() + 1));
        }
        draw();
    }

    void setStar(SystemFunction function, boolean on) {
        system[function.ordinal()] = label(function, on);
        draw();
    }

    void setUserLabel(int index, String text) {
        user[index] = padded(text);
        draw();
    }

    void redraw() {
        fill(visible ? Cells.of(Ascii.SPACE, 0) : emulation.blank());
        draw();
        if (displayed) {
            showStatus(page.columns() - indicator.length(), indicator);
        }
    }

    private String label(SystemFunction function, boolean on) {
        boolean missing =
                function == SystemFunction.COLUMNS && !emulation.options().has132Columns();
        return missing ? padded("") : function.label(on);
    }

    private void draw() {
        if (!page.hasLabels()) {
            return;
        }
        int[] starts = page.isWide() ? WIDE_STARTS : NARROW_STARTS;
        for (int index = 0; index < COUNT; index++) {
            String text = systemSet ? system[index] : user[index];
            put(0, starts[index], text.substring(0, HALF), LABEL_ATTRIBUTE);
            put(1, starts[index], text.substring(HALF), LABEL_ATTRIBUTE);
        }
    }

    private void fill(char cell) {
        if (page.hasLabels()) {
            Screen screen = page.screen();
            screen.fillRows(page.rows(), screen.rows(), cell);
        }
    }

    private void put(int rowBelowText, int column, String text, int attribute) {
        if (visible && page.hasLabels()) {
            char[] cells = page.screen().row(page.rows() + rowBelowText);
            for (int index = 0; index < Math.min(text.length(), cells.length - column); index++) {
                cells[column + index] = Cells.of(text.charAt(index) & 0xFF, attribute);
            }
        }
    }

    private static String padded(String text) {
        return text + " ".repeat(LENGTH - text.length());
    }

    private static String digits(int value, int count) {
        String digits = "00" + value;
        return digits.substring(digits.length() - count);
    }
}
