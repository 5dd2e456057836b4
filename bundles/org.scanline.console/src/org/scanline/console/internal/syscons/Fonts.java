package org.scanline.console.internal.syscons;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.scanline.font.BitmapFont;
import org.scanline.font.design.BuiltInFonts;
import org.scanline.formats.CodePage;
import org.scanline.hardware.AdapterType;
import org.scanline.screenmap.ScreenMap;
import org.scanline.screenmap.Translation;

/** The driver's three font slots. */
public final class Fonts {
    static final List<Integer> HEIGHTS = List.of(16, 14, 8);
    static final int WIDTH = 8;

    /** Up to here a font is a console font, whose slots are in an order that its maker chose. */
    private static final int MOST_CONSOLE_GLYPHS = 512;

    private final AdapterType type;
    private final boolean loadable;
    private final boolean builtIntoKernel;

    /** Drawing a built-in font takes time, so each is made when it is first looked at. */
    private final Set<Integer> builtIn = new HashSet<>();

    private final Map<Integer, LoadedFont> slots = new HashMap<>();
    private CodePage codePage = CodePage.CP437;
    private boolean codePageIsStated;

    Fonts(AdapterType type, KernelOptions options) {
        this.type = type;
        this.loadable = type.fontSlots() > 0 && options.fontLoading();
        this.builtIntoKernel = options.builtInFonts().isPresent();
    }

    public static boolean fits(BitmapFont font) {
        return font.width() == WIDTH && HEIGHTS.contains(font.height());
    }

    /** The slot for cells of this height. */
    static int slotFor(int cellHeight) {
        return cellHeight < 14 ? 8 : cellHeight < 16 ? 14 : 16;
    }

    /** Without fonts the whole built-in family is loaded; with some, it fills only the slots needed to start. */
    void powerOn(List<BitmapFont> fonts, CodePage page, boolean stated, int startHeight) {
        slots.clear();
        builtIn.addAll(
                fonts.isEmpty() || builtIntoKernel
                        ? HEIGHTS
                        : List.of(type.bootMode().cellHeight(), startHeight));
        if (loadable) {
            codePage = page;
            codePageIsStated = stated;
            fonts.forEach(this::load);
        }
    }

    boolean canLoad() {
        return loadable;
    }

    /** Whether a mode with this font can be set. */
    boolean has(int height) {
        return !loadable || builtIn.contains(height) || slots.containsKey(height);
    }

    LoadedFont shown(int height) {
        return slots.computeIfAbsent(height, key -> LoadedFont.inSlotOrder(BuiltInFonts.of(codePage, height)));
    }

    void load(BitmapFont font) {
        boolean byTable = font.hasTable() && (codePageIsStated || font.size() > MOST_CONSOLE_GLYPHS);
        slots.put(font.height(), byTable ? LoadedFont.inOrderOf(codePage, font) : LoadedFont.inSlotOrder(font));
    }

    void load(int height, byte[] glyphs) {
        slots.put(height, shown(height).withGlyphs(glyphs));
    }

    byte[] bytesOf(ScreenMap map) {
        return bytesOf(map, codePage);
    }

    /** A screen map as the driver takes it. One that names characters is translated for a font in this code page. */
    public static byte[] bytesOf(ScreenMap map, CodePage font) {
        ScreenMap ofGlyphs = map.isUnicode() ? Translation.toGlyphs(map, font).map() : map;
        byte[] bytes = new byte[ScreenMap.SIZE];
        for (int code = 0; code < bytes.length; code++) {
            bytes[code] = (byte) ofGlyphs.glyph(code);
        }
        return bytes;
    }
}
