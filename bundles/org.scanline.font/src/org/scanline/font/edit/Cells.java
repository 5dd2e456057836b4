package org.scanline.font.edit;

import java.util.List;
import java.util.function.UnaryOperator;
import org.scanline.font.Bitmap;
import org.scanline.font.BitmapFont;
import org.scanline.font.Glyph;
import org.scanline.font.design.LineGraphics;
import org.scanline.formats.Limits;

/**
 * Changes the cell size of a whole font. The baseline keeps its place under the letters. A size that cannot be had is an
 * {@link IllegalArgumentException} with a message for the user.
 */
public final class Cells {
    private Cells() {}

    /**
     * Cuts or pads every glyph.
     *
     * @param corner where the old cell's top left pixel goes in the new cell
     * @param extendLines whether box drawing and blocks grow to the new edges, so that they still join
     */
    public static BitmapFont resize(BitmapFont font, int width, int height, Pixel corner, boolean extendLines) {
        check(font, width, height);
        Glyph[] glyphs = new Glyph[font.size()];
        for (int slot = 0; slot < glyphs.length; slot++) {
            int cells = font.cellsOf(slot);
            boolean extend = extendLines && font.codePointsOf(slot).stream().anyMatch(Cells::isLineGraphic);
            glyphs[slot] = Glyphs.bothFaces(
                    font.glyph(slot),
                    face -> Bitmap.of(cells * width, height, (x, y) -> {
                        Pixel old = new Pixel(x - cells * corner.x(), y - corner.y());
                        Pixel from = extend ? old.within(face) : old;
                        return face.get(from.x(), from.y());
                    }));
        }
        return withBaseline(font, font.withCell(width, height, List.of(glyphs)), font.baseline() + corner.y());
    }

    /** How many glyphs would lose ink to {@link #resize}. */
    public static int countCut(BitmapFont font, int width, int height, Pixel corner) {
        int cut = 0;
        for (int slot = 0; slot < font.size(); slot++) {
            int cells = font.cellsOf(slot);
            Box kept = new Box(-cells * corner.x(), -corner.y(), cells * width, height);
            Bitmap bitmap = font.glyph(slot).bitmap();
            cut += holds(kept, Box.of(bitmap))
                            || Drawing.solid(bitmap, kept, false).isBlank()
                    ? 0
                    : 1;
        }
        return cut;
    }

    /** Makes each pixel a block of {@code across} by {@code down}. */
    public static BitmapFont enlarge(BitmapFont font, int across, int down) {
        BitmapFont scaled = map(
                font,
                font.width() * across,
                font.height() * down,
                face -> Bitmap.of(
                        face.width() * across, face.height() * down, (x, y) -> face.get(x / across, y / down)));
        return withBaseline(font, scaled, font.baseline() * down);
    }

    /** Makes each block of {@code across} by {@code down} a pixel, which is ink if at least half the block was. */
    public static BitmapFont reduce(BitmapFont font, int across, int down) {
        if (font.width() % across != 0 || font.height() % down != 0) {
            throw new IllegalArgumentException(
                    "A cell of %dx%d does not divide by %dx%d.".formatted(font.width(), font.height(), across, down));
        }
        BitmapFont scaled = map(
                font,
                font.width() / across,
                font.height() / down,
                face -> Bitmap.of(
                        face.width() / across,
                        face.height() / down,
                        (x, y) -> 2 * inkIn(face, new Box(x * across, y * down, across, down)) >= across * down));
        return withBaseline(font, scaled, font.baseline() / down);
    }

    private static void check(BitmapFont font, int width, int height) {
        if (width > BitmapFont.MAX_CELL_SIZE || height > BitmapFont.MAX_CELL_SIZE) {
            throw new IllegalArgumentException("A cell is at most %dx%<d.".formatted(BitmapFont.MAX_CELL_SIZE));
        }
        if ((long) font.size() * Bitmap.strideOf(width) * height > Limits.FILE_BYTES) {
            throw new IllegalArgumentException("The font would be larger than " + (Limits.FILE_BYTES >> 20) + " MiB.");
        }
    }

    private static int inkIn(Bitmap bitmap, Box box) {
        int count = 0;
        for (int y = box.y(); y < box.y() + box.height(); y++) {
            for (int x = box.x(); x < box.x() + box.width(); x++) {
                count += bitmap.get(x, y) ? 1 : 0;
            }
        }
        return count;
    }

    private static boolean holds(Box outer, Box inner) {
        return outer.contains(inner.x(), inner.y())
                && outer.contains(inner.x() + inner.width() - 1, inner.y() + inner.height() - 1);
    }

    /** The shades U+2591 to U+2593 are patterns, which a repeated edge would spoil. */
    private static boolean isLineGraphic(int character) {
        return LineGraphics.includes(character) && (character < '░' || character > '▓');
    }

    private static BitmapFont map(BitmapFont font, int width, int height, UnaryOperator<Bitmap> change) {
        check(font, width, height);
        List<Glyph> glyphs = font.glyphs().stream()
                .map(glyph -> Glyphs.bothFaces(glyph, change))
                .toList();
        return font.withCell(width, height, glyphs);
    }

    /** An estimated baseline stays an estimate: stating one would be a loss to report in most console formats. */
    private static BitmapFont withBaseline(BitmapFont old, BitmapFont resized, int rows) {
        return old.hasBaseline() ? resized.withBaseline(Math.max(0, Math.min(rows, resized.height()))) : resized;
    }
}
