package org.scanline.font.internal.dec;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.scanline.font.Bitmap;
import org.scanline.font.BitmapFont;
import org.scanline.font.FontFormats;
import org.scanline.font.Glyph;
import org.scanline.font.internal.Absent;
import org.scanline.font.internal.Settings;
import org.scanline.font.internal.Sizes;
import org.scanline.formats.FormatException;
import org.scanline.formats.Place;
import org.scanline.formats.Report;
import org.scanline.formats.Source;

/** Reads a soft font into 96 slots, for the characters from the space on. */
final class SoftFontReader {
    /** No glyph of the largest cell has as many sixels. */
    private static final int MOST_DATA = 1 << 15;

    private record Data(int position, int start, String text) {}

    private SoftFontReader() {}

    static List<String> sets(List<LoadString> strings) {
        return strings.stream().map(LoadString::label).distinct().toList();
    }

    static BitmapFont read(Source source, boolean fontedit, Report report) throws FormatException {
        List<LoadString> all = LoadString.allIn(source);
        List<String> sets = sets(all);
        String set = Settings.of(source).oneOf(FontFormats.FONT, sets.get(0), sets);
        List<LoadString> strings =
                all.stream().filter(s -> s.label().equals(set)).toList();
        Map<Integer, Data> latest = new HashMap<>();
        for (LoadString string : strings) {
            collect(string, fontedit, source, latest);
        }
        List<Data> glyphData = latest.values().stream()
                .sorted(Comparator.comparingInt(Data::start))
                .toList();
        LoadString last = strings.get(strings.size() - 1);
        Bitmap cell = cell(last, glyphData, fontedit, source, report);

        String content = source.text().content();
        List<Glyph> glyphs =
                new ArrayList<>(Collections.nCopies(LoadString.POSITIONS, Absent.glyph(cell.width(), cell.height())));
        List<SoftFontDetails.Piece> pieces = new ArrayList<>();
        int from = 0;
        for (Data data : glyphData) {
            Bitmap bitmap = Sixels.decode(data.text, cell.width(), cell.height());
            glyphs.set(data.position, Glyph.of(bitmap, ' ' + data.position));
            Optional<String> odd = Optional.of(data.text).filter(text -> !text.equals(Sixels.encode(bitmap)));
            pieces.add(new SoftFontDetails.Piece(content.substring(from, data.start), data.position, odd));
            from = data.start + data.text.length();
        }
        for (int position = 0; position < glyphs.size(); position++) {
            glyphs.set(position, glyphs.get(position).withCodePoints(List.of(' ' + position)));
        }
        return BitmapFont.of(cell.width(), cell.height(), glyphs)
                .withDetails(new SoftFontDetails(
                        fontedit,
                        cell.width(),
                        cell.height(),
                        pieces,
                        last,
                        content.substring(from, last.end()),
                        content.substring(last.end()),
                        source.text().style(),
                        hasOtherText(content, strings)));
    }

    private static void collect(LoadString string, boolean fontedit, Source source, Map<Integer, Data> latest)
            throws FormatException {
        String content = source.text().content();
        int position = string.first(fontedit);
        for (int start = string.dataStart(); start <= string.dataEnd(); position++) {
            int end = start;
            while (end < string.dataEnd() && content.charAt(end) != ';') {
                end++;
            }
            String spaced = content.substring(start, end);
            boolean finalSemicolon = end == string.dataEnd() && start > string.dataStart() && spaced.isBlank();
            if (finalSemicolon) {
                return;
            }
            if (position >= LoadString.POSITIONS || spaced.length() > MOST_DATA) {
                throw source.error(
                        source.text().placeOf(start),
                        position >= LoadString.POSITIONS
                                ? "this glyph lies beyond the 96 positions of a soft font"
                                : "this glyph is larger than any cell");
            }
            int lead = spaced.length() - spaced.stripLeading().length();
            latest.put(position, new Data(position, start + lead, spaced.strip()));
            start = end + 1;
        }
    }

    /** A blank cell of the declared size, or else of the data's; it grows to hold all ink. */
    private static Bitmap cell(LoadString string, List<Data> glyphs, boolean fontedit, Source source, Report report)
            throws FormatException {
        int columns =
                glyphs.stream().mapToInt(data -> Sixels.width(data.text)).max().orElse(0);
        int inkRows = glyphs.stream()
                .mapToInt(data -> Sixels.inkHeight(data.text))
                .max()
                .orElse(0);
        int bands = glyphs.stream()
                .mapToInt(data -> Sixels.bandCount(data.text))
                .max()
                .orElse(0);
        boolean vt220 =
                fontedit || columns <= LoadString.VT220_WIDTH && bands <= 2 && inkRows <= LoadString.VT220_HEIGHT;
        int width = fontedit || columns + string.width() == 0 ? LoadString.VT220_WIDTH : string.width();
        int height = string.height() > 0 ? string.height() : vt220 ? LoadString.VT220_HEIGHT : bands * Sixels.BAND;
        int allowed = string.hasVt220Size() ? LoadString.VT220_WIDTH : width;
        Place place = source.text().placeOf(string.start());
        if (width > 0 && columns > allowed || inkRows > height) {
            report.warn(place, "the glyphs reach outside the declared size, so the cell is made larger");
        }
        Sizes.checkCell(Math.max(width, columns), Math.max(height, inkRows), source, place);
        return Bitmap.blank(Math.max(width, columns), Math.max(height, inkRows));
    }

    private static boolean hasOtherText(String content, List<LoadString> strings) {
        int from = 0;
        for (LoadString string : strings) {
            if (!content.substring(from, string.start()).isBlank()) {
                return true;
            }
            from = string.end();
        }
        return !content.substring(from).isBlank();
    }
}
