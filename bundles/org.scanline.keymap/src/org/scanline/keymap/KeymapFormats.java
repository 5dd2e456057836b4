package org.scanline.keymap;

import java.util.List;
import org.scanline.formats.Format;
import org.scanline.formats.Formats;
import org.scanline.keymap.internal.kbd.KbdFormat;
import org.scanline.keymap.internal.kbd.KbdPrinter;
import org.scanline.keymap.internal.keycap.KeycapFormat;
import org.scanline.keymap.internal.linux.BinaryFormat;
import org.scanline.keymap.internal.linux.FlatFormat;
import org.scanline.keymap.internal.linux.LinuxFormat;
import org.scanline.keymap.internal.wscons.WsconsFormat;
import org.scanline.keymap.table.SysconsTable;

/** The file formats of keymaps, and the options that they take. */
public final class KeymapFormats {
    /** The option that picks an entry of a keycap file by any of its names, or gives the entry that is written a new one. */
    public static final String ENTRY = "entry";

    /** The option that says how a wscons map numbers its keys: {@code pckbd} or {@code ukbd}. */
    public static final String KEYBOARD = "keyboard";

    /** The option that names the built-in layout that a wscons map overlays. */
    public static final String ENCODING = "encoding";

    /** The topic of the losses that come from pcvt's limits: it has no dead keys, and room for few redefined keys. */
    public static final String DRIVER_LIMIT = "driver-limit";

    /** Reads both variants of {@code .kbd}, and writes a keymap in the variant that it has. */
    public static final Format<Keymap> KBD = new KbdFormat(false);

    /** Writes the Unicode variant of {@code .kbd}, for FreeBSD's vt. */
    public static final Format<Keymap> VT_KBD = new KbdFormat(true);

    /** Reads the entry that {@link #ENTRY} names; else the one named like the file, or the first. */
    public static final Format<Keymap> KEYCAP = new KeycapFormat();

    /** Saves a Linux keymap as it is written, with its comments and includes. */
    public static final Format<Keymap> LINUX = new LinuxFormat();

    /** Writes a Linux keymap without includes. */
    public static final Format<Keymap> FLAT_KMAP = new FlatFormat();

    /** The binary Linux keymaps of BusyBox. */
    public static final Format<Keymap> BKEYMAP = new BinaryFormat();

    /** Takes the options {@link #KEYBOARD} and {@link #ENCODING}, and a code page. */
    public static final Format<Keymap> WSCONS = new WsconsFormat();

    public static final Formats<Keymap> ALL =
            new Formats<>("keymap", List.of(KBD, VT_KBD, KEYCAP, FLAT_KMAP, LINUX, BKEYMAP, WSCONS));

    private KeymapFormats() {}

    /** The format that saves a system's keymap as it is. */
    public static Format<Keymap> of(KeymapSystem system) {
        return switch (system) {
            case SYSCONS -> KBD;
            case PCVT -> KEYCAP;
            case LINUX -> LINUX;
            case WSCONS -> WSCONS;
        };
    }

    /** What {@code kbdcontrol -d} prints, or with {@code hex}, {@code kbdcontrol -x -d}. */
    public static String dump(SysconsTable table, boolean hex) {
        return new KbdPrinter(hex).table(table);
    }
}
