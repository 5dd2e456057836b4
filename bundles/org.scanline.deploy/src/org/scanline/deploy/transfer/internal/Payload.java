package org.scanline.deploy.transfer.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.scanline.console.Setting;
import org.scanline.deploy.TargetSystem;
import org.scanline.font.Bitmap;
import org.scanline.font.BitmapFont;
import org.scanline.font.FontFormats;
import org.scanline.font.Glyph;
import org.scanline.formats.CodePage;
import org.scanline.formats.Format;
import org.scanline.formats.FormatException;
import org.scanline.formats.Options;
import org.scanline.keymap.Keymap;
import org.scanline.keymap.KeymapFormats;
import org.scanline.keymap.KeymapSystem;
import org.scanline.palette.Palette;
import org.scanline.palette.PaletteFormats;
import org.scanline.screenmap.Pages;
import org.scanline.screenmap.ScreenMap;
import org.scanline.screenmap.ScreenMapFormats;

/** Adds fonts, keymaps, palettes and screen maps to an export in the target's formats. Each returns the installed path. */
public final class Payload {
    private Payload() {}

    /** For a file that a tool of a modelled driver has loaded. */
    static String any(Shipment shipment, Object value) throws FormatException {
        boolean linux = shipment.target().family() == TargetSystem.Family.LINUX;
        if (value instanceof BitmapFont font) {
            return linux ? psf(shipment, font) : raw(shipment, inSlotOrder(shipment, font), "");
        } else if (value instanceof Keymap keymap) {
            return linux ? kmap(shipment, keymap) : kbd(shipment, keymap);
        } else if (value instanceof Palette palette) {
            return vtrgb(shipment, palette);
        }
        return scm(shipment, (ScreenMap) value, Pages.USUAL);
    }

    /** The code page of programs on an 8-bit console. */
    public static CodePage codePage(Shipment shipment) {
        // The emulation of wscons takes programs' bytes as Latin-1, and finds them in an IBM font by itself.
        Optional<CodePage> page = shipment.target().family() == TargetSystem.Family.WSCONS
                ? shipment.configuration().codePage().filter(stated -> stated != CodePage.CP437)
                : shipment.console().codePage();
        return page.orElse(CodePage.LATIN_1);
    }

    /** The one font of a console that has no more: that of the preview. The others are listed as lost. */
    public static Optional<BitmapFont> onlyFont(Shipment shipment) {
        shipment.take(Setting.FONT);
        List<BitmapFont> fonts = shipment.setup().fonts();
        Optional<BitmapFont> shown = fonts.stream()
                .filter(font -> font.height() == shipment.cellHeight())
                .findFirst()
                .or(() -> fonts.stream().findFirst());
        for (BitmapFont font : fonts) {
            if (font != shown.orElseThrow()) {
                shipment.lose(label(font) + ": " + shipment.target().title() + " is given only one font");
            }
        }
        return shown;
    }

    /** A key's fonts by their heights, of which the last counts. Those that the target refuses are listed as lost. */
    public static Map<Integer, BitmapFont> byHeight(Shipment shipment, String key) {
        shipment.take(key);
        Map<Integer, BitmapFont> fonts = new LinkedHashMap<>();
        for (BitmapFont font : shipment.setup().fonts(key)) {
            if (!shipment.target().fonts().takesCell(font.width(), font.height())) {
                shipment.lose(label(font) + ": " + shipment.target().title() + " cannot load this size");
            } else if (fonts.put(font.height(), font) != null) {
                shipment.lose(label(font) + ": only the last of this height is loaded");
            }
        }
        return fonts;
    }

    /** The 256 glyphs of a code page if the font has a table to find them by, and else its first 256. */
    public static BitmapFont inOrderOf(Shipment shipment, CodePage page, BitmapFont font) throws FormatException {
        if (!font.hasTable() && (!shipment.recodes() || font.codePage().isEmpty())) {
            return inSlotOrder(shipment, font);
        }
        BitmapFont ordered = shipment.convert(label(font), report -> FontFormats.inOrderOf(page, font, report));
        if (IntStream.range(0, Math.min(font.size(), CodePage.SIZE))
                .anyMatch(slot ->
                        !font.glyph(slot).bitmap().equals(ordered.glyph(slot).bitmap()))) {
            shipment.lose(label(font) + ": loses its order of slots, which becomes that of " + page);
        }
        return bare(ordered, Optional.of(page));
    }

