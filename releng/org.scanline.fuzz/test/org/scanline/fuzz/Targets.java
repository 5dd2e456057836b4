package org.scanline.fuzz;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.scanline.console.Configuration;
import org.scanline.console.Setting;
import org.scanline.console.Setup;
import org.scanline.font.BitmapFont;
import org.scanline.font.FontFormats;
import org.scanline.font.design.BuiltInFonts;
import org.scanline.formats.CodePage;
import org.scanline.keymap.BuiltInLayout;
import org.scanline.keymap.Keymap;
import org.scanline.keymap.KeymapFormats;
import org.scanline.keymap.KeymapSystem;
import org.scanline.palette.Palette;
import org.scanline.palette.PaletteFormats;
import org.scanline.screenmap.ScreenMap;
import org.scanline.screenmap.ScreenMapFormats;
import org.scanline.screenmap.Translation;

/** All targets. Formats and drivers come from their registries, so a new one is fuzzed without a change here. */
final class Targets {
    private Targets() {}

    static List<Target> all() {
        List<Target> targets = new ArrayList<>();
        targets.addAll(FormatTarget.allOf(FontFormats.ALL, Targets::fonts, Setup::forFont));
        targets.addAll(FormatTarget.allOf(KeymapFormats.ALL, Targets::keymaps, Setup::forKeymap));
        targets.addAll(FormatTarget.allOf(PaletteFormats.ALL, () -> List.of(Palette.VGA), Setup::forPalette));
        targets.addAll(FormatTarget.allOf(ScreenMapFormats.ALL, Targets::screenMaps, Setup::forScreenMap));
        targets.add(new ConfigurationTarget());
        targets.add(new DetectionTarget());
        targets.add(new UnicodeTableTarget());
        targets.add(new ImportTarget());
        targets.addAll(CommandTarget.ALL);
        targets.addAll(EmulatorTarget.ALL);
        for (String driver : drivers()) {
            targets.add(DriverTarget.of(driver));
            targets.add(new ToolsTarget(driver));
        }
        return targets;
    }

    static List<String> drivers() {
        return Configuration.DEFAULT.setting(Setting.DRIVER).orElseThrow().choices();
    }

    private static List<BitmapFont> fonts() {
        BitmapFont whole = BuiltInFonts.cp437(8);
        BitmapFont unicode = BuiltInFonts.cp437(16).withTable();
        return List.of(whole, unicode.withGlyphs(unicode.glyphs().subList('@', 'D')));
    }

    private static List<Keymap> keymaps() {
        return Stream.of(BuiltInLayout.values())
                .limit(3)
                .map(layout -> layout.keymap(KeymapSystem.SYSCONS))
                .toList();
    }

    private static List<ScreenMap> screenMaps() {
        return List.of(ScreenMap.IDENTITY, Translation.toUnicode(CodePage.CP437));
    }
}
