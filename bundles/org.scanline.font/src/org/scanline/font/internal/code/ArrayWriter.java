package org.scanline.font.internal.code;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.scanline.font.Bitmap;
import org.scanline.font.BitmapFont;
import org.scanline.font.FontFormats;
import org.scanline.font.internal.Arrangement;
import org.scanline.font.internal.Feature;
import org.scanline.font.internal.Hex;
import org.scanline.font.internal.Losses;
import org.scanline.font.internal.Origin;
import org.scanline.font.internal.Settings;
import org.scanline.font.internal.Sizes;
import org.scanline.formats.CodePage;
import org.scanline.formats.FormatException;
import org.scanline.formats.Options;
import org.scanline.formats.Report;
import org.scanline.formats.TextStyle;

/** Writes the arrays of a font. */
final class ArrayWriter {
    private static final int BYTES_PER_LINE = 16;

    private final BitmapFont font;
    private final Language language;
    private final String symbol;
    private final StringBuilder out = new StringBuilder();

    /** No details survive in source code. */
    private interface Nothing extends Origin {}

    private ArrayWriter(BitmapFont font, Language language, String symbol) {
        this.font = font;
        this.language = language;
        this.symbol = symbol;
    }

    static byte[] write(BitmapFont value, Language language, Options options, Report report) throws FormatException {
        Optional<CodePage> layout = new Settings(options, report.file()).codePage(FontFormats.LAYOUT);
        BitmapFont font = layout.isPresent() ? Arrangement.inOrderOf(layout.get(), value, report) : value;
        String symbol = options.get(FontFormats.SYMBOL).orElse("font_" + font.width() + "x" + font.height());
        if (!symbol.matches("[A-Za-z_]\\w*")) {
            throw report.refusal("the symbol must be made of letters, digits and underscores, not '" + symbol + "'");
        }
        if (font.size() == 0) {
            throw report.refusal("an array needs at least one glyph");
        }
        long bitmapBytes = font.glyphs().stream()
                        .mapToLong(glyph -> glyph.bitmap().stride())
                        .sum()
                * font.height();
        Sizes.checkOutput(bitmapBytes * "0x00, ".length(), report);
        Set<Feature> lost = EnumSet.of(Feature.GLYPH_NAMES, Feature.BOLD, Feature.SEQUENCES, Feature.DEFAULT_GLYPH);
        Losses.allBut(EnumSet.complementOf(EnumSet.copyOf(lost)), Nothing.class, font, report);
        ArrayWriter writer = new ArrayWriter(font, language, symbol);
        writer.writeHeader();
        writer.writeBitmaps();
        writer.writeTable();
        return TextStyle.PLAIN.encode(writer.out.toString());
    }

    private void writeHeader() {
        comment((font.name() + " " + font.width() + "x" + font.height()).strip());
        font.comments().forEach(this::comment);
        font.properties().forEach((key, value) -> comment(key + ": " + value));
        font.codePage().ifPresent(page -> comment("Code page: " + page));
        out.append('\n').append(language.prologue());
        constant("WIDTH", font.width());
        constant("HEIGHT", font.height());
        if (font.hasBaseline()) {
            constant("BASELINE", font.baseline());
        }
        constant("BYTES_PER_ROW", Bitmap.strideOf(font.width()));
    }

    private void writeBitmaps() {
        int cells = IntStream.range(0, font.size()).map(font::cellsOf).sum();
        int size = Bitmap.strideOf(font.width()) * font.height();
        constant("GLYPHS", cells);
        out.append('\n');
        comment("Rows run from the top, with the leftmost pixel in the top bit of the first byte.");
        if (cells > font.size()) {
            comment("A wide character is several glyphs in a row, from left to right.");
        }
        start(language.bytes(), symbol, cells * size);
        int index = 0;
        for (int slot = 0; slot < font.size(); slot++) {
            for (int cell = 0; cell < font.cellsOf(slot); cell++) {
                List<String> characters =
                        font.codePointsOf(slot).stream().map(Hex::codePoint).toList();
                out.append("    ");
                comment((index++ + " " + String.join(" ", characters)).strip());
                Bitmap picture = font.glyph(slot).bitmap();
                rows(picture.region(cell * font.width(), 0, font.width(), font.height())
                        .toBytes());
            }
        }
        end(language.bytes());
    }

    private void rows(byte[] bytes) {
        HexFormat hex = HexFormat.ofDelimiter(", ").withPrefix("0x");
        for (int from = 0; from < bytes.length; from += BYTES_PER_LINE) {
            line(language.bytes().row(), hex.formatHex(bytes, from, Math.min(bytes.length, from + BYTES_PER_LINE)));
        }
    }

    private void writeTable() {
        int[] characters = font.codePoints().toArray();
        if (!font.hasTable() || characters.length == 0) {
            return;
        }
        int[] firstCell = new int[font.size() + 1];
        for (int slot = 0; slot < font.size(); slot++) {
            firstCell[slot + 1] = firstCell[slot] + font.cellsOf(slot);
        }
        out.append('\n');
        int pairs = Arrays.stream(characters)
                .map(character -> font.cellsOf(font.slotOf(character)))
                .sum();
        constant("UNICODE_PAIRS", pairs);
        comment("Code points in ascending order, each with its glyph; a wide character has a pair for each cell.");
        start(language.pairs(), symbol + "_unicode", pairs);
        for (int character : characters) {
            int slot = font.slotOf(character);
            for (int index = firstCell[slot]; index < firstCell[slot + 1]; index++) {
                line(
                        language.pairs().row(),
                        Hex.append(new StringBuilder("0x"), character, Hex.CODE_DIGITS, Hex.LOWER) + ", " + index);
            }
        }
        end(language.pairs());
    }

    /** A font's text must stay a comment: nothing in it may end one, open one or join the next line to it. */
    private void comment(String text) {
        for (String part : text.split("\\R")) {
            String safe = part.replace("*/", "* /")
                    .replace("/*", "/ *")
                    .replace("??", "? ?")
                    .replace('\\', '|');
            line(language.comment(), safe.replaceAll("[\\p{Cc}\\p{Cf}]", " "));
        }
    }

    private void constant(String name, int value) {
        String full = (symbol + "_" + name).toUpperCase(Locale.ROOT);
        out.append(language.constant().replace("VALUE", Integer.toString(value)).replace("NAME", full))
                .append('\n');
    }

    private void start(Language.Array array, String name, int count) {
        String cased = language.upperCase() ? name.toUpperCase(Locale.ROOT) : name;
        out.append(array.start().replace("COUNT", Integer.toString(count)).replace("NAME", cased))
                .append('\n');
    }

    private void end(Language.Array array) {
        out.append(array.end().isEmpty() ? "" : array.end() + "\n");
    }

    private void line(String pattern, String value) {
        out.append(pattern.replace("VALUE", value)).append('\n');
    }
}
