package org.scanline.keymap.ui.internal.wizard;

import org.scanline.formats.Format;
import org.scanline.formats.Options;
import org.scanline.keymap.Keymap;
import org.scanline.keymap.KeymapFormats;
import org.scanline.keymap.KeymapSystem;

/** What a new keymap can be made for. */
enum Target {
    LINUX("Linux", KeymapSystem.LINUX, false),
    VT("FreeBSD vt", KeymapSystem.SYSCONS, false),
    SYSCONS("syscons (FreeBSD, DragonFly)", KeymapSystem.SYSCONS, true),
    PCVT("pcvt", KeymapSystem.PCVT, true),
    WSCONS("wscons (NetBSD, OpenBSD)", KeymapSystem.WSCONS, false);

    private static final String UNICODE = "utf-8";

    private final String title;
    private final KeymapSystem system;
    private final boolean eightBit;

    Target(String title, KeymapSystem system, boolean eightBit) {
        this.title = title;
        this.system = system;
        this.eightBit = eightBit;
    }

    String title() {
        return title;
    }

    KeymapSystem system() {
        return system;
    }

    /** Whether its keymaps need a code page. */
    boolean isEightBit() {
        return eightBit;
    }

    Format<Keymap> format() {
        return KeymapFormats.of(system);
    }

    Options options(String codePage) {
        return eightBit || this == VT
                ? Options.NONE.with(Options.CHARSET, eightBit ? codePage : UNICODE)
                : Options.NONE;
    }

    /** A file's name is all that tells its code page. */
    String fileName(String stem, String codePage) {
        return stem
                + options(codePage)
                        .get(Options.CHARSET)
                        .map(charset -> "." + charset)
                        .orElse("") + "." + format().suffixes().get(0);
    }
}
