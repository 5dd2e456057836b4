package org.scanline.console.internal.linux;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.scanline.font.Bitmap;
import org.scanline.font.BitmapFont;
import org.scanline.formats.CodePage;
import org.scanline.hardware.Adapter;
import org.scanline.hardware.FontMemory;
import org.scanline.terminal.linux.Characters;
import org.scanline.terminal.linux.GlyphTable;
import org.scanline.terminal.linux.LinuxTerminal;

/**
 * A font as the console uses it. One that the kernel would accept goes into the adapter's font memory, with all that
 * follows from that; any other is drawn cell by cell.
 */
final class ConsoleFont {
    private static final int SLOT = FontMemory.GLYPHS_PER_SLOT;
    private static final byte[] EMPTY = {};

    private final BitmapFont font;
    private final boolean loadable;
    private final GlyphTable table;

    /** The built-in font keeps the table that the kernel boots with; so does any font that says nothing else. */
    ConsoleFont(BitmapFont font, boolean builtIn) {
        this.font = font;
        boolean bootTable = builtIn
                || !font.hasTable()
                        && font.codePage().map(CodePage.CP437::equals).orElse(true);
        // The kernel erases with glyph 32, so a font that was not laid out for a console would fill the screen.
        loadable = fitsMemory(font) && (bootTable || font.size() % SLOT == 0 || font.slotOf(' ') == ' ');
        if (bootTable) {
            table = GlyphTable.BOOT;
        } else if (loadable) {
            table = GlyphTable.kernel(has512Glyphs() ? 2 * SLOT : SLOT, font::slotOf);
        } else {
            table = GlyphTable.unlimited(font.size(), font::slotOf);
        }
    }

    static boolean fitsMemory(BitmapFont font) {
        return font.size() <= GlyphTable.KERNEL_GLYPHS
                && IntStream.range(0, font.size()).allMatch(slot -> font.cellsOf(slot) == 1);
    }

    GlyphTable table() {
        return table;
    }

    /** Whether one bit of each attribute is given up for the glyph's number. */
    boolean has512Glyphs() {
        return loadable && font.size() > SLOT;
    }

    void load(FontMemory memory) {
        for (int glyph = 0; glyph < GlyphTable.KERNEL_GLYPHS; glyph++) {
            memory.load(glyph / SLOT, glyph % SLOT, lines(glyph, Characters.BLANK));
        }
        memory.select(0, has512Glyphs() ? 1 : 0);
    }

    /** Gives the cells their pictures, if the font memory cannot. */
    void draw(LinuxTerminal.View view, Adapter adapter) {
        if (loadable) {
            adapter.clearPictures();
            return;
        }
        // A screen has few different characters, and cells that share an array are also rasterised faster.
        Map<Integer, byte[]> pictures = new HashMap<>();
        for (int cell = 0; cell < view.glyphs().length; cell++) {
            int slot = slot(view, cell);
            adapter.setPicture(
                    cell, pictures.computeIfAbsent(view.characters()[cell], character -> lines(slot, character)));
        }
    }

    /** The slot that a cell shows. The kernel follows a wide character with a space, but a wide glyph goes on there. */
    int slot(LinuxTerminal.View view, int cell) {
        int character = view.characters()[cell];
        if (!loadable && Characters.isSecondHalf(character)) {
            int slot = font.slotOf(Characters.shown(character));
            if (slot != BitmapFont.NO_SLOT && font.cellsOf(slot) > 1) {
                return slot;
            }
        }
        return view.glyphs()[cell];
    }

    /** A character that leads to this glyph. */
    int characterOf(int glyph) {
        if (glyph < font.size()) {
            List<Integer> candidates = new ArrayList<>(font.codePointsOf(glyph));
            candidates.add(CodePage.CP437.picture(glyph));
            for (int codePoint : candidates) {
                if (codePoint >= ' ' && table.glyphOf(codePoint) == glyph) {
                    return codePoint;
                }
            }
        }
        return GlyphTable.DIRECT + glyph;
    }

    private byte[] lines(int slot, int character) {
        if (slot < 0 || slot >= font.size()) {
            return EMPTY;
        }
        Bitmap bitmap = font.glyph(slot).bitmap();
        int cells = font.cellsOf(slot);
        if (cells == 1) {
            return bitmap.toBytes();
        }
        if (Characters.isWide(Characters.shown(character))) {
            int left = Characters.isSecondHalf(character) ? font.width() : 0;
            return bitmap.region(left, 0, font.width(), font.height()).toBytes();
        }
        return squeezed(bitmap, cells).toBytes();
    }

    /** For a wide glyph whose character gets only one cell, as emoji do. */
    private static Bitmap squeezed(Bitmap wide, int factor) {
        return Bitmap.of(wide.width() / factor, wide.height(), (x, y) -> {
            for (int column = x * factor; column < (x + 1) * factor; column++) {
                if (wide.get(column, y)) {
                    return true;
                }
            }
            return false;
        });
    }
}
