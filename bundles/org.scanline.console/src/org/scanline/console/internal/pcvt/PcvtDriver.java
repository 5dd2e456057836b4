package org.scanline.console.internal.pcvt;

import java.util.List;
import java.util.Optional;
import java.util.Set;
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
import org.scanline.formats.FormatException;
import org.scanline.hardware.AdapterType;
import org.scanline.hardware.FontMemory;
import org.scanline.keymap.Keymap;
import org.scanline.palette.Palette;

/** The pcvt console driver, release 3.32. */
public final class PcvtDriver implements Driver {
    private static final Set<String> SOFT_FONT_FORMATS = Set.of("decdld", "fontedit");

    /** The one height that pcvt has and syscons lacks. */
    private static final int OWN_HEIGHT = 10;

    @Override
    public String id() {
        return "pcvt";
    }

    @Override
    public List<AdapterType> adapters() {
        return Stream.of(AdapterType.values())
                .filter(type -> type != AdapterType.FRAMEBUFFER)
                .toList();
    }

    @Override
    public List<Size> sizes(Configuration configuration) {
        List<Integer> widths = Chipset.has132Columns(configuration)
                ? List.of(VirtualScreen.NARROW, VirtualScreen.WIDE)
                : List.of(VirtualScreen.NARROW);
        return widths.stream()
                .flatMap(columns ->
                        FontSlots.rowsOf(configuration.adapter()).stream().map(rows -> new Size(columns, rows)))
                .toList();
    }

    @Override
    public List<Setting> settings(AdapterType adapter) {
        return Keys.ALL;
    }

    @Override
    public void check(Configuration configuration, BiConsumer<String, String> error) {
        AdapterType adapter = configuration.adapter();
        for (String key : List.of(Setting.FONT, Keys.HIGH_FONT, Keys.SOFT_FONT)) {
            if (adapter.fontSlots() == 0
                    && configuration.list(key).stream().anyMatch(value -> !value.equals(Keys.NONE))) {
                error.accept(key, adapter.title() + " has its font in ROM; choose an EGA or a VGA");
            }
        }
        if (configuration.isSet(Setting.PALETTE) && !adapter.isVga()) {
            error.accept(Setting.PALETTE, "pcvt sets colours only on a VGA");
        }
        if (configuration.isSet(Setting.SCREEN_MAP)) {
            error.accept(Setting.SCREEN_MAP, "pcvt has no screen maps");
        }
        if (configuration.flag(Setting.MOUSE) && !Option.PCVT_EMU_MOUSE.isOn(configuration)) {
            error.accept(Setting.MOUSE, "pcvt's mouse is the keypad emulator, which needs options.PCVT_EMU_MOUSE");
        }
        if (configuration.number(Setting.BLANK_TIME) > 0 && !Option.PCVT_SCREENSAVER.isOn(configuration)) {
            error.accept(Setting.BLANK_TIME, "the screen saver needs options.PCVT_SCREENSAVER");
        }
        if (Option.PCVT_VT220KEYB.isOn(configuration)
                && !configuration.get(Keys.FUNCTION_KEYS).equals("auto")) {
            error.accept(Keys.FUNCTION_KEYS, "options.PCVT_VT220KEYB has its own function keys; leave one of them out");
        }
    }

    @Override
    public RunningDriver powerOn(Setup setup, Machine machine) throws FormatException {
        return new Pcvt(setup, machine);
    }

    @Override
    public Optional<Setup> setupFor(BitmapFont font, String format) {
        if (SOFT_FONT_FORMATS.contains(format)) {
            Configuration soft = plain().with(Keys.MODE, "vt220").with(Keys.SOFT_SET, "lower");
            return Optional.of(Setup.of(soft).withFonts(Keys.SOFT_FONT, List.of(font)));
        }
        boolean ours = font.width() == Byte.SIZE
                && font.height() == OWN_HEIGHT
                && !font.hasTable()
                && font.size() <= FontMemory.GLYPHS_PER_SLOT;
        return ours
                ? Optional.of(Setup.of(plain().with(Setting.SIZE, "80x40")).withFonts(List.of(font)))
                : Optional.empty();
    }

    @Override
    public Optional<Setup> setupFor(Keymap keymap, String format) {
        return format.equals("keycap")
                ? Optional.of(Setup.of(plain().with(Keys.MODE, "vt220").with(Keys.HIGH_FONT, "builtin")))
                : Optional.empty();
    }

    @Override
    public Optional<Setup> setupFor(Palette palette, String format) {
        return format.equals("scon") ? Optional.of(Setup.of(plain())) : Optional.empty();
    }

    private Configuration plain() {
        return Configuration.DEFAULT.with(Setting.DRIVER, id());
    }
}
