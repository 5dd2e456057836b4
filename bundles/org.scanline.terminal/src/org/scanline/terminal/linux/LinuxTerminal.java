package org.scanline.terminal.linux;

import java.util.function.IntUnaryOperator;
import org.scanline.terminal.Cells;
import org.scanline.terminal.Screen;
import org.scanline.terminal.Terminal;

/**
 * One virtual console of Linux. Its {@link #screen()} has the low byte of each glyph's number and the whole attribute;
 * where the ninth bit of a glyph goes is the driver's business, which reads a {@link #view}.
 */
public final class LinuxTerminal implements Terminal {

    /**
     * What is to be seen, cell by cell and row after row.
     *
     * @param glyphs in the present font, or {@link GlyphTable#NONE}
     * @param characters see {@link Characters}
     */
    public record View(int[] glyphs, int[] attributes, int[] characters) {}

    private final Modes modes = new Modes();
    private final CharacterSets sets = new CharacterSets();
    private final Page page;
    private final Controls controls;
    private final Parser parser;

    /** A blank terminal with the boot-time glyph table and no history; a monochrome one shows renditions as an MDA does. */
    public LinuxTerminal(int columns, int rows, boolean monochrome, LinuxHost host) {
        Pen pen = new Pen(modes, sets, monochrome);
        page = new Page(columns, rows, pen, modes);
        controls = new Controls(page, pen, modes, sets, host);
        parser = new Parser(
                new Printer(page, pen, modes, sets), controls, new ControlSequences(page, pen, modes, controls, host));
    }

    @Override
    public void write(byte[] bytes, int from, int to) {
        parser.write(bytes, from, to);
    }

    @Override
    public Screen screen() {
        return page.grid().screen();
    }

    @Override
    public int cursorRow() {
        return page.row();
    }

    @Override
    public int cursorColumn() {
        return page.column();
    }

    public CursorStyle cursorStyle() {
        return controls.cursorStyle();
    }

    public boolean has(LinuxMode mode) {
        return modes.has(mode);
    }

    /** Changes the font's table. The next {@link #view} shows what is already on the screen with it too. */
    public void setGlyphs(GlyphTable table) {
        page.setGlyphs(table);
    }

    /** Loads a screen map, which {@code ESC ( K} selects: it gives each byte a code point of 16 bits. */
    public void setUserTable(IntUnaryOperator table) {
        sets.setUserTable(table);
    }

    /** Chooses between UTF-8 and single bytes read through the screen map, for now and for after a reset. */
    public void setUtf8ByDefault(boolean on) {
        modes.setUtf8ByDefault(on);
        sets.reset(on);
    }

    /** Stores a character in a cell and leaves the cursor alone, as writing to {@code /dev/vcsa} does. */
    public void put(int row, int column, int codePoint, int attribute) {
        page.grid().set(row, column, Cells.of(page.glyphs().glyphOf(codePoint) & 0xFF, attribute), codePoint);
    }

    /** Keeps this many of the rows that scroll off the whole screen. */
    public void setHistorySize(int rows) {
        page.grid().setHistorySize(rows);
    }

    /** Changes the size, keeping the cursor's row, and resets the scrolling region. */
    public void resize(int columns, int rows) {
        page.resize(columns, rows);
    }

    /** What one sees while looking this many rows back into the history. */
    public View view(int rowsBack) {
        int size = screen().columns() * screen().rows();
        char[] cells = new char[size];
        View view = new View(new int[size], new int[size], new int[size]);
        page.grid().copyTo(cells, view.characters(), rowsBack);
        GlyphTable table = page.glyphs();
        for (int at = 0; at < size; at++) {
            int character = view.characters()[at];
            int attribute = Cells.attribute(cells[at]);
            boolean lacking = table.lacks(Characters.isSecondHalf(character) ? Characters.shown(character) : character);
            view.glyphs()[at] = table.glyphOf(character);
            view.attributes()[at] =
                    lacking == Characters.isSwapped(character) ? attribute : Cells.swapColours(attribute);
        }
        return view;
    }
}
