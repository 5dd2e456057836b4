package org.scanline.console.internal.config;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.scanline.console.Configuration;
import org.scanline.console.Setting;
import org.scanline.console.Setting.Kind;
import org.scanline.console.Size;
import org.scanline.console.internal.Driver;
import org.scanline.console.internal.Drivers;
import org.scanline.formats.CodePage;
import org.scanline.hardware.AdapterType;

/** The keys that all drivers have, followed by a driver's own. */
public final class Catalogue {
    private static final List<Setting> GENERAL = List.of(
            Setting.number(Setting.FORMAT, "Format", "The version of this file's format.", 1, 1, Configuration.FORMAT),
            Setting.of(Setting.TARGET, "Target", "The system to check for and export to.", Kind.TEXT)
                    .asLive(),
            Setting.choice(Setting.DRIVER, "Driver", "The console driver.", Drivers.ids()));

    private static final List<Setting> CONTENT = List.of(
            Setting.of(Setting.FONT, "Fonts", "A font for each height; the built-in family by default.", Kind.FONTS),
            Setting.of(Setting.KEYMAP, "Keymap", "A keymap in any format; US by default.", Kind.FILE),
            Setting.of(Setting.PALETTE, "Palette", "The text colours; VGA's by default.", Kind.FILE),
            Setting.of(Setting.SCREEN_MAP, "Screen map", "Which glyph each byte shows.", Kind.FILE),
            Setting.of(Setting.CHARSET, "Character set", "The code page of files that do not say.", Kind.TEXT)
                    .offering(Stream.concat(Stream.of("utf-8"), CodePage.names().stream())
                            .toList()),
            Setting.of(Setting.STARTUP, "Startup", "Commands of the driver's tools, run at power-on.", Kind.COMMANDS));

    private Catalogue() {}

    public static List<Setting> of(Driver driver, Configuration configuration) {
        List<Setting> all = new ArrayList<>(GENERAL);
        all.add(adapter(driver));
        all.add(size(driver, configuration));
        all.addAll(CONTENT);
        all.addAll(driver.settings(configuration.adapter()));
        return all;
    }

    /** Works out the sizes only when they are asked for, because a driver looks at other keys to tell them. */
    public static Optional<Setting> find(Driver driver, Configuration configuration, String key) {
        if (key.equals(Setting.SIZE)) {
            return Optional.of(size(driver, configuration));
        }
        if (key.equals(Setting.ADAPTER)) {
            return Optional.of(adapter(driver));
        }
        for (List<Setting> settings : List.of(GENERAL, CONTENT, driver.settings(configuration.adapter()))) {
            for (Setting setting : settings) {
                if (setting.key().equals(key)) {
                    return Optional.of(setting);
                }
            }
        }
        return Optional.empty();
    }

    private static Setting adapter(Driver driver) {
        List<String> ids = driver.adapters().stream().map(AdapterType::id).toList();
        return Setting.choice(Setting.ADAPTER, "Adapter", "The display adapter and its monitor.", ids);
    }

    private static Setting size(Driver driver, Configuration configuration) {
        List<String> sizes =
                driver.sizes(configuration).stream().map(Size::toString).toList();
        return Setting.of(Setting.SIZE, "Size", "Columns and rows.", Kind.TEXT)
                .offering(sizes)
                .orElse(sizes.get(0));
    }
}
