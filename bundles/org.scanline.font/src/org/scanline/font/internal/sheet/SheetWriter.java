package org.scanline.font.internal.sheet;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.scanline.font.Bitmap;
import org.scanline.font.BitmapFont;
import org.scanline.font.FontFormats;
import org.scanline.font.internal.Feature;
import org.scanline.font.internal.Losses;
import org.scanline.font.internal.Settings;
import org.scanline.font.internal.psf.TextTable;
import org.scanline.formats.FormatException;
import org.scanline.formats.Limits;
import org.scanline.formats.Report;

/** Paints a sheet: over the picture that the font came from if it still fits, else black on white. */
final class SheetWriter {
    private static final int LARGE_FONT = 4096;
    private static final int MANY_COLUMNS = 256;

    private SheetWriter() {}

    static byte[] write(BitmapFont font, Settings settings, Report report) throws FormatException {
        if (font.size() == 0) {
            throw report.refusal("a sheet needs at least one glyph");
        }
        Set<Feature> kept =
                EnumSet.of(Feature.WIDE, Feature.SLOTS, Feature.TABLE, Feature.SEQUENCES, Feature.UNMAPPED_GLYPHS);
        Losses.allBut(kept, SheetDetails.class, font, report);
        int span = IntStream.range(0, font.size()).map(font::cellsOf).max().orElse(1);
        Optional<SheetDetails> file = font.details(SheetDetails.class).filter(old -> fits(font, span, old.grid()));
        if (file.isPresent() && file.get().asRead().equals(font)) {
            // Compression is not repeatable, so only the stream that was read is the same stream.
            return file.get().picture().bytes().clone();
        }
        if (file.isPresent() && file.get().inks().ink() != file.get().inks().paper()) {
            SheetDetails old = file.get();
            return paint(font, SheetReader.decode(old.picture()), old.grid(), old.inks(), report);
        }
        int usual = font.size() > LARGE_FONT ? MANY_COLUMNS : Grid.USUAL_COLUMNS;
        Grid grid = new Grid(
                font.width(),
                font.height(),
                span,
                Math.min(font.size(), settings.number(FontFormats.COLUMNS, usual, 1, LARGE_FONT)),
                font.size(),
                settings.number(FontFormats.GAP, 0, 0, Limits.CELL_PIXELS),
                settings.number(FontFormats.MARGIN, 0, 0, Limits.CELL_PIXELS));
        if ((long) grid.pictureWidth() * grid.pictureHeight() > Limits.FILE_BYTES) {
            throw report.refusal("a sheet of " + grid.pictureWidth() + "x" + grid.pictureHeight() + " is too large");
        }
        return paint(font, paperFor(grid), grid, Inks.BLACK_ON_WHITE, report);
    }

    private static boolean fits(BitmapFont font, int span, Grid grid) {
        return font.width() == grid.width()
                && font.height() == grid.height()
                && span <= grid.span()
                && font.size() == grid.count();
    }

    private static BufferedImage paperFor(Grid grid) {
        BufferedImage image =
                new BufferedImage(grid.pictureWidth(), grid.pictureHeight(), BufferedImage.TYPE_BYTE_BINARY);
        int[] white = new int[image.getWidth()];
        Arrays.fill(white, 1);
        for (int y = 0; y < image.getHeight(); y++) {
            image.getRaster().setPixels(0, y, white.length, 1, white);
        }
        return image;
    }

    private static byte[] paint(BitmapFont font, BufferedImage image, Grid grid, Inks inks, Report report)
            throws FormatException {
        for (int slot = 0; slot < font.size(); slot++) {
            Bitmap bitmap = font.glyph(slot).bitmap();
            for (int y = 0; y < bitmap.height(); y++) {
                for (int x = 0; x < grid.span() * grid.width(); x++) {
                    boolean ink = bitmap.get(x, y);
                    if (ink != inks.isInk(image.getRGB(grid.left(slot) + x, grid.top(slot) + y))) {
                        image.setRGB(grid.left(slot) + x, grid.top(slot) + y, ink ? inks.ink() : inks.paper());
                    }
                }
            }
        }
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(png)) {
            ImageIO.write(image, "png", out);
        } catch (IOException e) {
            throw FormatException.cannot("write", report.file(), e);
        }
        return PngChunks.withTexts(png.toByteArray(), texts(font, grid, inks));
    }

    private static Map<String, String> texts(BitmapFont font, Grid grid, Inks inks) {
        Map<String, String> texts = new LinkedHashMap<>();
        texts.put(SheetDetails.GRID, grid.note());
        texts.put(SheetDetails.INKS, "%08x %08x".formatted(inks.paper(), inks.ink()));
        if (grid.span() > 1) {
            texts.put(
                    SheetDetails.SPANS,
                    IntStream.range(0, font.size())
                            .mapToObj(slot -> Integer.toString(font.cellsOf(slot)))
                            .collect(Collectors.joining()));
        }
        if (font.hasTable()) {
            texts.put(SheetDetails.TABLE, TextTable.write(font));
        } else {
            font.codePage().ifPresent(page -> texts.put(SheetDetails.CHARSET, page.name()));
        }
        return texts;
    }
}