    public static BitmapFont inSlotOrder(Shipment shipment, BitmapFont font) {
        if (font.size() > CodePage.SIZE) {
            shipment.lose(label(font) + ": loses the glyphs after the first 256");
        }
        if (font.hasTable()) {
            shipment.lose(label(font) + ": loses the Unicode table");
        }
        return bare(font, font.codePage());
    }

    /** A raw font says nothing of itself, so its name tells its code page and its size. */
    public static String raw(Shipment shipment, BitmapFont font, String role) throws FormatException {
        String page = font.codePage().map(known -> "-" + known).orElse("");
        return shipment.add(role + page + "-" + size(font) + ".fnt", FontFormats.RAW, font, Options.NONE);
    }

    /** Without a table the kernel would take the font for code page 437. */
    public static String psf(Shipment shipment, BitmapFont font) throws FormatException {
        boolean usual = font.codePage().filter(page -> page != CodePage.CP437).isEmpty();
        return shipment.add("-" + size(font) + ".psf", FontFormats.PSF, usual ? font : font.withTable(), Options.NONE);
    }

    /** As in the preview, a driver's own keymap keeps its bytes, and any other is converted for the console. */
    public static CodePage codePageFor(Shipment shipment, Keymap keymap, KeymapSystem driver) {
        return keymap.codePage()
                .filter(own -> keymap.system() == driver && !shipment.recodes())
                .orElse(codePage(shipment));
    }

    public static String kbd(Shipment shipment, Keymap keymap) throws FormatException {
        CodePage page = codePageFor(shipment, keymap, KeymapSystem.SYSCONS);
        return shipment.add("." + page + ".kbd", KeymapFormats.KBD, keymap.repaired(), charset(page));
    }

    /** Flat, so that an initramfs needs no other file. */
    public static String kmap(Shipment shipment, Keymap keymap) throws FormatException {
        return shipment.add(".kmap", KeymapFormats.FLAT_KMAP, keymap.repaired(), Options.NONE);
    }

    public static String vtrgb(Shipment shipment, Palette palette) throws FormatException {
        return shipment.add(".vtrgb", palette("setvtrgb"), Palette.ofEntries(palette.entries()), Options.NONE);
    }

    public static String scm(Shipment shipment, ScreenMap map, Pages pages) throws FormatException {
        String ending = "-" + pages.text() + "_to_" + pages.font() + ".scm";
        return shipment.add(ending, ScreenMapFormats.ALL.byId("scm").orElseThrow(), map, charset(pages.font()));
    }

    /** The palette as the lines of a format, without comments. Its own file may hold much else, and is left behind. */
    public static List<String> paletteLines(Shipment shipment, String format) throws FormatException {
        shipment.take(Setting.PALETTE);
        if (shipment.setup().palette().isEmpty()) {
            return List.of();
        }
        Palette own = shipment.setup().palette().get();
        if (own.hasSeparateThemeColours()) {
            shipment.lose("palette: loses the theme's own background and foreground; move them into entries 0 and 7");
        }
        byte[] text = shipment.convert(
                "palette", report -> palette(format).write(Palette.ofEntries(own.entries()), Options.NONE, report));
        return new String(text, UTF_8)
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .toList();
    }

    public static Options charset(CodePage page) {
        return Options.NONE.with(Options.CHARSET, page.name());
    }

    public static String size(BitmapFont font) {
        return font.width() + "x" + font.height();
    }

    static Format<Palette> palette(String id) {
        return PaletteFormats.ALL.byId(id).orElseThrow();
    }

    private static String label(BitmapFont font) {
        return "the " + size(font) + " font";
    }

    /** The first 256 pictures and nothing else. */
    public static BitmapFont bare(BitmapFont font, Optional<CodePage> page) {
        Bitmap blank = Bitmap.blank(font.width(), font.height());
        List<Glyph> glyphs = IntStream.range(0, CodePage.SIZE)
                .mapToObj(slot -> slot < font.size()
                        ? font.glyph(slot).bitmap().region(0, 0, font.width(), font.height())
                        : blank)
                .map(Glyph::of)
                .toList();
        BitmapFont bare = BitmapFont.of(font.width(), font.height(), glyphs);
        return page.map(bare::withCodePage).orElse(bare);
    }
}
