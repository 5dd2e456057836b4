package org.scanline.font.internal;

import org.scanline.font.Bitmap;
import org.scanline.formats.FormatException;
import org.scanline.formats.Limits;
import org.scanline.formats.Place;
import org.scanline.formats.Report;
import org.scanline.formats.Source;

/** Refuses impossible sizes before anything is allocated by them. */
public final class Sizes {
    private Sizes() {}

    public static void checkCell(long width, long height, Source source, Place place) throws FormatException {
        if (width < 1 || height < 1 || width > Limits.CELL_PIXELS || height > Limits.CELL_PIXELS) {
            throw source.error(
                    place,
                    "a cell of " + width + "x" + height + " is impossible: width and height must be 1 to "
                            + Limits.CELL_PIXELS);
        }
    }

    public static void checkCount(long glyphs, Source source, Place place) throws FormatException {
        if (glyphs < 1) {
            throw source.error(place, "the font has no glyphs");
        }
        if (glyphs > Limits.GLYPHS) {
            throw source.error(place, glyphs + " glyphs are more than the limit of " + Limits.GLYPHS);
        }
    }

    /** A text takes many bytes for each pixel, and one beyond the limit could not be read again. */
    public static void checkOutput(long bytes, Report report) throws FormatException {
        if (bytes > Limits.FILE_BYTES) {
            throw report.refusal("the result would be larger than the limit of " + (Limits.FILE_BYTES >> 20)
                    + " MiB; choose a binary format, or a part of the font");
        }
    }

    /** For formats in which a few bytes can stand for a large picture. */
    public static void checkPixels(long cells, int width, int height, Source source) throws FormatException {
        if (cells * Bitmap.strideOf(width) * height > Limits.FILE_BYTES) {
            throw source.error(
                    Place.NOWHERE,
                    cells + " cells of " + width + "x" + height + " are more than the limit of "
                            + (Limits.FILE_BYTES >> 20) + " MiB of bitmaps");
        }
    }
}
