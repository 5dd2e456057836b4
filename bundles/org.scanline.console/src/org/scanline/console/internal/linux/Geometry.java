package org.scanline.console.internal.linux;

import java.util.List;
import org.scanline.console.Configuration;
import org.scanline.console.Setting;
import org.scanline.console.Size;
import org.scanline.font.BitmapFont;
import org.scanline.font.design.BuiltInFonts;
import org.scanline.formats.FormatException;
import org.scanline.hardware.AdapterType;
import org.scanline.hardware.FontMemory;
import org.scanline.hardware.VideoMode;

/** The font that is loaded, and the video mode that follows from it and the configured size. */
record Geometry(ConsoleFont font, VideoMode mode) {
    static final int USUAL_HEIGHT = 16;

    /** A text mode of the VGA BIOS, with the height of the font that gives it its name. */
    private record TextMode(int scanLines, int cellWidth, int fontHeight) {
        Size size() {
            return new Size(Size.STANDARD.columns(), scanLines / fontHeight);
        }
    }

    private static final List<TextMode> TEXT_MODES = List.of(
            new TextMode(400, 9, 16),
            new TextMode(400, 9, 14),
            new TextMode(480, 9, 16),
            new TextMode(480, 9, 14),
            new TextMode(400, 9, 10),
            new TextMode(350, 8, 8),
            new TextMode(400, 9, 8),
            new TextMode(480, 9, 8));

    private static final List<Size> PANEL_SIZES = List.of(
            Size.STANDARD,
            new Size(80, 30),
            new Size(100, 37),
            new Size(128, 48),
            new Size(160, 50),
            new Size(240, 67));
    private static final int MOST_CELLS_ACROSS = 512;
    private static final int PANEL_WIDTH = 3840;
    private static final int PANEL_HEIGHT = 2400;

    static List<Size> sizes(AdapterType adapter) {
        return adapter.isVga() ? TEXT_MODES.stream().map(TextMode::size).toList() : PANEL_SIZES;
    }

    static boolean hasSize(AdapterType adapter, Size size) {
        return adapter.isVga()
                ? sizes(adapter).contains(size)
                : size.columns() <= MOST_CELLS_ACROSS && size.rows() <= MOST_CELLS_ACROSS;
    }

    static boolean fitsVga(BitmapFont font) {
        return font.width() == Byte.SIZE && font.height() <= FontMemory.MOST_LINES && ConsoleFont.fitsMemory(font);
    }

    /** Picks one of these fonts, or the built-in one if there is none. */
    static Geometry of(Configuration configuration, List<BitmapFont> fonts) throws FormatException {
        Size size = configuration.size();
        if (!configuration.adapter().isVga()) {
            BitmapFont font = fonts.isEmpty() ? BuiltInFonts.cp437(USUAL_HEIGHT) : fonts.get(0);
            int columns = Math.min(size.columns(), PANEL_WIDTH / font.width());
            int rows = Math.min(size.rows(), PANEL_HEIGHT / font.height());
            return new Geometry(
                    new ConsoleFont(font, fonts.isEmpty()),
                    VideoMode.frameBuffer(columns, rows, font.width(), font.height()));
        }
        TextMode text = TEXT_MODES.get(sizes(configuration.adapter()).indexOf(size));
        BitmapFont font = fonts.stream()
                .filter(each -> each.height() == text.fontHeight())
                .findFirst()
                .orElseGet(() -> fonts.isEmpty() ? BuiltInFonts.cp437(text.fontHeight()) : fonts.get(0));
        if (!fitsVga(font)) {
            throw configuration.error(
                    Setting.FONT,
                    ("VGA text mode takes up to 512 glyphs, 8 wide and up to 32 high, but the font has %d of %dx%d;"
                                    + " use the adapter 'framebuffer'")
                            .formatted(font.size(), font.width(), font.height()));
        }
        return new Geometry(
                new ConsoleFont(font, fonts.isEmpty()),
                VideoMode.text(size.columns(), text.scanLines() / font.height(), text.cellWidth(), font.height()));
    }

    Size size() {
        return new Size(mode.columns(), mode.rows());
    }
}
