package org.scanline.console.internal.syscons;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.scanline.console.Configuration;
import org.scanline.console.Setting;
import org.scanline.formats.CodePage;
import org.scanline.terminal.syscons.SysconsColours;

/** The kernel options and driver flags of a configuration, with what they imply for each other. */
record KernelOptions(Configuration configuration) {
    private static final int POOL_BASE = 1000;
    private static final Map<String, String> FONT_SETS = Map.of("iso", "iso-8859-1", "iso2", "iso-8859-2");

    static final List<Setting> SETTINGS = List.of(
            Setting.numberOption("MAXCONS", "The number of virtual terminals.", 16, 1, 32),
            Setting.numberOption("SC_HISTORY_SIZE", "Rows of history, the screen's own included.", 100, 0, 100_000),
            Setting.numberOption("SC_MOUSE_CHAR", "The first of the pointer's four glyphs.", 0xD0, 0, 252)
                    .orElse("0xD0"),
            Setting.flagOption("SC_ALT_MOUSE_IMAGE", "The pointer is a coloured cell.", false),
            Setting.flagOption("SC_TWOBUTTON_MOUSE", "The right button pastes.", false),
            attributeOption("SC_NORM_ATTR", "The colours of text.", "(FG_LIGHTGREY|BG_BLACK)"),
            attributeOption("SC_NORM_REV_ATTR", "The colours of reversed text.", "(FG_BLACK|BG_LIGHTGREY)"),
            attributeOption("SC_KERNEL_CONS_ATTR", "The colours of kernel messages.", "(FG_WHITE|BG_BLACK)"),
            attributeOption(
                    "SC_KERNEL_CONS_REV_ATTR", "The colours of reversed kernel messages.", "(FG_BLACK|BG_LIGHTGREY)"),
            Setting.of(
                            Setting.OPTIONS + "SC_DFLT_FONT",
                            "SC_DFLT_FONT",
                            "Builds in fonts of all three heights.",
                            Setting.Kind.CHOICE)
                    .offering(List.of("iso", "iso2", "koi8-r", "koi8-u", "cp437", "cp850", "cp865", "cp866", "cp866u")),
            Setting.flagOption("SC_DISABLE_DDBKEY", "The debugger key does nothing.", false),
            Setting.flagOption("SC_DISABLE_REBOOT", "The reboot, halt and power-off keys do nothing.", false),
            Setting.flagOption("SC_PIXEL_MODE", "Raster text in graphics modes.", false),
            Setting.flagOption("SC_NO_CUTPASTE", "No pointer, selection or pasting.", false),
            Setting.flagOption("SC_NO_SYSMOUSE", "No mouse at all.", false),
            Setting.flagOption("SC_NO_FONT_LOADING", "Only the adapter's own fonts.", false),
            Setting.flagOption("SC_NO_HISTORY", "No history; Scroll Lock still holds output.", false),
            Setting.flagOption("SC_NO_PALETTE_LOADING", "The palette is neither saved nor restored.", false),
            Setting.flagOption("SC_NO_MODE_CHANGE", "Only the boot mode.", false),
            Setting.flagOption("KBD_DISABLE_KEYMAP_LOAD", "The keymap cannot be changed after boot.", false),
            Setting.flagOption("DDB", "The kernel has a debugger.", false),
            Setting.flagOption("VESA", "The VESA modes, such as those of 132 columns.", true),
            Setting.flagOption("VGA_WIDTH90", "The modes of 90 columns.", true),
            Setting.flagOption("VESA800X600", "Driver flag 0x80: boot into raster text.", false),
            Setting.flagOption("AUTODETECT_KBD", "Driver flag 0x100: look for a keyboard while there is none.", false));

    static final List<String> ATTRIBUTES =
            List.of("SC_NORM_ATTR", "SC_NORM_REV_ATTR", "SC_KERNEL_CONS_ATTR", "SC_KERNEL_CONS_REV_ATTR");

    int terminals() {
        return number("MAXCONS");
    }

    int historySize() {
        return number("SC_HISTORY_SIZE");
    }

    /** The rows that all terminals together may have beyond their usual history. */
    int historyPool() {
        return Math.max(0, POOL_BASE - historySize()) * terminals();
    }

    boolean history() {
        return !on("SC_NO_HISTORY");
    }

    SysconsColours userColours() {
        return new SysconsColours(attribute("SC_NORM_ATTR"), attribute("SC_NORM_REV_ATTR"));
    }

    SysconsColours kernelColours() {
        return new SysconsColours(attribute("SC_KERNEL_CONS_ATTR"), attribute("SC_KERNEL_CONS_REV_ATTR"));
    }

    /** The code page of the fonts that are built into the kernel. */
    Optional<CodePage> builtInFonts() {
        String name = text("SC_DFLT_FONT");
        return name.isEmpty() ? Optional.empty() : CodePage.named(FONT_SETS.getOrDefault(name, name));
    }

    boolean mouse() {
        return !on("SC_NO_SYSMOUSE");
    }

    boolean cutAndPaste() {
        return mouse() && !on("SC_NO_CUTPASTE");
    }

    boolean modeChange() {
        return !on("SC_NO_MODE_CHANGE");
    }

    /** A size that only raster text has brings the option with it, unless that is turned off. */
    boolean pixelMode() {
        return allowsPixelMode()
                && (on("SC_PIXEL_MODE") || configuration.written(Setting.SIZE).startsWith("100"));
    }

    boolean allowsPixelMode() {
        return modeChange() && (on("SC_PIXEL_MODE") || !configuration.isSet(Setting.OPTIONS + "SC_PIXEL_MODE"));
    }

    boolean bootsIntoRasterText() {
        return on("VESA800X600") && pixelMode();
    }

    boolean fontLoading() {
        return !on("SC_NO_FONT_LOADING") || pixelMode();
    }

    boolean vesa() {
        return on("VESA");
    }

    boolean width90() {
        return on("VGA_WIDTH90");
    }

    boolean on(String name) {
        return configuration.flag(Setting.OPTIONS + name);
    }

    int number(String name) {
        return configuration.number(Setting.OPTIONS + name);
    }

    String text(String name) {
        return configuration.get(Setting.OPTIONS + name);
    }

    private int attribute(String name) {
        return ColourNames.attribute(text(name)).orElse(SysconsColours.USER.normal());
    }

    private static Setting attributeOption(String name, String help, String fallback) {
        return Setting.of(Setting.OPTIONS + name, name, help, Setting.Kind.TEXT).orElse(fallback);
    }
}
