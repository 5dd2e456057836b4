package org.scanline.console.internal.pcvt;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.scanline.console.Configuration;
import org.scanline.console.Setting;

/** The kernel's Boolean options, each with its default and its bit in VGAPCVTINFO. */
public enum Option {
    PCVT_VT220KEYB(0x1, false, "Puts F6 to F12 where a VT220 has them."),
    PCVT_SCREENSAVER(0x2, true, "Includes the screen saver."),
    PCVT_PRETTYSCRNS(0x4, false, "Makes the screen saver a wandering star."),
    PCVT_CTRL_ALT_DEL(0x8, false, "Lets Ctrl+Alt+Del reset the machine."),
    PCVT_USEKBDSEC(0x10, true, "Respects the keyboard's lock."),
    PCVT_24LINESDEF(0x20, false, "Uses 24 of 25 rows from the start."),
    PCVT_EMU_MOUSE(0x40, false, "Includes the keypad mouse emulator."),
    PCVT_SHOWKEYS(0x80, false, "Shows scan codes on the HP status line of screen 0."),
    PCVT_KEYBDID(0x100, true, "Asks the keyboard for its type; nothing shows."),
    PCVT_SIGWINCH(0x200, true, "Tells programs when the size changes."),
    PCVT_NULLCHARS(0x400, true, "Lets keys send NUL."),
    PCVT_BACKUP_FONTS(0x800, true, "Keeps copies of the fonts; nothing shows."),
    PCVT_SW0CNOUTP(0x1000, false, "Switches to screen 0 when the kernel prints."),
    PCVT_MDAFASTSCROLL(0x2000, false, "Scrolls an MDA in hardware; nothing shows."),
    PCVT_SETCOLOR(0x4000, false, "Lets ESC d change the colours of renditions."),
    PCVT_132GENERIC(0x8000, false, "Allows 132 columns on any VGA."),
    PCVT_PALFLICKER(0x10000, false, "Avoids flicker while the palette changes; nothing shows."),
    PCVT_WAITRETRACE(0x20000, false, "Changes the palette during retrace; nothing shows."),
    XSERVER(0x40000, false, "Includes the CONSOLE_X requests."),
    PCVT_PORTIO_DELAY(0x100000, true, "Times the keyboard by port reads; nothing shows."),
    PCVT_INHIBIT_NUMLOCK(0x200000, false, "Starts with Num Lock off, and lets no sequence change it."),
    PCVT_META_ESC(0x400000, false, "Makes Alt send ESC first, instead of setting bit 7."),
    PCVT_NOFASTSCROLL(0x800000, false, "Scrolls by copying; nothing shows."),
    PCVT_KBD_FIFO(0x2000000, true, "Buffers scan codes; nothing shows."),
    PCVT_NO_LED_UPDATE(0x4000000, false, "Leaves the keyboard's lamps alone.");

    private final int bit;
    private final Setting setting;

    Option(int bit, boolean fallback, String help) {
        this.bit = bit;
        this.setting = Setting.flagOption(name(), help, fallback);
    }

    /** The options in force, which are more than those given: some force others. */
    static Set<Option> of(Configuration configuration) {
        Set<Option> options = EnumSet.noneOf(Option.class);
        for (Option option : values()) {
            if (option.isOn(configuration)) {
                options.add(option);
            }
        }
        return options;
    }

    public int bit() {
        return bit;
    }

    Setting setting() {
        return setting;
    }

    boolean isOn(Configuration configuration) {
        return configuration.flag(setting.key())
                || forcedBy().filter(other -> other.isOn(configuration)).isPresent();
    }

    Optional<Option> forcedBy() {
        return switch (this) {
            case PCVT_SCREENSAVER -> Optional.of(PCVT_PRETTYSCRNS);
            case PCVT_NULLCHARS, PCVT_BACKUP_FONTS -> Optional.of(XSERVER);
            default -> Optional.empty();
        };
    }
}
