package org.scanline.font.internal.raw;

import java.util.List;
import java.util.Optional;
import org.scanline.font.Bitmap;
import org.scanline.font.FontFormats;
import org.scanline.font.internal.Arrangement;
import org.scanline.font.internal.GlyphLayout;
import org.scanline.font.internal.Settings;
import org.scanline.font.internal.Sizes;
import org.scanline.formats.Choice;
import org.scanline.formats.FormatException;
import org.scanline.formats.Limits;
import org.scanline.formats.Place;
import org.scanline.formats.Source;

/** Where the glyphs of a raw font are: what the user's options say, and guesses for the rest. */
record RawGeometry(int offset, int count, GlyphLayout layout) {
    private static final List<String> BIT_ORDERS = List.of("msb", "lsb");

    static RawGeometry of(Source source) throws FormatException {
        Settings settings = Settings.of(source);
        int offset = settings.number(FontFormats.OFFSET, RawGuess.offset(source), 0, source.size());
        int length = source.size() - offset;
        int count = settings.number(FontFormats.COUNT, 0, 1, Limits.GLYPHS);
        GlyphLayout cell = cell(source, offset, count);
        int size = settings.number(FontFormats.GLYPH_BYTES, cell.size(), 1, Limits.FILE_BYTES);
        if (size < cell.stride() * cell.height()) {
            throw source.error(
                    Place.NOWHERE,
                    "a glyph of " + cell.width() + "x" + cell.height() + " needs more than " + size + " bytes");
        }
        if (count == 0) {
            count = RawGuess.count(source, length, size);
        }
        Sizes.checkCount(count, source, Place.offset(offset));
        boolean lowBitFirst =
                settings.oneOf(FontFormats.BIT_ORDER, "msb", BIT_ORDERS).equals("lsb");
        boolean inverted = settings.flag(FontFormats.INVERT, false);
        return new RawGeometry(
                offset,
                count,
                new GlyphLayout(cell.width(), cell.height(), cell.stride(), size, lowBitFirst, false, inverted));
    }

    /** A file that cannot be read as it is still offers its choices, since they are the way to read it. */
    static List<Choice> choices(Source source) {
        RawGeometry shown;
        try {
            shown = of(source);
        } catch (FormatException unreadable) {
            shown = new RawGeometry(0, Arrangement.SMALL, GlyphLayout.packed(Byte.SIZE, RawGuess.USUAL_HEIGHT));
        }
        GlyphLayout cell = shown.layout;
        return List.of(
                Settings.numberChoice(FontFormats.WIDTH, "Width", cell.width()),
                Settings.numberChoice(FontFormats.HEIGHT, "Height", cell.height()),
                Settings.numberChoice(FontFormats.COUNT, "Glyphs", shown.count),
                Settings.numberChoice(FontFormats.OFFSET, "Offset", shown.offset),
                Settings.numberChoice(FontFormats.GLYPH_BYTES, "Bytes per glyph", cell.size()),
                new Choice(FontFormats.BIT_ORDER, "Leftmost bit", cell.lowBitFirst() ? "lsb" : "msb", BIT_ORDERS),
                Settings.flagChoice(FontFormats.INVERT, "Inverted", cell.inverted()));
    }

    private static GlyphLayout cell(Source source, int offset, int count) throws FormatException {
        Settings settings = Settings.of(source);
        int length = source.size() - offset;
        int width = settings.number(FontFormats.WIDTH, 0, 1, Limits.CELL_PIXELS);
        int height = settings.number(FontFormats.HEIGHT, 0, 1, Limits.CELL_PIXELS);
        Optional<GlyphLayout> guess = RawGuess.cell(source, offset)
                .filter(cell -> (width == 0 || width == cell.width())
                        && (height == 0 || height == cell.height())
                        && (long) count * cell.size() <= length);
        if (guess.isPresent()) {
            return guess.get();
        }
        int columns = width == 0 ? Byte.SIZE : width;
        if (height > 0) {
            return GlyphLayout.packed(columns, height);
        }
        int rowBytes = Bitmap.strideOf(columns) * (count == 0 ? Arrangement.SMALL : count);
        if (length == 0 || length % rowBytes != 0) {
            throw source.error(
                    Place.offset(source.size()),
                    length + " bytes are no whole raw font, which has " + rowBytes
                            + " bytes for each row of the cell: the file is cut short, or its height must be given");
        }
        Sizes.checkCell(columns, length / rowBytes, source, Place.NOWHERE);
        return GlyphLayout.packed(columns, length / rowBytes);
    }
}
