package org.scanline.font.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.scanline.font.Bitmap;
import org.scanline.font.BitmapFont;
import org.scanline.font.Glyph;

/**
 * Glyphs as plain text, for the clipboard: rows of {@code @} and {@code .}, each picture under a line such as {@code
 * U+0041:} that names its characters.
 */
public final class TextArt {
    private static final String INK = "@#*Xx1█■";
    private static final Pattern ROW = Pattern.compile("[" + INK + ".\\-_0·□░ ]+");
    private static final int MOST_COLUMNS = BitmapFont.MAX_CELL_SIZE * BitmapFont.MAX_CELLS;

    private TextArt() {}

    public static String write(List<Glyph> glyphs) {
        StringBuilder text = new StringBuilder();
        for (Glyph glyph : glyphs) {
            if (!text.isEmpty()) {
                text.append('\n');
            }
            if (glyph.isMapped()) {
                text.append(new TableEntry(glyph.codePoints(), glyph.sequences()))
                        .append(":\n");
            }
            text.append(glyph.bitmap());
        }
        return text.toString();
    }

    /**
     * Reads pictures that blank lines or labels set apart. Ink is any of {@code @ # * X x 1 █ ■}; paper is any of {@code
     * . - _ 0 · □ ░} or a blank. Indentation that all rows of a picture share is dropped.
     *
     * @throws IllegalArgumentException with a message for the user, if the text is something else
     */
    public static List<Glyph> read(String text) {
        List<Glyph> glyphs = new ArrayList<>();
        List<String> rows = new ArrayList<>();
        TableEntry label = TableEntry.EMPTY;
        int number = 0;
        for (String raw : (text.replace("\uFEFF", "") + "\n\n").lines().toList()) {
            number++;
            String line = raw.replace('\t', ' ').stripTrailing();
            if (ROW.matcher(line).matches()) {
                rows.add(line);
                if (rows.size() > BitmapFont.MAX_CELL_SIZE || line.length() > MOST_COLUMNS) {
                    throw new IllegalArgumentException("The picture at line " + number + " is larger than any glyph.");
                }
                continue;
            }
            if (!rows.isEmpty()) {
                glyphs.add(Glyph.of(picture(rows))
                        .withCodePoints(label.alternatives())
                        .withSequences(label.sequences()));
                rows.clear();
                label = TableEntry.EMPTY;
            }
            if (line.endsWith(":")) {
                label = label.plus(label(line));
            } else if (!line.isEmpty()) {
                throw new IllegalArgumentException("Line " + number + " is not a row of pixels such as ..@@..");
            }
        }
        if (glyphs.isEmpty()) {
            throw new IllegalArgumentException("There are no rows of pixels such as ..@@..");
        }
        return glyphs;
    }

    /** Other programs also label glyphs by slot or by name, which says nothing about their characters. */
    private static TableEntry label(String line) {
        String words = line.substring(0, line.length() - 1).strip();
        return words.matches("(?:[Uu]\\+\\p{XDigit}{1,6}+[, ]*+)++") ? TableEntry.parse(words) : TableEntry.EMPTY;
    }

    private static Bitmap picture(List<String> rows) {
        int indent = rows.stream()
                .mapToInt(row -> row.length() - row.stripLeading().length())
                .min()
                .orElse(0);
        int width = rows.stream().mapToInt(String::length).max().orElse(0) - indent;
        return Bitmap.of(width, rows.size(), (x, y) -> {
            String row = rows.get(y);
            return indent + x < row.length() && INK.indexOf(row.charAt(indent + x)) >= 0;
        });
    }
}
