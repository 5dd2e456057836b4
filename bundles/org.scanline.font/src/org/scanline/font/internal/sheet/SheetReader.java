package org.scanline.font.internal.sheet;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.scanline.font.Bitmap;
import org.scanline.font.BitmapFont;
import org.scanline.font.FontFormats;
import org.scanline.font.Glyph;
import org.scanline.font.internal.Arrangement;
import org.scanline.font.internal.Settings;
import org.scanline.font.internal.psf.TextTable;
import org.scanline.formats.Choice;
import org.scanline.formats.CodePage;
import org.scanline.formats.FormatException;
import org.scanline.formats.Place;
import org.scanline.formats.Report;
import org.scanline.formats.Source;
import org.scanline.formats.TextStyle;

/** Cuts a sheet into glyphs. */
final class SheetReader {
    private SheetReader() {}

    static List<Choice> choices(Source source) {
        List<Choice> choices = new ArrayList<>();
        try {
            PngChunks png = PngChunks.read(source);
            if (png.texts().containsKey(SheetDetails.GRID)) {
                return choices;
            }
            choices.addAll(Grid.of(png, Optional.empty(), source).choices());
        } catch (FormatException unreadable) {
            choices.addAll(new Grid(Byte.SIZE, 2 * Byte.SIZE, 1, 1, Arrangement.SMALL, 0, 0).choices());
        }
        boolean inverted = source.options().get(FontFormats.INVERT).equals(Optional.of("yes"));
        choices.add(Settings.flagChoice(FontFormats.INVERT, "Inverted", inverted));
        choices.add(0, Settings.codePageChoice(source));
        return choices;
    }

    static BitmapFont read(Source source, Report report) throws FormatException {
        PngChunks png = PngChunks.read(source);
        Map<String, String> texts = png.texts();
        Grid grid = Grid.of(png, Optional.ofNullable(texts.get(SheetDetails.GRID)), source);
        BufferedImage image = decode(source);
        Inks found = statedInks(texts).orElseGet(() -> Inks.of(image, grid));
        Inks inks = Settings.of(source).flag(FontFormats.INVERT, false) ? found.swapped() : found;
        String spans = texts.getOrDefault(SheetDetails.SPANS, "");
        List<Glyph> glyphs = new ArrayList<>();
        for (int slot = 0; slot < grid.count(); slot++) {
            int span = slot < spans.length() ? Math.max(1, Math.min(grid.span(), spans.charAt(slot) - '0')) : 1;
            int width = span * grid.width();
            int[] pixels = image.getRGB(grid.left(slot), grid.top(slot), width, grid.height(), null, 0, width);
            glyphs.add(Glyph.of(Bitmap.of(width, grid.height(), (x, y) -> inks.isInk(pixels[y * width + x]))));
        }
        BitmapFont font = withCharacters(BitmapFont.of(grid.width(), grid.height(), glyphs), texts, source, report);
        return font.withDetails(new SheetDetails(font, source, grid, inks));
    }

    static BufferedImage decode(Source source) throws FormatException {
        try {
            BufferedImage image =
                    ImageIO.read(new MemoryCacheImageInputStream(new ByteArrayInputStream(source.bytes())));
            if (image == null) {
                throw source.error(Place.NOWHERE, "the picture is damaged");
            }
            return image;
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException damaged) {
            throw source.error(Place.NOWHERE, "the picture is damaged: " + damaged.getMessage());
        }
    }

    private static Optional<Inks> statedInks(Map<String, String> texts) {
        return Optional.ofNullable(texts.get(SheetDetails.INKS))
                .filter(text -> text.matches("\\p{XDigit}{8} \\p{XDigit}{8}"))
                .map(text -> text.split(" "))
                .map(pair -> new Inks(HexFormat.fromHexDigits(pair[0]), HexFormat.fromHexDigits(pair[1])));
    }

    private static BitmapFont withCharacters(BitmapFont font, Map<String, String> texts, Source source, Report report)
            throws FormatException {
        String table = texts.get(SheetDetails.TABLE);
        if (table != null) {
            Source rules = Source.of(source.name() + " (table)", TextStyle.PLAIN.encode(table));
            return TextTable.read(rules, font.size(), report).applyTo(font);
        }
        Optional<CodePage> stated = CodePage.named(texts.getOrDefault(SheetDetails.CHARSET, ""));
        return font.withCodePage(stated.isPresent() ? stated.get() : Settings.codePage(source));
    }
}
