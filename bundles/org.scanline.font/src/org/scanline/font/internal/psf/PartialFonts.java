package org.scanline.font.internal.psf;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.scanline.font.Bitmap;
import org.scanline.font.BitmapFont;
import org.scanline.font.Glyph;
import org.scanline.font.internal.Settings;
import org.scanline.font.internal.Sizes;
import org.scanline.formats.FormatException;
import org.scanline.formats.Place;
import org.scanline.formats.Report;
import org.scanline.formats.Source;
import org.scanline.formats.Text;

/** setfont's list of partial fonts: a heading, and then the name of one PSF file on each line. */
final class PartialFonts {
    private static final String HEADING = "# combine partial fonts";

    private PartialFonts() {}

    static boolean isList(Source source) {
        return !PsfHeader.startsVersion1(source)
                && !PsfHeader.startsVersion2(source)
                && source.head(4 * HEADING.length()).startsWith(HEADING);
    }

    static BitmapFont read(Source source, Report report) throws FormatException {
        List<Glyph> glyphs = new ArrayList<>();
        for (Text.Line line : source.text().lines()) {
            if (line.text().isBlank() || line.text().startsWith("#")) {
                continue;
            }
            BitmapFont part = PsfFormat.readWhole(Source.open(find(source, line)), report);
            glyphs.addAll(part.glyphs());
            Bitmap first = glyphs.get(0).bitmap();
            if (part.width() != first.width() || part.height() != first.height()) {
                throw source.error(line.place(0), "this part has another cell size than the first");
            }
            Sizes.checkCount(glyphs.size(), source, line.place(0));
            Sizes.checkPixels(glyphs.size(), part.width(), part.height(), source);
        }
        Sizes.checkCount(glyphs.size(), source, Place.NOWHERE);
        report.warn(Place.NOWHERE, "this is a list of partial fonts; saving it writes one whole font");
        Bitmap cell = glyphs.get(0).bitmap();
        BitmapFont font = BitmapFont.of(cell.width(), cell.height(), glyphs);
        return font.hasTable() ? font : font.withCodePage(Settings.codePage(source));
    }

    private static Path find(Source source, Text.Line line) throws FormatException {
        String name = line.text().strip();
        Path list = source.path().orElse(Path.of("list"));
        try {
            for (String candidate :
                    List.of(name, name + ".gz", "partialfonts/" + name, "partialfonts/" + name + ".gz")) {
                if (Files.isRegularFile(list.resolveSibling(candidate))) {
                    return list.resolveSibling(candidate);
                }
            }
        } catch (InvalidPathException notAName) {
            throw source.error(line.place(0), "this is not the name of a file");
        }
        throw source.error(line.place(0), "the part '" + name + "' is neither beside this list nor in partialfonts");
    }
}
