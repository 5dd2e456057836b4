package org.scanline.console.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.scanline.console.Configuration;
import org.scanline.console.Setting;
import org.scanline.console.Setup;
import org.scanline.console.Size;
import org.scanline.font.BitmapFont;
import org.scanline.formats.FormatException;
import org.scanline.hardware.AdapterType;
import org.scanline.keymap.Keymap;
import org.scanline.palette.Palette;
import org.scanline.screenmap.ScreenMap;

/** A kind of console. It has no state; to add one, implement this and list it in {@link Drivers}. */
public interface Driver {
    /** The value of the key {@code driver}. */
    String id();

    /** The adapters that it runs on, the default first. */
    List<AdapterType> adapters();

    /** The sizes to offer, the default first. It may look at any key but {@code size}. */
    List<Size> sizes(Configuration configuration);

    default boolean hasSize(Configuration configuration, Size size) {
        return sizes(configuration).contains(size);
    }

    /** Its keys and kernel options beyond those of all drivers. Asked at each look-up, so keep the lists. */
    List<Setting> settings(AdapterType adapter);

    /** Reports what a {@link Setting} cannot express, such as forbidden combinations, as a key that is set and a message. */
    default void check(Configuration configuration, BiConsumer<String, String> error) {}

    /** Fails only for files that the driver cannot use, with {@link Configuration#error}. */
    RunningDriver powerOn(Setup setup, Machine machine) throws FormatException;

    /** A console with this font loaded, if this driver is the one for it. The first driver to answer wins. */
    default Optional<Setup> setupFor(BitmapFont font, String format) {
        return Optional.empty();
    }

    /** A console for a keymap in the format with this id. The caller adds the keymap; so it does with the next two. */
    default Optional<Setup> setupFor(Keymap keymap, String format) {
        return Optional.empty();
    }

    default Optional<Setup> setupFor(Palette palette, String format) {
        return Optional.empty();
    }

    default Optional<Setup> setupFor(ScreenMap map, String format) {
        return Optional.empty();
    }
}
