package org.scanline.terminal.pcvt;

/** What the eight function keys do while the system labels are current, in the order F1 to F8. */
public enum SystemFunction {

    /** Switches between 80 and 132 columns. */
    COLUMNS("132     COLUMNS "),
    /** Resets the terminal in full, whatever its label says. */
    RESET("SOFT-RSTTERMINAL"),
    /** Uses 24 of 25 rows, or all. */
    FORCE_24("FORCE24 ENABLE  "),
    /** Nothing. */
    UNUSED("                "),
    /** Silences the bell or lets it ring. */
    BELL("BELL    ENABLE  "),
    /** Switches between 7 and 8 bits. */
    EIGHT_BIT("8-BIT   ENABLE  "),
    /** Shows controls instead of obeying them, or obeys them again. */
    DISPLAY_FUNCTIONS("DISPLAY FUNCTNS "),
    /** Switches autowrap. */
    AUTOWRAP("AUTOWRAPENABLE  ");

    private final String label;

    SystemFunction(String label) {
        this.label = label;
    }

    /** Sixteen characters, the last of which is a star while the function is on. */
    String label(boolean on) {
        return on ? label.substring(0, label.length() - 1) + '*' : label;
    }
}
