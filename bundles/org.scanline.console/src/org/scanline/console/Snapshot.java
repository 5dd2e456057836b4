package org.scanline.console;

/**
 * A copy of a virtual screen, without cursor, pointer or selection. The arrays go row after row.
 *
 * @param cells as in text memory: the low 8 bits of the glyph, and the attribute above them
 * @param characters the code point that each cell stands for
 * @param slots the slot of each cell's glyph in the font that was loaded, which may be above 255
 */
public record Snapshot(Size size, char[] cells, int[] characters, int[] slots, int cursorRow, int cursorColumn) {
    public int character(int row, int column) {
        return characters[row * size.columns() + column];
    }

    public int slot(int row, int column) {
        return slots[row * size.columns() + column];
    }

    /** A row with its trailing blanks. */
    public String row(int row) {
        return new String(characters, row * size.columns(), size.columns());
    }

    /** The rows without trailing blanks, each with a line feed. */
    public String text() {
        StringBuilder text = new StringBuilder();
        for (int row = 0; row < size.rows(); row++) {
            String line = row(row);
            int end = line.length();
            while (end > 0 && line.charAt(end - 1) == ' ') {
                end--;
            }
            text.append(line, 0, end).append('\n');
        }
        return text.toString();
    }
}
