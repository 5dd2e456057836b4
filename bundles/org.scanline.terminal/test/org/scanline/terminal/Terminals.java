package org.scanline.terminal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.stream.IntStream;

/** Text in, text out: what the tests of all dialects share. */
public final class Terminals {

    private Terminals() {}

    /** Writes one byte for each character; {@code ^} stands for ESC. */
    public static <T extends Terminal> T feed(T terminal, String text) {
        terminal.write(bytes(text));
        return terminal;
    }

    /** One byte for each character; {@code ^} stands for ESC. */
    public static byte[] bytes(String text) {
        return text.replace('^', '\033').getBytes(ISO_8859_1);
    }

    public static char[] cells(Terminal terminal) {
        char[] cells = new char[terminal.screen().columns() * terminal.screen().rows()];
        terminal.screen().copyTo(cells);
        return cells;
    }

    public static List<Integer> cursor(Terminal terminal) {
        return List.of(terminal.cursorRow(), terminal.cursorColumn());
    }

    /** The glyphs of each row as Latin-1, without trailing spaces. */
    public static List<String> lines(Terminal terminal) {
        return lines(terminal.screen(), 0);
    }

    /** The same, while looking back into the history. */
    public static List<String> lines(Screen screen, int rowsBack) {
        int columns = screen.columns();
        char[] cells = new char[columns * screen.rows()];
        screen.copyTo(cells, rowsBack, screen.rows());
        StringBuilder glyphs = new StringBuilder();
        for (char cell : cells) {
            glyphs.append((char) Cells.glyph(cell));
        }
        return IntStream.range(0, screen.rows())
                .mapToObj(row ->
                        glyphs.substring(row * columns, (row + 1) * columns).stripTrailing())
                .toList();
    }
}
