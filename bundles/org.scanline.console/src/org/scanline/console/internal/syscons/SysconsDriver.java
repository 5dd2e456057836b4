package org.scanline.console.internal.syscons;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.scanline.console.Configuration;
import org.scanline.console.Setting;
import org.scanline.console.Setup;
import org.scanline.console.Size;
import org.scanline.console.internal.Driver;
import org.scanline.console.internal.Machine;
import org.scanline.console.internal.RunningDriver;
import org.scanline.font.BitmapFont;
import org.scanline.font.FontFormats;
import org.scanline.formats.CodePage;
import org.scanline.formats.FormatException;
import org.scanline.hardware.AdapterType;
import org.scanline.keymap.Keymap;
import org.scanline.screenmap.ScreenMap;

/** The console driver of DragonFly and of FreeBSD before vt. */
public final class SysconsDriver implements Driver {
    private static final List<AdapterType> ADAPTERS = Stream.of(AdapterType.values())
            .filter(type -> type != AdapterType.FRAMEBUFFER)
            .toList();

    @Override
    public String id() {
        return "syscons";
    }

    @Override
    public List<AdapterType> adapters() {
        return ADAPTERS;
    }

    @Override
    public List<Size> sizes(Configuration configuration) {
        return Layout.offered(configuration, List.of()).stream()
                .map(Layout::size)
                .toList();
    }

    @Override
    public List<Setting> settings(AdapterType adapter) {
        return SysconsSettings.of(adapter);
    }

    @Override
    public void check(Configuration configuration, BiConsumer<String, String> error) {
        SysconsSettings.check(configuration, error);
    }

    @Override
    public RunningDriver powerOn(Setup setup, Machine machine) throws FormatException {
        for (BitmapFont font : setup.fonts()) {
            if (!Fonts.fits(font)) {
                throw setup.configuration()
                        .error(
                                Setting.FONT,
                                "syscons cannot load a font of %dx%d; use 8x8, 8x14 or 8x16, or the linux driver"
                                        .formatted(font.width(), font.height()));
            }
        }
        return new RunningSyscons(new Syscons(setup, machine), setup);
    }

    @Override
    public Optional<Setup> setupFor(BitmapFont font, String format) {
        if (font.hasTable()
                || font.size() > CodePage.SIZE
                || !Fonts.fits(font)
                || !format.equals(FontFormats.RAW.id())) {
            return Optional.empty();
        }
        Configuration configuration =
                Configuration.DEFAULT.override(Setting.SIZE, font.height() == 8 ? "80x50" : "80x25");
        return Optional.of(Setup.of(configuration).withFonts(List.of(font)));
    }

    /** The Unicode variant is for vt, whose UTF-8 this driver cannot show. */
    @Override
    public Optional<Setup> setupFor(Keymap keymap, String format) {
        boolean own = format.equals("kbd")
                && !keymap.sysconsTable(Optional.of(CodePage.CP437)).isUnicode();
        return own ? Optional.of(Setup.DEFAULT) : Optional.empty();
    }

    @Override
    public Optional<Setup> setupFor(ScreenMap map, String format) {
        return map.isUnicode() ? Optional.empty() : Optional.of(Setup.DEFAULT);
    }
}
