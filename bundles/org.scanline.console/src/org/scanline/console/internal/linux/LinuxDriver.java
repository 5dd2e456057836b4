package org.scanline.console.internal.linux;

import java.util.List;
import java.util.Optional;
import org.scanline.console.Configuration;
import org.scanline.console.Setting;
import org.scanline.console.Setup;
import org.scanline.console.Size;
import org.scanline.console.internal.Driver;
import org.scanline.console.internal.Machine;
import org.scanline.console.internal.RunningDriver;
import org.scanline.font.BitmapFont;
import org.scanline.font.design.BuiltInFonts;
import org.scanline.formats.FormatException;
import org.scanline.hardware.AdapterType;
import org.scanline.hardware.FontMemory;
import org.scanline.keymap.Keymap;
import org.scanline.palette.Palette;
import org.scanline.screenmap.ScreenMap;

/** The Linux virtual console, on VGA text (vgacon) or on a frame buffer (fbcon). */
public final class LinuxDriver implements Driver {
    private static final String ID = "linux";

    @Override
    public String id() {
        return ID;
    }

    @Override
    public List<AdapterType> adapters() {
        return List.of(AdapterType.VGA, AdapterType.FRAMEBUFFER, AdapterType.VGA_MONO);
    }

    @Override
    public List<Size> sizes(Configuration configuration) {
        return Geometry.sizes(configuration.adapter());
    }

    @Override
    public boolean hasSize(Configuration configuration, Size size) {
        return Geometry.hasSize(configuration.adapter(), size);
    }

    @Override
    public List<Setting> settings(AdapterType adapter) {
        return LinuxSettings.ALL;
    }

    @Override
    public RunningDriver powerOn(Setup setup, Machine machine) throws FormatException {
        return new LinuxConsole(setup, machine);
    }

    /** Every font can be shown here: in text mode if it was made for that, and otherwise on the frame buffer. */
    @Override
    public Optional<Setup> setupFor(BitmapFont font, String format) {
        boolean text = Geometry.fitsVga(font) && font.size() % FontMemory.GLYPHS_PER_SLOT == 0;
        return Optional.of(on(text ? AdapterType.VGA : AdapterType.FRAMEBUFFER).withFonts(List.of(font)));
    }

    /** Takes what the 8-bit drivers leave, with the whole built-in font so that most layouts can be read. */
    @Override
    public Optional<Setup> setupFor(Keymap keymap, String format) {
        return Optional.of(on(AdapterType.FRAMEBUFFER).withFonts(List.of(BuiltInFonts.unicode(Geometry.USUAL_HEIGHT))));
    }

    /** Only the frame buffer shows all 8 bits of a colour's channels, which a raw VGA palette does not have. */
    @Override
    public Optional<Setup> setupFor(Palette palette, String format) {
        return format.equals("vga") ? Optional.empty() : Optional.of(on(AdapterType.FRAMEBUFFER));
    }

    @Override
    public Optional<Setup> setupFor(ScreenMap map, String format) {
        return Optional.of(on(AdapterType.VGA));
    }

    private static Setup on(AdapterType adapter) {
        return Setup.of(Configuration.DEFAULT.with(Setting.DRIVER, ID).with(Setting.ADAPTER, adapter.id()));
    }
}
