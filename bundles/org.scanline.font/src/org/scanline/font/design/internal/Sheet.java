package org.scanline.font.design.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.StringTokenizer;
import org.scanline.font.Bitmap;
import org.scanline.formats.PackagedFiles;

/**
 * Reads the drawings beside this class. A block is a line of names and then the rows of those glyphs side by side,
 * with {@code @} for ink. A name is a character or {@code U+XXXX}. Lines that start with {@code //} are comments.
 */
final class Sheet {
    private Sheet() {}

    static Map<Integer, Bitmap> read(int width, int height) {
        Map<Integer, Bitmap> drawings = new HashMap<>();
        StringTokenizer lines = new StringTokenizer(textOf(width, height), "\r\n");
        while (lines.hasMoreTokens()) {
            String names = lines.nextToken();
            if (!names.startsWith("//")) {
                char[][] rows = new char[height][];
                for (int y = 0; y < height; y++) {
                    rows[y] = lines.nextToken().toCharArray();
                }
                StringTokenizer each = new StringTokenizer(names);
                for (int left = 0; each.hasMoreTokens(); left += width + 1) {
                    drawings.put(character(each.nextToken()), drawing(rows, left, width));
                }
            }
        }
        return drawings;
    }

    private static int character(String name) {
        return name.startsWith("U+") ? Integer.parseInt(name.substring(2), 16) : name.codePointAt(0);
    }

    private static Bitmap drawing(char[][] rows, int left, int width) {
        byte[] bytes = new byte[rows.length];
        for (int y = 0; y < rows.length; y++) {
            for (int x = 0; x < width; x++) {
                bytes[y] |= (byte) (rows[y][left + x] == '@' ? 0x80 >> x : 0);
            }
        }
        return Bitmap.fromBytes(width, rows.length, bytes, 0);
    }

    private static String textOf(int width, int height) {
        return PackagedFiles.text(Sheet.class, width + "x" + height + ".txt");
    }
}
