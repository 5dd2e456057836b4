package org.scanline.console.internal.pcvt;

import java.util.List;
import java.util.stream.Stream;
import org.scanline.console.Setting;
import org.scanline.console.Setting.Kind;
import org.scanline.hardware.Tone;

/** The keys of a configuration that are pcvt's own. */
final class Keys {
    static final String MODE = "pcvt.mode";
    static final String HIGH_FONT = "pcvt.high_font";
    static final String SOFT_FONT = "pcvt.soft_font";
    static final String SOFT_SET = "pcvt.soft_set";
    static final String FORCE_24 = "pcvt.force24";
    static final String DISPLAY_FUNCTIONS = "pcvt.display_functions";
    static final String FUNCTION_KEYS = "pcvt.function_keys";
    static final String SCROLLBACK_PAGES = "pcvt.scrollback_pages";
    static final String CHIPSET = "pcvt.chipset";
    static final String KEY_LOCK = "pcvt.key_lock";
    static final String KBDRESET = "pcvt.kbdreset";
    static final String SECURE_LEVEL = "pcvt.securelevel";

    static final Setting SCREENS = Setting.numberOption("PCVT_NSCREENS", "The number of virtual screens.", 8, 1, 16);
    static final Setting FIFO_SIZE =
            Setting.numberOption("PCVT_KBD_FIFO_SZ", "The size of the scan code buffer; nothing shows.", 256, 0, 65536);
    static final Setting BURST =
            Setting.numberOption("PCVT_PCBURST", "The bytes written at a time; nothing shows.", 256, 1, 65536);
    static final Setting SCAN_SET = Setting.numberOption(
            "PCVT_SCANSET", "The keyboard's scan code set; programs get set 1 either way.", 1, 1, 2);
    static final Setting BEEP_CLOCK = Setting.numberOption(
            "PCVT_SYSBEEPF", "The clock that pitches are worked out from.", Tone.TIMER_HERTZ, 1, Integer.MAX_VALUE);

    static final String NONE = "none";

    static final List<Setting> ALL = Stream.of(
                    terminal(),
                    fonts(),
                    machine(),
                    Stream.of(SCREENS, FIFO_SIZE, BURST, SCAN_SET, BEEP_CLOCK),
                    Stream.of(Option.values()).map(Option::setting))
            .flatMap(settings -> settings)
            .toList();

    private Keys() {}

    private static Stream<Setting> terminal() {
        return Stream.of(
                Setting.choice(
                        MODE,
                        "Emulation",
                        "PC colours, a VT220, or a VT220 with HP's labels.",
                        List.of("traditional", "vt220", "hpvt")),
                Setting.flag(FORCE_24, "Force 24 rows", "Uses 24 rows where there would be 25, as a VT220 has.", false),
                Setting.flag(DISPLAY_FUNCTIONS, "Display functions", "Shows controls instead of obeying them.", false),
                Setting.choice(
                                Setting.CURSOR,
                                "Cursor",
                                "The cursor's shape until the cursor tool sets one.",
                                List.of("default", "underline", "block"))
                        .asLive(),
                Setting.choice(Setting.BELL, "Bell", "Whether the bell sounds.", List.of("normal", "quiet")),
                Setting.number(
                                Setting.BLANK_TIME,
                                "Saver after",
                                "Idle seconds before the screen saver starts; 0 for never.",
                                0,
                                0,
                                Integer.MAX_VALUE)
                        .asLive(),
                Setting.number(
                        SCROLLBACK_PAGES,
                        "Scrollback pages",
                        "Screenfuls of scrollback, the visible one included.",
                        8,
                        2,
                        100));
    }

    private static Stream<Setting> fonts() {
        return Stream.of(
                Setting.of(
                                HIGH_FONT,
                                "High fonts",
                                "The second 256 glyphs, for the VT220's character sets.",
                                Kind.FONTS)
                        .offering(List.of(NONE, "builtin"))
                        .orElse(NONE),
                Setting.of(SOFT_FONT, "Soft font", "A VT220 font to download into the high font.", Kind.FONTS),
                Setting.choice(
                        SOFT_SET,
                        "Soft font shows",
                        "The bytes that show the soft font: from 0xA0, or from 0x20.",
                        List.of("upper", "lower", NONE)));
    }

    private static Stream<Setting> machine() {
        return Stream.of(
                Setting.of(
                                Setting.KEYMAP_ENTRY,
                                "Keymap entry",
                                "The entry of a keycap file, as for kcon -m.",
                                Setting.Kind.TEXT)
                        .asLive(),
                Setting.choice(
                        FUNCTION_KEYS,
                        "Function keys",
                        "The layout of F1 to F12; auto is HP's in hpvt mode.",
                        List.of("auto", "openbsd", "hp")),
                Setting.choice(
                                Setting.KEY_REPEAT,
                                "Key repeat",
                                "The keyboard's delay and rate.",
                                List.of("normal", "fast", "slow", "off"))
                        .asLive(),
                Setting.flag(
                                Setting.MOUSE,
                                "Keypad mouse",
                                "Runs the mouse emulator while Num Lock is on, without an X server.",
                                false)
                        .asLive(),
                Setting.flag(KEY_LOCK, "Keyboard locked", "Turns the key in the machine's keyboard lock.", false)
                        .asLive(),
                Setting.flag(KBDRESET, "Ctrl+Alt+Del halts", "The sysctl machdep.kbdreset.", false),
                Setting.number(SECURE_LEVEL, "Secure level", "Above 1, no process gets at the ports.", 1, -1, 2),
                Setting.choice(
                        CHIPSET,
                        "VGA chipset",
                        "All but the generic one have 132 columns.",
                        List.of("et4000", "generic", "wd90c11", "video7", "trident", "s3", "cirrus")));
    }
}
