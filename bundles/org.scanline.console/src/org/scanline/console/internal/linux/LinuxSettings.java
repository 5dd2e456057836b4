package org.scanline.console.internal.linux;

import java.util.List;
import org.scanline.console.Configuration;
import org.scanline.console.Setting;
import org.scanline.console.Setup;
import org.scanline.hardware.keyboard.Typematic;
import org.scanline.terminal.linux.CursorStyle;

/** The keys of a configuration that the Linux driver adds, and what their values mean. */
final class LinuxSettings {
    static final String CONSOLES = "linux.consoles";
    static final String ENCODING = "linux.encoding";
    static final String META = "linux.meta";
    static final String NUM_LOCK = "linux.num_lock";

    static final String AUDIBLE = "audible";
    static final String VISUAL = "visual";

    private static final String AUTOMATIC = "auto";
    private static final String EIGHT_BIT = "8-bit";
    private static final String META_BIT = "bit";

    /** In the order of their sizes in the cursor sequence, from 1. */
    private static final List<String> CURSORS = List.of("none", "underline", "third", "half", "two-thirds", "block");

    private static final List<String> COLOURS =
            List.of("black", "red", "green", "brown", "blue", "magenta", "cyan", "white");
    private static final List<String> REPEATS = List.of("fast", "normal", "slow");
    private static final List<Typematic> TYPEMATICS =
            List.of(new Typematic(0, 0), Typematic.DEFAULT, new Typematic(3, 31));

    static final List<Setting> ALL = List.of(
            Setting.choice(Setting.CURSOR, "Cursor", "The cursor's shape until a program sets one.", CURSORS)
                    .orElse("underline")
                    .asLive(),
            Setting.choice(Setting.BELL, "Bell", "How the bell is signalled.", List.of(AUDIBLE, VISUAL, "quiet"))
                    .asLive(),
            Setting.number(
                    Setting.BLANK_TIME,
                    "Blank time",
                    "Seconds without a key until the screen goes dark; 0 is never.",
                    0,
                    0,
                    3600),
            Setting.number(Setting.HISTORY, "History", "Rows of scrollback for each console.", 200, 0, 100_000)
                    .asLive(),
            Setting.choice(Setting.KEY_REPEAT, "Key repeat", "The keyboard's delay and rate.", REPEATS)
                    .asLive(),
            Setting.choice(Setting.FOREGROUND, "Foreground", "The colour of plain text.", COLOURS)
                    .orElse("white"),
            Setting.choice(Setting.BACKGROUND, "Background", "The colour behind plain text.", COLOURS),
            Setting.number(CONSOLES, "Consoles", "The number of virtual consoles.", 6, 1, 63),
            Setting.choice(
                    ENCODING,
                    "Encoding",
                    "UTF-8 or single bytes; auto takes single bytes if there is a screen map.",
                    List.of(AUTOMATIC, "utf-8", EIGHT_BIT)),
            Setting.choice(
                            META,
                            "Meta key",
                            "Whether Alt sends ESC first or sets the top bit.",
                            List.of("escape", META_BIT))
                    .asLive(),
            Setting.flag(NUM_LOCK, "Num Lock", "Whether Num Lock is on at first.", false));

    private LinuxSettings() {}

    static CursorStyle cursor(Configuration configuration) {
        return new CursorStyle(CURSORS.indexOf(configuration.get(Setting.CURSOR)) + 1, 0, 0);
    }

    static Typematic typematic(Configuration configuration) {
        return TYPEMATICS.get(REPEATS.indexOf(configuration.get(Setting.KEY_REPEAT)));
    }

    static boolean hasMetaBit(Configuration configuration) {
        return configuration.get(META).equals(META_BIT);
    }

    static boolean isEightBit(Setup setup) {
        String encoding = setup.configuration().get(ENCODING);
        return encoding.equals(AUTOMATIC) ? setup.screenMap().isPresent() : encoding.equals(EIGHT_BIT);
    }

    /** What {@code setterm --foreground --background --store --clear} sends. */
    static String colourSequence(Configuration configuration) {
        return "\033[3" + COLOURS.indexOf(configuration.get(Setting.FOREGROUND)) + ";4"
                + COLOURS.indexOf(configuration.get(Setting.BACKGROUND)) + "m\033[8]\0337\033[2J";
    }
}
