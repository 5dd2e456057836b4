package org.scanline.console;

import java.util.List;

/**
 * A key of a {@link Configuration}, with the values that the driver allows.
 *
 * @param title a label for a form
 * @param help one sentence about the effect
 * @param fallback the value when the key is absent; empty for none
 * @param choices all values of a {@link Kind#CHOICE}; for other kinds, suggestions or words that stand for no file
 * @param live whether {@link Console#update} can follow a change
 */
public record Setting(
        String key,
        String title,
        String help,
        Kind kind,
        String fallback,
        List<String> choices,
        int minimum,
        int maximum,
        boolean live) {
    public static final String FORMAT = "format";
    public static final String TARGET = "target";
    public static final String DRIVER = "driver";
    public static final String ADAPTER = "adapter";
    public static final String SIZE = "size";
    public static final String FONT = "font";
    public static final String KEYMAP = "keymap";
    public static final String PALETTE = "palette";
    public static final String SCREEN_MAP = "screenmap";
    public static final String CHARSET = "charset";
    public static final String STARTUP = "startup";

    // Each driver declares those of the following that it has, with its own choices.
    public static final String KEYMAP_ENTRY = "pcvt.keymap_entry";
    public static final String CURSOR = "cursor";
    public static final String BELL = "bell";
    public static final String SAVER = "saver";
    public static final String BLANK_TIME = "blank_time";
    public static final String HISTORY = "history";
    public static final String MOUSE = "mouse";
    public static final String KEY_REPEAT = "key_repeat";
    public static final String FOREGROUND = "colours.foreground";
    public static final String BACKGROUND = "colours.background";
    public static final String REVERSE_FOREGROUND = "colours.reverse_foreground";
    public static final String REVERSE_BACKGROUND = "colours.reverse_background";
    public static final String BORDER = "colours.border";

    /** What the key of a kernel option starts with. */
    public static final String OPTIONS = "options.";

    /** The form of a value. */
    public enum Kind {
        CHOICE,
        FLAG,
        NUMBER,
        TEXT,
        FILE,
        /** One font file or a list of them. */
        FONTS,
        /** One command line or a list of them. */
        COMMANDS;

        public boolean isList() {
            return this == FONTS || this == COMMANDS;
        }

        public boolean namesFiles() {
            return this == FILE || this == FONTS;
        }
    }

    public Setting {
        choices = List.copyOf(choices);
    }

    /** A choice whose first value is the default. */
    public static Setting choice(String key, String title, String help, List<String> choices) {
        return of(key, title, help, Kind.CHOICE).offering(choices).orElse(choices.get(0));
    }

    public static Setting flag(String key, String title, String help, boolean fallback) {
        return of(key, title, help, Kind.FLAG).orElse(Boolean.toString(fallback));
    }

    public static Setting number(String key, String title, String help, int fallback, int minimum, int maximum) {
        return new Setting(
                key, title, help, Kind.NUMBER, Integer.toString(fallback), List.of(), minimum, maximum, false);
    }

    /** A setting without a default. Those that name files are live. */
    public static Setting of(String key, String title, String help, Kind kind) {
        return new Setting(key, title, help, kind, "", List.of(), 0, 0, kind.namesFiles());
    }

    public static Setting flagOption(String name, String help, boolean fallback) {
        return flag(OPTIONS + name, name, help, fallback);
    }

    public static Setting numberOption(String name, String help, int fallback, int minimum, int maximum) {
        return number(OPTIONS + name, name, help, fallback, minimum, maximum);
    }

    /** The same with another default. */
    public Setting orElse(String value) {
        return new Setting(key, title, help, kind, value, choices, minimum, maximum, live);
    }

    public Setting offering(List<String> values) {
        return new Setting(key, title, help, kind, fallback, values, minimum, maximum, live);
    }

    public Setting asLive() {
        return new Setting(key, title, help, kind, fallback, choices, minimum, maximum, true);
    }

    public boolean isKernelOption() {
        return key.startsWith(OPTIONS);
    }
}
